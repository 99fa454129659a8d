"""Documents in, the bytes of each output file out."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path

from wptreport.basics.errors import Location, SourceFile, StudyError
from wptreport.document.blocks import Document
from wptreport.render import FORMATS
from wptreport.render.fonts import MissingGlyphsError


def render(documents: Sequence[Document], formats: Iterable[str], sources: Sequence[SourceFile]) -> dict[str, bytes]:
    """By file name. `sources` are the files that the documents were made from, to tell where a fault stands."""
    files = {}
    try:
        for format in dict.fromkeys(formats):
            module, name = FORMATS[format]
            for document in documents:
                files[name.format(language=document.language)] = import_module(f"{__package__}.{module}").render(
                    document
                )
    except MissingGlyphsError as error:
        raise StudyError(
            _first_use(char, sources).problem(f'the fonts have no glyph for "{char}" (U+{ord(char):04X})')
            for char in error.characters
        ) from error
    return files


def _first_use(char: str, sources: Sequence[SourceFile]) -> Location:
    return next(
        filter(None, (source.find(char) for source in sources)), Location(sources[0] if sources else SourceFile(Path()))
    )
