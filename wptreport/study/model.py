"""A study once it has been read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from wptreport.basics.errors import Location
from wptreport.basics.quantity import Quantity, Rounding
from wptreport.basics.text import Text
from wptreport.basics.units import Unit
from wptreport.study.inputs import Input, Leaf, leaves
from wptreport.study.matrix import Matrix
from wptreport.study.project import Project
from wptreport.study.questions import Questions
from wptreport.study.schema import Imprint, Precision, Source
from wptreport.study.tree import Scalar
from wptreport.study.validation import Model


class KindSchema(Protocol):
    """What reading a study needs to know of a kind."""

    @property
    def model(self) -> type[Model]: ...
    @property
    def units(self) -> Mapping[str, Unit]: ...
    @property
    def has_points(self) -> bool: ...


@dataclass(frozen=True, eq=False)
class Batch:
    """Cases that differ in swept numbers alone, and are computed in one call."""

    listed_as: str
    names: list[str]  # [""] for an analysis without cases
    title: Text | None
    group: Text | None
    overrides: list[str]  # the dotted keys that the listed case sets itself
    model: Any

    def sets(self, key: str) -> bool:
        """Whether this input comes from the listed case, and not from the analysis."""
        own = (f"{override.removesuffix('.use').lower()}." for override in self.overrides)
        return any(f"{key}.".lower().startswith(parent) or parent.startswith(f"{key}.".lower()) for parent in own)

    @cached_property
    def leaves(self) -> dict[str, Leaf]:
        return dict(leaves(self.model))

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {key: leaf for key, leaf in self.leaves.items() if isinstance(leaf, Input)}


@dataclass(frozen=True)
class Address:
    """What an id points to. `case` is None for an input as the analysis itself gives it, before any case."""

    analysis: str
    case: str | None
    key: str

    def __str__(self) -> str:
        return ".".join(part for part in (self.analysis, self.case, self.key) if part)


@dataclass(frozen=True)
class Published:
    address: Address
    printed: Quantity
    rounding: Rounding
    rounded: list[Scalar]
    cite: str | None
    note: Text | None
    where: Location


@dataclass(frozen=True, eq=False)
class Analysis:
    name: str
    kind: str
    title: Text
    batches: list[Batch]
    common: dict[str, Input]  # the inputs that stand in the analysis itself
    swept: list[str]
    example: str | None
    published: list[Published]
    questions: Questions
    where: Location

    @cached_property
    def cases(self) -> dict[str, tuple[Batch, int]]:
        return {name: (batch, index) for batch in self.batches for index, name in enumerate(batch.names)}


@dataclass(frozen=True, eq=False)
class Study:
    """A checked study. `name` and `path` are public."""

    name: str
    path: Path
    title: Text
    imprint: Imprint
    sources: dict[str, Source]  # the study's own and the catalogue's
    own_sources: list[str]
    precision: dict[str, Precision]
    analyses: dict[str, Analysis]
    matrices: dict[str, Matrix]
    project: Project
    inputs: frozenset[Path]  # the files that it was read from
    parts: dict[str, "Part"]  # the studies that a compendium includes, by name


@dataclass(frozen=True)
class Part:
    title: Text
    study: Study
