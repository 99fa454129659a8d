"""An Office file as a whole: the theme's own to start from, and bytes that repeat."""

import io
import re
from collections.abc import Callable
from typing import Any, TypeVar

from wptreport.basics.archive import packed, unpacked
from wptreport.basics.errors import InvalidError, Problem, StudyError
from wptreport.basics.theme import theme
from wptreport.document.blocks import Document
from wptreport.document.dates import timestamp

T = TypeVar("T")

_TYPES = "[Content_Types].xml"


def own_template(names: tuple[str, ...], opened: Callable[[io.BytesIO], T]) -> T | None:
    """The first of these that the theme has. `opened` raises `InvalidError` for one that will not do."""
    if not (name := next((name for name in names if name in theme().files), "")):
        return None
    try:
        files = unpacked(theme().files[name])
        # A .dotx or .potx differs from a document in this word alone.
        files[_TYPES] = files[_TYPES].replace(b"wordprocessingml.template", b"wordprocessingml.document")
        files[_TYPES] = files[_TYPES].replace(b"presentationml.template", b"presentationml.presentation")
        return opened(io.BytesIO(packed(files)))
    except Exception as error:  # the libraries have no common base for their errors
        cause = str(error) if isinstance(error, InvalidError) else f"is not a {name[-5:]} file without macros"
        raise StudyError([Problem(theme().folder / name, cause)]) from error


def describe(properties: Any, document: Document) -> None:
    properties.title, properties.author = document.full_title[:255], document.author[:255]
    properties.last_modified_by, properties.comments, properties.language = "", "", document.language


def saved(save: Callable[[io.BytesIO], object], document: Document) -> bytes:
    save(content := io.BytesIO())
    files, made = unpacked(content.getvalue(), most=float("inf")), timestamp(document.date)
    for name in files.keys() & {"docProps/core.xml"}:
        files[name] = re.sub(
            rb">\d{4}-\d\d-\d\dT[^<]*(</dcterms)", rf">{made:%Y-%m-%dT%H:%M:%SZ}\1".encode(), files[name]
        )
    return packed(files)
