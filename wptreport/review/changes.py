"""What differs between two versions of some studies."""

from dataclasses import dataclass, field
from typing import Literal

from wptreport.basics.errors import Problem
from wptreport.basics.units import VERDICT, Unit
from wptreport.results.computed import Computed
from wptreport.review.facts import Fact
from wptreport.study.model import Address


@dataclass(frozen=True, eq=False)
class Edit:
    """An input, a remark or a paragraph. A side is None where it is absent."""

    id: str
    old: Fact | None
    new: Fact | None
    example: Address | None = None  # for an input: one case that it belongs to, and its key there


@dataclass(frozen=True, eq=False)
class Move:
    address: Address
    old: float | bool
    new: float | bool
    unit: Unit
    is_main: bool  # a report shows it in a table; the others are steps on the way
    causes: list[str]  # the ids of the changed inputs that it depends on


@dataclass(frozen=True)
class Part:
    what: Literal["study", "analysis", "case", "result"]
    id: str
    address: Address | None = None  # of all but a study


@dataclass(frozen=True)
class Reaudit:
    """A published value whose verdict changed."""

    address: Address
    old: str
    new: str


@dataclass
class StudyChanges:
    name: str
    path: str
    old: Computed | None = None
    new: Computed | None = None
    inputs: list[Edit] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    added: list[Part] = field(default_factory=list)
    removed: list[Part] = field(default_factory=list)
    reaudits: list[Reaudit] = field(default_factory=list)
    remarks: list[Edit] = field(default_factory=list)
    prose: list[Edit] = field(default_factory=list)
    faults: dict[Literal["old", "new"], tuple[Problem, ...]] = field(default_factory=dict)

    @property
    def flips(self) -> list[Move]:
        return [move for move in self.moves if move.unit == VERDICT]

    def __bool__(self) -> bool:
        edits = self.inputs or self.remarks or self.prose
        return bool(edits or self.moves or self.added or self.removed or self.reaudits or self.faults)


@dataclass(frozen=True)
class Review:
    old: str  # how each side is called; empty for the work tree
    new: str
    studies: list[StudyChanges]  # those with flipped verdicts first
    has_revisions: bool = True
