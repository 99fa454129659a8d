"""The commands on a whole repository of studies."""

import contextlib
import json
import sys
from pathlib import Path
from typing import Annotated

import typer

import wptreport
from wptreport.cli.common import Jobs, Paths, bad_input_exits, default_studies


def site(
    path: Annotated[Path, typer.Argument(metavar="[PATH]", help="The project's folder.")] = Path(),
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Where it goes.", show_default="build/site")] = None,
    pdf: Annotated[bool, typer.Option(help="Include the PDFs, which take most of the time.")] = True,
    jobs: Jobs = None,
) -> None:
    """Build the static website, in Japanese and English."""
    with bad_input_exits():
        print(wptreport.site(path, out=out, pdf=pdf, jobs=jobs))


def serve(
    paths: Paths = None, port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000
) -> None:
    """Preview the reports in a browser, which reloads when you save."""

    def announce(address: str) -> None:
        print(f"Open {address} in a browser. Ctrl+C stops the preview.", flush=True)

    with bad_input_exits(), contextlib.suppress(KeyboardInterrupt):
        wptreport.serve(paths or [default_studies()], port=port, on_start=announce)


def init(folder: Annotated[Path, typer.Argument(metavar="[FOLDER]", help="Where the repository is.")] = Path()) -> None:
    """Start a repository of studies. Adds what is missing, and overwrites nothing."""
    with bad_input_exits():
        made = wptreport.init(folder, on_notice=lambda notice: print(notice, file=sys.stderr))
    print("\n".join(map(str, made)) or "Nothing was missing.")


def new(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="The kind of analysis, such as separation.")],
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="The study's name.", show_default="KIND")] = None,
) -> None:
    """Add a commented study to studies/."""
    with bad_input_exits():
        print(wptreport.new(kind, name))


def schema() -> None:
    """Print the JSON Schema of a study file, for an editor."""
    print(json.dumps(wptreport.schema(), ensure_ascii=False, indent=1))
