"""Checks the surfaces, and gathers those that lie in one plane."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from wptreport.physics.waves import Floats
from wptreport.tracing.job import TOLERANCE, Job, Surface, SurfaceError


@dataclass(eq=False)
class Plane:
    axes: Floats  # rows: u, v and the normal. On a wall, v points up.
    offset: float
    outlines: dict[int, shapely.Polygon] = field(default_factory=dict)  # in (u, v), by the surface's index

    @property
    def is_level(self) -> bool:
        return bool(abs(self.axes[2, 2]) > 0.999)


def normal_of(corners: Floats) -> Floats:
    """By Newell's method. Its length is the area."""
    spokes = corners - corners[0]
    return np.asarray(np.cross(spokes[:-1], spokes[1:]).sum(axis=0) / 2)


def arrange(surfaces: Sequence[Surface]) -> list[Plane]:
    normals = [normal_of(surface.corners) for surface in surfaces]
    planes: list[Plane] = []
    equations = np.empty((0, 4))
    # The largest surface of a plane defines it best.
    for index in sorted(range(len(surfaces)), key=lambda at: -round(float(np.linalg.norm(normals[at])), 6)):
        corners = surfaces[index].corners
        own = _own_plane(corners, normals[index], index)
        is_near = np.all(np.abs(corners @ equations[:, :3].T - equations[:, 3]) <= TOLERANCE, axis=0)
        shared = np.flatnonzero(is_near & (np.abs(equations[:, :3] @ own.axes[2]) > 0.99))
        plane = planes[shared[0]] if shared.size else own
        if plane is own:
            planes.append(own)
            equations = np.vstack([equations, [*own.axes[2], own.offset]])
        plane.outlines[index] = shapely.Polygon(corners @ plane.axes[:2].T)
        if not plane.outlines[index].is_valid:
            raise SurfaceError("has sides that cross; give its corners in order around it", index)
    for plane in planes:
        _check_overlaps(plane, surfaces)
    return planes


def _own_plane(corners: Floats, normal: Floats, index: int) -> Plane:
    area, spokes = np.linalg.norm(normal), corners - corners[0]
    if area < TOLERANCE**2:
        is_crossed = np.linalg.matrix_rank(spokes, TOLERANCE) > 1
        raise SurfaceError("has no area" + "; give its corners in order around it" * int(is_crossed), index)
    normal = normal / area
    if (warp := np.ptp(corners @ normal)) > 2 * TOLERANCE:
        raise SurfaceError(f"is not flat: its corners lie {warp * 1e3:.1f} mm out of one plane", index)
    u = np.cross([0, 0, 1], normal)
    if np.linalg.norm(u) < 0.01:
        side = next(spoke for spoke in spokes if spoke.any())
        u = side - normal * (side @ normal)
    u = u / np.linalg.norm(u)
    return Plane(np.array([u, np.cross(normal, u), normal]), float(np.mean(corners @ normal)))


def _check_overlaps(plane: Plane, surfaces: Sequence[Surface]) -> None:
    indices = sorted(plane.outlines)
    cores = shapely.buffer([plane.outlines[index] for index in indices], -TOLERANCE / 2, join_style="mitre")
    for later, earlier in shapely.STRtree(cores).query(cores, "intersects").T:
        if later > earlier and surfaces[indices[later]].rank == surfaces[indices[earlier]].rank:
            raise SurfaceError("overlaps {other}", indices[later], indices[earlier])


def check_places(job: Job, planes: Sequence[Plane]) -> None:
    if (index := _surface_near(np.array(job.source), planes, job.surfaces, thick=True)) is not None:
        raise SurfaceError("has the transmitter inside it", index)
    for number, point in enumerate(job.points):
        if (index := _surface_near(np.array(point), planes, job.surfaces, thick=False)) is not None:
            raise SurfaceError("has {point} on it; move the point to one side", index, number)


def _surface_near(point: Floats, planes: Sequence[Plane], surfaces: Sequence[Surface], *, thick: bool) -> int | None:
    """The surface that the point lies on. With `thick`, a wall reaches half its thickness to each side."""
    for plane in planes:
        (u, v, height), thickest = plane.axes @ point, 10.0 if thick and not plane.is_level else TOLERANCE
        if (distance := abs(height - plane.offset)) > thickest:
            continue
        covering = [index for index, outline in plane.outlines.items() if shapely.intersects_xy(outline, u, v)]
        index = max(covering, key=lambda at: surfaces[at].rank, default=None)
        wall = () if index is None else surfaces[index].wall
        if wall and distance <= max(sum(layer[2] for layer in wall) / 2, TOLERANCE):
            return index
    return None
