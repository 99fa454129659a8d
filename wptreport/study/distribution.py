"""How an uncertain input is spread."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wptreport.basics.errors import InvalidError, Location
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension

Floats = NDArray[np.float64]
Shape = Literal["normal", "uniform", "triangular", "choice", "samples"]

_AMPLITUDES = (Dimension.VOLTAGE, Dimension.CURRENT, Dimension.ELECTRIC_FIELD, Dimension.MAGNETIC_FIELD)


@dataclass(frozen=True, eq=False)
class Distribution:
    shape: Shape
    where: Location
    cite: str | None = None
    sigma: Quantity | None = None
    least: Quantity | None = None
    greatest: Quantity | None = None
    values: Quantity | None = None  # of a choice, or the samples
    weights: Floats | None = None  # which add up to one
    file: str = ""

    @property
    def is_assumed(self) -> bool:
        return self.cite is None and not self.file

    def draw(self, random: np.random.Generator, count: int, centre: Quantity) -> Floats:
        """In the unit of `centre`, which is the input's own value. More draws start with the same ones."""
        if self.shape == "normal" and self.sigma and not (self.least or self.greatest):
            return stepped(centre, self.sigma, random.standard_normal(count))
        return self.quantile(random.random(count), centre)

    def quantile(self, share: Floats, centre: Quantity) -> Floats:
        if self.values:
            values = np.asarray(self.values.to(centre.unit).value)
            if self.weights is None:
                return np.asarray(values[(share * len(values)).astype(int)])
            return np.asarray(values[np.searchsorted(np.cumsum(self.weights)[:-1], share, side="right")])
        low, high = (float(end.to(centre.unit)) if end else None for end in (self.least, self.greatest))
        if self.sigma:
            from scipy.special import ndtr, ndtri

            first, last = (ndtr(_steps(centre, self.sigma, end)) if end is not None else None for end in (low, high))
            first, last = first or 0.0, 1.0 if last is None else last
            values = stepped(centre, self.sigma, ndtri(np.clip(first + share * (last - first), 1e-300, 1 - 1e-16)))
            return np.asarray(np.clip(values, low, high)) if self.least or self.greatest else values
        assert low is not None and high is not None
        if self.shape == "uniform":
            return low + share * (high - low)
        rising, falling = (float(centre) - low) * (high - low), (high - float(centre)) * (high - low)
        is_rising = share * (high - low) < float(centre) - low
        return np.where(is_rising, low + np.sqrt(share * rising), high - np.sqrt((1 - share) * falling))


def stepped(centre: Quantity, step: Quantity, times: ArrayLike) -> Floats:
    """The value so many steps away. A step is a quantity, a percentage, or decibels."""
    size, per_decade = _step(centre, step)
    moved = np.multiply(times, size)
    return np.asarray(centre.value * 10 ** (moved / per_decade) if per_decade else centre.value + moved)


def _steps(centre: Quantity, step: Quantity, value: float) -> Any:
    size, per_decade = _step(centre, step)
    with np.errstate(divide="ignore"):
        return (per_decade * np.log10(value / centre.value) if per_decade else value - centre.value) / size


def _step(centre: Quantity, step: Quantity) -> tuple[Any, int]:
    """Its size, and the decibels in a decade where it multiplies."""
    own, kind = centre.unit, step.unit.dimension
    if kind is own.dimension and not (own.per_decade or step.unit.per_decade):
        return float(step.to(own)), 0
    if kind is Dimension.GAIN and own.in_decibels and own.dimension is not Dimension.SLOPE:
        return float(step), 0
    if kind is Dimension.GAIN and own.dimension in (Dimension.POWER, *_AMPLITUDES):
        return float(step), 10 if own.dimension is Dimension.POWER else 20
    if kind is Dimension.FRACTION and not own.in_decibels:
        return np.abs(centre.value) * float(step) / 100, 0
    like = "dB" if own.per_decade else f"{own.symbol or 'a plain number'}{' or %' * (not own.in_decibels)}"
    raise InvalidError(f'needs a spread in {like}, but has "{step}"')
