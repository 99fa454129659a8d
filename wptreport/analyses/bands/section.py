"""What `bands` adds to the report: a spectrum chart, who meets whom, and what is clear."""

import itertools
import math
from collections.abc import Sequence

from wptreport.analyses.bands.compute import BandPlan, Meeting, Plan, harmonic
from wptreport.analyses.blocks import conclusions
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, Figure, Paragraph, Table
from wptreport.document.drawings import Axis, Bar, SpectrumChart
from wptreport.document.inline import Inlines, LineBreak, Ref, Styled, joined
from wptreport.document.tables import Column, tabulate
from wptreport.physics import intervals

_CONTEXT = 2  # the chart reaches this factor beyond the lowest and the highest emission


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, name, title = outcome.example, outcome.analysis.name, writer.title(outcome.analysis)
    caption = writer.plain("bands.chart.caption", title=title)
    figure = Figure(f"figure:{name}.spectrum", [caption], _chart(case, writer), caption)
    meetings, clear = _meetings(case, writer), _clear(case, writer)
    sentences = [
        writer.for_case(outcome, case),
        writer.inline("bands.chart.intro", figure=Ref(figure.id)),
        writer.inline("bands.meetings.intro", table=Ref(meetings.id))
        if meetings
        else writer.inline("bands.meetings.none"),
        writer.inline("bands.clear.intro", table=Ref(clear.id)),
    ]
    return [Paragraph(writer.sentences(sentences)), figure, *filter(None, [meetings]), clear]


def _name(case: Case, side: str, name: str, writer: Writer) -> str:
    return writer.label(case, f"{side}.{name}.band")


def _chart(case: Case, writer: Writer) -> SpectrumChart:
    study: BandPlan = case.batch.model
    plan: Plan = case.detail
    rows = []
    for name, system in study.systems.items():
        ranges = system.band.value.ranges
        conflicts = [span for m in plan.meetings if m.system == name for spans in m.inside.values() for span in spans]
        bars = [Bar(span, "harmonic") for order in plan.orders[1:] for span in harmonic(ranges, order)]
        bars += [Bar(span, "fundamental") for span in ranges] + [
            Bar(span, "conflict") for span in intervals.union(conflicts)
        ]
        rows.append((_name(case, "systems", name, writer), bars))
    ends = [end for _, bars in rows for bar in bars for end in bar.span]
    near = [(min(ends) / _CONTEXT, max(ends) * _CONTEXT)]
    for name, service in study.services.items():
        spans = intervals.intersection(service.band.value.ranges, near)
        rows.append((_name(case, "services", name, writer), [Bar(span, "service") for span in spans]))
    scale = Quantity(min(bar.span[0] for _, bars in rows for bar in bars), unit("Hz")).prefixed().unit
    rows = [
        (label, [Bar((b.span[0] / scale.scale, b.span[1] / scale.scale), b.style) for b in bars])
        for label, bars in rows
    ]
    styles = {bar.style for _, bars in rows for bar in bars}
    legend: dict[str, str] = {
        style: writer.plain(f"bands.chart.{style}")
        for style in ("fundamental", "harmonic", "service", "conflict")
        if style in styles
    }
    return SpectrumChart(Axis(writer.axis(writer.plain("column.frequency"), scale), log=True), rows, legend)


def _meetings(case: Case, writer: Writer) -> Table | None:
    meetings: list[Meeting] = [meeting for meeting in case.detail.meetings if meeting.inside or meeting.adjacent]
    if not meetings:
        return None
    systems = [[_name(case, "systems", meeting.system, writer)] for meeting in meetings]
    columns = [
        Column(writer.inline("bands.input.systems"), systems, merged=True),
        Column(writer.inline("bands.input.services"), [[_name(case, "services", m.service, writer)] for m in meetings]),
        Column(writer.inline("bands.meetings.relation"), [_relation(meeting, writer) for meeting in meetings]),
        Column(writer.inline("bands.meetings.where"), [_where(case, meeting, writer) for meeting in meetings]),
    ]
    caption = writer.inline("bands.meetings.caption", title=writer.title(case.analysis))
    notes = [writer.inline("bands.meetings.others")] * (len(meetings) < len(case.detail.meetings))
    return tabulate(f"table:{case.analysis.name}.meetings", caption, columns, groups=systems, notes=notes)


def _relation(meeting: Meeting, writer: Writer) -> Inlines:
    inside = [Styled("strong", writer.inline("bands.meetings.inside")), *_orders(list(meeting.inside), writer)]
    adjacent = [*writer.inline("bands.meetings.adjacent"), *_orders(meeting.adjacent, writer)]
    return joined([inside if meeting.inside else [], adjacent if meeting.adjacent else []], LineBreak())


def _orders(orders: list[int], writer: Writer) -> Inlines:
    names = [writer.plain("bands.meetings.fundamental")] * (1 in orders)
    for _, pairs in itertools.groupby(
        enumerate(order for order in orders if order > 1), lambda pair: pair[1] - pair[0]
    ):
        first, *rest = (order for _, order in pairs)
        names.append(
            writer.plain(
                "bands.meetings.orders" if rest else "bands.meetings.order", first=first, last=max([first, *rest])
            )
        )
    return writer.inline("bands.meetings.of", orders=writer.commas(names))


def _where(case: Case, meeting: Meeting, writer: Writer) -> Inlines:
    if meeting.inside:
        return [writer.ranges(intervals.union(span for spans in meeting.inside.values() for span in spans))]
    return writer.inline("bands.meetings.gap", gap=writer.value(case, f"{meeting.system}.{meeting.service}.gap"))


def _clear(case: Case, writer: Writer) -> Table:
    clear = case.detail.clear
    columns = [
        Column(writer.inline("bands.input.systems"), [[_name(case, "systems", name, writer)] for name in clear]),
        Column(
            writer.inline("bands.clear.ranges"),
            [
                [writer.ranges([_inwards(span) for span in spans]) or writer.plain("bands.clear.none")]
                for spans in clear.values()
            ],
        ),
        Column(
            writer.inline("bands.output.clear_share"),
            [[writer.value(case, f"{name}.clear_share")] for name in clear],
            "decimal",
        ),
    ]
    caption = writer.inline("bands.clear.caption", title=writer.title(case.analysis))
    return tabulate(f"table:{case.analysis.name}.clear", caption, columns, notes=[writer.inline("bands.clear.ends")])


def _inwards(span: intervals.Interval) -> intervals.Interval:
    """To five digits, with no frequency added that is not clear."""
    step = 10.0 ** (math.floor(math.log10(span[1])) - 4)
    low, high = math.ceil(round(span[0] / step, 6)) * step, math.floor(round(span[1] / step, 6)) * step
    return (low, high) if low < high else span


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        case = outcome.worst
        free = [
            [writer.plain("quoted", text=_name(case, "systems", n, writer))]
            for n, spans in case.detail.clear.items()
            if spans
        ]
        counts = {
            "conflicts": round(case["conflicts"]),
            "neighbors": round(case["neighbors"]),
            "total": len(case.detail.meetings),
        }
        return [
            writer.for_case(outcome, case),
            writer.inline(
                "bands.conclusion.met" if counts["conflicts"] or counts["neighbors"] else "bands.conclusion.apart",
                **counts,
            ),
            writer.inline("bands.conclusion.near", **counts) if counts["neighbors"] else [],
            writer.inline("bands.conclusion.clear", systems=writer.listed(free))
            if free
            else writer.inline("bands.conclusion.full"),
        ]

    return [*writer.blocks("bands.conclusion.intro"), conclusions(outcomes, writer, sentences)]
