"""Writing files so that a failure leaves the earlier ones whole."""

import contextlib
import glob
import os
import time
from collections.abc import Mapping
from pathlib import Path

from wptreport.basics.errors import Problem, StudyError


def write_whole(path: Path, content: bytes) -> None:
    write_all({path: content})


def write_all(files: Mapping[Path, bytes]) -> None:
    """None takes its place until all are on the disk, so that a full one leaves no mixture of old and new."""
    temporaries = {path: path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp") for path in files}
    try:
        for path, temporary in temporaries.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with temporary.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, temporary in temporaries.items():
            temporary.replace(path)
            _remove_abandoned(path)
    except OSError as error:
        raise StudyError([Problem(path, f"cannot be written: {error.strerror}")]) from error
    finally:
        for temporary in temporaries.values():
            with contextlib.suppress(OSError):
                temporary.unlink()


def _remove_abandoned(path: Path) -> None:
    """What a killed run left of this file. A recent one may be another run's."""
    with contextlib.suppress(OSError):
        for left in path.parent.glob(f".{glob.escape(path.name)}.{'[0-9a-f]' * 12}.tmp"):
            if time.time() - left.stat().st_mtime > 60:
                left.unlink()
