"""The exact fields of point sources at the origin, split by powers of 1/r.

A field has the shape (power, point, component), for 1/r to 1/r⁴. Each function returns E and H.
They follow from the Hertz vector (Hatono, eq. 2.5), through derivatives of the Green's function e^(−jkr)/4πr.
"""

import numpy as np

from wptreport.physics.waves import ETA_0, Floats, Phasors

Fields = tuple[Phasors, Phasors]


def magnetic_dipole(moment: Phasors, k: float, points: Floats) -> Fields:
    curl, double_curl = _dipole(moment, k, points)
    return -1j * k * ETA_0 * curl, double_curl


def electric_dipole(current_moment: Phasors, k: float, points: Floats) -> Fields:
    curl, double_curl = _dipole(current_moment, k, points)
    return ETA_0 / (1j * k) * double_curl, curl


def magnetic_quadrupole(q: Phasors, k: float, points: Floats) -> Fields:
    """`q[i, j]` is the sum of each dipole's m_i times its displacement d_j: the expansion's whole first order."""
    u = points / np.linalg.norm(points, axis=-1, keepdims=True)
    qu, twist = u @ q.T, np.array([q[2, 1] - q[1, 2], q[0, 2] - q[2, 0], q[1, 0] - q[0, 1]])
    h = (
        _terms([1j * k**3, k**2, 0, 0], qu, k, points)
        + _terms([0, k**2, -3j * k, -3], qu + u @ q + u * np.trace(q), k, points)
        + _terms([-1j * k**3, -6 * k**2, 15j * k, 15], u * np.sum(u * qu, axis=-1, keepdims=True), k, points)
    )
    curl = _terms([0, 1j * k, 1, 0], twist, k, points) + _terms([k**2, -3j * k, -3, 0], np.cross(u, qu), k, points)
    return -1j * k * ETA_0 * curl, h


def _dipole(moment: Phasors, k: float, points: Floats) -> Fields:
    u = points / np.linalg.norm(points, axis=-1, keepdims=True)
    radial = u * (u @ moment)[..., None]
    double_curl = _terms([k**2, -1j * k, -1, 0], moment, k, points) + _terms([-(k**2), 3j * k, 3, 0], radial, k, points)
    return _terms([-1j * k, -1, 0, 0], np.cross(u, moment), k, points), double_curl


def _terms(coefficients: list[complex], vector: Phasors, k: float, points: Floats) -> Phasors:
    r = np.linalg.norm(points, axis=-1, keepdims=True)
    wave = vector * np.exp(-1j * k * r) / (4 * np.pi)
    return np.stack([coefficient * wave / r**power for power, coefficient in enumerate(coefficients, 1)])
