"""The sheets of an Excel file as rows of text, as a reader sees them."""

import datetime
import io
import itertools
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from wptreport.basics.archive import unpacked
from wptreport.basics.errors import InvalidError, Location, SourceFile, StudyError
from wptreport.study.tree import Scalar

MAX_UNPACKED = 50_000_000
MAX_CELLS = 1_000_000

_FAULT = "\0"  # starts the text of a cell that cannot be read, and its cause follows
_UNSTORED = f"{_FAULT}has a formula with no stored value; open the file in Excel, and save it"


def read_sheets(path: Path, data: bytes, enough: int) -> dict[str, list[list[Scalar]]]:
    """The visible ones, with up to `enough` rows that are not empty. A line in a message is the sheet's row."""
    import openpyxl

    try:
        files = unpacked(data, MAX_UNPACKED)
        _counted(
            sum(len(re.findall(rb"<(?:\w+:)?c[ >]", xml)) for name, xml in files.items() if "/worksheets/" in name)
        )
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (openpyxl.load_workbook(io.BytesIO(data), True, data_only=own) for own in (True, False))
            sheets = (sheet for sheet in values.worksheets if sheet.sheet_state == "visible")
            grids = {
                sheet.title: _grid(sheet, formulas[sheet.title], files[sheet._worksheet_path], enough)
                for sheet in sheets
            }
    except InvalidError as error:
        raise Location(SourceFile(path)).error(str(error)) from error
    except Exception as error:  # the library has no common base for its errors
        raise Location(SourceFile(path)).error(
            "is not an Excel workbook that can be read; save it again as .xlsx"
        ) from error
    return {title: list(_rows(path, grid)) for title, grid in grids.items()}


def require_readable(rows: list[list[Scalar]]) -> None:
    if faulty := [cell for row in rows for cell in row if cell.startswith(_FAULT)]:
        raise StudyError(cell.where.problem(cell[1:]) for cell in faulty[:20])


def _grid(values: Any, formulas: Any, xml: bytes, enough: int) -> dict[tuple[int, int], str]:
    from openpyxl.utils import range_boundaries

    grid, count = dict[tuple[int, int], str](), 0
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # which some programs write wrongly
    for y, (shown, written) in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
        count, before = _counted(count + len(shown) + 0.1), len(grid)
        for x, (cell, source) in enumerate(zip(shown, written, strict=True), 1):
            if cell.value is not None:
                grid[y, x] = _text(cell.value, cell.number_format)
            elif source.data_type == "f" and cell.data_type != "str":
                grid[y, x] = _UNSTORED
        if not (enough := enough - any(itertools.islice(reversed(grid.values()), len(grid) - before))):
            break
    for area in re.findall(rb'<(?:\w+:)?mergeCell +ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        left, top, right, bottom = range_boundaries(area.decode())
        count = _counted(count + (right - left + 1) * (bottom - top + 1))
        if text := grid.get((top, left)):
            grid |= {(y, x): text for y in range(top, bottom + 1) for x in range(left, right + 1)}
    return grid


def _counted(cells: Any) -> Any:
    if cells > MAX_CELLS:
        raise InvalidError(f"has more than the limit of {MAX_CELLS:,} cells")
    return cells


def _text(value: Any, format: str) -> str:
    """A number in full, with the per cent sign or the unit that its format shows."""
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return " ".join(str(value).lower().split() if isinstance(value, bool) else str(value).splitlines()).strip()
    quoted = re.sub(r'("[^"]*")|\\(.)|[_*].', lambda m: m[1] or (f'"{m[2]}"' if m[2] else ""), format)
    first = re.split(r';(?=(?:[^"]*"[^"]*")*[^"]*$)', quoted)[0]
    codes, literal = re.sub(r'"[^"]*"', "", first), "".join(re.findall(r'"([^"]*)"', first)).strip("[] ")
    bare = re.sub(r"\[[^\]]*\]", "", codes)
    if re.search(r"[0#?],+(?![0#?,])", bare) or (re.search(r"\[[<>=]", codes) and '"' in quoted):
        return f"{_FAULT}has the number format {format}, which shows another value than it holds; choose a plain one"
    number = float(f"{value * (100 if '%' in bare else 1):.15g}")
    decimals = len(digits[1]) if (digits := re.search(r"\.(0+)", bare)) else 0
    # Zeros that the format shows are digits that the author meant.
    text = f"{number:.{decimals}f}" if round(number, decimals) == number and abs(number) < 1e15 else repr(number)
    return f"{text} {'%' * ('%' in bare) or literal.strip()}".strip()


def _rows(path: Path, grid: dict[tuple[int, int], str]) -> Iterator[list[Scalar]]:
    columns = sorted({x for (_, x), text in grid.items() if text})
    numbers = sorted({y for (y, _), text in grid.items() if text})
    try:
        _counted(len(columns) * len(numbers))
    except InvalidError as error:
        raise Location(SourceFile(path)).error(str(error)) from error
    texts = {y: [grid.get((y, x), "") for x in columns] for y in numbers}
    file = SourceFile(
        path,
        tuple(
            " | ".join("?" if own[:1] == _FAULT else own for own in texts.get(y, ()))
            for y in range(1, max(numbers, default=0) + 1)
        ),
    )
    for y, cells in texts.items():
        row, start = [], 1
        for text in cells:
            row.append(Scalar(text, Location(file, y, start, len(text))))
            start += len(text) + 3
        yield row
