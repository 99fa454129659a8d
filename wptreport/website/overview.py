"""The home page's tables: which system coexists with which victim, and the main result of every other analysis."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import ABSENT, Writer, spell
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Language
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, ItemList, Paragraph, Section
from wptreport.document.inline import Inlines, LineBreak, Link, Styled, Value, joined
from wptreport.document.tables import Column, tabulate
from wptreport.report.cases import headlines
from wptreport.results.computed import Computed
from wptreport.website.studies import link_to


@dataclass(frozen=True)
class _Pair:
    """All the cases of one study that set one system against one victim."""

    computed: Computed
    writer: Writer
    parts: list[tuple[Outcome, list[int]]]

    def column(self, key: str, symbol: str | None = None) -> np.typing.NDArray[np.float64]:
        return np.concatenate([outcome.column(key, symbol)[rows] for outcome, rows in self.parts])

    def case(self, at: int | np.intp) -> Case:
        outcome, row = [(outcome, row) for outcome, rows in self.parts for row in rows][at]
        return outcome.case(outcome.names[row])


def overview(studies: Sequence[Computed], language: Language) -> list[Section]:
    words, pairs, others = Writer(language, {}), dict[tuple[str, str, str], _Pair](), []
    for computed in studies:
        writer = Writer(language, computed.study.precision)
        for outcome in computed.outcomes.values():
            pairings = KINDS[outcome.analysis.kind].pairings(outcome, writer)
            others += [] if pairings else [(computed, outcome, writer)]
            for pairing in pairings:
                key = pairing.system, computed.study.name, pairing.victim
                pairs.setdefault(key, _Pair(computed, writer, [])).parts.append((outcome, pairing.rows))
    listed = [[Paragraph([Link(link_to(c.study.name), [c.study.title[language]])])] for c in studies]
    parts: dict[str, list[Block]] = {
        "coexistence": _coexistence(pairs, words) if pairs else [],
        "others": _others(others, words) if others else [],
        "studies": [ItemList(listed)] if listed else [],
    }
    return [Section("", words.inline(f"site.{name}.title"), blocks) for name, blocks in parts.items() if blocks]


def _coexistence(pairs: dict[tuple[str, str, str], _Pair], words: Writer) -> list[Block]:
    keys = sorted(pairs, key=lambda key: key[0])
    rows = [pairs[key] for key in keys]
    systems, victims = [[key[0]] for key in keys], [[Link(link_to(study), [victim])] for _, study, victim in keys]
    columns = [
        Column(words.inline("site.coexistence.system"), systems, merged=True, share=5),
        Column(words.inline("site.coexistence.victim"), victims, share=8),
        Column(words.inline("site.coexistence.distance"), [_distance(pair) for pair in rows], "right", share=3),
        Column(words.inline("site.coexistence.available"), [_available(pair) for pair in rows], "right", share=4),
        Column(words.inline("site.coexistence.verdict"), [_verdict(pair) for pair in rows], share=5),
    ]
    table = tabulate("", [], columns, groups=systems, notes=[words.inline("site.coexistence.notes")])
    return [Paragraph(words.inline("site.coexistence.intro")), table]


def _distance(pair: _Pair) -> Inlines:
    case = pair.case(np.nanargmax(pair.column("distance")))
    return [pair.writer.at_least(case, "distance"), *["*"] * bool(pair.writer.assumptions(case, "distance"))]


def _available(pair: _Pair) -> Inlines:
    distances = pair.column("available", "m")
    if np.isnan(distances).all():
        return [ABSENT]
    ends = (pair.case(at) for at in dict.fromkeys([np.nanargmin(distances), np.nanargmax(distances)]))
    values: list[Inlines] = [
        [
            Value(spell(Quantity(float(pair.writer.shown(case, "available").to("m")), unit("m")))),
            "*" * case.is_assumed("available"),
        ]
        for case in ends
    ]
    return joined(values, pair.writer.plain("site.coexistence.to"))


def _verdict(pair: _Pair) -> Inlines:
    verdicts = pair.column("coexists")
    total, failing = int(np.sum(~np.isnan(verdicts))), int(np.sum(verdicts == 0))
    phrase = "unjudged" if not total else "holds" if not failing else "fails" if failing == total else "fails_in_part"
    text = pair.writer.inline(f"site.coexistence.{phrase}", total=total, failing=failing)
    return [Styled("strong", text)] if failing else text


def _others(analyses: list[tuple[Computed, Outcome, Writer]], words: Writer) -> list[Block]:
    studies = [[Link(link_to(c.study.name), [c.study.title[words.language]])] for c, _, _ in analyses]
    columns = [
        Column(words.inline("diff.part.study"), studies, merged=True, share=3),
        Column(
            words.inline("column.analysis"),
            [[writer.title(outcome.analysis)] for _, outcome, writer in analyses],
            share=2,
        ),
        Column(
            words.inline("site.others.results"),
            [_main_results(outcome, writer) for _, outcome, writer in analyses],
            share=4,
        ),
    ]
    return [tabulate("", [], columns, groups=studies)]


def _main_results(outcome: Outcome, writer: Writer) -> Inlines:
    case = outcome.worst
    keys = [key for key in headlines(outcome) if key in case]
    lines = [writer.inline("about", title=writer.label(case, key), text=writer.in_words(case, key)) for key in keys]
    name = writer.inline("about", title=writer.inline("column.case"), text=writer.case_name(case))
    assumptions = dict.fromkeys(tuple(writer.assumptions(case, key)) for key in keys[-1:])
    return joined([name if len(outcome.names) > 1 else [], *lines, *assumptions], LineBreak())
