"""The field map, the level against distance, and the radiation pattern."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from wptreport.analyses.leakage.compute import MULTIPOLES
from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.drawings import Axis, Chart, Contours, Curve, Guide, Pattern
from wptreport.document.inline import plain
from wptreport.physics.emitter import Emitter
from wptreport.physics.waves import ETA_0, Floats, Phasors

SITES = (3, 10, 30)  # metres
_FAINT = 70  # dB below the whole field: a part that is not drawn


def field_map(case: Case, writer: Writer) -> Contours:
    emitter: Emitter = case.detail
    x, z, levels = _map(emitter)
    outlines = [
        [(a, b) for a, _, b in w.outline(turn)]
        for w in emitter.windings
        for turn in dict.fromkeys([w.turns[0], w.turns[-1]])
    ]
    return Contours(
        Axis(writer.axis("x", unit("m"))),
        Axis(writer.axis("z", unit("m"))),
        _h_axis(writer).label,
        x,
        z,
        levels,
        outlines,
    )


@lru_cache(maxsize=8)
def _map(emitter: Emitter) -> tuple[Floats, Floats, Floats]:
    (middle, y, height), reach = emitter.center, 4 * emitter.radius
    bottom = height - 0.75 * reach if emitter.ground is None else max(height - 0.75 * reach, emitter.ground)
    x, z = np.linspace(middle - reach, middle + reach, 120), np.linspace(bottom, bottom + 1.5 * reach, 90)
    points = np.stack(np.broadcast_arrays(x, y, z[:, None]), axis=-1).reshape(-1, 3)
    with np.errstate(all="ignore"):
        levels = _levels(emitter.exact(points, rough=True)[1])
    # A wire has no greatest field and a null no least, so the scale leaves the extremes out.
    low, high = np.nanpercentile(levels, [0.5, 99.5])
    return x, z, np.clip(np.nan_to_num(levels, nan=high), low, high).reshape(len(z), len(x))


def direction_of(case: Case) -> tuple[str, Floats]:
    """Towards the farthest point, with its name; or else along x."""
    model, emitter = case.batch.model, case.detail
    names = [name for name in model.points if case[f"{name}.distance"] > emitter.radius]
    if not names:
        return "", np.array([1.0, 0, 0])
    name = max(names, key=lambda name: case[f"{name}.distance"])
    way = case.sheet.vector(model.points[name]) - emitter.center
    way[2] = max(way[2], 0) if emitter.ground is not None else way[2]
    return name, way / np.linalg.norm(way) if way.any() else np.array([1.0, 0, 0])


def against_distance(case: Case, writer: Writer) -> Chart:
    emitter: Emitter = case.detail
    r = _distances([case])
    points = emitter.center + np.outer(r, direction_of(case)[1])
    exact, parts = _levels(emitter.exact(points)[1]), emitter.multipoles(points)
    levels = {pole: _levels(parts[pole][1].sum(axis=0)) for pole in MULTIPOLES}
    shown = {pole: np.where(own > exact - _FAINT, own, np.nan) for pole, own in levels.items()}
    curves = [
        Curve(writer.plain(f"leakage.pole.{pole}"), r, own) for pole, own in shown.items() if np.isfinite(own).sum() > 1
    ]
    return _chart(case, [Curve(writer.plain("leakage.pole.exact"), r, exact), *curves], writer)


def cases_against_distance(cases: Sequence[Case], example: Case, writer: Writer) -> Chart:
    r, way = _distances(cases), direction_of(example)[1]
    curves = [
        Curve(writer.case_name(c), r, _levels(c.detail.exact(c.detail.center + np.outer(r, way))[1])) for c in cases
    ]
    chart = _chart(example, curves, writer)
    # kr = 1 lies elsewhere for each frequency.
    sites = [guide for guide in chart.guides if guide.style == "dotted"]
    return chart if len({case["frequency"] for case in cases}) == 1 else replace(chart, guides=sites)


def pattern(cases: Sequence[Case], writer: Writer) -> Pattern:
    """As the E that the radiation term alone would have at 10 m."""
    angles = np.linspace(-180, 180, 361)
    directions = np.column_stack([np.sin(np.radians(angles)), 0 * angles, np.cos(np.radians(angles))])
    fields = (np.sqrt(ETA_0 * case.detail.intensity(directions))[:, None] / 10 for case in cases)
    names = [writer.case_name(case) if len(cases) > 1 else "" for case in cases]
    return Pattern("dBµV/m", [Curve(name, angles, _levels(field)) for name, field in zip(names, fields, strict=True)])


def _distances(cases: Sequence[Case]) -> Floats:
    nearest = 1.5 * max(case.detail.radius for case in cases)
    return np.geomspace(nearest, max(100, 10 * nearest, *(3 * case["far_distance"] for case in cases)), 120)


def _chart(case: Case, curves: list[Curve], writer: Writer) -> Chart:
    guides = [Guide(writer.plain("leakage.curve.sites"), site, spell(Quantity(site, unit("m")))) for site in SITES]
    boundary = Guide(
        writer.plain("leakage.curve.boundary", distance=plain([writer.value(case, "near_distance")])),
        case["near_distance"],
        "kr = 1",
        "dashed",
    )
    x = Axis(writer.axis(writer.plain("leakage.output.distance"), unit("m")), log=True)
    return Chart(x, _h_axis(writer), curves, guides=sorted([*guides, boundary], key=lambda guide: guide.x))


def _h_axis(writer: Writer) -> Axis:
    return Axis(writer.axis(writer.plain("leakage.output.h"), unit("dBµA/m")))


def _levels(field: Phasors | Floats) -> Floats:
    return np.asarray(20 * np.log10(np.maximum(np.linalg.norm(field, axis=-1), 1e-21)) + 120)
