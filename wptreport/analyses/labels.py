"""What a report calls analyses, inputs and results."""

import itertools
from collections.abc import Sequence

from wptreport.analyses.numerals import sign, spell
from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Term
from wptreport.basics.text import Text
from wptreport.basics.units import Unit
from wptreport.document.inline import Inline, Inlines, LineBreak, Symbol, Value, joined
from wptreport.document.words import Words
from wptreport.study.bands import Range, range_ends
from wptreport.study.inputs import Given
from wptreport.study.model import Analysis


class Labels(Words):
    def title(self, analysis: Analysis) -> str:
        return analysis.title[self.language]

    def group(self, case: Case) -> str:
        return case.batch.group[self.language] if case.batch.group else ""

    def case_title(self, case: Case) -> str:
        """Without the swept values, which have columns of their own in a table."""
        return case.batch.title[self.language] if case.batch.title else case.batch.listed_as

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

    def ranges(self, spans: Sequence[Range]) -> str:
        texts = []
        for span in spans:
            low, high = range_ends(span)
            phrase = "range.spot" if span[0] == span[1] else "range.closed" if high else "range.open"
            texts.append(self.plain(phrase, low=low, high=high))
        return self.plain("comma").join(texts)

    def header(self, label: str, symbol: Inlines = (), unit: Unit | None = None) -> list[Inline]:
        below = joined([symbol, [Value(self.plain("unit", unit=sign(unit)))] if unit and unit.symbol else []], " ")
        return joined([[label], below], LineBreak())

    def axis(self, label: str, unit: Unit) -> str:
        return f"{label} {self.plain('unit', unit=sign(unit))}" if unit.symbol else label
