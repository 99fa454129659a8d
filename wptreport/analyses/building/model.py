"""The keys of `kind: building`."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, Tag, ValidationInfo, model_validator

from wptreport.analyses.building.shapes import Block, Ground, Imported, Polygon
from wptreport.analyses.walls import Layer
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.physics.antennas import POLARIZATIONS
from wptreport.study.antenna_pattern import AntennaPattern, read_pattern
from wptreport.study.data_file import FileReader
from wptreport.study.inputs import Choices, Datum, Input, Measure, default
from wptreport.study.measures import (
    Angle,
    Coordinate,
    Coordinates,
    Extent,
    Frequency,
    Length,
    Loss,
    Name,
    Pair,
    Power,
    Shift,
)
from wptreport.study.rows import read_rows, rows_of
from wptreport.study.tree import Items, Map, Scalar
from wptreport.study.validation import Bilingual, IncompleteError, Model
from wptreport.tracing.job import MOST_REFLECTIONS, MOST_TRANSMISSIONS

MOST_POINTS = 5000


def _count(most: float, example: str, *, or_zero: bool = True) -> Measure:
    return Measure("a count", example, (Dimension.NUMBER,), whole=True, or_zero=or_zero, largest=most)


class Steering(Model):
    azimuth: Angle = default("0 deg")
    """Anticlockwise from the array's own axis."""
    elevation: Angle = default("0 deg")
    """Upwards from it."""


class Array(Model):
    model: Literal["array"]
    rows: Annotated[Input, _count(32, "4", or_zero=False)]
    """The patches in a column."""
    columns: Annotated[Input, _count(32, "4", or_zero=False)]
    """The patches in a row."""
    spacing: Length | None = None
    """Between neighbours; by default half a wavelength."""
    steer: Steering | None = None
    """Where the phases turn the beam."""
    front_to_back: Loss = default("20 dB")
    """How much weaker a patch is to the rear."""


class FromFile(Model):
    model: Literal["pattern"]
    file: Annotated[Datum[AntennaPattern], FileReader("an antenna pattern", read_pattern)]
    """CST far-field text, MSI Planet, or a CSV file of theta, phi and gain."""


def _antenna_form(node: Any) -> str:
    return "model" if isinstance(node, dict) and "value" not in node else "name"


class Station(Model):
    antenna: Annotated[
        Annotated[Datum[str], Choices(("isotropic", "dipole")), Tag("name")]
        | Annotated[Annotated[Array | FromFile, Field(discriminator="model")], Tag("model")],
        Discriminator(_antenna_form),
    ] = default("isotropic")
    """`isotropic`, a half-wave `dipole`, or a map with the `model` `array` or `pattern`."""
    polarization: Annotated[Datum[str], Choices(tuple(POLARIZATIONS))] | None = default("vertical")
    """Before the antenna is turned."""
    azimuth: Angle | None = None
    """Where it looks, from +x towards +y."""
    elevation: Angle | None = None
    """Where it looks, above the horizon."""
    roll: Angle | None = None
    """About that direction, clockwise as seen from behind."""

    @model_validator(mode="after")
    def _has_one_polarization(self) -> Self:
        if isinstance(self.antenna, FromFile) and self.antenna.file.value.fields is not None:
            if self.polarization and self.polarization.where:
                raise InvalidError('takes no "polarization", since its pattern file has one; turn it with "roll"')
            return self.model_copy(update={"polarization": None})
        is_dipole = isinstance(self.antenna, Datum) and self.antenna.value == "dipole"
        if is_dipole and self.polarization and self.polarization.value.endswith("hand"):
            raise InvalidError('has a dipole, whose polarization is "vertical" or "horizontal"')
        return self


class Transmitter(Station):
    position: Coordinates
    """The antenna's place."""
    power: Power
    """Into the antenna."""


