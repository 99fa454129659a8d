"""The figures of an analysis that changed: old and new curves in one chart, and any other drawing twice."""

import pickle
from collections.abc import Iterator
from dataclasses import replace

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Figure, walk
from wptreport.document.drawings import Chart
from wptreport.report.assemble import findings


def overlays(old: Outcome, new: Outcome, writer: Writer) -> Iterator[Figure]:
    before, after = ({n.id: n for n in walk(findings(side, writer)) if isinstance(n, Figure)} for side in (old, new))
    for id, figure in after.items():
        # Drawings hold arrays, and so have no equality of their own.
        if id not in before or pickle.dumps(before[id].drawing) == pickle.dumps(figure.drawing):
            continue
        first, second = before[id].drawing, figure.drawing
        if isinstance(first, Chart) and isinstance(second, Chart) and (first.x, first.y) == (second.x, second.y):
            yield replace(
                figure, id="", drawing=replace(second, former=first, former_label=writer.plain("diff.former"))
            )
            continue
        for side, drawn in (("old", before[id]), ("new", figure)):
            caption = writer.inline("about", title=writer.inline(f"diff.{side}"), text=drawn.caption)
            yield replace(drawn, id="", caption=caption)
