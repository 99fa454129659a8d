"""Adds up the paths to one point. Its samples share the list of orders, and each is validated on its own."""

import cmath
import math

from wptreport.physics.waves import Floats
from wptreport.tracing.kernels.fields import picked_up, radiated
from wptreport.tracing.kernels.jit import called, entry, inlined
from wptreport.tracing.kernels.routes import (
    DIFFRACTION,
    END,
    SOURCE,
    aim,
    carry,
    image_of_end,
    image_of_source,
    outlet_of,
    pierce,
    set_stop,
    unfold,
)
from wptreport.tracing.kernels.utd import diffracted
from wptreport.tracing.kernels.vectors import Vector, cross, dot, minus, moved, norm, power_of, times, vec
from wptreport.tracing.records import BLOCKED, NONE, ON_PLANE, Desk, Edges, Radio, Record, Records, Scene, Tally


@entry
def receive(scene: Scene, radio: Radio, orders: Records, samples: Floats, desk: Desk, tally: Tally) -> None:
    for order in orders:
        allowed = min(radio.transmissions, radio.interactions - order.count)
        for sample in range(len(samples)):
            end = vec(samples[sample])
            set_stop(desk.corners[order.count + 1], end, END, NONE, NONE)
            if not unfold(scene, order, 0, order.count, desk.corners, 0, ON_PLANE):
                continue
            count = pierce(scene, desk.corners, order.count + 2, allowed, ON_PLANE, desk.stops)
            if count:
                direction, length = aim(scene, order, 0, order.count, SOURCE, end)
                field = radiated(radio.transmitter, radio.transmitter_axes, direction)
                _, direction, field = carry(scene, desk.stops, 0, direction, field)
                _add(scene, radio, desk.stops[:count], NONE, direction, field, length, 1 / length, sample, tally)


@entry
def receive_diffracted(
    scene: Scene, edges: Edges, radio: Radio, orders: Records, samples: Floats, radius: float, desk: Desk, tally: Tally
) -> None:
    """Each order is tried with every edge."""
    for order in orders:
        source = image_of_source(scene, order, order.before)
        centre = image_of_end(scene, order, order.before, order.count, vec(samples[0]))
        for edge in edges.edges:
            seen = _about(edge, source)
            if _may_diffract(edge, seen, _about(edge, centre), radius):
                for sample in range(len(samples)):
                    _via_edge(scene, edges, radio, order, edge, seen, vec(samples[sample]), sample, desk, tally)


@inlined
def _about(edge: Record, point: Vector) -> tuple[float, float]:
    """A point's place along the edge, and its distance from that line."""
    relative = minus(point, vec(edge.start))
    return dot(relative, vec(edge.along)), norm(cross(relative, vec(edge.along)))


@inlined
def _keller(source: tuple[float, float], place: float, distance: float) -> float:
    """Where along the edge both rays make the same angle with it."""
    return source[0] + (place - source[0]) * source[1] / max(source[1] + distance, 1e-15)


@inlined
def _may_diffract(edge: Record, source: tuple[float, float], centre: tuple[float, float], radius: float) -> bool:
    near, far, low, high = max(centre[1] - radius, 0.0), centre[1] + radius, centre[0] - radius, centre[0] + radius
    return bool(
        max(_keller(source, high, near), _keller(source, high, far)) >= 0
        and min(_keller(source, low, near), _keller(source, low, far)) <= edge.length
    )


@inlined
def _via_edge(
    scene: Scene,
    edges: Edges,
    radio: Radio,
    order: Record,
    edge: Record,
    source: tuple[float, float],
    end: Vector,
    sample: int,
    desk: Desk,
    tally: Tally,
) -> None:
    before, last, corners = int(order.before), int(order.count), desk.corners
    sink = _about(edge, image_of_end(scene, order, before, last, end))
    place = _keller(source, sink[0], sink[1])
    if not 0 <= place < edge.length:
        return
    point = moved(vec(edge.start), vec(edge.along), place)
    set_stop(corners[before + 1], point, DIFFRACTION, NONE, NONE)
    set_stop(corners[last + 2], end, END, NONE, NONE)
    allowed = min(radio.transmissions, radio.interactions - last)
    if not (
        unfold(scene, order, 0, before, corners, 0, edge.slack)
        and unfold(scene, order, before, last, corners, before + 1, edge.slack)
    ):
        return
    count = pierce(scene, corners, last + 3, allowed, edge.slack, desk.stops)
    if not count:
        return
    (direction, first), (onward, second) = (
        aim(scene, order, 0, before, SOURCE, point),
        aim(scene, order, before, last, point, end),
    )
    at, direction, field = carry(
        scene, desk.stops, 0, direction, radiated(radio.transmitter, radio.transmitter_axes, direction)
    )
    if power_of(field) < BLOCKED:
        return
    length, spare = first + second, allowed - (count - last - 3)
    field, has_passed = diffracted(
        scene.walls, edges, edge, direction, onward, field, radio.k, first * second / length, spare, desk.echoes
    )
    _, direction, field = carry(scene, desk.stops, at, onward, field)
    outlet, spreading = edge.outlet if has_passed else NONE, 1 / math.sqrt(first * second * length)
    _add(scene, radio, desk.stops[:count], outlet, direction, field, length, spreading, sample, tally)


@called
def _add(
    scene: Scene,
    radio: Radio,
    stops: Records,
    outlet: int,
    direction: Vector,
    field: Vector,
    length: float,
    spreading: float,
    sample: int,
    tally: Tally,
) -> None:
    if power_of(field) < BLOCKED:
        return
    field = times(field, cmath.rect(spreading / (2 * radio.k), -radio.k * length))
    amplitude, power = picked_up(radio, field, direction)
    tally.fields[sample, 0] += amplitude
    for axis in range(3):
        tally.fields[sample, axis + 1] += field[axis]
    if sample == 0:
        _keep(stops, outlet_of(scene, stops, len(stops), outlet), power, tally)


@inlined
def _keep(stops: Records, outlet: int, power: float, tally: Tally) -> None:
    tally.paths[0] += 1
    tally.by_outlet[outlet] += power
    weakest = 0
    for at in range(len(tally.powers)):
        weakest = at if tally.powers[at] < tally.powers[weakest] else weakest
    if power > tally.powers[weakest]:
        tally.powers[weakest], tally.outlets[weakest] = power, outlet
        for at in range(len(stops)):
            set_stop(tally.routes[weakest, at], vec(stops[at].at), stops[at].event, NONE, NONE)
