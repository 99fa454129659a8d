"""What `separation` adds to the report: its figures, its findings and the coexistence conclusion."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.separation.chart import cases_to_draw, is_equivalent, level_chart
from wptreport.analyses.separation.sketch import sketch
from wptreport.analyses.writer import Writer, spell
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, unit
from wptreport.document.blocks import Block, Figure, ItemList, Paragraph
from wptreport.document.inline import Inline, Ref, Value
from wptreport.document.tables import Column, tabulate

_SUMMARY = "table:separation"


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    case, title, id = outcome.example, writer.title(outcome.analysis), f"figure:{outcome.analysis.name}.sketch"
    caption = writer.inline("separation.sketch.caption", title=title)
    phrase = "separation.sketch.intro_case" if len(outcome.names) > 1 else "separation.sketch.intro"
    sentences = [writer.inline(phrase, figure=Ref(id), case=writer.case_name(case))]
    if any(_has_equivalent_input(shown) for shown in outcome.shown):
        sentences.append(writer.inline("separation.equivalent"))
    figure = Figure(id, caption, sketch(case, writer), writer.plain("separation.sketch.alt", title=title))
    return [Paragraph(writer.sentences(sentences)), figure]


def _has_equivalent_input(case: Case) -> bool:
    dimensions = {quantity.unit.dimension for quantity in case.sheet.inputs.values()}
    return is_equivalent(case) and Dimension.ELECTRIC_FIELD in dimensions


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    cases, title, id = cases_to_draw(outcome), writer.title(outcome.analysis), f"figure:{outcome.analysis.name}.curve"
    sentences = [writer.inline("separation.chart.intro", figure=Ref(id))]
    if len(cases) < len(outcome.names):
        sentences.append(
            writer.inline("separation.chart.worst_of_groups" if len(cases) > 1 else "separation.chart.worst")
        )
    if any("distance" in case for case in cases):
        sentences += [writer.inline("separation.chart.crossing"), _span(outcome, writer)]
    caption = writer.inline("separation.chart.caption", title=title)
    figure = Figure(id, caption, level_chart(cases, writer), writer.plain("separation.chart.alt", title=title))
    return [Paragraph(writer.sentences(sentences)), figure]


def _span(outcome: Outcome, writer: Writer) -> list[Inline]:
    distances = outcome.column("distance")
    ends = (outcome.case(outcome.names[int(pick(distances))]) for pick in (np.nanargmin, np.nanargmax))
    shortest, longest = (writer.value(case, "distance") for case in ends)
    is_one = np.isclose(np.nanmin(distances), np.nanmax(distances))
    return writer.inline(
        "separation.distance" if is_one else "separation.distances", shortest=shortest, longest=longest
    )


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    judged = [outcome for outcome in outcomes if "distance" in outcome.worst]
    if not judged:
        return writer.blocks("separation.conclusion.no_victim")
    cases = [case for outcome in judged for case in outcome.worst_by_group if "distance" in case]
    columns = [
        Column([writer.plain("column.analysis")], [[writer.title(case.analysis)] for case in cases], merged=True),
        Column([writer.plain("column.group")], [[writer.group(case)] for case in cases]),
        Column([writer.plain("column.worst")], [[writer.case_name(case, with_group=False)] for case in cases]),
        *(writer.column(cases, key) for key in ("distance", "available", "margin", "coexists")),
    ]
    caption = writer.inline("separation.conclusion.caption")
    return [
        *writer.blocks("separation.conclusion.intro", table=Ref(_SUMMARY)),
        tabulate(
            _SUMMARY,
            caption,
            columns,
            groups=[case.analysis for case in cases],
            notes=writer.assumed_note(cases, ["available"]),
        ),
        ItemList([[Paragraph(_verdict(outcome, writer))] for outcome in judged]),
    ]


def _verdict(outcome: Outcome, writer: Writer) -> list[Inline]:
    margins, distances = outcome.column("margin"), outcome.column("distance")
    total, failing = int(np.sum(~np.isnan(margins))), int(np.sum(outcome.column("coexists") == 0))
    many = "_many" if len(outcome.names) > 1 else ""
    sentences = []
    if total:
        case = outcome.case(outcome.names[int(np.nanargmin(margins.round(9)))])
        verdict = "holds" if not failing else "fails_all" if many and failing == total else "fails"
        excess = Value(spell(writer.rounded(Quantity(abs(case["margin"]), unit("dB")), "margin")))
        values = {key: writer.stated(case, key) for key in ("distance", "available", "margin")}
        phrase = f"separation.conclusion.{verdict}{many}"
        sentences.append(
            writer.inline(phrase, total=total, failing=failing, case=writer.case_name(case), excess=excess, **values)
        )
    unjudged = np.where(np.isnan(margins), distances, np.nan)
    if not np.isnan(unjudged).all():
        case = outcome.case(outcome.names[int(np.nanargmax(unjudged))])
        phrase = "separation.conclusion.needs" + ("_rest" if total else many)
        sentences.append(writer.inline(phrase, case=writer.case_name(case), distance=writer.value(case, "distance")))
    return writer.inline("about", title=writer.title(outcome.analysis), text=writer.sentences(sentences))
