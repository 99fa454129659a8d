"""The report's outline."""

from collections.abc import Iterable

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.basics.errors import Problem, StudyError
from wptreport.basics.text import Language, Text
from wptreport.document.blocks import Block, Document, Paragraph, Section
from wptreport.document.inline import Ref
from wptreport.document.numbering import Numbering
from wptreport.report.bibliography import references
from wptreport.report.cases import results_table
from wptreport.report.conditions import conditions
from wptreport.report.matrix import case_matrices
from wptreport.report.method import method, worked_example
from wptreport.report.prose import weave_prose
from wptreport.report.published import comparison
from wptreport.report.spectra import SpectrumTables
from wptreport.report.sweep import sweep_figure
from wptreport.results.computed import Computed
from wptreport.results.warnings import warnings_of


def reports(computed: Computed, languages: Iterable[Language]) -> list[Document]:
    problems: list[Problem] = []
    documents = [_report(computed, Writer(language, computed.study.precision), problems) for language in languages]
    for document in documents:
        try:
            Numbering(document)
        except StudyError as error:
            problems += error.problems
    if problems:
        raise StudyError(problems)
    return documents


def _report(computed: Computed, writer: Writer, problems: list[Problem]) -> Document:
    study, outcomes = computed.study, list(computed.outcomes.values())
    by_kind: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        by_kind.setdefault(outcome.analysis.kind, []).append(outcome)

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

    results: list[Block] = [about("results", outcome, _results(outcome, writer)) for outcome in outcomes]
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
        section("conclusion", by_kinds("conclusion", {k: _conclusion(own, writer) for k, own in by_kind.items()})),
    ]
    if not any(KINDS[kind].judges_coexistence for kind in by_kind):
        generated[-1].title = writer.inline("section.summary")
    sections = weave_prose(generated, computed, writer, problems)
    if bibliography := references(sections, study, writer):
        sections.append(section("references", [bibliography]))

    def text(value: Text | None) -> str:
        return value[writer.language] if value else ""

    head = study.imprint
    return Document(
        writer.language,
        text(study.title),
        sections,
        text(head.number),
        text(head.committee),
        text(head.author),
        head.date,
    )


def _purpose(by_kind: dict[str, list[Outcome]], writer: Writer) -> list[Block]:
    outcomes = [outcome for own in by_kind.values() for outcome in own]
    titles = writer.listed(writer.inline("quoted", text=writer.title(outcome.analysis)) for outcome in outcomes)
    scope = [
        *(writer.inline(f"{kind}.{KINDS[kind].scope(own)}") for kind, own in by_kind.items()),
        writer.inline("background.subjects", titles=titles),
    ]
    sections = {name: Ref(f"section:{name}") for name in ("conditions", "method", "results", "conclusion")}
    return [Paragraph(writer.sentences(scope)), Paragraph(writer.inline("background.outline", **sections))]


def _conclusion(outcomes: list[Outcome], writer: Writer) -> list[Block]:
    omissions = (
        Paragraph(writer.inline("about", title=writer.title(outcome.analysis), text=warning), "warning")
        for outcome in outcomes
        for warning in warnings_of(outcome, writer, omissions_only=True)
    )
    return [*KINDS[outcomes[0].analysis.kind].conclusion(outcomes, writer), *omissions]


def _results(outcome: Outcome, writer: Writer) -> list[Block]:
    return [
        *results_table(outcome, writer),
        *(Paragraph(warning, "warning") for warning in warnings_of(outcome, writer)),
        *findings(outcome, writer),
        *worked_example(outcome, writer),
    ]


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    return [*KINDS[outcome.analysis.kind].findings(outcome, writer), *sweep_figure(outcome, writer)]
