"""The keys of `kind: estimate`."""

from typing import Annotated

from pydantic import Field

from wptreport.basics.units import Dimension
from wptreport.study.inputs import Choices, Datum, Input, Measure, default
from wptreport.study.measures import Extent, FieldStrength, Frequency, Shift
from wptreport.study.rows import rows_of
from wptreport.study.validation import Model

COMPONENTS = ("radial", "tangential", "vertical")
Spread = Annotated[Input, Measure("a ratio in decibels", "2 dB", (Dimension.GAIN,))]


class Place(Model):
    distance: Extent
    """From the coils' vertical axis, horizontally."""
    height: Shift
    """Its z."""


class Reading(Place):
    component: Annotated[Datum[str], Choices(COMPONENTS)]
    """The direction of the field that the antenna picks up: a loop's axis, or a rod's length."""
    level: FieldStrength
    """H in dBµA/m, or the true E in dBµV/m."""


class Estimate(Model):
    frequency: Frequency
    """The frequency of the readings."""
    height: Shift
    """The z of the middle between the coils."""
    ground: Shift | None = None
    """The z of the site's metal floor, if it has one. The prediction is over the same ground."""
    readings: Annotated[list[Reading], rows_of(Reading, "level")] = Field(min_length=1, max_length=2000)
    """A list, or a CSV file with these columns."""
    uncertainty: Spread = default("2 dB")
    """The standard deviation of one reading."""
    isolation: Spread = default("30 dB")
    """How far the antenna rejects the other two components."""
    noise_floor: FieldStrength | None = None
    """What the site reads with the device off."""
    points: dict[str, Place] = Field(min_length=1)
    """Where the fields are wanted, under names of your choice."""
