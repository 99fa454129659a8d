"""What the report says of a simulation, a solution and a sensitivity, alike for every kind."""

from collections.abc import Sequence

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block
from wptreport.document.inline import Inlines
from wptreport.report.answers.mask import mask_blocks, mask_sentence
from wptreport.report.answers.sensitivity import sensitivity_blocks
from wptreport.report.answers.simulation import distribution_charts, likeliest, simulation_tables
from wptreport.report.answers.solution import solution_table, strictest
from wptreport.results.questions.asker import Asker


def methods(outcomes: Sequence[Outcome], writer: Writer) -> list[Block]:
    asked = [outcome.analysis.questions for outcome in outcomes]
    used = {
        "trials": any(own.simulation for own in asked) or any(KINDS[o.analysis.kind].is_random for o in outcomes),
        "solve": any(own.solve for own in asked),
        "band_mask": any(own.solve and own.solve.over for own in asked),
        "one_at_a_time": any(own.sensitivity for own in asked),
    }
    kind = outcomes[0].analysis.kind
    return [block for name, is_used in used.items() if is_used for block in writer.blocks(f"{kind}.method.{name}")]


def answers(outcome: Outcome, asker: Asker, writer: Writer) -> list[Block]:
    asked, blocks = outcome.analysis.questions, list[Block]()
    if asked.simulation and not KINDS[outcome.analysis.kind].is_random:
        blocks += [*simulation_tables(outcome, writer), *distribution_charts(outcome, asker, writer)]
    if asked.solve:
        blocks += (
            mask_blocks(outcome, asker.masks[outcome.analysis], writer)
            if asked.solve.over
            else solution_table(outcome, writer)
        )
    if asked.sensitivity:
        blocks += sensitivity_blocks(outcome, asker.tornadoes[outcome.example], writer)
    return blocks


def answers_in_brief(outcome: Outcome, asker: Asker, writer: Writer) -> Inlines:
    asked, said = outcome.analysis.questions, list[Inlines]()
    if asked.simulation and not KINDS[outcome.analysis.kind].is_random:
        said += [writer.inline("questions.with_spread"), likeliest(outcome, writer)]
    if asked.solve:
        said.append(
            mask_sentence(outcome, asker.masks[outcome.analysis], writer)
            if asked.solve.over
            else strictest(outcome, writer)
        )
    if asked.sensitivity and (tornado := asker.tornadoes[outcome.example]).swings:
        names = {"input": tornado.swings[0].key, "output": tornado.output}
        labels = {blank: writer.in_sentence(writer.label(outcome.example, key)) for blank, key in names.items()}
        said.append(writer.inline("questions.widest", **labels))
    return writer.sentences(said)
