"""The workbook as an Excel file: a sheet for each section."""

import re
from collections.abc import Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from wptreport.basics.errors import UsageError, cells
from wptreport.document.blocks import Bibliography, Block, Document, Paragraph, Table
from wptreport.document.inline import Inlines, Value, plain
from wptreport.document.numbering import Numbering
from wptreport.render.office.package import saved
from wptreport.render.office.runs import runs

_MOST_ROWS, _LONGEST_NAME, _WIDEST, _ROWS_MEASURED = 1_048_000, 31, 70, 200
_HEADER = {
    "font": Font(name="游ゴシック", size=11, bold=True),
    "fill": PatternFill("solid", fgColor="E3E7EC"),
    "alignment": Alignment("center", "center", wrap_text=True),
}


def render(document: Document) -> bytes:
    book, numbering = Workbook(write_only=True), Numbering(document)
    book._fonts = type(book._fonts)([Font(name="游ゴシック", size=11)])
    book.properties.title, book.properties.creator = document.full_title, document.author
    if any(isinstance(b, Table) and len(b.rows) > _MOST_ROWS for s in document.sections for b in s.blocks):
        raise UsageError(f"a sheet holds at most {_MOST_ROWS:,} rows; sweep fewer cases, or use compute --json")
    for section in document.sections:
        sheet = book.create_sheet(_name(plain(section.title), book.sheetnames))
        if isinstance(table := section.blocks[0], Table):
            _shape(sheet, table, numbering)
        for block in section.blocks:
            for row in _rows(sheet, block, numbering):
                sheet.append(row)
    return saved(book.save, document)


def _name(title: str, taken: list[str]) -> str:
    title = re.sub(r"[\\/*?:\[\]']", "_", title)
    # The end of a long name tells more than its middle.
    title = title if len(title) <= _LONGEST_NAME else f"{title[:14]}…{title[-16:]}"
    names = (title[: _LONGEST_NAME - len(end)] + end for end in ("", *(f" ({n})" for n in range(2, len(taken) + 3))))
    return next(name for name in names if name.casefold() not in map(str.casefold, taken))


def _text(content: Inlines, numbering: Numbering) -> str:
    return "".join(run.text for run in runs(content, numbering)).replace("\u00a0", " ")


def _shape(sheet: Any, table: Table, numbering: Numbering) -> None:
    rows = [*table.head, *(row for group in table.groups[:_ROWS_MEASURED] for row in group)]
    for at in range(len(table.alignments)):
        texts = (_text(cell.content, numbering) for row in rows if (cell := row.cells[at]))
        widest = max(cells(line) for text in texts for line in text.split("\n"))
        sheet.column_dimensions[get_column_letter(at + 1)].width = min(max(widest * 1.1 + 4, 12), _WIDEST)
    sheet.freeze_panes, sheet.row_dimensions[1].height = "A2", 38
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(table.alignments))}{1 + len(table.rows)}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _rows(sheet: Any, block: Block, numbering: Numbering) -> Iterator[list[Any]]:
    def cell(content: Inlines, **look: object) -> Any:
        number = next((node for node in content if isinstance(node, Value) and node.number is not None), None)
        if not (number or (text := _text(content, numbering))):
            return None
        own = WriteOnlyCell(sheet, number.number if number else text)
        if number is None:
            own.data_type = "s"  # so that text which starts with = stays text
            own.quotePrefix = text[0] in "=+-@"
        elif number.decimals is not None and 0 <= number.decimals < 7:
            own.number_format = f"{0:.{number.decimals}f}"
        for name, value in look.items():
            setattr(own, name, value)
        return own

    match block:
        case Table():
            yield from ([own and cell(own.content, **_HEADER) for own in row.cells] for row in block.head)
            yield from ([own and cell(own.content) for own in row.cells] for group in block.groups for row in group)
            yield []
        case Paragraph():
            yield [cell(block.content)]
        case Bibliography():
            yield from ([cell([f"[{at}]"]), cell(entry)] for at, entry in enumerate(block.entries.values(), 1))
