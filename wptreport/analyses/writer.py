"""How results and inputs are named and printed, the same in every table, figure and sentence."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.levels import NO_FIELD
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.sheet import Term
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import Dimension, Unit
from wptreport.document.inline import Cite, Inline, Inlines, LineBreak, Styled, Symbol, Value, joined
from wptreport.document.tables import Column
from wptreport.document.words import Words
from wptreport.study.antenna_pattern import AntennaPattern
from wptreport.study.bands import Bands, Range, range_ends
from wptreport.study.inputs import Datum, Given, Input, Link
from wptreport.study.mesh import Mesh
from wptreport.study.model import Analysis
from wptreport.study.readings import Readings
from wptreport.study.schema import Precision
from wptreport.study.spectrum import Spectrum
from wptreport.study.touchstone import Touchstone

ABSENT = "—"

_RANGES_NAMED = _ASSUMPTIONS_NAMED = 4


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
        if key in case.sheet.results:
            point, _, output = key.rpartition(".")
            label = self.output_label(case, output)
            return self.plain("at_point", name=label, point=point) if point else label
        given = case.batch.leaves.get(key)
        if isinstance(given, Given) and given.title:
            return given.title[self.language]
        phrase, name = self._input_phrase(case, key)
        return self.plain(phrase, name=name) if phrase else key

    def output_label(self, case: Case, output: str) -> str:
        kind, spec, simulation = case.analysis.kind, case.sheet.spec(output), case.analysis.questions.simulation
        if spec.role:
            of = (
                self.label(case, spec.of)
                if spec.role == "solution"
                else spec.of and self.output_label(case, spec.of.rpartition(".")[2])
            )
            return self.plain(f"{kind}.derived.{spec.role}", name=of, rank=f"{spec.rank:g}")
        if (
            output == "probability"
            and simulation
            and (event := simulation.event)
            and (bound := event.below or event.above)
        ):
            name = self.in_sentence(self.label(case, event.output))
            return self.plain(f"questions.event.{'below' if event.below else 'above'}", name=name, value=spell(bound))
        return self.plain(f"{kind}.output.{output}")

    def verdict(self, case: Case, key: str, holds: bool) -> str:
        output = "derived" if case.sheet.spec(key).role else f"output.{key.rpartition('.')[2]}"
        return self.plain(f"{case.analysis.kind}.{output}.{str(holds).lower()}")

    def chance(self, case: Case, key: str) -> Inlines:
        """A sentence that gives a probability with its interval, or as the bound that it is."""
        ends = {end: self.value(case, f"{key}_{end}") for end in ("low", "high")}
        phrase = "no_event" if case[f"{key}_is_bound"] else "chance"
        return self.inline(
            f"questions.{phrase}", name=self.in_sentence(self.label(case, key)), value=self.value(case, key), **ends
        )

    def is_listed(self, case: Case, key: str) -> bool:
        """An input that has no phrase, or one under `detail`, is left for the kind to show, unless it is swept."""
        phrase = self._input_phrase(case, key)[0]
        return phrase.startswith(f"{case.analysis.kind}.input.") or (bool(phrase) and key in case.analysis.swept)

    def _input_phrase(self, case: Case, key: str) -> tuple[str, str]:
        """In a phrase's key, * stands for a name that the user chose."""
        prefixes, parts = [f"{case.analysis.kind}.{table}." for table in ("input", "detail")], key.split(".")
        if exact := next((prefix + key for prefix in prefixes if self.has(prefix + key)), ""):
            return exact, ""
        for prefix, (start, stop) in itertools.product(prefixes, itertools.combinations(range(1, len(parts) + 1), 2)):
            if self.has(phrase := prefix + ".".join([*parts[:start], "*", *parts[stop:]])):
                title = case.batch.leaves.get(".".join([*parts[:stop], "title"]))
                name = ".".join(parts[start:stop])
                name = self.plain(known) if self.has(known := f"{case.analysis.kind}.part.{name}") else name
                return phrase, title[self.language] if isinstance(title, Text) else name
        return "", ""

    def step_label(self, case: Case, term: Term) -> str:
        label, qualifier = self.label(case, term.key), f"{case.analysis.kind}.qualifier.{term.method}"
        return self.plain(qualifier, name=label) if self.has(qualifier) else label

    def symbol(self, case: Case, key: str) -> list[Inline]:
        term = case.sheet.results.get(key) or next((t for t in case.sheet.terms.values() if t.key == key), None)
        return [Symbol.named(term.symbol)] if term and term.symbol else []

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

    def ranges(self, spans: Sequence[Range]) -> str:
        texts = []
        for span in spans:
            low, high = range_ends(span)
            phrase = "range.spot" if span[0] == span[1] else "range.closed" if high else "range.open"
            texts.append(self.plain(phrase, low=low, high=high))
        return self.plain("comma").join(texts)

    def stated(self, case: Case, key: str) -> Inlines:
        """The value for a sentence, which must say so if it is assumed."""
        value = self.value(case, key)
        return self.inline("conditions.assumed_value", value=value) if case.is_assumed(key) else [value]

    def named_value(self, case: Case, key: str) -> str:
        value = self.value(case, key)
        return self.plain("named_value", name=self.label(case, key), value=value)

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

    def at_least(self, case: Case, key: str) -> Inline:
        """The value rounded up, at the digits that it is printed with."""
        shown, quantity = self.shown(case, key), case.sheet.quantity(key)
        assert quantity
        return Value(spell(quantity.to(shown.unit).rounded(shown.decimals or 0, "up")), case.id(key))

    def assumptions(self, case: Case, output: str) -> Inlines:
        """A sentence that says what this result rests on, if any of that is assumed or made up."""
        givens = {
            key: leaf for key in case.sheet.depends_on(output) if isinstance(leaf := case.batch.leaves[key], Given)
        }
        # An input that the conditions do not list has no name of its own, and a long list says little.
        assumed = [key for key, given in givens.items() if "assumed" in case.doubts(given)]
        is_short = len(assumed) <= _ASSUMPTIONS_NAMED and all(
            self.is_listed(case, key) and givens[key].assumed for key in assumed
        )
        names = dict.fromkeys(self.in_sentence(self.label(case, key)) for key in assumed)
        said = self.inline("rests_on.assumed", names=self.listed(names)) if names and is_short else []
        said = said or self.inline("rests_on.many") * bool(names)
        is_drawn = case.sheet.results[output].method == "trials" if output in case.sheet.results else False
        if is_drawn and not said and any("assumed_spread" in case.doubts(given) for given in givens.values()):
            said = self.inline("rests_on.spread")
        is_synthetic = any("synthetic" in case.doubts(given) for given in givens.values())
        return self.sentences([said, self.inline("rests_on.synthetic") if is_synthetic else []])

    def remark(self, given: Given, origin: Inlines = ()) -> list[Inline]:
        """What a table says of where an input came from."""
        flags = {
            "default": given.where is None,
            "assumed": given.assumed,
            "synthetic": given.synthetic,
            "secondary": given.secondary,
        }
        parts: list[Inlines] = [self.inline(f"conditions.{flag}") for flag, holds in flags.items() if holds]
        text = joined(
            [*parts, origin, self._spread(given), given.note[self.language] if given.note else ""],
            self.plain("conditions.separator"),
        )
        return joined([text, [Cite(given.cite)] if given.cite else []], " ")

    def _spread(self, given: Given) -> Inlines:
        if not (isinstance(given, Input) and (spread := given.distribution)):
            return []
        values = (
            [spell(spread.values.pick(at)) for at in range(np.size(spread.values.value))]
            if spread.values and not spread.file
            else []
        )
        if spread.weights is not None and np.ptp(spread.weights) > 1e-12:
            shares = zip(values, spread.weights, strict=True)
            values = [
                self.plain("distribution.weighted", value=value, share=f"{100 * share:.3g}") for value, share in shares
            ]
        count, sigma = np.size(spread.values.value) if spread.values else 0, spell(spread.sigma) if spread.sigma else ""
        text = self.inline(
            f"distribution.{spread.shape}", sigma=sigma, values=self.commas(values), file=spread.file, count=count
        )
        if ends := {name: spell(end) for name, end in (("least", spread.least), ("greatest", spread.greatest)) if end}:
            text = self.inline(f"distribution.{'both' if len(ends) > 1 else next(iter(ends))}", shape=text, **ends)
        text = joined([text, [Cite(spread.cite)] if spread.cite else []], " ")
        return self.inline("distribution.assumed", text=text) if spread.is_assumed else text

    def for_case(self, outcome: Outcome, case: Case) -> Inlines:
        """Says which case the next sentences are about, where there are several."""
        return self.inline("for_case", case=self.case_name(case)) if len(outcome.names) > 1 else []

    def mark_column(self, marked: Sequence[int], rows: int) -> Column:
        """The sign survives monochrome printing, where a marked row's shading may not."""
        return Column(self.inline("column.mark"), [["▲"] if row in marked else [] for row in range(rows)], "center")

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
        if key not in case or is_nothing(self.shown(case, key)):
            return [ABSENT]
        return [
            Value(_bound(case, key) + digits(self.shown(case, key).to(unit)), case.id(key)),
            *self._assumed_mark(case, key),
        ]

    def _assumed_mark(self, case: Case, key: str) -> Inlines:
        return ["*"] if case.is_assumed(key) else []

    def in_words(self, case: Case, key: str) -> Inlines:
        fails = key in case.sheet.results and not case[key]
        return [Styled("strong", [self.value(case, key)]) if fails else self.value(case, key)]


def _bound(case: Case, key: str) -> str:
    is_bound = case.sheet.quantity(f"{key}_is_bound")
    return "< " if is_bound and is_bound.value else ""


def _on_its_side(shown: Quantity, exact: Quantity, limit: float) -> Quantity:
    """More digits, where rounding would carry a result onto its limit or across it."""
    for decimals in range((shown.decimals or 0) + 1, 7):
        if np.sign(round(float(shown.to(exact.unit)) - limit, 9)) == np.sign(round(float(exact) - limit, 9)):
            break
        shown = exact.to(shown.unit).rounded(decimals)
    return shown


def is_nothing(quantity: Quantity) -> bool:
    return bool(quantity.unit.per_decade) and float(quantity) == NO_FIELD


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
