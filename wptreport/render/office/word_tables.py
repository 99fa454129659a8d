"""A table in WordprocessingML."""

from collections.abc import Sequence

from markupsafe import Markup

from wptreport.document.blocks import Row, Table
from wptreport.render.columns import Layout
from wptreport.render.office.markup import twips, w
from wptreport.render.office.word_text import WordText

SIZE = 8.5  # of the type, in points

_HEADER, _MARKED = "E3E7EC", "FFF3A6"


def word_table(table: Table, layout: Layout, writer: WordText) -> Markup:
    size = SIZE * layout.scale
    widths, rows = [twips(width * size) for width in layout.widths], list[Markup]()
    is_short = table.is_short
    for group in (table.head, *table.groups):
        for at in range(len(group)):
            is_last = at == len(group) - 1 and group is (table.groups or [table.head])[-1] and not table.notes
            keeps = (is_short or group is table.head or at < len(group) - 1) and not is_last
            cells = _cells(table, group, at, widths, layout, writer, keeps)
            rows.append(w("tr", w("trPr", w("cantSplit"), w("tblHeader") * (group is table.head)), *cells))
    rules = (
        w(side, val="single", sz=4, color="444444") for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    padding = w("tblCellMar", *(w(side, w=twips(0.4 * size), type="dxa") for side in ("left", "right")))
    look = w("tblW", w=sum(widths), type="dxa"), w("jc", val="center"), w("tblBorders", *rules)
    grid = w("tblGrid", *(w("gridCol", w=width) for width in widths))
    return w("tbl", w("tblPr", *look, w("tblLayout", type="fixed"), padding), grid, *rows)


def _cells(
    table: Table, group: Sequence[Row], at: int, widths: list[int], layout: Layout, writer: WordText, keeps: bool
) -> list[Markup]:
    """Word wants a cell in every row that a merged one reaches."""
    row, cells, size, is_header = group[at], [], SIZE * layout.scale, group is table.head
    for column, alignment in enumerate(table.alignments):
        owners = [(y, c) for y in range(at + 1) if (c := group[y].cells[column]) and y + c.rows > at]
        if not owners:
            continue
        top, cell = owners[-1]
        fill = _HEADER if is_header else _MARKED if row.marked and cell.rows == 1 else ""
        look = w(
            "tcPr",
            w("tcW", w=sum(widths[column : column + cell.columns]), type="dxa"),
            w("gridSpan", val=cell.columns) if cell.columns > 1 else None,
            w("vMerge", val="restart" if top == at else "continue") if cell.rows > 1 else None,
            w("shd", val="clear", color="auto", fill=fill) if fill else None,
            w("vAlign", val="center"),
        )
        left, right = (twips(side * size * 0.9) for side in layout.paddings.get((row, column), (0, 0)))
        shape = [w("keepNext") * keeps, w("ind", left=left, right=right) * bool(left or right)]
        shape.append(w("jc", val="center" if is_header or alignment == "decimal" else alignment))
        content = writer.inlines(cell.content if top == at else [], size * (layout.scale < 1))
        cells.append(w("tc", look, writer.paragraph("Table Text", content, shape=Markup().join(shape))))
    return cells
