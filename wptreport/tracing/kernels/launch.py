"""The map, by launching rays. Each adds its power times the length of its track through each cell of a thin layer.

A ray splits at every wall. Russian roulette ends it by its merit, which falls with each reflection as its power does,
but far less with each transmission, so that the dim cells behind walls get their share of the rays.
A ray's luck follows from its own number, so the map does not depend on who traces which.
"""

import math

import numpy as np

from wptreport.physics.waves import Floats
from wptreport.tracing.kernels.fields import picked_up, radiated, split
from wptreport.tracing.kernels.hits import first_hit
from wptreport.tracing.kernels.jit import called, entry, inlined
from wptreport.tracing.kernels.routes import END, SOURCE, aim, carry, pierce, set_stop, unfold
from wptreport.tracing.kernels.utd import diffracted
from wptreport.tracing.kernels.vectors import Vector, dot, minus, mix, moved, norm, power_of, put, vec
from wptreport.tracing.records import BLOCKED, NONE, ON_PLANE, Desk, Edges, Layer, Radio, Record, Records, Scene

_GOLDEN = (math.sqrt(5) - 1) / 2
_HORIZON = 0.03  # rays are dense within this sine of the horizon, since those stay in the layer
_LEAST_MERIT = 0.1
_FAN = 16  # rays tried around each point of an edge


@entry
def launch(
    scene: Scene, radio: Radio, layer: Layer, first: int, last: int, total: int, desk: Desk, cells: Floats
) -> None:
    """Rays `first` to `last` of `total`, from the transmitter. Neighbours meet the same walls, which is fast."""
    spread = math.log(1 + 1 / _HORIZON)
    for number in range(first, last):
        azimuth, rise = 2 * math.pi * (number + 0.5) / total, 2 * _fraction((number + 0.5) * _GOLDEN) - 1
        sine = math.copysign(_HORIZON * (math.exp(spread * abs(rise)) - 1), rise)
        cosine = math.sqrt(max(1 - sine * sine, 0.0))
        direction = (cosine * math.cos(azimuth), cosine * math.sin(azimuth), sine)
        field, weight = radiated(radio.transmitter, radio.transmitter_axes, direction), (abs(sine) + _HORIZON) * spread
        _set_ray(desk.rays[0], SOURCE, direction, field, weight / total, 1.0, 0, 0)
        _follow(scene, radio, layer, radio.reflections, ON_PLANE, number << 20, desk.rays, cells)


@entry
def launch_diffracted(
    scene: Scene,
    edges: Edges,
    radio: Radio,
    layer: Layer,
    orders: Records,
    trials: Records,
    reflections: int,
    desk: Desk,
    cells: Floats,
) -> None:
    """Rays from the edges. A trial is a place on an edge, with an order that may light it and its length."""
    for trial in trials:
        edge, order = edges.edges[trial.edge], orders[trial.order]
        point, count = moved(vec(edge.start), vec(edge.along), trial.place), int(order.count)
        set_stop(desk.corners[count + 1], point, END, NONE, NONE)
        allowed = min(radio.transmissions, radio.interactions - count)
        if not unfold(scene, order, 0, count, desk.corners, 0, edge.slack):
            continue
        stops = pierce(scene, desk.corners, count + 2, allowed, edge.slack, desk.stops)
        if not stops:
            continue
        incoming, length = aim(scene, order, 0, count, SOURCE, point)
        field = radiated(radio.transmitter, radio.transmitter_axes, incoming)
        _, incoming, field = carry(scene, desk.stops, 0, incoming, field)
        cosine, passed = dot(incoming, vec(edge.along)), stops - count - 2
        sine = math.sqrt(max(1 - cosine * cosine, 0.0))
        for ray in range(_FAN if power_of(field) > BLOCKED else 0):
            luck = (trial.number * _FAN + ray + (1 << 40)) << 20
            angle = 2 * math.pi * (ray + _chance(luck - 1)) / _FAN
            across = mix(vec(edge.x), math.cos(angle), vec(edge.y), math.sin(angle))
            outgoing = mix(vec(edge.along), cosine, across, sine)
            odds = 4 * _HORIZON / (abs(outgoing[2]) + 4 * _HORIZON)
            if _chance(luck - 2) < odds:
                # The transition zones are taken as wide as they are at the source's own distance behind the edge.
                bent, _ = diffracted(
                    scene.walls,
                    edges,
                    edge,
                    incoming,
                    outgoing,
                    field,
                    radio.k,
                    length / 2,
                    allowed - passed,
                    desk.echoes,
                )
                # A tube of diffracted rays carries |D E|² sin²β dφ dt, and E² is 1/(4π s′²) of the field's power.
                weight = sine * sine * trial.length / (2 * _FAN * length * length * odds)
                _set_ray(desk.rays[0], point, outgoing, bent, weight, 1.0, count, passed)
                _follow(scene, radio, layer, reflections, edge.slack, luck, desk.rays, cells)


