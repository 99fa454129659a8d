"""The digits that a value is printed with."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.outcome import Case
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension
from wptreport.document.words import Words
from wptreport.study.schema import Precision


@dataclass(frozen=True)
class Rounding(Words):
    precision: Mapping[str, Precision]

    def shown(self, case: Case, key: str) -> Quantity:
        quantity = case.sheet.inputs.get(key) or case.sheet.quantity(key)
        assert quantity
        if key in case.sheet.inputs and (quantity.decimals is not None or key in case.analysis.swept):
            return quantity
        reference = case.batch.inputs[key].reference if key in case.sheet.inputs else None
        spec = case.sheet.spec(key) if key in case.sheet.results else None
        shown = self.rounded(quantity, (reference or (spec and spec.of) or key).rpartition(".")[2])
        if spec and spec.safe_side and shown.decimals is not None:
            # Noise of the search must not cost a whole digit.
            outwards = Quantity(round(spec.safe_side * float(quantity.to(shown.unit)), shown.decimals + 5), shown.unit)
            shown = Quantity(spec.safe_side * float(outwards.rounded(shown.decimals, "up")), shown.unit, shown.decimals)
        limit = case.sheet.inputs.get(case.sheet.spec(key).against) if key in case.sheet.results else None
        return _on_its_side(shown, quantity, float(limit.to(quantity.unit))) if limit else shown

    def rounded(self, quantity: Quantity, output: str = "") -> Quantity:
        """A computed value with the digits that the study asks for, or else the house style's."""
        size, unit = abs(float(quantity)), quantity.unit
        if chosen := self.precision.get(output) or (self.precision.get("levels") if unit.in_decibels else None):
            step = chosen.step if unit.per_decade else chosen.step.to(unit)
            shown = quantity.rounded(-round(math.log10(step)), chosen.rounding)
        elif unit.in_decibels:
            shown = quantity.rounded(1)
        elif unit.dimension is Dimension.FREQUENCY or (unit.dimension is Dimension.NUMBER and size.is_integer()):
            shown = Quantity(float(quantity.prefixed().significant(5)), quantity.prefixed().unit)
        elif not size and unit.symbol not in ("deg", "m"):
            shown = quantity.rounded(0)
        elif unit.symbol == "deg" or (unit.symbol == "%" and size >= 1):
            shown = quantity.rounded(1)
        elif unit.symbol == "m" and (size >= 0.1 or not size):
            shown = quantity.rounded(2 if size < 9.995 else 1)
        else:
            # A value from a table, such as 10.75 mA, keeps its fourth digit.
            has_four = math.isclose(float(f"{size:.4g}"), size, rel_tol=1e-12) and f"{size:.4g}" != f"{size:.3g}"
            shown = (quantity if 0.1 <= size < 1e4 else quantity.prefixed()).significant(3 + has_four)
        # A margin of −0.02 dB is a failure, and must not print as 0.0.
        is_lost = size > 1e-6 and float(shown) == 0 and not unit.per_decade
        return quantity.significant(1) if is_lost else shown


def _on_its_side(shown: Quantity, exact: Quantity, limit: float) -> Quantity:
    """More digits, where rounding would carry a result onto its limit or across it."""
    for decimals in range((shown.decimals or 0) + 1, 7):
        if np.sign(round(float(shown.to(exact.unit)) - limit, 9)) == np.sign(round(float(exact) - limit, 9)):
            break
        shown = exact.to(shown.unit).rounded(decimals)
    return shown
