"""What `separation` adds to the report before its conclusion: a note on levels, its figures and its findings."""

from collections.abc import Sequence

import numpy as np

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.separation.budget import budget
from wptreport.analyses.separation.chart import cases_to_draw, is_equivalent, level_chart
from wptreport.analyses.separation.sketch import sketch
from wptreport.analyses.separation.victims import TEST_LOOP_HEIGHT, TEST_LOOP_SIDE
from wptreport.analyses.writer import Writer
from wptreport.basics.units import unit
from wptreport.document.blocks import Block, Figure, Paragraph
from wptreport.document.drawings import Axis, Contours
from wptreport.document.inline import Inline, Ref
from wptreport.physics import square_loop


def scope(outcomes: Sequence[Outcome]) -> str:
    return "scope" if any("distance" in outcome.worst for outcome in outcomes) else "scope_without_victim"


def preface(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    is_needed = any(_prints_equivalent(case) for outcome in outcomes for case in outcome.shown)
    return writer.blocks("separation.equivalent") if is_needed else []


def _prints_equivalent(case: Case) -> bool:
    symbols = {used.symbol for term in case.sheet.working() for used in (term, *term.uses)}
    return is_equivalent(case) and any(symbol.startswith("E_") for symbol in symbols)


def setting(outcome: Outcome, writer: Writer) -> list[Block]:
    case, title, id = outcome.example, writer.title(outcome.analysis), f"figure:{outcome.analysis.name}.sketch"
    caption = writer.inline("separation.sketch.caption", title=title)
    phrase = "separation.sketch.intro_case" if len(outcome.names) > 1 else "separation.sketch.intro"
    figure = Figure(id, caption, sketch(case, writer), writer.plain("separation.sketch.alt", title=title))
    return [Paragraph(writer.inline(phrase, figure=Ref(id), case=writer.case_name(case))), figure]


def findings(outcome: Outcome, writer: Writer) -> list[Block]:
    cases, title, id = cases_to_draw(outcome), writer.title(outcome.analysis), f"figure:{outcome.analysis.name}.curve"
    has_limits = any("distance" in case for case in cases)
    sentences = [_span(outcome, writer) if has_limits else [], writer.inline("separation.chart.intro", figure=Ref(id))]
    if len(cases) < len(outcome.names):
        phrase = "separation.chart.worst_of_groups" if len(cases) > 1 else "separation.chart.one"
        sentences.append(writer.inline(phrase, case=writer.case_name(cases[0])))
    if has_limits:
        sentences.append(writer.inline("separation.chart.crossing"))
    caption = writer.inline("separation.chart.caption", title=title)
    figure = Figure(id, caption, level_chart(cases, writer), writer.plain("separation.chart.alt", title=title))
    return [Paragraph(writer.sentences(sentences)), figure, *budget(outcome, writer), *_test_loop(outcome, writer)]


def _span(outcome: Outcome, writer: Writer) -> list[Inline]:
    distances = outcome.column("distance")
    ends = (outcome.case(outcome.names[int(pick(distances))]) for pick in (np.nanargmin, np.nanargmax))
    shortest, longest = (writer.value(case, "distance") for case in ends)
    is_one = np.isclose(np.nanmin(distances), np.nanmax(distances))
    return writer.inline(
        "separation.distance" if is_one else "separation.distances", shortest=shortest, longest=longest
    )


def _test_loop(outcome: Outcome, writer: Writer) -> list[Block]:
    case = next((case for case in outcome.shown if "test_field" in case), None)
    if case is None:
        return []
    grid = np.linspace(-0.8, 0.8, 81) * TEST_LOOP_SIDE
    strength = np.linalg.norm(square_loop.field(TEST_LOOP_SIDE, grid, grid[:, None], TEST_LOOP_HEIGHT), axis=-1)
    outline = [
        (x * TEST_LOOP_SIDE / 2, y * TEST_LOOP_SIDE / 2) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))
    ]
    x, y = (Axis(writer.axis(name, unit("m"))) for name in "xy")
    drawing = Contours(
        x, y, writer.axis(writer.plain("separation.chart.h"), unit("mA/m")), grid, grid, strength, [outline]
    )
    id, caption = f"figure:{outcome.analysis.name}.test-loop", writer.plain("separation.contours.caption")
    intro = writer.inline("separation.contours.intro", figure=Ref(id), peak=writer.value(case, "test_field"))
    return [Paragraph(intro), Figure(id, [caption], drawing, caption)]
