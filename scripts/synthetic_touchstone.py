"""Writes the synthetic two-port of studies/coupler-touchstone: two coils, with noise and a calibration error."""

from pathlib import Path

import numpy as np

frequency = np.linspace(1e6, 15e6, 701)
jw, skin = 2j * np.pi * frequency, np.sqrt(frequency / 6.78e6)
z = np.array([[0.9 * skin + jw * 2.4e-6, jw * 0.25e-6], [jw * 0.25e-6, 0.5 * skin - 0.22 + jw * 1.1e-6]]).transpose(
    2, 0, 1
)
s = (z - 50 * np.eye(2)) @ np.linalg.inv(z + 50 * np.eye(2))
s += np.random.default_rng(1).normal(0, 1e-4, (*s.shape, 2)) @ [1, 1j]

rows = np.column_stack([frequency / 1e6, np.ascontiguousarray(s.transpose(0, 2, 1)).reshape(-1, 4).view(float)])
header = "! Synthetic, not measured. Made by scripts/synthetic_touchstone.py.\n# MHz S RI R 50"
path = Path(__file__).parent.parent / "studies/coupler-touchstone/data/synthetic-pair.s2p"
np.savetxt(path, rows, ["%.2f", *["%.6f"] * 8], header=header, comments="")
