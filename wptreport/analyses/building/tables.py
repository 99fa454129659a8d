"""The tables of `building`."""

from collections.abc import Sequence

from wptreport.analyses.blocks import table
from wptreport.analyses.building.compute import Traced, level_of, share_key
from wptreport.analyses.building.names import material_name, part_name
from wptreport.analyses.numerals import ABSENT, coordinates, digits, is_nothing
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines, Styled, Value, plain
from wptreport.document.tables import Column
from wptreport.study.inputs import Input
from wptreport.tracing.job import Event, Reception

_MOST_POINTS = 100
_MOST_OUTLETS = 3


def leak_of(traced: Traced) -> Reception | None:
    """The place whose outlets are results."""
    return traced.survey.leak or (traced.judged if traced.is_judged_outside else None)


def geometry(case: Case, notes: Sequence[Inlines], writer: Writer) -> list[Block]:
    """The typed buildings, from which a reader can build the scene again."""

    def length(given: Input) -> Inlines:
        key = case.sheet.keys[given]
        return [writer.value(case, key), *["*"] * case.is_assumed(key)]

    def plan(corners: Sequence[Sequence[Input]]) -> str:
        return " – ".join(coordinates([case.sheet.metres(own) for own in corner]).text for corner in corners)

    def name(title: Text | None, key: str) -> str:
        return title[writer.language] if title else key

    rows: list[tuple[str, str, str, str, Inlines]] = []
    for key, block in case.batch.model.buildings.items():
        building = name(block.title, key)
        rows.append(
            (
                building,
                writer.plain("building.geometry.outline"),
                block.walls.value,
                plan(block.outline),
                length(block.height),
            )
        )
        for inner, wall in block.partitions.items():
            rows.append(
                (
                    building,
                    name(wall.title, inner),
                    wall.material.value,
                    plan(wall.ends),
                    length(wall.height or block.height),
                )
            )
        for inner, hole in block.openings.items():
            place, height = plan(hole.ends), length(hole.height)
            if hole.count and hole.pitch:
                count = round(case.sheet.scalar(hole.count, ""))
                place = writer.plain("building.geometry.repeated", place=place, count=count, pitch=length(hole.pitch))
            if case.sheet.scalar(hole.sill, "m"):
                height = writer.inline("building.geometry.raised", height=height, sill=length(hole.sill))
            rows.append((building, name(hole.title, inner), hole.material.value, place, height))
    if not rows:
        return []
    materials = case.batch.model.materials
    columns = [
        Column(writer.inline("building.input.buildings"), [[row[0]] for row in rows], merged=True),
        Column(writer.inline("building.geometry.part"), [[row[1]] for row in rows]),
        Column(
            writer.inline("walls.layer"),
            [[material_name(case, r[2], writer) if r[2] in materials else ABSENT] for r in rows],
        ),
        Column(writer.inline("building.points.place"), [[row[3]] for row in rows]),
        Column(writer.inline("building.axis.height"), [row[4] for row in rows], "center"),
    ]
    assumed = [writer.inline("conditions.assumed_note")] * any("*" in plain(row[4]) for row in rows)
    return table(case, "geometry", columns, writer, groups=[row[0] for row in rows], notes=[*assumed, *notes])


def leaks(cases: Sequence[Case], writer: Writer) -> list[Block]:
    rows = [
        (case, leak, part)
        for case in cases
        if (leak := leak_of(case.detail))
        for part, _ in case.detail.outlets(leak)[:_MOST_OUTLETS]
    ]
    if not rows:
        return []
    columns = [
        Column(writer.inline("column.case"), [[writer.case_name(case)] for case, _, _ in rows], merged=True),
        Column(
            writer.inline("building.points.place"),
            [[coordinates(leak.at)] for _, leak, _ in rows],
            "center",
            merged=True,
        ),
        *(
            Column(
                _header(key, "dBm", writer),
                [_level(getattr(leak, key), case) for case, leak, _ in rows],
                "decimal",
                merged=True,
            )
            for key in ("mean_power", "power_90")
        ),
        Column(writer.inline("building.leaks.through"), [[part_name(case, part, writer)] for case, _, part in rows]),
        Column(
            _header("share", "%", writer), [_number(case, share_key(part), writer) for case, _, part in rows], "decimal"
        ),
    ]
    return table(cases[0], "leaks", columns, writer, groups=[case for case, _, _ in rows])


