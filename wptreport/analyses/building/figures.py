"""The figures of `building`."""

from collections.abc import Iterator, Sequence

import numpy as np

from wptreport.analyses.building.compute import AGREEMENT, Traced
from wptreport.analyses.building.geometry import HOLE, Part
from wptreport.analyses.building.job import extent_of
from wptreport.analyses.building.names import material_name, part_name
from wptreport.analyses.levels import NO_FIELD
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.drawings import Axis, Cells, Chart, Curve, Lines, Mark, Plan, Point, Span, Threshold
from wptreport.physics.waves import Floats
from wptreport.tracing.job import Rank, Reception

_DEPTH = 80  # dB, the most that a map's colours span
_ENDLESS = 150  # metres; outdoors, a longer wall stands for one without end
_SHAPES = (1.3, 0.4)  # a plan's least width over its height, and its least height over its width


def floor_plan(case: Case, writer: Writer) -> Plan:
    traced: Traced = case.detail
    walls: dict[str, list[Sequence[Point]]] = {}
    for part, line in _cut(traced):
        walls.setdefault(material_name(case, part.material, writer), []).append(line)
    spots = [Mark((own.at[0], own.at[1]), name) for name, own in traced.points.items()]
    parts = [part for part in traced.parts if traced.survey.is_indoors or np.ptp(part.corners) < _ENDLESS]
    extent = extent_of(parts, [traced.job.source, *traced.job.points], 2)
    order = [material_name(case, name, writer) for name in case.batch.model.materials]
    lines = [Lines(name, walls[name], "wall") for name in sorted(walls, key=order.index)]
    return _plan(extent, [*lines, *_beam(case, extent)], spots, [_transmitter(traced, writer)], writer)


def colour_span(cases: Sequence[Case]) -> Span:
    """One scale, so that the maps of several cases can be compared."""
    levels = np.concatenate([_levels(case).ravel() for case in cases])
    low, high = np.nanpercentile(levels, [2, 99.9]) if np.isfinite(levels).any() else (-100, 0)
    high = 5 * np.ceil(high / 5)
    return min(max(5 * np.floor(low / 5), high - _DEPTH), high - 5), high


def power_map(case: Case, span: Span, writer: Writer) -> Plan:
    traced: Traced = case.detail
    area, leak = traced.job.area, traced.survey.leak
    assert area
    x, y = area.x + area.cell * np.arange(area.columns + 1), area.y + area.cell * np.arange(area.rows + 1)
    cells = Cells(_axis("mean", "dBm", writer).label, x, y, _levels(case), span)
    marks = [_transmitter(traced, writer)]
    marks += [Mark((leak.at[0], leak.at[1]), writer.plain("building.mark.leak"))] if leak else []
    return Plan(*_plan_axes(writer), (x[0], x[-1]), (y[0], y[-1]), [_outline(traced)], (), marks, cells)


def _levels(case: Case) -> Floats:
    powers = case.detail.survey.map
    return np.asarray(10 * np.log10(np.where(powers > 0, powers, np.nan)) + case.sheet.number("P_T"))


def paths_in_plan(case: Case, reception: Reception, name: str, writer: Writer) -> Plan:
    traced: Traced = case.detail
    paths = [
        Lines(writer.plain("building.paths.numbered", number=number), [[(x, y) for x, y, _ in route.stops]], "path")
        for number, route in enumerate(reception.routes, 1)
    ]
    extent = extent_of([], [stop for route in reception.routes for stop in route.stops], 1)
    marks = [_transmitter(traced, writer), Mark((reception.at[0], reception.at[1]), name)]
    outlet = next((part for part, _ in traced.outlets(reception)[:1] if traced.is_judged_outside), None)
    cuts = [line for part, line in _cut(traced) if outlet and part.id == outlet.id]
    through = [Lines(part_name(case, outlet, writer), cuts, "marked")] * bool(cuts)
    return _plan(extent, [*through, _outline(traced), *paths], (), marks, writer)


def paths_in_section(reception: Reception, writer: Writer) -> Chart | None:
    """Each path unfolded in plan; nothing where all are level."""
    if np.ptp([z for route in reception.routes for _, _, z in route.stops]) < 0.05:
        return None
    curves = []
    for number, route in enumerate(reception.routes, 1):
        stops = np.array(route.stops)
        travelled = np.cumsum([0, *np.linalg.norm(np.diff(stops[:, :2], axis=0), axis=1)])
        curves.append(Curve(writer.plain("building.paths.numbered", number=number), travelled, stops[:, 2]))
    return Chart(_axis("travelled", "m", writer), _axis("height", "m", writer), curves)


