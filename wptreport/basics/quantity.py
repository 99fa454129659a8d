"""A number with its unit: reading it, converting it and printing it."""

import math
import re
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_HALF_UP, Context, Decimal
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import PREFIXES, Dimension, Unit, unit

Rounding = Literal["nearest", "up"]

# Not NFKC, which would read 10³ as 103.
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys(map(ord, "−–‐"), ord("-"))
_DIGITS = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+"
_QUANTITY = re.compile(rf"([+-]?(?:{_DIGITS})(?:[eE][+-]?[0-9]{{1,3}})?)(?![0-9.,])\s*(.*)", re.DOTALL)
_WIDE = Context(prec=700)


@dataclass(frozen=True, eq=False)
class Quantity:
    """A value, or an array of them, in a unit. `decimals` is the place of the last digit, where it was written."""

    value: float | NDArray[Any]
    unit: Unit
    decimals: int | None = None

    @classmethod
    def parse(cls, text: str) -> "Quantity":
        match = _QUANTITY.fullmatch(text.translate(_HALF_WIDTH).strip())
        if not match:
            comma = re.search("[0-9],[0-9]", text)
            raise InvalidError("write decimals with a point" if comma else "it does not start with a number")
        if re.match(r"[-/]\d\d?[-/]\d", match[2]):
            raise InvalidError("it is a date, which Excel may have made of what was typed")
        if re.match(r"[-~〜]\s*\d", match[2]):
            raise InvalidError('it is a range, and one value is needed; frequencies can have a "band"')
        number = Decimal(match[1].replace(",", ""))
        if not math.isfinite(number):
            raise InvalidError("it is too large")
        return cls(float(number), unit(match[2]), -int(number.as_tuple().exponent))

    def to(self, target: Unit | str) -> "Quantity":
        old, new = self.unit, unit(target) if isinstance(target, str) else target
        if old == new:
            return self
        if old.dimension != new.dimension:
            raise InvalidError(f"is {old.dimension.value}, not {new.dimension.value}")
        ratio = old.scale / new.scale
        with np.errstate(all="ignore"):
            if old.per_decade and new.per_decade:
                return Quantity(self.value + new.per_decade * math.log10(ratio), new, self.decimals)
            if old.per_decade:
                return Quantity(np.power(10.0, self.value / old.per_decade) * ratio, new)
            if new.per_decade:
                return Quantity(new.per_decade * np.log10(self.value * ratio), new)
        shift = math.log10(ratio)
        if self.decimals is not None and math.isclose(shift, round(shift), abs_tol=1e-9):
            return Quantity(self.value * ratio, new, self.decimals - round(shift))
        return Quantity(self.value * ratio, new)

    def pick(self, index: int) -> "Quantity":
        """One value of an array. A single value stands for every index."""
        return Quantity(np.asarray(self.value)[index], self.unit, self.decimals) if np.ndim(self.value) else self

    def rounded(self, decimals: int, rounding: Rounding = "nearest") -> "Quantity":
        values = np.vectorize(lambda value: float(_quantize(value, decimals, rounding)))(self.value)
        return Quantity(values, self.unit, decimals)

    def significant(self, digits: int) -> "Quantity":
        return self.rounded(digits - 1 - _exponent(float(self)))

    def prefixed(self) -> "Quantity":
        """The same value under the SI prefix that brings it between 1 and 1,000."""
        if not self.unit.stem:
            return self
        power = min(max(_exponent(float(self) * self.unit.scale) // 3 * 3, -18), 9)
        return self.to(next(prefix for prefix, known in PREFIXES.items() if known == power) + self.unit.stem)

    @property
    def digits(self) -> str:
        """The number alone: as it was written or rounded, or else to six significant digits."""
        if self.unit.dimension is Dimension.VERDICT:
            return "true" if self.value else "false"
        if self.decimals is None:
            return format(Decimal(f"{float(self) + 0.0:.6g}"), "f")
        return format(_quantize(float(self), self.decimals, "nearest"), "zf")

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        return f"{self.digits} {self.unit.symbol}".strip()


def _exponent(value: float) -> int:
    return Decimal(f"{value:.11e}").adjusted() if value else 0


def _quantize(value: float, decimals: int, rounding: Rounding) -> Decimal:
    # Twelve digits first, so that 0.30000000000000004 does not round up to 0.4.
    mode = ROUND_CEILING if rounding == "up" else ROUND_HALF_UP
    return Decimal(f"{value:.11e}").quantize(Decimal(1).scaleb(-min(decimals, 320)), mode, _WIDE)
