"""An antenna's pattern from a file: CST's far-field text, MSI Planet, or a table of theta, phi and gain."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wptreport.basics.errors import InvalidError, Location, SourceFile, StudyError
from wptreport.basics.quantity import Quantity
from wptreport.study.table_file import read_named_table
from wptreport.study.tree import Map, Scalar, path_of
from wptreport.study.validation import Checker

Floats = NDArray[np.float64]

_DIPOLE = 2.15  # dBi
_MOST_GAIN = 80  # dBi
_CST_COLUMNS = ["theta", "phi", "abs(theta)", "phase(theta)", "abs(phi)", "phase(phi)"]


@dataclass(frozen=True, eq=False)
class AntennaPattern:
    """By θ from 0 to 180° and φ from 0 to 360°, ends included."""

    file: str
    gain: Floats  # as a ratio
    fields: NDArray[np.complex128] | None = None  # (E_θ, E_φ), where the file has them
    frequency: float | None = None
    is_directivity: bool = False


def read_pattern(name: Scalar, checker: Checker) -> AntennaPattern:
    assert checker.project
    file = checker.project.read(path_of(name), name.where)
    if re.search(r"(?im)^\s*HORIZONTAL\s+\d+\s*$", file.text):
        pattern = _msi(file)
    elif re.match(r"(?i)\s*theta\s*\[.*\n\s*-{10}", file.text):
        pattern = _cst(file)
    else:
        pattern = _table(file, read_named_table(name, "theta", checker.project, checker.problems))
    if not 0 < pattern.gain.max() < 10 ** (_MOST_GAIN / 10):
        raise Location(file, 1, 1).error(f"has no gain at all, or one over {_MOST_GAIN} dBi")
    return pattern


def _cst(file: SourceFile) -> AntennaPattern:
    first = next(number for number, line in enumerate(file.lines, 1) if line.strip())
    header = re.findall(r"([^\[]*)\[([^\]]*)\]", file.lines[first - 1].replace(" ", "").replace("\t", "").lower())
    units = dict(header)
    if not (units.keys() >= set(_CST_COLUMNS) and units["abs(theta)"] in ("dbi", "db")):
        raise Location(file, first, 1).error(
            "needs the theta and phi components of the gain, in dBi, with their phases"
        )
    rows = _numbers(file, [n for n in range(first + 2, len(file.lines) + 1) if file.lines[n - 1].strip()], len(header))
    theta, phi, *parts = (rows[:, list(units).index(column)] for column in _CST_COLUMNS)
    fields = np.transpose(
        [_ratio(level) ** 0.5 * np.exp(1j * np.radians(turn)) for level, turn in (parts[:2], parts[2:])]
    )
    # Beyond the pole, θ̂ and φ̂ both point the other way.
    fields = _on_sphere(file, theta, phi, fields * np.where(_is_beyond_pole(theta), -1, 1)[:, None], is_vector=True)
    gain = np.sum(np.abs(fields) ** 2, axis=-1)
    return AntennaPattern(file.path.name, gain, fields, is_directivity="abs(dir.)" in units)


def _table(file: SourceFile, rows: Sequence[Map]) -> AntennaPattern:
    def value(row: Map, key: str, unit: str) -> float:
        cell = row.get(key)
        try:
            quantity = Quantity.parse(cell or "")
            if quantity.unit.symbol not in (unit, "" if unit == "deg" else unit, "rad" if unit == "deg" else unit):
                raise InvalidError(unit)
        except InvalidError as error:
            where = cell.where if cell else row.where
            raise where.error(f'needs a number in {unit}, in a column such as "{key} [{unit}]"') from error
        return float(quantity.to(unit) if quantity.unit.symbol else quantity)

    columns = (("theta", "deg"), ("phi", "deg"), ("gain", "dBi"))
    theta, phi, gain = np.transpose([[value(row, *column) for column in columns] for row in rows])
    return AntennaPattern(
        file.path.name, _on_sphere(file, theta, phi, _ratio(gain)[:, None], is_vector=False)[..., 0].real
    )


def _msi(file: SourceFile) -> AntennaPattern:
    """Two cuts of attenuation, clockwise and downwards from the front. Their sum stands for the other directions."""
    heads = {line.split()[0].upper(): number for number, line in enumerate(file.lines, 1) if line.strip()}
    stated = re.search(r"(?im)^\s*GAIN\s+([-+]?\d+\.?\d*)\s*dB([id])\s*$", file.text)
    if not stated or "VERTICAL" not in heads:
        raise Location(file, heads.get("GAIN", 1), 1).error(
            'needs "VERTICAL", and a "GAIN" with "dBi" or "dBd" after it'
        )

    def cut(name: str, angles: Floats) -> Floats:
        count = file.lines[heads[name] - 1].split()[-1]
        lines = [n for n in range(heads[name] + 1, len(file.lines) + 1) if file.lines[n - 1].strip()]
        if not (count.isdecimal() and 4 <= int(count[:9]) <= len(lines)):
            raise Location(file, heads[name], 1).error("needs the number of the rows below it, and that many rows")
        known, loss = _numbers(file, lines[: int(count)], 2).T
        if loss.min() < -0.5:
            raise Location(file, heads[name], 1).error("has negative values; MSI gives decibels below the peak")
        return np.asarray(np.interp(angles, known, loss - loss.min(), period=360))

    around, down = cut("HORIZONTAL", -np.arange(361.0)), cut("VERTICAL", np.arange(181.0) - 90)
    loss = np.minimum(down[:, None] + around, max(around.max(), down.max()))
    tuned = re.search(r"(?im)^\s*FREQUENCY\s+(\d+\.?\d*)\s*(MHz)?\s*$", file.text)
    gain = _ratio(float(stated[1]) + _DIPOLE * (stated[2] in "dD") - loss)
    return AntennaPattern(file.path.name, gain, frequency=float(tuned[1]) * 1e6 if tuned else None)


def _numbers(file: SourceFile, lines: list[int], count: int) -> Floats:
    rows = []
    for number in lines:
        try:
            # Blanks part the columns, so a comma can only be a decimal mark.
            row = [float(word) for word in file.lines[number - 1].replace(",", ".").split()]
        except ValueError:
            row = []
        if len(row) != count or not all(map(math.isfinite, row)):
            raise Location(file, number, 1, len(file.lines[number - 1])).error(f"this row needs {count} numbers")
        rows.append(row)
    return np.reshape(rows, (-1, count))


def _ratio(level: Floats) -> Floats:
    return np.asarray(10 ** (np.minimum(level, 2 * _MOST_GAIN) / 10))


def _is_beyond_pole(theta: Floats) -> NDArray[np.bool_]:
    return np.asarray(np.round(theta % 360, 3) > 180)


def _on_sphere(
    file: SourceFile, theta: Floats, phi: Floats, values: NDArray[np.inexact], *, is_vector: bool
) -> NDArray[np.complex128]:
    """Rows of values, put in their places on an even grid over the whole sphere."""
    is_beyond = _is_beyond_pole(theta)
    theta, phi = np.where(is_beyond, -theta, theta) % 360, np.where(is_beyond, phi + 180, phi).round(3) % 360
    rows, columns = (len(np.unique(angles.round(2))) for angles in (theta, phi))
    if min(rows, columns) < 3 or rows * columns > 2 * len(theta):
        raise _uneven(file)
    places = np.array([theta / 180 * (rows - 1), phi / 360 * columns])
    if np.abs(places - places.round()).max() > 0.05:
        raise _uneven(file)
    grid = np.full((rows, columns, values.shape[1]), np.nan, complex)
    grid[*places.round().astype(int)] = values
    for pole in (0, -1) if columns % 2 == 0 else ():
        opposite = np.roll(grid[pole], columns // 2, axis=0) * (-1 if is_vector else 1)
        grid[pole] = np.where(np.isnan(grid[pole]), opposite, grid[pole])
    if np.isnan(grid).any():
        raise _uneven(file)
    return np.concatenate([grid, grid[:, :1]], axis=1)


def _uneven(file: SourceFile) -> StudyError:
    return Location(file, 1, 1).error(
        "needs every direction in even steps: theta from 0 to 180°, and phi all round from 0"
    )
