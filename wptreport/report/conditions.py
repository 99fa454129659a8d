"""An analysis's inputs, each with where it came from."""

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph, Table
from wptreport.document.inline import Inline, Inlines, LineBreak, Ref, joined, plain
from wptreport.document.tables import Column, tabulate
from wptreport.report.cases import input_keys, input_tables, tables_of_inputs
from wptreport.report.spectra import SpectrumTables
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Given, Input

_VALUES_NAMED = 4


def conditions(outcome: Outcome, evaluator: Evaluator, shared: SpectrumTables, writer: Writer) -> list[Block]:
    analysis, keys = outcome.analysis, input_keys(outcome, writer)
    cases = [outcome.case(batch.names[0]) for batch in analysis.batches]
    having = {key: [case for case in cases if key in case.batch.leaves] for key in keys}
    tables = {key: id for id, varying in tables_of_inputs(outcome, writer).items() for key in varying}
    uses = {key: use for key in keys if (use := shared.of(cases, key, writer))}
    spectra = {key: table for key, (table, _) in uses.items()}
    parts = [_part(analysis.kind, key, writer) for key in keys]
    columns = [
        Column(writer.inline("column.part"), [[part] for part in parts], "center", merged=True),
        Column(writer.inline("column.item"), [[writer.label(having[key][0], key)] for key in keys]),
        Column(writer.inline("column.symbol"), [_symbols(having[key], key, writer) for key in keys], "center"),
        Column(
            writer.inline("column.value"),
            [_value(outcome, key, tables.get(key), spectra.get(key), writer) for key in keys],
            "center",
        ),
        Column(writer.inline("column.source"), [remarks(having[key], key, evaluator, writer) for key in keys]),
    ]
    id, by_case = f"table:{analysis.name}.conditions", input_tables(outcome, writer)
    intro = [writer.inline("conditions.intro", table=Ref(id))]
    if by_case:
        intro.append(writer.inline("conditions.by_case_intro", tables=writer.listed([Ref(t.id)] for t in by_case)))
    return [
        Paragraph(writer.sentences(intro)),
        tabulate(id, writer.inline("conditions.caption", title=writer.title(analysis)), columns, groups=parts),
        *by_case,
        *(table for table, is_new in uses.values() if is_new),
        *KINDS[analysis.kind].setting(outcome, writer),
    ]


def _part(kind: str, key: str, writer: Writer) -> str:
    head, dot, _ = key.partition(".")
    return writer.plain(f"{kind}.input.{head}" if dot else f"{kind}.general")


def _symbols(cases: list[Case], key: str, writer: Writer) -> Inlines:
    return joined(dict.fromkeys(tuple(writer.symbol(case, key)) for case in cases), ", ")


def _value(outcome: Outcome, key: str, table: str | None, spectrum: Table | None, writer: Writer) -> Inlines:
    if spectrum:
        return writer.inline("conditions.by_frequency", table=Ref(spectrum.id))
    if key in outcome.axes:
        values = outcome.column(key)
        least, greatest = (
            writer.value(outcome.case(outcome.names[at]), key) for at in (values.argmin(), values.argmax())
        )
        return writer.inline("conditions.range", least=least, greatest=greatest)
    if table:
        return writer.inline("conditions.varies", table=Ref(table))
    return [writer.value(outcome.worst, key)]


def remarks(cases: list[Case], key: str, evaluator: Evaluator, writer: Writer, *, by_id: bool = False) -> Inlines:
    """One remark if it holds for every case; else each after the values that it is about.

    `by_id` names what an input is taken from by its id, for a document that lacks the report's sections.
    """
    values: dict[tuple[Inline, ...], dict[str, None]] = {}
    for case in cases:
        if isinstance(given := case.batch.leaves.get(key), Given):
            values.setdefault(tuple(writer.remark(given, _origin(given, evaluator, writer, by_id))), {})[
                plain([writer.value(case, key)])
            ] = None
    if len(values) == 1:
        return next(iter(values))
    lines = []
    for remark, about in values.items():
        named = [*list(about)[:_VALUES_NAMED], *(["…"] if len(about) > _VALUES_NAMED else [])]
        if remark:
            lines.append(writer.inline("conditions.some_cases", values=writer.commas(named), remark=remark))
    return joined(lines, LineBreak())


def _origin(given: Given, evaluator: Evaluator, writer: Writer, by_id: bool) -> Inlines:
    if (address := evaluator.source(given)) is None:
        return []
    if by_id:
        origin = writer.inline("explain.from", id=str(address))
    elif (
        address.case is not None
        and address.key not in evaluator.study.analyses[address.analysis].cases[address.case][0].inputs
    ):
        origin = writer.inline("conditions.from_result", section=Ref(f"section:results.{address.analysis}"))
    else:
        origin = writer.inline("conditions.from_input", section=Ref(f"section:conditions.{address.analysis}"))
    if not isinstance(given, Input) or given.decimals is None:
        return origin
    phrase = "conditions.from_rounded" if given.decimals else "conditions.from_whole"
    return writer.inline(
        phrase, origin=origin, decimals=given.decimals, step=f"{10.0**-given.decimals:.{given.decimals}f}"
    )
