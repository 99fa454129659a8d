"""Whether an output file is still what its study would give. The record lies in the cache, and may be lost."""

import json
import os
import sys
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
    return digest(ascii((code_digest(), _libraries(), places, options, os.environ.get("SOURCE_DATE_EPOCH"))).encode())


@cache
def code_digest() -> str:
    """Of our code, templates and catalogue; the same in a wheel and in a checkout."""
    folders = (PACKAGE, shipped("templates"), shipped("catalogue"))
    paths = {path for folder in folders for path in folder.rglob("*.*") if "__pycache__" not in path.parts}
    paths -= set(shipped("docs").rglob("*"))
    return digest(
        "".join(sorted(digest(path.name.encode() + path.read_bytes()) for path in paths if path.is_file())).encode()
    )


@cache
def _libraries() -> list[str]:
    """Each folder's name holds a version, and listing them is far quicker than reading their metadata."""
    return sorted(path.name for folder in sys.path for path in Path(folder).glob("*.dist-info"))
