"""From the study's polygons, buildings, model and ground to one list of surfaces."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from wptreport.analyses.building.model import Building
from wptreport.analyses.building.shapes import Block, Imported, Opening
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError, Location, suggest
from wptreport.basics.text import Text
from wptreport.basics.units import unit
from wptreport.physics.waves import Floats
from wptreport.study.inputs import Datum, Input
from wptreport.study.mesh import MOST_SURFACES
from wptreport.tracing.job import TOLERANCE, Rank

HOLE = "none"

_GROUND_REACH = 30e3  # from the transmitter, and so beyond every point
_FARTHEST = 1e7


@dataclass(frozen=True, eq=False)
class Part:
    """A surface, with what names it in results, messages and the report."""

    id: str
    role: str  # names its wording
    material: str
    where: Location
    corners: Floats
    rank: Rank = Rank.SURFACE
    names: Mapping[str, Text | str] = field(default_factory=dict)  # the blanks of that wording


def parts_of(study: Building, sheet: Sheet) -> list[Part]:
    parts = list(itertools.islice(_parts(study, sheet), MOST_SURFACES + 1))
    if len(parts) > MOST_SURFACES:
        raise InvalidError(
            f"has more than the limit of {MOST_SURFACES:,} surfaces; leave out furniture and small parts"
        )
    for part in parts:
        if np.abs(part.corners).max() > _FARTHEST:
            raise part.where.error(f'belongs to the surface "{part.id}", which reaches over 10,000 km from the origin')
        if part.material not in study.materials and (part.material, part.rank) != (HOLE, Rank.OPENING):
            hint = suggest(part.material, study.materials)
            raise part.where.error(f'names the material "{part.material}", which is not in "materials"{hint}')
    return parts


def roof_over(point: Sequence[float], parts: Sequence[Part]) -> Part | None:
    """That of the building in which the point lies."""
    roofs = [part for part in parts if part.role == "roof" and part.corners[0, 2] > point[2]]
    if not roofs:
        return None
    import shapely

    above = (roof for roof in roofs if shapely.contains_xy(shapely.Polygon(roof.corners[:, :2]), *point[:2]))
    return min(above, key=lambda roof: roof.corners[0, 2], default=None)


def _parts(study: Building, sheet: Sheet) -> Iterator[Part]:
    for at, polygon in enumerate(study.surfaces):
        corners = np.array([sheet.vector(corner) for corner in polygon.corners])
        role, name = ("named", polygon.title) if polygon.title else ("surface", str(at))
        yield _part(f"surfaces.{at}", role, polygon.material, corners, name=name)
    for name, block in study.buildings.items():
        yield from _block(name, block, sheet)
    if study.obj:
        yield from _imported(study.obj)
    if study.ground:
        x, y, _ = sheet.vector(study.transmitter.position)
        square = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * _GROUND_REACH + (x, y)
        yield _part(
            "ground",
            "ground",
            study.ground.material,
            _level(square, sheet.scalar(study.ground.level, "m")),
            Rank.GROUND,
        )


def _part(
    id: str, role: str, material: Datum[str], corners: Floats, rank: Rank = Rank.SURFACE, **names: Text | str
) -> Part:
    assert material.where
    return Part(id, role, material.value, material.where, corners, rank, names)


def _block(name: str, block: Block, sheet: Sheet) -> Iterator[Part]:
    outline = _plan(block.outline, sheet)
    # The first corner may have been typed again at the end.
    outline = outline[np.linalg.norm(np.roll(outline, -1, axis=0) - outline, axis=1) > TOLERANCE]
    if len(outline) < 3:
        raise block.outline[0][0].error("starts an outline that has no area")
    sides = np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)
    turn = 1 if np.linalg.det(sides).sum() > 0 else -1  # anticlockwise, so that the first layers face outwards
    base, building = sheet.scalar(block.base, "m"), block.title or name
    top = base + sheet.scalar(block.height, "m")
    if not (block.roof and block.roof.value == HOLE):
        yield _part(f"{name}.roof", "roof", block.roof or block.walls, _level(outline[::turn], top), building=building)
    if block.floor:
        yield _part(f"{name}.floor", "floor", block.floor, _level(outline[::turn], base), building=building)
    walls = [
        _part(
            f"{name}.walls.{at}",
            "wall",
            block.walls,
            _upright(side[::turn], base, top),
            building=building,
            ends=_ends(side),
        )
        for at, side in enumerate(sides)
    ]
    for key, inner in block.partitions.items():
        corners = _upright(_plan(inner.ends, sheet), base, base + sheet.scalar(inner.height or block.height, "m"))
        walls.append(_part(f"{name}.partitions.{key}", "named", inner.material, corners, name=inner.title or key))
    yield from walls
    for key, opening in block.openings.items():
        yield from _openings(f"{name}.openings.{key}", opening.title or key, opening, base, walls, sheet)


def _openings(
    id: str, name: Text | str, opening: Opening, base: float, walls: Sequence[Part], sheet: Sheet
) -> Iterator[Part]:
    ends, low = _plan(opening.ends, sheet), base + sheet.scalar(opening.sill, "m")
    count, high = (
        round(sheet.scalar(opening.count, "")) if opening.count else 1,
        low + sheet.scalar(opening.height, "m"),
    )
    first, way = opening.ends[0][0], (ends[1] - ends[0]) / max(float(np.linalg.norm(ends[1] - ends[0])), 1e-12)
    if count > 1 and not opening.pitch:
        raise first.error('belongs to an opening with a "count" but no "pitch"')
    for number in range(1, count + 1):
        own = ends + (number - 1) * way * (sheet.scalar(opening.pitch, "m") if opening.pitch else 0)
        placed = next((found for wall in walls if (found := _on_wall(own, high, wall.corners)) is not None), None)
        if placed is None:
            place = f"{_ends(own)}, up to z = {high:g} m"
            raise first.error(f"belongs to an opening that lies within no wall between two corners: {place}")
        suffix, role = (f".{number}", "numbered") if count > 1 else ("", "named")
        yield _part(
            id + suffix,
            role,
            opening.material,
            _upright(placed, low, high),
            Rank.OPENING,
            name=name,
            number=str(number),
        )


def _on_wall(ends: Floats, top: float, wall: Floats) -> Floats | None:
    """The ends put exactly on the wall, in its direction. On a slanting wall, typed ends are a few millimetres off."""
    start, length = wall[0, :2], np.linalg.norm(wall[1] - wall[0])
    way = (wall[1, :2] - start) / max(float(length), 1e-12)
    along, off = np.sort((ends - start) @ way), np.abs((ends - start) @ [way[1], -way[0]])
    slack = 20 * TOLERANCE
    if off.max() > slack or along[0] < -slack or along[1] > length + slack or top > wall[2, 2] + TOLERANCE:
        return None
    return np.asarray(start + np.outer(np.clip(along, 0, length), way))


def _imported(model: Imported) -> Iterator[Part]:
    turn = np.eye(3) if model.up.value == "z" else np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])
    for face in model.file.value.faces:
        id, corners = ".".join(filter(None, ["obj", face.group, face.material])), face.corners @ turn
        names = {"name": face.group or model.file.value.file}
        yield Part(id, "named", face.material, face.where, corners * unit(model.unit.value).scale, names=names)


def _plan(corners: Sequence[Sequence[Input]], sheet: Sheet) -> Floats:
    return np.array([[sheet.metres(coordinate) for coordinate in corner] for corner in corners])


def _level(outline: Floats, z: float) -> Floats:
    return np.column_stack([outline, np.full(len(outline), z)])


def _upright(ends: Floats, low: float, high: float) -> Floats:
    return np.vstack([_level(ends, low), _level(ends[::-1], high)])


def _ends(side: Floats) -> str:
    return "–".join(f"({x + 0.0:g}, {y + 0.0:g})" for x, y in side.round(3)).replace("-", "−")
