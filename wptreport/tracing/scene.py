"""Packs planes, panels and walls into the kernels' arrays."""

from collections.abc import Sequence

import numpy as np
import shapely

from wptreport.physics import slab
from wptreport.physics.waves import Floats, Phasors
from wptreport.tracing.job import Surface, Wall
from wptreport.tracing.layout import Plane, normal_of
from wptreport.tracing.records import NONE, PANEL, PLANE, Record, Scene

_FINEST_TABLE = 2**16
_CRACK = 1e-10  # what rounding leaves between panels that meet


def walls_of(surfaces: Sequence[Surface]) -> list[Wall]:
    """Each wall once, whichever way it faces."""
    walls: list[Wall] = []
    for wall in dict.fromkeys(surface.wall for surface in surfaces):
        if wall and wall[::-1] not in walls:
            walls.append(wall)
    return walls


def pack(planes: Sequence[Plane], surfaces: Sequence[Surface], tables: Phasors) -> Scene:
    records, panels, walls = np.zeros(len(planes), PLANE), np.zeros(len(surfaces), PANEL), walls_of(surfaces)
    corners: list[Floats] = []
    gaps: list[Floats] = []
    cells: list[list[int]] = []
    for record, plane in zip(records, planes, strict=True):
        record["u"], record["v"], record["normal"] = plane.axes
        record["offset"], record["first_cell"] = plane.offset, len(cells)
        for index, outline in plane.outlines.items():
            ring, panel, wall = shapely.get_coordinates(outline), panels[index], surfaces[index].wall
            panel["low"], panel["high"] = ring.min(axis=0), ring.max(axis=0)
            panel["is_box"] = np.prod(np.ptp(ring, axis=0)) - outline.area < 1e-11
            panel["first_corner"], panel["last_corner"] = len(corners), len(corners) + len(ring) - 1
            facing = wall if normal_of(surfaces[index].corners) @ plane.axes[2] > 0 else wall[::-1]
            panel["wall"] = _wall_index(facing, walls)
            corners.extend(ring)
        cells += _grid(record, sorted(plane.outlines, key=lambda index: -surfaces[index].rank), panels)
        record["first_gap"] = len(gaps)
        gaps.extend(_gaps(plane, surfaces))
        record["last_gap"] = len(gaps)
    starts = np.cumsum([0, *map(len, cells)], dtype=np.int64)
    members = np.array([index for cell in cells for index in cell], np.int64)
    return Scene(records, panels, np.reshape(corners, (-1, 2)), starts, members, np.reshape(gaps, (-1, 4)), tables)


def _wall_index(wall: Wall, walls: list[Wall]) -> int:
    return NONE if not wall else 2 * walls.index(wall) if wall in walls else 2 * walls.index(wall[::-1]) + 1


def _gaps(plane: Plane, surfaces: Sequence[Surface]) -> Floats:
    outlines = list(plane.outlines.values())
    holes = [outline for index, outline in plane.outlines.items() if not surfaces[index].wall]
    filled = shapely.union_all(shapely.buffer(outlines, _CRACK, join_style="mitre"))
    unfilled = shapely.get_parts(shapely.box(*shapely.total_bounds(outlines)) - filled)
    return np.reshape([gap.bounds for gap in (*unfilled, *holes) if not gap.is_empty], (-1, 4))


def _grid(plane: Record, indices: list[int], panels: Record) -> list[list[int]]:
    """Sets the plane's grid, and lists each cell's panels. A spare row and column take the far rim."""
    low, high = panels["low"][indices], panels["high"][indices]
    plane["low"], plane["high"] = low.min(axis=0), high.max(axis=0)
    size = plane["high"] - plane["low"]
    counts = np.clip(np.ceil(size * np.sqrt(16 * (len(indices) - 1) / size.prod())), 1, 512).astype(int)
    plane["density"], plane["columns"] = counts / size, counts[0] + 1
    cells: list[list[int]] = [[] for _ in range((counts + 1).prod())]
    firsts, lasts = (((ends - plane["low"]) * plane["density"]).astype(int).tolist() for ends in (low, high))
    for index, (left, bottom), (right, top) in zip(indices, firsts, lasts, strict=True):
        for row in range(bottom, top + 1):
            for cell in cells[row * plane["columns"] + left : row * plane["columns"] + right + 1]:
                cell.append(index)
    return cells


def tabulate(walls: Sequence[Wall], k: float, error: float) -> Phasors:
    """R and T from either side, in steps so fine that linear interpolation is within `error` of their largest."""
    steps = 128
    while True:
        roots = np.linspace(0, 1, steps + 1)
        sides = [_coefficients(side, k, roots**2) for wall in walls for side in (wall, wall[::-1])]
        tables = np.reshape(np.array(sides, complex), (-1, steps + 1, 4))
        # Within a degree of grazing, R of a metal turns too fast for any table, and carries no power.
        bends = np.abs(np.diff(tables[:, roots > 0.13], 2, axis=1)).max(axis=1) / 8
        worst = np.max(bends / np.maximum(np.abs(tables).max(axis=1), 1e-12), initial=0)
        if worst <= error or steps >= _FINEST_TABLE:
            return np.where(np.abs(tables) > 1e-20, tables, 0)
        steps = min(int(steps * 1.1 * np.sqrt(worst / error)), _FINEST_TABLE)


def _coefficients(wall: Wall, k: float, cosines: Floats) -> Phasors:
    te, tm = (
        slab.coefficients([(layer[at], layer[2]) for layer in wall], k, cosines, polarization)
        for at, polarization in enumerate(slab.POLARIZATIONS)
    )
    return np.stack([te[0], tm[0], te[1], tm[1]], axis=-1)
