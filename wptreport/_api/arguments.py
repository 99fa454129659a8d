"""What the public functions' arguments share."""

import os
from collections.abc import Iterable

from wptreport.basics.errors import UsageError, listing
from wptreport.basics.text import LANGUAGES, Language

PathLike = str | os.PathLike[str]


def require_known(what: str, chosen: Iterable[str], known: Iterable[str]) -> None:
    for name in chosen:
        if name not in known:
            raise UsageError(f'unknown {what} "{name}"; expected {listing(known)}')


def language_named(name: str) -> Language:
    require_known("language", [name], LANGUAGES)
    return "ja" if name == "ja" else "en"
