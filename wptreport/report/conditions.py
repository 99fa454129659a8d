"""An analysis's inputs, each with where it came from."""

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph
from wptreport.document.inline import Cite, Inline, Inlines, LineBreak, Ref, joined, plain
from wptreport.document.tables import Column, tabulate
from wptreport.report.cases import input_keys, input_tables, tables_of_inputs
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Input

_VALUES_NAMED = 4


def conditions(outcome: Outcome, evaluator: Evaluator, writer: Writer) -> list[Block]:
    analysis, keys = outcome.analysis, input_keys(outcome)
    cases = [outcome.case(batch.names[0]) for batch in analysis.batches]
    having = {key: [case for case in cases if key in case.batch.leaves] for key in keys}
    tables = {key: id for id, varying in tables_of_inputs(outcome, writer).items() for key in varying}
    parts = [_part(analysis.kind, key, writer) for key in keys]
    columns = [
        Column(writer.inline("column.part"), [[part] for part in parts], "center", merged=True),
        Column(writer.inline("column.item"), [[writer.label(having[key][0], key)] for key in keys]),
        Column(writer.inline("column.symbol"), [_symbols(having[key], key, writer) for key in keys], "center"),
        Column(
            writer.inline("column.value"), [_value(outcome, key, tables.get(key), writer) for key in keys], "center"
        ),
        Column(writer.inline("column.source"), [_remarks(having[key], key, evaluator, writer) for key in keys]),
    ]
    id, by_case = f"table:{analysis.name}.conditions", input_tables(outcome, writer)
    intro = [writer.inline("conditions.intro", table=Ref(id))]
    if by_case:
        intro.append(writer.inline("conditions.by_case_intro", tables=writer.listed([Ref(t.id)] for t in by_case)))
    return [
        Paragraph(writer.sentences(intro)),
        tabulate(id, writer.inline("conditions.caption", title=writer.title(analysis)), columns, groups=parts),
        *by_case,
        *KINDS[analysis.kind].setting(outcome, writer),
    ]


def _part(kind: str, key: str, writer: Writer) -> str:
    head, dot, _ = key.partition(".")
    return writer.plain(f"{kind}.input.{head}" if dot else f"{kind}.general")


def _symbols(cases: list[Case], key: str, writer: Writer) -> Inlines:
    return joined(dict.fromkeys(tuple(writer.symbol(case, key)) for case in cases), ", ")


def _value(outcome: Outcome, key: str, table: str | None, writer: Writer) -> Inlines:
    if key in outcome.axes:
        values = outcome.column(key)
        least, greatest = (
            writer.value(outcome.case(outcome.names[at]), key) for at in (values.argmin(), values.argmax())
        )
        return writer.inline("conditions.range", least=least, greatest=greatest)
    if table:
        return writer.inline("conditions.varies", table=Ref(table))
    return [writer.value(outcome.worst, key)]


def _remarks(cases: list[Case], key: str, evaluator: Evaluator, writer: Writer) -> Inlines:
    """One remark if it holds for every case; else each after the values that it is about."""
    values: dict[tuple[Inline, ...], dict[str, None]] = {}
    for case in cases:
        if given := case.batch.inputs.get(key):
            values.setdefault(tuple(_remark(given, evaluator, writer)), {})[plain([writer.value(case, key)])] = None
    if len(values) == 1:
        return next(iter(values))
    lines = []
    for remark, about in values.items():
        named = [*list(about)[:_VALUES_NAMED], *(["…"] if len(about) > _VALUES_NAMED else [])]
        if remark:
            lines.append(writer.inline("conditions.some_cases", values=writer.commas(named), remark=remark))
    return joined(lines, LineBreak())


def _remark(given: Input, evaluator: Evaluator, writer: Writer) -> list[Inline]:
    parts: list[Inlines] = []
    if given.where is None:
        parts.append(writer.inline("conditions.default"))
    if given.assumed:
        parts.append(writer.inline("conditions.assumed"))
    if given.reference:
        parts.append(_origin(given, given.reference, evaluator, writer))
    if given.note:
        parts.append(given.note[writer.language])
    text = joined(parts, writer.plain("conditions.separator"))
    return joined([text, [Cite(given.cite)] if given.cite else []], " ")


def _origin(given: Input, reference: str, evaluator: Evaluator, writer: Writer) -> Inlines:
    address = evaluator.locate(reference)
    if address.key in KINDS[evaluator.study.analyses[address.analysis].kind].outputs:
        origin = writer.inline("conditions.from_result", section=Ref(f"section:results.{address.analysis}"))
    else:
        origin = writer.inline("conditions.from_input", section=Ref(f"section:conditions.{address.analysis}"))
    if given.decimals is None:
        return origin
    phrase = "conditions.from_rounded" if given.decimals else "conditions.from_whole"
    return writer.inline(
        phrase, origin=origin, decimals=given.decimals, step=f"{10.0**-given.decimals:.{given.decimals}f}"
    )
