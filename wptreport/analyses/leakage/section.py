"""What `leakage` adds to the report."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, results_by_case, table
from wptreport.analyses.coil_views import coil_views
from wptreport.analyses.leakage import figures
from wptreport.analyses.leakage.compute import CANCELLED, MULTIPOLES, TERMS
from wptreport.analyses.numerals import ABSENT, coordinates, spell
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines, joined
from wptreport.document.tables import Column
from wptreport.study.inputs import Given

_SUMMARY = (
    "dipole_power",
    "quadrupole_power",
    "stray_power",
    "radiated_power",
    "near_distance",
    "size",
    "rule_distance",
    "in_phase",
)


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    has_ground = any(case.detail.ground is not None for outcome in outcomes for case in outcome.shown)
    return [*writer.blocks("leakage.preface"), *writer.blocks("leakage.ground") * has_ground]


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    """A coupler's coils are described with the coupler."""
    case = outcome.example
    if not case.batch.model.loops:
        return []
    rows = [(own, f"loops.{at}") for own in few_cases(outcome) for at in range(len(own.batch.model.loops))]

    def column(key: str) -> Column:
        cells: list[Inlines] = [
            [writer.value(own, f"{loop}.{key}")] if f"{loop}.{key}" in own else [] for own, loop in rows
        ]
        return Column(writer.inline(f"leakage.loops.{key}"), cells, "center")

    def vector(key: str) -> Column:
        cells = [
            [coordinates(own.sheet.vector(own.batch.inputs[f"{loop}.{key}.{at}"] for at in range(3)))]
            for own, loop in rows
        ]
        return Column(writer.inline(f"leakage.loops.{key}"), cells, "center")

    columns = [
        Column(writer.inline("column.case"), [[writer.case_name(own)] for own, _ in rows], merged=True),
        *map(column, ("radius", "length", "width", "turns", "pitch")),
        vector("position"),
        vector("axis"),
        *map(column, ("current", "phase")),
        Column(writer.inline("column.source"), [_remarks(own.sheet.under(loop), writer) for own, loop in rows]),
    ]
    views = figure(case, "coils", coil_views(case.detail.windings, writer), writer, writer.shown_for(outcome))
    return [*table(case, "loops", columns, writer, groups=[own for own, _ in rows]), *views]


def _remarks(givens: Sequence[Given], writer: Writer) -> Inlines:
    return joined(dict.fromkeys(tuple(writer.remark(given)) for given in givens if given.where), writer.plain("comma"))


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, cases, which = outcome.example, few_cases(outcome), writer.shown_for(outcome)
    name, way = figures.direction_of(case)
    elevation = spell(Quantity(float(np.degrees(np.arcsin(way[2]))), unit("deg")).rounded(0))
    along = (
        writer.inline("leakage.curve.towards", point=name, elevation=elevation)
        if name
        else writer.inline("leakage.curve.along_x")
    )
    blocks = [
        *results_by_case(cases, "powers", _SUMMARY, writer),
        *_points(cases if len(outcome.names) > len(outcome.shown) else outcome.shown, case, writer),
        *figure(case, "map", figures.field_map(case, writer), writer, which),
        *figure(case, "curve", figures.against_distance(case, writer), writer, writer.sentences([along, which])),
    ]
    if len(cases) > 1:
        blocks += figure(case, "cases", figures.cases_against_distance(cases, case, writer), writer)
    if radiating := [own for own in cases if own["radiated_power"] > 0]:
        blocks += figure(case, "pattern", figures.pattern(radiating, writer), writer, which if len(cases) == 1 else [])
    return blocks


def _points(cases: Sequence[Case], example: Case, writer: Writer) -> list[Block]:
    rows = [(case, name) for case in cases for name in case.batch.model.points]
    if not rows:
        return []
    groups = [case for case, _ in rows]
    names = [
        Column(writer.inline("column.case"), [[writer.case_name(case)] for case in groups], merged=True),
        Column(writer.inline("leakage.points.name"), [[name] for _, name in rows]),
    ]
    places = [[coordinates(case.sheet.vector(case.batch.model.points[name]))] for case, name in rows]
    columns = [*names, Column(writer.inline("leakage.loops.position"), places, "center")]
    for key in ("distance", "kr", "h", "e"):
        header = writer.header(writer.plain(f"leakage.output.{key}"), (), example.sheet.spec(key).unit)
        columns.append(Column(header, [writer.number(case, f"{name}.{key}") for case, name in rows], "decimal"))
    notes = [writer.inline("leakage.points.note")]
    return [
        *table(example, "points", columns, writer, groups=groups, notes=notes),
        *_parts(rows, names, example, writer),
    ]


def _parts(rows: list[tuple[Case, str]], names: list[Column], example: Case, writer: Writer) -> list[Block]:
    """Two rows a point: H, then E."""
    if not any(f"{name}.h_dipole" in case for case, name in rows):
        return []
    lines = [(at, x) for at, (case, name) in enumerate(rows) if f"{name}.h_dipole" in case for x in "he"]
    columns = [Column(column.header, [column.cells[at] for at, _ in lines], merged=True) for column in names]
    columns.append(
        Column(writer.inline("column.unit"), [[example.sheet.spec(x).unit.symbol] for _, x in lines], "center")
    )
    for over, parts in (("by_pole", MULTIPOLES), ("by_term", TERMS)):
        for part in parts:
            keys = [(rows[at][0], f"{rows[at][1]}.{x}_{part}") for at, x in lines]
            cells = [writer.number(case, key) for case, key in keys] if any(key in case for case, key in keys) else []
            columns.append(
                Column(writer.inline(f"leakage.pole.{part}"), cells, "decimal", writer.plain(f"leakage.parts.{over}"))
            )
    return table(
        example,
        "parts",
        columns,
        writer,
        groups=[rows[at][0] for at, _ in lines],
        notes=[writer.inline("leakage.parts.note")],
    )


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        cases = few_cases(outcome) if len(few_cases(outcome)) > 1 else [outcome.worst]
        said = [in_case(outcome, case, _summary(case, writer), writer) for case in cases]
        return [*said, writer.assumptions(outcome.worst, "radiated_power")]

    return [conclusions(outcomes, writer, sentences)]


def _summary(case: Case, writer: Writer) -> Inlines:
    powers = {pole: case[f"{pole}_power"] for pole in MULTIPOLES if f"{pole}_power" in case}
    strongest = writer.in_sentence(writer.plain(f"leakage.pole.{max(powers, key=powers.__getitem__)}"))
    is_pair, said = len(case.detail.windings) > 1, []
    if is_pair:
        phrase = "cancels" if case["residual"] < CANCELLED else "remains"
        said.append(writer.inline(f"leakage.conclusion.{phrase}", residual=writer.value(case, "residual")))
    phrase = "mostly" if is_pair and case["radiated_power"] else "power"
    phrase = phrase if case.detail.ground is None else "over_ground"
    said.append(
        writer.inline(f"leakage.conclusion.{phrase}", pole=strongest, power=writer.value(case, "radiated_power"))
    )
    for name in list(case.batch.model.points)[:1]:
        values = {key: writer.value(case, f"{name}.{key}") for key in ("distance", "h")}
        said.append(writer.inline("leakage.conclusion.field", **values) * (values["h"] != ABSENT))
    return writer.sentences(said)
