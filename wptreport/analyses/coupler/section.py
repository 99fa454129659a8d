"""What `coupler` adds to the report."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, results_by_case
from wptreport.analyses.coil_views import coil_views
from wptreport.analyses.coupler import charts
from wptreport.analyses.coupler.outputs import CONSTANTS, OPERATION
from wptreport.analyses.coupler.schematic import schematic
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    has_coils = any(outcome.example.detail.network.windings for outcome in outcomes)
    return [*writer.blocks("coupler.preface"), *writer.blocks("coupler.air_core") * has_coils]


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    blocks = figure(case, "schematic", schematic(case), writer)
    if windings := case.detail.network.windings:
        blocks += figure(case, "coils", coil_views(windings, writer), writer, writer.shown_for(outcome))
    return blocks


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, cases, which = outcome.example, few_cases(outcome), writer.shown_for(outcome)
    computed = [key for key in CONSTANTS if any(key in own and not own.sheet.results[key].is_input for own in cases)]
    blocks = [
        *results_by_case(cases, "constants", computed, writer),
        *results_by_case(cases, "operation", list(OPERATION), writer),
        *figure(case, "kq", charts.against_kq(outcome.shown, writer), writer),
    ]
    if chart := charts.against_frequency(case, writer):
        more = [
            which,
            writer.inline("coupler.frequency.fixed") * any(_has_fixed_resistance(case)),
            _best_frequency(case, writer),
        ]
        blocks += figure(case, "frequency", chart, writer, writer.sentences(more))
    if case["kq"] > 0:
        how = writer.inline(f"coupler.load.{'circuit' if case.detail.operation else 'matched'}")
        blocks += figure(case, "load", charts.against_load(case, writer), writer, writer.sentences([which, how]))
    if contours := charts.over_gap_and_offset(case, writer):
        blocks += figure(case, "map", contours, writer)
    return blocks


def _has_fixed_resistance(case: Case) -> list[bool]:
    return [
        key in case.batch.inputs for key in ("network.r1", "network.primary.resistance", "network.secondary.resistance")
    ]


def _best_frequency(case: Case, writer: Writer) -> Inlines:
    if "best_frequency" not in case:
        return []
    return writer.inline(
        "coupler.frequency.best", **{key: writer.value(case, key) for key in ("best_frequency", "best_efficiency")}
    )


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        extremes = (
            []
            if outcome.severity is None or np.ptp(outcome.severity) < 1e-9
            else [outcome.case(outcome.names[int(outcome.severity.argmin())])]
        )
        said = [
            in_case(outcome, case, _summary(case, writer), writer) for case in dict.fromkeys([*extremes, outcome.worst])
        ]
        return [*said, writer.assumptions(outcome.worst, "efficiency" if "efficiency" in outcome.worst else "kq")]

    return [conclusions(outcomes, writer, sentences)]


def _summary(case: Case, writer: Writer) -> Inlines:
    values = {key: writer.value(case, key) for key in ("kq", "max_efficiency", "efficiency", "output_power")}
    return writer.inline(f"coupler.conclusion.{'circuit' if 'efficiency' in case else 'limit'}", **values)
