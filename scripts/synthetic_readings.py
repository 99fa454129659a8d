"""Writes the synthetic readings of studies/leakage-mechanism: its tuned pair's exact fields, with 1 dB of scatter."""

from pathlib import Path

import numpy as np

import wptreport

FOLDER = Path(__file__).parent.parent / "studies" / "leakage-mechanism"
HEIGHTS = (1, 2, 3, 4)

random = np.random.default_rng(1)
emitter = wptreport.compute(FOLDER)._computed.outcomes["pair"].case("tuned").detail
rows = {}
for fields, unit in zip(emitter.exact([[10, 0, z] for z in HEIGHTS]), ("dBµV/m", "dBµA/m"), strict=True):
    leaked = 0.03 * np.linalg.norm(fields, axis=-1, keepdims=True) * random.uniform(-1, 1, fields.shape)
    levels = 20 * np.log10(np.abs(fields + leaked)) + 120 + random.normal(0, 1, fields.shape)
    rows[unit] = [
        f"10,{height},{component},{level:.1f} {unit}\n"
        for height, three in zip(HEIGHTS, levels, strict=True)
        for component, level in zip(("radial", "tangential", "vertical"), three, strict=True)
    ]
head = [
    '"Synthetic, not measured. Made by scripts/synthetic_readings.py."\n',
    "distance [m],height [m],component,level\n",
]
(FOLDER / "data" / "synthetic-h.csv").write_text("".join(head + rows["dBµA/m"]), "utf-8")
(FOLDER / "data" / "synthetic-h-and-e.csv").write_text("".join(head + rows["dBµA/m"] + rows["dBµV/m"]), "utf-8")
