"""A quantity that varies with frequency: `{by_frequency: {38 kHz: …, 42-48 kHz: …}}`."""

import itertools
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import ValidationInfo

from wptreport.basics.errors import InvalidError, Location
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, Unit
from wptreport.study.bands import Range, parse_range, range_name
from wptreport.study.inputs import Datum, Either, JsonSchema, Measure, Reader, read_datum, with_remarks
from wptreport.study.measures import FREQUENCY, LENGTH
from wptreport.study.tree import Map, found
from wptreport.study.validation import Located, Model, checker_of

Floats = NDArray[np.float64]

_KEY = "by_frequency"
_SLOPE = Measure("a slope", "-20 dB/decade", (Dimension.SLOPE,), positive=False)
_CLOSE = 1e-12  # frequencies that differ by less, relatively, are the same


class _LongRow(Model):
    value: Located
    """The value; with `slope`, the value at `anchor`."""
    slope: Located | None = None
    """How it changes with frequency."""
    anchor: Located | None = None
    """The frequency at which `value` holds; by default the range's lower end."""
    at: Located | None = None
    """The distance at which a limit holds."""


@dataclass(frozen=True)
class Piece:
    """A straight line in decibels against the logarithm of frequency."""

    span: Range
    value: Quantity
    slope: float = 0  # dB/decade
    anchor: float = 1  # Hz
    at: Quantity | None = None

    def values(self, frequency: Floats, unit: Unit) -> Floats:
        """NaN outside its span."""
        change = self.slope * np.log10(frequency / self.anchor)
        own = self.value.unit
        value = self.value.value + change if own.in_decibels else self.value.value * 10 ** (change / 20)
        inside = (frequency >= self.span[0] * (1 - _CLOSE)) & (frequency <= self.span[1] * (1 + _CLOSE))
        return np.where(inside, Quantity(value, own).to(unit).value, np.nan)

    def is_hidden_by(self, other: "Piece") -> bool:
        is_inside = other.span[0] <= self.span[0] < self.span[1] <= other.span[1]
        if not is_inside or str(self.at) != str(other.at):
            return False
        ends = np.minimum(self.span, 1e15)
        return bool(np.all(other.values(ends, self.value.unit) < self.values(ends, self.value.unit)))


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Ranges hold as written, and the lowest where they meet. Between spot frequencies it is interpolated."""

    rows: list[Piece]

    @property
    def unit(self) -> Unit:
        return self.rows[0].value.unit

    @cached_property
    def spots(self) -> list[Piece]:
        return [row for row in self.rows if row.span[0] == row.span[1]]

    @cached_property
    def pieces(self) -> list[Piece]:
        """The rows, and a line between each two spots that no range parts."""
        ranges = [row.span for row in self.rows if row not in self.spots]
        lines = []
        for left, right in itertools.pairwise(self.spots):
            span = (left.span[0], right.span[0])
            if not any(low < span[1] and high > span[0] for low, high in ranges):
                first, last = float(left.value), float(right.value.to(left.value.unit))
                rise = last - first if left.value.unit.in_decibels else 20 * math.log10(last / first)
                lines.append(Piece(span, left.value, rise / math.log10(span[1] / span[0]), span[0], left.at))
        return [*self.rows, *lines]

    @property
    def spans(self) -> list[Range]:
        return [piece.span for piece in self.pieces]

    def values(self, frequency: Floats, unit: Unit, gains: dict[Piece, Floats] | None = None) -> Floats:
        """NaN where nothing covers the frequency. `gains` are added to the pieces before the lowest is taken."""
        lowest = spot = np.full(np.shape(frequency), np.nan)
        for piece in self.pieces:
            values = piece.values(frequency, unit) + (gains[piece] if gains else 0)
            lowest = np.fmin(lowest, values)
            spot = np.fmin(spot, values) if piece.span[0] == piece.span[1] else spot
        return np.where(np.isnan(spot), lowest, spot)


@dataclass(frozen=True)
class _SpectrumReader(Reader):
    measure: Measure
    has_distances: bool

    def read(self, node: Any, info: ValidationInfo) -> Datum[Spectrum]:
        return read_datum(node, info, lambda rows: self._spectrum(rows, info), _KEY)

    def json_schema(self) -> JsonSchema:
        row = {"anyOf": [{"type": "string", "examples": [self.measure.example]}, _LongRow.model_json_schema()]}
        return with_remarks(
            by_frequency={"type": "object", "additionalProperties": row, "description": "Values by frequency or range."}
        )

    def _spectrum(self, node: Any, info: ValidationInfo) -> Spectrum:
        if not isinstance(node, Map) or not node:
            raise InvalidError(f'needs a map from frequencies or ranges to values under "{_KEY}", but {found(node)}')
        rows: list[Piece] = []
        places: dict[Range, Location] = {}
        for key, value in node.items():
            try:
                row = self._row(parse_range(key), value, info)
                if rows and row.value.unit.dimension is not rows[0].value.unit.dimension:
                    raise InvalidError(
                        f"needs {rows[0].value.unit.dimension.value} like the first row, but {found(value)}"
                    )
                if row.span in (earlier.span for earlier in rows):
                    raise InvalidError("is a duplicate frequency")
                rows.append(row)
                places[row.span] = node.key_at(key)
            except InvalidError as error:
                checker_of(info).report(node.key_at(key), str(error))
        for row, wider in itertools.permutations(rows, 2):
            if row.is_hidden_by(wider):
                message = (
                    f"would never apply, since {range_name(wider.span)} covers it with a lower value; split that range"
                )
                checker_of(info).report(places[row.span], message)
        return Spectrum(sorted(rows, key=lambda row: row.span))

    def _row(self, span: Range, node: Any, info: ValidationInfo) -> Piece:
        if not isinstance(node, Map):
            return Piece(span, self.measure.parse(node))
        row = _LongRow.model_validate(node, context=info.context)
        if row.at is not None and not self.has_distances:
            raise InvalidError('has "at", which belongs to the limit of a compliance analysis alone')
        return Piece(
            span,
            self.measure.parse(row.value),
            0 if row.slope is None else float(_SLOPE.parse(row.slope).to("dB/decade")),
            span[0] if row.anchor is None else float(FREQUENCY.parse(row.anchor).to("Hz")),
            None if row.at is None else LENGTH.parse(row.at),
        )


def by_frequency(measure: Measure, *, has_distances: bool = False) -> Reader:
    """Reads a quantity, or a `Spectrum` of them."""
    return Either(
        measure, _SpectrumReader(measure, has_distances), lambda node: isinstance(node, dict) and _KEY in node
    )
