"""Results that took long, kept in the user's cache folder. Losing any of it costs time and nothing else."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from wptreport.basics.errors import StudyError
from wptreport.basics.files import write_whole

_MOST_BYTES, _SMALL = 500_000_000, 20_000
_carried = ContextVar[dict[str, bytes]]("carried")


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("WPTREPORT_CACHE") or user_cache_path("wptreport", appauthor=False))


@contextmanager
def carried(entries: dict[str, bytes]) -> Iterator[None]:
    """Meanwhile these count as cached, and all that is recalled or remembered joins them, to go to another machine."""
    token = _carried.set(entries)
    try:
        yield
    finally:
        _carried.reset(token)


def recall(key: str) -> bytes | None:
    """None for what is missing or damaged."""
    entries = _carried.get({})
    if key not in entries:
        with suppress(OSError):
            stored = (cache_folder() / "results" / key).read_bytes()
            if hashlib.sha256(stored[32:]).digest() == stored[:32]:
                entries[key] = stored[32:]
    return entries.get(key)


def remember(key: str, content: bytes) -> None:
    _carried.get({})[key], folder = content, cache_folder() / "results"
    with suppress(StudyError, OSError):
        write_whole(folder / key, hashlib.sha256(content).digest() + content)
        # A small entry cannot fill the folder, so few of them need look through it.
        if len(content) >= _SMALL or key.endswith("00"):
            _make_room(folder)


def _make_room(folder: Path) -> None:
    """The oldest entries go."""
    total = 0
    for path in sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime):
        total += path.stat().st_size
        if total > _MOST_BYTES:
            path.unlink()
