"""The field of a small loop (a magnetic dipole), exact from the near field to the far.

    H_r = m/(2πr³) (1 + jkr) e^(−jkr) cos θ
    H_θ = m/(4πr³) (1 + jkr − (kr)²) e^(−jkr) sin θ

Their magnitudes on the axis and in the plane are the coaxial and coplanar relations of ITU-R SM.2028.
"""

import numpy as np

from wptreport.physics.waves import Floats

_NEWTON_STEPS = 60


def field(moment: Floats, k: Floats, distance: Floats, angle: Floats) -> Floats:
    """|H| at `distance`, and `angle` from the loop's axis."""
    a, b, c = _coefficients(angle)
    x2 = (k * distance) ** 2
    return moment / (4 * np.pi * distance**3) * np.sqrt(a + b * x2 + c * x2**2)


def moment_for(strength: Floats, k: Floats, distance: Floats, angle: Floats) -> Floats:
    return strength / field(np.ones(()), k, distance, angle)


def distance_for(strength: Floats, moment: Floats, k: Floats, angle: Floats) -> Floats:
    """Where |H| falls to `strength`. It falls all the way out, so there is one such distance."""
    a, b, c = _coefficients(angle)
    # With u = 1/(kr)², |H|² is proportional to au³ + bu² + cu. Against log u its logarithm has a slope
    # between 0.7 and 3.2, so Newton's method needs few steps from the nearer asymptote.
    target = (4 * np.pi * strength / (moment * k**3)) ** 2
    with np.errstate(divide="ignore"):
        u = np.minimum(np.cbrt(target / a), target / c)
    for _ in range(_NEWTON_STEPS):
        quadratic = (a * u + b) * u + c
        step = np.log(u * quadratic / target) * quadratic / ((3 * a * u + 2 * b) * u + c)
        u = u * np.exp(-step)
        if not np.any(np.abs(step) > 1e-13):
            break
    return 1 / (k * np.sqrt(u))


def _coefficients(angle: Floats) -> tuple[Floats, Floats, Floats]:
    """|H_r|² + |H_θ|² as a + b(kr)² + c(kr)⁴, in units of (m/4πr³)²."""
    radial, polar = 4 * np.cos(angle) ** 2, np.sin(angle) ** 2
    return radial + polar, radial - polar, polar
