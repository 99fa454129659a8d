"""What the commands share."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

import wptreport

DIFFERENT, BAD_INPUT = 1, 2

OnePath = Annotated[Path, typer.Argument(metavar="PATH", help="A study's folder or YAML file.", show_default=False)]
Paths = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[PATH]...", help="Studies, or folders of studies.", show_default="studies/"),
]
Jobs = Annotated[int | None, typer.Option(min=1, metavar="N", help="Processes to work in.", show_default="one a core")]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Work on this Dask cluster.", show_default=False)
]


def default_studies() -> Path:
    """`studies/`; or the current folder, from inside that."""
    return Path() if "studies" in Path.cwd().parts and not Path("studies").exists() else Path("studies")


@contextmanager
def bad_input_exits() -> Iterator[None]:
    try:
        yield
    except (wptreport.StudyError, wptreport.UsageError) as error:
        print(error, file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from error
