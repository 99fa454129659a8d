"""What `building` adds to the report."""

from collections.abc import Sequence
from dataclasses import replace

from wptreport.analyses.blocks import conclusions, few_cases, figure, in_case, results_by_case
from wptreport.analyses.building import figures, tables
from wptreport.analyses.building.compute import Traced, share_key
from wptreport.analyses.building.job import layers_of
from wptreport.analyses.building.names import part_name, place_name
from wptreport.analyses.numerals import coordinates, spell
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.wall_table import wall_table
from wptreport.analyses.walls import Layer
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines

_FEWEST_FOR_A_CHART = 5
_FAINTEST = 1e-6  # of the strongest path's power; a weaker one is not shown


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    jobs = [case.detail.job for outcome in outcomes for case in outcome.shown]
    return [
        *writer.blocks("building.preface.rays"),
        *writer.blocks("building.preface.array") * any(map(_has_array, outcomes)),
        *writer.blocks("building.preface.diffraction") * any(job.limits.diffractions for job in jobs),
        *writer.blocks("building.preface.points"),
        *writer.blocks("building.preface.map") * any(job.area for job in jobs),
    ]


def _has_array(outcome: Outcome) -> bool:
    return any(key.endswith(".antenna.rows") for batch in outcome.analysis.batches for key in batch.inputs)


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    def walls_of(case: Case) -> dict[str, list[Layer]]:
        used, materials = {part.material for part in case.detail.parts}, case.batch.model.materials
        return {name: layers_of(own) for name, own in materials.items() if name in used}

    case = outcome.example
    height = spell(Quantity(round(figures.cut_height(case.detail), 3), unit("m")))
    more = [
        writer.inline("building.plan.arrow") * ("beam_azimuth" in case),
        writer.inline("building.plan.whole_field") * (case.detail.job.receiver is None),
        writer.shown_for(outcome),
    ]
    plan, count = figures.floor_plan(case, writer), len(case.detail.parts)
    return [
        *wall_table(outcome, walls_of, writer),
        *tables.geometry(case, writer.table_for(outcome), writer),
        *figure(case, "plan", plan, writer, writer.sentences(more), height=height, count=count),
    ]


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case, cases, which = outcome.example, few_cases(outcome), writer.shown_for(outcome)
    traced: Traced = case.detail
    notes = writer.table_for(outcome)
    blocks = [*tables.leaks(outcome.shown, writer), *_maps(cases, len(outcome.names) > 1, writer)]
    if (reception := tables.leak_of(traced) or traced.judged) and reception.routes:
        routes = [route for route in reception.routes if route.power >= _FAINTEST * reception.routes[0].power]
        name, reception = place_name(case, reception, writer), replace(reception, routes=routes)
        section = figures.paths_in_section(reception, writer)
        blocks += [
            *figure(case, "routes", figures.paths_in_plan(case, reception, name, writer), writer, which, place=name),
            *(figure(case, "section", section, writer) if section else []),
            *tables.paths(case, reception, notes, writer),
        ]
    if sum(own.paths > 0 for own in traced.points.values()) >= _FEWEST_FOR_A_CHART:
        blocks += figure(case, "along", figures.along_points(cases, writer), writer, which * (len(cases) == 1))
    blocks += tables.points(case, notes, writer)
    if "mean_difference" in case:
        remark = writer.remark(case.batch.model.measured[0].power)
        more = writer.sentences([which, writer.inline("building.measured.source", remark=remark) * bool(remark)])
        blocks += [
            *figure(case, "measured", figures.against_measured(case, writer), writer, more),
            *results_by_case(cases, "agreement", ["within_10db", "mean_difference"], writer),
        ]
    return blocks


def _maps(cases: Sequence[Case], is_one_of_many: bool, writer: Writer) -> list[Block]:
    mapped = [case for case in cases if case.detail.job.area]
    span = figures.colour_span(mapped) if mapped else (0, 0)
    return [
        block
        for number, case in enumerate(mapped)
        for block in figure(
            case,
            "map",
            figures.power_map(case, span, writer),
            writer,
            writer.inline("building.map.blank") * (not case.detail.survey.map.all()),
            part=(number, writer.case_name(case) * is_one_of_many),
            height=writer.value(case, "map.height"),
        )
    ]


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        cases = few_cases(outcome) if len(few_cases(outcome)) > 1 and not outcome.axes else [outcome.worst]
        said = [in_case(outcome, case, writer.sentences(_summary(case, writer)), writer) for case in cases]
        basis = next((key for key in ("within_10db", "margin", "highest") if key in outcome.worst), "eirp")
        return [*said, writer.assumptions(outcome.worst, basis)]

    return [conclusions(outcomes, writer, sentences)]


def _summary(case: Case, writer: Writer) -> list[Inlines]:
    traced: Traced = case.detail
    if traced.judged is None:
        return [writer.inline(f"building.conclusion.{'unreached' if traced.points else 'map_alone'}")]
    phrase = "outside" if traced.is_judged_outside else "points"
    said: list[Inlines] = [
        writer.inline(
            f"building.conclusion.{phrase}", power=writer.value(case, "highest"), place=coordinates(traced.judged.at)
        )
    ]
    if leak := tables.leak_of(traced):
        for part, _ in traced.outlets(leak)[:1]:
            share, name = writer.value(case, share_key(part)), part_name(case, part, writer)
            said.append(writer.inline("building.conclusion.through", share=share, part=name))
    if "margin" in case:
        values = {key: writer.value(case, key) for key in ("limit", "margin")}
        said.append(writer.inline(f"building.conclusion.{'coexists' if case['coexists'] else 'interferes'}", **values))
    if "within_10db" in case:
        said.append(writer.inline("building.conclusion.agreement", share=writer.value(case, "within_10db")))
    return said
