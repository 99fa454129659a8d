"""The image tree. Each reflection's beam is clipped to the window that it came through, so dead branches end early.

A beam also ends once all its rays must have passed more walls than are allowed; `routes` counts them path by path.
A beam's sides are planes (n, c), with n·x ≥ c inside. Its window is part of the rectangle around a plane's panels.
"""

from typing import Any

from wptreport.physics.waves import Floats
from wptreport.tracing.kernels.hits import height_over, mirrored
from wptreport.tracing.kernels.jit import called, entry, inlined
from wptreport.tracing.kernels.tubes import walls_passed
from wptreport.tracing.kernels.vectors import Vector, cross, dot, minus, mix, moved, norm, put, times, vec
from wptreport.tracing.records import MOST_CORNERS, NONE, ON_PLANE, Radio, Record, Records, Scene, Tree

_SLIVER = 1e-10  # m²: planes that only touch leave a window smaller than this
_SHORTEST_SIDE = 1e-6  # a shorter one has no reliable direction; leaving it out only widens the beam


@entry
def gather(
    scene: Scene, radio: Radio, start: tuple[int, int], points: Floats, radius: float, tree: Tree, found: Records
) -> int:
    """Lists the orders that start with two given planes, and may come within `radius` of a point.

    Returns their number, even if `found` is too short for them.
    """
    if not (_grow(scene, radio, start[0], 1, tree) and _grow(scene, radio, start[1], 2, tree)):
        return 0
    count, depth, plane = _note(tree.beams, 2, points, radius, found, 0), 2, 0
    while depth >= 2:
        if plane == len(scene.planes) or depth == radio.reflections:
            plane = tree.beams[depth].plane + 1
            depth -= 1
        elif _grow(scene, radio, plane, depth + 1, tree):
            depth, plane = depth + 1, 0
            count = _note(tree.beams, depth, points, radius, found, count)
        else:
            plane += 1
    return count


@entry
def sound_out(
    scene: Scene, radio: Radio, points: Floats, radius: float, tree: Tree, chances: Floats, sizes: Floats
) -> None:
    """Knuth's estimate of the beams and the orders at each depth, from one random descent for each row of chances."""
    for descent in range(len(chances)):
        weight = 1 / len(chances)
        for depth in range(1, radio.reflections + 1):
            children, chosen, least = 0, NONE, 2.0
            for plane in range(len(scene.planes)):
                if _grow(scene, radio, plane, depth, tree):
                    children += 1
                    if chances[descent, depth, plane] < least:
                        chosen, least = plane, chances[descent, depth, plane]
            if not (children and _grow(scene, radio, chosen, depth, tree)):
                break
            weight *= children
            sizes[depth, 0] += weight
            for point in range(len(points)):
                sizes[depth, 1] += weight * _holds(tree.beams[depth], vec(points[point]), radius)


@inlined
def _note(beams: Records, depth: int, points: Floats, radius: float, found: Records, count: int) -> int:
    for point in range(len(points)):
        if _holds(beams[depth], vec(points[point]), radius):
            if count < len(found):
                order = found[count]
                order.point, order.before, order.count = point, NONE, depth
                for at in range(depth):
                    order.planes[at] = beams[at + 1].plane
            count += 1
    return count


@inlined
def _holds(beam: Record, point: Vector, radius: float) -> bool:
    nearest = 0.0
    for side in range(beam.count):
        nearest = min(nearest, _inside(beam.sides[side], point))
    return nearest >= -radius


@inlined
def _inside(side: Any, point: Vector) -> float:
    return float(dot(vec(side), point) - side[3])


@called
def _grow(scene: Scene, radio: Radio, index: int, depth: int, tree: Tree) -> bool:
    """Makes the beam at this depth from the part of the one before that this plane reflects, if any is left."""
    plane, beam, child, windows = scene.planes[index], tree.beams[depth - 1], tree.beams[depth], tree.windows
    apex = vec(beam.apex)
    height = height_over(plane, apex)
    if index == beam.plane or abs(height) <= ON_PLANE:
        return False
    for corner in range(4):
        u, v = plane.high[0] if 0 < corner < 3 else plane.low[0], plane.high[1] if corner > 1 else plane.low[1]
        put(windows[0, corner], moved(mix(vec(plane.u), u, vec(plane.v), v), vec(plane.normal), plane.offset))
    count = 4
    for side in range(beam.count):
        count = _clip(windows[side & 1], count, beam.sides[side], windows[~side & 1])
        if count < 3:
            return False
    window = windows[beam.count & 1]
    if _area(window, count) < _SLIVER:
        return False
    child.plane = index
    if walls_passed(scene, tree, depth, window[:count]) > min(radio.transmissions, radio.interactions - depth):
        return False
    image, facing = mirrored(plane, apex), 1.0 if height > 0 else -1.0
    put(child.apex, image)
    child.count = 0
    _add_side(child, times(vec(plane.normal), facing), vec(window[0]))
    for corner in range(count):
        start, end = vec(window[corner - 1 if corner else count - 1]), vec(window[corner])
        if norm(minus(end, start)) > _SHORTEST_SIDE and child.count < MOST_CORNERS - 5:
            _add_side(child, times(cross(minus(start, image), minus(end, start)), facing), image)
    return True


@inlined
def _add_side(beam: Record, inward: Vector, through: Vector) -> None:
    normal = times(inward, 1 / norm(inward))
    put(beam.sides[beam.count], normal)
    beam.sides[beam.count, 3] = dot(normal, through)
    beam.count += 1


@inlined
def _clip(polygon: Floats, count: int, side: Any, kept: Floats) -> int:
    """Sutherland and Hodgman's step."""
    size, last = 0, vec(polygon[count - 1])
    before = _inside(side, last)
    for corner in range(count):
        point = vec(polygon[corner])
        now = _inside(side, point)
        if (before > 0) != (now > 0) and size < len(kept):
            put(kept[size], moved(last, minus(point, last), before / (before - now)))
            size += 1
        if now > 0 and size < len(kept):
            put(kept[size], point)
            size += 1
        last, before = point, now
    return size


@inlined
def _area(polygon: Floats, count: int) -> float:
    total, first = (0.0, 0.0, 0.0), vec(polygon[0])
    for corner in range(2, count):
        total = moved(total, cross(minus(vec(polygon[corner - 1]), first), minus(vec(polygon[corner]), first)), 0.5)
    return norm(total)
