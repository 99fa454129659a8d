"""What comes from measurements: the insertion-loss grid, and the fitted permittivity."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from wptreport.analyses.material.model import Fit, GridPoint
from wptreport.analyses.sheet import Sheet
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, unit
from wptreport.physics.slab import POLARIZATIONS, Polarization
from wptreport.physics.waves import Floats

if TYPE_CHECKING:
    from wptreport.physics.slab_fit import Readings, SlabFit

PARAMETERS = "abcd"

_MOST_GAIN = 3  # dB; a level above this is a loss that was written without its sign
_IN_DECIBELS = {Dimension.POWER: "dBm", Dimension.VOLTAGE: "dBµV", Dimension.GAIN: "dB"}
_POOR_FIT = 2  # times the uncertainty


@dataclass(frozen=True, eq=False)
class Grid:
    x: Floats
    y: Floats
    transmission: Floats  # by y, then x; NaN where nothing was read


@dataclass(frozen=True, eq=False)
class Fitted:
    readings: "Readings"
    result: "SlabFit"


def add_grid(points: Sequence[GridPoint], sheet: Sheet) -> Grid:
    (x, columns), (y, rows) = (
        np.unique([round(sheet.scalar(getattr(point, axis), "m"), 6) for point in points], return_inverse=True)
        for axis in "xy"
    )
    if len(x) * len(y) > 4 * len(points):
        raise points[0].x.error("starts a table whose points do not lie in rows and columns")
    cells = np.full((len(y), len(x)), np.nan)
    for point, row, column in zip(points, rows, columns, strict=True):
        if not np.isnan(cells[row, column]):
            raise point.x.error("repeats a point of the grid; give each polarization a file and a case")
        dimension = sheet.written(point.level).unit.dimension
        if sheet.written(point.reference).unit.dimension is not dimension:
            raise point.level.error('needs a unit of the same kind as "reference"')
        with_it, without = (sheet.scalar(level, _IN_DECIBELS[dimension]) for level in (point.level, point.reference))
        cells[row, column] = with_it - without
    if np.nanmedian(cells) > 0:
        raise points[0].level.error('is mostly above "reference", which is the level without the specimen')
    for name, share in (("90", 90), ("least", 0), ("median", 50), ("greatest", 100)):
        sheet.find(f"transmission_{name}", "grid", np.nanpercentile(cells, share), sheet.under("grid"))
    return Grid(x, y, cells)


def add_fit(fit: Fit, frequency: Floats, sheet: Sheet) -> dict[Polarization, Fitted]:
    fits, reads, uncertainty = {}, sheet.under("fit"), sheet.scalar(fit.uncertainty, "dB")
    for own in POLARIZATIONS:
        if not (rows := _rows(fit, own, sheet)):
            continue
        fits[own] = fitted = _fitted(rows, own, sheet.scalar(fit.thickness, "m"), uncertainty)
        result, known = fitted.result, fitted.readings.frequency
        for name, value, error, is_determined in zip(
            PARAMETERS, result.law, result.errors, result.is_determined, strict=True
        ):
            key = f"{own.lower()}.{name}"
            sheet.find(key, "fit", float(f"{value:.4g}") if name in "ac" else round(value, 3) + 0.0, reads)
            if is_determined:
                sheet.find(f"{key}_error", "fit", float(f"{error:.2g}"), reads)
            sheet.find(f"{key}_determined", "fit", is_determined, reads)
        scatter = np.sqrt(np.mean(result.residuals**2))
        sheet.find(f"{own.lower()}.residual", "fit", round(scatter, 2), reads)
        sheet.caution("poor_fit", scatter > _POOR_FIT * uncertainty, residual=Quantity(scatter, unit("dB")))
        sheet.caution("one_frequency", np.ptp(known) == 0)
        sheet.caution("undetermined_not_covered", not result.is_determined[:: 2 if np.ptp(known) == 0 else 1].all())
        is_outside = not 0.98 * known.min() <= frequency <= 1.02 * known.max()
        sheet.caution("extrapolated", is_outside, ranges=[(known.min(), known.max())])
    return fits


def _rows(fit: Fit, polarization: Polarization, sheet: Sheet) -> tuple[tuple[float, float, bool, float], ...]:
    rows = []
    for reading in (reading for reading in fit.readings if reading.polarization.value == polarization):
        place = sheet.scalar(reading.frequency, "Hz"), float(np.cos(sheet.scalar(reading.angle, "rad")))
        for level in filter(None, (reading.transmission, reading.reflection)):
            if (value := sheet.scalar(level, "dB")) > _MOST_GAIN:
                raise level.error(f'has {value:g} dB, which is a gain; a loss is written "-{value:g} dB"')
            rows.append((*place, level is reading.reflection, value))
    return tuple(rows)


@lru_cache(maxsize=32)
def _fitted(
    rows: tuple[tuple[float, float, bool, float], ...], polarization: Polarization, thickness: float, uncertainty: float
) -> Fitted:
    from wptreport.physics.slab_fit import Readings, fit_slab

    frequency, cosine, is_reflection, level = np.transpose(rows)
    readings = Readings(frequency, cosine, is_reflection > 0, level, polarization)
    return Fitted(readings, fit_slab(readings, thickness, uncertainty))
