"""Places a chart's labels where they cover neither a line nor each other."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.transforms import Bbox

from wptreport.document.drawings import Chart
from wptreport.render.fonts import GOTHIC

_SIZE = 8.5
_GAP = 4


def place_labels(chart: Chart, axes: Axes) -> None:
    """Works in points, so the figure must have 72 dots an inch."""
    marks = [*chart.marks, *(mark for line in chart.thresholds for mark in line.crossings)]
    marks.sort(key=lambda mark: mark.at[0])
    points = [axes.transData.transform(mark.at) for mark in marks]
    ink = _ink(chart, axes)
    taken = [Bbox.from_bounds(x - 3, y - 3, 6, 6) for x, y in points]
    for mark, point in zip(marks, points, strict=True):
        width = GOTHIC.width(mark.label) * _SIZE
        # A label that could be read as a neighbour's would show a wrong number, so it gets a leader line.
        is_crowded = sum(np.hypot(*(other - point)) < width + 2 * _GAP for other in points) > 1
        options = list(_options(point, width, is_crowded))
        costs = [
            _cost(box, leader, ink, taken, axes) + 12 * _strays(box, point, points) + 0.3 * rank
            for rank, (box, leader) in enumerate(options)
        ]
        box, leader = options[int(np.argmin(costs))]
        _write(axes, mark.label, box.x0, box.y0 + 1, covers=_covered(box, ink) > 0)
        if len(leader):
            ends = axes.transAxes.inverted().transform([point, leader[-1]])
            axes.add_artist(Line2D(*ends.T, color="black", linewidth=0.4, transform=axes.transAxes, zorder=4))
        taken += [box, *(Bbox.from_bounds(x, y, 0.1, 0.1) for x, y in leader)]
    _label_guides(chart, axes)


def _options(point: Any, width: float, with_leader: bool) -> Iterator[tuple[Bbox, Any]]:
    """Places for a label, the better first, each with the points of its leader line."""
    reaches = [(dx, dy) for dy in (12, 22, 32, 42, 52) for dx in (5, 14, 26)] if with_leader else [(_GAP, _GAP - 1)]
    for dx, dy in reaches:
        for right, up in ((1, 1), (-1, -1), (-1, 1), (1, -1)):
            corner = point + np.array([right * dx, up * dy])
            box = Bbox.from_bounds(corner[0] - width * (right < 0), corner[1] - _SIZE * (up < 0), width, _SIZE)
            yield box, np.linspace(point, corner, 12)[5:] if with_leader else np.empty((0, 2))
    # Straight above or below, for a mark on a peak.
    for rise in () if with_leader else (_GAP, -_GAP - _SIZE, -3 * _GAP - _SIZE):
        yield Bbox.from_bounds(point[0] - width / 2, point[1] + rise, width, _SIZE), np.empty((0, 2))


def _cost(box: Bbox, leader: Any, ink: Any, taken: list[Bbox], axes: Axes) -> float:
    is_outside = not (axes.bbox.contains(*box.min) and axes.bbox.contains(*box.max))
    crossed = sum(_covered(other.padded(1.5), leader) > 0 for other in taken)
    return float(3 * _covered(box, ink) + 100 * crossed + 1000 * (box.padded(2, 1).count_overlaps(taken) + is_outside))


def _strays(box: Bbox, own: Any, points: list[Any]) -> bool:
    """Whether the label lies nearer to another point than to its own."""
    centre = box.get_points().mean(axis=0)
    return any(np.hypot(*(point - centre)) < np.hypot(*(own - centre)) for point in points)


def _covered(box: Bbox, points: Any) -> int:
    return int(np.sum((points > box.min).all(axis=1) & (points < box.max).all(axis=1)))


def _label_guides(chart: Chart, axes: Axes) -> None:
    frame, to_points = axes.bbox, axes.transData.transform
    left = frame.x0
    for guide in chart.guides:
        width = GOTHIC.width(guide.value) * _SIZE
        left = max(left, min(to_points((guide.x, axes.get_ylim()[0]))[0] - width / 2, frame.x1 + 12 - width))
        _write(axes, guide.value, left, frame.y1 + 3, covers=False)
        left += width + _GAP


def _ink(chart: Chart, axes: Axes) -> Any:
    """Points about two apart along every line."""
    frame, to_points = axes.bbox, axes.transData.transform
    across, up = np.arange(frame.x0, frame.x1, 2), np.arange(frame.y0, frame.y1, 2)
    x0, y0 = axes.get_xlim()[0], axes.get_ylim()[0]
    lines = [np.broadcast_arrays(across, to_points((x0, threshold.y))[1]) for threshold in chart.thresholds]
    lines += [np.broadcast_arrays(to_points((guide.x, y0))[0], up) for guide in chart.guides]
    for curve in chart.curves:
        x, y = to_points(np.column_stack([curve.x, curve.y])).T
        lines.append((x, y) if curve.style in ("points", "trace") else (across, np.interp(across, x, y)))
    return np.concatenate([np.column_stack(line) for line in lines])


def _write(axes: Axes, text: str, x: float, y: float, *, covers: bool) -> None:
    backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5} if covers else None
    x, y = axes.transAxes.inverted().transform((x, y))
    axes.text(x, y, text, size=_SIZE, transform=axes.transAxes, bbox=backing, zorder=6)
