"""The keys of `kind: compliance`."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.study.bands import Occupant
from wptreport.study.inputs import FIELDS, Datum, Input, Measure
from wptreport.study.measures import DECIBELS, FIELD_STRENGTH, SLOPE, Frequency, Length
from wptreport.study.readings import Readings, ReadingsReader
from wptreport.study.spectrum import Spectrum, by_frequency
from wptreport.study.validation import Bilingual, IncompleteError, Model, require_one

Varying = Input | Datum[Spectrum]

_READING = Measure(
    "a field strength, or an analyzer's reading", "40 dBµV/m", (*FIELDS, Dimension.VOLTAGE, Dimension.POWER)
)
_FACTOR = Measure(
    "an antenna factor", "20 dB/m", (Dimension.ELECTRIC_FACTOR, Dimension.MAGNETIC_FACTOR), positive=False
)


class Emission(Model):
    frequency: Frequency
    """Its frequency."""
    level: Annotated[Input, _READING]
    """A field strength; or a reading in dBµV or dBm, which needs `antenna_factor`."""


class Mask(Model):
    title: Bilingual | None = None
    """The limit's name in the report."""
    level: Annotated[Varying, by_frequency(FIELD_STRENGTH, has_distances=True)]
    """The limit. A row of `by_frequency` may have an `at` of its own."""
    at: Length | None = None
    """The distance at which it holds. Without one, it holds wherever the emissions were measured."""
    slope: Annotated[Varying, by_frequency(SLOPE)] | None = None
    """Converts the limit to the distance of the measurement."""
    true_field: bool = False
    """True where E and H must not stand for each other, as in an exposure limit."""

    @model_validator(mode="after")
    def _uses_its_distance(self) -> Self:
        own = [row.at for row in self.level.value.rows] if isinstance(self.level, Datum) else [None]
        if self.at and all(own):
            raise InvalidError('has "at", which would never be used, since every row of "level" has its own')
        if self.slope and not (self.at or any(own)):
            raise IncompleteError('has "slope" but no "at", the distance at which the limit holds')
        return self


class Compliance(Model):
    emissions: list[Emission] = Field(default_factory=list)
    """Spot emissions."""
    trace: Annotated[Datum[Readings], ReadingsReader(_READING)] | None = None
    """In place of `emissions`: a CSV file with the columns `frequency` and `level`."""
    at: Length | None = None
    """The distance of the measurement."""
    antenna_factor: Annotated[Varying, by_frequency(_FACTOR)] | None = None
    """Turns a reading into a field: dB/m for E, dBS/m for H."""
    cable_loss: Annotated[Varying, by_frequency(DECIBELS)] | None = None
    """Added to each level; negative for a preamplifier."""
    limit: Mask
    """What the emissions are judged by."""
    service: Occupant | None = None
    """The bands to judge. Without it, they are the limit's own ranges."""

    @model_validator(mode="after")
    def _has_one_kind_of_data(self) -> Self:
        require_one({"emissions": self.emissions, "trace": self.trace})
        return self
