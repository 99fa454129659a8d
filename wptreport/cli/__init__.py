"""The command line. Exit status: 0 done, 1 a check found a difference, 2 bad input or usage."""

import gc
import io
import sys
from typing import Annotated

import typer

from wptreport.cli import changes, projects, studies

app = typer.Typer(
    help="Coexistence studies for wireless power transfer, from a YAML file to Japanese and English reports.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    add_completion=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


app.command()(studies.build)
app.command()(studies.compute)
app.command()(studies.freeze)
app.command()(studies.check)
app.command()(studies.explain)
app.command(cls=changes.WithPaths)(changes.diff)
app.command()(projects.site)
app.command()(projects.serve)
app.command()(projects.init)
app.command()(projects.new)
app.command()(projects.schema)
app.command()(studies.catalogue)
app.command("catalog", hidden=True)(studies.catalogue)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"wptreport {version('wptreport')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


def main() -> None:
    # Whatever the locale: JSON is UTF-8, and µ has no place in the Japanese Windows code page.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")
    gc.freeze()  # what was imported stays, so the collector need not look through it again, nor on exit
    app(prog_name="wptreport")
