"""The keys of `kind: coupler`."""

from dataclasses import replace
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from wptreport.analyses.coils import Shape
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.study.data_file import FileReader
from wptreport.study.inputs import Choices, Datum, Input, Measure, default
from wptreport.study.measures import (
    ANGLE,
    Area,
    Capacitance,
    Count,
    Current,
    Extent,
    Frequency,
    Impedance,
    Inductance,
    Length,
    Number,
    Power,
    Share,
    Shift,
    Voltage,
)
from wptreport.study.touchstone import Touchstone, read_touchstone
from wptreport.study.validation import Bilingual, IncompleteError, Model, require_one

_OHMS = Measure("an impedance", "50 Ω", (Dimension.IMPEDANCE,))
_SIEMENS = Measure("an admittance", "20 mS", (Dimension.ADMITTANCE,))
Ohms = Annotated[Input, replace(_OHMS, positive=False)]
Siemens = Annotated[Input, replace(_SIEMENS, positive=False)]
Stray = Annotated[Input, Measure("a capacitance", "50 pF", (Dimension.CAPACITANCE,), or_zero=True)]


class Magnetic(Model):
    model: Literal["magnetic"]
    l1: Inductance
    """The primary's self inductance."""
    l2: Inductance
    """The secondary's."""
    m: Annotated[Input, Measure("an inductance", "20 µH", (Dimension.INDUCTANCE,), positive=False)] | None = None
    """Their mutual inductance."""
    k: Share | None = None
    """In place of `m`: the coupling coefficient."""
    r1: Impedance
    """The primary's resistance."""
    r2: Impedance
    """The secondary's."""

    @model_validator(mode="after")
    def _has_one_coupling(self) -> Self:
        require_one({"m": self.m, "k": self.k})
        return self


class _Capacitive(Model):
    model: str
    c1: Stray = default("0 pF")
    """The stray capacitance across port 1."""
    c2: Stray = default("0 pF")
    """That across port 2."""
    r1: Impedance
    """The loss of port 1, as a resistance across it."""
    r2: Impedance
    """That of port 2."""


class Electric(_Capacitive):
    model: Literal["electric"]
    cm: Capacitance
    """The capacitance of each of the two pairs of plates."""


