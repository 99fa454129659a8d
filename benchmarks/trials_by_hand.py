"""The study `UNCERTAIN` of run.py, as an engineer would write it in NumPy."""

import sys

import numpy as np

trials, random = int(sys.argv[1]), np.random.default_rng(0)
excess = random.normal(71.5, 3, trials) - random.normal(15, 4, trials) - 23
distance, margin = 3 * 10 ** (excess / 60), 60 * np.log10(12 / 3) - excess
share = np.mean(margin <= 0)
print(np.percentile(distance, [5, 50, 95]), np.percentile(margin, [5, 50, 95]))
print(share, 1.96 * np.sqrt(share * (1 - share) / trials))