class Stack(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    layers: list[Layer] = Field(min_length=1, max_length=50)
    """From the outside in."""


Material = Annotated[
    Annotated[Stack, Tag("stack")] | Annotated[Layer, Tag("layer")],
    Discriminator(lambda node: "stack" if isinstance(node, dict) and "layers" in node else "layer"),
]


class Tracing(Model):
    reflections: Annotated[Input, _count(MOST_REFLECTIONS, "6")] = default("6")
    """The most reflections on a path."""
    transmissions: Annotated[Input, _count(MOST_TRANSMISSIONS, "4")] = default("4")
    """The most walls that a path passes."""
    diffractions: Annotated[Input, _count(1, "1")] = default("1")
    """0 or 1."""
    diffracted_reflections: Annotated[Input, _count(4, "1")] = default("1")
    """The most reflections on a path that is diffracted too."""
    interactions: Annotated[Input, _count(MOST_REFLECTIONS + MOST_TRANSMISSIONS, "6")] | None = None
    """The most reflections and transmissions together."""


class Patch(Model):
    size: Length = default("100 mm")
    """The side of the level square around each point."""
    samples: Annotated[Input, _count(31**2, "121", or_zero=False)] = default("121")
    """An odd square, such as 1, 25 or 121."""


class PowerMap(Model):
    height: Shift
    """Its z."""
    cell: Length = default("0.25 m")
    """The side of a cell."""
    x: Pair | None = None
    """From and to; by default 10 m beyond the walls."""
    y: Pair | None = None
    """Likewise."""
    rays: Annotated[Input, _count(1e8, "1000000", or_zero=False)] = default("1000000")
    """Four times the rays give half the noise."""
    standoff: Extent = default("1 m")
    """The strongest leak is looked for this far from any roof, or farther."""


class Victim(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    limit: Annotated[
        Input, Measure("a power or a field strength", "-82 dBm", (Dimension.POWER, Dimension.ELECTRIC_FIELD))
    ]
    """What it tolerates: a power in the `receiver`, or a field strength."""


class Measurement(Model):
    point: Name
    """A name from `points`; or a new one, with its coordinates."""
    power: Power
    """What the receiver read."""
    x: Coordinate | None = None
    """In metres."""
    y: Coordinate | None = None
    """In metres."""
    z: Coordinate | None = None
    """In metres."""

    @model_validator(mode="after")
    def _has_all_or_none(self) -> Self:
        if len({axis is None for axis in (self.x, self.y, self.z)}) > 1:
            raise InvalidError('needs all of "x", "y" and "z", or none')
        return self


def _points_from_table(node: Any, info: ValidationInfo) -> Any:
    if not isinstance(node, Scalar):
        return node
    points = Map((), node.where)
    for row in read_rows(node, "point", info):
        if lacking := [key for key in ("point", *"xyz") if not row.get(key)]:
            raise InvalidError(f'names "{node}", whose line {row.where.line} has no "{lacking[0]}"')
        if row["point"] in points:
            raise InvalidError(f'names "{node}", whose line {row.where.line} repeats the point "{row["point"]}"')
        points[row["point"]] = Items((row[axis] for axis in "xyz"), row.where)
    return points


class Building(Model):
    frequency: Frequency
    """The frequency of the transfer."""
    transmitter: Transmitter
    """The WPT transmitter."""
    receiver: Station | None = None
    """The antenna at every point. Left out, the whole field counts, at 0 dBi."""
    materials: dict[str, Material] = Field(default_factory=dict)
    """Under names of your choice: one layer, or a map with `layers`."""
    surfaces: list[Polygon] = Field(default_factory=list)
    """Flat polygons."""
    buildings: dict[str, Block] = Field(default_factory=dict)
    """Buildings and neighbouring blocks, under names of your choice."""
    obj: Imported | None = None
    """Surfaces from a 3D model."""
    ground: Ground | None = None
    """A level ground without end."""
    tracing: Tracing = default({})
    """The limits on a path."""
    points: Annotated[
        dict[str, Coordinates], BeforeValidator(_points_from_table, json_schema_input_type=dict[str, Coordinates] | str)
    ] = Field(default_factory=dict, max_length=MOST_POINTS)
    """Names and coordinates, or a CSV file with the columns point, x, y and z."""
    patch: Patch = default({})
    """The samples behind each point's 90 % value."""
    map: PowerMap | None = None
    """The power map, on which the strongest leak is found."""
    measured: Annotated[list[Measurement], rows_of(Measurement, "power")] = Field(
        default_factory=list, max_length=MOST_POINTS
    )
    """A list, or a CSV file with these columns."""
    victim: Victim | None = None
    """Gives `margin` and `coexists`."""

    @model_validator(mode="after")
    def _asks_for_something(self) -> Self:
        if not (self.points or self.map or self.measured):
            raise IncompleteError('needs "points", "map" or "measured"')
        return self
