"""The keys of `kind: material`."""

from dataclasses import replace
from typing import Annotated, Self

from pydantic import Field, model_validator

from wptreport.analyses.walls import Layer
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.physics.slab import POLARIZATIONS
from wptreport.study.inputs import Choices, Datum, Input, Measure, default
from wptreport.study.measures import ANGLE, Decibels, Frequency, Length, Loss, Shift
from wptreport.study.rows import rows_of
from wptreport.study.validation import IncompleteError, Model

Incidence = Annotated[Input, replace(ANGLE, positive=True, or_zero=True, largest=89.9)]
Polarization = Annotated[Datum[str], Choices(POLARIZATIONS)]
Level = Annotated[
    Input, Measure("a level", "-42.5 dBm", (Dimension.POWER, Dimension.VOLTAGE, Dimension.GAIN), positive=False)
]


class GridPoint(Model):
    x: Shift
    """Across the opening."""
    y: Shift
    """Up."""
    reference: Level
    """The level without the specimen."""
    level: Level
    """The level with it."""


class Reading(Model):
    frequency: Frequency
    """Its frequency."""
    angle: Incidence
    """From the wall's normal."""
    polarization: Polarization
    """TE or TM."""
    transmission: Decibels | None = None
    """Against no specimen, so below 0 dB."""
    reflection: Decibels | None = None
    """Against a metal plate, so below 0 dB."""

    @model_validator(mode="after")
    def _has_a_level(self) -> Self:
        if not (self.transmission or self.reflection):
            raise IncompleteError('needs "transmission", "reflection" or both')
        return self


class Fit(Model):
    thickness: Length
    """The specimen's."""
    readings: Annotated[list[Reading], rows_of(Reading, "frequency")] = Field(min_length=1, max_length=2000)
    """A list, or a CSV file with these columns."""
    uncertainty: Annotated[Input, Measure("a ratio in decibels", "1 dB", (Dimension.GAIN,))] = default("1 dB")
    """The standard deviation of one reading."""


class Material(Model):
    frequency: Frequency
    """The frequency of the wave."""
    angle: Incidence = default("0 deg")
    """From the wall's normal."""
    polarization: Polarization | None = None
    """TE or TM. Left out, it is the one that passes more."""
    layers: list[Layer] = Field(default_factory=list, max_length=50)
    """From the side that the wave comes from."""
    fit: Fit | None = None
    """In place of `layers`: measurements to fit one layer to."""
    grid: Annotated[list[GridPoint], rows_of(GridPoint, "level")] = Field(default_factory=list, max_length=2500)
    """An insertion-loss measurement: a list, or a CSV file with these columns."""
    required_loss: Loss | None = None
    """What the wall must take away. Gives `margin` and `passes`."""

    @model_validator(mode="after")
    def _has_one_wall(self) -> Self:
        if self.layers and self.fit:
            raise InvalidError('takes "layers" or "fit", but not both')
        if not (self.layers or self.fit or self.grid):
            raise IncompleteError('needs "layers", "fit" or "grid"')
        return self
