"""The types that a kind's input model is made of. Each takes a quantity, its long form, or `{from: …}`."""

import math
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

import numpy as np
from pydantic import BaseModel, Field, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from wptreport.basics.errors import InvalidError, Location
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import Dimension
from wptreport.study.distribution import Distribution
from wptreport.study.distribution_keys import DistributionKeys, check_around, read_distribution, typical
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import (
    Bilingual,
    Citation,
    Credit,
    IncompleteError,
    Located,
    Model,
    checker_of,
    choice_message,
)

T = TypeVar("T")
JsonSchema = dict[str, Any]
SHARED = "$shared"  # stands for "$ref" until the schema is whole, since pydantic refuses one that it did not make


@dataclass(frozen=True)
class Swept:
    """The values of a sweep, standing in a tree in place of a single one."""

    quantity: Quantity
    where: Location


@dataclass(frozen=True, eq=False, kw_only=True)
class Given:
    """What is known of the origin of one value of a study."""

    where: Location | None  # None for a default
    title: Text | None = None
    cite: str | None = None
    note: Text | None = None
    assumed: bool = False
    synthetic: bool = False
    secondary: bool = False
    entry: Credit | None = None

    def error(self, message: str) -> Exception:
        """For a fault that shows only in the computation. A default has no place, so its analysis takes the blame."""
        return self.where.error(message) if self.where else InvalidError(f"has a default that {message}")


@dataclass(frozen=True, eq=False)
class Input(Given):
    """A quantity."""

    measure: "Measure"
    quantity: Quantity | None  # None where it is taken from `reference`
    reference: Scalar | None = None
    decimals: int | None = None  # what is taken from `reference` is rounded to these
    distribution: Distribution | None = None


@dataclass(frozen=True, eq=False)
class Datum(Given, Generic[T]):
    """Any other value: a choice, a band, a table."""

    value: T


@dataclass(frozen=True, eq=False)
class Link(Given):
    """A whole case of another analysis: `{from: analysis.case}`."""

    reference: Scalar


Leaf = Given | Text | str


class Remarks(Model):
    """The keys that the long form of every input has."""

    title: Bilingual | None = None
    """The name of this input in the report."""
    cite: Citation | None = None
    """The key of the source that gives this value."""
    note: Bilingual | None = None
    """A remark, printed beside the value."""
    assumed: bool = False
    """Labels the value as assumed."""
    synthetic: bool = False
    """Labels the data as made up."""
    secondary: bool | None = None
    """Labels the value as read in a secondary source; by default as its catalogue entry says."""


class LongForm(Remarks, DistributionKeys):
    value: Any = None
    """The quantity."""
    reference: Located | None = Field(None, alias="from")
    """The id of a result or an input to take in place of `value`."""
    decimals: int | None = Field(None, ge=0, le=12)
    """Rounds what `from` takes, as a paper does that carries a printed value forward."""


def origin(node: Any, remarks: Remarks | None, info: ValidationInfo) -> dict[str, Any]:
    """The fields of `Given` for the value that stands at this node."""
    where = getattr(node, "where", None)
    entry = checker_of(info).entry_at(where) if where else None
    fields = {name: getattr(remarks, name) for name in Remarks.model_fields} if remarks else {}
    secondary = bool(entry and entry.secondary) if fields.get("secondary") is None else fields["secondary"]
    cite = fields.get("cite") or (entry.cite if entry else None)
    return fields | {"where": where, "entry": entry, "cite": cite, "secondary": secondary}


class Reader(ABC):
    """As an annotation, reads one input."""

    @abstractmethod
    def read(self, node: Any, info: ValidationInfo) -> Any: ...

    @abstractmethod
    def json_schema(self) -> JsonSchema: ...

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> JsonSchema:
        return self.json_schema()

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(self.read)


def datum_schema(value: JsonSchema, key: str = "value") -> JsonSchema:
    """Of what `read_datum` takes."""
    return {"anyOf": [value, with_remarks(**{key: value})]}


def with_remarks(**keys: JsonSchema) -> JsonSchema:
    remarks = {name: {SHARED: f"Remarks/properties/{name}"} for name in Remarks.model_fields}
    return {"type": "object", "properties": keys | remarks, "additionalProperties": False}


def read_datum(node: Any, info: ValidationInfo, parse: Callable[[Any], T], key: str = "value") -> Datum[T]:
    """A value on its own, or in the long form under `key`."""
    if not (isinstance(node, Map) and key in node):
        return Datum(parse(node), **origin(node, None, info))
    remarks = Remarks.model_validate(node.without([key]), context=info.context)
    return Datum(parse(node[key]), **origin(node[key], remarks, info))


@dataclass(frozen=True)
class Choices(Reader):
    names: tuple[str, ...]

    def read(self, node: Any, info: ValidationInfo) -> Datum[str]:
        return read_datum(node, info, self._parse)

    def json_schema(self) -> JsonSchema:
        return datum_schema({"enum": list(self.names)})

    def _parse(self, node: Any) -> str:
        typed = unicodedata.normalize("NFKC", node).casefold() if isinstance(node, str) else None
        if name := next((name for name in self.names if name.casefold() == typed), None):
            return name
        raise InvalidError(choice_message(node, self.names))


