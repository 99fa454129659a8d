"""Building entry loss by ITU-R P.2109."""

import numpy as np

from wptreport.physics.waves import Floats

RANGE = (80e6, 100e9)
# r, s, t, u, v, w, x, y, z
BUILDINGS = {
    "traditional": (12.64, 3.72, 0.96, 9.6, 2.0, 9.1, -3.0, 4.5, -2.0),
    "thermally-efficient": (28.19, -3.00, 8.48, 13.5, 3.8, 27.8, -2.9, 9.4, -2.1),
}


def quantile(probability: Floats) -> Floats:
    from scipy import special

    return np.asarray(special.ndtri(probability))


def terms(building: str, frequency: Floats, elevation: Floats, q: Floats) -> tuple[Floats, Floats]:
    """A and B in dB, for an elevation in degrees and a standard normal quantile."""
    r, s, t, u, v, w, x, y, z = BUILDINGS[building]
    g = np.log10(frequency / 1e9)
    return r + s * g + t * g**2 + 0.212 * np.abs(elevation) + q * (u + v * g), w + x * g + q * (y + z * g)


def loss(a: Floats, b: Floats) -> Floats:
    return np.asarray(10 * np.log10(10 ** (a / 10) + 10 ** (b / 10) + 10**-0.3))
