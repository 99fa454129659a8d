"""Constants of free space, and what follows from a frequency alone."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Phasors = NDArray[np.complex128]  # RMS, under e^(+jωt)

SPEED_OF_LIGHT = 299_792_458.0
MU_0 = 4e-7 * np.pi
EPSILON_0 = 1 / (MU_0 * SPEED_OF_LIGHT**2)
ETA_0 = MU_0 * SPEED_OF_LIGHT

# 20 log(377 Ω), to the digit that the working groups and ITU-R SM.2028 use: E [dBµV/m] = H [dBµA/m] + 51.5.
WAVE_IMPEDANCE_DB = 51.5


def wavenumber(frequency: Floats) -> Floats:
    return 2 * np.pi * frequency / SPEED_OF_LIGHT