class Layer(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    thickness: Length
    """Its thickness."""
    permittivity: Annotated[Input, Measure("a relative permittivity", "3", (Dimension.NUMBER,), smallest=1)]
    """Its relative permittivity."""
    loss_tangent: Share = default("0")
    """Its tan δ."""


class Plates(_Capacitive):
    model: Literal["plates"]
    area: Area
    """The area over which the plates of one pair face each other."""
    gap: Length | None = None
    """The air between them."""
    layers: dict[str, Layer] = Field(default_factory=dict)
    """The dielectrics between them, under names of your choice."""

    @model_validator(mode="after")
    def _has_a_spacing(self) -> Self:
        if not (self.gap or self.layers):
            raise IncompleteError('needs "gap", "layers" or both')
        return self


class ZMatrix(Model):
    model: Literal["z"]
    r11: Impedance
    """The real part of Z11."""
    x11: Ohms = default("0 Ω")
    """Its imaginary part."""
    r12: Ohms = default("0 Ω")
    """The real part of Z12, which is also Z21."""
    x12: Ohms
    """Its imaginary part."""
    r22: Impedance
    """The real part of Z22."""
    x22: Ohms = default("0 Ω")
    """Its imaginary part."""


class YMatrix(Model):
    model: Literal["y"]
    g11: Annotated[Input, _SIEMENS]
    """The real part of Y11."""
    b11: Siemens = default("0 S")
    """Its imaginary part."""
    g12: Siemens = default("0 S")
    """The real part of Y12, which is also Y21."""
    b12: Siemens
    """Its imaginary part."""
    g22: Annotated[Input, _SIEMENS]
    """The real part of Y22."""
    b22: Siemens = default("0 S")
    """Its imaginary part."""


class Measured(Model):
    model: Literal["touchstone"]
    file: Annotated[Datum[Touchstone], FileReader("a Touchstone file", read_touchstone)]
    """A Touchstone file."""
    ports: list[Count] = Field(default=["1", "2"], validate_default=True, min_length=2, max_length=2)
    """The transmitter's port and the receiver's."""
    assume_symmetric: bool = False
    """For a one-path analyzer's file: takes S22 as S11, and S12 as S21."""


class Coil(Shape):
    wire_diameter: Length
    """Of the solid wire, or of the whole litz bundle."""
    strands: Count | None = None
    """The number of strands of a litz wire."""
    strand_diameter: Length | None = None
    """The diameter of each one's conductor."""
    conductivity: Annotated[Input, Measure("a conductivity", "58 MS/m", (Dimension.CONDUCTIVITY,))] | None = None
    """By default annealed copper's, 58 MS/m."""
    resistance: Impedance | None = None
    """The coil's whole resistance at the frequency. Left out, it is computed."""

    @model_validator(mode="after")
    def _has_a_whole_wire(self) -> Self:
        if (self.strands is None) != (self.strand_diameter is None):
            raise IncompleteError('needs both "strands" and "strand_diameter" for a litz wire')
        return self


class Coils(Model):
    model: Literal["coils"]
    primary: Coil
    """The transmitting coil. It lies flat, with its top turn at z = 0."""
    secondary: Coil
    """The receiving coil."""
    gap: Extent
    """The height of the secondary's lowest turn over the primary's top, centre to centre. A bundle counts as one."""
    offset: Shift = default("0 mm")
    """The secondary's shift along x."""
    offset_y: Shift | None = None
    """Its shift along y."""
    tilt: Annotated[Input, replace(ANGLE, largest=180)] | None = None
    """The angle by which its axis leans towards +x."""


class Side(Model):
    compensation: Annotated[Datum[str], Choices(("series", "parallel", "none"))] = default("series")
    """How the compensating element is connected."""
    capacitance: Capacitance | None = None
    """Its value, if it is fixed. Otherwise it is tuned."""
    inductance: Inductance | None = None
    """In place of `capacitance`, as an electric coupler needs."""
    quality: Number | None = None
    """Its Q. Without one it has no loss."""

    @model_validator(mode="after")
    def _has_one_element(self) -> Self:
        if self.capacitance and self.inductance:
            raise InvalidError('takes "capacitance" or "inductance", but not both')
        if self.compensation.value == "none" and (self.capacitance or self.inductance or self.quality):
            raise InvalidError('has "compensation: none", and so no element to give a value to')
        return self


class Supply(Model):
    voltage: Voltage | None = None
    """The source's open-circuit voltage, RMS."""
    current: Current | None = None
    """Or its current."""
    power: Power | None = None
    """Or the power that it delivers."""
    resistance: Annotated[Input, replace(_OHMS, or_zero=True)] | None = None
    """Its internal resistance."""


class Load(Model):
    resistance: Impedance | None = None
    """By default the one that gives the highest efficiency."""
    power: Power | None = None
    """The power that it takes, in place of a value for the source."""


class Circuit(Model):
    primary: Side = default({})
    """The transmitter's compensation."""
    secondary: Side = default({})
    """The receiver's."""
    source: Supply = default({})
    """A sinusoidal source."""
    load: Load = default({})
    """A resistive load."""

    @model_validator(mode="after")
    def _has_one_level(self) -> Self:
        source = {f"source.{key}": getattr(self.source, key) for key in ("voltage", "current", "power")}
        require_one(source | {"load.power": self.load.power})
        return self


class Coupler(Model):
    frequency: Frequency
    """The frequency of the transfer."""
    network: Magnetic | Electric | ZMatrix | YMatrix | Measured | Coils | Plates = Field(discriminator="model")
    """The two-port."""
    circuit: Circuit | None = None
    """Compensation, a source and a load. Gives the currents, powers and voltages."""
