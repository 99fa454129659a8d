"""Antenna patterns. An antenna looks along its own x axis, with its z axis up.

A pattern is a table of (E_θ, E_φ) by θ from 0 to π and φ from 0 to 2π, ends included, whose squared size is the gain.
"""

import numpy as np

from wptreport.physics.waves import Floats, Phasors

# The parts along the vertical and the horizontal.
POLARIZATIONS = {
    "vertical": (1, 0),
    "horizontal": (0, 1),
    "right-hand": (0.5**0.5, -1j * 0.5**0.5),
    "left-hand": (0.5**0.5, 1j * 0.5**0.5),
}


def angles(step: float) -> tuple[Floats, Floats]:
    """θ as a column and φ as a row, every `step` degrees."""
    count = round(180 / step)
    return np.linspace(0, np.pi, count + 1)[:, None], np.linspace(0, 2 * np.pi, 2 * count + 1)[None]


def polarized(gain: Floats, polarization: str) -> Phasors:
    return np.asarray(np.sqrt(gain)[..., None] * np.array(POLARIZATIONS[polarization], complex))


def isotropic(polarization: str) -> Phasors:
    return polarized(np.ones((1, 1)), polarization)


def half_wave_dipole() -> Phasors:
    """Along z."""
    theta = angles(0.25)[0] * np.ones(2)
    strength = np.cos(np.pi / 2 * np.cos(theta)) / np.maximum(np.sin(theta), 1e-6)
    return _lossless(polarized(strength**2, "vertical"))


def patch_array(
    rows: int, columns: int, spacing: float, steer: tuple[float, float], front_to_back: float, polarization: str
) -> Phasors:
    """Equally fed patches in the yz plane, `spacing` wavelengths apart, phased towards an azimuth and an elevation.

    A patch's power falls as the cosine from its axis, down to 1/`front_to_back`. Its polarization is Ludwig's third.
    """
    theta, phi = angles(0.5 if max(rows, columns) * spacing <= 4 else 0.125)
    x, y, z = np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)
    factor = _line(columns, spacing * (y - np.cos(steer[1]) * np.sin(steer[0])))
    factor = factor * _line(rows, spacing * (z - np.sin(steer[1]))) * np.sqrt(np.maximum(x, 1 / front_to_back))
    skew = np.arctan2(np.cos(theta) * np.sin(phi), np.sin(theta) + np.cos(phi))  # of the vertical, from θ̂ to φ̂
    vertical, horizontal = POLARIZATIONS[polarization]
    parts = vertical * np.cos(skew) - horizontal * np.sin(skew), vertical * np.sin(skew) + horizontal * np.cos(skew)
    return _lossless(np.stack([factor * part for part in parts], axis=-1).astype(complex))


def _line(count: int, lag: Floats) -> Floats:
    """The array factor of a line whose neighbours differ by `lag` cycles."""
    cycles = np.round(lag)
    return np.asarray((-1) ** (cycles * (count - 1)) * np.sinc(count * (lag - cycles)) / np.sinc(lag - cycles))


def gains(pattern: Phasors) -> Floats:
    return np.asarray(np.sum(np.abs(pattern) ** 2, axis=-1))


def _lossless(pattern: Phasors) -> Phasors:
    weights = np.sin(np.linspace(0, np.pi, len(pattern)))
    return np.asarray(pattern / np.sqrt(np.average(gains(pattern)[:, :-1].mean(axis=1), weights=weights)))


def axes(azimuth: float, elevation: float, roll: float) -> Floats:
    """The antenna's x, y and z as rows. Azimuth runs from x to y, and roll is clockwise as seen from behind."""
    ahead = np.array([np.cos(elevation) * np.cos(azimuth), np.cos(elevation) * np.sin(azimuth), np.sin(elevation)])
    level = np.array([-np.sin(azimuth), np.cos(azimuth), 0])
    left = np.cos(roll) * level + np.sin(roll) * np.cross(ahead, level)
    return np.array([ahead, left, np.cross(ahead, left)])


def peak(pattern: Phasors, frame: Floats) -> tuple[float, Floats]:
    """The greatest gain, and its direction among the axes that `frame` is given in."""
    gain = gains(pattern)
    row, column = np.unravel_index(np.argmax(gain >= gain.max() * (1 - 1e-9)), gain.shape)
    theta, phi = np.pi * row / max(gain.shape[0] - 1, 1), 2 * np.pi * column / max(gain.shape[1] - 1, 1)
    return float(gain.max()), np.array(
        [np.sin(theta) * np.cos(phi), np.sin(theta) * np.sin(phi), np.cos(theta)]
    ) @ frame
