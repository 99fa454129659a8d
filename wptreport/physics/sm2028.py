"""ITU-R SM.2028: the protection distance of an inductive system, from the near field out to the ground wave.

Levels are equivalent electric fields in dBµV/m.
"""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from wptreport.physics import small_loop
from wptreport.physics.waves import WAVE_IMPEDANCE_DB, Floats

RANGE = (10e3, 30e6)  # Hz
CROSSOVER = 2.354  # the kr at which the coaxial and the coplanar field are equal

# The 40 dB/decade asymptote at 1 km for 1 kW, over land (3 mS/m, εr 22), by frequency in MHz.
_LAND = {0.04: 162, 0.075: 158, 0.1: 156, 0.15: 153, 0.5: 134, 1: 120, 2: 109, 5: 97, 7.5: 93, 10: 90, 15: 87, 30: 80}
LAND_RANGE = (min(_LAND) * 1e6, max(_LAND) * 1e6)


class Regime(IntEnum):
    GROUND_WAVE = 0
    FAR_FIELD = 1
    BOUNDARY = 2
    NEAR_FIELD = 3
    # The distances jump from the boundary's law to the far field's. Between the two, the level is taken as flat.
    PLATEAU = 4


def land_asymptote(frequency: Floats) -> Floats:
    """The value at the nearest tabulated frequency."""
    nearest = np.abs(np.expand_dims(frequency, -1) / 1e6 - list(_LAND)).argmin(axis=-1)
    return np.asarray(np.take(list(_LAND.values()), nearest), dtype=float)


def moment_for(strength: Floats, k: Floats, distance: Floats) -> Floats:
    """From the stronger of the coaxial and the coplanar field, in A/m."""
    return small_loop.moment_for(strength, k, distance, np.where(k * distance < CROSSOVER, 0, np.pi / 2))


def radiated_power(moment: Floats, k: Floats) -> Floats:
    """In dB(kW)."""
    return np.asarray(10 * np.log10(20 * moment**2 * k**4) - 30)


def transition_distance(asymptote: Floats) -> Floats:
    """Where the ground wave turns from 20 to 40 dB/decade. An infinite asymptote stands for free space."""
    return 1000 * np.power(10.0, (asymptote - 109.5) / 20)


def distance_for(limit: Floats, moment: Floats, k: Floats, asymptote: Floats) -> tuple[Floats, NDArray[np.int_]]:
    power, strength = radiated_power(moment, k), np.power(10.0, (limit - WAVE_IMPEDANCE_DB - 120) / 20)
    ground, far, boundary, near = np.broadcast_arrays(
        1000 * np.power(10.0, (asymptote + power - limit) / 40),
        np.power(10.0, (169.5 + power - limit) / 20),
        np.sqrt(moment * k / (2 * np.pi * strength)),
        np.cbrt(moment / (2 * np.pi * strength)),
    )
    is_ground = np.isfinite(ground) & (ground >= transition_distance(asymptote)) & (k * ground >= CROSSOVER)
    regime = np.select([is_ground, k * far >= CROSSOVER, k * boundary >= 1], [0, 1, 2], Regime.NEAR_FIELD)
    return np.choose(regime, [ground, far, boundary, near]), regime


def level(distance: Floats, moment: Floats, k: Floats, asymptote: Floats) -> tuple[Floats, NDArray[np.int_]]:
    """The inverse of `distance_for`."""
    power, to_level = radiated_power(moment, k), 120 + WAVE_IMPEDANCE_DB
    ground, far, boundary, near, plateau = np.broadcast_arrays(
        asymptote + power - 40 * np.log10(distance / 1000),
        169.5 + power - 20 * np.log10(distance),
        20 * np.log10(moment * k / (2 * np.pi * distance**2)) + to_level,
        20 * np.log10(moment / (2 * np.pi * distance**3)) + to_level,
        169.5 + power - 20 * np.log10(CROSSOVER / k),
    )
    is_far = k * distance >= CROSSOVER
    conditions = [is_far & (ground < far), is_far, k * distance < 1, boundary < plateau]
    regime = np.select(conditions, [0, 1, Regime.NEAR_FIELD, Regime.PLATEAU], Regime.BOUNDARY)
    return np.choose(regime, [ground, far, boundary, near, plateau]), regime
