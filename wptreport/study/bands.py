"""Frequency ranges as they are written: "79-90 kHz", "40 kHz", "960 MHz-", a list of these, or a map by name."""

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import ValidationInfo

from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, unit
from wptreport.study.inputs import Datum, JsonSchema, Reader, datum_schema, read_datum
from wptreport.study.tree import found
from wptreport.study.validation import Bilingual, Model

Range = tuple[float, float]  # in hertz, ends included

_DASH = re.compile(r"\s*(?:[~～〜–—−－]|(?<![eE])-|\bto\b)\s*")


@dataclass(frozen=True)
class Bands:
    named: dict[str, list[Range]]

    @property
    def ranges(self) -> list[Range]:
        return sorted(part for parts in self.named.values() for part in parts)


class BandReader(Reader):
    def read(self, node: Any, info: ValidationInfo) -> Datum[Bands]:
        return read_datum(node, info, _bands)

    def json_schema(self) -> JsonSchema:
        return datum_schema({"type": ["string", "array", "object"], "examples": ["79-90 kHz"]})


Band = Annotated[Datum[Bands], BandReader()]


class Occupant(Model):
    """A system or a service, as far as its place in the spectrum goes."""

    takes_part_of_an_entry = True

    title: Bilingual | None = None
    """Its name in the report."""
    band: Band
    """The frequencies that it uses."""


def _bands(node: Any) -> Bands:
    if isinstance(node, dict) and node:
        return Bands({str(name): _ranges(parts) for name, parts in node.items()})
    return Bands({range_name(part): [part] for part in _ranges(node)})


def _ranges(node: Any) -> list[Range]:
    return [parse_range(part) for part in (node if isinstance(node, list) and node else [node])]


def parse_range(node: Any) -> Range:
    complaint = f'needs a frequency or a range, such as "79-90 kHz", but {found(node)}'
    if not isinstance(node, str) or len(parts := _DASH.split(node)) > 2:
        raise InvalidError(complaint)
    try:
        last = Quantity.parse(parts[-1] or parts[0])
        first = Quantity.parse(parts[0])
        first = Quantity(first.value, last.unit) if first.unit.dimension is Dimension.NUMBER else first
        low, high = (round(float(end.to("Hz")), 6) for end in (first, last))
    except InvalidError as cause:
        raise InvalidError(complaint) from cause
    if not 1 <= low <= high:
        raise InvalidError(f"needs a range that runs upwards from 1 Hz or more, but {found(node)}")
    return low, high if parts[-1] else math.inf


def range_ends(span: Range) -> tuple[str, str]:
    """Each end as text, with one unit where both can share it. The upper is empty for an open range."""
    low, high = (Quantity(end if end < math.inf else span[0], unit("Hz")).prefixed() for end in span)
    if float(high.to(low.unit)) < 1e4:
        high = high.to(low.unit)
    first, last = (f"{float(end):.7g}" for end in (low, high))
    if span[1] == math.inf:
        return f"{first} {low.unit.symbol}", ""
    return first if low.unit == high.unit else f"{first} {low.unit.symbol}", f"{last} {high.unit.symbol}"


def range_name(span: Range) -> str:
    """For ids and messages: "79-90kHz"."""
    low, high = range_ends(span)
    return (high if span[0] == span[1] else f"{low}-{high}").replace(" ", "")
