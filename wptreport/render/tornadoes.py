"""Draws a tornado chart: for each input, a bar to the result at its lower value and one to that at its higher."""

from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from wptreport.document.drawings import TornadoChart
from wptreport.render.plots import dress, plot_of_rows

_SIDES: list[dict[str, Any]] = [
    {"facecolor": "#cfe6f5", "edgecolor": "#0072b2", "linewidth": 0.7},
    {"facecolor": "#d55e00", "edgecolor": "#8a3d00", "linewidth": 0.7},
]


def draw_tornado(chart: TornadoChart) -> Figure:
    plot = plot_of_rows([label for label, _ in chart.rows], list(chart.legend))
    axes = plot.axes
    for row, (_, ends) in enumerate(chart.rows):
        # Where both lead the same way, the shorter bar must stay in sight.
        for end, look in sorted(zip(ends, _SIDES, strict=True), key=lambda pair: -abs(pair[0] - chart.centre)):
            axes.barh(row, end - chart.centre, 0.55, left=chart.centre, **look)
    axes.axvline(chart.centre, color="black", linewidth=0.9)
    axes.use_sticky_edges = False
    axes.margins(x=0.06)
    axes.autoscale_view(scaley=False)
    dress(axes.xaxis, chart.x)
    return plot.finished({label: Patch(**look) for label, look in zip(chart.legend, _SIDES, strict=True)})