def paths(case: Case, reception: Reception, notes: Sequence[Inlines], writer: Writer) -> list[Block]:
    traced: Traced = case.detail
    routes, arrow = reception.routes, writer.plain("building.paths.then")
    events = [
        arrow.join(writer.plain(f"building.paths.{Event(event).name.lower()}") for event in route.events[1:-1])
        or writer.plain("building.paths.direct")
        for route in routes
    ]
    outlets = [part_name(case, traced.parts[route.outlet] if route.outlet >= 0 else None, writer) for route in routes]
    columns = [
        Column(writer.inline("building.paths.name"), [[str(number)] for number in range(1, len(routes) + 1)], "center"),
        Column(
            writer.header(writer.plain("building.paths.power"), (), unit("dBm")),
            [_level(r.power, case) for r in routes],
            "decimal",
        ),
        Column(writer.inline("building.paths.events"), [[text] for text in events]),
        Column(writer.inline("building.leaks.through"), [[name] * traced.is_judged_outside for name in outlets]),
    ]
    return table(case, "paths", columns, writer, notes=notes)


def points(case: Case, notes: Sequence[Inlines], writer: Writer) -> list[Block]:
    everywhere: dict[str, Reception] = case.detail.points
    strongest = set(sorted(everywhere, key=lambda name: -everywhere[name].power_90)[:_MOST_POINTS])
    names = [name for name in everywhere if name in strongest]
    if not names:
        return []

    def column(key: str, symbol: str, over: str = "") -> Column:
        cells = [_number(case, f"{name}.{key}", writer) for name in names]
        has_any = any(f"{name}.{key}" in case for name in names)
        header = writer.plain(f"building.points.{key}")
        return Column([header] if over else writer.header(header, (), unit(symbol)), cells * has_any, "decimal", over)

    over = writer.axis(writer.plain("building.points.received"), unit("dBm"))
    by_axis = writer.axis(writer.plain("building.points.by_axis"), unit("dBm"))
    counts: list[Inlines] = [
        _number(case, f"{name}.paths", writer)
        if everywhere[name].paths
        else [Styled("strong", writer.inline("building.points.none"))]
        for name in names
    ]
    columns = [
        Column(writer.inline("building.points.name"), [[name] for name in names]),
        Column(
            writer.inline("building.points.place"), [[coordinates(everywhere[name].at)] for name in names], "center"
        ),
        Column(writer.inline("building.output.paths"), counts, "decimal"),
        *(column(key, "dBm", over) for key in ("power", "mean_power", "power_90")),
        *(column(f"power_{axis}", "dBm", by_axis) for axis in "xyz"),
        column("margin", "dB"),
    ]
    abridged = [writer.inline("building.points.abridged", shown=len(names), total=len(everywhere))] * (
        len(names) < len(everywhere)
    )
    return table(case, "points", columns, writer, notes=[*notes, *abridged, writer.inline("building.points.note")])


def _header(key: str, symbol: str, writer: Writer) -> Inlines:
    return writer.header(writer.plain(f"building.output.{key}"), (), unit(symbol))


def _level(share: float, case: Case) -> Inlines:
    level = Quantity(level_of(share, case.sheet), unit("dBm"))
    return [ABSENT if is_nothing(level) else Value(digits(level.rounded(1)))]


def _number(case: Case, key: str, writer: Writer) -> Inlines:
    number = writer.number(case, key)
    return [Styled("strong", number)] if key.endswith(".margin") and key in case and case[key] <= 0 else number