@called
def _follow(
    scene: Scene, radio: Radio, layer: Layer, most: int, slack: float, luck: int, rays: Records, cells: Floats
) -> None:
    """The first of `rays`, and all that it splits into, up to `most` reflections."""
    waiting = 1
    while waiting:
        waiting -= 1
        ray = rays[waiting]
        origin, direction, field = vec(ray.origin), vec(ray.direction), vec(ray.field)
        weight, merit, reflections, transmissions = ray.weight, ray.merit, ray.reflections, ray.transmissions
        point, plane, panel = first_hit(scene, origin, moved(origin, direction, layer.reach), slack)
        luck += 3
        _deposit(radio, layer, origin, direction, norm(minus(point, origin)), field, weight, luck, cells)
        if panel == NONE or reflections + transmissions == radio.interactions:
            continue
        onward, reflected, transmitted = split(scene, plane, panel, direction, field)
        power = max(power_of(field), BLOCKED)
        if reflections < most:
            own = merit * power_of(reflected) / power
            if own > _LEAST_MERIT * _chance(luck + 1):
                boost = max(_LEAST_MERIT / own, 1.0)
                _set_ray(
                    rays[waiting], point, onward, reflected, weight * boost, own * boost, reflections + 1, transmissions
                )
                waiting += 1
        if transmissions < radio.transmissions and power_of(transmitted) > BLOCKED:
            own = merit * math.sqrt(math.sqrt(power_of(transmitted) / power))
            if own > _LEAST_MERIT * _chance(luck + 2):
                boost = max(_LEAST_MERIT / own, 1.0)
                _set_ray(
                    rays[waiting],
                    point,
                    direction,
                    transmitted,
                    weight * boost,
                    own * boost,
                    reflections,
                    transmissions + 1,
                )
                waiting += 1


@inlined
def _set_ray(
    ray: Record,
    origin: Vector,
    direction: Vector,
    field: Vector,
    weight: float,
    merit: float,
    reflections: int,
    transmissions: int,
) -> None:
    put(ray.origin, origin)
    put(ray.direction, direction)
    put(ray.field, field)
    ray.weight, ray.merit, ray.reflections, ray.transmissions = weight, merit, reflections, transmissions


@inlined
def _deposit(
    radio: Radio,
    layer: Layer,
    origin: Vector,
    direction: Vector,
    length: float,
    field: Vector,
    weight: float,
    luck: int,
    cells: Floats,
) -> None:
    """In even steps of at most a cell, from a random start."""
    enter, leave = _within(layer.low[2], layer.high[2], origin[2], direction[2], 0.0, length)
    if enter >= leave:
        return
    enter, leave = _within(layer.low[0], layer.high[0], origin[0], direction[0], enter, leave)
    enter, leave = _within(layer.low[1], layer.high[1], origin[1], direction[1], enter, leave)
    if enter >= leave:
        return
    steps = int((leave - enter) / layer.cell) + 1
    stride = (leave - enter) / steps
    amount = weight * stride * picked_up(radio, field, direction)[1]
    x, y, _ = minus(moved(origin, direction, enter + stride * _chance(luck)), layer.low)
    x, y, dx, dy = (
        x / layer.cell,
        y / layer.cell,
        direction[0] * stride / layer.cell,
        direction[1] * stride / layer.cell,
    )
    for step in range(steps):
        row, column = min(int(y + step * dy), cells.shape[0] - 1), min(int(x + step * dx), cells.shape[1] - 1)
        cells[np.uint64(row), np.uint64(column)] += amount


@inlined
def _within(low: float, high: float, start: float, rate: float, enter: float, leave: float) -> tuple[float, float]:
    """The part of a track from `enter` to `leave` in which one coordinate is within bounds."""
    pace = 1 / math.copysign(max(abs(rate), 1e-30), rate)
    first, second = (low - start) * pace, (high - start) * pace
    return max(enter, min(first, second)), min(leave, max(first, second))


@inlined
def _fraction(number: float) -> float:
    return number - math.floor(number)


@inlined
def _chance(number: int) -> float:
    """Uniform from 0 to 1, by the mixing steps of SplitMix64."""
    bits = np.uint64(number) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(np.int64(bits >> np.uint64(11))) * 2.0**-53
