"""A study's reports, each rendered when it is asked for and kept until a file behind it changes."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.basics.text import Language
from wptreport.publishing.outputs import output_files
from wptreport.results.computed import compute_study
from wptreport.study.loading import load_study
from wptreport.study.project import Project


@dataclass
class LiveStudy:
    path: Path
    _watched: set[Path] = field(default_factory=set)
    _rendered: dict[tuple[Language, str], tuple[dict[Path, object], bytes]] = field(default_factory=dict)

    @property
    def stamp(self) -> str:
        """It changes whenever a file that the study reads, or looked for, does."""
        return stamp_of(self._states())

    def report(self, language: Language, format: str) -> tuple[bytes, str]:
        """With the stamp of the files that it was made from. Raises `StudyError`, or `UsageError` without Pango."""
        states, content = self._rendered.get((language, format), ({}, b""))
        if states and states == self._states():
            return content, stamp_of(states)
        # Taken first, so that a save in the middle of the work is not missed.
        before, project = self._states(), Project.around(self.path.parent)
        try:
            computed = compute_study(load_study(self.path, KINDS, project))
            (content,) = output_files(computed, [format], [language]).values()
        finally:
            self._watched = self._watched | project.asked
        states = self._states() | before
        self._rendered[language, format] = states, content
        return content, stamp_of(states)

    def _states(self) -> dict[Path, object]:
        return {path: _state(path) for path in self._watched | {self.path}}


def stamp_of(states: dict[Path, object] | Iterable[object]) -> str:
    parts = states.items() if isinstance(states, dict) else states
    return hashlib.sha256(repr(sorted(map(repr, parts))).encode()).hexdigest()[:16]


def _state(path: Path) -> object:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size
