"""The files that `init` and `new` write. Neither ever replaces one."""

import json
import os
import re
from pathlib import Path

from wptreport.basics.errors import UsageError
from wptreport.basics.files import write_whole
from wptreport.basics.resources import PACKAGE, shipped
from wptreport.review.git import start_repository
from wptreport.starter.schema import study_schema
from wptreport.study.discovery import FOLDER_FILE
from wptreport.study.project import Project

SCHEMA_FILE = "study.schema.json"


def start_project(folder: Path) -> list[Path]:
    source = shipped("templates") / "project"
    # Stored with "dot-" for a leading dot, so that git and the wheel take them as they are.
    files = {
        folder / re.sub(r"^dot-", ".", path.relative_to(source).as_posix()): path.read_bytes()
        for path in sorted(source.rglob("*"))
        if path.is_file()
    }
    files[folder / SCHEMA_FILE] = (json.dumps(study_schema(), ensure_ascii=False, indent=1) + "\n").encode()
    made = [path for path in files if not os.path.lexists(path)]
    for path in made:
        write_whole(path, files[path])
    if not any((folder / "studies").rglob("*.y*ml")):
        made.append(add_study("separation", "first", folder))
    return [*made, *[folder / ".git"] * start_repository(folder)]


def notices(folder: Path) -> list[str]:
    """What `init` left for the user to do."""
    ignored, top = folder / ".gitignore", next((up for up in folder.resolve().parents if (up / ".git").exists()), None)
    said = [f"Add /build/ to {ignored}, to keep the reports out of git."] * (b"build" not in ignored.read_bytes())
    if top and not (folder / ".git").exists():
        said.append(
            f"GitHub reads workflows in {top / '.github'} alone: move the new one there, and set its working-directory."
        )
    return said


def add_study(kind: str, name: str, folder: Path) -> Path:
    if not re.fullmatch(r'[^./\\:*?"<>|\s\0][^/\\:*?"<>|\0]*(?<![.\s])', name):
        raise UsageError(f'"{name}" cannot name a study, since it must name a folder on every system')
    root = Project.around(folder).root
    path = Path(os.path.relpath(root / "studies" / name / FOLDER_FILE))
    if taken := next(filter(os.path.lexists, [path, path.parent.with_name(f"{name}.yaml")]), None):
        raise UsageError(f"{taken} exists already; choose another name: wptreport new {kind} NAME")
    link = f"# yaml-language-server: $schema=../../{SCHEMA_FILE}\n" * (root / SCHEMA_FILE).exists()
    write_whole(path, link.encode() + (PACKAGE / "analyses" / kind / "example.yaml").read_bytes())
    return path
