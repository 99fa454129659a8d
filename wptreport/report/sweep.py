"""The chart of a sweep: the main result against the input that has the most values."""

import numpy as np
from numpy.typing import NDArray

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Figure, Paragraph
from wptreport.document.drawings import Axis, Chart, Curve
from wptreport.document.inline import Ref
from wptreport.report.cases import headlines

Floats = NDArray[np.float64]

_MOST_CURVES = 6
_MOST_POINTS = 400


def sweep_figure(outcome: Outcome, writer: Writer) -> list[Block]:
    first = outcome.sheets[0]
    axes = {key: outcome.column(key) for key in outcome.axes}
    if not axes or not headlines(outcome):
        return []
    key, output = max(axes, key=lambda key: len(np.unique(axes[key]))), _main_result(outcome)
    x, y, case = axes.pop(key), outcome.column(output), outcome.worst
    input_label, output_label = writer.label(case, key), writer.label(case, output)
    x_unit, y_unit = first.inputs[key].unit, first.spec(output).unit
    chart = Chart(
        Axis(writer.axis(input_label, x_unit), log=not x_unit.in_decibels and _spans_decades(x)),
        Axis(writer.axis(output_label, y_unit), log=not y_unit.in_decibels and _spans_decades(y)),
        _curves(outcome, key, y, axes, writer),
    )
    id, names = f"figure:{outcome.analysis.name}.sweep", {"input": writer.in_sentence(input_label)}
    caption = writer.plain("sweep.caption", output=output_label, title=writer.title(outcome.analysis), **names)
    intro = writer.inline("sweep.intro", figure=Ref(id), output=writer.in_sentence(output_label), **names)
    return [Paragraph(intro), Figure(id, [caption], chart, caption)]


def _main_result(outcome: Outcome) -> str:
    """The first that the sweep moves."""
    keys = ["solution", "probability"] + [key.lstrip("-") for key in reversed(outcome.ranked_by)] + headlines(outcome)
    columns = {key: column for key in keys if not np.isnan(column := outcome.column(key)).all()}
    return next((key for key, column in columns.items() if np.nanmin(column) < np.nanmax(column)), next(iter(columns)))


def _spans_decades(values: Floats) -> bool:
    return bool(np.nanmin(values) > 0 and np.nanmax(values) / np.nanmin(values) >= 50)


def _curves(outcome: Outcome, key: str, y: Floats, other_axes: dict[str, Floats], writer: Writer) -> list[Curve]:
    """One for each combination of the other conditions, or their envelope where those are many."""
    x, batches = outcome.column(key), outcome.analysis.batches
    batch_of = np.repeat(np.arange(len(batches)), [len(batch.names) for batch in batches])
    _, series = np.unique(np.column_stack([batch_of, *other_axes.values()]), axis=0, return_inverse=True)
    order = np.lexsort((x, series))
    count = series.max() + 1
    rows = order.reshape(count, -1)
    x, y = x[rows], y[rows]
    points = np.unique(np.linspace(0, x.shape[1] - 1, _MOST_POINTS).round().astype(int))
    x, y = x[0, points], y[:, points]
    if count > _MOST_CURVES:
        extremes = {"sweep.greatest": np.nanmax(y, axis=0), "sweep.least": np.nanmin(y, axis=0)}
        return [Curve(writer.plain(phrase), x, values) for phrase, values in extremes.items()]
    cases = [outcome.case(outcome.names[row]) for row in rows[:, 0]]
    return [Curve(writer.case_name(case, without=key), x, values) for case, values in zip(cases, y, strict=True)]
