"""The one way in for tables: CSV, TSV and XLSX as spreadsheets save them."""

import itertools
import re
import unicodedata
from dataclasses import replace

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile, StudyError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.study.csv_file import Row, csv_rows, with_decimal_points
from wptreport.study.project import Project
from wptreport.study.table_feet import without_feet
from wptreport.study.tree import Map, Scalar, path_of
from wptreport.study.workbook_file import MAX_CELLS, read_sheets, require_readable

_HEADER = re.compile(r"(.*?)\s*(?:\[([^;\t]*)\]|\(([^;\t]*)\))?", re.DOTALL)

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

_ALIASES = {"ケース": "case", "ケース名": "case", "測定点": "point", "値": "value", "レベル": "level", "単位": "unit"}
_ALIASES |= dict.fromkeys(("周波数", "freq", "freq."), "frequency")
_NAMES = ("case", "point", "title", "group")
_NO_UNIT = ("-", "−", "–", "—", "ー", "unit", "units", "単位")
_ROWS_SEARCHED = 1000

MAX_LISTED = 10_000  # rows of a table whose cells are inputs of their own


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
    return rows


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
    require_readable(table)
    return _records(table[0], table[1:], problems)


def _read_table(file: SourceFile, first_column: str, problems: list[Problem], enough: int) -> list[Map]:
    if max(map(file.text.count, ",;\t")) + len(file.lines) > MAX_CELLS:
        raise Location(file).error(f"has more than the limit of {MAX_CELLS:,} cells")
    for delimiter in ",;\t":
        # Parsing is slow, and a wrong delimiter can only give the header if that has one column.
        faults: list[Problem] = []
        rows = csv_rows(file, delimiter, faults) if delimiter == "," or delimiter in file.text else ()
        if table := _from_header(list(itertools.islice(rows, enough)), first_column):
            if faults:
                raise StudyError(faults)
            body = table[1:] if delimiter == "," else with_decimal_points(table[1:], delimiter, problems)
            return _records(table[0], body, problems)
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
    if body and (symbols := _row_of_units(body[0], header, columns)):
        columns, body = [(key, own or symbol) for (key, own), symbol in zip(columns, symbols, strict=True)], body[1:]
    rows = without_feet(body, ["" if key in _REMARKS else key for key, _ in columns])
    return [record for row in rows if (record := _record(row, columns, problems))]  # a spare row may have its number


def _row_of_units(row: Row, header: Row, columns: list[tuple[Scalar, str]]) -> list[str]:
    # A header that is merged down into this row has no unit.
    cells = ("-" if cell and cell == above else cell for cell, above in zip(row, header, strict=False))
    texts = [unicodedata.normalize("NFKC", cell).strip("[]() ") for cell in cells]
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


def _split(header: str) -> tuple[str, str]:
    match = _HEADER.fullmatch(unicodedata.normalize("NFKC", header))
    assert match
    return _ALIASES.get(match[1].lower(), match[1].lower()), (match[2] or match[3] or "").strip()


def _key(header: str) -> str:
    return _split(header)[0]


def _columns(header: Row, problems: list[Problem]) -> list[tuple[Scalar, str]]:
    columns: list[tuple[Scalar, str]] = []
    for cell in header:
        name, symbol = _split(cell)
        key = Scalar(name, replace(cell.where, key=name))
        if name and name in dict(columns):
            problems.append(key.where.problem("is a duplicate column"))
        if name == "unit":
            raise cell.where.error("units cannot have a column; put each in its header, or after its number")
        try:
            symbol = unit("" if symbol == "-" else symbol).symbol
        except InvalidError as error:
            raise key.where.error(f"has a header in which {error}") from error
        columns.append((key, symbol))
    return columns


def _record(row: Row, columns: list[tuple[Scalar, str]], problems: list[Problem]) -> Map:
    record = Map((), row[0].where)
    if any(key and key not in _REMARKS for key, _ in columns[len(row) :]):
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
