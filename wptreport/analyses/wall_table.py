"""The table of walls and their layers."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from wptreport.analyses.blocks import table
from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.walls import Layer, inputs_of, permittivity
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.inline import Cite, Inline, Inlines, LineBreak, Value, joined
from wptreport.document.tables import Column
from wptreport.physics.slab import POLARIZATIONS
from wptreport.physics.waves import Floats

Row = tuple[tuple[Inline, ...], ...]  # layer, thickness, permittivity and remarks

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def wall_table(
    outcome: Outcome, walls_of: Callable[[Case], Mapping[str, Sequence[Layer]]], writer: Writer
) -> list[Block]:
    """Each wall once, with the cases that have it unless all do."""
    cases = outcome.shown if not outcome.axes else [outcome.example]
    frequencies = {spell(writer.shown(case, "frequency")): case.sheet.number("f") for case in cases}
    having: dict[tuple[str, tuple[Row, ...]], list[Case]] = {}
    for case in cases:
        for name, layers in walls_of(case).items():
            rows = tuple(_row(layer, at, len(layers), case, frequencies, writer) for at, layer in enumerate(layers, 1))
            having.setdefault((name, rows), []).append(case)
    names = [name for name, _ in having]
    lines = [(wall, row) for wall in sorted(having, key=lambda wall: names.index(wall[0])) for row in wall[1]]
    if not lines:
        return []
    whose = [[_whose(having[wall], writer)] * (len(having[wall]) < len(cases)) for wall, _ in lines]
    columns = [
        Column(writer.inline("column.id"), [[name] for (name, _), _ in lines], merged=True),
        Column(writer.inline("column.case"), whose, merged=True),
        Column(writer.inline("walls.layer"), [row[0] for _, row in lines]),
        Column(writer.inline("walls.thickness"), [row[1] for _, row in lines], "center"),
        Column(writer.inline("walls.permittivity"), [row[2] for _, row in lines]),
        Column(writer.inline("column.source"), [row[3] for _, row in lines]),
    ]
    notes: list[Inlines] = [writer.inline("conditions.assumed_note")] * any("*" in row[1] for _, row in lines)
    notes += writer.table_for(outcome) * bool(outcome.axes)
    return table(outcome.example, "walls", columns, writer, groups=[wall for wall, _ in lines], notes=notes)


def complex_text(value: complex) -> str:
    return _number(value.real) + (f" − j{_number(-value.imag)}" if value.imag else "")


def _number(value: float) -> str:
    digits, _, power = f"{value:.4g}".partition("e")
    return f"{digits}×10{str(int(power)).translate(_SUPERSCRIPTS)}" if power else digits


def _whose(cases: Sequence[Case], writer: Writer) -> str:
    name = writer.case_name(cases[0])
    return name if len(cases) == 1 else writer.plain("walls.others", name=name)


def _row(layer: Layer, number: int, count: int, case: Case, frequencies: Mapping[str, Floats], writer: Writer) -> Row:
    thickness = Quantity(float(f"{case.sheet.scalar(layer.thickness, 'mm'):.4g}"), unit("mm"))
    # An assumed thickness has its asterisk, so only its note is left to say.
    givens = [given for given in inputs_of(layer) if given.where and given not in (layer.valid, layer.thickness)]
    remarks = [tuple(writer.remark(given)) for given in givens]
    if (note := layer.thickness.note) and note not in (given.note for given in givens):
        remarks.append(tuple(writer.inline("about", title=writer.plain("walls.thickness"), text=note[writer.language])))
    if layer.thickness.cite not in (None, *(given.cite for given in givens)):
        remarks.append((Cite(layer.thickness.cite or ""),))
    if layer.valid:
        remarks.append(tuple(writer.inline("walls.valid", range=writer.ranges(layer.valid.value.ranges))))
    return (
        (layer.title[writer.language] if layer.title else writer.plain("walls.numbered", number=number) * (count > 1),),
        (Value(spell(thickness)), *["*"] * layer.thickness.assumed),
        tuple(joined(_permittivities(layer, case, frequencies), LineBreak())),
        tuple(joined(dict.fromkeys(remarks), LineBreak())),
    )


def _permittivities(layer: Layer, case: Case, frequencies: Mapping[str, Floats]) -> list[Inlines]:
    """A line for each frequency and polarization, where these make a difference and the layer holds."""
    known = layer.valid.value.ranges if layer.valid and not layer.extrapolate else [(0, np.inf)]
    texts = {
        (name, own): complex_text(complex(permittivity(layer, frequency, own, case.sheet)))
        for name, frequency in frequencies.items()
        for own in POLARIZATIONS
        if any(low <= frequency <= high for low, high in known)
    }
    is_split = any(texts[name, "TE"] != texts[name, "TM"] for name, _ in texts)
    is_tuned = len({text for (_, own), text in texts.items() if own == "TE"}) > 1
    lines = {" ".join([name] * is_tuned + [own] * is_split): text for (name, own), text in texts.items()}
    return [[Value(f"{label}: {text}" if label else text)] for label, text in lines.items()]
