"""The one way in for tables: CSV, TSV and XLSX as spreadsheets save them."""

import csv
import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.study.project import Project
from wptreport.study.tree import Map, Scalar, path_of
from wptreport.study.workbook_file import MAX_CELLS, read_sheets, require_stored

_HEADER = re.compile(r"(.*?)\s*(?:\[([^;\t]*)\]|\(([^;\t]*)\))?", re.DOTALL)
_COMMA_NUMBER = re.compile(r"[+\-−]?\d+,\d+(?![\d,.]).*")
_THOUSANDS = re.compile(r"[+\-−]?[1-9]\d{0,2}[,.]\d{3}(?![\d,.]).*")

# Columns that people keep for themselves.
_REMARKS = {
    "note",
    "notes",
    "remark",
    "remarks",
    "comment",
    "comments",
    "memo",
    "備考",
    "メモ",
    "コメント",
    "no",
    "no.",
}

_NAMES = ("case", "point", "title", "group")
_SUMS, _MEANS = ("total", "sum", "subtotal", "合計", "小計", "計"), ("average", "mean", "平均")
_NO_UNIT = ("-", "−", "–", "—", "ー", "unit", "units", "単位")
_ROWS_SEARCHED = 1000

MAX_LISTED = 10_000  # rows of a table whose cells are inputs of their own
Row = list[Scalar]


def read_named_table(
    name: Scalar, first_column: str, project: Project, problems: list[Problem], most: int = MAX_CELLS
) -> list[Map]:
    """The table of at `most` rows in the file that `name` gives, relative to the file in which the name stands."""
    enough = most + _ROWS_SEARCHED + 2  # to tell that there are too many
    file, _, sheet = name.partition("#") if re.search(r"\.xls[xm]#", name, re.IGNORECASE) else (name, "", "")
    path = path_of(Scalar(file, name.where))
    if path.suffix.lower() in (".xls", ".ods"):
        raise name.where.error("names a kind of workbook that cannot be read; save it as .xlsx or CSV")
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        rows = _read_workbook(
            read_sheets(path, project.read_bytes(path, name.where), enough), sheet, name, first_column, problems
        )
    else:
        rows = _read_table(project.read(path, name.where), first_column, problems, enough)
    if not rows:
        raise name.where.error(f'names "{path}", which has no rows below its header')
    if len(rows) > most:
        raise name.where.error(f'names "{path}", which has more than the limit of {most:,} rows')
    _refuse_sums(rows)
    return rows


def _refuse_sums(rows: list[Map]) -> None:
    """Their label stands first. A case may well be an average one, but no reading is."""
    for key, cell in ((key, cell) for row in rows for key, cell in itertools.islice(row.items(), 1) if cell):
        if cell.lower() in _SUMS + _MEANS * (key != "case"):
            raise cell.where.error(f'"{cell}" marks a row of sums, which would be read as data; remove or rename it')


def _read_workbook(
    sheets: dict[str, list[Row]], sheet: str, name: Scalar, first_column: str, problems: list[Problem]
) -> list[Map]:
    if sheet and sheet not in sheets:
        raise name.where.error(f'names the sheet "{sheet}", which the workbook does not show{suggest(sheet, sheets)}')
    tables = {
        title: table
        for title, rows in sheets.items()
        if sheet in ("", title) and (table := _from_header(rows, first_column))
    }
    if not tables:
        raise name.where.error(f'names a workbook that needs a header row with a "{first_column}" column')
    if len(tables) > 1:
        raise name.where.error(
            f'names a workbook with several such sheets; choose one, as in "{name}#{next(iter(tables))}"'
        )
    (table,) = tables.values()
    require_stored(table)
    return _records(table[0], table[1:], problems)


def _read_table(file: SourceFile, first_column: str, problems: list[Problem], enough: int) -> list[Map]:
    if max(map(file.text.count, ",;\t")) + len(file.lines) > MAX_CELLS:
        raise Location(file).error(f"has more than the limit of {MAX_CELLS:,} cells")
    for delimiter in ",;\t":
        # Parsing is slow, and a wrong delimiter can only give the header if that has one column.
        if (delimiter == "," or delimiter in file.text) and (
            table := _from_header(list(itertools.islice(_rows(file, delimiter), enough)), first_column)
        ):
            return _records(
                table[0], table[1:] if delimiter == "," else _with_decimal_points(table[1:], problems), problems
            )
    raise Location(file, 1, 1).error(f'needs a header row with a "{first_column}" column')


def _from_header(rows: list[Row], first_column: str) -> list[Row]:
    """A title above the header may be that very word, but stands alone in its row."""
    headers = [at for at, row in enumerate(rows[:_ROWS_SEARCHED]) if any(_key(cell) == first_column for cell in row)]
    return rows[next((at for at in headers if len(set(filter(None, rows[at]))) > 1), headers[0]) :] if headers else []


