"""Chooses a table's column widths, so that it wraps as few lines as it can and none in the middle of a word.

Left to itself, a browser narrows every column alike, and breaks Japanese between any two characters.
"""

import itertools
import re
from dataclasses import dataclass, replace

from wptreport.document.blocks import Cell, Row, Table
from wptreport.document.inline import Inlines, plain
from wptreport.render.fonts import GOTHIC
from wptreport.render.line_breaks import measured, wrapped

Place = tuple[Row, int]

# In ems, as in report.css: a line of a cell, and what its padding and rule add to its width and to its height.
CELL_LINE, _PADDING, _ROW_PADDING = 1.38, 1.35, 0.68
_SMALLEST_UPRIGHT = 0.9  # a table whose type would have to shrink more is turned

_AT_THE_POINT = re.compile(r"([+\-−]?[\d,]+)(.*)")


@dataclass(frozen=True)
class Layout:
    widths: list[float]  # in ems, with the padding
    scale: float  # of the type; under 1 where the table is too wide even when wrapped
    wraps: set[Place]  # the cells that take more lines than they were given
    paddings: dict[Place, tuple[float, float]]  # left and right, to line up the decimal points of centred numbers
    heights: list[float]  # of the rows, in ems
    flows: bool = False  # it fills the width, and its cells wrap as running text does
    is_landscape: bool = False


def fit_to_page(table: Table, room: float, landscape_room: float) -> Layout:
    layout = lay_out(table, room)
    is_too_wide = layout.scale < _SMALLEST_UPRIGHT and landscape_room > room
    return replace(lay_out(table, landscape_room), is_landscape=True) if is_too_wide else layout


def lay_out(table: Table, room: float) -> Layout:
    paddings = _decimal_paddings(table)
    rows = [*table.head, *table.rows]
    if table.shares:
        shares = [room * share / sum(table.shares) for share in table.shares]
        return Layout(shares, 1, set(), paddings, _heights(rows, shares), flows=True)
    cells = [
        _Measured(cell, row, column, _lines(cell.content, paddings.get((line, column))))
        for row, line in enumerate(rows)
        for column, cell in enumerate(line.cells)
        if cell and cell.columns == 1
    ]
    columns = [[cell for cell in cells if cell.column == index] for index in range(len(table.alignments))]

    def used(index: int, most: float) -> float:
        return max([1, *(max(cell.wrapped(most)) for cell in columns[index])])

    def cost(widths: list[float]) -> float:
        heights = [1.0] * len(rows)
        for cell in cells:
            for row in range(cell.row, cell.row + cell.cell.rows):
                heights[row] = max(heights[row], len(cell.wrapped(widths[cell.column])) / cell.cell.rows)
        # A tall header costs less than tall rows, and any wrapped cell costs a little.
        extra_lines = sum(len(cell.wrapped(widths[cell.column])) for cell in cells)
        return 0.3 * sum(heights[: len(table.head)]) + sum(heights[len(table.head) :]) + 0.05 * extra_lines

    widths = [used(index, room) for index in range(len(columns))]
    while (excess := sum(widths) + _PADDING * len(widths) - room) > 0:
        options = []
        for index, share in itertools.product(range(len(widths)), (0.999, 0.75, 0.5)):
            narrower = [*widths[:index], used(index, widths[index] * share), *widths[index + 1 :]]
            if (saved := widths[index] - narrower[index]) > 0:
                options.append(((cost(narrower) - cost(widths)) / min(saved, excess), saved, narrower))
        if not options:
            break
        widths = min(options)[2]
    for index in range(len(widths) if excess < 0 else 0):
        # The last step may have freed more than was needed.
        wider = used(index, widths[index] - excess)
        excess, widths[index] = excess + wider - widths[index], wider
    wraps = {(rows[c.row], c.column) for c in cells if len(c.wrapped(widths[c.column])) > len(c.lines)}
    widths = [width + _PADDING for width in widths]
    return Layout(widths, round(room / (room + max(excess, 0)), 3), wraps, paddings, _heights(rows, widths))


def _heights(rows: list[Row], widths: list[float]) -> list[float]:
    heights = [CELL_LINE + _ROW_PADDING] * len(rows)
    cells = [(cell, y, x) for y, row in enumerate(rows) for x, cell in enumerate(row.cells) if cell]
    for cell, y, x in sorted(cells, key=lambda place: place[0].rows):
        lines = wrapped(measured(cell.content), sum(widths[x : x + cell.columns]) - _PADDING + 1e-6)
        lacking = len(lines) * CELL_LINE + _ROW_PADDING - sum(heights[y : y + cell.rows])
        heights[y + cell.rows - 1] += max(lacking, 0)
    return heights


def _decimal_paddings(table: Table) -> dict[Place, tuple[float, float]]:
    paddings = {}
    rows = table.rows
    for index, alignment in enumerate(table.alignments):
        texts = {row: plain(cell.content) for row in rows if alignment == "decimal" and (cell := row.cells[index])}
        splits = {row: match.groups() for row, text in texts.items() if (match := _AT_THE_POINT.fullmatch(text))}
        sides = {row: [GOTHIC.width(side) for side in split] for row, split in splits.items()}
        widest = [max(side) for side in zip(*sides.values(), strict=True)]
        for row, (left, right) in sides.items():
            paddings[row, index] = (round(widest[0] - left, 3), round(widest[1] - right, 3))
    return paddings


@dataclass(frozen=True)
class _Measured:
    cell: Cell
    row: int
    column: int
    lines: list[list[float]]  # the widths of each given line's phrases

    def wrapped(self, most: float) -> list[float]:
        return wrapped(self.lines, most)


def _lines(content: Inlines, padding: tuple[float, float] | None) -> list[list[float]]:
    return [[GOTHIC.width(plain(content)) + sum(padding)]] if padding else measured(content)
