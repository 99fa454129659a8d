"""Whether an output file is still what its study would give. The record lies in the cache, and may be lost."""

import hashlib
import json
import os
from functools import cache
from pathlib import Path
from typing import Any

from wptreport.basics.cache import recall, remember
from wptreport.basics.resources import PACKAGE, shipped
from wptreport.study.project import Project, digest


def warnings_if_fresh(output: Path, study: Path, options: object) -> list[str] | None:
    """The study's warnings, or None if the file has to be made."""
    stored = recall(_key(output, study, options))
    try:
        record: dict[str, Any] | None = json.loads(stored) if stored else None
        if record is None or digest(output.read_bytes()) != record["output"]:
            return None
    except OSError:
        return None
    return record["warnings"] if Project.around(study.parent).still_sees(record["seen"]) else None


def note_made(
    output: Path, content: bytes, study: Path, options: object, seen: dict[str, str], warnings: list[str]
) -> None:
    record = {"output": digest(content), "seen": seen, "warnings": warnings}
    remember(_key(output, study, options), json.dumps(record).encode())


def _key(output: Path, study: Path, options: object) -> str:
    places = output.resolve(), study, Path.cwd(), Project.around(study.parent).root
    return digest(ascii((_own_digest(), places, options, os.environ.get("SOURCE_DATE_EPOCH"))).encode())


@cache
def _own_digest() -> str:
    """Of our code, templates and catalogue, and of the versions of what is installed beside them."""
    from importlib.metadata import distributions

    total = hashlib.sha256(ascii(sorted(f"{own.name} {own.version}" for own in distributions())).encode())
    for folder in dict.fromkeys((PACKAGE, shipped("templates"), shipped("catalogue"))):
        for path in sorted(folder.rglob("*.*")):
            if path.is_file() and "__pycache__" not in path.parts:
                total.update(path.name.encode() + path.read_bytes())
    return total.hexdigest()
