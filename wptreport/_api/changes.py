"""Reviewing a change."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from wptreport._api.arguments import PathLike, language_named, require_known
from wptreport.basics.errors import Problem, UsageError
from wptreport.basics.files import write_whole

if TYPE_CHECKING:
    from wptreport.review.changes import Review

_USERS_OWN = re.compile(r".*(\.(ya?ml|csv|tsv|xlsx|s\d+p|ts)|results\.json|(?<!diff)\.(ja|en)\.md)")


class Changes:
    """What differs between two versions. It is true if anything does. `diff` and `diff_studies` make it."""

    def __init__(self, review: "Review") -> None:
        self._review = review

    def __bool__(self) -> bool:
        return bool(self._review.studies)

    @property
    def problems(self) -> list[Problem]:
        """Why some studies could not be compared."""
        sides = {"old": self._review.old, "new": self._review.new or "the work tree"}
        return [
            replace(problem, message=f"in {sides[side]}: " * self._review.has_revisions + problem.message)
            for study in self._review.studies
            for side, problems in study.faults.items()
            for problem in problems
        ]

    def render(
        self, format: str = "text", *, language: str = "en", everything: bool = False, color: bool = False
    ) -> bytes:
        """As text, markdown, json, html or pdf. `everything` lists the steps on the way too, and shortens no list."""
        from wptreport.review.formats import DIFF_FORMATS, formatted

        require_known("format", [format], DIFF_FORMATS)
        return formatted(self._review, format, language_named(language), everything=everything, color=color)

    def save(self, path: PathLike, format: str, *, language: str = "en", everything: bool = False) -> None:
        if _USERS_OWN.fullmatch(Path(path).name.lower()) and Path(path).exists():
            raise UsageError(f"{path} looks like a part of a study, and is not overwritten")
        write_whole(Path(path), self.render(format, language=language, everything=everything))


def diff(*revisions: str, paths: Sequence[PathLike] = ()) -> Changes:
    """Compares the studies of the repository around the current folder. Revisions are read as by `git diff`."""
    from wptreport.review.versions import between_revisions

    return Changes(between_revisions(revisions, [Path(path) for path in paths]))


def diff_studies(old: PathLike, new: PathLike) -> Changes:
    """Compares two studies on disk."""
    from wptreport.review.versions import between_files

    return Changes(between_files(Path(old), Path(new)))
