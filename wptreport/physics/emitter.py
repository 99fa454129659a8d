"""The fields that windings with given currents leak: exactly, as multipoles, and far away.

Each winding's current is the same all along it. Functions return E and H, for points of shape (n, 3).
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.spatial import distance

from wptreport.physics import multipoles
from wptreport.physics.multipoles import Fields
from wptreport.physics.waves import ETA_0, Floats, Phasors
from wptreport.physics.windings import Winding

_MIRROR = np.array([1, 1, -1])
_PAIRS_AT_ONCE = 100_000  # of points and nodes, so that the arrays stay in the cache


def over_ground(fields: Callable[[Floats], Fields], points: Floats, ground: float | None) -> Fields:
    """Adds the image in a perfect conductor at the height `ground`."""
    e, h = fields(points)
    if ground is None:
        return e, h
    image_e, image_h = fields(points * _MIRROR + [0, 0, 2 * ground])
    return e - image_e * _MIRROR, h + image_h * _MIRROR


@dataclass(frozen=True)
class Emitter:
    k: float
    windings: tuple[Winding, ...]
    currents: tuple[complex, ...]
    stray_turns: float = 0  # Hatono's K₀
    ground: float | None = None

    @cached_property
    def center(self) -> Floats:
        return np.asarray(np.mean([winding.center for winding in self.windings], axis=0))

    @cached_property
    def outline(self) -> Floats:
        """Points along each winding's outer turns."""
        return np.concatenate([w.outline(turn) for w in self.windings for turn in (w.turns[0], w.turns[-1])])

    @cached_property
    def radius(self) -> float:
        """Of the sphere about the centre outside which the multipoles converge."""
        return float(np.linalg.norm(self.outline - self.center, axis=-1).max())

    @cached_property
    def moments(self) -> Phasors:
        return np.array(
            [current * w.area * w.frame[2] for w, current in zip(self.windings, self.currents, strict=True)]
        )

    @property
    def quadrupole(self) -> Phasors:
        return np.asarray(self.moments.T @ [winding.center - self.center for winding in self.windings])

    @property
    def stray(self) -> Phasors:
        """The current moment K₀hI₂, whose radiation resistance is 20 (kh)² K₀² (Hatono, eq. 3.11, with its square)."""
        return np.asarray(
            self.stray_turns * (self.windings[-1].center - self.windings[0].center) * complex(self.currents[-1])
        )

    def exact(self, points: ArrayLike, *, rough: bool = False) -> Fields:
        """With `rough`, to about 0.1 % and much sooner, as a map needs."""

        def in_free_space(at: Floats) -> Fields:
            e, h = np.zeros(at.shape, complex), np.zeros(at.shape, complex)
            for winding, current in zip(self.windings, self.currents, strict=True):
                potential, field = _retarded(winding, self.k, at, rough)
                e, h = e - 1j * self.k * ETA_0 * current * potential, h + current * field
            if self.stray_turns:
                stray_e, stray_h = multipoles.electric_dipole(self.stray, self.k, at - self.center)
                e, h = e + stray_e.sum(axis=0), h + stray_h.sum(axis=0)
            return e, h

        return over_ground(in_free_space, np.asarray(points, dtype=float), self.ground)

    def multipoles(self, points: ArrayLike) -> dict[str, Fields]:
        """By powers of 1/r, as in `multipoles`."""
        sources = {
            "dipole": (multipoles.magnetic_dipole, self.moments.sum(axis=0)),
            "quadrupole": (multipoles.magnetic_quadrupole, self.quadrupole),
            "stray": (multipoles.electric_dipole, self.stray),
        }

        def of(name: str) -> Fields:
            fields, moment = sources[name]
            return over_ground(
                lambda at: fields(moment, self.k, at - self.center), np.asarray(points, float), self.ground
            )

        return {name: of(name) for name in sources}

    def intensity(self, directions: Floats) -> Floats:
        """Watts per steradian, from the currents themselves."""
        far = self._far(directions)
        if self.ground is not None:
            far = (far - self._far(directions * _MIRROR) * _MIRROR) * (directions[:, 2:] >= -1e-12)
        return np.asarray(ETA_0 * (self.k / (4 * np.pi)) ** 2 * np.sum(np.abs(np.cross(directions, far)) ** 2, axis=-1))

    def radiated_power(self) -> float:
        height = 0 if self.ground is None else self.center[2] - self.ground
        directions, weights = _sphere(int(2 * self.k * (self.radius + height)) + 12, self.ground is not None)
        return float(self.intensity(directions) @ weights)

    def quadrupole_power(self) -> float:
        """In free space."""
        directions, weights = _sphere(6, False)
        far = replace(self, ground=None).multipoles(self.center + directions)["quadrupole"][1][0]
        return float(ETA_0 * np.sum(np.abs(far) ** 2, axis=-1) @ weights)

    def _far(self, directions: Floats) -> Phasors:
        """The sum of I dl e^(jk u·r), with its phase taken on the ground."""
        origin = self.center if self.ground is None else np.array([*self.center[:2], self.ground])
        total = np.exp(1j * self.k * directions @ (self.center - origin))[:, None] * self.stray
        for winding, current in zip(self.windings, self.currents, strict=True):
            points, elements = winding.nodes(_node_count(winding, self.k, 16))
            total = total + current * np.exp(1j * self.k * directions @ (points - origin).T) @ elements
        return np.asarray(total)


def _retarded(winding: Winding, k: float, points: Floats, rough: bool) -> tuple[Phasors, Phasors]:
    """The static part in closed form, which holds right up to the wire, and the smooth rest by quadrature."""
    potential, field = (part.astype(complex) for part in winding.static(points))
    nodes, elements = winding.nodes(_node_count(winding, k, 8 if rough else 256))
    nodes, points = nodes - winding.center, points - winding.center
    farthest = np.abs(points).max() * np.sqrt(3) + np.abs(nodes).max()
    if rough and k * farthest < 0.01:  # the rest is (kR)²/2 of the whole
        return potential, field
    lever, step = np.column_stack([elements, np.cross(elements, nodes)]), max(_PAIRS_AT_ONCE // len(nodes), 1)
    precision = np.float32 if rough else np.float64  # single precision has much faster sines
    lever, elements = lever.astype(precision), elements.astype(precision)
    for start in range(0, len(points), step):
        rows = slice(start, start + step)
        r = distance.cdist(points[rows], nodes).astype(precision)
        x, inverse = k * r, 1 / (4 * np.pi * r)
        cosine, sine = np.cos(x), np.sin(x)
        potential[rows] += ((cosine - 1) * inverse) @ elements - 1j * ((sine * inverse) @ elements)
        inverse /= r * r
        sums = ((cosine + x * sine - 1) * inverse) @ lever + 1j * (((x * cosine - sine) * inverse) @ lever)
        field[rows] += np.cross(sums[:, :3], points[rows]) - sums[:, 3:]
    return potential, field


def _node_count(winding: Winding, k: float, least: int) -> int:
    return least + 4 * int(k * max(turn.length for turn in winding.turns) * 2)


def _sphere(order: int, upper_half: bool) -> tuple[Floats, Floats]:
    """Directions, and their weights in steradians."""
    z, weights = special.roots_legendre(order)
    z, weights = ((z + 1) / 2, weights / 2) if upper_half else (z, weights)
    turns = np.exp(1j * np.pi * np.arange(2 * order) / order)
    across = np.outer(np.sqrt(1 - z**2), turns).ravel()
    return np.column_stack([across.real, across.imag, np.repeat(z, 2 * order)]), np.repeat(
        weights, 2 * order
    ) * np.pi / order
