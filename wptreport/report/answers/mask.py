"""The emission mask as a chart and a table."""

import itertools
from dataclasses import replace

import numpy as np

from wptreport.analyses.blocks import figure, table
from wptreport.analyses.numerals import ABSENT, digits
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, Chart, Curve
from wptreport.document.inline import Inlines, Value, plain
from wptreport.document.tables import Column
from wptreport.results.questions.mask import Mask, Stretch
from wptreport.study.bands import range_name

_MOST_CURVES = 6


def mask_blocks(outcome: Outcome, mask: Mask, writer: Writer) -> list[Block]:
    case, own = outcome.example, mask.output.unit
    label = writer.label(case, mask.output.of)
    rows = [
        (stretch.span, _level(outcome, stretch, mask, writer), _binding(outcome, stretch, writer))
        for stretch in mask.stretches
    ]
    runs = [list(run) for _, run in itertools.groupby(rows, lambda row: (plain(row[1]), plain(row[2])))]
    columns = [
        Column(writer.inline("column.frequency"), [[writer.ranges([(run[0][0][0], run[-1][0][1])])] for run in runs]),
        Column(writer.header(label, (), own), [run[0][1] for run in runs], "decimal"),
        Column(writer.inline("questions.binding"), [run[0][2] for run in runs]),
    ]
    notes = [
        writer.inline(f"questions.rounded_{'up' if mask.output.safe_side > 0 else 'down'}"),
        writer.inline("questions.mask_note"),
    ]
    return [
        *figure(case, "mask", _chart(outcome, mask, label, writer), writer),
        *table(case, "mask_table", columns, writer, notes=notes),
    ]


def mask_sentence(outcome: Outcome, mask: Mask, writer: Writer) -> Inlines:
    known = [stretch for stretch in mask.stretches if stretch.binding]
    stretch = max(known, key=lambda own: round(mask.output.safe_side * own.solutions[own.binding[0]], 9))
    case, level = outcome.case(stretch.binding[0]), plain(_level(outcome, stretch, mask, writer))
    ties = [own for own in known if plain(_level(outcome, own, mask, writer)) == level]
    spans = [ties[0].span]
    for low, high in (own.span for own in ties[1:]):
        spans[-1:] = [(spans[-1][0], high)] if spans[-1][1] == low else [spans[-1], (low, high)]
    victims = replace(stretch, binding=list(dict.fromkeys(name for own in ties for name in own.binding)))
    said = writer.inline(
        "questions.strictest",
        input=writer.in_sentence(writer.label(case, mask.output.of)),
        range=writer.ranges(spans),
        value=writer.value(case, f"{range_name(stretch.span)}.solution"),
        victim=_binding(outcome, victims, writer),
    )
    return writer.sentences([said, writer.inline("rests_on.many") * bool(writer.assumptions(case, "solution"))])


def _level(outcome: Outcome, stretch: Stretch, mask: Mask, writer: Writer) -> Inlines:
    if not stretch.binding:
        return [ABSENT]
    case, key = outcome.case(stretch.binding[0]), f"{range_name(stretch.span)}.solution"
    return [Value(digits(writer.shown(case, key).to(mask.output.unit)), case.id(key))]


def _binding(outcome: Outcome, stretch: Stretch, writer: Writer) -> Inlines:
    names = [[writer.case_name(outcome.case(name)) or writer.title(outcome.analysis)] for name in stretch.binding]
    return writer.commas(names) or writer.inline("questions.no_limit")


def _chart(outcome: Outcome, mask: Mask, label: str, writer: Writer) -> Chart:
    hertz = Quantity(float(np.median(mask.frequencies)), unit("Hz")).prefixed().unit
    binding = {name for stretch in mask.stretches for name in stretch.binding}
    names = [name for name in mask.curves if name in binding or len(mask.curves) <= _MOST_CURVES][:_MOST_CURVES]
    curves = [
        Curve(writer.case_name(outcome.case(name)), mask.frequencies / hertz.scale, mask.curves[name]) for name in names
    ]
    steps = [stretch.solutions[stretch.binding[0]] if stretch.binding else np.nan for stretch in mask.stretches]
    ends = np.array([stretch.span for stretch in mask.stretches]).ravel() / hertz.scale
    curves.append(Curve(writer.plain("questions.mask"), ends, np.repeat(steps, 2), "limit"))
    return Chart(
        Axis(writer.axis(writer.plain("column.frequency"), hertz), log=ends[-1] > 4 * ends[0]),
        Axis(writer.axis(label, mask.output.unit), log=not mask.output.unit.in_decibels and np.nanmin(steps) > 0),
        curves,
        shaded=[(low / hertz.scale, high / hertz.scale) for low, high in mask.gaps],
        shaded_label=writer.plain("questions.no_limit") * bool(mask.gaps),
    )
