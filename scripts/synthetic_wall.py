"""Writes the synthetic measurements of the study `building-materials`. Nothing in them was measured."""

from pathlib import Path

import numpy as np

from wptreport.physics import slab
from wptreport.physics.waves import wavenumber

DATA = Path(__file__).parent.parent / "studies" / "building-materials" / "data"
LAW, THICKNESS = (2.3, -0.02, 1.2, -0.4), 0.1
random = np.random.default_rng(1)

# Three panels, 0.6 m high, that leak along their two joints.
lines = ["x [m],y [m],reference [dBm],level [dBm]"]
for y in np.linspace(-0.6, 0.6, 7):
    for x in np.linspace(-1, 1, 11):
        reference = -35 - 2 * (x**2 + y**2) + random.normal(0, 0.3)
        transmission = -32 + 17 * np.exp(-(((abs(y) - 0.27) / 0.09) ** 2)) + random.normal(0, 1.5)
        lines.append(f"{x + 0.0:.1f},{round(y, 1) + 0.0:.1f},{reference:.1f},{reference + transmission:.1f}")
(DATA / "synthetic-grid.csv").write_text("\n".join(lines) + "\n")

lines = ["frequency [GHz],angle [deg],polarization,transmission [dB],reflection [dB]"]
for polarization in slab.POLARIZATIONS:
    for frequency in (0.92e9, 2.45e9, 5.7e9):
        for angle in (0, 5, 15, 25, 35, 45):
            layers = [(slab.power_law(*LAW, frequency), THICKNESS)]
            both = slab.coefficients(layers, wavenumber(np.array(frequency)), np.cos(np.radians(angle)), polarization)
            reflection, transmission = 20 * np.log10(np.abs(both)) + random.normal(0, 0.5, 2)
            levels = f",{reflection:.1f}" if angle else f"{transmission:.1f},"
            lines.append(f"{frequency / 1e9},{angle},{polarization},{levels}")
(DATA / "synthetic-readings.csv").write_text("\n".join(lines) + "\n")
