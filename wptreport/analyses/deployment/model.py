"""The keys of `kind: deployment`."""

import re
import unicodedata
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, ValidationInfo, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.study.bands import Band
from wptreport.study.inputs import Choices, Datum, Input, JsonSchema, Measure, Reader, datum_schema, default, read_datum
from wptreport.study.measures import (
    FIELD_STRENGTH,
    Coordinates,
    Count,
    Decibels,
    Extent,
    FieldStrength,
    Frequency,
    Length,
    Loss,
    Shift,
)
from wptreport.study.spectrum import Spectrum, by_frequency
from wptreport.study.tree import found
from wptreport.study.validation import Bilingual, IncompleteError, Model, require_one

MOST_DEVICES = 5000

Duty = Annotated[Input, Measure("a share of the time", "30 %", (Dimension.FRACTION,), or_zero=True, largest=100)]
Density = Annotated[Input, Measure("a density", "0.05 /m²", (Dimension.PER_AREA, Dimension.PER_LENGTH))]


def hours_of(text: Any) -> list[int]:
    """The whole hours that "22-6" covers."""
    match = re.fullmatch(r"(\d\d?)(?::00)? *[-–~〜] *(\d\d?)(?::00)?", unicodedata.normalize("NFKC", str(text)))
    if not match or max(start := int(match[1]), stop := int(match[2])) > 24 or start == stop:
        raise InvalidError(f'needs whole hours, such as "6-18" or "22-6", but {found(text)}')
    return [hour % 24 for hour in range(start, stop + 24 * (stop < start))]


def _covers_the_day(duties: dict[str, Input]) -> dict[str, Input]:
    hours = sorted(hour for key in duties for hour in hours_of(key))
    if wrong := [hour for hour in range(24) if duties and hours.count(hour) != 1]:
        raise InvalidError(f"needs each hour of the day once, but has {wrong[0]}:00 {hours.count(wrong[0])} times")
    return duties


class _Hours(Reader):
    def read(self, node: Any, info: ValidationInfo) -> Datum[str]:
        return read_datum(node, info, lambda text: f"{(own := hours_of(text))[0]}–{own[-1] + 1}")

    def json_schema(self) -> JsonSchema:
        return datum_schema({"type": "string", "examples": ["22-6"]})


class Devices(Model):
    title: Bilingual | None = None
    """The system's name in the report."""
    count: (
        Annotated[Input, Measure("a count", "10", (Dimension.NUMBER,), whole=True, or_zero=True, largest=MOST_DEVICES)]
        | None
    ) = None
    """How many there are."""
    density: Density | None = None
    """In place of `count`: per floor area, or per length of a track. The number is then Poisson."""
    band: Band | None = None
    """Each device takes a frequency at random from it."""
    frequency: Frequency | None = None
    """In place of `band`: the frequency of every device."""
    harmonic: Count | None = None
    """The order of the emission that `level` is of; by default the fundamental."""
    level: FieldStrength
    """A device's field on its coil's axis, at the distance `at`."""
    at: Length
    """The distance at which `level` holds."""
    orientation: Annotated[Datum[str], Choices(("random", "vertical", "horizontal", "towards-victim"))] = default(
        "random"
    )
    """Of each coil's axis."""
    duty: Duty | None = None
    """The share of the time for which a device is on; by default always."""
    duty_by_hour: Annotated[dict[str, Duty], AfterValidator(_covers_the_day)] = Field(default_factory=dict)
    """In place of `duty`: by hours, such as `22-6`, which cover the day."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        require_one({"count": self.count, "density": self.density})
        if not (self.band or self.frequency):
            raise IncompleteError('needs the key "band" or "frequency", which is missing')
        if self.band and not self.frequency and self.band.value.ranges[-1][1] == float("inf"):
            raise InvalidError('needs an upper end for its "band"')
        if self.duty and self.duty_by_hour:
            raise InvalidError('has both "duty" and "duty_by_hour"')
        return self


class Room(Model):
    model: Literal["room"]
    width: Length
    """Along x, from the origin."""
    depth: Length
    """Along y."""
    height: Extent
    """Devices stand anywhere from the floor up to this."""


class Flats(Model):
    model: Literal["flats"]
    width: Length
    """Of one flat, along x from the origin."""
    depth: Length
    """Of one flat, along y."""
    height: Length
    """From one floor to the next."""
    columns: Count
    """The flats side by side."""
    rows: Count = default("1")
    """The flats behind each other."""
    floors: Count
    """The storeys."""
    wall_loss: Decibels
    """Of each wall between a device's flat and the victim's."""
    floor_loss: Decibels
    """Of each floor between them."""


class CarPark(Model):
    model: Literal["car-park"]
    width: Length
    """Of one bay, along x from the origin."""
    depth: Length
    """From one row of bays to the next, along y."""
    columns: Count
    """The bays in a row. A device takes the middle of a bay, at z = 0, and no bay has two."""
    rows: Count = default("1")
    """The rows."""


class Track(Model):
    model: Literal["track"]
    length: Length
    """Along x, with the origin in its middle."""
    offset: Extent
    """From the track to the strip in which the devices stand, along y."""
    width: Extent = default("0 m")
    """Of that strip."""
    height: Shift = default("0 m")
    """The devices' z."""
    sides: Annotated[Datum[str], Choices(("one", "both"))] = default("both")
    """Whether there is a strip on the other side too."""


Area = Room | Flats | CarPark | Track


class Victim(Model):
    takes_part_of_an_entry = True

    title: Bilingual | None = None
    """Its name in the report."""
    position: Coordinates
    """Its place."""
    limit: Annotated[Input | Datum[Spectrum], by_frequency(FIELD_STRENGTH)]
    """The field strength that it tolerates."""
    band: Band | None = None
    """Only tones inside it count."""
    frequency: Frequency | None = None
    """What it is tuned to. Only tones within half the `bandwidth` of it count."""
    bandwidth: Frequency | None = None
    """The width of its channel."""
    rejection: Loss | None = None
    """Lets the other tones count too, weaker by this."""
    antenna: Annotated[Datum[str], Choices(("total", "x", "y", "z", "random"))] = default("total")
    """The axis of its loop; by default the whole field counts."""
    hours: Annotated[Datum[str], _Hours()] | None = None
    """When it is in use, such as `22-6`; by default all day."""

    @model_validator(mode="after")
    def _has_a_whole_channel(self) -> Self:
        if self.frequency and not self.bandwidth:
            raise IncompleteError('has "frequency" but no "bandwidth"')
        return self


class Deployment(Model):
    devices: Devices
    """The WPT devices."""
    area: Area = Field(discriminator="model")
    """Where they are placed."""
    losses: dict[str, Decibels] = Field(default_factory=dict)
    """Walls and other losses of every device, under names of your choice."""
    victim: Victim
    """What must not be disturbed."""
    addition: Annotated[Datum[str], Choices(("power", "coherent", "random-phase"))] = default("power")
    """How the fields add: in power, locked in phase, or each with a phase of its own."""
    exclusion: Extent = default("0 m")
    """Devices nearer to the victim than this are taken away."""
    channel: Frequency | None = None
    """The width of the channels that tones may share; by default the victim's `bandwidth`."""
