"""How results and inputs are printed, the same in every table, figure and sentence."""

from collections.abc import Sequence

from wptreport.analyses.numerals import ABSENT, digits, is_nothing, spell
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.provenance import Provenance
from wptreport.analyses.rounding import Rounding
from wptreport.basics.text import Text
from wptreport.basics.units import Dimension, Unit
from wptreport.document.inline import Inline, Inlines, Styled, Value
from wptreport.document.tables import Column
from wptreport.study.antenna_pattern import AntennaPattern
from wptreport.study.bands import Bands
from wptreport.study.inputs import Datum, Link
from wptreport.study.mesh import Mesh
from wptreport.study.readings import Readings
from wptreport.study.spectrum import Spectrum
from wptreport.study.touchstone import Touchstone

_RANGES_NAMED = 4


class Writer(Provenance, Rounding):
    def case_name(self, case: Case, *, with_group: bool = True, without: str = "") -> str:
        """`without` is a swept key to leave out."""
        keys = [key for key in case.batch.leaves if key != without]
        swept = [self.named_value(case, key) for key in keys if _is_below(key, case.analysis.swept)]
        parts = [self.group(case) if with_group else "", self.case_title(case), *swept]
        return self.plain("slash").join(filter(None, parts))

    def chance(self, case: Case, key: str) -> Inlines:
        """A sentence that gives a probability with its interval, or as the bound that it is."""
        ends = {end: self.value(case, f"{key}_{end}") for end in ("low", "high")}
        phrase = "no_event" if case[f"{key}_is_bound"] else "chance"
        return self.inline(
            f"questions.{phrase}", name=self.in_sentence(self.label(case, key)), value=self.value(case, key), **ends
        )

    def value(self, case: Case, key: str) -> Inline:
        """A result or an input with its unit; a verdict or a choice in words."""
        quantity = case.sheet.quantity(key)
        if quantity is None:
            return self._described(case, key)
        if quantity.unit.dimension is Dimension.VERDICT:
            return self.verdict(case, key, bool(quantity.value))
        return ABSENT if is_nothing(quantity) else Value(_bound(case, key) + spell(self.shown(case, key)), case.id(key))

    def _described(self, case: Case, key: str) -> str:
        leaf = case.batch.leaves.get(key)
        match leaf.value if isinstance(leaf, Datum) else leaf:
            case str(choice):
                phrase = f"{self._input_phrase(case, key)[0]}.{choice}"
                return self.plain(phrase) if self.has(phrase) else choice
            case Link() as link:
                return case.sheet.links[link].title[self.language]
            case Touchstone() as data:
                span = self.ranges([(data.frequency[0], data.frequency[-1])])
                return self.plain(
                    "about", title=data.file, text=self.plain("range.readings", span=span, count=len(data.frequency))
                )
            case Mesh(file=file) | AntennaPattern(file=file):
                return file
            case Text() as text:
                return text[self.language]
            case Bands(ranges=ranges, named=named) if len(ranges) > _RANGES_NAMED:
                return self.plain("range.many", span=self.ranges([(ranges[0][0], ranges[-1][1])]), count=len(named))
            case Bands(ranges=ranges):
                return self.ranges(ranges)
            case Spectrum(rows=[row]) if not (row.slope or row.at):
                return self.plain("range.value_in", value=spell(row.value), span=self.ranges([row.span]))
            case Spectrum():
                return self.plain("range.by_frequency")
            case Readings() as readings:
                span = self.ranges([(readings.frequency[0], readings.frequency[-1])])
                return self.plain("range.readings", span=span, count=len(readings.frequency))
        return ABSENT

    def stated(self, case: Case, key: str) -> Inlines:
        """The value for a sentence, which must say so if it is assumed."""
        value = self.value(case, key)
        return self.inline("conditions.assumed_value", value=value) if case.is_assumed(key) else [value]

    def named_value(self, case: Case, key: str) -> str:
        value = self.value(case, key)
        return self.plain("named_value", name=self.label(case, key), value=value)

    def at_least(self, case: Case, key: str) -> Inline:
        """The value rounded up, at the digits that it is printed with."""
        shown, quantity = self.shown(case, key), case.sheet.quantity(key)
        assert quantity
        return Value(spell(quantity.to(shown.unit).rounded(shown.decimals or 0, "up")), case.id(key))

    def for_case(self, outcome: Outcome, case: Case) -> Inlines:
        """Says which case the next sentences are about, where there are several."""
        return self.inline("for_case", case=self.case_name(case)) if len(outcome.names) > 1 else []

    def shown_for(self, outcome: Outcome, case: Case | None = None) -> list[Inline]:
        """Says which case a figure shows, where there are several; by default the example."""
        return self.inline("shown_for", case=self.case_name(case or outcome.example)) * (len(outcome.names) > 1)

    def table_for(self, outcome: Outcome) -> list[Inlines]:
        """The same, as the notes of a table."""
        return [self.inline("table_for", case=self.case_name(outcome.example))] * (len(outcome.names) > 1)

    def mark_column(self, marked: Sequence[int], rows: int) -> Column:
        """The sign survives monochrome printing, where a marked row's shading may not."""
        return Column(self.inline("column.mark"), [["▲"] if row in marked else [] for row in range(rows)], "center")

    def column(self, cases: Sequence[Case], key: str, over: str = "") -> Column:
        """One result or input of several cases, with the unit in the header where all can share it."""
        having = [case for case in cases if key in case or key in case.batch.leaves]
        if not having:
            return Column([], [])
        label, symbols = self.label(having[0], key), {tuple(self.symbol(case, key)) for case in having}
        units = [quantity.unit for case in having if (quantity := case.sheet.quantity(key))]
        if len(units) < len(having) or units[0].dimension is Dimension.VERDICT:
            return Column([label], [self.in_words(case, key) for case in cases], "center", over)
        units = [self.shown(case, key).unit for case in having]
        symbol = symbols.pop() if len(symbols) == 1 else ()
        is_wide = max(unit.scale for unit in units) > 1.5e3 * min(unit.scale for unit in units)
        if is_wide or len({(unit.dimension, unit.per_decade) for unit in units}) > 1:
            cells = [[self.value(case, key), *self._assumed_mark(case, key)] for case in cases]
            return Column(self.header(label, symbol), cells, "center", over)
        judged = (spec.unit for spec in having[0].sheet.outputs.values() if spec.against == key)
        unit = next(judged, max(units, key=units.count))
        unit = min(units, key=lambda own: own.scale) if unit.dimension is Dimension.FREQUENCY else unit
        return Column(self.header(label, symbol, unit), [self.number(c, key, unit) for c in cases], "decimal", over)

    def assumed_note(self, cases: Sequence[Case], keys: Sequence[str]) -> list[Inlines]:
        """The note that a table of these columns needs for its asterisks."""
        is_needed = any(case.is_assumed(key) for case in cases for key in keys)
        return [self.inline("conditions.assumed_note")] if is_needed else []

    def number(self, case: Case, key: str, unit: Unit | None = None) -> Inlines:
        """For a cell whose header has the unit; by default that of the result."""
        if key not in case or is_nothing(shown := self.shown(case, key)):
            return [ABSENT]
        text = _bound(case, key) + digits(shown.to(unit or case.sheet.spec(key).unit))
        return [Value(text, case.id(key)), *self._assumed_mark(case, key)]

    def _assumed_mark(self, case: Case, key: str) -> Inlines:
        return ["*"] if case.is_assumed(key) else []

    def in_words(self, case: Case, key: str) -> Inlines:
        fails = key in case.sheet.results and not case[key]
        return [Styled("strong", [self.value(case, key)]) if fails else self.value(case, key)]


def _bound(case: Case, key: str) -> str:
    is_bound = case.sheet.quantity(f"{key}_is_bound")
    return "< " if is_bound and is_bound.value else ""


def _is_below(key: str, parents: Sequence[str]) -> bool:
    return any(f"{key}.".startswith(f"{parent}.") for parent in parents)
