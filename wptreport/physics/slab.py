"""A plane wave on a wall of flat layers, with air on both sides (ITU-R P.2040)."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from wptreport.physics.waves import EPSILON_0, Floats, Phasors

Polarization = Literal["TE", "TM"]
POLARIZATIONS: tuple[Polarization, Polarization] = ("TE", "TM")


def power_law(a: ArrayLike, b: ArrayLike, c: ArrayLike, d: ArrayLike, frequency: ArrayLike) -> Phasors:
    """ε = a f^b − j c f^d, with f in gigahertz."""
    f = np.asarray(frequency) / 1e9
    return np.asarray(a * np.power(f, b) - 1j * (c * np.power(f, d)))


def loss_factor(conductivity: ArrayLike, frequency: ArrayLike) -> Floats:
    """The ε″ that a conductivity adds."""
    return np.asarray(np.asarray(conductivity) / (2 * np.pi * EPSILON_0 * np.asarray(frequency)))


def coefficients(
    layers: Sequence[tuple[ArrayLike, ArrayLike]], k: ArrayLike, cosine: ArrayLike, polarization: Polarization
) -> tuple[Phasors, Phasors]:
    """R and T for layers of (permittivity, thickness), the first facing the wave.

    R refers to the front face, and T leads from it to the back face. A perfect conductor has R = −1 for TE and +1
    for TM. Working from the back keeps every exponential below 1, so metal cannot overflow.
    """
    air = np.maximum(cosine, 1e-9) + 0j
    behind, reflection, transmission = air, np.zeros((), complex), np.ones((), complex)
    for permittivity, thickness in [*reversed(layers), (1.0, 0.0)]:
        normal = np.sqrt(np.asarray(permittivity) - 1 + air**2)
        own = normal if polarization == "TE" else normal / np.asarray(permittivity)
        step, delay = (own - behind) / (own + behind), np.exp(-1j * normal * np.asarray(k) * np.asarray(thickness))
        echoes = 1 + step * reflection
        reflection, transmission = (step + reflection) / echoes * delay**2, transmission * (1 + step) / echoes * delay
        behind = own
    return reflection, transmission
