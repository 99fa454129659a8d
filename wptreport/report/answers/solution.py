"""The input that was solved for."""

import numpy as np

from wptreport.analyses.blocks import case_columns, in_case, table
from wptreport.analyses.numerals import spell
from wptreport.analyses.outcome import Outcome
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Paragraph
from wptreport.document.inline import Inlines, Ref, Value


def _goal(outcome: Outcome, writer: Writer) -> dict[str, Inlines]:
    asked, case = outcome.analysis.questions.solve, outcome.example
    assert asked
    input, output = (writer.in_sentence(writer.label(case, key)) for key in (asked.input, asked.until))
    return {"input": [input], "output": [output], "target": [Value(spell(asked.reaches))]}


def solution_table(outcome: Outcome, writer: Writer) -> list[Block]:
    asked, cases = outcome.analysis.questions.solve, outcome.shown
    assert asked
    written, solved = writer.plain("questions.as_written"), writer.plain("questions.solved")
    columns = [
        *case_columns(cases, writer),
        *(writer.column(cases, key, written) for key in (asked.input, asked.until)),
        writer.column(cases, "solution", solved),
    ]
    side = cases[0].sheet.spec("solution").safe_side
    notes = [writer.inline(f"questions.rounded_{'up' if side > 0 else 'down'}")] * bool(side)
    _, solutions = table(
        outcome.example, "solution", columns, writer, groups=[c.batch.group or c for c in cases], notes=notes
    )
    return [
        Paragraph(
            writer.inline(
                "questions.solution_intro",
                table=Ref(f"table:{outcome.analysis.name}.solution"),
                **_goal(outcome, writer),
            )
        ),
        solutions,
    ]


def strictest(outcome: Outcome, writer: Writer) -> Inlines:
    spec = outcome.example.sheet.spec("solution")
    values = spec.safe_side * outcome.column("solution", spec.unit.symbol)
    case = outcome.case(outcome.names[int(np.nanargmax(values))]) if spec.safe_side else outcome.example
    phrase = {-1: "at_most", 0: "exactly", 1: "at_least"}[spec.safe_side]
    return in_case(
        outcome,
        case,
        writer.inline(f"questions.{phrase}", value=writer.value(case, "solution"), **_goal(outcome, writer)),
        writer,
    )
