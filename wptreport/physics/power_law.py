"""A level that falls by a fixed number of decibels per decade of distance."""

import numpy as np

from wptreport.physics.waves import Floats


def attenuation(distance: Floats, reference: Floats, slope: Floats) -> Floats:
    """Decibels lost between the reference distance and `distance`."""
    return slope * np.log10(distance / reference)


def distance_for(attenuation: Floats, reference: Floats, slope: Floats) -> Floats:
    return reference * np.power(10.0, attenuation / slope)
