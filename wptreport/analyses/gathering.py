"""Putting together the sheets of cases that were computed apart."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from wptreport.analyses.sheet import Caution, Sheet, Term
from wptreport.basics.quantity import Quantity


def gather(parts: Iterable[tuple[Sheet, int]], whole: Sheet) -> Sheet:
    """Each part comes with the number of its cases. `whole` takes, as arrays, the results that all of them have."""
    terms, columns, cautions, count = dict[str, Term](), dict[str, list[Any]](), dict[str, _Cautions](), 0
    for part, size in parts:
        whole.outputs, terms = {**part.outputs, **whole.outputs}, terms or dict(part.results)
        whole.featured |= part.featured
        for key, term in part.results.items():
            assert term.quantity
            columns.setdefault(key, []).extend(np.broadcast_to(term.quantity.value, size).tolist())
        for caution in part.cautions:
            spans = [own for own in caution.values.values() if not isinstance(own, Quantity)]
            alike = cautions.setdefault(repr((caution.phrase, caution.is_of_trials, spans)), _Cautions(caution))
            alike.add(caution, count, size)
        count += size
    for key, term in terms.items():
        if len(columns[key]) == count:
            whole.results[key] = replace(term, quantity=Quantity(np.array(columns[key]), whole.spec(key).unit))
    whole.cautions += [alike.merged(count) for alike in cautions.values()]
    return whole


@dataclass
class _Cautions:
    """Those that differ in their cases and their numbers alone."""

    first: Caution
    rows: list[int] = field(default_factory=list)
    numbers: dict[str, list[float]] = field(default_factory=dict)

    def add(self, caution: Caution, start: int, size: int) -> None:
        rows = np.flatnonzero(np.broadcast_to(caution.applies, size))
        self.rows += (start + rows).tolist()
        for name, own in caution.values.items():
            if isinstance(own, Quantity):
                self.numbers.setdefault(name, []).extend(np.broadcast_to(own.value, size)[rows].tolist())

    def merged(self, count: int) -> Caution:
        applies, values = np.zeros(count, bool), dict(self.first.values)
        applies[self.rows] = True
        for name, own in self.first.values.items():
            if isinstance(own, Quantity):
                column = np.full(count, np.nan)
                column[self.rows] = self.numbers[name]
                values[name] = replace(own, value=column)
        return replace(self.first, applies=applies, values=values)
