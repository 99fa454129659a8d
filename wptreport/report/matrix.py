"""The case matrices: equipment against placement."""

from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph, Table
from wptreport.document.inline import Inlines, LineBreak, Ref, Styled, joined
from wptreport.document.tables import Column, tabulate
from wptreport.results.computed import Computed
from wptreport.study.matrix import WITH_A_CASE, WITHOUT_A_CASE, Decision, Matrix


def case_matrices(computed: Computed, writer: Writer) -> list[Block]:
    tables = [_table(name, matrix, computed, writer) for name, matrix in computed.study.matrices.items()]
    return [
        Paragraph(writer.inline("matrix.intro", tables=writer.listed([Ref(table.id)] for table in tables))),
        *tables,
    ]


def _table(name: str, matrix: Matrix, computed: Computed, writer: Writer) -> Table:
    text = writer.own
    rows = list(matrix.rows.values())
    columns = [
        Column(writer.inline("column.group"), [[text(row.group)] for row in rows], merged=True),
        Column(writer.inline("column.equipment"), [[text(row.title)] for row in rows]),
    ]
    for key, column in matrix.columns.items():
        cells = [_cell(row.cells.by_column[key], computed, writer) for row in rows]
        columns.append(Column([text(column.title)], cells, "center", text(column.group), merged=True))
    used = {decision.status for row in rows for decision in row.cells.by_column.values()}
    legend = [writer.inline(f"matrix.meaning.{status}") for status in (*WITH_A_CASE, *WITHOUT_A_CASE) if status in used]
    groups = [row.group or id(row) for row in rows]
    return tabulate(
        f"table:matrix.{name}", [text(matrix.title)], columns, groups=groups, notes=[writer.sentences(legend)]
    )


def _cell(decision: Decision, computed: Computed, writer: Writer) -> Inlines:
    status = writer.inline(f"matrix.{decision.status}")
    if decision.case is None:
        return status
    analysis, _, name = decision.case.partition(".")
    case = computed.outcomes[analysis].case(name)
    title = writer.case_name(case, with_group=False) or writer.title(case.analysis)
    return joined([[Styled("strong", status)] if decision.status == "calculated" else status, [title]], LineBreak())
