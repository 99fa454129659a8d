"""Studies in brief: which system coexists with which victim, and what each analysis concludes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.numerals import ABSENT, spell
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, ItemList, Paragraph, Table, walk
from wptreport.document.inline import Inlines, Ref, Styled, Value, joined, plain
from wptreport.document.sentences import sentences_of
from wptreport.document.tables import Column, tabulate
from wptreport.report.answers import answers_in_brief
from wptreport.report.cases import headlines
from wptreport.results.computed import Computed
from wptreport.results.questions.asker import Asker
from wptreport.results.warnings import warnings_of


def grouped_by_kind(outcomes: Sequence[Outcome]) -> dict[str, list[Outcome]]:
    by_kind: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        by_kind.setdefault(outcome.analysis.kind, []).append(outcome)
    return by_kind


def omissions(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    return [
        Paragraph(writer.inline("about", title=writer.title(outcome.analysis), text=warning), "warning")
        for outcome in outcomes
        for warning in warnings_of(outcome, writer, omissions_only=True)
    ]


def findings_in_brief(outcomes: Sequence[Outcome], asker: Asker, writer: Writer) -> list[Inlines]:
    """Each analysis's conclusion, without its tables and the words that introduce them."""
    texts: list[Inlines] = []
    for outcome in outcomes:
        blocks = KINDS[outcome.analysis.kind].conclusion([outcome], writer) * (not outcome.is_mask)
        kept = [block for block in blocks if isinstance(block, ItemList)] or blocks
        own = {block.id for block in blocks if isinstance(block, Table)}
        sentences = (s for node in walk(kept) if isinstance(node, Paragraph) for s in sentences_of(node.content))
        texts.append(
            writer.sentences(s for s in sentences if not any(isinstance(n, Ref) and n.target in own for n in s))
        )
        texts[-1] = writer.sentences([texts[-1], answers_in_brief(outcome, asker, writer)])
    return texts


def main_results(case: Case, outcome: Outcome, writer: Writer) -> dict[str, Inlines]:
    """By key, each with its name."""
    return {
        key: writer.inline("about", title=writer.label(case, key), text=writer.in_words(case, key))
        for key in headlines(outcome)
        if key in case
    }


@dataclass(frozen=True)
class _Pair:
    """All the cases of one study that set one system against one victim."""

    writer: Writer
    parts: list[tuple[Outcome, list[int]]]

    def column(self, key: str, symbol: str | None = None) -> np.typing.NDArray[np.float64]:
        return np.concatenate([outcome.column(key, symbol)[rows] for outcome, rows in self.parts])

    def case(self, at: int | np.intp) -> Case:
        outcome, row = [(outcome, row) for outcome, rows in self.parts for row in rows][at]
        return outcome.case(outcome.names[row])


def coexistence_table(
    studies: Sequence[Computed], words: Writer, victim: Callable[[str, str], Inlines]
) -> Table | None:
    """`victim` makes a row's name from that of its study and of its victim."""
    pairs: dict[tuple[str, str, str], _Pair] = {}
    for computed in studies:
        writer = Writer(words.language, computed.study.precision)
        for outcome in computed.outcomes.values():
            for pairing in KINDS[outcome.analysis.kind].pairings(outcome, writer) * (not outcome.is_mask):
                key = pairing.system, computed.study.name, pairing.victim
                pairs.setdefault(key, _Pair(writer, [])).parts.append((outcome, pairing.rows))
    if not pairs:
        return None
    order = [system for system, _, _ in pairs]
    keys = sorted(pairs, key=lambda key: order.index(key[0]))
    rows, systems = [pairs[key] for key in keys], [[key[0]] for key in keys]
    columns = [
        Column(words.inline("coexistence.system"), systems, merged=True, share=5),
        Column(words.inline("coexistence.victim"), [victim(*key[1:]) for key in keys], share=8),
        Column(words.inline("coexistence.distance"), [_distance(pair) for pair in rows], "right", share=3.6),
        Column(words.inline("coexistence.available"), [_available(pair) for pair in rows], "right", share=4),
        Column(words.inline("coexistence.verdict"), [_verdict(pair) for pair in rows], share=5),
    ]
    return tabulate("", [], columns, groups=systems, notes=[words.inline("coexistence.notes")])


def _distance(pair: _Pair) -> Inlines:
    case = pair.case(np.nanargmax(pair.column("distance")))
    distance = Value(plain([pair.writer.at_least(case, "distance")]))  # without its id, which holds in its study alone
    return [distance, *["*"] * bool(pair.writer.assumptions(case, "distance"))]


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
    return joined(values, pair.writer.plain("coexistence.to"))


def _verdict(pair: _Pair) -> Inlines:
    verdicts = pair.column("coexists")
    total, failing = int(np.sum(~np.isnan(verdicts))), int(np.sum(verdicts == 0))
    phrase = "unjudged" if not total else "holds" if not failing else "fails" if failing == total else "fails_in_part"
    text = pair.writer.inline(f"coexistence.{phrase}", total=total, failing=failing)
    return [Styled("strong", text)] if failing else text
