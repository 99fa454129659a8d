"""Fits a magnetic dipole, a magnetic quadrupole and an electric dipole, all on one vertical axis, to field readings.

A reading has no phase, but its square is linear in |m|², |q|², m q* and |p|². So the misfit is convex in these, it has
no false minimum, and an interval is the range of a prediction over all moments that fit nearly as well as the best.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import optimize

from wptreport.physics import multipoles
from wptreport.physics.emitter import over_ground
from wptreport.physics.waves import Floats, Phasors

CHI_SQUARED_95 = 3.841  # for one degree of freedom
_LARGEST = 100.0  # a moment this many times what would alone explain a reading counts as unbounded
_PARAMETERS = ((0,), (1, 2, 3), (4,))  # of each moment; see `_powers`
_START = np.array([0.6, 0.2, 0.2, 0.2, 0.3])


def unit_fields(k: float, height: float, points: Floats, ground: float | None) -> tuple[Phasors, Phasors]:
    """E and H of each unit moment, by point, component and moment."""
    up = np.array([0, 0, 1], dtype=complex)
    sources = (
        (multipoles.magnetic_dipole, up),
        (multipoles.magnetic_quadrupole, np.outer(up, up)),
        (multipoles.electric_dipole, up),
    )
    fields = [over_ground(lambda at, f=f, m=m: f(m, k, at - [0, 0, height]), points, ground) for f, m in sources]  # type: ignore[misc]
    e, h = (np.stack([pair[side].sum(axis=0) for pair in fields], axis=-1) for side in (0, 1))
    return e, h


@dataclass(frozen=True)
class Fit:
    """`response` is by reading and moment. `blur` is what a reading may hold of other components and of noise."""

    response: Phasors
    readings: Floats
    blur: Floats
    scatter: float  # the standard deviation of a reading, relative to it

    @cached_property
    def is_limit(self) -> NDArray[np.bool_]:
        """A reading that may be nothing but blur only says that the field is no greater."""
        return np.asarray(self.readings < 2 * self.blur)

    @cached_property
    def is_seen(self) -> NDArray[np.bool_]:
        return np.asarray(np.abs(self.response).max(axis=0) > 0)

    @cached_property
    def is_determined(self) -> list[bool]:
        """Whether the fit is significantly worse without each moment."""
        return [
            self._misfit(self._fitted([i != j for j in range(3)], self._sigma)) > self._most_misfit for i in range(3)
        ]

    @cached_property
    def misfit(self) -> float:
        """χ² of the best fit."""
        return self._misfit(self._best)

    def estimate(self, response: Phasors) -> float:
        """The magnitude for a `response` by component and moment, from the determined moments alone."""
        return float(np.sqrt(self._powers(self._sparing, response)[0].sum()))

    def interval(self, response: Phasors) -> tuple[float, float]:
        """At 95 %. The upper end is infinite where the readings set no bound."""
        scale = max(self._powers(self._best, response)[0].sum(), 1e-12 * np.sum(np.abs(response * self._scale) ** 2))
        is_unseen = np.any((np.abs(response).max(axis=0) > 0) & ~self.is_seen)
        if not scale:
            return 0.0, np.inf if is_unseen else 0.0
        low, high = (self._extreme(response, sign, scale) for sign in (1, -1))
        is_unbounded = is_unseen or np.abs(high).max() > 0.9 * _LARGEST
        least, most = (float(np.sqrt(self._powers(x, response)[0].sum())) for x in (low, high))
        estimate = self.estimate(response)
        return min(least, estimate) if least > 1e-2 * np.sqrt(scale) else 0.0, np.inf if is_unbounded else max(
            most, estimate
        )

    @cached_property
    def _scale(self) -> Floats:
        """Each moment's unit: as much as would alone explain the reading that is most sensitive to it."""
        sensitivity = (np.abs(self.response) / (self.readings + self.blur)[:, None]).max(axis=0)
        return np.asarray(np.where(self.is_seen, 1 / np.maximum(sensitivity, 1e-300), 0))

    @cached_property
    def _sigma(self) -> Floats:
        """From the fitted levels, since weighting by the readings themselves would favour the low ones."""
        sigma = np.hypot(self.scatter * self.readings, self.blur)
        for _ in range(2):
            fitted = np.sqrt(self._powers(self._fitted([True] * 3, sigma), self.response)[0])
            sigma = np.hypot(self.scatter * np.clip(fitted, self.readings / 2, self.readings * 2), self.blur)
        return np.asarray(sigma)

    @cached_property
    def _best(self) -> Floats:
        return self._fitted([True] * 3, self._sigma)

    @cached_property
    def _sparing(self) -> Floats:
        """Where each moment can stand in for another, none is determined, and the first that fits is kept."""
        kept = [True] * 3
        for index in (2, 1, 0):
            fewer = [keep and at != index for at, keep in enumerate(kept)]
            kept = fewer if self._misfit(self._fitted(fewer, self._sigma)) <= self._most_misfit else kept
        return self._fitted(kept, self._sigma)

    @property
    def _most_misfit(self) -> float:
        return self.misfit + CHI_SQUARED_95

    def _powers(self, x: Floats, response: Phasors) -> tuple[Floats, Floats]:
        """Squared magnitudes and their gradients. m = x₀, q = x₁ + jx₂ with x₃ more in no fixed phase, and |p| = x₄.

        On a vertical axis, the electric dipole shares no radial, tangential or vertical component with the others.
        """
        m, q, p = (response * self._scale).T
        total = m * x[0] + q * (x[1] + 1j * x[2])
        slopes = [(total.conj() * part).real for part in (m, q, 1j * q)] + [
            np.abs(q) ** 2 * x[3],
            np.abs(p) ** 2 * x[4],
        ]
        return np.abs(total) ** 2 + slopes[3] * x[3] + slopes[4] * x[4], 2 * np.stack(slopes, axis=-1)

    def _residuals(self, x: Floats, sigma: Floats) -> tuple[Floats, Floats]:
        powers, slopes = self._powers(x, self.response)
        level = np.sqrt(powers + (1e-9 * self.readings) ** 2)
        excess = level - self.readings - self.blur * self.is_limit
        weights = (~self.is_limit | (excess > 0)) / sigma
        return excess * weights, slopes * (weights / (2 * level))[:, None]

    def _misfit(self, x: Floats) -> float:
        return float(np.sum(self._residuals(x, self._sigma)[0] ** 2))

    def _fitted(self, used: list[bool], sigma: Floats) -> Floats:
        free = np.zeros(5)
        free[[at for moment, is_used in zip(_PARAMETERS, used, strict=True) for at in moment if is_used]] = 1
        pull = 1e-2  # of equally good fits, this picks the smallest
        fit = optimize.least_squares(
            lambda x: np.concatenate([self._residuals(x * free, sigma)[0], pull * x]),
            _START * free,
            lambda x: np.concatenate([self._residuals(x * free, sigma)[1] * free, pull * np.eye(5)]),
            method="lm",
            ftol=1e-12,
            xtol=1e-12,
        )
        return np.asarray(fit.x * free)

    def _extreme(self, response: Phasors, sign: int, scale: float) -> Floats:
        def objective(x: Floats) -> tuple[float, Floats]:
            powers, slopes = self._powers(x, response)
            return sign * float(np.log(powers.sum() + 1e-5 * scale)), sign * slopes.sum(axis=0) / (
                powers.sum() + 1e-5 * scale
            )

        def slope_of_room(x: Floats) -> Floats:
            residuals, slopes = self._residuals(x, self._sigma)
            return np.asarray(-2 * residuals @ slopes)

        room = {"type": "ineq", "fun": lambda x: self._most_misfit - self._misfit(x), "jac": slope_of_room}
        options, bounds = {"ftol": 1e-10, "maxiter": 300}, [(-_LARGEST, _LARGEST)] * 5
        # Started off the best fit, where a moment that is zero would have no gradient to leave by.
        ends = [
            optimize.minimize(
                objective,
                self._best + nudge * _START,
                jac=True,
                method="SLSQP",
                bounds=bounds,
                constraints=room,
                options=options,
            ).x
            for nudge in (0.05, -0.3, 1)
        ]
        fitting = [x for x in ends if self._misfit(x) <= self._most_misfit + 0.01]
        return np.asarray(min([self._best, *fitting], key=lambda x: objective(x)[0]))
