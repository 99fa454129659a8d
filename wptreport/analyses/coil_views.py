"""Coils to scale, from the side and from above."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.numerals import spell
from wptreport.analyses.writer import Writer
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.document.drawings import Label, Sketch, Stroke
from wptreport.physics.windings import Winding

_WIDTH, _ROOM = 150, np.array([64, 52])  # millimetres, of the figure and of each view
_MOST_DRAWN = 30  # turns of one coil


def coil_views(windings: Sequence[Winding], writer: Writer) -> Sketch:
    """The first coil is drawn thin and black, and the others in colour."""
    lines = [
        (at, w.outline(turn)) for at, w in enumerate(windings) for turn in w.turns[:: len(w.turns) // _MOST_DRAWN + 1]
    ]
    points = np.concatenate([line for _, line in lines])
    middle, size = (points.max(axis=0) + points.min(axis=0)) / 2, np.ptp(points, axis=0)
    scale = float(np.min(_ROOM / [size[0], max(size[1:])]))
    height = max(size[1:]) * scale + 20
    parts: list[Stroke | Label] = []
    for x, up, name in ((_WIDTH / 4, 2, "side"), (_WIDTH * 3 / 4, 1, "top")):
        for at, line in lines:
            drawn = (line - middle)[:, [0, up]] * scale + [x, height / 2 + 2]
            parts.append(Stroke([(a, b) for a, b in drawn], "fine" if at else "thin"))
        parts.append(Label((x, height - 4), writer.inline(f"views.{name}")))
    decade = 10 ** np.floor(np.log10(25 / scale))
    bar = max(step * decade for step in (1, 2, 5) if step * decade * scale <= 25)
    parts.append(Stroke([(_WIDTH / 2 - bar * scale / 2, 2), (_WIDTH / 2 + bar * scale / 2, 2)], "dimension"))
    parts.append(Label((_WIDTH / 2, 3.5), [spell(Quantity(bar, unit("m")).prefixed())]))
    return Sketch(_WIDTH, height, parts)
