"""The table of an analysis's cases."""

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.text import Text
from wptreport.document.blocks import Block, Paragraph, Table
from wptreport.document.inline import Inline, Inlines, Ref, plain
from wptreport.document.tables import Column, split, tabulate

# Where the varying inputs and the results together are more than these, the inputs get tables of their own.
_BESIDE_RESULTS = 6
_IN_OWN_TABLE = 6


def varying_keys(outcome: Outcome, writer: Writer) -> list[str]:
    cases = [outcome.case(batch.names[0]) for batch in outcome.analysis.batches]
    return [
        key
        for key in input_keys(outcome, writer)
        if key in outcome.analysis.swept or len({plain([writer.value(case, key)]) for case in cases}) > 1
    ]


def input_keys(outcome: Outcome, writer: Writer) -> list[str]:
    """The keys of all cases, in the order of the kind's model."""
    having = {key: batch for batch in outcome.analysis.batches for key in batch.leaves}
    keys = [key for key, batch in having.items() if writer.is_listed(outcome.case(batch.names[0]), key)]
    if any(batch.group or batch.title for batch in outcome.analysis.batches):
        # The cases' own names say which entry each uses.
        keys = [key for key in keys if not _is_varying_name(outcome, key)]
    parts = list(type(outcome.analysis.batches[0].model).model_fields)
    return sorted(keys, key=lambda key: parts.index(key.partition(".")[0]))


def _is_varying_name(outcome: Outcome, key: str) -> bool:
    names = [batch.leaves.get(key) for batch in outcome.analysis.batches]
    return any(isinstance(name, Text) for name in names) and len(set(names)) > 1


def headlines(outcome: Outcome) -> list[str]:
    return [
        key
        for key, spec in outcome.sheets[0].outputs.items()
        if any(key in sheet.results and (spec.headline or key in sheet.featured) for sheet in outcome.sheets)
    ]


def tables_of_inputs(outcome: Outcome, writer: Writer) -> dict[str, list[str]]:
    """The id of each table that shows varying inputs, and their keys."""
    keys, name = varying_keys(outcome, writer), outcome.analysis.name
    compared = _compared(outcome).values()
    others = [key for key in keys if key not in compared]
    if not others or len(others) + len(headlines(outcome)) <= _BESIDE_RESULTS:
        return {f"table:{name}.cases": keys}
    tables = {
        f"table:{name}.inputs{at + 1 if at else ''}": part for at, part in enumerate(split(others, _IN_OWN_TABLE))
    }
    return tables | {f"table:{name}.cases": [key for key in keys if key in compared]}


def _compared(outcome: Outcome) -> dict[str, str]:
    """By result, the input that it is judged against, which stands beside it in the table."""
    outputs = outcome.sheets[0].outputs
    return {output: outputs[output].against for output in headlines(outcome) if outputs[output].against}


def input_tables(outcome: Outcome, writer: Writer) -> list[Table]:
    caption = writer.inline("conditions.by_case_caption", title=writer.title(outcome.analysis))
    return [
        _table(id, caption, outcome, keys, [], writer)
        for id, keys in tables_of_inputs(outcome, writer).items()
        if not id.endswith(".cases")
    ]


def results_table(outcome: Outcome, writer: Writer) -> list[Block]:
    id, outputs = f"table:{outcome.analysis.name}.cases", headlines(outcome)
    inputs = tables_of_inputs(outcome, writer)[id]
    caption = writer.inline("cases.caption", title=writer.title(outcome.analysis))
    phrase = "intro" if not outcome.is_abridged else "sampled" if outcome.severity is None else "abridged"
    intro = writer.inline(f"cases.{phrase}", table=Ref(id), total=len(outcome.names), shown=len(outcome.shown))
    intro = writer.inline("cases.starting", table=Ref(id)) if outcome.is_mask else intro
    return [Paragraph(intro), _table(id, caption, outcome, inputs, outputs, writer)]


def _table(
    id: str, caption: list[Inline], outcome: Outcome, inputs: list[str], outputs: list[str], writer: Writer
) -> Table:
    cases = outcome.shown
    marked = [row for row, case in enumerate(cases) if outputs and outcome.is_worst_of_group(case)]
    has_groups = any(case.batch.group for case in cases)
    compared = _compared(outcome) if outputs else {}
    inputs = [key for key in inputs if key not in compared.values()]
    over = (writer.plain("column.conditions"), writer.plain("column.results")) if inputs and outputs else ("", "")
    columns = [
        Column(writer.inline("column.group"), [[writer.group(case)] for case in cases], merged=True),
        Column(writer.inline("column.case"), [[writer.case_title(case)] for case in cases]),
        *(writer.column(cases, key, over[0]) for key in inputs),
    ]
    for output in outputs:
        columns.append(writer.column(cases, output, over[1]))
        if output in compared:
            columns.append(writer.column(cases, compared[output], over[1]))
    notes: list[Inlines] = []
    if marked:
        columns.append(writer.mark_column(marked, len(cases)))
        notes.append(writer.inline("cases.worst_of_group" if has_groups else "cases.worst"))
    notes += writer.assumed_note(cases, [*inputs, *compared.values()])
    groups = [case.batch.group for case in cases] if has_groups else ()
    return tabulate(id, caption, columns, groups=groups, marked=marked, notes=notes)
