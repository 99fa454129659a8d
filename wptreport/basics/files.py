"""Writing a file so that a failure leaves the earlier one whole."""

import os
from pathlib import Path

from wptreport.basics.errors import Problem, StudyError


def write_whole(path: Path, content: bytes) -> None:
    temporary = path.with_name(f".{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            temporary.write_bytes(content)
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise StudyError([Problem(path, f"cannot be written: {error.strerror}")]) from error
