"""The field of a small loop (a magnetic dipole), exact from the near field to the far.

    H_r = m/(2πr³) (1 + jkr) e^(−jkr) cos θ
    H_θ = m/(4πr³) (1 + jkr − (kr)²) e^(−jkr) sin θ

Their magnitudes on the axis and in the plane are the coaxial and coplanar relations of ITU-R SM.2028.
"""

import numpy as np
from numpy.typing import NDArray

from wptreport.physics.waves import Floats

_BISECTIONS = 56
_REACH = 60.0  # the search covers kr from e^−30 to e^30


def field(moment: Floats, k: Floats, distance: Floats, angle: Floats, incidence: Floats | None = None) -> Floats:
    """|H| at `distance`, and `angle` from the loop's axis.

    With `incidence`, only the component along a direction that is turned so far from H_r towards H_θ.
    """
    a, b, c = _coefficients(angle, incidence)
    x2 = (k * distance) ** 2
    return moment / (4 * np.pi * distance**3) * np.sqrt(a + b * x2 + c * x2**2)


def moment_for(strength: Floats, k: Floats, distance: Floats, angle: Floats) -> Floats:
    return strength / field(np.ones(()), k, distance, angle)


def couples(angle: Floats, incidence: Floats) -> NDArray[np.bool_]:
    """False where the component is zero at every distance."""
    a, _, c = _coefficients(angle, incidence)
    return a + c > 1e-24


def distance_for(strength: Floats, moment: Floats, k: Floats, angle: Floats, incidence: Floats | None = None) -> Floats:
    """The distance beyond which the field stays under `strength`."""
    # With u = 1/(kr)², the field's square is proportional to au³ + bu² + cu.
    a, b, c = _coefficients(angle, incidence)
    target = (4 * np.pi * strength / (moment * k**3)) ** 2
    # One component can dip and rise again. If that outer peak reaches the target, the crossing lies beyond it.
    with np.errstate(invalid="ignore", divide="ignore"):
        peak = c / (np.sqrt(b**2 - 3 * a * c) - b)
        is_reached = (b < 0) & (((a * peak + b) * peak + c) * peak >= target)
        high = np.where(is_reached, np.log(peak), _REACH)
    low = np.full_like(high, -_REACH)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        u = np.exp(middle)
        is_under = ((a * u + b) * u + c) * u < target
        low, high = np.where(is_under, middle, low), np.where(is_under, high, middle)
    return np.where(np.abs(high) < _REACH - 1e-9, np.exp(-high / 2) / k, np.nan)


def _coefficients(angle: Floats, incidence: Floats | None) -> tuple[Floats, Floats, Floats]:
    """The field's square as a + b(kr)² + c(kr)⁴, in units of (m/4πr³)²."""
    radial, polar = 2 * np.cos(angle), np.sin(angle)
    if incidence is None:
        return radial**2 + polar**2, radial**2 - polar**2, polar**2
    radiating = polar * np.sin(incidence)
    static = radial * np.cos(incidence) + radiating
    return static**2, static * (static - 2 * radiating), radiating**2
