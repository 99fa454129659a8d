"""The tornado chart and its table."""

from wptreport.analyses.blocks import figure, table
from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, TornadoChart
from wptreport.document.inline import Value
from wptreport.document.tables import Column
from wptreport.results.questions.sensitivity import Tornado

_MOST_BARS = 12


def sensitivity_blocks(outcome: Outcome, tornado: Tornado, writer: Writer) -> list[Block]:
    case, swings = outcome.example, tornado.swings
    if not swings:
        return []
    own, label = case.sheet.spec(tornado.output).unit, writer.label(case, tornado.output)
    sides = writer.plain("questions.lower"), writer.plain("questions.higher")
    inputs, results = writer.plain("questions.inputs"), writer.axis(label, own)
    columns = [
        Column(writer.inline("column.item"), [[writer.label(case, swing.key)] for swing in swings]),
        Column([sides[0]], [[Value(spell(_tidy(swing.inputs.pick(0))))] for swing in swings], "center", inputs),
        Column(
            writer.inline("questions.nominal"), [[writer.value(case, swing.key)] for swing in swings], "center", inputs
        ),
        Column([sides[1]], [[Value(spell(_tidy(swing.inputs.pick(1))))] for swing in swings], "center", inputs),
    ]
    for side, end in zip(sides, ("low", "high"), strict=True):
        cells = [writer.number(case, f"{swing.key}.result_{end}", own) for swing in swings]
        columns.append(Column([side], cells, "decimal", results))
    notes = [
        writer.inline("questions.centre", output=writer.in_sentence(label), value=writer.value(case, tornado.output)),
        *writer.table_for(outcome),
        *[writer.inline("questions.usual_steps")] * (not all(swing.is_stated for swing in swings)),
    ]
    bars = [(writer.label(case, swing.key), swing.results) for swing in swings[:_MOST_BARS]]
    chart = TornadoChart(Axis(results), case[tornado.output], bars, sides)
    which = writer.shown_for(outcome)
    return [
        *figure(case, "tornado", chart, writer, which, output=writer.in_sentence(label)),
        *table(case, "sensitivity", columns, writer, notes=notes),
    ]


def _tidy(quantity: Quantity) -> Quantity:
    return Quantity(float(f"{float(quantity):.4g}"), quantity.unit)
