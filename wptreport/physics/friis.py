"""Transmission in free space (Ohira, "Friis and kQ", eq. 1)."""

import numpy as np

from wptreport.physics.waves import Floats


def path_loss(distance: Floats, wavelength: Floats) -> Floats:
    """In decibels, between isotropic antennas."""
    return 20 * np.log10(4 * np.pi * distance / wavelength)


def least_size(gain: Floats, wavelength: Floats) -> Floats:
    """The diameter of the evenly lit aperture that has this gain in dBi."""
    return np.asarray(wavelength / np.pi * 10 ** (gain / 20))


def far_field_distance(size: Floats, wavelength: Floats) -> Floats:
    """Rayleigh's 2D²/λ; for a small antenna, kr = 10."""
    return np.maximum(2 * size**2 / wavelength, 5 * wavelength / np.pi)
