"""A quantity as it is typeset."""

from collections.abc import Iterable

from wptreport.analyses.levels import NO_FIELD
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, Unit
from wptreport.document.inline import Value

ABSENT = "—"


def coordinates(point: Iterable[float]) -> Value:
    return Value(f"({', '.join(f'{round(x, 4) + 0.0:.10g}' for x in point)})".replace("-", "−"))


def is_nothing(quantity: Quantity) -> bool:
    return bool(quantity.unit.per_decade) and float(quantity) == NO_FIELD


def digits(quantity: Quantity) -> str:
    text = quantity.digits
    whole, point, fraction = text.lstrip("-").partition(".")
    grouped = f"{int(whole):,}" if len(whole) > 3 and quantity.unit.dimension is not Dimension.FREQUENCY else whole
    return ("−" if text.startswith("-") else "") + grouped + point + fraction


def sign(unit: Unit) -> str:
    return "°" if unit.symbol == "deg" else unit.symbol


def spell(quantity: Quantity) -> str:
    """The quantity as it is typeset."""
    return digits(quantity) + ("°" if quantity.unit.symbol == "deg" else f" {quantity.unit.symbol}".rstrip())
