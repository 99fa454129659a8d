"""How results and inputs are named and printed, the same in every table, figure and sentence."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Term
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, Unit
from wptreport.document.inline import Inline, Inlines, LineBreak, Styled, Symbol, Value, joined
from wptreport.document.tables import Column
from wptreport.document.words import Words
from wptreport.study.model import Analysis
from wptreport.study.schema import Precision

ABSENT = "—"


@dataclass(frozen=True)
class Writer(Words):
    precision: Mapping[str, Precision]

    def title(self, analysis: Analysis) -> str:
        return analysis.title[self.language]

    def group(self, case: Case) -> str:
        return case.batch.group[self.language] if case.batch.group else ""

    def case_title(self, case: Case) -> str:
        """Without the swept values, which have columns of their own in a table."""
        return case.batch.title[self.language] if case.batch.title else case.batch.listed_as

    def case_name(self, case: Case, *, with_group: bool = True, without: str = "") -> str:
        """`without` is a swept key to leave out."""
        keys = [key for key in case.batch.leaves if key != without]
        swept = [self.named_value(case, key) for key in keys if _is_below(key, case.analysis.swept)]
        parts = [self.group(case) if with_group else "", self.case_title(case), *swept]
        return self.plain("slash").join(filter(None, parts))

    def label(self, case: Case, key: str) -> str:
        kind = case.analysis.kind
        if key in case.sheet.outputs:
            return self.plain(f"{kind}.output.{key}")
        given = case.batch.inputs.get(key)
        if given and given.title:
            return given.title[self.language]
        if self.has(f"{kind}.input.{key}"):
            return self.plain(f"{kind}.input.{key}")
        # The user chose the last part of the key, as for a loss.
        parent = max((key[:at] for at in range(len(key)) if self.has(f"{kind}.input.{key[:at]}")), key=len)
        return self.plain(f"{kind}.input.{parent}", name=key[len(parent) + 1 :])

    def step_label(self, case: Case, term: Term) -> str:
        label, qualifier = self.label(case, term.key), f"{case.analysis.kind}.qualifier.{term.method}"
        return self.plain(qualifier, name=label) if self.has(qualifier) else label

    def symbol(self, case: Case, key: str) -> list[Inline]:
        term = case.sheet.results.get(key) or next((t for t in case.sheet.terms.values() if t.key == key), None)
        return [Symbol.named(term.symbol)] if term and term.symbol else []

    def value(self, case: Case, key: str) -> Inline:
        """A result or an input with its unit; a verdict or a choice in words."""
        quantity, kind = case.sheet.quantity(key), case.analysis.kind
        if quantity is None:
            choice = case.batch.leaves.get(key)
            return self.plain(f"{kind}.input.{key}.{choice}") if choice else ABSENT
        if quantity.unit.dimension is Dimension.VERDICT:
            return self.plain(f"{kind}.output.{key}.{quantity.digits}")
        return Value(spell(self.shown(case, key)), case.id(key))

    def stated(self, case: Case, key: str) -> Inlines:
        """The value for a sentence, which must say so if it is assumed."""
        value = self.value(case, key)
        return self.inline("conditions.assumed_value", value=value) if case.is_assumed(key) else [value]

    def named_value(self, case: Case, key: str) -> str:
        value = self.value(case, key)
        return self.plain("named_value", name=self.label(case, key), value=value)

    def shown(self, case: Case, key: str) -> Quantity:
        quantity = case.sheet.quantity(key)
        assert quantity
        if key in case.sheet.inputs and (quantity.decimals is not None or key in case.analysis.swept):
            return quantity
        reference = case.batch.inputs[key].reference if key in case.sheet.inputs else None
        return self.rounded(quantity, reference.rpartition(".")[2] if reference else key)

    def rounded(self, quantity: Quantity, output: str = "") -> Quantity:
        """A computed value with the digits that the study asks for, or else the house style's."""
        size, unit = abs(float(quantity)), quantity.unit
        if chosen := self.precision.get(output) or (self.precision.get("levels") if unit.in_decibels else None):
            step = chosen.step if unit.per_decade else chosen.step.to(unit)
            shown = quantity.rounded(-round(math.log10(step)), chosen.rounding)
        elif unit.in_decibels:
            shown = quantity.rounded(1)
        elif unit.symbol == "m" and size >= 0.1:
            shown = quantity.rounded(2 if size < 9.995 else 1)
        else:
            shown = (quantity if 0.01 <= size < 1e4 else quantity.prefixed()).significant(3)
        # A margin of −0.02 dB is a failure, and must not print as 0.0.
        is_lost = size > 1e-6 and float(shown) == 0 and not unit.per_decade
        return quantity.significant(1) if is_lost else shown

    def column(self, cases: Sequence[Case], key: str, over: str = "") -> Column:
        """One result or input of several cases, with the unit in the header where all can share it."""
        having = [case for case in cases if key in case or key in case.batch.leaves]
        if not having:
            return Column([], [])
        label, symbols = self.label(having[0], key), {tuple(self.symbol(case, key)) for case in having}
        units = [quantity.unit for case in having if (quantity := case.sheet.quantity(key))]
        if not units or units[0].dimension is Dimension.VERDICT:
            return Column([label], [self._in_words(case, key) for case in cases], "center", over)
        units = [self.shown(case, key).unit for case in having]
        symbol = symbols.pop() if len(symbols) == 1 else ()
        if len({(unit.dimension, unit.per_decade) for unit in units}) > 1:
            cells = [[self.value(case, key), *self._assumed_mark(case, key)] for case in cases]
            return Column(self.header(label, symbol), cells, "center", over)
        judged = (spec.unit for spec in having[0].sheet.outputs.values() if spec.against == key)
        unit = next(judged, max(units, key=units.count))
        return Column(self.header(label, symbol, unit), [self._number(c, key, unit) for c in cases], "decimal", over)

    def assumed_note(self, cases: Sequence[Case], keys: Sequence[str]) -> list[Inlines]:
        """The note that a table of these columns needs for its asterisks."""
        is_needed = any(case.is_assumed(key) for case in cases for key in keys)
        return [self.inline("conditions.assumed_note")] if is_needed else []

    def header(self, label: str, symbol: Inlines = (), unit: Unit | None = None) -> list[Inline]:
        below = joined([symbol, [Value(self.plain("unit", unit=sign(unit)))] if unit and unit.symbol else []], " ")
        return joined([[label], below], LineBreak())

    def axis(self, label: str, unit: Unit) -> str:
        return f"{label} {self.plain('unit', unit=sign(unit))}" if unit.symbol else label

    def _number(self, case: Case, key: str, unit: Unit) -> Inlines:
        if key not in case:
            return [ABSENT]
        return [Value(digits(self.shown(case, key).to(unit)), case.id(key)), *self._assumed_mark(case, key)]

    def _assumed_mark(self, case: Case, key: str) -> Inlines:
        return ["*"] if case.is_assumed(key) else []

    def _in_words(self, case: Case, key: str) -> Inlines:
        fails = key in case and not case[key]
        return [Styled("strong", [self.value(case, key)]) if fails else self.value(case, key)]


def _is_below(key: str, parents: Sequence[str]) -> bool:
    return any(f"{key}.".startswith(f"{parent}.") for parent in parents)


def digits(quantity: Quantity) -> str:
    text = quantity.digits
    whole, point, fraction = text.lstrip("-").partition(".")
    grouped = f"{int(whole):,}" if len(whole) > 3 and quantity.unit.dimension is not Dimension.FREQUENCY else whole
    return ("−" if text.startswith("-") else "") + grouped + point + fraction


def sign(unit: Unit) -> str:
    return "°" if unit.symbol == "deg" else unit.symbol


def spell(quantity: Quantity) -> str:
    """The quantity as it is typeset."""
    return digits(quantity) + ("°" if quantity.unit.symbol == "deg" else f" {quantity.unit.symbol}".rstrip())
