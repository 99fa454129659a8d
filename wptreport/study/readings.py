"""Levels against frequency from a table: a list of emissions, or an analyzer's trace."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import ValidationInfo

from wptreport.basics.errors import InvalidError, StudyError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.study.analyzer_export import is_export, read_export
from wptreport.study.inputs import Datum, JsonSchema, Measure, Reader, read_datum, with_remarks
from wptreport.study.measures import FREQUENCY
from wptreport.study.project import decode
from wptreport.study.table_file import is_bare, read_named_table
from wptreport.study.tree import Map, Scalar, found, path_of
from wptreport.study.validation import Checker, checker_of

_ERRORS_SHOWN = 20


@dataclass(frozen=True, eq=False)
class Readings:
    file: str
    frequency: NDArray[np.float64]  # in hertz, rising
    level: Quantity
    unread: tuple[str, ...] = ()  # its other columns


@dataclass(frozen=True)
class ReadingsReader(Reader):
    """Reads the name of a table with the columns `frequency` and `level`, alone or as `{file: …}`."""

    level: Measure

    def read(self, node: Any, info: ValidationInfo) -> Datum[Readings]:
        own = {key: node[key] for key in ("number", "unit") if isinstance(node, Map) and key in node}
        rest = node.without(own) if own else node
        return read_datum(rest, info, lambda name: self._readings(name, own, checker_of(info)), "file")

    def json_schema(self) -> JsonSchema:
        keys: dict[str, JsonSchema] = {
            "file": {"type": "string"},
            "number": {"type": "integer"},
            "unit": {"type": "string"},
        }
        return {"anyOf": [{"type": "string"}, with_remarks(**keys)]}

    def _readings(self, name: Any, options: dict[str, Any], checker: Checker) -> Readings:
        if not isinstance(name, Scalar):
            raise InvalidError(f"needs the name of a CSV file, but {found(name)}")
        assert checker.project
        try:
            data = b"" if "#" in name else checker.project.read_bytes(path_of(name), name.where)
            if is_export(data):
                return self._exported(name, data, options)
        except StudyError as error:
            checker.problems += error.problems
            return Readings(str(name), np.empty(0), Quantity.parse(self.level.example))
        if options:
            raise InvalidError(f'has "{next(iter(options))}", which is for an analyzer\'s own file, not a table')
        return self._tabulated(name, checker)

    def _exported(self, name: Scalar, data: bytes, options: dict[str, Any]) -> Readings:
        if not str(number := options.get("number", "0")).isdecimal() or not isinstance(options.get("unit", ""), str):
            raise InvalidError('needs a whole number under "number", and a unit such as dBµV under "unit"')
        # Some analyzers end every field with a zero byte.
        file = decode(path_of(name), data if data.startswith((b"\xff\xfe", b"\xfe\xff")) else data.replace(b"\0", b""))
        frequency, level = read_export(file, int(number) or None, unit(options["unit"]) if "unit" in options else None)
        return Readings(str(name), frequency, self.level.accept(level))

    def _tabulated(self, name: Scalar, checker: Checker) -> Readings:
        assert checker.project
        frequencies: list[float] = []
        levels: list[Quantity] = []
        faults = Checker()
        try:
            rows = read_named_table(name, "frequency", checker.project, faults.problems)
        except StudyError as error:
            rows, faults.problems = [], list(error.problems)
        for row in rows if _has_columns(rows, self.level, faults) else ():
            frequency, level = _cell(row, "frequency", FREQUENCY, faults), _cell(row, "level", self.level, faults)
            if level and levels and level.unit.dimension is not levels[0].unit.dimension:
                faults.report(
                    row["level"].where,
                    f"needs {levels[0].unit.dimension.value} like the first row, but {found(row['level'])}",
                )
            elif frequency and level:
                frequencies.append(float(frequency.to("Hz")))
                levels.append(level)
        checker.problems += faults.problems[:_ERRORS_SHOWN]
        order, own = np.argsort(frequencies, kind="stable"), (levels or [Quantity.parse(self.level.example)])[0].unit
        values = np.array([level.to(own).value for level in levels])
        unread = dict.fromkeys(str(key) for row in rows for key in row if key not in ("frequency", "level"))
        return Readings(str(name), np.array(frequencies)[order], Quantity(values[order], own), tuple(unread))


def _has_columns(rows: list[Map], level: Measure, checker: Checker) -> bool:
    """A fault of the header is reported once, and not for each row."""
    before = len(checker.problems)
    for key, measure in {"frequency": FREQUENCY, "level": level}.items() if rows else ():
        cells, header = [row[key] for row in rows if row.get(key)], f"{key} [{measure.example.split()[-1]}]"
        if not cells:
            checker.report(rows[0].where, f'this table needs a column headed like "{header}"')
        elif all(map(is_bare, cells)):
            checker.report(cells[0].where, f'needs a unit; put it in the header, as in "{header}"')
    return len(checker.problems) == before


def _cell(row: Map, key: str, measure: Measure, checker: Checker) -> Quantity | None:
    if row.get(key) is None:
        checker.report(row.where, f'this row needs a value in a "{key}" column')
        return None
    try:
        return measure.parse(row[key])
    except InvalidError as error:
        checker.report(row[key].where, str(error))
        return None
