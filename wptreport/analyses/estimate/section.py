"""What `estimate` adds to the report."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, table
from wptreport.analyses.estimate.compute import MOMENTS, Site
from wptreport.analyses.levels import UNITS, letter_of, level_of
from wptreport.analyses.numerals import ABSENT, digits, is_nothing
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, Chart, Curve, Guide
from wptreport.document.inline import Inlines, Value
from wptreport.document.tables import Column
from wptreport.physics.waves import Floats

_MOST_READINGS = 60


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, cases = outcome.example, few_cases(outcome)
    which = writer.shown_for(outcome)
    name = _farthest(case)
    curve = figure(case, "curve", _chart(case, name, writer), writer, which, point=name)
    return [*_moments(cases, writer), *_points(cases, writer), *curve, *_readings(outcome, writer)]


def _farthest(case: Case) -> str:
    points = case.batch.model.points
    return str(max(points, key=lambda name: case.sheet.scalar(points[name].distance, "m")))


def _moments(cases: Sequence[Case], writer: Writer) -> list[Block]:
    rows = [(case, key) for case in cases for key in MOMENTS]
    columns = [
        Column(writer.inline("column.case"), [[writer.case_name(case)] for case, _ in rows], merged=True),
        Column(writer.inline("column.item"), [[writer.label(case, key)] for case, key in rows]),
        Column(writer.inline("column.unit"), [[MOMENTS[key]] for _, key in rows], "center"),
        *_with_interval(rows, "", writer),
        Column(
            writer.inline("estimate.moments.determined"),
            [writer.in_words(c, f"{key}_determined") for c, key in rows],
            "center",
        ),
    ]
    return table(cases[0], "moments", columns, writer, groups=[case for case, _ in rows])


def _points(cases: Sequence[Case], writer: Writer) -> list[Block]:
    rows = [(case, name, x) for case in cases for name in case.batch.model.points for x in "HE"]
    places = [
        writer.inline(
            "estimate.points.place", name=n, **{k: writer.value(c, f"points.{n}.{k}") for k in ("distance", "height")}
        )
        for c, n, _ in rows
    ]
    columns = [
        Column(writer.inline("column.case"), [[writer.case_name(case)] for case, _, _ in rows], merged=True),
        Column(writer.inline("estimate.points.name"), places, merged=True),
        Column(writer.inline("column.unit"), [[UNITS["H" if x == "H" else "E"]] for _, _, x in rows], "center"),
        *_with_interval([(case, f"{name}.{x.lower()}") for case, name, x in rows], ABSENT, writer),
        Column(
            writer.inline("estimate.curve.cube_law"),
            [_number(c, f"{n}.h_cube_law", ABSENT, writer) * (x == "H") for c, n, x in rows],
            "decimal",
        ),
    ]
    return table(
        cases[0],
        "points",
        columns,
        writer,
        groups=[case for case, _, _ in rows],
        notes=[writer.inline("estimate.points.note")],
    )


def _with_interval(rows: list[tuple[Case, str]], nothing: str, writer: Writer) -> list[Column]:
    over, unbounded = writer.plain("estimate.interval"), writer.plain("estimate.unbounded")
    return [
        Column(writer.inline("estimate.best"), [_number(case, key, nothing, writer) for case, key in rows], "decimal"),
        Column(
            writer.inline("estimate.low"),
            [_number(case, f"{key}_low", nothing, writer) for case, key in rows],
            "decimal",
            over,
        ),
        Column(
            writer.inline("estimate.high"),
            [_number(case, f"{key}_high", unbounded, writer) for case, key in rows],
            "decimal",
            over,
        ),
    ]


def _number(case: Case, key: str, otherwise: str, writer: Writer) -> list[Value | str]:
    if key not in case or is_nothing(shown := writer.shown(case, key)):
        return [otherwise]
    if not (float(shown) or shown.unit.in_decibels):
        return [ABSENT if key in MOMENTS else Value("0", case.id(key))]
    return [Value(digits(shown), case.id(key))]


def _chart(case: Case, name: str, writer: Writer) -> Chart:
    site, place = case.detail, case.batch.model.points[name]
    nearest = min(
        np.hypot(case.sheet.scalar(r.distance, "m"), case.sheet.scalar(r.height, "m") - site.height)
        for r in case.batch.model.readings
    )
    r, best, low, high = _along(
        site, float(nearest), case.sheet.scalar(place.distance, "m"), case.sheet.scalar(place.height, "m")
    )
    levels = {"best": best, "high": high, "low": low} | (
        {"curve.cube_law": _levels(site.cube_law / r**3)} if site.cube_law else {}
    )
    curves = [Curve(writer.plain(f"estimate.{key}"), r, y) for key, y in levels.items() if np.isfinite(y).sum() > 1]
    x, y = (
        writer.axis(writer.plain(f"estimate.{key}"), unit(own))
        for key, own in (("curve.distance", "m"), ("curve.h", "dBµA/m"))
    )
    return Chart(Axis(x, log=True), Axis(y), curves, guides=[Guide("", 1 / site.k, "kr = 1", "dashed")])


@lru_cache(maxsize=8)
def _along(site: Site, nearest: float, distance: float, height: float) -> tuple[Floats, Floats, Floats, Floats]:
    """Towards a point: the distances, and the estimate with its two ends."""
    way = np.array([distance, 0, max(height - site.height, -np.inf if site.ground is None else 0)])
    r = np.geomspace(nearest, max(float(np.linalg.norm(way)), 10 * nearest, 10 / site.k), 16)
    responses = site.responses(np.outer(r, way / (np.linalg.norm(way) or 1)) + np.array([0, 0, site.height]))[1]
    low, high = np.transpose([site.fit.interval(response) for response in responses])
    return r, _levels(np.array([site.fit.estimate(response) for response in responses])), _levels(low), _levels(high)


def _levels(strengths: Floats) -> Floats:
    return np.array([level_of(x) if 0 < x < np.inf else np.nan for x in strengths])


def _readings(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    readings, fit = case.batch.model.readings, case.detail.fit
    if len(readings) > _MOST_READINGS:
        return []

    def column(key: str) -> Column:
        return Column(
            writer.inline(f"estimate.readings.{key}"),
            [[writer.value(case, f"readings.{at}.{key}")] for at in range(len(readings))],
            "decimal",
        )

    fitted: list[Inlines] = []
    for reading, response in zip(readings, fit.response, strict=True):
        level = Quantity(level_of(fit.estimate(response[None])), unit(UNITS[letter_of(reading.level, case.sheet)]))
        fitted.append([ABSENT if is_nothing(level) else Value(digits(level.rounded(1)))])
    limits = [writer.inline("estimate.readings.limit") * bool(is_limit) for is_limit in fit.is_limit]
    columns = [
        *map(column, ("distance", "height")),
        Column(
            writer.inline("estimate.readings.component"),
            [writer.inline(f"estimate.readings.{r.component.value}") for r in readings],
            "center",
        ),
        column("level"),
        Column(writer.inline("estimate.readings.fitted"), fitted, "decimal"),
        Column(writer.inline("estimate.readings.use"), limits, "center"),
    ]
    notes = [*dict.fromkeys(tuple(remark) for reading in readings if (remark := writer.remark(reading.level)))]
    notes += map(tuple, writer.table_for(outcome))
    notes += [tuple(writer.inline("estimate.readings.nothing"))] * ([ABSENT] in fitted)
    return table(case, "readings", columns, writer, notes=notes)


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        said = [in_case(outcome, case, _summary(case, writer), writer) for case in few_cases(outcome)]
        return [*said, writer.assumptions(outcome.example, "moment")]

    return [conclusions(outcomes, writer, sentences)]


def _summary(case: Case, writer: Writer) -> Inlines:
    name = _farthest(case)
    values = {key: writer.value(case, f"{name}.{key}") for key in ("h", "h_high")}
    phrase = "bounded" if f"{name}.h_high" in case else "unbounded"
    place = {key: writer.value(case, f"points.{name}.{key}") for key in ("distance", "height")}
    return writer.inline(f"estimate.conclusion.{phrase}", **place, **values)
