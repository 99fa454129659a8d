"""Finds the two versions of each study, and compares them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from wptreport.analyses.registry import KINDS
from wptreport.basics.errors import StudyError, UsageError
from wptreport.results.computed import Computed, compute_study
from wptreport.review.affected import affected_studies
from wptreport.review.changes import Part, Review, StudyChanges
from wptreport.review.compare import compare
from wptreport.review.git import Repository, Revision, Side
from wptreport.review.prose import prose_edits
from wptreport.study.discovery import study_file, study_name
from wptreport.study.loading import load_study
from wptreport.study.project import Project


@dataclass(frozen=True)
class _Version:
    path: Path
    project: Project | None = None


def between_revisions(revisions: Sequence[str], paths: Sequence[Path]) -> Review:
    repository = Repository.around(Path())
    old, new = repository.sides(revisions)
    folders = [_name(path, repository, (old, new)) for path in paths]

    def version(name: str | None, side: Side) -> _Version | None:
        path = Path(os.path.relpath(repository.root / (name or "")))
        return _Version(path, side.project(path)) if name else None

    pairs = _matched(*affected_studies(old, new, folders), repository.root)
    studies = [_changes(version(before, old), version(after, new)) for before, after in pairs]
    return Review(
        _label(old), _label(new), sorted(filter(None, studies), key=lambda study: (not study.flips, study.path))
    )


def between_files(old: Path, new: Path) -> Review:
    changes = _changes(_Version(study_file(old)), _Version(study_file(new)))
    return Review(str(old), str(new), [changes] if changes else [], has_revisions=False)


def _label(side: Side) -> str:
    if not isinstance(side, Revision):
        return ""
    name = "" if side.commit.startswith(side.name) else f"{side.name}, "
    date = side.repository.run("log", "-1", "--format=%cs", "--no-show-signature", side.commit).decode().strip()
    return f"{name}{side.commit[:7]} ({date})"


def _name(path: Path, repository: Repository, sides: Sequence[Side]) -> str:
    if not path.resolve().is_relative_to(repository.root):
        raise UsageError(f"{path} lies outside the repository ({repository.root})")
    name = path.resolve().relative_to(repository.root).as_posix()
    if name != "." and not any(f"{file}/".startswith(f"{name}/") for side in sides for file in side.files):
        raise UsageError(f"{path} is on neither side of the comparison")
    return name


def _matched(old: set[str], new: set[str], root: Path) -> list[tuple[str | None, str | None]]:
    """By path; a study that moved is found by its name."""
    gone, pairs = sorted(old - new), list[tuple[str | None, str | None]]()
    for name in sorted(new):
        namesakes = [other for other in gone if study_name(root / other) == study_name(root / name)]
        before = name if name in old else namesakes[0] if namesakes else None
        gone = [other for other in gone if other != before]
        pairs.append((before, name))
    return [*pairs, *((name, None) for name in gone)]


def _changes(old: _Version | None, new: _Version | None) -> StudyChanges:
    path = next(version.path for version in (new, old) if version)
    changes = StudyChanges(study_name(path), path.as_posix())
    changes.old, changes.new = _computed(old, "old", changes), _computed(new, "new", changes)
    if changes.old and changes.new:
        compare(changes)
        try:
            changes.prose += prose_edits(changes.old.study, changes.new.study)
        except StudyError as error:
            changes.faults["new"] = error.problems
    elif not (old and new):
        (changes.added if new else changes.removed).append(Part("study", changes.name))
    return changes


def _computed(version: _Version | None, side: Literal["old", "new"], changes: StudyChanges) -> Computed | None:
    try:
        return compute_study(load_study(version.path, KINDS, version.project)) if version else None
    except StudyError as error:
        changes.faults[side] = error.problems
        return None