def along_points(cases: Sequence[Case], writer: Writer) -> Chart:
    curves = [
        Curve(
            writer.case_name(case),
            np.arange(len(case.detail.points)) + 1,
            [_power_90(case, name) for name in case.detail.points],
        )
        for case in cases
    ]
    limits = {case["limit"]: writer.value(case, "limit") for case in cases if "limit" in case}
    thresholds = [Threshold(writer.plain("building.mark.limit", limit=text), limit) for limit, text in limits.items()]
    return Chart(Axis(writer.plain("building.axis.number")), _axis("power_90", "dBm", writer), curves, thresholds)


def against_measured(case: Case, writer: Writer) -> Chart:
    rows = case.batch.model.measured
    measured = np.array([case.sheet.scalar(row.power, "dBm") for row in rows])
    computed = np.array([_power_90(case, row.point.value) for row in rows])
    ends = np.array([np.nanmin([measured, computed]) - 3, np.nanmax([measured, computed]) + 3])
    guides = np.concatenate([ends + AGREEMENT, [np.nan], ends - AGREEMENT])
    curves = [
        Curve("", measured, computed, "points"),
        Curve(writer.plain("building.mark.guides"), np.concatenate([ends, [np.nan], ends]), guides),
        Curve(writer.plain("building.mark.equal"), ends, ends, "limit"),
    ]
    return Chart(_axis("measured", "dBm", writer), _axis("computed", "dBm", writer), curves)


def _power_90(case: Case, name: str) -> float:
    key = f"{name}.power_90"
    return case[key] if key in case and case[key] > NO_FIELD else np.nan


def cut_height(traced: Traced) -> float:
    return traced.job.area.height if traced.job.area else traced.job.source[2]


def _cut(traced: Traced) -> Iterator[tuple[Part, Sequence[Point]]]:
    """Where each wall meets the level of the plan, less its openings."""
    height, cuts = cut_height(traced) + 1e-7, []
    for part in traced.parts:
        starts, stops = part.corners, np.roll(part.corners, -1, axis=0)
        crosses = (starts[:, 2] > height) != (stops[:, 2] > height)
        starts, stops = starts[crosses], stops[crosses]
        points = (starts + (stops - starts) * ((height - starts[:, 2]) / (stops - starts)[:, 2])[:, None])[:, :2]
        cuts += [(part, ends) for ends in points[np.lexsort(points.round(6).T)].reshape(-1, 2, 2)]
    openings = [ends for part, ends in cuts if part.rank is Rank.OPENING]
    for part, ends in cuts:
        pieces = [ends] if part.rank is Rank.OPENING else _without(ends, openings)
        yield from ((part, piece.tolist()) for piece in pieces if part.material != HOLE)


def _without(ends: Floats, openings: Sequence[Floats]) -> list[Floats]:
    length = np.linalg.norm(ends[1] - ends[0])
    way = (ends[1] - ends[0]) / max(float(length), 1e-12)
    own = [(gap - ends[0]) @ way for gap in openings if np.abs((gap - ends[0]) @ [way[1], -way[0]]).max() < 1e-3]
    marks = np.sort(np.clip(np.concatenate([[0, length], *own]), 0, length)).reshape(-1, 2)
    return [ends[0] + np.outer(piece, way) for piece in marks if piece[1] - piece[0] > 1e-6]


def _outline(traced: Traced) -> Lines:
    return Lines("", [line for _, line in _cut(traced)], "outline")


def _beam(case: Case, extent: Floats) -> list[Lines]:
    if "beam_azimuth" not in case or abs(case["beam_elevation"]) > 80:
        return []
    (x, y, _), turn, length = (
        case.detail.job.source,
        np.radians(case["beam_azimuth"]),
        np.ptp(extent, axis=0).max() / 16,
    )
    return [Lines("", [[(x, y), (x + length * np.cos(turn), y + length * np.sin(turn))]], "arrow")]


def _transmitter(traced: Traced, writer: Writer) -> Mark:
    return Mark((traced.job.source[0], traced.job.source[1]), writer.plain("building.mark.transmitter"))


def _plan(extent: Floats, lines: Sequence[Lines], spots: Sequence[Mark], marks: Sequence[Mark], writer: Writer) -> Plan:
    size = np.ptp(extent, axis=0)
    (left, bottom), (right, top) = extent + np.outer([-0.5, 0.5], np.maximum(size[::-1] * _SHAPES - size, 0))
    return Plan(*_plan_axes(writer), (left, right), (bottom, top), lines, spots, marks)


def _plan_axes(writer: Writer) -> tuple[Axis, Axis]:
    return Axis(writer.axis("x", unit("m"))), Axis(writer.axis("y", unit("m")))


def _axis(name: str, symbol: str, writer: Writer) -> Axis:
    return Axis(writer.axis(writer.plain(f"building.axis.{name}"), unit(symbol)))
