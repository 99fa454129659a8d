"""Draws a radiation pattern."""

import math

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from wptreport.document.drawings import Pattern
from wptreport.render.charts import COLOURS, DASHES
from wptreport.render.plots import Plot, tick

_HEIGHT = 190
_DEPTH = 30  # decibels shown below the weakest curve's peak


def draw_pattern(pattern: Pattern) -> Figure:
    plot, keys = Plot(_HEIGHT, [curve.label for curve in pattern.curves], left=16), dict[str, Artist]()
    axes = plot.figure.add_axes(
        plot.axes.get_position().bounds, projection="polar", theta_offset=np.pi / 2, theta_direction=-1
    )
    plot.axes.remove()
    peaks = [float(np.max(curve.y)) for curve in pattern.curves]
    top, step = 10 * math.ceil(max(peaks) / 10), 10 * math.ceil((max(peaks) - min(peaks) + _DEPTH) / 50)
    rings = top - step * np.arange(math.ceil((top - min(peaks) + _DEPTH) / step) + 1)[::-1]
    for curve, colour, dash in zip(pattern.curves, COLOURS, DASHES, strict=False):
        (keys[curve.label],) = axes.plot(
            np.radians(curve.x), np.maximum(curve.y, rings[0]), color=colour, linestyle=dash
        )
    axes.set_ylim(rings[0], top)
    axes.set_yticks(rings[1:-1], [tick(ring) for ring in rings[1:-1]], size=7.5)
    angles = np.arange(0, 360, 30)
    axes.set_xticks(np.radians(angles), [f"{min(angle, 360 - angle)}°" for angle in angles], size=8)
    axes.tick_params(pad=3)
    axes.grid(color="#dddddd", linewidth=0.5)
    axes.text(1.02, 1, pattern.label, transform=axes.transAxes, size=8, verticalalignment="top")
    return plot.finished(keys)
