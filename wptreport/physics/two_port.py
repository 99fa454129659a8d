"""A reciprocal two-port as a coupler (Ohira, "Friis and kQ").

A matrix has its ports in its last two axes. Each formula holds for Y as it does for Z, with admittances for impedances.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wptreport.physics.waves import Floats, Phasors


def matrix(first: ArrayLike, mutual: ArrayLike, second: ArrayLike) -> Phasors:
    a, b, d = np.broadcast_arrays(first, mutual, second)
    return np.stack([np.stack([a, b], axis=-1), np.stack([b, d], axis=-1)], axis=-2).astype(complex)


def inverse(z: Phasors) -> Phasors:
    """Y from Z, or Z from Y."""
    return np.asarray(np.linalg.inv(z))


def reciprocal(z: Phasors) -> Phasors:
    """With the mean of the two mutual terms, which only an error of measurement parts."""
    return np.asarray((z + np.swapaxes(z, -1, -2)) / 2)


def asymmetry(z: Phasors) -> Floats:
    """How far the two mutual terms differ, as a share of the greater."""
    forward, reverse = z[..., 1, 0], z[..., 0, 1]
    return np.asarray(np.abs(forward - reverse) / np.maximum(np.maximum(np.abs(forward), np.abs(reverse)), 1e-300))


def is_passive(z: Phasors) -> NDArray[np.bool_]:
    return np.asarray((z[..., 0, 0].real > 0) & (_scalar_resistance_squared(z) > 0))


def kq(z: Phasors) -> Floats:
    """Eq. 4."""
    return np.asarray(np.abs(z[..., 1, 0]) / np.sqrt(_scalar_resistance_squared(z)))


def max_efficiency(kq: ArrayLike) -> Floats:
    """Eq. 3, in a form that keeps its digits at small kQ."""
    return np.asarray((np.asarray(kq) / (np.hypot(1.0, kq) + 1)) ** 2)


def best_load(z: Phasors) -> Phasors:
    """The load on port 2 that gives the maximum efficiency."""
    r11, mutual = z[..., 0, 0].real, z[..., 1, 0]
    real = np.hypot(1.0, kq(z)) * _scalar_resistance_squared(z) / r11
    return np.asarray(real + 1j * (mutual.real * mutual.imag / r11 - z[..., 1, 1].imag))


def current_ratio(z: Phasors, load: ArrayLike) -> Phasors:
    """I₂/I₁, both flowing into their ports."""
    return np.asarray(-z[..., 1, 0] / (z[..., 1, 1] + np.asarray(load)))


def input_impedance(z: Phasors, load: ArrayLike) -> Phasors:
    return np.asarray(z[..., 0, 0] + z[..., 0, 1] * current_ratio(z, load))


def _scalar_resistance_squared(z: Phasors) -> Floats:
    """Eq. 6."""
    return np.asarray(z[..., 0, 0].real * z[..., 1, 1].real - z[..., 0, 1].real * z[..., 1, 0].real)
