"""A loop antenna in a uniform magnetic field."""

import numpy as np

from wptreport.physics.waves import MU_0, Floats


def voltage_per_field(frequency: Floats, area: Floats, turns: Floats, antenna: Floats, receiver: Floats) -> Floats:
    """Volts at the receiver per A/m: Faraday's ωμ₀SN, halved by a matched load, through an ideal transformer."""
    return 2 * np.pi * frequency * MU_0 * area * turns / 2 * np.sqrt(receiver / antenna)
