"""An author's table: its merged cells, its header and its alignments."""

import re
from collections.abc import Sequence
from typing import cast

from wptreport.basics.errors import InvalidError
from wptreport.document.blocks import Alignment, Cell, Row, Table
from wptreport.document.inline import Inlines, Value

UP, LEFT = "^", "<"  # a cell that holds only this joins its neighbour

_NUMBER = re.compile(r"[+\-−]?[\d,]*\.?\d+")


def written_table(id: str, caption: Inlines, grid: Sequence[Sequence[Inlines]], styles: Sequence[str]) -> Table:
    """A joining cell is the plain string `UP` or `LEFT`. Rows that merged cells tie to the first are the header."""
    rows = _rows(grid)
    groups, end = list[list[Row]](), 0
    for at, row in enumerate(rows):
        groups += [[]] * (at >= end)
        groups[-1].append(row)
        end = max([end, *(at + cell.rows for cell in row.cells if cell)])
    head, *body = groups
    columns = [[cell.content for row in rows[len(head) :] if (cell := row.cells[at])] for at in range(len(styles))]
    return Table(id, caption, list(map(_alignment, styles, columns)), head, body)


def _rows(grid: Sequence[Sequence[Inlines]]) -> list[Row]:
    owners: dict[tuple[int, int], tuple[int, int]] = {}
    areas: dict[tuple[int, int], list[tuple[int, int]]] = {}
    for y, line in enumerate(grid):
        for x, content in enumerate(line):
            neighbour = (y - 1, x) if content == UP else (y, x - 1) if content == LEFT else None
            if neighbour and neighbour not in owners:
                raise InvalidError(f'the "{content}" in row {y + 1}, column {x + 1} of this table has no cell to join')
            owners[y, x] = owners[neighbour] if neighbour else (y, x)
            areas.setdefault(owners[y, x], []).append((y, x))
    cells = {}
    for (y, x), area in areas.items():
        cells[y, x] = cell = Cell(grid[y][x], len({y for y, _ in area}), len({x for _, x in area}))
        if cell.rows * cell.columns != len(area):
            raise InvalidError(f"the merged cell at row {y + 1}, column {x + 1} of this table is not a rectangle")
    return [Row([cells.get((y, x)) for x in range(len(line))]) for y, line in enumerate(grid)]


def _alignment(style: str, cells: list[Inlines]) -> Alignment:
    if style:
        return cast(Alignment, style.removeprefix("text-align:"))
    nodes = [node.text.split()[0] if isinstance(node, Value) else node for cell in cells for node in cell]
    return "decimal" if all(isinstance(node, str) and _NUMBER.fullmatch(node) for node in nodes) else "left"
