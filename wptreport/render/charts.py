"""Draws a chart. Colour never carries a meaning alone: line styles and markers do too."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from wptreport.document.drawings import Chart, Mark
from wptreport.render.labels import place_labels
from wptreport.render.plots import Plot, dress

_HEIGHT = 180

# Okabe and Ito's palette for colour-blind readers.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000"]
DASHES = ["solid", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1, 1.3)), (0, (9, 2)), (0, (4, 1.3, 1, 1.3, 1, 1.3))]
_MARKERS = "os^Dv"
_THRESHOLD: dict[str, Any] = {"color": "#333333", "linewidth": 0.8}
_MARKER: dict[str, Any] = {"markersize": 5.5, "markerfacecolor": "white", "markeredgecolor": "black"}
_GUIDES: dict[str, dict[str, Any]] = {
    "dotted": {"color": "#333333", "linewidth": 1.0, "linestyle": (0, (1, 2))},
    "dashed": {"color": "#333333", "linewidth": 0.7, "linestyle": (0, (9, 4))},
}
_FORMER: dict[str, Any] = {"color": "#c4c4c4", "linewidth": 2.6, "zorder": 1}
_STYLES: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 1.5},
    "points": {"linestyle": "none", "markersize": 3.3},
    "trace": {"linestyle": "solid", "linewidth": 0.6},
    "limit": {"linestyle": "solid", "linewidth": 1.4, "color": "black"},
}


def draw_chart(chart: Chart) -> Figure:
    labels = [item.label for items in (chart.curves, chart.thresholds, chart.guides) for item in items]
    plot = Plot(_HEIGHT, [*labels, chart.shaded_label, chart.former_label])
    axes = plot.axes
    axes.set(xscale="log" if chart.x.log else "linear", yscale="log" if chart.y.log else "linear")
    keys = _plot(chart, axes)
    axes.margins(x=0.04 * all(curve.style == "points" for curve in chart.curves), y=0.06)
    axes.autoscale_view()  # now, since the labels are placed by the limits
    if chart.y.least is not None and chart.y.least > axes.get_ylim()[0]:
        top = axes.dataLim.y1
        axes.set_ylim(chart.y.least, top + 0.06 * (top - chart.y.least))
    dress(axes.xaxis, chart.x)
    dress(axes.yaxis, chart.y)
    place_labels(chart, axes)
    return plot.finished(keys)


def _plot(chart: Chart, axes: Axes) -> dict[str, Artist]:
    keys: dict[str, Artist] = {}
    markers = itertools.cycle(_MARKERS)
    for curve, colour, dash in zip(chart.curves, itertools.cycle(COLOURS), itertools.cycle(DASHES), strict=False):
        style: dict[str, Any] = {"color": colour, "linestyle": dash} | _STYLES[curve.style]
        style |= {"marker": next(markers)} if curve.style == "points" else {}
        (keys[curve.label],) = axes.plot(curve.x, curve.y, **style)
    for threshold, marker in zip(chart.thresholds, itertools.cycle(_MARKERS), strict=False):
        axes.axhline(threshold.y, **_THRESHOLD)
        _mark(threshold.crossings, marker, axes)
        keys[threshold.label] = Line2D([], [], marker=marker if threshold.crossings else "", **_THRESHOLD, **_MARKER)
    _mark(chart.marks, "o", axes)
    for guide in chart.guides:
        keys[guide.label] = axes.axvline(guide.x, **_GUIDES[guide.style])
    for span in chart.shaded:
        keys[chart.shaded_label] = axes.axvspan(*span, color="#f0c987", linewidth=0.8, zorder=0.6)
    if chart.former:
        keys[chart.former_label] = _plot_former(chart.former, axes)
    return keys


def _plot_former(chart: Chart, axes: Axes) -> Artist:
    for curve in chart.curves:
        axes.plot(
            curve.x,
            curve.y,
            **_FORMER,
            linestyle="none" if curve.style == "points" else "solid",
            marker="o" * (curve.style == "points"),
        )
    for threshold in chart.thresholds:
        axes.axhline(threshold.y, **_FORMER | {"linewidth": 1.6})
    for guide in chart.guides:
        axes.axvline(guide.x, **_FORMER | {"linewidth": 1.6})
    for mark in (*chart.marks, *(mark for threshold in chart.thresholds for mark in threshold.crossings)):
        axes.plot(*mark.at, marker="o", markersize=4, color="#777777", zorder=3)
    return Line2D([], [], **_FORMER)


def _mark(marks: Sequence[Mark], marker: str, axes: Axes) -> None:
    points = np.array([mark.at for mark in marks]).reshape(-1, 2)
    axes.plot(points[:, 0], points[:, 1], linestyle="none", marker=marker, zorder=5, **_MARKER)
