"""How many walls every ray to a window must have passed. It is a lower bound, so no path is lost by it."""

from wptreport.physics.waves import Floats
from wptreport.tracing.kernels.hits import height_over
from wptreport.tracing.kernels.jit import called, inlined
from wptreport.tracing.kernels.vectors import dot, minus, moved, put, vec
from wptreport.tracing.records import Record, Scene, Tree

_TOUCH = 1e-9
_FAR = 1e30


@called
def walls_passed(scene: Scene, tree: Tree, depth: int, window: Floats) -> int:
    """Follows the tube of rays from the window of the beam at this depth back to the transmitter."""
    passed, ends = 0, window
    for level in range(depth - 1, -1, -1):
        beam, starts = tree.beams[level], tree.windows[2 + (level & 1), : len(window)]
        apex = vec(beam.apex)
        for corner in range(len(ends)):
            share = 0.0
            if level:
                behind = height_over(scene.planes[beam.plane], apex)
                share = behind / (behind - height_over(scene.planes[beam.plane], vec(ends[corner])))
            put(starts[corner], moved(apex, minus(vec(ends[corner]), apex), share))
        for index in range(len(scene.planes)):
            if index != beam.plane and index != tree.beams[level + 1].plane:
                passed += _blocks(scene, scene.planes[index], starts, ends)
        ends = starts
    return passed


@inlined
def _blocks(scene: Scene, plane: Record, starts: Floats, ends: Floats) -> bool:
    """Whether the whole tube between two polygons crosses the plane, and only where it has panels."""
    left, bottom, right, top, side = _FAR, _FAR, -_FAR, -_FAR, 0.0
    for corner in range(len(starts)):
        start, end = vec(starts[corner]), vec(ends[corner])
        first, second = height_over(plane, start), height_over(plane, end)
        side = side or (1.0 if first > second else -1.0)
        if min(side * first, -side * second) < -_TOUCH or abs(first - second) < 1e3 * _TOUCH:
            return False
        point = moved(start, minus(end, start), first / (first - second))
        u, v = dot(vec(plane.u), point), dot(vec(plane.v), point)
        left, bottom, right, top = min(left, u), min(bottom, v), max(right, u), max(top, v)
    left, bottom, right, top = left + _TOUCH, bottom + _TOUCH, right - _TOUCH, top - _TOUCH
    if left < plane.low[0] or bottom < plane.low[1] or right > plane.high[0] or top > plane.high[1]:
        return False
    for at in range(plane.first_gap, plane.last_gap):
        gap = scene.gaps[at]
        if left < gap[2] and gap[0] < right and bottom < gap[3] and gap[1] < top:
            return False
    return True
