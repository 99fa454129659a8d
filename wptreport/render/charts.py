"""Draws a chart. Colour never carries a meaning alone: line styles and markers do too."""

import itertools
import math
import re
from typing import Any

import numpy as np
from matplotlib import ticker
from matplotlib.axes import Axes
from matplotlib.axis import Axis as Scale
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from wptreport.document.drawings import Chart
from wptreport.render.fonts import GOTHIC
from wptreport.render.labels import place_labels

# In points. Margins are fixed, since measuring them would double the time.
_WIDTH, _PLOT_HEIGHT = 425, 180
_LEFT, _RIGHT, _TOP, _BELOW = 52, 16, 16, 36
_LEGEND_SIZE, _LEGEND_LINE, _LEGEND_KEY = 8.5, 13.5, 48

# Okabe and Ito's palette for colour-blind readers.
_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00"]
_DASHES = ["solid", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1, 1.3)), (0, (9, 2)), (0, (4, 1.3, 1, 1.3, 1, 1.3))]
_MARKERS = "os^Dv"
_THRESHOLD: dict[str, Any] = {"color": "#333333", "linewidth": 0.8}
_MARKER: dict[str, Any] = {"markersize": 5.5, "markerfacecolor": "white", "markeredgecolor": "black"}
_GUIDE: dict[str, Any] = {"color": "#333333", "linewidth": 1.0, "linestyle": (0, (1, 2))}


def draw_chart(chart: Chart) -> Figure:
    labels = [item.label for items in (chart.curves, chart.thresholds, chart.guides) for item in items if item.label]
    labels = list(dict.fromkeys(labels))
    widest = max((GOTHIC.width(label) * _LEGEND_SIZE for label in labels), default=0) + _LEGEND_KEY
    columns = max(min(int(_WIDTH // widest), len(labels), 3), 1)
    lines = sum(_wrap(label).count("\n") + 1 for label in labels)
    bottom = _BELOW + math.ceil(lines / columns) * _LEGEND_LINE + 4
    height = bottom + _PLOT_HEIGHT + _TOP

    figure = Figure((_WIDTH / 72, height / 72), dpi=72)
    axes = figure.add_axes((_LEFT / _WIDTH, bottom / height, 1 - (_LEFT + _RIGHT) / _WIDTH, _PLOT_HEIGHT / height))
    keys = _plot(chart, axes)
    _dress(chart, axes)
    place_labels(chart, axes)
    if labels:
        figure.legend(
            [keys[label] for label in labels],
            [_wrap(label) for label in labels],
            loc="upper center",
            bbox_to_anchor=(0.5, (bottom - _BELOW) / height),
            ncols=columns,
            fontsize=_LEGEND_SIZE,
            frameon=False,
            handlelength=3,
            labelspacing=0.45,
            borderpad=0,
            borderaxespad=0.3,
        )
    return figure


def _plot(chart: Chart, axes: Axes) -> dict[str, Line2D]:
    keys = {}
    for curve, colour, dash in zip(chart.curves, itertools.cycle(_COLOURS), itertools.cycle(_DASHES), strict=False):
        (keys[curve.label],) = axes.plot(curve.x, curve.y, color=colour, linestyle=dash, linewidth=1.5)
    for threshold, marker in zip(chart.thresholds, itertools.cycle(_MARKERS), strict=False):
        axes.axhline(threshold.y, **_THRESHOLD)
        points = np.array([mark.at for mark in threshold.crossings]).reshape(-1, 2)
        axes.plot(points[:, 0], points[:, 1], linestyle="none", marker=marker, zorder=5, **_MARKER)
        keys[threshold.label] = Line2D([], [], marker=marker if threshold.crossings else "", **_THRESHOLD, **_MARKER)
    for guide in chart.guides:
        keys[guide.label] = axes.axvline(guide.x, **_GUIDE)
    return keys


def _dress(chart: Chart, axes: Axes) -> None:
    axes.set(xscale="log" if chart.x.log else "linear", yscale="log" if chart.y.log else "linear")
    axes.margins(x=0, y=0.06)
    axes.set(xlabel=chart.x.label, ylabel=chart.y.label)
    for scale, axis in ((axes.xaxis, chart.x), (axes.yaxis, chart.y)):
        scale.set_major_formatter(ticker.FuncFormatter(_tick))
        if axis.log:
            _log_ticks(scale)
        else:
            scale.set_major_locator(ticker.MaxNLocator(8, steps=[1, 2, 5, 10]))
    axes.grid(color="#dddddd", linewidth=0.5)
    axes.set_axisbelow(True)


def _log_ticks(scale: Scale) -> None:
    low, high = scale.get_view_interval()
    decades = math.log10(high / low)
    steps = (1, 2, 3, 5, 7) if decades < 1.3 else (1, 2, 5) if decades < 3.5 else (1,)
    scale.set_major_locator(ticker.LogLocator(subs=steps))
    scale.set_minor_locator(ticker.NullLocator())


def _tick(value: float, _: int) -> str:
    return f"{round(value, 12) + 0.0:,.10g}".replace("-", "−")


def _wrap(label: str) -> str:
    lines = [""]
    for word in re.findall(r"[!-~]{1,40} ?|.", label):
        if GOTHIC.width(lines[-1] + word) * _LEGEND_SIZE > _WIDTH - _LEGEND_KEY:
            lines.append("")
        lines[-1] += word
    return "\n".join(lines)
