"""The studies that a compendium includes."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from wptreport.basics.errors import StudyError
from wptreport.study.discovery import FOLDER_FILE, has_key
from wptreport.study.model import Part, Study
from wptreport.study.project import MARKERS, Project
from wptreport.study.schema import Included
from wptreport.study.tree import Scalar, path_of
from wptreport.study.validation import Checker


def load_parts(
    entries: Sequence[Included], project: Project, load: Callable[[Path], Study], checker: Checker
) -> dict[str, Part]:
    parts: dict[str, Part] = {}
    for entry in entries:
        try:
            study = load(_file(entry.study, project))
        except StudyError as error:
            checker.problems += error.problems
            continue
        if study.name in parts:
            checker.report(entry.study.where, f'includes a second study named "{study.name}"')
        parts[study.name] = Part(entry.title or study.title, study)
    return parts


def _file(name: Scalar, project: Project) -> Path:
    path = Path(os.path.normpath(path_of(name)))
    path = path if path.suffix.lower() in (".yaml", ".yml") else path / FOLDER_FILE
    if has_key(project.read_bytes(path, name.where), "include"):
        raise name.where.error(f'names "{name}", which is a compendium itself; include its studies one by one')
    # With another catalogue than it has alone, a study could give other numbers here.
    folders = [up for up in path.resolve().parents if project.root in up.parents]
    is_marked = any(project.exists(project.root / marker) for marker in MARKERS)
    if any(project.exists(up / marker) for up in folders for marker in MARKERS + ("catalogue",) * (not is_marked)):
        raise name.where.error(f'names "{name}", which is a project of its own')
    return path
