"""What `deployment` adds to the report."""

from collections.abc import Callable, Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, results_by_case
from wptreport.analyses.deployment.compute import Chances
from wptreport.analyses.deployment.model import CarPark, Flats, Track
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, Chart, Curve, Lines, Mark, Plan
from wptreport.document.inline import Inlines
from wptreport.physics.waves import Floats
from wptreport.study.questions import Simulation

_MOST_LINES = 60


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    return writer.blocks("deployment.preface")


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    found: Chances = case.detail
    area, ((left, bottom, _), (right, top, _)) = case.batch.model.area, found.bounds
    counts = (
        [round(case.sheet.scalar(own, "")) for own in (area.columns, area.rows)]
        if isinstance(area, Flats | CarPark)
        else [1, 1]
    )
    xs, ys = (
        np.linspace(*ends, min(count, _MOST_LINES) + 1)
        for ends, count in zip(((left, right), (bottom, top)), counts, strict=True)
    )
    lines = [[(x, bottom), (x, top)] for x in xs] + [[(left, y), (right, y)] for y in ys]
    lines += [[(left, 0), (right, 0)]] * isinstance(area, Track)
    corners = np.array([(left, bottom), (right, top), found.victim[:2]])
    centre, size = (corners.min(axis=0) + corners.max(axis=0)) / 2, np.ptp(corners, axis=0) * 1.2
    low, high = centre + np.outer([-0.5, 0.5], np.maximum(size, size[::-1] * (1.9, 0.35)))
    plan = Plan(
        Axis(writer.axis("x", unit("m"))),
        Axis(writer.axis("y", unit("m"))),
        (low[0], high[0]),
        (low[1], high[1]),
        [Lines("", lines, "outline")],
        [Mark((x, y), "") for x, y, _ in found.example.T],
        [Mark((found.victim[0], found.victim[1]), writer.plain("deployment.input.victim"))],
    )
    which = writer.shown_for(outcome)
    return figure(case, "plan", plan, writer, which)


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    cases = [outcome.example] if outcome.axes else few_cases(outcome)
    which = writer.shown_for(outcome, cases[0]) * (len(cases) < len(outcome.names))

    def chart(name: str, symbol: str, curve: Callable[[Chances], tuple[Floats, Floats]]) -> list[Block]:
        points = {case: curve(case.detail) for case in cases}
        # Cases that differ in what this chart varies have one curve, of which the longest stands for all.
        drawn: dict[Case, tuple[Floats, Floats]] = {}
        for case, (x, y) in sorted(points.items(), key=lambda item: -len(item[1][1])):
            if np.isfinite(y).sum() > 1 and not any(
                np.array_equal(y, own[: len(y)], True) for _, own in drawn.values()
            ):
                drawn[case] = x, y
        curves = [Curve(writer.case_name(case), *drawn[case]) for case in cases if case in drawn]
        if not curves:
            return []
        values = np.concatenate([y for _, y in points.values()])
        up = Axis(
            writer.axis(writer.label(cases[0], "probability"), unit("%")), np.nanmax(values) > 30 * np.nanmin(values)
        )
        across = Axis(writer.axis(writer.plain(f"deployment.{name}.axis"), unit(symbol)), is_whole=not symbol)
        more = [
            writer.inline("deployment.gaps") * bool(np.isnan(values).any()),
            writer.inline("deployment.alike") * (len(curves) < len(cases)),
            which,
        ]
        return figure(cases[0], name, Chart(across, up, curves), writer, writer.sentences(more))

    run = outcome.analysis.questions.simulation or Simulation()
    by_hour = any(case.batch.model.devices.duty_by_hour for case in cases)
    keys = list(
        dict.fromkeys(
            key
            for case in cases
            for key in case.sheet.results
            if not key.endswith("_is_bound") and case.sheet.results[key].method in ("trials", "count")
        )
    )
    return [
        *results_by_case(
            cases, "details", keys, writer, [writer.inline("questions.run", trials=run.trials, seed=str(run.seed))]
        ),
        *chart("count", "", lambda found: (np.arange(1, len(found.by_count) + 1, dtype=float), found.by_count)),
        *chart("exclusion", "m", lambda found: (found.distances, found.by_exclusion)),
        *(
            chart("hour", "", lambda found: ((np.arange(1, 49) // 2).astype(float), np.repeat(found.by_hour, 2)))
            if by_hour
            else []
        ),
    ]


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        case = outcome.worst
        said = [writer.chance(case, "probability"), _shared(case, writer)]
        return [in_case(outcome, case, writer.sentences(said), writer), writer.assumptions(case, "probability")]

    return [conclusions(outcomes, writer, sentences)]


def _shared(case: Case, writer: Writer) -> Inlines:
    return writer.sentences(
        writer.inline(f"deployment.conclusion.{key}", share=writer.value(case, key))
        for key in ("shared_channel", "shared_with_victim")
        if key in case
    )
