"""The report's outline."""

from collections.abc import Iterable

from wptreport.analyses.blocks import conclusions
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph, Section
from wptreport.document.inline import Inlines, Ref
from wptreport.report.answers import answers, answers_in_brief, methods
from wptreport.report.cases import results_table
from wptreport.report.conditions import conditions
from wptreport.report.matrix import case_matrices
from wptreport.report.method import method, worked_example
from wptreport.report.prose import Prose
from wptreport.report.published import comparison
from wptreport.report.spectra import SpectrumTables
from wptreport.report.summary import grouped_by_kind, omissions
from wptreport.report.sweep import sweep_figure
from wptreport.results.computed import Computed
from wptreport.results.questions.asker import Asker
from wptreport.results.warnings import warnings_of


def report_sections(computed: Computed, writer: Writer, prose: Prose) -> list[Section]:
    """Without the references."""
    study, outcomes = computed.study, list(computed.outcomes.values())
    by_kind = grouped_by_kind(outcomes)

    def section(name: str, blocks: Iterable[Block]) -> Section:
        return Section(f"section:{name}", writer.inline(f"section.{name}"), list(blocks))

    def about(name: str, outcome: Outcome, blocks: list[Block]) -> Section:
        return Section(f"section:{name}.{outcome.analysis.name}", [writer.title(outcome.analysis)], blocks)

    def by_kinds(name: str, parts: dict[str, list[Block]]) -> list[Block]:
        if len(parts) == 1:
            return next(iter(parts.values()))
        return [
            Section(f"section:{name}.{kind}", writer.inline(f"{kind}.name"), part)
            for kind, part in parts.items()
            if part
        ]

    results: list[Block] = [
        about("results", outcome, _results(outcome, computed.evaluator, writer)) for outcome in outcomes
    ]
    if computed.audits:
        results.append(section("published", comparison(computed, writer)))
    spectra = SpectrumTables()
    setting: list[Block] = [
        about("conditions", o, conditions(o, computed.evaluator, spectra, writer)) for o in outcomes
    ]
    if study.matrices:
        setting.insert(0, section("matrices", case_matrices(computed, writer)))
    generated = [
        section("background", _purpose(by_kind, writer)),
        section("conditions", setting),
        section(
            "method",
            by_kinds(
                "method", {k: [*KINDS[k].preface(own, writer), *method(own, writer)] for k, own in by_kind.items()}
            ),
        ),
        section("results", results),
        section(
            "conclusion",
            by_kinds("conclusion", {k: _conclusion(own, computed.evaluator, writer) for k, own in by_kind.items()}),
        ),
    ]
    if asked := methods(outcomes, writer):
        generated[2].blocks += [section("questions", asked)] if len(by_kind) > 1 else asked
    if not any(KINDS[kind].judges_coexistence for kind in by_kind):
        generated[-1].title = writer.inline("section.summary")
    return prose.weave(generated, computed, writer)


def _purpose(by_kind: dict[str, list[Outcome]], writer: Writer) -> list[Block]:
    outcomes = [outcome for own in by_kind.values() for outcome in own]
    titles = writer.listed(writer.inline("quoted", text=writer.title(outcome.analysis)) for outcome in outcomes)
    first, later = writer.plain("background.first"), writer.plain("background.later")
    scope: list[Inlines] = [
        *(
            [writer.plain(f"{kind}.{KINDS[kind].scope(own)}").replace(first, later if at else first, 1)]
            for at, (kind, own) in enumerate(by_kind.items())
        ),
        writer.inline("background.subjects", titles=titles),
    ]
    sections = {name: Ref(f"section:{name}") for name in ("conditions", "method", "results", "conclusion")}
    return [Paragraph(writer.sentences(scope)), Paragraph(writer.inline("background.outline", **sections))]


def _conclusion(outcomes: list[Outcome], asker: Asker, writer: Writer) -> list[Block]:
    judged = [outcome for outcome in outcomes if not outcome.is_mask]
    blocks = KINDS[outcomes[0].analysis.kind].conclusion(judged, writer) if judged else []
    if asking := {outcome: text for outcome in outcomes if (text := answers_in_brief(outcome, asker, writer))}:
        blocks.append(conclusions(list(asking), writer, lambda outcome: [asking[outcome]], titled=len(outcomes) > 1))
    return [*blocks, *omissions(outcomes, writer)]


def _results(outcome: Outcome, asker: Asker, writer: Writer) -> list[Block]:
    return [
        *results_table(outcome, writer),
        *(Paragraph(warning, "warning") for warning in warnings_of(outcome, writer)),
        *findings(outcome, writer),
        *answers(outcome, asker, writer),
        *worked_example(outcome, writer),
    ]


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    if outcome.is_mask:
        return []
    return [*KINDS[outcome.analysis.kind].findings(outcome, writer), *sweep_figure(outcome, writer)]
