"""The arrays that the kernels read and work in. All positions count from the transmitter."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wptreport.physics.waves import Floats, Phasors
from wptreport.tracing.job import MOST_REFLECTIONS, MOST_TRANSMISSIONS

Records = NDArray[Any]
Record = Any

NONE = -1  # in place of an index
ON_PLANE = 1e-11  # metres: above rounding, and far below the nudge that keeps rays off edges
BLOCKED = 1e-30  # a path that keeps less of its power than this is not counted
MOST_STOPS = MOST_REFLECTIONS + MOST_TRANSMISSIONS + 3
MOST_CORNERS = 64
MOST_ECHOES = 24  # between the faces of one edge


def _record(**fields: Any) -> np.dtype[Any]:
    return np.dtype(list(fields.items()), align=True)


_VECTOR, _PAIR = (float, 3), (float, 2)

# `low` and `high` bound its panels in (u, v). A grid over that rectangle lists the panels that each cell meets.
PLANE = _record(
    normal=_VECTOR,
    offset=float,
    u=_VECTOR,
    v=_VECTOR,
    low=_PAIR,
    high=_PAIR,
    density=_PAIR,
    columns=int,
    first_cell=int,
    first_gap=int,
    last_gap=int,
)
# `wall` indexes `Scene.walls` for a wave from the side that the plane's normal points to, and `wall ^ 1` from behind.
PANEL = _record(low=_PAIR, high=_PAIR, first_corner=int, last_corner=int, wall=int, is_box=bool, is_outer=bool)
# Angles about an edge run from `x` to `y`. Its ends lie within `slack` of the planes of its faces.
EDGE = _record(
    start=_VECTOR, along=_VECTOR, x=_VECTOR, y=_VECTOR, length=float, slack=float, first_face=int, faces=int, outlet=int
)
# The sector that follows a face is `width` wide, and `wall` is for a wave from that sector.
FACE = _record(angle=float, width=float, wall=int)
# A path's reflections in turn. `before` of them come before its edge; NONE where it has none.
ORDER = _record(point=np.int32, before=np.int16, count=np.int16, planes=(np.int16, MOST_REFLECTIONS))
STOP = _record(at=_VECTOR, event=int, plane=int, panel=int)
BEAM = _record(apex=_VECTOR, plane=int, count=int, sides=(float, (MOST_CORNERS, 4)))
ECHO = _record(sector=int, turn=int, angle=float, left=float, echoes=int, transmissions=int, jones=(complex, 4))
RAY = _record(
    origin=_VECTOR,
    direction=_VECTOR,
    field=(complex, 3),
    weight=float,
    merit=float,
    reflections=int,
    transmissions=int,
)
TRIAL = _record(number=int, edge=int, order=int, place=float, length=float)


class Scene(NamedTuple):
    planes: Records
    panels: Records  # one for each surface
    corners: Floats  # in (u, v)
    cells: NDArray[np.int64]  # where each cell's list starts in `members`
    members: NDArray[np.int64]
    gaps: Floats  # boxes in (u, v), around the parts of each plane's rectangle that no panel fills
    walls: Phasors  # by wall and √cos θ: R for TE and TM, then T for TE and TM


class Edges(NamedTuple):
    edges: Records
    faces: Records
    transition: Phasors


class Radio(NamedTuple):
    """The antennas, and the limits on a path."""

    k: float
    transmitter: Phasors
    transmitter_axes: Floats
    receiver: Phasors  # empty where it takes the whole field
    receiver_axes: Floats
    reflections: int
    transmissions: int
    interactions: int


class Desk(NamedTuple):
    """One thread's room to work in."""

    corners: Records
    stops: Records
    echoes: Records
    rays: Records

    @classmethod
    def new(cls) -> "Desk":
        stops = np.zeros((2, MOST_STOPS), STOP)
        return cls(stops[0], stops[1], np.zeros(MOST_ECHOES + 2, ECHO), np.zeros(MOST_STOPS, RAY))


class Tree(NamedTuple):
    """One thread's branch of the image tree."""

    beams: Records  # one for each depth, from 0
    windows: Floats  # four polygons to work in

    @classmethod
    def new(cls) -> "Tree":
        beams = np.zeros(MOST_REFLECTIONS + 1, BEAM)
        beams["plane"] = NONE
        return cls(beams, np.empty((4, MOST_CORNERS, 3)))


class Tally(NamedTuple):
    """What arrives at one point's samples. All but `fields` is for the first sample, the point itself."""

    fields: Phasors  # by sample: in the receiver, then along x, y and z
    paths: NDArray[np.int64]
    by_outlet: Floats  # the last is for paths that pass no outer panel
    powers: Floats  # of the strongest paths, in no order
    outlets: NDArray[np.int64]
    routes: Records

    @classmethod
    def new(cls, samples: int, panels: int, routes: int) -> "Tally":
        sums = np.zeros((samples, 4), complex), np.zeros(1, np.int64), np.zeros(panels + 1)
        return cls(*sums, np.zeros(routes), np.zeros(routes, np.int64), np.zeros((routes, MOST_STOPS), STOP))


class Layer(NamedTuple):
    """The slice of space that a map averages over."""

    low: tuple[float, float, float]
    high: tuple[float, float, float]
    cell: float
    reach: float  # farther than anything in the scene
