"""What can be done with one study."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from wptreport._api.arguments import PathLike, require_known
from wptreport._api.results import Results
from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import InvalidError, Problem, StudyError
from wptreport.basics.files import write_all, write_whole
from wptreport.basics.text import LANGUAGES
from wptreport.basics.workers import cores
from wptreport.publishing.batch import Built, build_studies
from wptreport.publishing.errands import computed_by
from wptreport.publishing.executor import Workers
from wptreport.render import FORMATS
from wptreport.results.explain import explanation
from wptreport.results.snapshot import differences, snapshot_path, snapshot_text
from wptreport.study.discovery import studies_under
from wptreport.study.loading import load_study
from wptreport.study.model import Study

Subject = PathLike | Study | Results


def find_studies(*paths: PathLike) -> list[Path]:
    """The files of the studies at or below these paths."""
    return studies_under(*map(Path, paths))


def load(path: PathLike) -> Study:
    """Reads and checks a study, given its folder or its YAML file."""
    return load_study(Path(path), KINDS)


def compute(study: Subject, *, jobs: int | None = 1, scheduler: str | None = None) -> Results:
    """Computes a study. Here and below, `study` is a path, or what `load` or `compute` returned.

    A long sweep is shared among `jobs` processes, or one a core for None; see `build_all`.
    """
    if isinstance(study, Results):
        return study
    with Workers(jobs or cores(), scheduler) as workers:
        return Results(computed_by(workers, study if isinstance(study, Study) else load(study)))


def build(
    study: Subject,
    *,
    out: PathLike = "build",
    languages: Sequence[str] = LANGUAGES,
    formats: Sequence[str] = ("html", "pdf"),
    pdfa: bool = False,
) -> list[Path]:
    """Writes the study's reports under `out/<study>/`, and returns their paths. Bad input writes nothing."""
    from wptreport.publishing.outputs import output_files

    require_known("language", languages, LANGUAGES)
    require_known("format", formats, FORMATS)
    computed = compute(study)._computed
    files = output_files(computed, formats, [own for own in LANGUAGES if own in languages], archival=pdfa)
    folder = Path(out, computed.study.name)
    write_all({folder / name: content for name, content in files.items()})
    return [folder / name for name in files]


def build_all(
    *paths: PathLike,
    out: PathLike = "build",
    languages: Sequence[str] = LANGUAGES,
    formats: Sequence[str] = ("html", "pdf"),
    pdfa: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> Iterator[Built]:
    """Builds the studies at or below these paths as it is iterated, and skips the documents that are up to date.

    It starts `jobs` processes, by default one a core, so a script needs `if __name__ == "__main__":` around it.
    """
    require_known("language", languages, LANGUAGES)
    require_known("format", formats, FORMATS)
    chosen = [language for language in LANGUAGES if language in languages]
    return build_studies(
        find_studies(*paths), Path(out), chosen, formats, archival=pdfa, jobs=jobs or cores(), scheduler=scheduler
    )


def freeze(study: Subject) -> Path:
    """Writes `results.json` beside the study, and returns its path."""
    computed = compute(study)._computed
    path = snapshot_path(computed.study)
    content = snapshot_text(computed).encode()
    # Git may have given it other line ends, and would show it as modified.
    if not (path.is_file() and path.read_bytes().replace(b"\r\n", b"\n") == content):
        write_whole(path, content)
    return path


def check(study: Subject, *, on_warning: Callable[[Problem], object] = lambda warning: None) -> list[Problem]:
    """Validates the study and its prose. Returns how it differs from `results.json` and from `published`."""
    from wptreport.publishing.outputs import check_texts

    computed = compute(study)._computed
    for warning in check_texts(computed):
        on_warning(replace(warning, message=f"warning: {warning.message}"))
    unexplained = [
        audited.entry.where.problem(
            f"differs: printed {audited.entry.printed}, computed {audited.computed}; correct it, or say why in a note"
        )
        for audited in computed.audits
        if audited.verdict == "differs" and not audited.entry.note
    ]
    return unexplained + differences(computed)


def explain(study: Subject, id: str) -> str:
    """A result's formulas, the numbers put in, and where each input came from. The layout may change."""
    computed = compute(study)._computed
    try:
        return explanation(computed, id)
    except InvalidError as error:
        raise StudyError([Problem(computed.study.path, f"the command {error}")]) from error
