"""Many small loops around one point: their directions, and the vector field of each."""

import numpy as np
from numpy.typing import NDArray

from wptreport.physics.waves import Floats


def direction(height: Floats, turn: Floats) -> Floats:
    """Unit vectors, by component. With both arguments uniform over [0, 1), they cover the sphere evenly."""
    z, angle = 2 * height - 1, 2 * np.pi * turn
    across = np.sqrt(1 - z**2)
    return np.stack([across * np.cos(angle), across * np.sin(angle), z])


def loop_field(moment: Floats, axis: Floats, k: Floats, offset: Floats) -> NDArray[np.complex128]:
    """H of a magnetic dipole at `offset` from it, by component, for e^(+jωt). `small_loop` has it in polar form."""
    distance = np.sqrt((offset**2).sum(axis=0))
    radial = offset * ((offset * axis).sum(axis=0) / distance**2)
    x = k * distance
    pattern = (3 * radial - axis) * (1 + 1j * x) + (axis - radial) * x**2
    return np.asarray(pattern * (moment / (4 * np.pi * distance**3) * np.exp(-1j * x)))
