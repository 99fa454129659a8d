"""Finds the edges that diffract: wherever the walls around a line are anything but one unbroken wall."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from wptreport.physics.waves import Floats, Phasors
from wptreport.tracing.job import TOLERANCE, Rank, Surface
from wptreport.tracing.kernels.hits import panels_at
from wptreport.tracing.layout import Plane
from wptreport.tracing.records import EDGE, FACE, NONE, ON_PLANE, Edges, Scene

Face = tuple[Floats, int, int]  # its direction away from the edge, its plane and its panel

_PROBE = 3 * TOLERANCE


def no_edges() -> Edges:
    return Edges(np.zeros(0, EDGE), np.zeros(0, FACE), np.zeros(0, complex))


def find_edges(scene: Scene, planes: Sequence[Plane], surfaces: Sequence[Surface]) -> Edges:
    owned = [
        (number, side)
        for number, plane in enumerate(planes)
        for index in plane.outlines
        if surfaces[index].rank is not Rank.GROUND
        for side in zip(surfaces[index].corners, np.roll(surfaces[index].corners, -1, axis=0), strict=True)
    ]
    owners, sides = np.array([number for number, _ in owned], int), np.reshape([side for _, side in owned], (-1, 2, 3))
    edges, faces = [], list[tuple[float, float, int]]()
    for origin, along, spans in _lines(sides):
        ends = origin + np.outer([spans.min(), spans.max()], along)
        offsets = np.abs(ends @ scene.planes["normal"].T - scene.planes["offset"]).max(axis=0)
        holding: list[int] = np.flatnonzero(offsets <= 2 * TOLERANCE).tolist()
        marks = [spans.ravel(), *(_crossings(sides[owners == n] - origin, along, planes[n]) for n in holding)]
        stretches = _stretches(np.concatenate(marks), spans)
        fans = _fans(scene, origin + np.outer(stretches.mean(axis=1), along), along, holding)
        for (start, stop), fan in zip(stretches, fans, strict=True):
            if _diffracts(fan, scene):
                x, y, slack = fan[0][0], np.cross(along, fan[0][0]), offsets[holding].max() + ON_PLANE
                start_at, outlet = origin + start * along, _outlet(fan, scene)
                edges.append((start_at, along, x, y, stop - start, slack, len(faces), len(fan), outlet))
                faces += _faces(fan, x, y, scene)
    return Edges(np.array(edges, EDGE), np.array(faces, FACE), _transition_table())


def _lines(sides: Floats) -> Iterator[tuple[Floats, Floats, Floats]]:
    """For each line that has sides on it: a point, the direction, and the stretch of each side along it."""
    lengths = np.linalg.norm(sides[:, 1] - sides[:, 0], axis=1)
    sides = sides[np.argsort(-lengths.round(6), kind="stable")][: np.sum(lengths > TOLERANCE)]
    while len(sides):
        origin, along = sides[0, 0], (sides[0, 1] - sides[0, 0]) / np.linalg.norm(sides[0, 1] - sides[0, 0])
        relative = sides - origin
        spans = relative @ along
        is_on = np.all(np.sum((relative - spans[..., None] * along) ** 2, axis=2) <= TOLERANCE**2, axis=1)
        yield origin, along, np.sort(spans[is_on], axis=1)
        sides = sides[~is_on]


def _crossings(sides: Floats, along: Floats, plane: Plane) -> Floats:
    """Where sides in the plane meet the line through the origin."""
    first, second = (sides @ np.cross(plane.axes[2], along)).T
    meets = (np.minimum(first, second) <= TOLERANCE) & (np.maximum(first, second) >= -TOLERANCE)
    meets &= np.abs(first - second) > 2 * TOLERANCE
    start, stop = (sides[meets] @ along).T
    return np.asarray(start + (stop - start) * first[meets] / (first - second)[meets])


def _stretches(marks: Floats, spans: Floats) -> Floats:
    """Between neighbouring marks, where a side lies."""
    marks = np.sort(marks)
    marks = marks[np.diff(marks, prepend=-np.inf) > TOLERANCE]
    stretches = np.transpose([marks[:-1], marks[1:]])
    middles = stretches.mean(axis=1, keepdims=True)
    return np.asarray(stretches[np.any((spans[:, 0] < middles) & (middles < spans[:, 1]), axis=1)])


def _fans(scene: Scene, points: Floats, along: Floats, planes: list[int]) -> list[list[Face]]:
    """The faces around each point, found by probing to both sides in each plane."""
    fans: list[list[Face]] = [[] for _ in points]
    panels = np.empty(len(points), np.int64)
    for plane, sign in itertools.product(planes, (1, -1)):
        away = sign * np.cross(scene.planes["normal"][plane], along)
        away /= np.linalg.norm(away)
        panels_at(scene, plane, points + _PROBE * away, panels)
        for at in np.flatnonzero(panels != NONE):
            fans[at].append((away, plane, int(panels[at])))
    return fans


def _diffracts(fan: list[Face], scene: Scene) -> bool:
    kinds = {(plane, scene.panels["wall"][panel]) for _, plane, panel in fan}
    return bool(fan) and not (len(fan) == 2 and len(kinds) == 1)


def _faces(fan: list[Face], x: Floats, y: Floats, scene: Scene) -> list[tuple[float, float, int]]:
    turned = []
    for away, plane, panel in fan:
        angle = np.arctan2(away @ y, away @ x) % (2 * np.pi) if away is not x else 0.0
        is_behind = scene.planes["normal"][plane] @ (np.cos(angle) * y - np.sin(angle) * x) < 0
        turned.append((float(angle), int(scene.panels["wall"][panel]) ^ int(is_behind)))
    pairs = itertools.pairwise([*sorted(turned), (2 * np.pi, NONE)])
    return [(angle, following - angle, wall) for (angle, wall), (following, _) in pairs]


def _outlet(fan: list[Face], scene: Scene) -> int:
    """The outer panel that is blamed for what passes the edge: the one that lets most through."""
    outer = (panel for _, _, panel in fan if scene.panels["is_outer"][panel])
    return max(outer, key=lambda panel: np.abs(scene.walls[scene.panels["wall"][panel], -1, 2:]).sum(), default=NONE)


def _transition_table() -> Phasors:
    """Kouyoumjian and Pathak's F(X), divided by u = √X/(1 + √X), in even steps of u."""
    from scipy import special

    u = np.linspace(0, 1, 1025)[:-1]
    ratio = np.sqrt(1j * np.pi) / (1 - u) * special.wofz(np.exp(0.75j * np.pi) * u / (1 - u))
    return np.append(ratio, 1)
