"""Results that took long, kept in the user's cache folder. Losing any of it costs time and nothing else."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from wptreport.basics.errors import StudyError
from wptreport.basics.files import write_whole

_MOST_BYTES, _SMALL = 500_000_000, 20_000


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("WPTREPORT_CACHE") or user_cache_path("wptreport", appauthor=False))


def recall(key: str) -> bytes | None:
    """None for what is missing or damaged."""
    try:
        stored = (cache_folder() / "results" / key).read_bytes()
    except OSError:
        return None
    return stored[32:] if hashlib.sha256(stored[32:]).digest() == stored[:32] else None


def remember(key: str, content: bytes) -> None:
    """The oldest entries make room."""
    folder = cache_folder() / "results"
    with suppress(StudyError, OSError):
        write_whole(folder / key, hashlib.sha256(content).digest() + content)
        if len(content) < _SMALL and os.urandom(1)[0] > 4:
            return  # a small entry cannot fill the folder, so few of them need look through it
        total = 0
        for path in sorted(folder.iterdir(), key=lambda path: -path.stat().st_mtime):
            total += path.stat().st_size
            if total > _MOST_BYTES:
                path.unlink()
