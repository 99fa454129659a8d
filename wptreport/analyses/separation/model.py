"""The keys of `kind: separation`."""

import re
from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.physics import entry_loss, noise
from wptreport.study.bands import Band
from wptreport.study.inputs import FIELDS, Choices, Datum, Either, Input, Measure, default
from wptreport.study.measures import (
    ANGLE,
    CURRENT,
    FIELD_STRENGTH,
    LENGTH,
    SLOPE,
    Angle,
    AntennaGain,
    Area,
    Count,
    Decibels,
    FieldStrength,
    Frequency,
    Impedance,
    Length,
    Power,
    Temperature,
    Voltage,
)
from wptreport.study.spectrum import Spectrum, by_frequency
from wptreport.study.validation import Bilingual, IncompleteError, Model, require_one

HIGHEST_ORDER = 200

_LEG = Measure("a length", "6 m", (Dimension.LENGTH,), positive=False)
_DIRECTIONS = ("radial", "tangential")
_ASYMPTOTE = Measure("land, free-space or an electric field strength", "87 dBµV/m", (Dimension.ELECTRIC_FIELD,))
_GROUNDS = ("land", "free-space")


def orders_of(key: str) -> range:
    """The harmonics that "2" or "2-5" names."""
    match = re.fullmatch(r"(\d{1,3})(?:\s*[-–~～]\s*(\d{1,3}))?", key)
    orders = range(int(match[1]), int(match[2] or match[1]) + 1) if match else range(0)
    if not orders or orders[0] < 2 or orders[-1] > HIGHEST_ORDER:
        raise InvalidError(f'needs orders from 2 to {HIGHEST_ORDER} as its keys, such as "2" or "3-9", but has "{key}"')
    return orders


def _distinct_orders(harmonics: dict[str, Input]) -> dict[str, Input]:
    orders = [order for key in harmonics for order in orders_of(key)]
    if len(set(orders)) < len(orders):
        raise InvalidError(f"gives harmonic {max(orders, key=orders.count)} two levels")
    return harmonics


HarmonicLevel = Annotated[
    Input,
    Measure("a field strength, or decibels from the fundamental", "-20 dB", (*FIELDS, Dimension.GAIN), positive=False),
]
Orientation = Annotated[Input | Datum[str], Either(ANGLE, Choices(_DIRECTIONS), lambda node: node in _DIRECTIONS)]


class Slant(Model):
    horizontal: Annotated[Input, _LEG]
    """The horizontal leg."""
    vertical: Annotated[Input, _LEG]
    """The vertical leg."""


Distance = Annotated[
    Input | Slant, Either(LENGTH, Slant, lambda node: isinstance(node, dict) and bool(node.keys() & Slant.model_fields))
]


class Coil(Model):
    diameter: Length | None = None
    """The diameter of a round coil."""
    area: Area | None = None
    """The area of one turn, in place of `diameter`."""
    turns: Count = default("1")
    """The number of turns."""

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        require_one({"diameter": self.diameter, "area": self.area})
        return self


class Interferer(Model):
    title: Bilingual | None = None
    """The system's name in the report."""
    band: Band | None = None
    """The frequencies that it may use. Without `frequency`, the worst of them is found."""
    frequency: Frequency | None = None
    """The frequency of the fundamental."""
    level: FieldStrength
    """Its field strength at the distance `at`."""
    harmonics: Annotated[dict[str, HarmonicLevel], AfterValidator(_distinct_orders)] = Field(default_factory=dict)
    """The levels of harmonics at the same distance, by order."""
    at: Distance
    """The distance at which `level` holds."""
    measured_power: Power | None = None
    """The transmitted power at which `level` holds."""
    power: Power | None = None
    """The power to study. The level is scaled to it from `measured_power`."""
    coil: Coil | None = None
    """The transmitting coil. Gives `coil_current`, and a warning for distances smaller than the coil."""
    count: Count | None = None
    """The number of such devices, all at the same distance."""
    addition: Annotated[Datum[str], Choices(("power", "coherent"))] | None = None
    """How their fields add: in power, by default, or locked in frequency and phase."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.frequency is None and self.band is None:
            raise IncompleteError('needs the key "frequency" or "band", which is missing')
        if (self.power is None) != (self.measured_power is None):
            has, lacks = ("power", "measured_power") if self.power else ("measured_power", "power")
            raise IncompleteError(f'has "{has}" but no "{lacks}"; the level is scaled from one to the other')
        if self.addition and not self.count:
            raise IncompleteError('has "addition" but no "count"')
        return self


class PowerLaw(Model):
    model: Literal["power-law"]
    slope: Annotated[Input, replace(SLOPE, smallest=10)]
    """How fast the level falls; 60 dB/decade is the cube law."""
    losses: dict[str, Decibels] = Field(default_factory=dict)
    """Losses on the way, under names of your choice."""


class BuildingEntry(Model):
    building: Annotated[Datum[str], Choices(tuple(entry_loss.BUILDINGS))]
    """The class of building. Thermally efficient ones have metallized glass or foil-backed panels."""
    probability: Annotated[Input, Measure("a probability", "50 %", (Dimension.FRACTION,), smallest=0.01, largest=99.99)]
    """That the loss is not exceeded. For interference, a low one is on the safe side."""
    elevation: Annotated[Input, replace(ANGLE, largest=90)] = default("0 deg")
    """Of the path at the façade."""


class FreeSpace(Model):
    model: Literal["free-space"]
    building_entry: BuildingEntry | None = None
    """The building entry loss of ITU-R P.2109."""
    losses: dict[str, Decibels] = Field(default_factory=dict)
    """Losses on the way, under names of your choice."""


class SmallLoop(Model):
    model: Literal["small-loop"]
    angle: Angle = default("0 deg")
    """The victim's direction from the coil's axis."""
    measured_angle: Angle = default("0 deg")
    """The direction from the axis in which `interferer.level` holds."""
    losses: dict[str, Decibels] = Field(default_factory=dict)
    """Losses on the way, under names of your choice."""


class Sm2028(Model):
    model: Literal["sm2028"]
    ground: Annotated[Input | Datum[str], Either(_ASYMPTOTE, Choices(_GROUNDS), lambda node: node in _GROUNDS)] = (
        default("land")
    )
    """`land`, `free-space`, or the ground wave's 40 dB/decade asymptote at 1 km for 1 kW."""
    losses: dict[str, Decibels] = Field(default_factory=dict)
    """Losses on the way, under names of your choice."""