def _records(header: Row, body: list[Row], problems: list[Problem]) -> list[Map]:
    """Each a map from key to its non-empty cell.

    A unit in the header, as in `level [dBµV/m]`, or in a row of units below it, is added to each bare number.
    """
    columns = _columns(header, problems)
    if body and (symbols := _row_of_units(body[0], columns)):
        columns, body = [(key, own or symbol) for (key, own), symbol in zip(columns, symbols, strict=True)], body[1:]
    return [_record(row, columns, problems) for row in body]


def _row_of_units(row: Row, columns: list[tuple[Scalar, str]]) -> list[str]:
    texts = [unicodedata.normalize("NFKC", cell).strip("[]() ") for cell in row[: len(columns)]]
    is_marked = any(texts) and all(text.lower() in ("", *_NO_UNIT) for text in texts)
    texts = ["" if text.lower() in _NO_UNIT else text for text in texts]
    try:
        symbols = [unit(text).symbol for text in texts] + [""] * (len(columns) - len(texts))
    except InvalidError:
        return []
    # A row such as "A" alone is a name, though that is a unit too.
    is_named = any(symbol and key in _NAMES for symbol, (key, _) in zip(symbols, columns, strict=True))
    for cell, symbol, (_, own) in zip(row, symbols, columns, strict=False):
        if own and symbol and own != symbol and not is_named:
            raise cell.where.error(f'"{cell}" is another unit than the {own} of its header')
    return symbols if (any(symbols) or is_marked) and not is_named else []


def _rows(file: SourceFile, delimiter: str) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for line in file.lines), delimiter=delimiter, skipinitialspace=True)
    first_line = 1
    try:
        for cells in reader:
            line, row, position = file.lines[first_line - 1], [], 0
            for text in (cell.strip().strip("\ufeff\u200b") for cell in cells):
                start = max(line.find(text, position), position)
                row.append(Scalar(text, Location(file, first_line, start + 1, len(text))))
                position = start + len(text) + 1
            if any(row):
                yield row
            first_line = reader.line_num + 1
    except csv.Error as error:
        raise Location(file, first_line, 1).error(f"is not a valid table: {error}") from error


def _with_decimal_points(rows: list[Row], problems: list[Problem]) -> list[Row]:
    """Where commas do not part the cells, they may be decimal marks. Then 1,500 and 1.500 need other cells to tell."""
    cells = [cell for row in rows for cell in row]
    doubtful = [cell for cell in cells if _THOUSANDS.fullmatch(cell)]
    commas = any(_COMMA_NUMBER.fullmatch(cell) and not _THOUSANDS.fullmatch(cell) for cell in cells)
    points = any(re.match(r"[+\-−]?\d+\.\d", cell) and not _THOUSANDS.fullmatch(cell) for cell in cells)
    for cell in doubtful:
        if commas or ("," in cell and not points):
            message = f'"{cell}" could have decimals or thousands; write it with no separator, or with a fourth decimal'
            problems.append(cell.where.problem(message))
    return [[_decimal_point(cell) for cell in row] for row in rows] if commas else rows


def _decimal_point(cell: Scalar) -> Scalar:
    return Scalar(cell.replace(",", ".", 1), cell.where) if _COMMA_NUMBER.fullmatch(cell) else cell


def _split(header: str) -> tuple[str, str]:
    match = _HEADER.fullmatch(unicodedata.normalize("NFKC", header))
    assert match
    return match[1].lower(), (match[2] or match[3] or "").strip()


def _key(header: str) -> str:
    return _split(header)[0]


def _columns(header: Row, problems: list[Problem]) -> list[tuple[Scalar, str]]:
    columns: list[tuple[Scalar, str]] = []
    for cell in header:
        name, symbol = _split(cell)
        key = Scalar(name, replace(cell.where, key=name))
        if name and name in dict(columns):
            problems.append(key.where.problem("is a duplicate column"))
        try:
            symbol = unit("" if symbol == "-" else symbol).symbol
        except InvalidError as error:
            raise key.where.error(f"has a header in which {error}") from error
        columns.append((key, symbol))
    return columns


def _record(row: Row, columns: list[tuple[Scalar, str]], problems: list[Problem]) -> Map:
    record = Map((), row[0].where)
    if any(key for key, _ in columns[len(row) :]):
        problems.append(row[-1].where.problem(f"this row has {len(row)} cells, but the header has {len(columns)}"))
    for index, cell in enumerate(row):
        key, symbol = columns[index] if index < len(columns) else ("", "")
        if cell and not key:
            problems.append(cell.where.problem(f'"{cell}" stands in a column that has no header'))
        elif cell == "null":
            record[key] = None
        elif cell and key not in _REMARKS:
            record[key] = Scalar(f"{cell} {symbol}" if symbol and is_bare(cell) else cell, replace(cell.where, key=key))
    return record


def is_bare(text: str) -> bool:
    try:
        return not Quantity.parse(text).unit.symbol
    except InvalidError:
        return False
