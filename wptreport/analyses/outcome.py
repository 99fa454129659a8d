"""The results of one analysis, as its report reads them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from wptreport.analyses.sheet import Sheet
from wptreport.basics import units
from wptreport.basics.text import Text
from wptreport.physics.waves import Floats
from wptreport.study.inputs import Given, Input
from wptreport.study.model import Address, Analysis, Batch

# Beyond these, a report shows the worst cases and not every one.
_MOST_LISTED = 300
_MOST_SWEPT = 40
_WORST_SHOWN = 10


@dataclass(frozen=True, eq=False)
class Case:
    """One case, computed alone: every value on its sheet is a single number."""

    analysis: Analysis
    name: str
    batch: Batch
    sheet: Sheet
    detail: Any  # what the kind's computation returned, for its figures
    doubts: Callable[
        [Given], set[str]
    ]  # "assumed", "assumed_spread" and "synthetic", where an input is so or rests on what is

    def id(self, key: str) -> str:
        return str(Address(self.analysis.name, self.name, key))

    def standing_for(self, key: str) -> list[Input]:
        """This input; and the analysis's own, which references name, unless the case overrides that."""
        shared = None if self.batch.sets(key) else self.analysis.common.get(key)
        return [self.batch.inputs[key], *([shared] if shared else [])]

    def is_assumed(self, key: str) -> bool:
        leaf = self.batch.leaves.get(key)
        return isinstance(leaf, Given) and leaf.assumed

    def __contains__(self, key: str) -> bool:
        return self.sheet.quantity(key) is not None

    def __getitem__(self, key: str) -> float:
        quantity = self.sheet.quantity(key)
        assert quantity
        return float(quantity)


@dataclass(frozen=True, eq=False)
class Outcome:
    analysis: Analysis
    sheets: Sequence[Sheet]  # one a batch
    ranked_by: Sequence[str]
    case: Callable[[str], Case]

    @cached_property
    def names(self) -> list[str]:
        return list(self.analysis.cases)

    @cached_property
    def axes(self) -> list[str]:
        """The inputs that are swept as numbers."""
        return [key for key, quantity in self.sheets[0].inputs.items() if np.ndim(quantity.value)]

    def column(self, key: str, unit: str | None = None) -> Floats:
        """A result or an input of every case; NaN where a case does not have it, or not in that dimension."""
        parts = []
        for batch, sheet in zip(self.analysis.batches, self.sheets, strict=True):
            quantity = sheet.quantity(key)
            target = quantity.unit if quantity and unit is None else units.unit(unit or "")
            value = quantity.to(target).value if quantity and quantity.unit.dimension is target.dimension else np.nan
            parts.append(np.broadcast_to(np.asarray(value, dtype=float), len(batch.names)))
        return np.concatenate(parts)

    @cached_property
    def groups(self) -> dict[Text | None, list[int]]:
        groups: dict[Text | None, list[int]] = {}
        for row, (batch, _) in enumerate(self.analysis.cases.values()):
            groups.setdefault(batch.group, []).append(row)
        return groups

    @cached_property
    def severity(self) -> Floats | None:
        """Greater is worse. None where the cases have nothing to be ranked by."""
        columns = [self.column(key.lstrip("-")) * (-1 if key.startswith("-") else 1) for key in self.ranked_by]
        complete = [column for column in columns if not np.isnan(column).any()]
        partial = [np.nan_to_num(column, nan=-np.inf) for column in columns if not np.isnan(column).all()]
        return next(iter(complete + partial), None)

    @property
    def is_mask(self) -> bool:
        """Then its inputs are only where the search starts, and the verdict on them concludes nothing."""
        return bool((solve := self.analysis.questions.solve) and solve.over)

    @property
    def is_partly_judged(self) -> bool:
        """Then the conclusion's worst case, which is among those with a verdict, may be another than `worst`."""
        return any(0 < np.isnan(self.column(key.lstrip("-"))).sum() < len(self.names) for key in self.ranked_by[:1])

    @cached_property
    def worst(self) -> Case:
        """Where none is worse than another, the middle one."""
        return self._worst_of(range(len(self.names)))

    @property
    def example(self) -> Case:
        """The case to sketch and to work through."""
        return self.worst if self.analysis.example is None else self.case(self.analysis.example)

    @cached_property
    def worst_by_group(self) -> list[Case]:
        return [self._worst_of(rows) for rows in self.groups.values()]

    def is_worst_of_group(self, case: Case) -> bool:
        """Ties share the mark, unless the whole group ties."""
        if self.severity is None:
            return False
        rows = self.groups[case.batch.group]
        tied = np.isclose(self.severity[rows], self.severity[rows].max(), rtol=1e-9, atol=1e-12)
        return not tied.all() and case.name in (self.names[rows[at]] for at in np.flatnonzero(tied))

    @property
    def is_abridged(self) -> bool:
        return len(self.names) > (_MOST_SWEPT if self.analysis.swept else _MOST_LISTED)

    @cached_property
    def shown(self) -> list[Case]:
        """The cases that the report lists, group by group."""
        groups = list(self.groups.values())
        if self.is_abridged:
            each = max(_WORST_SHOWN // len(groups), 1)
            groups = [self._ranked(rows)[:each] for rows in groups]
        return [self.case(self.names[row]) for rows in groups for row in rows]

    def _ranked(self, rows: Sequence[int]) -> list[int]:
        if self.severity is None:
            return list(rows)
        return [rows[at] for at in np.argsort(-self.severity[np.asarray(rows)].round(9), kind="stable")]

    def _worst_of(self, rows: Sequence[int]) -> Case:
        row = rows[(len(rows) - 1) // 2] if self.severity is None else self._ranked(rows)[0]
        return self.case(self.names[row])
