"""What `material` adds to the report."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, results_by_case, table
from wptreport.analyses.material import figures
from wptreport.analyses.material.measured import PARAMETERS
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.wall_table import complex_text, wall_table
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines, Value
from wptreport.document.tables import Column

_MOST_WALLS = 4
_MOST_NAMED = 6


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    return writer.blocks("material.fitting") * any(outcome.example.detail.fits != {} for outcome in outcomes)


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    return wall_table(outcome, lambda case: {"": case.batch.model.layers}, writer)


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, blocks = outcome.example, list[Block]()
    which = writer.shown_for(outcome)
    if case.detail.fits:
        blocks += [*_fit(case, writer), *figure(case, "residuals", figures.residuals(case, writer), writer, which)]
    if case.detail.polarizations:
        walls = _walls(outcome, writer)
        for number, (name, own) in enumerate(walls.items()):
            title = name if len(walls) > 1 else ""
            chart = figures.against_angle(own, writer)
            more = which * (len(walls) == 1)
            blocks += figure(
                own, "angle", chart, writer, more, part=(number, title), frequency=writer.value(own, "frequency")
            )
        if curves := figures.against_frequency(case, writer):
            title = writer.case_name(case) * (len(walls) > 1)
            blocks += figure(
                case,
                "frequency",
                curves,
                writer,
                which * (not title),
                part=(0, title),
                angle=writer.value(case, "angle"),
            )
    if case.detail.grid:
        keys = [f"transmission_{name}" for name in ("least", "median", "90", "greatest")]
        remark = writer.remark(replace(case.batch.model.grid[0].level, note=None))
        source = writer.inline("material.map.source", remark=remark) * bool(remark)
        blocks += [
            *results_by_case(few_cases(outcome), "grid", keys, writer),
            *figure(case, "map", figures.heat_map(case, writer), writer, writer.sentences([which, source])),
            *figure(case, "distribution", figures.distribution(case, writer), writer),
        ]
    return blocks


def _walls(outcome: Outcome, writer: Writer) -> dict[str, Case]:
    """One case for each wall, if they are few. Cases that differ in angle or polarization alone share their wall."""
    alike: dict[bytes, list[Case]] = {}
    for case in (case for case in outcome.shown if case.detail.polarizations):
        probe = [case.detail.levels(case.sheet.number("f"), np.array(30.0), own) for own in case.detail.polarizations]
        alike.setdefault(np.array(probe).tobytes(), []).append(case)
    named = {
        (writer.group(own[0]) if len(own) > 1 else "") or writer.case_name(own[0]): own[0] for own in alike.values()
    }
    return named if 1 < len(named) <= _MOST_WALLS and not outcome.axes else {"": outcome.example}


def _fit(case: Case, writer: Writer) -> list[Block]:
    def parameter(key: str) -> Inlines:
        if not case[f"{key}_determined"]:
            return writer.inline("material.fit.open", value=Value(f"{case[key]:.3g}".replace("-", "−"), case.id(key)))
        decimals = max(1 - int(np.floor(np.log10(case[f"{key}_error"]))), 0)
        text = f"{case[key]:.{min(decimals, 3)}f} ± {case[f'{key}_error']:.{decimals}f}"
        return [Value(text.replace("-", "−"), case.id(key))]

    fits, frequency = case.detail.fits, case.sheet.number("f")
    at_frequency = [[Value(complex_text(complex(case.detail.layers(frequency, own)[0][0])))] for own in fits]
    columns = [
        Column(writer.inline("material.input.polarization"), [[own] for own in fits], "center"),
        *(
            Column(
                writer.inline(f"material.fit.{name}"), [parameter(f"{own.lower()}.{name}") for own in fits], "center"
            )
            for name in PARAMETERS
        ),
        Column(writer.inline("material.fit.at", frequency=writer.value(case, "frequency")), at_frequency, "center"),
        Column(
            writer.inline("material.output.residual"),
            [[writer.value(case, f"{own.lower()}.residual")] for own in fits],
            "center",
        ),
    ]
    remark = writer.remark(case.batch.model.fit.readings[0].frequency)
    notes = [writer.inline("material.fit.note"), *[writer.inline("material.map.source", remark=remark)] * bool(remark)]
    return table(case, "fit", columns, writer, notes=notes)


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        case = outcome.worst
        key = "transmission_90" if "transmission_90" in case else "transmission"
        phrase = "blocks" if case["wall_loss"] >= 300 else key
        said = writer.inline(f"material.conclusion.{phrase}", loss=writer.value(case, "wall_loss"))
        return [in_case(outcome, case, said, writer), _verdict(outcome, writer), writer.assumptions(case, key)]

    return [conclusions(outcomes, writer, sentences)]


def _verdict(outcome: Outcome, writer: Writer) -> Inlines:
    if "passes" not in outcome.worst:
        return []
    verdicts, required = outcome.column("passes"), writer.value(outcome.worst, "required_loss")
    failing = [outcome.names[at] for at in np.flatnonzero(verdicts == 0)]
    if len(verdicts) == 1 or len(failing) in (0, len(verdicts)):
        phrase = ("fails" if failing else "passes") + "_all" * (len(verdicts) > 1)
        return writer.inline(f"material.conclusion.{phrase}", required=required)
    names = writer.listed(
        writer.inline("quoted", text=writer.case_name(outcome.case(name))) for name in failing[:_MOST_NAMED]
    )
    phrase = "fails_some" if len(failing) <= _MOST_NAMED else "fails_many"
    return writer.inline(f"material.conclusion.{phrase}", required=required, cases=names, count=len(failing))
