"""The field at points, from every path within the limits."""

import itertools
from collections.abc import Sequence

import numpy as np

from wptreport.basics.errors import InvalidError
from wptreport.basics.workers import in_parallel
from wptreport.physics.waves import Floats
from wptreport.tracing.job import Event, Point, Reception, Route
from wptreport.tracing.kernels.beams import gather, sound_out
from wptreport.tracing.kernels.points import receive, receive_diffracted
from wptreport.tracing.records import NONE, ORDER, Desk, Records, Tally, Tree
from wptreport.tracing.stage import Stage

MOST_BEAMS = 200_000_000
MOST_PATHS = 10_000_000  # over all points
MOST_EVALUATIONS = 1_000_000_000  # paths times samples
MOST_EDGE_TRIALS = 10_000_000_000  # edges times orders times points times samples

_ROUTES_KEPT = 5
_TASK_SIZE = 400_000  # evaluations, which take a fraction of a second, so that Ctrl-C is quick
_DESCENTS = 200


def receptions(stage: Stage, points: Sequence[Point], patch: tuple[float, int], label: str) -> list[Reception]:
    centres, offsets = stage.inward(points), _offsets(*patch)
    radius = float(np.linalg.norm(offsets, axis=1).max()) + 1e-6
    listed, shallow = _deep_orders(stage, centres, radius), stage.orders(min(stage.radio.reflections, 1))
    edges = stage.edges
    bent = stage.orders(stage.diffracted_reflections, diffracted=True) if len(edges.edges) else shallow[:0]
    size, bent_size = _TASK_SIZE // len(offsets) + 1, 4 * _TASK_SIZE // (len(offsets) * len(edges.edges) + 1) + 1
    tasks = []
    for point, own in enumerate(listed):
        tasks += [(point, part) for part in _parts(np.concatenate([shallow, own], dtype=ORDER), size)]
        tasks += [(point, part) for part in _parts(bent, bent_size)]

    def work(task: tuple[int, Records]) -> tuple[int, Tally]:
        (point, orders), tally = task, Tally.new(len(offsets), len(stage.scene.panels), _ROUTES_KEPT)
        if orders["before"][0] == NONE:
            receive(stage.scene, stage.radio, orders, centres[point] + offsets, Desk.new(), tally)
        else:
            samples = centres[point] + offsets
            receive_diffracted(stage.scene, edges, stage.radio, orders, samples, radius, Desk.new(), tally)
        return point, tally

    return [
        _reception(stage, points[point], offsets, [tally for _, tally in own])
        for point, own in itertools.groupby(in_parallel(label, work, tasks), lambda done: done[0])
    ]


def check_size(stage: Stage, points: Sequence[Point], patch: tuple[float, int]) -> None:
    """Refuses a job that would take hours, from an estimate that takes a moment."""
    planes, depth, samples = stage.scene.planes, stage.radio.reflections, patch[1] ** 2
    chances, sizes = np.random.default_rng(0).random((_DESCENTS, depth + 1, len(planes))), np.zeros((depth + 1, 2))
    sound_out(stage.scene, stage.radio, stage.inward(points), patch[0], Tree.new(), chances, sizes)
    beams, paths = np.cumsum(sizes, axis=0).T
    fits = (beams <= MOST_BEAMS) & (paths <= min(MOST_PATHS, MOST_EVALUATIONS / samples))
    if not fits[-1]:
        fewer = "the surfaces" if beams[-1] > MOST_BEAMS else 'the points or "patch.samples"'
        raise InvalidError(
            f"is too large: about {beams[-1]:.0e} beams and {paths[-1]:.0e} paths among {len(planes)} planes; "
            f'reduce "tracing.reflections" to {fits.sum() - 1}, or reduce {fewer}'
        )
    most = stage.diffracted_reflections
    orders = (most + 1) * len(planes) ** most * bool(len(stage.edges.edges))
    if orders > MOST_PATHS / 10 or orders * len(stage.edges.edges) * len(points) * samples > MOST_EDGE_TRIALS:
        raise InvalidError(
            f"is too large: {len(stage.edges.edges)} edges with {orders} orders of reflection each; "
            'reduce "tracing.diffracted_reflections", the points or "patch.samples"'
        )


def _offsets(side: float, count: int) -> Floats:
    """Of the samples from their point, which comes first. `count` is odd."""
    steps = (np.arange(count) - count // 2) * side / max(count - 1, 1)
    return np.array(sorted(itertools.product(steps, steps, [0.0]), key=any))


def _parts(orders: Records, size: int) -> list[Records]:
    return [orders[start : start + size] for start in range(0, len(orders), size)]


def _deep_orders(stage: Stage, centres: Floats, radius: float) -> list[Records]:
    """For each point, the orders of two reflections or more that may reach it."""
    planes, depth = stage.scene.planes, stage.radio.reflections

    def work(start: tuple[int, ...], room: int = 1 << 14) -> Records:
        found = np.empty(room, ORDER)
        count = gather(stage.scene, stage.radio, (start[0], start[1]), centres, radius, Tree.new(), found)
        return found[:count].copy() if count <= room else work(start, count)

    starts = list(itertools.permutations(range(len(planes)), 2)) if depth > 1 and len(centres) else []
    orders = np.concatenate([np.empty(0, ORDER), *in_parallel("Finding paths", work, starts)], dtype=ORDER)
    orders = orders[np.argsort(orders["point"], kind="stable")]
    return np.split(orders, np.searchsorted(orders["point"], np.arange(1, len(centres))))[: len(centres)]


def _reception(stage: Stage, at: Point, offsets: Floats, tallies: list[Tally]) -> Reception:
    squares = np.abs(np.sum([tally.fields for tally in tallies], axis=0)) ** 2
    powers = squares[:, 0] if stage.job.receiver else squares[:, 1:].sum(axis=1)
    by_outlet = np.sum([tally.by_outlet for tally in tallies], axis=0)
    mean, (x, y, z) = float(by_outlet.sum()), squares[0, 1:].tolist()
    outlets = [
        (int(index) if index < len(by_outlet) - 1 else NONE, float(by_outlet[index] / mean))
        for index in np.argsort(-by_outlet, kind="stable")
        if by_outlet[index] > 1e-4 * mean
    ]
    kept = sorted(((-t.powers[n], at, n) for at, t in enumerate(tallies) for n in np.flatnonzero(t.powers).tolist()))
    routes = [_route(stage, tallies[at], n) for _, at, n in kept[:_ROUTES_KEPT]]
    paths, power_90 = sum(int(tally.paths[0]) for tally in tallies), float(np.percentile(powers, 90))
    centre = stage.inward(at)
    is_outside, is_cut = bool(stage.see_the_sky(centre)[0]), not stage.see(centre + 0 * offsets, centre + offsets).all()
    return Reception(at, is_outside, is_cut, paths, float(powers[0]), mean, (x, y, z), power_90, outlets, routes)


def _route(stage: Stage, tally: Tally, index: int) -> Route:
    stops = tally.routes[index]
    stops = stops[: np.flatnonzero(stops["event"] == Event.END)[1] + 1]
    return Route(
        float(tally.powers[index]),
        stage.outward(stops["at"]).tolist(),
        stops["event"].tolist(),
        int(tally.outlets[index]),
    )
