"""The types that a kind's input model is made of. Each takes a quantity, its long form, or `{from: …}`."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
from pydantic import BaseModel, Field, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from wptreport.basics.errors import InvalidError, Location
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import Dimension
from wptreport.study.tree import Scalar, found
from wptreport.study.validation import Bilingual, Citation, IncompleteError, Located, Model, checker_of


@dataclass(frozen=True)
class Swept:
    """The values of a sweep, standing in a tree in place of a single one."""

    quantity: Quantity
    where: Location


@dataclass(frozen=True, eq=False)
class Input:
    """One value of a study, with all that is known of its origin."""

    measure: "Measure"
    quantity: Quantity | None  # None where it is taken from `reference`
    where: Location | None  # None for a default
    reference: Scalar | None = None
    decimals: int | None = None  # what is taken from `reference` is rounded to these
    title: Text | None = None
    cite: str | None = None
    note: Text | None = None
    assumed: bool = False


class LongForm(Model):
    value: Any = None
    """The quantity."""
    reference: Located | None = Field(None, alias="from")
    """The id of a result or an input to take in place of `value`."""
    decimals: int | None = Field(None, ge=0, le=12)
    """Rounds what `from` takes, as a paper does that carries a printed value forward."""
    title: Bilingual | None = None
    """The name of this input in the report."""
    cite: Citation | None = None
    """The key of the source that gives this value."""
    note: Bilingual | None = None
    """A remark, printed beside the value."""
    assumed: bool = False
    """Labels the value as assumed."""


@dataclass(frozen=True)
class Measure:
    """What an input must be. As an annotation, it reads the input."""

    name: str
    example: str
    dimensions: tuple[Dimension, ...]
    positive: bool = True  # a level in decibels is positive whatever its sign
    whole: bool = False
    largest: float = math.inf  # in the example's unit, of either sign

    def parse(self, node: Any) -> Quantity:
        if isinstance(node, Swept):
            return self.accept(node.quantity)
        if not isinstance(node, str):
            raise InvalidError(self._complaint(found(node)))
        try:
            quantity = Quantity.parse(node)
        except InvalidError as cause:
            raise InvalidError(self._complaint(f"{found(node)}: {cause}")) from cause
        return self.accept(quantity, found(node))

    def accept(self, quantity: Quantity, has: str = "") -> Quantity:
        """Returns the quantity if every value in it fits."""
        if quantity.unit.dimension not in self.dimensions:
            bare = ", which has no unit" if quantity.unit.dimension is Dimension.NUMBER else ""
            raise InvalidError(self._complaint((has or f'has "{quantity.pick(0)}"') + bare))
        value, rules = np.asarray(quantity.value), {}
        if self.positive and not quantity.unit.per_decade:
            rules["greater than zero"] = value > 0
        if self.whole:
            rules["with no fraction"] = np.abs(value - np.round(value)) < 1e-9
        if self.largest < math.inf:
            base = Quantity.parse(self.example).unit
            rules[f"within ±{Quantity(self.largest, base)}"] = np.abs(quantity.to(base).value) <= self.largest
        for rule, holds in rules.items():
            if not holds.all():
                has = has or f'has "{quantity.pick(int(np.argmin(holds)))}"'
                raise InvalidError(self._complaint(has, rule))
        return quantity

    def _complaint(self, has: str, rule: str = "") -> str:
        return f'needs {f"{self.name} {rule}".strip()}, such as "{self.example}", but {has}'

    def _read(self, node: Any, info: ValidationInfo) -> Input:
        if not isinstance(node, dict):
            return Input(self, self.parse(node), getattr(node, "where", None))
        form = LongForm.model_validate(node, context=info.context)
        if (form.value is None) == (form.reference is None):
            raise (InvalidError if form.reference else IncompleteError)('needs either "value" or "from"')
        if form.decimals is not None and form.reference is None:
            raise InvalidError('has "decimals", which goes with "from" alone')
        where = (form.value if form.reference is None else form.reference).where
        quantity = None
        if form.reference is None:
            try:
                quantity = self.parse(form.value)
            except InvalidError as error:
                checker_of(info).report(where, str(error))
        return Input(self, quantity, where, **{name: value for name, value in form if name != "value"})

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self._read)


def default(text: str) -> Any:
    return Field(default=text, validate_default=True)


def leaves(node: Any, prefix: str = "") -> Iterator[tuple[str, Input | str]]:
    """Every input and every choice of a checked model, by dotted key."""
    if isinstance(node, Input | str):
        yield prefix.rstrip("."), node
    elif isinstance(node, BaseModel | dict | list):
        pairs = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else node
        for key, child in pairs:
            yield from leaves(child, f"{prefix}{key}.")


_FIELDS = (Dimension.MAGNETIC_FIELD, Dimension.ELECTRIC_FIELD)

Length = Annotated[Input, Measure("a length", "3 m", (Dimension.LENGTH,))]
Area = Annotated[Input, Measure("an area", "1.3 m²", (Dimension.AREA,))]
Angle = Annotated[Input, Measure("an angle", "45 deg", (Dimension.ANGLE,), positive=False, largest=360)]
Frequency = Annotated[Input, Measure("a frequency", "145 kHz", (Dimension.FREQUENCY,))]
Power = Annotated[Input, Measure("a power", "300 W", (Dimension.POWER,))]
Voltage = Annotated[Input, Measure("a voltage", "30 dBµV", (Dimension.VOLTAGE,))]
Current = Annotated[Input, Measure("a current", "3.15 mA", (Dimension.CURRENT,))]
Impedance = Annotated[Input, Measure("an impedance", "75 Ω", (Dimension.IMPEDANCE,))]
FieldStrength = Annotated[Input, Measure("a field strength", "39.3 dBµA/m", _FIELDS)]
Decibels = Annotated[Input, Measure("a ratio in decibels", "10 dB", (Dimension.GAIN,), positive=False)]
Slope = Annotated[Input, Measure("a slope", "60 dB/decade", (Dimension.SLOPE,))]
Count = Annotated[Input, Measure("a count", "10", (Dimension.NUMBER,), whole=True)]
