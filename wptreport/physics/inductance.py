"""Self and mutual inductance of air-core windings, by Neumann's formula with one or both integrals in closed form."""

import itertools
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy import special

from wptreport.physics.waves import MU_0, Floats
from wptreport.physics.windings import Turn, Winding

_MOST_NODES = 16384


def mutual(first: Winding, second: Winding, tolerance: float = 1e-8) -> float:
    """The first's potential, integrated along the second with ever more nodes until it settles."""
    count, last = 8, np.inf
    while True:
        points, elements = second.nodes(count)
        parts = MU_0 * np.sum(first.static(points)[0] * elements, axis=-1)
        value, scale = float(parts.sum()), float(np.abs(parts).sum())
        if abs(value - last) <= tolerance * scale or count >= _MOST_NODES:
            return value if abs(value) > 1e-12 * scale else 0.0
        count, last = count * 2, value


def mutual_map(first: Winding, second: Winding, xs: Floats, zs: Floats) -> Floats:
    """By z, then x, with the second's origin moved to each. The first stands upright at the world's origin."""
    clear = zs.min() + min(turn.height for turn in second.turns) - max(turn.height for turn in first.turns)
    if not (first.is_round and second.is_round and second.frame[2, 2] == 1 and clear > 0):
        moved = ([replace(second, origin=(x, second.origin[1], z)) for x in xs] for z in zs)
        return np.array([[mutual(first, winding, 1e-4) for winding in row] for row in moved])
    # For parallel rings, M = µ₀π ab ∫ J₁(sa) J₁(sb) J₀(sd) e^(−sz) ds, so a whole map is one product of matrices.
    offsets = np.hypot(xs, second.origin[1])
    span = sum(max(turn.reach for turn in winding.turns) for winding in (first, second)) + offsets.max() + zs.max()
    roots, weights = special.roots_legendre(8)
    edges = np.linspace(0, 18 / clear, int(18 / clear * span / 4) + 2)
    s, ds = (edges[:-1, None] + edges[1] * (roots + 1) / 2).ravel(), np.tile(weights * edges[1] / 2, len(edges) - 1)

    def spectrum(winding: Winding, sign: int) -> Floats:
        return np.asarray(
            np.sum(
                [t.count * t.half_x * special.j1(s * t.half_x) * np.exp(sign * s * t.height) for t in winding.turns],
                axis=0,
            )
        )

    weighted = MU_0 * np.pi * ds * spectrum(first, 1) * spectrum(second, -1)
    return np.asarray((np.exp(-np.outer(zs, s)) * weighted) @ special.j0(np.outer(s, offsets)))


@lru_cache(maxsize=64)
def external(turns: tuple[Turn, ...], thickness: float) -> float:
    """The self inductance with the current on the surface of each filament's wire or bundle."""
    own = sum(t.count**2 * _coaxial(t, replace(t, height=t.height + thickness)) for t in turns)
    return own + 2 * sum(a.count * b.count * _coaxial(a, b) for a, b in itertools.combinations(turns, 2))


def touch(first: Winding, second: Winding) -> bool:
    reach = first.thickness + second.thickness
    heights = first.to_own(np.concatenate([second.outline(turn) for turn in second.turns]))[:, 2]
    if heights.min() - max(turn.height for turn in first.turns) > reach:
        return False
    count = min(4 * int(second.turns[0].length / reach + 4), _MOST_NODES)
    return bool(first.distance(second.nodes(count)[0]).min() < reach * (1 - 1e-9))


def _coaxial(a: Turn, b: Turn) -> float:
    if a.half_y is None or b.half_y is None:
        return float(MU_0 * b.length * a.static(np.array([b.half_x, 0, b.height]))[0][1])
    total, z = 0.0, a.height - b.height
    for along, across in (((a.half_x, b.half_x), (a.half_y, b.half_y)), ((a.half_y, b.half_y), (a.half_x, b.half_x))):
        near, far = (_parallel(*along, np.hypot(across[0] + sign * across[1], z)) for sign in (-1, 1))
        total += 2 * (near - far)
    return total


def _parallel(first: float, second: float, distance: float) -> float:
    """Two parallel sides of these half lengths, centre opposite centre."""

    def primitive(x: float) -> float:
        return float(x * np.arcsinh(x / distance) - np.hypot(x, distance))

    return MU_0 / (2 * np.pi) * (primitive(first + second) - primitive(first - second))
