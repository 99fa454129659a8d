"""The rows of a CSV or TSV file."""

import csv
import re
from collections.abc import Iterator

from wptreport.basics.errors import Location, Problem, SourceFile
from wptreport.study.tree import Scalar

Row = list[Scalar]

_END = "\0"  # which no text holds
_NUMBER = re.compile(r"\s*[+\-−]?\d[\d.,]*(?: ?[A-Za-zµμ/]{1,7})?\s*")
_COMMA_NUMBER = re.compile(r"[+\-−]?\d+,\d+(?![\d,.]).*")
_THOUSANDS = re.compile(r"[+\-−]?[1-9]\d{0,2}[,.]\d{3}(?![\d,.]).*")


def csv_rows(file: SourceFile, delimiter: str, problems: list[Problem]) -> Iterator[Row]:
    """Those that are not empty."""
    lines = (line + "\n" for line in (*file.lines, _END))
    reader, first_line = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            if first_line > len(file.lines):
                return
            line, row, position = file.lines[first_line - 1], [], 0
            if any(_has_swallowed_rows(cell, delimiter) for cell in cells):
                message = "has a quotation mark that takes the rows below it into one cell; close or remove it"
                problems.append(Location(file, first_line, line.rfind('"') + 1).problem(message))
            for text in (cell.strip().strip("\ufeff\u200b") for cell in cells):
                start = max(line.find(text, position), position)
                row.append(Scalar(text, Location(file, first_line, start + 1, len(text))))
                position = start + len(text) + 1
            if any(row):
                yield row
            first_line = reader.line_num + 1
    except csv.Error as error:
        raise Location(file, first_line, 1).error(
            f"is not a valid table: {error}; is a quotation mark open?"
        ) from error


def _has_swallowed_rows(cell: str, delimiter: str) -> bool:
    """A note may have several lines, but those hold no cells with numbers."""
    below = (line.split(delimiter) for line in cell.split("\n")[1:])
    return _END in cell or any(cells[1:] and any(map(_NUMBER.fullmatch, cells)) for cells in below)


def with_decimal_points(rows: list[Row], delimiter: str, problems: list[Problem]) -> list[Row]:
    """Where commas do not part the cells, they may be decimal marks. Then 1,500 and 1.500 need other cells to tell."""
    cells = [cell for row in rows for cell in row]
    doubtful = [cell for cell in cells if _THOUSANDS.fullmatch(cell)]
    commas = any(_COMMA_NUMBER.fullmatch(cell) and not _THOUSANDS.fullmatch(cell) for cell in cells)
    points = any(re.match(r"[+\-−]?\d+\.\d", cell) and not _THOUSANDS.fullmatch(cell) for cell in cells)
    for cell in doubtful:
        if commas or (not points and ("," in cell or delimiter == ";")):
            message = f'"{cell}" could have decimals or thousands; write it with no separator, or with a fourth decimal'
            problems.append(cell.where.problem(message))
    return [[_decimal_point(cell) for cell in row] for row in rows] if commas else rows


def _decimal_point(cell: Scalar) -> Scalar:
    return Scalar(cell.replace(",", ".", 1), cell.where) if _COMMA_NUMBER.fullmatch(cell) else cell
