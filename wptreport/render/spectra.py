"""Draws a spectrum chart: a row of bars for each user of the spectrum."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from wptreport.document.drawings import SpectrumChart
from wptreport.render.plots import dress, plot_of_rows

# Each style's colours, and the share of a row's height that it takes. The outline keeps a spot frequency visible.
_STYLES: dict[str, tuple[dict[str, Any], float]] = {
    "service": ({"facecolor": "#9a9a9a", "edgecolor": "#555555"}, 0.55),
    "fundamental": ({"facecolor": "#56b4e9", "edgecolor": "#0072b2"}, 0.55),
    "harmonic": ({"facecolor": "white", "edgecolor": "#0072b2"}, 0.3),
    "conflict": ({"facecolor": "black", "edgecolor": "black"}, 0.14),
}


def draw_spectrum(chart: SpectrumChart) -> Figure:
    plot = plot_of_rows([label for label, _ in chart.rows], list(chart.legend.values()))
    axes, ends = plot.axes, [end for _, bars in chart.rows for bar in bars for end in bar.span]
    for row, (_, bars) in enumerate(chart.rows):
        for bar in bars:
            (low, high), (colours, height) = bar.span, _STYLES[bar.style]
            # A conflict is marked under the bar, which stays visible.
            top = row + 0.3 if bar.style == "conflict" else row - height / 2
            axes.add_patch(Rectangle((low, top), high - low, height, linewidth=0.7, joinstyle="miter", **colours))
    axes.set(xscale="log", xlim=(min(ends) / 1.1, max(ends) * 1.1))
    dress(axes.xaxis, chart.x)
    return plot.finished({label: Patch(linewidth=0.7, **_STYLES[style][0]) for style, label in chart.legend.items()})
