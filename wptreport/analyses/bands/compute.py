"""The keys and the computation of `kind: bands`."""

import math
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from wptreport.analyses.sheet import Output, Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import NUMBER, VERDICT, Dimension, unit
from wptreport.physics import intervals
from wptreport.physics.intervals import Interval
from wptreport.study.bands import Occupant
from wptreport.study.inputs import Input, Measure, default
from wptreport.study.measures import Frequency
from wptreport.study.validation import Model

OUTPUTS = {
    "conflicts": Output(NUMBER, headline=True),
    "neighbors": Output(NUMBER, headline=True),
    "overlaps": Output(VERDICT),
    "adjacent": Output(VERDICT),
    "gap": Output(unit("Hz")),
    "clear_width": Output(unit("Hz")),
    "clear_share": Output(unit("%")),
}


class BandPlan(Model):
    systems: dict[str, Occupant] = Field(min_length=1)
    """The WPT systems, under names of your choice."""
    services: dict[str, Occupant] = Field(min_length=1)
    """The victims' bands and the protected frequencies, under names of your choice."""
    harmonics: Annotated[Input, Measure("an order", "3", (Dimension.NUMBER,), whole=True, largest=200)] = default("1")
    """The highest order that counts; 1 is the fundamental alone."""
    guard: Frequency | None = None
    """An emission within this of a band is next to it, and its fundamental is not clear."""


@dataclass(frozen=True)
class Meeting:
    """How one system stands to one service."""

    system: str
    service: str
    inside: dict[int, list[Interval]]  # by order, the part of the emission that falls in the service's band
    adjacent: list[int]  # the other orders that come within the guard


@dataclass(frozen=True)
class Plan:
    orders: range
    meetings: list[Meeting]
    clear: dict[str, list[Interval]]  # by system


def harmonic(ranges: list[Interval], order: int) -> list[Interval]:
    return [(order * low, order * high) for low, high in ranges]


def compute(study: BandPlan, sheet: Sheet) -> Plan:
    if any(side.band.value.ranges[-1][1] == math.inf for side in (*study.systems.values(), *study.services.values())):
        raise InvalidError("needs an upper end for every band")
    orders = range(1, round(float(sheet.written(study.harmonics))) + 1)
    guard = round(float(sheet.written(study.guard).to("Hz")), 6) if study.guard else 0
    settings = [study.harmonics, *([study.guard] if study.guard else [])]
    plan = Plan(orders, [], {})
    for name, system in study.systems.items():
        ranges, blocked = system.band.value.ranges, []
        for other, service in study.services.items():
            band, reads = service.band.value.ranges, [system.band, service.band, *settings]
            gaps = {order: intervals.gap(harmonic(ranges, order), band) for order in orders}
            inside = {
                order: intervals.intersection(harmonic(ranges, order), band) for order in orders if not gaps[order]
            }
            meeting = Meeting(name, other, inside, [order for order in orders if 0 < gaps[order] <= guard])
            plan.meetings.append(meeting)
            sheet.find(f"{name}.{other}.overlaps", "overlap", bool(inside), reads)
            sheet.find(f"{name}.{other}.adjacent", "overlap", bool(meeting.adjacent), reads)
            sheet.find(f"{name}.{other}.gap", "overlap", float(min(gaps.values())), reads)
            blocked += [((low - guard) / order, (high + guard) / order) for low, high in band for order in orders]
        clear = plan.clear[name] = intervals.difference(ranges, blocked)
        reads = [system.band, *(service.band for service in study.services.values()), *settings]
        whole = intervals.width(ranges)
        share = intervals.width(clear) / whole if whole else len(clear) / len(ranges)
        sheet.find(f"{name}.clear_width", "clear", float(intervals.width(clear)), reads)
        sheet.find(f"{name}.clear_share", "clear", 100.0 * share, reads)
    sheet.find("conflicts", "overlap", float(sum(bool(m.inside) for m in plan.meetings)), sheet.keys)
    sheet.find("neighbors", "overlap", float(sum(bool(m.adjacent) and not m.inside for m in plan.meetings)), sheet.keys)
    return plan
