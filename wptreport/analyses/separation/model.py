"""The keys of `kind: separation`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.study.inputs import (
    Angle,
    Area,
    Count,
    Current,
    Decibels,
    FieldStrength,
    Frequency,
    Impedance,
    Input,
    Length,
    Measure,
    Power,
    Slope,
    Voltage,
    default,
)
from wptreport.study.validation import IncompleteError, Model

FieldPerCurrent = Annotated[Input, Measure("a number of A/m per A", "1.6", (Dimension.NUMBER,))]


class Coil(Model):
    diameter: Length | None = None
    """The diameter of a round coil."""
    area: Area | None = None
    """The area of one turn, in place of `diameter`."""
    turns: Count = default("1")
    """The number of turns."""

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if (self.diameter is None) == (self.area is None):
            raise (InvalidError if self.area else IncompleteError)('needs either "diameter" or "area"')
        return self


class Interferer(Model):
    frequency: Frequency
    """The frequency of the emission."""
    level: FieldStrength
    """Its field strength at the distance `at`."""
    at: Length
    """The distance at which `level` holds."""
    measured_power: Power | None = None
    """The transmitted power at which `level` holds."""
    power: Power | None = None
    """The power to study. The level is scaled to it from `measured_power`."""
    coil: Coil | None = None
    """The transmitting coil. Gives `coil_current`, and a warning for distances smaller than the coil."""

    @model_validator(mode="after")
    def _has_both_powers(self) -> Self:
        if (self.power is None) != (self.measured_power is None):
            has, lacks = ("power", "measured_power") if self.power else ("measured_power", "power")
            raise IncompleteError(f'has "{has}" but no "{lacks}"; the level is scaled from one to the other')
        return self


class PowerLaw(Model):
    model: Literal["power-law"]
    slope: Slope
    """How fast the level falls; 60 dB/decade is the cube law."""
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


class FieldVictim(Model):
    model: Literal["field"]
    limit: FieldStrength
    """The field strength that the victim tolerates."""


class TestLoop(Model):
    model: Literal["test-loop"]
    current: Current
    """The current in the 1 m × 1 m test loop that the victim tolerates."""
    field_per_current: FieldPerCurrent | None = None
    """The loop's greatest field 100 mm above it, in A/m per A. Left out, it is computed."""


class LoopReceiver(Model):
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


class NoVictim(Model):
    """For the field against distance alone."""

    model: Literal["none"]


class Separation(Model):
    interferer: Interferer
    """The WPT device."""
    path: PowerLaw | SmallLoop = Field(discriminator="model")
    """How the field falls with distance."""
    victim: FieldVictim | TestLoop | LoopReceiver | NoVictim = Field(discriminator="model")
    """What must not be disturbed."""
    available: Length | None = None
    """d_acc, the distance that is assured. Gives `margin` and `coexists`."""