class Victim(Model):
    model: str
    title: Bilingual | None = None
    """The victim's name in the report."""
    band: Band | None = None
    """Only emissions inside it count. Without it, all do."""
    orientation: Orientation | None = None
    """The angle between its loop's axis and the WPT coil's; or `radial` for H_r, `tangential` for H_θ."""


class FieldVictim(Victim):
    model: Literal["field"]
    limit: Annotated[Input | Datum[Spectrum], by_frequency(FIELD_STRENGTH)]
    """The field strength that the victim tolerates."""


class TestLoop(Victim):
    model: Literal["test-loop"]
    current: Annotated[Input | Datum[Spectrum], by_frequency(CURRENT)]
    """The current in the 1 m × 1 m test loop that the victim tolerates."""
    field_per_current: Annotated[Input, Measure("a number of A/m per A", "1.6", (Dimension.NUMBER,))] | None = None
    """The loop's greatest field 100 mm above it, in A/m per A. Left out, it is computed."""


class LoopReceiver(Victim):
    model: Literal["loop-receiver"]
    area: Area
    """The area of the receiving loop."""
    turns: Count
    """Its number of turns."""
    antenna_impedance: Impedance
    """The impedance on the antenna's side of the matching transformer."""
    receiver_impedance: Impedance
    """The impedance on the receiver's side."""
    limit: Voltage
    """The input voltage that the receiver tolerates."""


class Noise(Model):
    bandwidth: Frequency
    """The receiver's bandwidth."""
    temperature: Temperature = default("290 K")
    """The reference temperature."""
    noise_figure: Decibels
    """The receiver's noise figure."""


class Sensitivity(Victim):
    model: Literal["sensitivity"]
    sensitivity: FieldStrength
    """The weakest wanted field that must be received."""
    protection_ratio: Decibels
    """The required C/I."""
    noise: Noise | None = None
    """Gives the receiver's noise for reference. It does not change the limit."""


class ThermalNoise(Victim):
    model: Literal["thermal-noise"]
    noise: Noise
    """The receiver's own noise."""
    antenna_gain: AntennaGain
    """The receiving antenna's gain, with its losses."""
    interference_to_noise: Decibels = default("0 dB")
    """The permissible I/N."""


class BackgroundNoise(Victim):
    model: Literal["background-noise"]
    environment: Annotated[Datum[str], Choices(tuple(noise.P372_ENVIRONMENTS))]
    """The noise environment of ITU-R P.372."""
    bandwidth: Frequency
    """The receiver's bandwidth."""
    antenna: Annotated[Datum[str], Choices(tuple(noise.P372_ANTENNAS))] = default("monopole")
    """The reference antenna."""
    interference_to_noise: Decibels = default("0 dB")
    """The permissible I/N."""


class NoVictim(Model):
    """For the field against distance alone."""

    model: Literal["none"]
    at: Length | None = None
    """The distance of the point at which the level is given; by default the interferer's `at`."""
    reference: FieldStrength | None = None
    """A level to compare with. Gives `reduction`."""


AnyVictim = FieldVictim | TestLoop | LoopReceiver | Sensitivity | ThermalNoise | BackgroundNoise


class Separation(Model):
    interferer: Interferer
    """The WPT device."""
    path: PowerLaw | FreeSpace | SmallLoop | Sm2028 = Field(discriminator="model")
    """How the field falls with distance."""
    victim: AnyVictim | NoVictim = Field(discriminator="model")
    """What must not be disturbed."""
    mitigations: dict[str, Decibels] = Field(default_factory=dict)
    """What lowers the interference, under names of your choice. Each is a line of the budget."""
    available: Length | None = None
    """d_acc, the distance that is assured. Gives `margin` and `coexists`."""
    direction: Slant | None = None
    """The direction of the victim, by two legs. Resolves the distance into horizontal and vertical."""

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if isinstance(self.victim, NoVictim):
            if self.available or self.direction:
                raise InvalidError('has no victim, so it takes neither "available" nor "direction"; see victim.at')
        elif self.victim.orientation and not isinstance(self.path, SmallLoop):
            raise InvalidError('has "victim.orientation", which needs the path model "small-loop"')
        return self
