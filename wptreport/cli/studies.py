"""The commands on studies."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

import wptreport
from wptreport.cli.common import BAD_INPUT, DIFFERENT, Jobs, OnePath, Paths, Scheduler, bad_input_exits, default_studies


def build(
    paths: Paths = None,
    lang: Annotated[str, typer.Option(help="Languages, separated by commas.")] = "ja,en",
    format: Annotated[
        str, typer.Option(help="Of html, pdf, slides, docx, pptx and xlsx, separated by commas.")
    ] = "html,pdf",
    out: Annotated[Path, typer.Option(metavar="DIR", help="Reports go to DIR/<study>/.")] = Path("build"),
    pdfa: Annotated[bool, typer.Option("--pdfa", help="Write PDFs as PDF/A-3, for archiving.")] = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Write each study's reports. Those that are up to date are left as they are."""
    status = unchanged = 0
    with bad_input_exits():
        for built in wptreport.build_all(
            *(paths or [default_studies()]),
            out=out,
            languages=_split(lang),
            formats=_split(format),
            pdfa=pdfa,
            jobs=jobs,
            scheduler=scheduler,
        ):
            for message in (*built.warnings, *built.problems):
                print(message, file=sys.stderr)
            for path in built.paths:
                print(path, flush=True)
            status = BAD_INPUT if built.problems else status
            unchanged += len(built.paths) - len(built.rendered)
    if unchanged:
        print(f"Up to date already: {unchanged} of these.", file=sys.stderr)
    raise typer.Exit(status)


def compute(
    path: OnePath,
    json: Annotated[bool, typer.Option("--json", help="Print JSON, with full precision.")] = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Print one study's results."""
    with bad_input_exits():
        results = _compute(wptreport.load(path), jobs, scheduler)
        print(results.to_json() if json else results.to_text())


def freeze(paths: Paths = None, jobs: Jobs = None, scheduler: Scheduler = None) -> None:
    """Write results.json beside each study, to be committed."""

    def freeze_one(study: wptreport.Study) -> int:
        print(wptreport.freeze(_compute(study, jobs, scheduler)))
        return 0

    _for_each(paths, freeze_one)


def check(paths: Paths = None, jobs: Jobs = None, scheduler: Scheduler = None) -> None:
    """Validate each study, and compare it with its results.json and its published values."""

    def check_one(study: wptreport.Study) -> int:
        differences = wptreport.check(
            _compute(study, jobs, scheduler), on_warning=lambda warning: print(warning, file=sys.stderr)
        )
        for difference in differences:
            print(difference)
        count = len(differences)
        print(f"{study.name}: {f'{count} difference' + 's' * (count > 1) if count else 'ok'}")
        if any(difference.path.suffix == ".json" for difference in differences):
            print("If the results were meant to move, run `wptreport freeze`.", file=sys.stderr)
        return DIFFERENT if differences else 0

    _for_each(paths, check_one)


def explain(
    path: OnePath, id: Annotated[str, typer.Argument(metavar="ID", help="A result or an input, as ats.300w.distance.")]
) -> None:
    """Show a result's formula, the numbers put in, and where each input came from."""
    with bad_input_exits():
        print(wptreport.explain(path, id))


def catalogue(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The entry to show.", show_default=False)] = None,
    lang: Annotated[str, typer.Option(help="ja or en.")] = "en",
) -> None:
    """List the systems, victims, bands, clearances, limits and materials that `use` can name, or show one."""
    with bad_input_exits():
        entries = wptreport.catalogue(name, language=lang)
    if name is None:
        for entry in sorted(entries, key=lambda entry: entry.type):
            print(f"{entry.type:10}{entry.name:28}{entry.title}{' †' * entry.secondary}")
        print("\n† rests on a secondary source. `wptreport catalogue NAME` shows an entry.")
        return
    (entry,) = entries
    caution = "It rests on a secondary source: check it against the text in force." * entry.secondary
    print("\n".join(filter(None, [f"{entry.name}: {entry.title}", f"Source: {entry.source}", caution, entry.note])))
    print(f"\n{entry.keys}")


def _compute(study: wptreport.Study, jobs: int | None, scheduler: str | None) -> wptreport.Results:
    results = wptreport.compute(study, jobs=jobs, scheduler=scheduler)
    for warning in results.warnings:
        print(warning, file=sys.stderr)
    return results


def _for_each(paths: list[Path] | None, action: Callable[[wptreport.Study], int]) -> None:
    """One bad study does not stop the others. Exits with the worst status."""
    with bad_input_exits():
        files = wptreport.find_studies(*(paths or [default_studies()]))
    status = 0
    for file in files:
        try:
            status = max(status, action(wptreport.load(file)))
        except (wptreport.StudyError, wptreport.UsageError) as error:
            print(error, file=sys.stderr)
            status = BAD_INPUT
    raise typer.Exit(status)


def _split(names: str) -> list[str]:
    return [name.strip().lower() for name in names.split(",")]
