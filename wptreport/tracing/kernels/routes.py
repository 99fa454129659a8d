"""One path: its corners by the image method, the walls that it passes, and its field."""

from wptreport.tracing.job import Event
from wptreport.tracing.kernels.fields import split
from wptreport.tracing.kernels.hits import are_apart, first_hit, height_over, mirrored, panel_at
from wptreport.tracing.kernels.jit import called, inlined
from wptreport.tracing.kernels.vectors import Vector, minus, moved, norm, put, times, vec
from wptreport.tracing.records import NONE, Record, Records, Scene

END, REFLECTION, TRANSMISSION, DIFFRACTION = map(int, Event)
SOURCE = (0.0, 0.0, 0.0)


@inlined
def set_stop(stop: Record, at: Vector, event: int, plane: int, panel: int) -> None:
    put(stop.at, at)
    stop.event, stop.plane, stop.panel = event, plane, panel


@called
def unfold(scene: Scene, order: Record, first: int, last: int, corners: Records, start: int, slack: float) -> bool:
    """Fills in the corners for reflections `first` to `last` of the order, if each falls on a panel.

    The ends stand in `corners` already: at `start`, and after the room for these.
    """
    count = last - first
    for at in range(count):
        image = mirrored(scene.planes[order.planes[first + at]], vec(corners[start + at].at))
        put(corners[start + at + 1].at, image)
    for at in range(count, 0, -1):
        index, image, target = (
            order.planes[first + at - 1],
            vec(corners[start + at].at),
            vec(corners[start + at + 1].at),
        )
        behind, ahead = height_over(scene.planes[index], image), height_over(scene.planes[index], target)
        if not are_apart(behind, ahead, slack):
            return False
        point = moved(target, minus(image, target), ahead / (ahead - behind))
        panel = panel_at(scene, scene.planes[index], point)
        if panel == NONE:
            return False
        set_stop(corners[start + at], point, REFLECTION, index, panel)
    return True


@called
def pierce(scene: Scene, corners: Records, count: int, allowed: int, slack: float, stops: Records) -> int:
    """Copies the corners into `stops`, with the transmissions between them. Returns the stops' number, or 0."""
    size = 1
    set_stop(stops[0], SOURCE, END, NONE, NONE)
    for at in range(1, count):
        corner = corners[at]
        point, plane, panel = first_hit(scene, vec(corners[at - 1].at), vec(corner.at), slack)
        while panel != NONE:
            if size - at >= allowed:
                return 0
            set_stop(stops[size], point, TRANSMISSION, plane, panel)
            size += 1
            point, plane, panel = first_hit(scene, point, vec(corner.at), slack)
        set_stop(stops[size], vec(corner.at), corner.event, corner.plane, corner.panel)
        size += 1
    return size


@called
def carry(scene: Scene, stops: Records, start: int, direction: Vector, field: Vector) -> tuple[int, Vector, Vector]:
    """Takes a field from a stop to the next edge or end. Returns that stop, and the direction and field there."""
    at = start + 1
    while stops[at].event == REFLECTION or stops[at].event == TRANSMISSION:
        onward, reflected, transmitted = split(scene, stops[at].plane, stops[at].panel, direction, field)
        direction, field = (onward, reflected) if stops[at].event == REFLECTION else (direction, transmitted)
        at += 1
    return at, direction, field


@inlined
def image_of_source(scene: Scene, order: Record, count: int) -> Vector:
    image = SOURCE
    for at in range(count):
        image = mirrored(scene.planes[order.planes[at]], image)
    return image


@inlined
def aim(scene: Scene, order: Record, first: int, last: int, start: Vector, end: Vector) -> tuple[Vector, float]:
    """The direction in which a path leaves `start` for `end` by these reflections, and its length."""
    way = minus(image_of_end(scene, order, first, last, end), start)
    return times(way, 1 / norm(way)), norm(way)


@inlined
def image_of_end(scene: Scene, order: Record, first: int, last: int, end: Vector) -> Vector:
    for at in range(last - 1, first - 1, -1):
        end = mirrored(scene.planes[order.planes[at]], end)
    return end


@inlined
def outlet_of(scene: Scene, stops: Records, count: int, otherwise: int) -> int:
    """The first outer panel that the path passes."""
    for at in range(count):
        if stops[at].event == TRANSMISSION and scene.panels[stops[at].panel].is_outer:
            return int(stops[at].panel)
    return otherwise
