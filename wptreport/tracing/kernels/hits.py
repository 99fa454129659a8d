"""Where a line meets the panels."""

from typing import Any

from wptreport.physics.waves import Floats
from wptreport.tracing.kernels.jit import entry, inlined
from wptreport.tracing.kernels.vectors import Vector, dot, minus, moved, vec
from wptreport.tracing.records import NONE, ON_PLANE, Record, Scene


@inlined
def height_over(plane: Record, point: Vector) -> float:
    return float(dot(vec(plane.normal), point) - plane.offset)


@inlined
def mirrored(plane: Record, point: Vector) -> Vector:
    return moved(point, vec(plane.normal), -2 * height_over(plane, point))


@inlined
def are_apart(first: float, second: float, slack: float) -> bool:
    """Whether two heights lie on opposite sides of a plane, and neither on it."""
    return (min(first, second) < -slack) & (max(first, second) > slack)


@inlined
def panel_at(scene: Scene, plane: Record, point: Vector) -> int:
    u, v = dot(vec(plane.u), point), dot(vec(plane.v), point)
    if not _in_box(plane, u, v):
        return NONE
    column, row = int((u - plane.low[0]) * plane.density[0]), int((v - plane.low[1]) * plane.density[1])
    cell = plane.first_cell + row * plane.columns + column
    for member in range(scene.cells[cell], scene.cells[cell + 1]):
        index: int = scene.members[member]
        panel = scene.panels[index]
        if _in_box(panel, u, v) and (panel.is_box or _in_outline(scene.corners, panel, u, v)):
            return NONE if panel.wall == NONE else index
    return NONE


@inlined
def _in_box(box: Record, u: float, v: float) -> bool:
    return bool((box.low[0] <= u) & (u <= box.high[0]) & (box.low[1] <= v) & (v <= box.high[1]))


@inlined
def _in_outline(corners: Floats, panel: Record, u: float, v: float) -> bool:
    """By the number of sides that pass to the right of the point."""
    is_inside = False
    for at in range(panel.first_corner, panel.last_corner):
        u0, v0, u1, v1 = corners[at, 0], corners[at, 1], corners[at + 1, 0], corners[at + 1, 1]
        if (v0 > v) != (v1 > v) and u < u0 + (u1 - u0) * (v - v0) / (v1 - v0):
            is_inside = not is_inside
    return is_inside


@inlined
def first_hit(scene: Scene, start: Vector, end: Vector, slack: float) -> tuple[Vector, int, int]:
    """The point, plane and panel first met between the ends; or the end, NONE and NONE."""
    nearest, hit_plane, hit_panel = end, NONE, NONE
    for index in range(len(scene.planes)):
        plane = scene.planes[index]
        first, second = height_over(plane, start), height_over(plane, nearest)
        if are_apart(first, second, slack):
            point = moved(start, minus(nearest, start), first / (first - second))
            panel = panel_at(scene, plane, point)
            if panel != NONE:
                nearest, hit_plane, hit_panel = point, index, panel
    return nearest, hit_plane, hit_panel


@entry
def panels_at(scene: Scene, plane: int, points: Floats, panels: Any) -> None:
    for at in range(len(points)):
        panels[at] = panel_at(scene, scene.planes[plane], vec(points[at]))


@entry
def are_clear(scene: Scene, starts: Floats, ends: Floats, answers: Any) -> None:
    for at in range(len(starts)):
        answers[at] = first_hit(scene, vec(starts[at]), vec(ends[at]), ON_PLANE)[2] == NONE
