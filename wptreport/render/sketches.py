"""Draws a line sketch."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from wptreport.document.drawings import Label, Sketch, Stroke
from wptreport.document.inline import Symbol, plain
from wptreport.render.fonts import GOTHIC, ITALIC, ROMAN, Font

_POINT = 25.4 / 72  # in millimetres
_SIZE = 9
_STROKES: dict[str, dict[str, Any]] = {
    "solid": {"color": "black", "linewidth": 0.8},
    "accent": {"color": "#0b5394", "linewidth": 1.3},
    "fine": {"color": "#0072b2", "linewidth": 0.9},
    "dashed": {"color": "black", "linewidth": 0.6, "linestyle": (0, (7, 2, 1, 2))},
    "thin": {"color": "#666666", "linewidth": 0.5},
    "dimension": {"color": "black", "linewidth": 0.6},
}
_FILLS = {"white": "white", "grey": "#c8c8c8", "black": "black"}


def draw_sketch(sketch: Sketch) -> Figure:
    figure = Figure((sketch.width / 25.4, sketch.height / 25.4))
    size = np.array([sketch.width, sketch.height])
    for order, part in enumerate(sketch.parts):
        if isinstance(part, Label):
            _write(figure, part, sketch)
            continue
        for artist in _artists(part, size):
            figure.add_artist(artist).set(zorder=order / len(sketch.parts))
    return figure


def _artists(stroke: Stroke, size: Any) -> list[Line2D | Polygon]:
    points, style = np.array(stroke.points), _STROKES[stroke.style]
    if stroke.fill:
        return [
            Polygon(
                points / size, facecolor=_FILLS[stroke.fill], edgecolor=style["color"], linewidth=style["linewidth"]
            )
        ]
    artists: list[Line2D | Polygon] = [Line2D(points[:, 0] / size[0], points[:, 1] / size[1], **style)]
    if stroke.style == "dimension":
        for tip, tail in (points, points[::-1]):
            back = (tail - tip) / np.linalg.norm(tail - tip)
            across = np.array([-back[1], back[0]]) * 0.55
            head = np.array([tip, tip + 2.2 * back + across, tip + 2.2 * back - across])
            artists.append(Polygon(head / size, facecolor="black"))
    return artists


def _write(figure: Figure, label: Label, sketch: Sketch) -> None:
    """Run by run, since matplotlib's own math would bring fonts of its own."""
    runs: list[tuple[str, Font, float, float]] = []  # text, font, size, and drop below the baseline
    for node in label.content:
        if isinstance(node, Symbol):
            runs += [(node.letter, ITALIC, _SIZE * 1.15, 0), (node.subscript, ROMAN, _SIZE * 0.8, 0.6)]
        else:
            runs.append((plain([node]), GOTHIC, _SIZE, 0))
    widths = [font.width(text) * size * _POINT for text, font, size, _ in runs]
    x = label.at[0] - sum(widths) * {"left": 0, "center": 0.5, "right": 1}[label.align]
    for (text, font, size, drop), width in zip(runs, widths, strict=True):
        indent = font.width(text[: len(text) - len(text.lstrip())]) * size * _POINT
        if text.strip():
            face: dict[str, Any] = {} if font is GOTHIC else {"family": font.family, "style": font.style}
            figure.text(
                (x + indent) / sketch.width, (label.at[1] - drop) / sketch.height, text.strip(), size=size, **face
            )
        x += width
