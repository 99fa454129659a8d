"""Draws a contour map."""

import numpy as np
from matplotlib import ticker
from matplotlib.figure import Figure

from wptreport.document.drawings import Contours
from wptreport.render.plots import Plot, dress, tick

_HEIGHT = 200


def draw_contours(drawing: Contours) -> Figure:
    plot = Plot(_HEIGHT, [])
    axes, grid = plot.axes, (drawing.x_values, drawing.y_values, drawing.values)
    # Cividis grows lighter all the way, so it reads the same in grey.
    filled = axes.contourf(*grid, locator=ticker.MaxNLocator(9, steps=[1, 2, 5, 10]), cmap="cividis")
    axes.contour(filled, colors="white", linewidths=0.25)
    axes.autoscale(False)
    for outline in drawing.outlines:
        axes.plot(*np.transpose(outline), color="black", linewidth=0.9, linestyle=(0, (4, 2)))
    for mark in drawing.marks:
        axes.plot(*mark.at, marker="o", color="white", markeredgecolor="black", clip_on=False, zorder=5)
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 1}
        axes.annotate(mark.label, mark.at, (7, 5), textcoords="offset points", size=8.5, bbox=backing)
    if drawing.to_scale:
        axes.set_aspect("equal")
    else:
        axes.set_box_aspect(0.75)
    axes.set_anchor((0.25, 0.5))  # leaves room for the bar and its label
    dress(axes.xaxis, drawing.x)
    dress(axes.yaxis, drawing.y)
    bar = axes.inset_axes((1.06, 0, 0.05, 1))
    plot.figure.colorbar(filled, cax=bar, label=drawing.label, format=ticker.FuncFormatter(tick))
    return plot.finished({})
