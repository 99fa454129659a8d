"""Draws a spectrum chart: a row of bars for each user of the spectrum."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from wptreport.document.drawings import SpectrumChart
from wptreport.render.fonts import GOTHIC
from wptreport.render.plots import Plot, dress, wrap

_ROW, _SIZE, _LABEL_EMS = 23, 8, 15
# Each style's colours, and the share of a row's height that it takes. The outline keeps a spot frequency visible.
_STYLES: dict[str, tuple[dict[str, Any], float]] = {
    "service": ({"facecolor": "#9a9a9a", "edgecolor": "#555555"}, 0.55),
    "fundamental": ({"facecolor": "#56b4e9", "edgecolor": "#0072b2"}, 0.55),
    "harmonic": ({"facecolor": "white", "edgecolor": "#0072b2"}, 0.3),
    "conflict": ({"facecolor": "black", "edgecolor": "black"}, 0.14),
}


def draw_spectrum(chart: SpectrumChart) -> Figure:
    labels = [wrap(label, _LABEL_EMS) for label, _ in chart.rows]
    lines = [line for label in labels for line in label.split("\n")]
    row_height = max(_ROW, max(label.count("\n") + 1 for label in labels) * _SIZE * 1.55)
    plot = Plot(row_height * len(labels), list(chart.legend.values()), max(map(GOTHIC.width, lines)) * _SIZE + 10)
    axes, ends = plot.axes, [end for _, bars in chart.rows for bar in bars for end in bar.span]
    for row, (_, bars) in enumerate(chart.rows):
        for bar in bars:
            (low, high), (colours, height) = bar.span, _STYLES[bar.style]
            # A conflict is marked under the bar, which stays visible.
            top = row + 0.3 if bar.style == "conflict" else row - height / 2
            axes.add_patch(Rectangle((low, top), high - low, height, linewidth=0.7, joinstyle="miter", **colours))
    axes.set(xscale="log", xlim=(min(ends) / 1.1, max(ends) * 1.1), ylim=(len(labels) - 0.4, -0.6))
    axes.set_yticks(range(len(labels)), labels, size=_SIZE, linespacing=1.5)
    axes.tick_params(axis="y", length=0)
    axes.grid(axis="y", color="#eeeeee", linewidth=0.5)
    dress(axes.xaxis, chart.x)
    return plot.finished({label: Patch(linewidth=0.7, **_STYLES[style][0]) for style, label in chart.legend.items()})
