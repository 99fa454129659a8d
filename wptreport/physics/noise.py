"""Thermal noise, and the background radio noise of ITU-R P.372."""

import numpy as np

from wptreport.physics.waves import MU_0, SPEED_OF_LIGHT, Floats

BOLTZMANN = 1.380649e-23

P372_RANGE = (0.3e6, 250e6)  # Hz
# c and d of the median noise figure, F_am = c − d log f.
P372_ENVIRONMENTS = {
    "city": (76.8, 27.7),
    "residential": (72.5, 27.7),
    "rural": (67.2, 27.7),
    "quiet-rural": (53.6, 28.6),
    "galactic": (52.0, 23.0),
}
# The constant that turns a noise figure into a field strength, for each reference antenna.
P372_ANTENNAS = {"monopole": -95.5, "dipole": -98.9, "isotropic": -96.8}


def thermal_power(temperature: Floats, bandwidth: Floats) -> Floats:
    return BOLTZMANN * temperature * bandwidth


def field_for_power(power: Floats, frequency: Floats, gain: Floats) -> Floats:
    """The plane wave, in V/m, from which a matched antenna takes this power: its area is Gλ²/4π."""
    return np.asarray(np.sqrt(4 * np.pi * MU_0 * SPEED_OF_LIGHT * power / gain) * frequency / SPEED_OF_LIGHT)


def background_figure(frequency: Floats, environment: str) -> Floats:
    """Decibels above kT₀b."""
    c, d = P372_ENVIRONMENTS[environment]
    return c - d * np.log10(frequency / 1e6)


def background_field(figure: Floats, frequency: Floats, bandwidth: Floats, antenna: str) -> Floats:
    """In dBµV/m."""
    return np.asarray(figure + 20 * np.log10(frequency / 1e6) + 10 * np.log10(bandwidth) + P372_ANTENNAS[antenna])
