"""The sketch of one case: the WPT coil, the way to the victim, and the distances. It is not to scale."""

import math
from collections.abc import Iterator

import numpy as np

from wptreport.analyses.outcome import Case
from wptreport.analyses.separation.model import FreeSpace, LoopReceiver, NoVictim, Separation, SmallLoop, TestLoop
from wptreport.analyses.writer import Writer
from wptreport.document.drawings import Label, Point, Sketch, Stroke
from wptreport.document.inline import Inlines, Symbol

_WIDTH = 150
_SOURCE = 20  # the coil's place from the left edge
_FIRST, _LAST = 92, 132  # the places of the shortest and the longest distance
_ROW = 7  # the height of one dimension line
_AXIS = 17  # the length of the coil's axis
_ICON = 8  # half the height of the coil and of the victim


def sketch(case: Case, writer: Writer) -> Sketch:
    study: Separation = case.batch.model
    keys = {"distance": "d_int", "available": "d_acc", "victim.at": "r"}
    is_on_the_way = "path.angle" not in case or case.sheet.number("theta") == case.sheet.number("theta_0")
    if is_on_the_way or not any(key in case for key in keys):
        keys |= {"interferer.at": "r_0", "reference_distance": "r_0"}
    metres = {key: round(float(case.sheet.number(symbol)), 9) for key, symbol in keys.items() if key in case}
    ranks = sorted(set(metres.values()))
    stops = np.linspace(_FIRST, _LAST, len(ranks)) if len(ranks) > 1 else [_LAST]
    places = {key: float(stops[ranks.index(metres[key])]) for key in sorted(metres, key=metres.__getitem__)}
    victim = next((places[key] for key in ("available", "distance", "victim.at") if key in places), _LAST)

    y = _ROW * len(places) + _ICON + 4
    parts: list[Stroke | Label] = [Stroke([(_SOURCE, y), (max([victim, *places.values()]), y)], "thin")]
    for row, (key, x) in enumerate(places.items(), 1):
        height = y - _ICON - 2 - _ROW * row
        text: Inlines = [writer.label(case, key), " ", Symbol.named(keys[key]), " = ", writer.value(case, key)]
        parts += [
            Stroke([(x, y), (x, height - 1.5)], "thin"),
            Stroke([(_SOURCE, y), (_SOURCE, height - 1.5)], "thin"),
            Stroke([(_SOURCE, height), (x, height)], "dimension"),
            Label(((_SOURCE + _FIRST) / 2, height + 1.4), text),
            Stroke(_ellipse((x, y), 0.7, 0.7), fill="black"),
        ]
    parts += _source(case, y, writer)
    if losses := [
        [*writer.symbol(case, key), " = ", writer.value(case, key)] for key in ("entry_loss", "loss") if key in case
    ]:
        text = [writer.plain("separation.sketch.loss"), " ", *writer.commas(losses)]
        parts += [Stroke(_box((72, y), 1.2, _ICON), fill="grey"), Label((72, y + _ICON + 2), text)]
    if isinstance(study.victim, NoVictim):
        parts.append(Label((victim, y + 3), writer.inline("separation.sketch.point")))
    else:
        parts += [
            *_victim(study, (victim, y)),
            Label((victim, y + _ICON + 2), writer.inline("separation.sketch.victim")),
        ]
    return Sketch(_WIDTH, y + max(_ICON + 6, _AXIS * math.sin(_tilt(case)) + 4), parts)


def _source(case: Case, y: float, writer: Writer) -> Iterator[Stroke | Label]:
    name = [writer.plain("separation.sketch.source")]
    if not isinstance(case.batch.model.path, SmallLoop):
        yield Stroke(_box((_SOURCE, y), 8, 5), fill="white")
        if isinstance(case.batch.model.path, FreeSpace):
            yield from (Stroke(_box((_SOURCE + i, y + j), 1.3, 1.3), fill="grey") for i in (-4, 0, 4) for j in (-2, 2))
        else:
            yield from (Stroke(_ellipse((_SOURCE, y), size, size * 0.45), "accent") for size in (6, 4, 2))
        yield Label((_SOURCE, y + _ICON + 2), name)
        return
    angle = _tilt(case)
    yield from (Stroke(_ellipse((_SOURCE, y), size * 0.35, size, angle), "accent") for size in (_ICON, _ICON - 1.5))
    yield Label((_SOURCE - 8, y + 4), name, "right")
    theta: Inlines = [Symbol("θ"), " = ", writer.value(case, "path.angle")]
    tip = _along(y, angle, _AXIS)
    yield Stroke([_along(y, angle, -6), tip], "dashed")
    if angle:
        yield Stroke([_along(y, turn, 11) for turn in np.linspace(0, angle, 24)], "thin")
        yield Label((tip[0] + 1, max(tip[1], y + 6)), writer.inline("separation.sketch.axis"), "left")
        yield Label((_SOURCE + (13 if angle > 0.4 else _AXIS + 1), y + 1.8), theta, "left")
    else:
        yield Label((_SOURCE + 6, y + 1.8), writer.inline("separation.sketch.on_axis", angle=theta), "left")


def _tilt(case: Case) -> float:
    """The field is the same at θ, −θ and 180° − θ."""
    return math.acos(abs(math.cos(math.radians(case.sheet.number("theta"))))) if "path.angle" in case else 0


def _victim(study: Separation, centre: Point) -> Iterator[Stroke]:
    x, y = centre
    if isinstance(study.victim, TestLoop):
        yield Stroke(
            [(x - 3, y - _ICON), (x + 3, y - 4), (x + 3, y + _ICON), (x - 3, y + 4), (x - 3, y - _ICON)], "accent"
        )
    elif isinstance(study.victim, LoopReceiver):
        yield Stroke([(x, y - _ICON + 1), (x + 7, y - _ICON + 1)])
        yield Stroke(_box((x + 10, y - _ICON + 2), 3.5, 2.5), fill="white")
        yield from (Stroke(_ellipse((x + shift, y), 2.6, _ICON - 1), "accent") for shift in (-0.7, 0.7))
    else:
        yield Stroke([(x, y), (x, y + 7), (x - 2.5, y + 7), (x, y + 3.5), (x + 2.5, y + 7), (x, y + 7)], "accent")
        yield Stroke(_box((x, y - 3.5), 5, 3), fill="white")


def _along(y: float, angle: float, length: float) -> Point:
    return _SOURCE + length * math.cos(angle), y + length * math.sin(angle)


def _box(centre: Point, half_width: float, half_height: float) -> list[Point]:
    return [(centre[0] + i * half_width, centre[1] + j * half_height) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]


def _ellipse(centre: Point, half_width: float, half_height: float, tilt: float = 0) -> list[Point]:
    turns = np.linspace(0, 2 * np.pi, 49)
    points = complex(*centre) + (half_width * np.cos(turns) + 1j * half_height * np.sin(turns)) * np.exp(1j * tilt)
    return [(point.real, point.imag) for point in points]
