"""Levels against frequency from a table: a list of emissions, or an analyzer's trace."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import ValidationInfo

from wptreport.basics.errors import InvalidError, StudyError
from wptreport.basics.quantity import Quantity
from wptreport.study.inputs import FREQUENCY, Datum, JsonSchema, Measure, Reader, datum_schema, read_datum
from wptreport.study.table_file import is_bare, read_named_table
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import Checker, checker_of

_ERRORS_SHOWN = 20


@dataclass(frozen=True, eq=False)
class Readings:
    file: str
    frequency: NDArray[np.float64]  # in hertz, rising
    level: Quantity


@dataclass(frozen=True)
class ReadingsReader(Reader):
    """Reads the name of a table with the columns `frequency` and `level`, alone or as `{file: …}`."""

    level: Measure

    def read(self, node: Any, info: ValidationInfo) -> Datum[Readings]:
        return read_datum(node, info, lambda name: self._readings(name, checker_of(info)), "file")

    def json_schema(self) -> JsonSchema:
        return datum_schema({"type": "string"}, "file")

    def _readings(self, name: Any, checker: Checker) -> Readings:
        if not isinstance(name, Scalar):
            raise InvalidError(f"needs the name of a CSV file, but {found(name)}")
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
        order, unit = np.argsort(frequencies, kind="stable"), (levels or [Quantity.parse(self.level.example)])[0].unit
        values = np.array([level.to(unit).value for level in levels])
        return Readings(str(name), np.array(frequencies)[order], Quantity(values[order], unit))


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
