"""The level against distance, with each limit and where it is crossed."""

from collections.abc import Callable, Hashable, Sequence

import numpy as np

from wptreport.analyses.levels import EQUIVALENT_BELOW, UNITS, Letter, offset, output
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.separation.paths import Path
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.drawings import Axis, Chart, Curve, Guide, Mark, Threshold
from wptreport.document.inline import plain
from wptreport.physics.waves import Floats

_MOST_LINES = 4
_MOST_GUIDES = 3
_PROBES = np.array([0.1, 10.0, 1000.0])  # curves that meet at these distances are one curve


def cases_to_draw(outcome: Outcome) -> list[Case]:
    """All the cases if one chart holds them, else the worst of each group, else the worst."""
    choices = [[] if outcome.is_abridged else outcome.shown, outcome.worst_by_group, [outcome.worst]]
    return next(
        cases
        for cases in choices
        if cases and max(len(_alike(cases, _curve_of)), len(_alike(cases, _limit_of))) <= _MOST_LINES
    )


def is_equivalent(case: Case) -> bool:
    return bool(case.sheet.number("f") < EQUIVALENT_BELOW)


def level_chart(cases: Sequence[Case], writer: Writer) -> Chart:
    letter: Letter = cases[0].detail.letter
    guides = _guides(cases, writer)
    x = _distances(cases, guides)
    curves = _alike(cases, _curve_of)
    labels = _curve_labels(curves, writer)
    name = "h" if letter == "H" else "equivalent_e" if all(map(is_equivalent, cases)) else "e"
    return Chart(
        Axis(writer.axis(writer.plain("separation.chart.distance"), unit("m")), log=True),
        Axis(writer.axis(writer.plain(f"separation.chart.{name}"), unit(UNITS[letter]))),
        [Curve(label, x, _level(same[0], x, letter)) for label, same in zip(labels, curves, strict=True)],
        [_threshold(same, cases, letter, writer) for same in _alike([c for c in cases if "distance" in c], _limit_of)],
        guides,
    )


def _distances(cases: Sequence[Case], guides: list[Guide]) -> Floats:
    crossings = [case["distance"] for case in cases if "distance" in case]
    reference = float(cases[0].sheet.number("r_0"))
    ends = [min(crossings) / 2, max(crossings) * 2] if crossings else [reference / 30, reference * 10 / 3]
    ends += [float(case.sheet.number("r")) for case in cases if "victim.at" in case]
    ends += [guide.x * room for guide in guides for room in (0.8, 1.25)]
    return np.geomspace(min(ends) * 0.9999, max(ends) * 1.0001, 240)


def _level(case: Case, distances: Floats, letter: Letter) -> Floats:
    path: Path = case.detail
    return path.level(distances) + offset(path.letter, letter)


def _curve_of(case: Case) -> Hashable:
    return tuple(_level(case, _PROBES, "H").round(3))


def _limit_of(case: Case) -> Hashable:
    return round(case["limit_h"], 6) if "limit_h" in case else None


def _alike(cases: Sequence[Case], feature: Callable[[Case], Hashable]) -> list[list[Case]]:
    sets: dict[Hashable, list[Case]] = {}
    for case in cases:
        sets.setdefault(feature(case), []).append(case)
    return list(sets.values())


def _curve_labels(curves: list[list[Case]], writer: Writer) -> list[str]:
    """Each curve is named by the inputs that set it apart, or else by its first case."""
    if len(curves) == 1:
        return [writer.plain("separation.chart.level")]

    def values(same: list[Case], key: str) -> frozenset[str]:
        return frozenset(plain([writer.value(case, key)]) for case in same)

    keys = [
        key
        for key in curves[0][0].batch.leaves
        if key.startswith(("interferer.", "path.", "mitigations.", "victim.orientation"))
    ]
    keys = [key for key in keys if writer.is_listed(curves[0][0], key) and not key.endswith(".title")]
    keys = [key for key in keys if all(key in same[0].batch.leaves and len(values(same, key)) == 1 for same in curves)]
    keys = [key for key in keys if len({values(same, key) for same in curves}) > 1]
    labels = [writer.plain("comma").join(writer.named_value(same[0], key) for key in keys) for same in curves]
    return labels if len(keys) <= 2 and len(set(labels)) == len(labels) else [writer.case_name(s[0]) for s in curves]


def _threshold(same: list[Case], drawn: Sequence[Case], letter: Letter, writer: Writer) -> Threshold:
    key = output("limit", letter)
    whose = ""
    if len(_alike(drawn, _limit_of)) > 1:
        groups = {writer.group(case) for case in same}
        is_whole_group = len(groups) == 1 and sum(writer.group(case) in groups for case in drawn) == len(same)
        whose = groups.pop() if is_whole_group else writer.case_name(same[0]) if len(same) == 1 else ""
    phrase = "separation.chart.limit_of" if whose else "separation.chart.limit"
    crossings = [
        Mark((case["distance"], case[key]), plain([writer.value(case, "distance")]))
        for case, *_ in _alike(same, _curve_of)
    ]
    return Threshold(writer.plain(phrase, limit=writer.value(same[0], key), whose=whose), same[0][key], crossings)


def _guides(cases: Sequence[Case], writer: Writer) -> list[Guide]:
    """Every available distance; or, if they are many, those that are not assumed; or the first."""
    places = {round(float(case.sheet.number("d_acc")), 9): case for case in cases if "available" in case}
    if len(places) > _MOST_GUIDES:
        stated = {x: case for x, case in places.items() if not case.is_assumed("available")}
        places = stated if 0 < len(stated) <= _MOST_GUIDES else dict([next(iter(places.items()))])
    label = writer.plain("separation.input.available")
    return [Guide(label, x, plain(writer.stated(places[x], "available"))) for x in sorted(places)]
