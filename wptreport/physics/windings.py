"""Coils as closed, planar filaments on one axis, and their static fields for 1 A.

Points have their coordinates in the last axis. A potential is A/µ₀.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from wptreport.physics.waves import Floats

Vector = tuple[float, float, float]
_CORNERS = np.array([(1, -1), (1, 1), (-1, 1), (-1, -1)])


@dataclass(frozen=True)
class Turn:
    """A circle of radius `half_x`, or a rectangle. The current runs anticlockwise about the axis."""

    half_x: float
    half_y: float | None = None
    height: float = 0
    count: int = 1  # of the turns that lie on this one filament

    @property
    def area(self) -> float:
        return np.pi * self.half_x**2 if self.half_y is None else 4 * self.half_x * self.half_y

    @property
    def length(self) -> float:
        return 2 * np.pi * self.half_x if self.half_y is None else 4 * (self.half_x + self.half_y)

    @property
    def reach(self) -> float:
        return float(np.hypot(self.half_x, self.half_y or 0))

    @property
    def sides(self) -> list[tuple[Floats, Floats]]:
        corners = np.column_stack([_CORNERS * (self.half_x, self.half_y or 0), np.full(4, self.height)])
        return list(zip(corners, np.roll(corners, -1, axis=0), strict=True))

    def nodes(self, count: int) -> tuple[Floats, Floats]:
        """Points and length elements for integrating once around; `count` is a multiple of four."""
        if self.half_y is None:
            angles = 2 * np.pi * (np.arange(count) + 0.5) / count
            x, y, zero = self.half_x * np.cos(angles), self.half_x * np.sin(angles), np.zeros(count)
            return np.column_stack([x, y, zero + self.height]), np.column_stack([-y, x, zero]) * 2 * np.pi / count
        roots, weights = special.roots_legendre(count // 4)
        points = [start + np.outer(roots + 1, end - start) / 2 for start, end in self.sides]
        return np.concatenate(points), np.concatenate([np.outer(weights, end - start) / 2 for start, end in self.sides])

    def distance(self, points: Floats) -> Floats:
        x, y, z = np.abs(points[..., 0]), np.abs(points[..., 1]), points[..., 2] - self.height
        if self.half_y is None:
            return np.asarray(np.hypot(np.hypot(x, y) - self.half_x, z))
        dx, dy = x - self.half_x, y - self.half_y
        inside = np.minimum(np.maximum(dx, dy), 0)
        return np.asarray(np.hypot(np.hypot(np.maximum(dx, 0), np.maximum(dy, 0)) + inside, z))

    def static(self, points: Floats) -> tuple[Floats, Floats]:
        """The potential and H of one turn."""
        if self.half_y is None:
            return _ring(self.half_x, points[..., 0], points[..., 1], points[..., 2] - self.height)
        potentials, fields = zip(*(_segment(start, end, points) for start, end in self.sides), strict=True)
        return np.sum(potentials, axis=0), np.sum(fields, axis=0)


@dataclass(frozen=True)
class Winding:
    turns: tuple[Turn, ...]
    thickness: float  # the radius of what each filament stands for: a wire, or a bundle of them
    origin: Vector = (0, 0, 0)
    axis: Vector = (0, 0, 1)

    @cached_property
    def frame(self) -> Floats:
        """Its own x, y and z as rows, reached from the world's by the shortest turn."""
        x, y, z = np.array(self.axis) / np.linalg.norm(self.axis)
        if z < -1 + 1e-12:
            return np.diag([-1.0, 1.0, -1.0])
        cross = np.array([[0, 0, -x], [0, 0, -y], [x, y, 0]])
        return np.asarray(np.eye(3) + cross + cross @ cross / (1 + z))

    @property
    def is_round(self) -> bool:
        return self.turns[0].half_y is None

    @property
    def area(self) -> float:
        """Of all turns together: the magnetic moment for 1 A."""
        return sum(turn.count * turn.area for turn in self.turns)

    @property
    def length(self) -> float:
        return sum(turn.count * turn.length for turn in self.turns)

    @property
    def center(self) -> Floats:
        return self.to_world([0, 0, sum(turn.count * turn.area * turn.height for turn in self.turns) / self.area])

    def to_world(self, points: ArrayLike) -> Floats:
        return np.asarray(np.asarray(points) @ self.frame + self.origin)

    def to_own(self, points: ArrayLike) -> Floats:
        return np.asarray((np.asarray(points) - np.array(self.origin)) @ self.frame.T)

    def nodes(self, count: int) -> tuple[Floats, Floats]:
        """In the world's frame, with each length element counted once for every turn on it."""
        points, elements = zip(*(turn.nodes(count) for turn in self.turns), strict=True)
        counted = [element * turn.count for element, turn in zip(elements, self.turns, strict=True)]
        return self.to_world(np.concatenate(points)), np.concatenate(counted) @ self.frame

    def outline(self, turn: Turn) -> Floats:
        """A closed line along one turn, in the world's frame."""
        points = turn.nodes(96)[0] if turn.half_y is None else np.array([start for start, _ in turn.sides])
        return self.to_world(np.concatenate([points, points[:1]]))

    def distance(self, points: ArrayLike) -> Floats:
        """To the nearest filament."""
        own = self.to_own(points)
        return np.asarray(np.min([turn.distance(own) for turn in self.turns], axis=0))

    def static(self, points: ArrayLike) -> tuple[Floats, Floats]:
        own = self.to_own(points)
        potential, field = np.zeros_like(own), np.zeros_like(own)
        for turn in self.turns:
            a, h = turn.static(own)
            potential += turn.count * a
            field += turn.count * h
        return potential @ self.frame, field @ self.frame


def _ring(radius: float, x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats]:
    """By elliptic integrals, arranged so that nothing is divided by the distance from the axis."""
    rho = np.sqrt(x * x + y * y)
    far_squared, near_squared = (radius + rho) ** 2 + z * z, (radius - rho) ** 2 + z * z
    m, far = 4 * radius * rho / far_squared, np.sqrt(far_squared)
    k, e = special.ellipkm1(near_squared / far_squared), special.ellipe(np.minimum(m, 1))
    series = np.pi / 16 * (1 + m * (3 / 4 + m * (75 / 128 + m * 245 / 512)))
    f = np.where(m < 3e-3, series, ((2 - m) * k - 2 * e) / np.maximum(m * m, 1e-300))
    g, scale = k - (2 - m) * f, radius**2 / (np.pi * far * far_squared)
    around, outward = 4 * scale * f, 2 * scale * z * g / near_squared
    along = scale * (e * far_squared - 2 * rho**2 * g) / near_squared
    return np.stack([-y * around, x * around, 0 * z], axis=-1), np.stack([x * outward, y * outward, along], axis=-1)


def _segment(start: Floats, end: Floats, points: Floats) -> tuple[Floats, Floats]:
    side, length = end - start, np.linalg.norm(end - start)
    first, second = (np.linalg.norm(points - corner, axis=-1, keepdims=True) for corner in (start, end))
    total = first + second
    potential = side / length * np.arctanh(length / total) / (2 * np.pi)
    field = np.cross(side, points - start) * total / (2 * np.pi * first * second * (total**2 - length**2))
    return potential, field
