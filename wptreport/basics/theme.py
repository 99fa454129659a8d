"""What a project's own `templates/` folder changes. Like a locale, it is set once around the work on a study."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from wptreport.basics.errors import SourceFile
from wptreport.basics.text import Text


@dataclass(frozen=True, eq=False)
class Theme:
    """Its files go by their paths below the folder."""

    folder: Path = Path()
    files: Mapping[str, bytes] = field(default_factory=dict)
    texts: Mapping[str, SourceFile] = field(default_factory=dict)
    phrases: Mapping[str, Text] = field(default_factory=dict)

    @contextmanager
    def applied(self) -> Iterator[None]:
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)


_PLAIN = Theme()
_current = ContextVar("theme", default=_PLAIN)


def theme() -> Theme:
    return _current.get()
