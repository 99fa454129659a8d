"""What a figure shows, as data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from numpy.typing import ArrayLike

from wptreport.document.inline import Inlines

Point: TypeAlias = tuple[float, float]
Span: TypeAlias = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    label: str
    log: bool = False
    is_whole: bool = False  # its ticks are whole numbers
    least: float | None = None  # of a chart's y axis; a curve that goes lower runs out of the frame


@dataclass(frozen=True, eq=False)
class Curve:
    label: str
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "points", "trace", "limit"] = "line"


@dataclass(frozen=True)
class Mark:
    at: Point
    label: str


@dataclass(frozen=True)
class Threshold:
    """A horizontal line, and the points at which curves cross it."""

    label: str
    y: float
    crossings: Sequence[Mark] = ()


@dataclass(frozen=True)
class Guide:
    """A vertical line, with its value written above it. Guides with one label share a line of the legend."""

    label: str
    x: float
    value: str
    style: Literal["dotted", "dashed"] = "dotted"


@dataclass(frozen=True, eq=False)
class Chart:
    x: Axis
    y: Axis
    curves: Sequence[Curve]
    thresholds: Sequence[Threshold] = ()
    guides: Sequence[Guide] = ()
    marks: Sequence[Mark] = ()
    shaded: Sequence[Span] = ()  # along x
    shaded_label: str = ""
    former: "Chart | None" = None  # an earlier version, drawn faintly behind
    former_label: str = ""


@dataclass(frozen=True, eq=False)
class Contours:
    """A value over a plane."""

    x: Axis
    y: Axis
    label: str
    x_values: ArrayLike
    y_values: ArrayLike
    values: ArrayLike  # by y, then x
    outlines: Sequence[Sequence[Point]] = ()
    marks: Sequence[Mark] = ()
    to_scale: bool = True


@dataclass(frozen=True, eq=False)
class Cells:
    """A value for each cell of a grid, by y and then x. NaN leaves a cell blank."""

    label: str
    x_edges: ArrayLike
    y_edges: ArrayLike
    values: ArrayLike
    span: Span  # of the colours


@dataclass(frozen=True)
class Lines:
    """Lines that share an entry of the legend. Walls and paths each get a look of their own."""

    label: str
    lines: Sequence[Sequence[Point]]
    style: Literal["wall", "marked", "path", "outline", "arrow"]


@dataclass(frozen=True, eq=False)
class Plan:
    """A plane to scale."""

    x: Axis
    y: Axis
    x_span: Span
    y_span: Span
    lines: Sequence[Lines] = ()
    spots: Sequence[Mark] = ()  # small, and named where there is room
    marks: Sequence[Mark] = ()
    cells: Cells | None = None


@dataclass(frozen=True, eq=False)
class Pattern:
    """Decibels against direction. A curve's x is in degrees, clockwise from straight up."""

    label: str
    curves: Sequence[Curve]


@dataclass(frozen=True)
class Bar:
    span: Span
    style: Literal["service", "fundamental", "harmonic", "conflict"]


@dataclass(frozen=True, eq=False)
class SpectrumChart:
    """A row of bars for each user of the spectrum, on one frequency axis."""

    x: Axis
    rows: Sequence[tuple[str, Sequence[Bar]]]
    legend: Mapping[str, str]  # by style


@dataclass(frozen=True, eq=False)
class TornadoChart:
    """For each input, the result with it lowered and with it raised."""

    x: Axis
    centre: float
    rows: Sequence[tuple[str, Span]]
    legend: tuple[str, str]


@dataclass(frozen=True)
class Stroke:
    """A line through points. With `fill` it is closed; `dimension` has an arrowhead at each end."""

    points: Sequence[Point]
    style: Literal["solid", "accent", "fine", "dashed", "thin", "dimension"] = "solid"
    fill: Literal["white", "grey", "black"] | None = None


@dataclass(frozen=True)
class Label:
    at: Point  # on the baseline
    content: Inlines
    align: Literal["left", "center", "right"] = "center"


@dataclass(frozen=True, eq=False)
class Sketch:
    """A line drawing, in millimetres from its lower left corner."""

    width: float
    height: float
    parts: Sequence[Stroke | Label]


@dataclass(frozen=True, eq=False)
class Picture:
    """An author's image. Its size is in points."""

    data: bytes
    media_type: str
    width: float
    height: float
    text: str = ""  # what an SVG has written in it
    share: float = 0  # of the width that there is; by default it keeps its own size where that fits


Drawing: TypeAlias = Picture | Chart | Contours | Plan | Pattern | SpectrumChart | TornadoChart | Sketch
