"""Draws a plan to scale, with or without a map under it."""

import itertools
from typing import Any

import numpy as np
from matplotlib import patheffects, ticker
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from wptreport.document.drawings import Cells, Plan
from wptreport.render.charts import COLOURS, DASHES
from wptreport.render.fonts import GOTHIC
from wptreport.render.plots import Plot, dress, tick

_WIDEST, _BAR, _TALLEST = 355, 58, 260
_MOST_SHAPES = 2500  # a finer map is embedded as a picture
_WALLS = list(
    zip(
        ["#000000", *COLOURS[:4], "#a0a0a0", "#e69f00", "#56b4e9"],
        [1.6, 3.4, 4.2, 2.4, 1.1, 1.6, 3.4, 2.4],
        strict=True,
    )
)
_HALO = [patheffects.withStroke(linewidth=1.9, foreground="white")]
_DOT: dict[str, Any] = {"linestyle": "none", "marker": "o", "color": "white", "markeredgecolor": "black"}


def draw_plan(plan: Plan) -> Figure:
    width = _WIDEST - _BAR * bool(plan.cells)
    height = min(width * np.ptp(plan.y_span) / np.ptp(plan.x_span), _TALLEST)
    plot = Plot(height, [lines.label for lines in plan.lines])
    axes = plot.axes
    axes.set(xlim=plan.x_span, ylim=plan.y_span, aspect="equal", anchor="W" if height < _TALLEST else (0.25, 0.5))
    axes.autoscale(False)
    axes.apply_aspect()
    dress(axes.xaxis, plan.x)
    dress(axes.yaxis, plan.y)
    if plan.cells:
        axes.grid(False)
        _fill(plan.cells, axes)
    keys = _draw_lines(plan, axes)
    _draw_marks(plan, axes)
    return plot.finished(keys)


def _fill(cells: Cells, axes: Axes) -> None:
    x, y, values = np.asarray(cells.x_edges), np.asarray(cells.y_edges), np.asarray(cells.values)
    colours: dict[str, Any] = {"cmap": "viridis", "vmin": cells.span[0], "vmax": cells.span[1]}
    filled: Any = (
        axes.imshow(values, origin="lower", extent=(x[0], x[-1], y[0], y[-1]), interpolation="none", **colours)
        if values.size > _MOST_SHAPES
        else axes.pcolormesh(x, y, values, edgecolors="face", linewidth=0.2, **colours)
    )
    bar = axes.inset_axes((1 + 9 / axes.bbox.width, 0, 9 / axes.bbox.width, 1))
    ticks = ticker.MaxNLocator(8, steps=[1, 2, 5, 10])
    axes.figure.colorbar(filled, cax=bar, label=cells.label, format=ticker.FuncFormatter(tick), ticks=ticks)


def _draw_lines(plan: Plan, axes: Axes) -> dict[str, Artist]:
    walls, paths = (
        itertools.cycle(_WALLS),
        itertools.cycle(zip(COLOURS, DASHES, strict=True)),
    )
    keys: dict[str, Artist] = {}
    for group in plan.lines:
        style: dict[str, Any] = {"color": "black", "linewidth": 0.7, "path_effects": _HALO if plan.cells else []}
        if group.style == "wall":
            style = dict(zip(("color", "linewidth"), next(walls), strict=True), solid_capstyle="butt")
        elif group.style == "marked":
            style = {"color": "#f0c987", "linewidth": 7, "solid_capstyle": "butt"}
        elif group.style == "path":
            style = dict(zip(("color", "linestyle"), next(paths), strict=True), linewidth=1.1)
        elif group.style == "arrow":
            for tail, tip in group.lines:
                axes.annotate("", tip, tail, arrowprops={"arrowstyle": "-|>", "color": "black", "shrinkB": 0})
            continue
        points = np.reshape([point for line in group.lines for point in (*line, (np.nan, np.nan))], (-1, 2))
        (keys[group.label],) = axes.plot(*points.T, **style)
    return keys


def _draw_marks(plan: Plan, axes: Axes) -> None:
    for marks, size in ((plan.spots, 2.8), (plan.marks, 6)):
        axes.plot(
            *np.reshape([mark.at for mark in marks], (-1, 2)).T, markersize=size, markeredgewidth=0.7, zorder=5, **_DOT
        )
    taken = [Bbox(axes.transData.transform([m.at, m.at])).padded(2) for m in (*plan.marks, *plan.spots)]
    sides = [side for group in plan.lines for line in group.lines for side in itertools.pairwise(line)]
    ink = axes.transData.transform(np.reshape([np.linspace(*side, 60) for side in sides], (-1, 2)))
    for mark in (mark for mark in (*plan.marks, *plan.spots) if mark.label):
        is_main = mark in plan.marks
        size, gap = (8.5, 6) if is_main else (6, 3)
        width, point = GOTHIC.width(mark.label) * size, axes.transData.transform(mark.at)
        shifts = [
            (gap, gap / 2),
            (-gap - width, gap / 2),
            (-width / 2, -gap - size),
            (gap, -size),
            (-gap - width, -size),
        ]
        boxes = [Bbox.from_bounds(point[0] + dx, point[1] + dy, width, size) for dx, dy in shifts]
        inside = [box for box in boxes if axes.bbox.contains(*box.min) and axes.bbox.contains(*box.max)] or boxes
        box = min(inside, key=lambda box: 100 * box.count_overlaps(taken) + is_main * box.count_contains(ink))
        if is_main or not box.count_overlaps(taken):
            backing = {"facecolor": "white", "edgecolor": "none", "pad": 1} if is_main else None
            x, y = axes.transAxes.inverted().transform((box.x0, box.y0 + 1))
            axes.text(x, y, mark.label, size=size, transform=axes.transAxes, bbox=backing, zorder=6)
            taken.append(box)
