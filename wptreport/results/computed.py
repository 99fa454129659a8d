"""A study with all its results."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.sheet import Sheet
from wptreport.basics.cache import carried, recall, remember
from wptreport.basics.errors import InvalidError, Problem, StudyError, suggest
from wptreport.results.audit import Audited, audit
from wptreport.results.questions.asker import Asker
from wptreport.results.shares import Done, ready_sweeps
from wptreport.study.bands import range_name
from wptreport.study.model import Batch, Study

Row = tuple[str, float | bool, str]


@dataclass(frozen=True)
class Computed:
    study: Study
    evaluator: Asker
    outcomes: dict[str, Outcome]
    audits: list[Audited]
    parts: dict[str, "Computed"]

    def studies(self) -> list[tuple[str, "Computed"]]:
        """This one and those that it includes, each after what its ids start with here."""
        return [("", self), *((f"{name}.", part) for name, part in self.parts.items())]

    def owner(self, id: str) -> tuple["Computed", str]:
        """The study that an id belongs to, and the id there. Raises `InvalidError`."""
        if name := max((name for name in self.parts if id.startswith(f"{name}.")), key=len, default=""):
            return self.parts[name].owner(id.removeprefix(f"{name}."))
        if self.parts:
            hint = suggest(id.partition(".")[0], self.parts)
            raise InvalidError(f'names "{id}", which does not start with the name of an included study{hint}')
        return self, self._with_worst_named(id)

    def _with_worst_named(self, id: str) -> str:
        """`analysis.worst.…` follows whichever case is the worst, and `analysis.mask.…` whichever binds there."""
        name, _, key = id.partition(".mask.")
        mask = self.evaluator.masks.get(self.study.analyses[name]) if name in self.outcomes else None
        for stretch in mask.stretches if mask else ():
            if stretch.binding and key == f"{range_name(stretch.span)}.solution":
                return self.outcomes[name].case(stretch.binding[0]).id(key)
        name, found, key = id.partition(".worst.")
        outcome = self.outcomes.get(name)
        return outcome.worst.id(key) if found and outcome and "worst" not in outcome.analysis.cases else id

    def rows(self) -> Iterator[Row]:
        """Every result as id, value and unit, case by case."""
        for outcome in self.outcomes.values():
            yield from rows_of(outcome)
        for name, part in self.parts.items():
            yield from ((f"{name}.{id}", value, unit) for id, value, unit in part.rows())


def rows_of(outcome: Outcome) -> Iterator[Row]:
    name = outcome.analysis.name
    for batch, sheet in zip(outcome.analysis.batches, outcome.sheets, strict=True):
        columns: list[tuple[str, list[Any], str]] = [
            (key, np.broadcast_to(term.quantity.value, len(batch.names)).tolist(), term.quantity.unit.symbol)
            for key, term in sheet.results.items()
            if term.quantity
        ]
        for index, case in enumerate(batch.names):
            prefix = f"{name}.{case}." if case else f"{name}."
            for key, values, unit in columns:
                yield prefix + key, values[index], unit


def compute_study(study: Study, done: Sequence[Done] = ()) -> Computed:
    """`done` are those of its shares that were computed elsewhere."""
    cached = {key: content for own in done for key, content in own.cached.items()}
    for key, content in cached.items():
        if recall(key) is None:
            remember(key, content)
    with carried(cached):
        return _computed(study, ready_sweeps(study, done))


def _computed(study: Study, ready: Mapping[Batch, Sequence[tuple[Sheet, int]]]) -> Computed:
    evaluator, problems = Asker(study, ready=ready), list[Problem]()
    outcomes, audits = {}, []
    for name, analysis in study.analyses.items():
        try:
            outcomes[name] = evaluator.outcome(analysis)
        except StudyError as error:
            problems += error.problems
        for entry in analysis.published:
            try:
                audits.append(audit(entry, evaluator))
            except StudyError as error:
                problems += error.problems
    parts = {}
    for name, part in study.parts.items():
        try:
            parts[name] = _computed(part.study, ready)
        except StudyError as error:
            problems += error.problems
    if problems:
        raise StudyError(problems)
    return Computed(study, evaluator, outcomes, audits, parts)
