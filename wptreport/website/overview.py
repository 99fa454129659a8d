"""The home page's tables: which system coexists with which victim, and the main result of every other analysis."""

from collections.abc import Sequence

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.basics.text import Language
from wptreport.document.blocks import Block, ItemList, Paragraph, Section
from wptreport.document.inline import Inlines, LineBreak, Link, joined
from wptreport.document.tables import Column, tabulate
from wptreport.report.summary import coexistence_table, main_results
from wptreport.results.computed import Computed
from wptreport.website.studies import link_to


def overview(studies: Sequence[Computed], language: Language) -> list[Section]:
    words = Writer(language, {})
    table = coexistence_table(studies, words, lambda study, victim: [Link(link_to(study), [victim])])
    others = [
        (computed, outcome, Writer(language, computed.study.precision))
        for computed in studies
        for outcome in computed.outcomes.values()
        if not KINDS[outcome.analysis.kind].pairings(outcome, words)
    ]
    listed = [[Paragraph([Link(link_to(c.study.name), [c.study.title[language]])])] for c in studies]
    parts: dict[str, list[Block]] = {
        "coexistence": [Paragraph(words.inline("site.coexistence.intro")), table] if table else [],
        "others": _others(others, words) if others else [],
        "studies": [ItemList(listed)] if listed else [],
    }
    return [Section("", words.inline(f"site.{name}.title"), blocks) for name, blocks in parts.items() if blocks]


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
    lines = main_results(case, outcome, writer)
    name = writer.inline("about", title=writer.inline("column.case"), text=writer.case_name(case))
    assumptions = dict.fromkeys(tuple(writer.assumptions(case, key)) for key in list(lines)[-1:])
    return joined([name if len(outcome.names) > 1 else [], *lines.values(), *assumptions], LineBreak())
