"""What the tracer is asked, and what it answers. Lengths are in metres, and powers are per watt transmitted."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from wptreport.basics.errors import InvalidError
from wptreport.physics.waves import Floats, Phasors

MOST_REFLECTIONS = MOST_TRANSMISSIONS = 12
TOLERANCE = 1e-3  # what lies this close to a plane or a line is on it

Point = tuple[float, float, float]
Wall = tuple[tuple[complex, complex, float], ...]  # by layer: the permittivity for TE and for TM, and the thickness


class Rank(IntEnum):
    """Where surfaces of one plane overlap, the higher rank counts."""

    GROUND = 0  # has no rim
    SURFACE = 1
    OPENING = 2


@dataclass(frozen=True, eq=False)
class Surface:
    corners: Floats  # anticlockwise as seen from the first layer's side
    wall: Wall  # empty for a hole
    rank: Rank = Rank.SURFACE


class SurfaceError(InvalidError):
    """A fault of the surface with this index. In the message, `{other}` is a second surface, and `{point}` a point."""

    def __init__(self, message: str, index: int, other: int = 0) -> None:
        super().__init__(message)
        self.index, self.other = index, other


@dataclass(frozen=True, eq=False)
class Antenna:
    pattern: Phasors
    axes: Floats


@dataclass(frozen=True)
class Limits:
    reflections: int
    transmissions: int
    interactions: int  # both together
    diffractions: int
    diffracted_reflections: int


@dataclass(frozen=True)
class Area:
    """The cells of a map."""

    x: float  # of its corner
    y: float
    height: float
    cell: float
    columns: int
    rows: int
    rays: int
    standoff: float  # the least distance from any roof at which a leak is looked for

    def centres(self) -> Floats:
        """By row and column."""
        x, y = np.meshgrid(np.arange(self.columns) + 0.5, np.arange(self.rows) + 0.5)
        return np.stack([self.x + x * self.cell, self.y + y * self.cell, np.full(x.shape, self.height)], axis=-1)


@dataclass(frozen=True, eq=False)
class Job:
    frequency: float
    surfaces: Sequence[Surface]
    source: Point
    transmitter: Antenna
    receiver: Antenna | None  # None takes the whole field, as isotropic antennas of both polarizations together
    limits: Limits
    points: Sequence[Point]
    patch: tuple[float, int]  # the side of the level square around each point, and its samples along one side
    area: Area | None


class Event(IntEnum):
    END = 0
    REFLECTION = 1
    TRANSMISSION = 2
    DIFFRACTION = 3


@dataclass(frozen=True)
class Route:
    power: float
    stops: list[Point]
    events: list[int]
    outlet: int  # the outer surface that it left through, or −1


@dataclass(frozen=True)
class Reception:
    at: Point
    is_outside: bool
    is_cut: bool  # a wall runs through its samples
    paths: int
    power: float
    mean_power: float
    components: Point  # the power of the field along x, y and z, at 0 dBi
    power_90: float
    outlets: list[tuple[int, float]]  # as for a route, with the share of the mean power; the greatest first
    routes: list[Route]  # the strongest first


@dataclass(frozen=True, eq=False)
class Survey:
    planes: int
    edges: int
    is_indoors: bool  # the transmitter has a roof above it
    points: list[Reception]
    leak: Reception | None
    map: Floats | None  # the mean power by row and column; zero where no ray arrived
