"""Writes the made-up analyzer sweep of studies/amateur-radio: noise, and 6.78 MHz with its harmonics."""

from pathlib import Path

import numpy as np

FUNDAMENTAL = 6.78e6
# A frequency inside each amateur band, since a logarithmic sweep steps over the narrow ones.
IN_BANDS = [0.1365, 0.475, 1.85, 3.55, 3.75, 7.1, 10.12, 14.2, 18.1, 21.2, 24.9, 29, 52, 145, 435, 1280]

orders = np.arange(1, 192)
noise = np.unique(np.round([*np.geomspace(100e3, 1350e6, 500), *np.multiply(IN_BANDS, 1e6)], -2))
floor = 4 + 14 * (noise / 1e5) ** -0.35 + np.random.default_rng(1).normal(0, 0.8, len(noise))
harmonics = np.maximum(62 - 25 * np.log10(orders) - 14 * (orders % 2 == 0), 5)
rows = sorted([*zip(noise, floor, strict=True), *zip(orders * FUNDAMENTAL, harmonics, strict=True)])

lines = ["Synthetic data: not a measurement,", "frequency [MHz],level [dBµV]"]
lines += [f"{frequency / 1e6:.4f},{level:.1f}" for frequency, level in rows]
path = Path(__file__).parent.parent / "studies/amateur-radio/data/synthetic-trace.csv"
path.write_text("\n".join(lines) + "\n", "utf-8")
