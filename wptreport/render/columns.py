"""Chooses a table's column widths, so that it wraps as few lines as it can and none in the middle of a word.

Left to itself, a browser narrows every column alike, and breaks Japanese between any two characters.
"""

import itertools
import re
from dataclasses import dataclass

from wptreport.document.blocks import Cell, Row, Table
from wptreport.document.inline import Cite, Footnote, Inline, Inlines, LineBreak, Ref, Styled, Value, plain
from wptreport.render.fonts import GOTHIC

Place = tuple[Row, int]

_PADDING = 1.35  # ems that a cell's padding and rule add, as in report.css

_KANJI, _KATAKANA, _HIRAGANA = "\u3400-\u9fff々", "\u30a1-\u30faー", "\u3041-\u309f"
_LATIN = r"[^\s\u3000-\u9fff\uff00-\uffef]"
UNIT = r"(?:dB)?[pnµμmckMG]?(?:Hz|[mWVAΩ]|dB)(?:/[a-z]+)?(?![A-Za-z])"
# A run of one script, with the brackets before it and the particles and punctuation after it.
_PHRASE = re.compile(
    rf"(?:（[^（）]{{1,6}}）|[（「(]*(?:(?:\d[\d,.]*[～–])?\d[\d,.]* {UNIT}(?: 帯)?"
    rf"|[{_KANJI}]{{1,7}}|[{_KATAKANA}]{{1,10}}|{_LATIN}{{1,24}}|.))"
    rf"[側間時用帯式値]?[{_HIRAGANA}]{{0,6}}[）」、。・：～),.;:]* *",
    re.DOTALL,
)
_AT_THE_POINT = re.compile(r"([+\-−]?[\d,]+)(.*)")
_REFERENCE = 3.7  # ems for "Table 12", whose text is not known here


def phrases(text: str) -> list[str]:
    """The pieces between which a line may end."""
    return _PHRASE.findall(text)


@dataclass(frozen=True)
class Layout:
    widths: list[float]  # in ems, with the padding
    scale: float  # of the type; under 1 where the table is too wide even when wrapped
    wraps: set[Place]  # the cells that take more lines than they were given
    paddings: dict[Place, tuple[float, float]]  # left and right, to line up the decimal points of centred numbers
    flows: bool = False  # `widths` are percentages, and the cells wrap as running text does


def lay_out(table: Table, room: float) -> Layout:
    paddings = _decimal_paddings(table)
    if table.shares:
        return Layout([100 * share / sum(table.shares) for share in table.shares], 1, set(), paddings, flows=True)
    rows = [*table.head, *(row for group in table.groups for row in group)]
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
    return Layout([width + _PADDING for width in widths], round(room / (room + max(excess, 0)), 3), wraps, paddings)


def _decimal_paddings(table: Table) -> dict[Place, tuple[float, float]]:
    paddings = {}
    rows = [row for group in table.groups for row in group]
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
        widths: list[float] = []
        for line in self.lines:
            widths.append(0)
            for phrase in line:
                if widths[-1] and widths[-1] + phrase > most + 1e-9:
                    widths.append(0)
                widths[-1] += phrase
        return widths


def _lines(content: Inlines, padding: tuple[float, float] | None) -> list[list[float]]:
    if padding:
        return [[GOTHIC.width(plain(content)) + sum(padding)]]
    lines: list[list[float]] = [[]]
    for node in content:
        if isinstance(node, LineBreak):
            lines.append([])
        else:
            lines[-1] += _widths(node)
    return lines


def _widths(node: Inline) -> list[float]:
    match node:
        case str():
            return [GOTHIC.width(phrase) for phrase in phrases(node)]
        case Styled():
            return [width * 1.08 for inner in node.content for width in _widths(inner)]
        case Value():
            return [GOTHIC.width(node.text)]
        case Cite() | Footnote():
            return [GOTHIC.width("[10]")]
        case Ref():
            return [_REFERENCE * (1.5 if node.target.startswith(("section", "equation")) else 1)]
    return [GOTHIC.width(plain([node])) * 0.9]
