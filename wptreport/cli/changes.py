"""The `diff` command."""

import os
import sys
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

import wptreport
from wptreport.cli.common import BAD_INPUT, DIFFERENT, bad_input_exits

_BY_SUFFIX = {"": "text", ".txt": "text", ".md": "markdown", ".json": "json", ".html": "html", ".pdf": "pdf"}


class WithPaths(TyperCommand):
    """Keeps what follows "--" apart, as git does."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        end = args.index("--") if "--" in args else len(args)
        ctx.meta["paths"] = args[end + 1 :]
        return super().parse_args(ctx, args[:end])


def diff(
    context: typer.Context,
    revisions: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[REV [REV]] [-- PATH...]", help="As in git diff.", show_default="HEAD against the work tree"
        ),
    ] = None,
    format: Annotated[
        str | None, typer.Option(help="text, markdown, json, html or pdf.", show_default="by FILE's ending, else text")
    ] = None,
    lang: Annotated[str, typer.Option(help="ja or en.")] = "en",
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write to this file.", show_default=False)] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Shorten no list, and include the steps on the way.")
    ] = False,
    exit_code: Annotated[bool, typer.Option("--exit-code", help="Exit with 1 if anything differs.")] = False,
    no_index: Annotated[bool, typer.Option("--no-index", help="Compare two studies on disk, A and B.")] = False,
    color: Annotated[bool | None, typer.Option(help="Colour the text.", show_default="on a terminal")] = None,
) -> None:
    """Show what a change does to the verdicts and the results."""
    revisions, paths = revisions or [], context.meta["paths"]
    format = (format or _BY_SUFFIX.get(out.suffix.lower() if out else "", "")).lower()
    with bad_input_exits():
        if not format:
            raise wptreport.UsageError(f"{out} needs one of the endings {' '.join(_BY_SUFFIX).strip()}, or --format")
        if no_index and len(revisions + paths) != 2:
            raise wptreport.UsageError("--no-index needs two studies: wptreport diff --no-index A B")
        if format == "pdf" and out is None and sys.stdout.isatty():
            raise wptreport.UsageError("a PDF needs a file: add --out diff.pdf")
        changes = wptreport.diff_studies(*revisions, *paths) if no_index else wptreport.diff(*revisions, paths=paths)
        for problem in changes.problems:
            print(problem, file=sys.stderr)
        if out:
            changes.save(out, format, language=lang, everything=everything)
            print(out)
        else:
            color = sys.stdout.isatty() and not os.environ.get("NO_COLOR") if color is None else color
            content = changes.render(format, language=lang, everything=everything, color=color)
            typer.echo(
                content.decode(errors="replace") if color and format == "text" else content, nl=False, color=color
            )
    raise typer.Exit(BAD_INPUT if changes.problems else DIFFERENT if exit_code and changes else 0)
