"""From the study to the tracer's job."""

import math
from collections.abc import Sequence

import numpy as np

from wptreport.analyses.building.geometry import Part
from wptreport.analyses.building.model import Array, Building, FromFile, PowerMap, Stack, Station
from wptreport.analyses.sheet import Sheet
from wptreport.analyses.walls import Layer, check_range, permittivity
from wptreport.basics.errors import InvalidError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.physics import antennas
from wptreport.physics.waves import Floats, Phasors
from wptreport.study.inputs import Input
from wptreport.tracing.job import Antenna, Area, Job, Limits, Point, Rank, Surface, Wall

MOST_CELLS = 1_000_000

_MAP_MARGIN = 10.0
_DETUNED = 0.1  # of the frequency, between the study's and a pattern file's


def layers_of(material: Stack | Layer) -> list[Layer]:
    return material.layers if isinstance(material, Stack) else [material]


def places_of(study: Building, sheet: Sheet) -> dict[str, list[Input]]:
    """The coordinates of the study's points, and of those that the measurements bring."""
    places = dict(study.points)
    for row in study.measured:
        name, own = row.point.value, [axis for axis in (row.x, row.y, row.z) if axis]
        if name not in places and not own:
            raise row.point.error(f'names "{name}", which is not in "points"{suggest(name, places)}')
        if own and math.dist(sheet.vector(places.setdefault(name, own)), sheet.vector(own)) > 1e-3:
            raise row.point.error(f'gives "{name}" other coordinates than it has already')
    return places


def job_of(study: Building, parts: Sequence[Part], points: Sequence[Point], sheet: Sheet) -> Job:
    used = dict.fromkeys(part.material for part in parts)
    walls = {name: _wall(name, layers_of(study.materials[name]), sheet) for name in used if name in study.materials}
    source, samples = sheet.vector(study.transmitter.position), round(sheet.scalar(study.patch.samples, ""))
    if (side := math.isqrt(samples)) ** 2 != samples or side % 2 == 0:
        raise study.patch.samples.error(f"needs an odd square, such as 1, 25 or 121, but has {samples}")
    return Job(
        float(sheet.number("f")),
        [Surface(part.corners, walls.get(part.material, ()), part.rank) for part in parts],
        source,
        _antenna(study.transmitter, sheet),
        _antenna(study.receiver, sheet) if study.receiver else None,
        _limits(study, sheet),
        list(points),
        (sheet.scalar(study.patch.size, "m"), side),
        _area(study.map, extent_of(parts, [source, *points], _MAP_MARGIN), sheet) if study.map else None,
    )


def extent_of(parts: Sequence[Part], points: Sequence[Point], margin: float) -> Floats:
    """The low and the high corner, in plan, of the walls and these points. Level surfaces may have no end."""
    walls = [part.corners for part in parts if part.rank is not Rank.GROUND and np.ptp(part.corners[:, 2]) > 0.01]
    corners = np.vstack([*walls, points])[:, :2]
    return np.array([np.floor(corners.min(axis=0) - margin), np.ceil(corners.max(axis=0) + margin)])


def _wall(name: str, layers: Sequence[Layer], sheet: Sheet) -> Wall:
    frequency = sheet.number("f")
    check_range(layers, f'the material "{name}"', frequency, sheet)
    return tuple(
        (
            complex(permittivity(layer, frequency, "TE", sheet)),
            complex(permittivity(layer, frequency, "TM", sheet)),
            sheet.scalar(layer.thickness, "m"),
        )
        for layer in layers
    )


def _limits(study: Building, sheet: Sheet) -> Limits:
    counts = {name: round(sheet.scalar(given, "")) for name, given in study.tracing if given}
    return Limits(**{"interactions": counts["reflections"] + counts["transmissions"]} | counts)


def _area(asked: PowerMap, extent: Floats, sheet: Sheet) -> Area:
    cell = sheet.scalar(asked.cell, "m")
    (x, right), (y, top) = (
        sorted(map(sheet.metres, span)) if span else extent[:, at].tolist()
        for at, span in enumerate((asked.x, asked.y))
    )
    columns, rows = (max(math.ceil(size / cell - 1e-6), 1) for size in (right - x, top - y))
    if columns * rows > MOST_CELLS:
        raise InvalidError(
            f"has a map of {columns:,} × {rows:,} cells, but the limit is {MOST_CELLS:,}; "
            'narrow "map.x" and "map.y", or enlarge "map.cell"'
        )
    height, rays, standoff = (
        sheet.scalar(asked.height, "m"),
        sheet.scalar(asked.rays, ""),
        sheet.scalar(asked.standoff, "m"),
    )
    return Area(x, y, height, cell, columns, rows, round(rays), standoff)


def _antenna(station: Station, sheet: Sheet) -> Antenna:
    azimuth, elevation, roll = (
        sheet.scalar(a, "rad") if a else 0.0 for a in (station.azimuth, station.elevation, station.roll)
    )
    model, polarization = station.antenna, station.polarization.value if station.polarization else ""
    if isinstance(model, Array):
        pattern = _array(model, polarization, sheet)
    elif isinstance(model, FromFile):
        data = model.file.value
        pattern = antennas.polarized(data.gain, polarization) if data.fields is None else data.fields
        sheet.caution("directivity", data.is_directivity)
        if data.frequency:
            is_detuned = abs(data.frequency / sheet.number("f") - 1) > _DETUNED
            sheet.caution("detuned_pattern", is_detuned, frequency=Quantity(data.frequency, unit("Hz")))
    elif model.value == "dipole":
        pattern, roll = antennas.half_wave_dipole(), roll + np.pi / 2 * (polarization == "horizontal")
    else:
        pattern = antennas.isotropic(polarization)
    return Antenna(pattern, antennas.axes(azimuth, elevation, roll))


def _array(array: Array, polarization: str, sheet: Sheet) -> Phasors:
    rows, columns = round(sheet.scalar(array.rows, "")), round(sheet.scalar(array.columns, ""))
    spacing = sheet.scalar(array.spacing, "m") / float(sheet.number("lambda_0")) if array.spacing else 0.5
    if array.spacing and spacing * max(rows, columns) > 32:
        raise array.spacing.error("makes the array wider than the limit of 32 wavelengths")
    steer = (
        (sheet.scalar(array.steer.azimuth, "rad"), sheet.scalar(array.steer.elevation, "rad"))
        if array.steer
        else (0, 0)
    )
    if array.steer and max(map(abs, steer)) >= np.pi / 2:
        raise InvalidError('steers its array by 90° or more; turn the antenna itself with "azimuth" and "elevation"')
    return antennas.patch_array(
        rows, columns, spacing, steer, 10 ** (sheet.scalar(array.front_to_back, "dB") / 10), polarization
    )
