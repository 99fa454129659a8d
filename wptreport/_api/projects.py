"""What can be done with a whole repository of studies."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from wptreport._api.arguments import PathLike, require_known
from wptreport.analyses.registry import KINDS
from wptreport.basics.workers import cores


def site(project: PathLike = ".", *, out: PathLike | None = None, pdf: bool = True, jobs: int | None = 1) -> Path:
    """Builds the website, and returns its `index.html`. Invalid studies raise `StudyError` once the rest is built."""
    from wptreport.website.build import build_site

    return build_site(Path(project), None if out is None else Path(out), with_pdf=pdf, jobs=jobs or cores())


def serve(
    paths: Sequence[PathLike] = ("studies",), *, port: int = 8000, on_start: Callable[[str], object] = print
) -> None:
    """Previews the reports on loopback until it is interrupted. `on_start` is told the address."""
    from wptreport.preview.server import preview_server

    with preview_server([Path(path) for path in paths], port) as server:
        on_start(f"http://127.0.0.1:{server.server_port}/")
        server.serve_forever()


def init(folder: PathLike = ".", *, on_notice: Callable[[str], object] = lambda notice: None) -> list[Path]:
    """Adds what a repository of studies lacks, and returns the paths that it made. `on_notice` is told what is left."""
    from wptreport.starter.files import notices, start_project

    made = start_project(Path(folder))
    for notice in notices(Path(folder)):
        on_notice(notice)
    return made


def new(kind: str, name: str | None = None, *, project: PathLike = ".") -> Path:
    """Writes a commented study of this kind to `studies/<name>/study.yaml`, and returns that path."""
    from wptreport.starter.files import add_study

    require_known("kind", [kind], KINDS)
    return add_study(kind, kind if name is None else name, Path(project))


def schema() -> dict[str, Any]:
    """The JSON Schema of a study file."""
    from wptreport.starter.schema import study_schema

    return study_schema()
