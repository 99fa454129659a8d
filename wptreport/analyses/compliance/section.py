"""What `compliance` adds to the report: the emissions, their plot against the limit, and the margin in each band."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions
from wptreport.analyses.compliance.compute import Assessment
from wptreport.analyses.compliance.model import Compliance
from wptreport.analyses.levels import EQUIVALENT_BELOW, UNITS, output
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, Figure, Paragraph, Table
from wptreport.document.drawings import Axis, Chart, Curve, Mark
from wptreport.document.inline import Inlines, Ref
from wptreport.document.tables import Column, tabulate
from wptreport.physics import intervals
from wptreport.physics.waves import Floats

_MOST_POINTS = 1200  # of a trace that are drawn
_A_LINE_FROM = 100  # readings; fewer are drawn as points


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    emissions = case.batch.model.emissions
    if not emissions:
        return []
    frequencies, levels = ([f"emissions.{at}.{key}" for at in range(len(emissions))] for key in ("frequency", "level"))
    columns = [
        Column(writer.inline("column.frequency"), [[writer.value(case, key)] for key in frequencies], "decimal"),
        Column(writer.inline("compliance.emissions.level"), [[writer.value(case, key)] for key in levels], "decimal"),
        Column(writer.inline("column.source"), [writer.remark(emission.level) for emission in emissions]),
    ]
    id, caption = (
        f"table:{case.analysis.name}.emissions",
        writer.inline("compliance.emissions.caption", title=writer.title(case.analysis)),
    )
    intro = [writer.for_case(outcome, case), writer.inline("compliance.emissions.intro", table=Ref(id))]
    return [Paragraph(writer.sentences(intro)), tabulate(id, caption, columns)]


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    caption = writer.plain("compliance.chart.caption", title=writer.title(outcome.analysis))
    figure = Figure(f"figure:{outcome.analysis.name}.spectrum", [caption], _chart(case, writer), caption)
    table = _bands(case, writer)
    intro = [
        writer.for_case(outcome, case),
        writer.inline("compliance.intro", figure=Ref(figure.id), table=Ref(table.id)),
    ]
    if (
        case.detail.letter == "E"
        and case.detail.frequency.min() < EQUIVALENT_BELOW
        and not case.batch.model.limit.true_field
    ):
        intro.append(writer.inline("compliance.equivalent"))
    return [Paragraph(writer.sentences(intro)), figure, table]


def _chart(case: Case, writer: Writer) -> Chart:
    result: Assessment = case.detail
    study: Compliance = case.batch.model
    low, high = result.frequency.min() / 1.3, result.frequency.max() * 1.3
    scale = Quantity(np.sqrt(low * high), unit("Hz")).prefixed().unit
    corners = [corner * side for corner in result.corners if low < corner < high for side in (1 - 1e-9, 1 + 1e-9)]
    grid = np.sort([*np.geomspace(low, high, 200), *corners])
    frequency, level = _peaks(result.frequency, result.level)
    shaded = [(max(a, low), min(b, high)) for spans in result.bands.values() for a, b in spans if a < high and b > low]
    shaded = shaded if study.service else []
    is_synthetic = bool(study.trace and study.trace.synthetic) or any(e.level.synthetic for e in study.emissions)
    name = writer.plain("compliance.chart.synthetic" if is_synthetic else "compliance.chart.emissions")
    worst = (case["frequency"] / scale.scale, case[output("level", result.letter)])
    return Chart(
        Axis(writer.axis(writer.plain("column.frequency"), scale), log=True),
        Axis(writer.axis(writer.plain(f"compliance.chart.{result.letter.lower()}"), unit(UNITS[result.letter]))),
        [
            Curve(name, frequency / scale.scale, level, "trace" if len(level) >= _A_LINE_FROM else "points"),
            Curve(writer.plain("compliance.chart.limit"), grid / scale.scale, result.limit_at(grid), "limit"),
        ],
        marks=[Mark(worst, writer.named_value(case, "margin"))],
        shaded=[(a / scale.scale, b / scale.scale) for a, b in shaded],
        shaded_label=writer.plain("compliance.chart.bands") if shaded else "",
    )


def _peaks(frequency: Floats, level: Floats) -> tuple[Floats, Floats]:
    """The highest reading of each stretch, so that thinning a long trace hides no emission."""
    stretches = np.array_split(np.arange(len(level)), min(len(level), _MOST_POINTS))
    kept = [rows[np.nan_to_num(level[rows], nan=-np.inf).argmax()] for rows in stretches]
    return frequency[kept], level[kept]


def _bands(case: Case, writer: Writer) -> Table:
    result: Assessment = case.detail
    names = [name for name in result.bands if case.batch.model.service or f"{name}.margin" in case]

    def column(key: str) -> Column:
        cells = [writer.number(case, f"{name}.{key}") for name in names]
        return Column(
            writer.header(writer.label(case, key), writer.symbol(case, key), case.sheet.spec(key).unit),
            cells,
            "decimal",
        )

    spans = [
        [writer.ranges(result.bands[name]) if result.bands[name][0][0] else writer.plain("compliance.bands.all")]
        for name in names
    ]
    margins = [float(case.sheet.quantity(f"{name}.margin") or np.inf) for name in names]
    columns = [
        Column(writer.inline("compliance.bands.band"), spans),
        Column(
            writer.inline("compliance.bands.frequency"),
            [[writer.value(case, f"{name}.frequency")] for name in names],
            "decimal",
        ),
        *(column(key) for key in (output("level", result.letter), output("limit", result.letter), "margin")),
        Column(writer.inline("compliance.output.complies"), [_verdict(case, name, writer) for name in names], "center"),
    ]
    marked = [row for row, margin in enumerate(margins) if margin == min(margins) and len(names) > 1]
    columns.append(writer.mark_column(marked, len(names)))
    caption = writer.inline("compliance.bands.caption", title=writer.title(case.analysis))
    notes = [writer.inline("compliance.bands.worst")] * bool(marked)
    return tabulate(f"table:{case.analysis.name}.bands", caption, columns, marked=marked, notes=notes)


def _verdict(case: Case, band: str, writer: Writer) -> Inlines:
    key = f"{band}.complies"
    return writer.in_words(case, key) if key in case else writer.inline("compliance.bands.no_data")


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        case = outcome.worst
        bands = case.detail.bands
        failing = [bands[name] for name in bands if f"{name}.complies" in case and not case[f"{name}.complies"]]
        unjudged = sum(f"{name}.complies" not in case for name in bands) if case.batch.model.service else 0
        values = {key: writer.value(case, key) for key in ("frequency", "margin")}
        over = case.detail.frequency[case.detail.level > case.detail.limit_at(case.detail.frequency) + 1e-10]
        named = [span for spans in failing for span in spans if span[0] and intervals.contains([span], over).any()]
        phrase = "holds" if case["complies"] else "fails_in" if named else "fails"
        return [
            writer.for_case(outcome, case),
            writer.inline(f"compliance.conclusion.{phrase}", bands=writer.ranges(named), **values),
            writer.inline("compliance.conclusion.outside") if case.batch.model.service else [],
            writer.inline("compliance.conclusion.unjudged", count=unjudged) if unjudged else [],
            writer.assumptions(case, "margin"),
        ]

    return [*writer.blocks("compliance.conclusion.intro"), conclusions(outcomes, writer, sentences)]
