"""A document in, the bytes of an output file out."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile, StudyError
from wptreport.basics.memory import seldom_collected
from wptreport.document.blocks import Document, Equation, fields_of, walk
from wptreport.document.inline import Math
from wptreport.render import FORMATS
from wptreport.render.fonts import MissingGlyphsError, require_glyphs


def render(document: Document, format: str, sources: Sequence[SourceFile]) -> bytes:
    """`sources` are the files that the document was made from, to tell where a fault stands."""
    proofread(document, sources)
    with _glyphs_traced_to(sources), seldom_collected():
        content: bytes = import_module(f"{__package__}.{FORMATS[format].module}").render(document)
    return content


def proofread(document: Document, sources: Sequence[SourceFile]) -> None:
    """Raises `StudyError` for what would print as a box or a blank."""
    texts, problems = [document.title, document.number, document.committee, document.author], list[Problem]()
    for node in walk(document.sections):
        if isinstance(node, Math | Equation):
            problems += _tex_problems(node)
            continue
        for value in (getattr(node, name) for name in fields_of(node) or ()):
            texts += [part for part in (value if isinstance(value, list | tuple) else [value]) if isinstance(part, str)]
    if problems:
        raise StudyError(problems)
    with _glyphs_traced_to(sources):
        require_glyphs("".join(texts))


def _tex_problems(node: Math | Equation) -> list[Problem]:
    if node.where is None:
        return []
    from wptreport.render.tex import typeset

    try:
        typeset(node.tex, inline=isinstance(node, Math))
    except InvalidError as error:
        return [node.where.problem(str(error))]
    return []


@contextmanager
def _glyphs_traced_to(sources: Sequence[SourceFile]) -> Iterator[None]:
    try:
        yield
    except MissingGlyphsError as error:
        raise StudyError(
            _first_use(char, sources).problem(f'the fonts have no glyph for "{char}" (U+{ord(char):04X})')
            for char in error.characters
        ) from error


def _first_use(char: str, sources: Sequence[SourceFile]) -> Location:
    return next(
        filter(None, (source.find(char) for source in sources)), Location(sources[0] if sources else SourceFile(Path()))
    )
