"""The table of an analysis's cases."""

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph, Table
from wptreport.document.inline import Inline, Inlines, Ref, plain
from wptreport.document.tables import Column, split, tabulate

# More varying inputs than these would crowd the results, and get tables of their own.
_BESIDE_RESULTS = 3
_IN_OWN_TABLE = 6


def varying_keys(outcome: Outcome, writer: Writer) -> list[str]:
    cases = [outcome.case(batch.names[0]) for batch in outcome.analysis.batches]
    return [
        key
        for key in input_keys(outcome)
        if key in outcome.analysis.swept or len({plain([writer.value(case, key)]) for case in cases}) > 1
    ]


def input_keys(outcome: Outcome) -> list[str]:
    """The keys of all cases, in the order of the kind's model."""
    keys = list(dict.fromkeys(key for batch in outcome.analysis.batches for key in batch.leaves))
    parts = list(type(outcome.analysis.batches[0].model).model_fields)
    return sorted(keys, key=lambda key: parts.index(key.partition(".")[0]))


def headlines(outcome: Outcome) -> list[str]:
    outputs = outcome.sheets[0].outputs
    return [key for key, spec in outputs.items() if spec.headline and any(key in s.results for s in outcome.sheets)]


def tables_of_inputs(outcome: Outcome, writer: Writer) -> dict[str, list[str]]:
    """The id of each table that shows varying inputs, and their keys."""
    keys, name = varying_keys(outcome, writer), outcome.analysis.name
    compared = _compared(outcome).values()
    others = [key for key in keys if key not in compared]
    if len(others) <= _BESIDE_RESULTS:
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
        # The sign survives monochrome printing, where the shading may not.
        signs = [["▲"] if row in marked else [] for row in range(len(cases))]
        columns.append(Column(writer.inline("column.mark"), signs, "center"))
        notes.append(writer.inline("cases.worst_of_group" if has_groups else "cases.worst"))
    notes += writer.assumed_note(cases, [*inputs, *compared.values()])
    groups = [case.batch.group for case in cases] if has_groups else ()
    return tabulate(id, caption, columns, groups=groups, marked=marked, notes=notes)
