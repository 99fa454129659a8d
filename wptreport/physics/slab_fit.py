"""Fits ε = a f^b − j c f^d of one slab to its transmission and reflection, in one polarization."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import optimize

from wptreport.physics import slab
from wptreport.physics.waves import Floats, wavenumber

# The unknowns are ln ε′, b, ln ε″ and d, with ε at the data's middle frequency.
_LOW, _HIGH = np.array([0, -2, -14, -3]), np.array([np.log(1e3), 2, 21, 3])
_TRIED = np.array([0, -0.3, -6, -1.3]), np.array([np.log(100), 0.3, 14, 0.6])
_USUAL, _PULL = np.array([1, 0, 0, 0]), 0.01  # of equally good fits, a slight pull picks the most ordinary
_TRIALS, _STARTS = 4000, 16
_CHI_SQUARED_95 = 3.841
WIDEST_ERROR = 0.25  # of ln a, b, ln c or d, for it to count as determined


@dataclass(frozen=True, eq=False)
class Readings:
    frequency: Floats
    cosine: Floats
    is_reflection: NDArray[np.bool_]
    level: Floats  # dB
    polarization: slab.Polarization


@dataclass(frozen=True, eq=False)
class SlabFit:
    law: Floats  # a, b, c and d
    errors: Floats  # their standard deviations
    is_determined: NDArray[np.bool_]
    residuals: Floats  # reading less fit, in dB


def fit_slab(data: Readings, thickness: float, uncertainty: float) -> SlabFit:
    """With one frequency in the data, b and d stay at zero."""
    middle = float(np.exp(np.mean(np.log(data.frequency))))
    free = np.array([True, np.ptp(data.frequency) > 1e-6 * middle] * 2)

    def residuals(x: Floats) -> Floats:
        real, b, loss, d = np.moveaxis(x * free, -1, 0)[..., None]
        permittivity = slab.power_law(np.exp(real), b, np.exp(loss), d, data.frequency / middle * 1e9)
        both = slab.coefficients(
            [(permittivity, thickness)], wavenumber(data.frequency), data.cosine, data.polarization
        )
        return np.asarray(data.level - 20 * np.log10(np.abs(np.where(data.is_reflection, *both)) + 1e-30))

    def refined(trials: Floats) -> list[optimize.OptimizeResult]:
        costs = np.concatenate([np.sum(residuals(part) ** 2, axis=-1) for part in np.array_split(trials, 16)])
        return [
            optimize.least_squares(
                lambda x: np.concatenate([residuals(x) / uncertainty, _PULL * (x - _USUAL)]),
                start,
                "3-point",
                (_LOW, _HIGH),
                ftol=1e-12,
            )
            for start in trials[np.argsort(costs)[:_STARTS]]
        ]

    # A thick slab has a minimum at each fringe. So the search is wide first, and then over ε′ alone at the best ε″.
    trials = np.random.default_rng(0).uniform(*_TRIED, (_TRIALS, 4))
    trials[::2, 1] = 0
    fits = refined(trials)
    trials[:, 2:] = min(fits, key=lambda fit: fit.cost).x[2:]
    fits += refined(trials)
    best = min(fits, key=lambda fit: fit.cost)
    to_law = np.kron(np.eye(2), [[1, -np.log(middle / 1e9)], [0, 1]]) * free  # gives ln a, b, ln c and d
    inflation = max(1, 2 * best.cost / max(len(data.level) - free.sum(), 1))
    errors = np.sqrt(np.diag(to_law @ np.linalg.inv(best.jac.T @ best.jac) @ to_law.T) * inflation)
    rivals = [to_law @ (fit.x - best.x) for fit in fits if 2 * (fit.cost - best.cost) <= _CHI_SQUARED_95 * inflation]
    errors = np.maximum(errors, np.abs(rivals).max(axis=0) / 2)
    law = np.where([True, False] * 2, np.exp(to_law @ best.x), to_law @ best.x)
    return SlabFit(law, errors * [law[0], 1, law[2], 1], free & (errors <= WIDEST_ERROR), residuals(best.x))
