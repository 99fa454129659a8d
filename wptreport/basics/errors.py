"""Bad input, reported with file, line and cause."""

import difflib
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

_EXCERPT_WIDTH = 160


@dataclass(frozen=True)
class Problem:
    """One fault in a user's file. `line` and `column` count from 1, and are 0 where they are unknown."""

    path: Path
    message: str
    line: int = 0
    column: int = 0
    _excerpt: str = field(default="", compare=False, repr=False)

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.path, self.line, self.column) if part)
        return f"{place}: {self.message}{self._excerpt}"


class StudyError(Exception):
    """Everything that is wrong with a study, at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(dict.fromkeys(problems), key=lambda p: (str(p.path), p.line, p.column)))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class UsageError(ValueError):
    """An argument that no study could make right, such as an unknown format."""


class InvalidError(ValueError):
    """A value's fault, worded to follow its key: "needs a length, …". Whoever knows the place reports it."""


@dataclass(frozen=True, eq=False)
class SourceFile:
    path: Path
    lines: tuple[str, ...] = ()

    @cached_property
    def text(self) -> str:
        return "\n".join(self.lines)

    def find(self, fragment: str, first_line: int = 1) -> "Location | None":
        for number, line in enumerate(self.lines[first_line - 1 :], first_line):
            if fragment in line:
                return Location(self, number, line.index(fragment) + 1, len(fragment))
        return None


@dataclass(frozen=True, slots=True)
class Location:
    """A stretch of one line of a file, and the dotted key that stands there."""

    file: SourceFile
    line: int = 0
    column: int = 0
    width: int = 1
    key: str = ""

    def __str__(self) -> str:
        return f"{self.file.path}:{self.line}"

    def problem(self, message: str) -> Problem:
        return Problem(self.file.path, f"{self.key} {message}".strip(), self.line, self.column, self._excerpt())

    def error(self, message: str) -> StudyError:
        return StudyError([self.problem(message)])

    def _excerpt(self) -> str:
        if not 0 < self.line <= len(self.file.lines):
            return ""
        start = max(self.column - 1, 0)
        skipped = max(start - _EXCERPT_WIDTH // 2, 0) if start >= _EXCERPT_WIDTH else 0
        text = self.file.lines[self.line - 1][skipped : skipped + _EXCERPT_WIDTH]
        text = "".join(char if char.isprintable() or char == "\u3000" else " " for char in text)
        start -= skipped
        carets = "^" * max(cells(text[start : start + self.width]), 1)
        return f"\n{self.line:5} | {text}\n      | {' ' * cells(text[:start])}{carets}"


def cells(text: str) -> int:
    """The width of text on a terminal."""
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def nearest(word: str, known: Iterable[str], most: int = 1, cutoff: float = 0.6) -> list[str]:
    folded = {name.casefold(): name for name in known}
    return [folded[match] for match in difflib.get_close_matches(word.casefold(), folded, most, cutoff)]


def suggest(word: str, known: Iterable[str], most: int = 1) -> str:
    """The end of a message about an unknown name: the nearest known ones, or else a list of them."""
    names = list(known)
    if close := nearest(word, names, most):
        return f"; did you mean {listing(close)}?"
    if not names:
        return ""
    return f"; expected {listing(names[:16])}" + (f", or one of {len(names) - 16} more" if len(names) > 16 else "")


def listing(names: Iterable[str], last: str = "or") -> str:
    *most, final = (f'"{name}"' for name in names)
    return f"{', '.join(most)} {last} {final}" if most else final
