"""Building a table from its columns."""

import itertools
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from wptreport.document.blocks import Alignment, Cell, Row, Table
from wptreport.document.inline import Inlines

T = TypeVar("T")

_ROWS_KEPT_TOGETHER = 12


@dataclass(frozen=True)
class Column:
    header: Inlines
    cells: Sequence[Inlines]
    alignment: Alignment = "left"
    over: str = ""  # neighbours with the same text here share a header above their own
    merged: bool = False  # equal neighbours within a group become one cell
    share: float = 0  # of the page's width, relative to the others'; by default a column fits its content


def tabulate(
    id: str,
    caption: Inlines,
    columns: Sequence[Column],
    *,
    groups: Sequence[object] = (),
    marked: Collection[int] = (),
    notes: Sequence[Inlines] = (),
) -> Table:
    """`groups` has a value for each row; a run of equal values is a group. Columns without content are left out."""
    columns = [column for column in columns if any(any(cell) for cell in column.cells)]
    body = []
    for _, run in itertools.groupby(range(len(columns[0].cells)), lambda row: groups[row] if groups else row):
        for rows in split(list(run), _ROWS_KEPT_TOGETHER):
            cells = zip(*(_cells(column, rows) for column in columns), strict=True)
            body.append([Row(line, row in marked) for row, line in zip(rows, cells, strict=True)])
    shares = [column.share for column in columns if column.share]
    return Table(id, caption, [column.alignment for column in columns], _head(columns), body, notes, shares)


def split(items: list[T], most: int) -> list[list[T]]:
    """As few parts as hold at most `most` each, of about one size."""
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[start : start + size] for start in range(0, len(items), size)]


def _cells(column: Column, rows: list[int]) -> list[Cell | None]:
    cells: list[Cell | None] = []
    for _, run in itertools.groupby(rows, lambda row: list(column.cells[row]) if column.merged else row):
        first, *covered = run
        cells += [Cell(column.cells[first], rows=1 + len(covered)), *(None for _ in covered)]
    return cells


def _head(columns: Sequence[Column]) -> list[Row]:
    if not any(column.over for column in columns):
        return [Row([Cell(column.header) for column in columns])]
    upper: list[Cell | None] = []
    for over, run in itertools.groupby(columns, lambda column: column.over):
        under = list(run)
        if over:
            upper += [Cell([over], columns=len(under)), *(None for _ in under[1:])]
        else:
            upper += [Cell(column.header, rows=2) for column in under]
    return [Row(upper), Row([Cell(column.header) if column.over else None for column in columns])]


def cut(rows: Sequence[Row], count: int) -> tuple[list[Row], list[Row]]:
    """The first rows and the rest. A merged cell that reaches across the cut stands on both sides."""
    before, after = [list(row.cells) for row in rows[:count]], [list(row.cells) for row in rows[count:]]
    for y, cells in enumerate(before):
        for x, cell in enumerate(cells):
            if cell and y + cell.rows > count:
                cells[x], after[0][x] = replace(cell, rows=count - y), replace(cell, rows=y + cell.rows - count)
    made = [replace(row, cells=cells) for row, cells in zip(rows, before + after, strict=True)]
    return made[:count], made[count:]
