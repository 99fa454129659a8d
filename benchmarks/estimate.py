"""How well `kind: estimate` predicts a distant field from noisy synthetic readings, beside the plain cube law.

python benchmarks/estimate.py [TRIALS]
"""

import sys

import numpy as np

from wptreport.physics.emitter import Emitter
from wptreport.physics.moment_fit import Fit, unit_fields
from wptreport.physics.waves import Floats, wavenumber
from wptreport.physics.windings import Turn, Winding

HEIGHTS = (1.0, 2.0, 3.0, 4.0)
SCATTER = 1.0  # dB
LEAKAGE = 10 ** (-30 / 20)  # of the other components into a reading, at most
# Frequency, the second current, K₀, the site's distance, and whether E is read too.
SOURCES = {
    "85 kHz, tuned, 10 m": (85e3, -1j, 0, 10, False),
    "6.78 MHz, tuned, 3 m": (6.78e6, -1j, 0, 3, False),
    "6.78 MHz, opposed, 3 m": (6.78e6, -1, 0, 3, False),
    "85 kHz, tuned, K₀ = 0.02, 10 m": (85e3, -1j, 0.02, 10, False),
    "the same, with E read too": (85e3, -1j, 0.02, 10, True),
}


def trial(
    frequency: float, current: complex, stray: float, site: float, with_e: bool, random: np.random.Generator
) -> Floats:
    """The errors in dB of the estimate, its lower and upper end, and the cube law, at kr = 10."""
    k = float(wavenumber(np.array(frequency)))
    coils = tuple(Winding((Turn(0.15, count=2),), 0, (0, 0, z)) for z in (0.7, 0.9))
    emitter = Emitter(k, coils, (1, current), stray)
    near, far = (
        np.array([[site, 0, z] for z in HEIGHTS]),
        np.array([[10 / k, 0, 0.8]]) @ [[0.8, 0, 0.6], [0, 1, 0], [0, 0, 1]],
    )
    sides = (0, 1) if with_e else (1,)
    fields = np.concatenate([emitter.exact(near)[side] for side in sides])
    response = np.concatenate([unit_fields(k, 0.8, near, None)[side] for side in sides]).reshape(-1, 3)
    leaked = LEAKAGE * np.linalg.norm(fields, axis=-1, keepdims=True) * random.uniform(-1, 1, fields.shape)
    readings = np.abs(fields + leaked) * 10 ** (random.normal(0, SCATTER, fields.shape) / 20)
    totals = np.linalg.norm(readings, axis=-1)
    fit = Fit(response, readings.ravel(), np.repeat(LEAKAGE * totals, 3), SCATTER * np.log(10) / 20)
    wanted = unit_fields(k, 0.8, far, None)[1][0]
    ranges = np.linalg.norm(near - emitter.center, axis=-1) / np.linalg.norm(far - emitter.center)
    cube = np.max(totals[-len(HEIGHTS) :] * ranges**3)
    with np.errstate(divide="ignore"):
        return 20 * np.log10(
            np.array([fit.estimate(wanted), *fit.interval(wanted), cube]) / np.linalg.norm(emitter.exact(far)[1])
        )


if __name__ == "__main__":
    trials = int(sys.argv[1]) if sys.argv[1:] else 200
    for name, source in SOURCES.items():
        random = np.random.default_rng(1)
        estimate, low, high, cube = np.transpose([trial(*source, random) for _ in range(trials)])
        print(
            f"{name}: error {estimate.mean():+.1f} ± {estimate.std():.1f} dB;"
            f" interval {np.median(low):+.1f} to {np.median(high):+.1f} dB,"
            f" holding the truth in {np.mean((low <= 0) & (high >= 0)):.0%};"
            f" cube law {cube.mean():+.1f} ± {cube.std():.1f} dB"
        )