class NameReader(Reader):
    def read(self, node: Any, info: ValidationInfo) -> Datum[str]:
        return read_datum(node, info, self._parse)

    def json_schema(self) -> JsonSchema:
        return datum_schema({"type": ["string", "number"]})

    def _parse(self, node: Any) -> str:
        if not isinstance(node, Scalar):
            raise InvalidError(f"needs a name, but {found(node)}")
        return str(node)


@dataclass(frozen=True)
class Measure(Reader):
    """What a quantity must be."""

    name: str
    example: str
    dimensions: tuple[Dimension, ...]
    positive: bool = True  # a level in decibels is positive whatever its sign
    or_zero: bool = False
    whole: bool = False
    smallest: float = 0  # in the example's unit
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
        value, rules = np.asarray(quantity.value), dict[str, Any]()
        if (self.positive or quantity.unit.dimension in FIELDS) and not quantity.unit.per_decade:
            rules |= {"of zero or more": value >= 0} if self.or_zero else {"greater than zero": value > 0}
        if self.whole:
            rules["with no fraction"] = np.abs(value - np.round(value)) < 1e-9
        if self.smallest:
            least = Quantity(self.smallest, Quantity.parse(self.example).unit)
            rules[f"of at least {least.prefixed()}"] = np.asarray(quantity.to(least.unit).value) >= self.smallest
        if self.largest < math.inf:
            base = Quantity.parse(self.example).unit
            rules[f"within ±{Quantity(self.largest, base)}"] = np.abs(quantity.to(base).value) <= self.largest
        for rule, holds in rules.items():
            if not holds.all():
                has = has or f'has "{quantity.pick(int(np.argmin(holds)))}"'
                raise InvalidError(self._complaint(has, rule))
        return quantity

    def json_schema(self) -> JsonSchema:
        types = ["number", "string"] if Dimension.NUMBER in self.dimensions else "string"
        short = {"type": types, "examples": [self.example], "title": self.name.capitalize()}
        return {"anyOf": [short, {SHARED: "LongForm"}]}

    def _complaint(self, has: str, rule: str = "") -> str:
        return f'needs {f"{self.name} {rule}".strip()}, such as "{self.example}", but {has}'

    def read(self, node: Any, info: ValidationInfo) -> Input:
        if not isinstance(node, Map):
            return Input(self, self.parse(node), **origin(node, None, info))
        form = LongForm.model_validate(node, context=info.context)
        spread = read_distribution(form, node, replace(self, or_zero=True).parse, checker_of(info))
        if spread and form.value is None and form.reference is None and (quantity := typical(spread)):
            quantity = quantity.rounded(0) if self.whole else quantity
            return Input(self, self.accept(quantity), distribution=spread, **origin(node, form, info))
        if (form.value is None) == (form.reference is None):
            raise (InvalidError if form.reference else IncompleteError)('needs either "value" or "from"')
        if form.reference is not None:
            if spread and spread.shape != "normal":
                raise InvalidError('has "from", to which only a normal distribution can be added')
            return Input(self, None, form.reference, form.decimals, spread, **origin(form.reference, form, info))
        if form.decimals is not None:
            raise InvalidError('has "decimals", which goes with "from" alone')
        try:
            quantity = self.parse(form.value)
        except InvalidError as error:
            quantity = None
            checker_of(info).report(form.value.where, str(error))
        if spread and quantity:
            check_around(spread, quantity)
        return Input(self, quantity, distribution=spread, **origin(form.value, form, info))


class LinkReader(Reader):
    def read(self, node: Any, info: ValidationInfo) -> Link:
        if not (isinstance(node, Map) and isinstance(reference := node.get("from"), Scalar)):
            raise InvalidError(f"needs {{from: analysis}} or {{from: analysis.case}}, but {found(node)}")
        remarks = Remarks.model_validate(node.without(["from"]), context=info.context)
        return Link(reference, **origin(reference, remarks, info))

    def json_schema(self) -> JsonSchema:
        return with_remarks(**{"from": {"type": "string", "description": "An analysis, or analysis.case."}})


@dataclass(frozen=True)
class Either(Reader):
    """An input with two forms: `special` where `is_special` says so, and else `usual`."""

    usual: Reader
    special: Reader | type[Model]
    is_special: Callable[[Any], bool]

    def read(self, node: Any, info: ValidationInfo) -> Any:
        reader = self.special if self.is_special(node) else self.usual
        return (
            reader.read(node, info) if isinstance(reader, Reader) else reader.model_validate(node, context=info.context)
        )

    def json_schema(self) -> JsonSchema:
        special = self.special.json_schema() if isinstance(self.special, Reader) else self.special.model_json_schema()
        return {"anyOf": [self.usual.json_schema(), special]}


def default(written: object) -> Any:
    return Field(default=written, validate_default=True)


def leaves(node: Any, prefix: str = "") -> Iterator[tuple[str, Leaf]]:
    """Every value of a checked model, by dotted key."""
    if isinstance(node, Leaf):
        yield prefix.rstrip("."), node
    elif node is True:
        yield prefix.rstrip("."), "true"
    elif isinstance(node, BaseModel | dict | list):
        pairs = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else node
        for key, child in pairs:
            yield from leaves(child, f"{prefix}{key}.")


FIELDS = (Dimension.MAGNETIC_FIELD, Dimension.ELECTRIC_FIELD)
