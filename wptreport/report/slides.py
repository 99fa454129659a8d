"""The outline of the slides. A section at the top gives the running label, and each one inside it is a slide."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Figure, ItemList, Paragraph, Section, Table
from wptreport.document.drawings import Chart, Sketch
from wptreport.document.inline import Inlines, LineBreak, Ref, Value, joined
from wptreport.document.sentences import sentences_of
from wptreport.report.answers import answers
from wptreport.report.assemble import findings
from wptreport.report.cases import input_keys, results_table
from wptreport.report.conditions import conditions
from wptreport.report.matrix import case_matrices
from wptreport.report.method import steps_alone
from wptreport.report.prose import Prose
from wptreport.report.published import differences
from wptreport.report.spectra import SpectrumTables
from wptreport.report.summary import findings_in_brief, main_results
from wptreport.results.computed import Computed
from wptreport.results.warnings import warnings_of

_MOST_HEADLINES = 5


def deck_sections(computed: Computed, writer: Writer, prose: Prose) -> list[Section]:
    spectra = SpectrumTables()
    sections = [
        Section(f"section:{name}", [writer.title(outcome.analysis)], [*_slides(outcome, computed, spectra, writer)])
        for name, outcome in computed.outcomes.items()
    ]
    if computed.study.matrices:
        slides = _one_float_each(case_matrices(computed, writer), writer)
        sections.insert(0, Section("section:matrices", writer.inline("section.matrices"), [*slides]))
    return prose.weave(sections, computed, writer)


def _slides(outcome: Outcome, computed: Computed, spectra: SpectrumTables, writer: Writer) -> Iterator[Section]:
    name, title = outcome.analysis.name, writer.title(outcome.analysis)
    _, table, *others = conditions(outcome, computed.evaluator, spectra, writer)
    yield _led(f"section:conditions.{name}", _extent(outcome, writer), table)
    setting = list(_one_float_each(others, writer))
    if steps := steps_alone(outcome, writer):
        # A sketch is low enough to stand above the formulas that it explains.
        has_sketch = others and isinstance(others[-1], Figure) and isinstance(others[-1].drawing, Sketch)
        if has_sketch and isinstance(sketch := setting.pop().blocks[-1], Figure):
            steps.insert(1, replace(sketch, caption=[]))
        setting.append(Section(f"section:model.{name}", writer.inline("slides.model", title=title), steps))
    yield from setting
    yield from _results(outcome, computed, writer)
    yield Section(
        f"section:conclusion.{name}",
        writer.inline("slides.conclusion", title=title),
        _summary(outcome, computed, writer),
    )


def _results(outcome: Outcome, computed: Computed, writer: Writer) -> list[Section]:
    intro, table = results_table(outcome, writer)
    assert isinstance(intro, Paragraph)
    takeaway = writer.sentences(
        [intro.content if outcome.is_abridged or outcome.is_mask else [], _headline(outcome, writer)]
    )
    first = _led(f"section:results.{outcome.analysis.name}", takeaway, table)
    shown = [*findings(outcome, writer), *answers(outcome, computed.evaluator, writer)]
    rest = list(_one_float_each([*shown, *differences(computed, outcome, writer)], writer))
    # A table of one row only repeats its takeaway, so the first chart shares its slide.
    if len(outcome.names) == 1 and rest and isinstance(getattr(rest[0].blocks[-1], "drawing", None), Chart):
        first.blocks.append(rest.pop(0).blocks[-1])
    return [first, *rest]


def _summary(outcome: Outcome, computed: Computed, writer: Writer) -> list[Block]:
    points = [
        [Paragraph(sentence)] for sentence in sentences_of(findings_in_brief([outcome], computed.evaluator, writer)[0])
    ]
    tables = [block for block in KINDS[outcome.analysis.kind].conclusion([outcome], writer) if isinstance(block, Table)]
    cautions = [Paragraph(warning, "warning") for warning in warnings_of(outcome, writer)]
    return [
        ItemList(points),
        *(replace(table, id="", caption=[]) for table in tables if len(table.rows) > 1 and not outcome.is_mask),
        *cautions,
    ]


def _led(id: str, takeaway: Inlines, block: Block) -> Section:
    assert isinstance(block, Table | Figure)
    return Section(id, block.caption, [*[Paragraph(takeaway, "takeaway")] * bool(takeaway), block])


def _extent(outcome: Outcome, writer: Writer) -> Inlines:
    cases = [outcome.case(batch.names[0]) for batch in outcome.analysis.batches]
    assumed = sum(any(case.is_assumed(key) for case in cases) for key in input_keys(outcome, writer))
    said = [
        writer.inline("slides.cases" if outcome.names[1:] else "slides.one_case", count=len(outcome.names)),
        writer.inline("slides.assumed", count=assumed) * bool(assumed),
    ]
    return writer.sentences(said)


def _headline(outcome: Outcome, writer: Writer) -> Inlines:
    results = writer.commas(list(main_results(outcome.worst, outcome, writer).values())[-_MOST_HEADLINES:])
    case = writer.inline(
        "slides.case" if outcome.severity is None or outcome.is_partly_judged else "slides.worst",
        case=writer.case_name(outcome.worst),
    )
    return joined([case if outcome.names[1:] else [], results], LineBreak())


def _one_float_each(blocks: Sequence[Block], writer: Writer) -> Iterator[Section]:
    """What the report says before a table or a figure is its takeaway; what it says after the last, a note."""
    said: list[Inlines] = []
    slides: list[Section] = []
    for block in blocks:
        if isinstance(block, Paragraph):
            said += sentences_of(block.content)
        elif isinstance(block, Table | Figure):
            own = [sentence for sentence in said if block.id in _targets(sentence) or not _targets(sentence)]
            said = [sentence for sentence in said if _targets(sentence) - {block.id}]
            # A sentence that only points at it is left out where another says more.
            telling = [s for s in own if not _targets(s) or any(isinstance(node, Value) for node in s)]
            takeaway = own if len(own) == 1 or not any(isinstance(n, Value) for s in telling for n in s) else telling
            slides.append(_led("", writer.sentences(takeaway), block))
        elif slides:
            slides[-1].blocks.append(block)
    if slides and (rest := [sentence for sentence in said if not _targets(sentence)]):
        slides[-1] = replace(slides[-1], blocks=[*slides[-1].blocks, Paragraph(writer.sentences(rest))])
    yield from slides


def _targets(sentence: Inlines) -> set[str]:
    return {node.target for node in sentence if isinstance(node, Ref) and node.target.startswith(("table", "figure"))}
