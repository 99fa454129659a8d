"""Efficiency against kQ, frequency and load, and over gap and offset."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from wptreport.analyses.coupler.compute import Design
from wptreport.analyses.coupler.network import Sweep
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.drawings import Axis, Chart, Contours, Curve, Mark, Span
from wptreport.document.inline import plain
from wptreport.physics import circuit, inductance, two_port
from wptreport.physics.waves import Floats, Phasors
from wptreport.physics.windings import Winding

_MOST_MARKS = 8


def against_kq(cases: Sequence[Case], writer: Writer) -> Chart:
    cases = list({round(case["kq"], 6): case for case in cases if case["kq"] > 0}.values())[:_MOST_MARKS]
    values = [case["kq"] for case in cases]
    kq = np.geomspace(min([0.1, *(value / 2 for value in values)]), max([1000, *(value * 2 for value in values)]), 200)
    marks = [
        Mark((case["kq"], case["max_efficiency"]), plain([writer.value(case, "max_efficiency")])) for case in cases
    ]
    return Chart(
        Axis("kQ", log=True),
        _efficiency("max_efficiency", writer),
        [Curve("", kq, 100 * two_port.max_efficiency(kq))],
        marks=marks,
    )


def against_frequency(case: Case, writer: Writer) -> Chart | None:
    design: Design = case.detail
    network, centre = design.network, float(case.sheet.number("f"))
    if network.at is None or (network.sweep and len(network.sweep.frequency) < 3):
        return None
    scale, sweep = Quantity(centre, unit("Hz")).prefixed().unit, network.sweep
    frequency = (
        sweep.frequency
        if sweep
        else centre * (np.linspace(0.7, 1.3, 601) if design.operation else np.geomspace(0.1, 10, 101))
    )
    z = sweep.z if sweep else network.at(frequency)
    with np.errstate(all="ignore"):
        curves = {"limit": _maximum(z)}
        if operation := design.operation:
            curves["circuit"] = (
                100 * circuit.solve(z, *operation.elements, operation.load, frequency / centre).efficiency
            )
    shown = sweep.is_trusted if sweep else True
    lines = [
        Curve(writer.plain(f"coupler.frequency.{name}"), frequency / scale.scale, np.where(shown, y, np.nan))
        for name, y in curves.items()
    ]
    if sweep and (doubtful := sweep.is_sound & ~sweep.is_trusted).any():
        lines.append(
            Curve(
                writer.plain("coupler.frequency.doubtful"),
                frequency[doubtful] / scale.scale,
                curves["limit"][doubtful],
                "points",
            )
        )
    shaded = [(low / scale.scale, high / scale.scale) for low, high in _unsound_spans(sweep)] if sweep else []
    return Chart(
        Axis(writer.axis(writer.plain("column.frequency"), scale), log=frequency[-1] / frequency[0] > 50),
        _efficiency("efficiency", writer),
        lines,
        marks=[_design_point(case, centre / scale.scale, writer)],
        shaded=shaded,
        shaded_label=writer.plain("coupler.frequency.not_passive") if shaded else "",
    )


def against_load(case: Case, writer: Writer) -> Chart:
    design: Design = case.detail
    z, operation = design.network.z, design.operation
    second = operation.elements[1] if operation else circuit.Element(reactance=case["load_reactance"])
    best = circuit.best_resistance(z, second)
    used = operation.load if operation else best
    loads = np.geomspace(min(best / 100, used / 2), max(best * 100, used * 2), 200)
    efficiency = circuit.solve(z, operation.elements[0] if operation else circuit.Element(), second, loads).efficiency
    axis = Axis(writer.axis(writer.plain("coupler.output.load"), unit("Ω")), log=True)
    return Chart(
        axis,
        _efficiency("efficiency", writer),
        [Curve("", loads, 100 * efficiency)],
        marks=[_design_point(case, used, writer)],
    )


def over_gap_and_offset(case: Case, writer: Writer) -> Contours | None:
    network = case.detail.network
    if not network.windings or not (gap := network.windings[1].origin[2]):
        return None
    offsets, gaps, mutual = _mutual_map(*network.windings)
    kq = (
        case.sheet.number("omega") * np.abs(mutual) / np.sqrt(case["primary_resistance"] * case["secondary_resistance"])
    )
    x, y = (Axis(writer.axis(writer.plain(f"coupler.input.network.{key}"), unit("mm"))) for key in ("offset", "gap"))
    mark = Mark((network.windings[1].origin[0] * 1e3, gap * 1e3), plain([writer.value(case, "max_efficiency")]))
    label = _efficiency("max_efficiency", writer).label
    return Contours(
        x, y, label, offsets * 1e3, gaps * 1e3, 100 * two_port.max_efficiency(kq), marks=[mark], to_scale=False
    )


@lru_cache(maxsize=16)
def _mutual_map(first: Winding, second: Winding) -> tuple[Floats, Floats, Floats]:
    """Out to where half of the larger coil faces the other, and from the closest gap that clears the primary."""
    x, _, gap = second.origin
    count = 41 if first.is_round and second.is_round and second.frame[2, 2] == 1 else 15
    reach = max(0.8 * max(winding.turns[0].half_x for winding in (first, second)), 1.2 * abs(x))
    lowered = replace(second, origin=(0, 0, 0))
    clear = first.thickness + second.thickness - min(lowered.outline(turn)[:, 2].min() for turn in second.turns)
    least = max(gap / 2, min(clear, gap))
    offsets, gaps = np.linspace(0, reach, count) * (-1 if x < 0 else 1), np.linspace(least, 2 * gap, count)
    return offsets, gaps, inductance.mutual_map(first, second, offsets, gaps)


def _maximum(z: Phasors) -> Floats:
    return 100 * two_port.max_efficiency(two_port.kq(z))


def _efficiency(key: str, writer: Writer) -> Axis:
    return Axis(writer.axis(writer.plain(f"coupler.output.{key}"), unit("%")))


def _design_point(case: Case, x: float, writer: Writer) -> Mark:
    key = "efficiency" if "efficiency" in case else "max_efficiency"
    return Mark((x, case[key]), plain([writer.value(case, key)]))


def _unsound_spans(sweep: Sweep) -> list[Span]:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], ~sweep.is_sound, [0]]))).reshape(-1, 2)
    return [(sweep.frequency[start], sweep.frequency[stop - 1]) for start, stop in edges]
