"""What `link` adds to the report."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.blocks import conclusions, figure, in_case
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.blocks import Block
from wptreport.document.drawings import Axis, Chart, Curve, Guide, Mark
from wptreport.document.inline import Inlines, plain


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    case = outcome.example
    distance, far, gain = float(case.sheet.number("d")), case["far_field_distance"], case["gain"]
    lossless = gain + float(case.sheet.quantity("loss") or 0)
    x = np.geomspace(max(min(distance, far) / 2, distance * 10 ** (lossless / 20)), 10 * max(distance, far), 50)
    chart = Chart(
        Axis(writer.axis(writer.label(case, "distance"), unit("m")), log=True),
        Axis(writer.axis(writer.label(case, "gain"), unit("dB"))),
        [Curve("", x, gain - 20 * np.log10(x / distance))],
        guides=[
            Guide(writer.label(case, "far_field_distance"), far, plain([writer.value(case, "far_field_distance")]))
        ],
        marks=[Mark((distance, gain), plain([writer.value(case, "gain")]))],
    )
    return figure(case, "curve", chart, writer, writer.shown_for(outcome))


def conclusion(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    def sentences(outcome: Outcome) -> list[Inlines]:
        case = outcome.worst
        values = {key: writer.value(case, key) for key in ("distance", "gain", "efficiency")}
        is_near = case.sheet.number("d") < case["far_field_distance"]
        said = in_case(outcome, case, writer.inline("link.conclusion.far", **values), writer)
        return [said, writer.inline("link.conclusion.near") * bool(is_near), writer.assumptions(case, "gain")]

    return [conclusions(outcomes, writer, sentences)]
