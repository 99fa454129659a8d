"""Gathers the cautions of an analysis's cases into a few sentences."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.document.inline import Inline, Inlines, Value, plain
from wptreport.study.bands import Range

_CASES_NAMED = 4


@dataclass(frozen=True)
class Notice:
    """One caution, and the cases to which it applies."""

    text: list[Inline]
    cases: dict[str, None]

    def sentence(self, outcome: Outcome, writer: Writer) -> list[Inline]:
        if len(self.cases) == len(outcome.names):
            return self.text
        names = [writer.plain("quoted", text=writer.case_name(outcome.case(c))) for c in [*self.cases][:_CASES_NAMED]]
        phrase = "caution.in_cases" if len(self.cases) <= _CASES_NAMED else "caution.in_many_cases"
        return writer.inline(phrase, text=self.text, cases=writer.commas(names), count=len(self.cases))


def warnings_of(outcome: Outcome, writer: Writer, *, omissions_only: bool = False) -> list[list[Inline]]:
    notices: dict[str, Notice] = {}
    for batch, sheet in zip(outcome.analysis.batches, outcome.sheets, strict=True):
        for caution in (caution for caution in sheet.cautions if caution.is_omission or not omissions_only):
            rows = np.flatnonzero(np.broadcast_to(caution.applies, len(batch.names)))
            values = {name: _filling(value, rows, writer) for name, value in caution.values.items()}
            text = writer.inline(f"{outcome.analysis.kind}.caution.{caution.phrase}", **values)
            text = writer.inline("caution.in_trials", text=text) if caution.is_of_trials else text
            notices.setdefault(plain(text), Notice(text, {})).cases.update((batch.names[row], None) for row in rows)
    return [notice.sentence(outcome, writer) for notice in notices.values()]


def _filling(value: Quantity | list[Range] | str, rows: NDArray[np.intp], writer: Writer) -> Inlines:
    """A number that differs from case to case is given by its range."""
    if not isinstance(value, Quantity):
        return [value if isinstance(value, str) else writer.ranges(value)]
    numbers = np.asarray(value.value)[rows] if np.ndim(value.value) else np.asarray(value.value)
    least, greatest = (
        Value(spell(writer.rounded(Quantity(end, value.unit)))) for end in (numbers.min(), numbers.max())
    )
    return [least] if least == greatest else writer.inline("conditions.range", least=least, greatest=greatest)
