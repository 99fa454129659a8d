"""The evaluator of a study as it is written, which also answers what its analyses ask."""

from dataclasses import dataclass, field
from functools import partial

from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.results.evaluator import Evaluator
from wptreport.results.questions.mask import Mask, mask_of
from wptreport.results.questions.sensitivity import Tornado, tornado_of
from wptreport.results.questions.simulation import Spread, simulate
from wptreport.results.questions.solving import Solver, solution_output
from wptreport.study.model import Analysis, Batch


@dataclass
class Asker(Evaluator):
    spreads: dict[Case, Spread] = field(default_factory=dict)
    masks: dict[Analysis, Mask] = field(default_factory=dict)
    tornadoes: dict[Case, Tornado] = field(default_factory=dict)
    _answered: set[Case] = field(default_factory=set)
    _examples: dict[Analysis, str] = field(default_factory=dict)

    def sheet(self, analysis: Analysis, batch: Batch) -> Sheet:
        asked = analysis.questions
        if len(batch.names) == 1 or not (asked.simulation or asked.solve):
            return super().sheet(analysis, batch)
        return self.gathered(analysis, batch)

    def case(self, analysis: Analysis, name: str) -> Case:
        case = self.as_written(analysis, name)
        if case not in self._answered and any(asked for _, asked in analysis.questions):
            self._answered.add(case)
            try:
                self._answer(case)
            except InvalidError as error:
                self._answered.remove(case)
                raise analysis.where.error(f'in the case "{name}" {error}' if name else str(error)) from error
            except BaseException:
                self._answered.remove(case)
                raise
        return case

    def as_written(self, analysis: Analysis, name: str) -> Case:
        return super().case(analysis, name)

    def _answer(self, case: Case) -> None:
        analysis, asked = case.analysis, case.analysis.questions
        if asked.simulation and not KINDS[analysis.kind].is_random:
            self.spreads[case] = simulate(self, case, case.sheet)
        if asked.solve:
            solution = Solver(self, case, asked.solve).solve()
            case.sheet.derive(
                "solution", solution_output(solution, asked.solve), "solve", solution.values.pick(0).value
            )
        if asked.solve and asked.solve.over:
            if analysis not in self.masks:
                self.masks[analysis] = mask_of(
                    self, [self.as_written(analysis, name) for name in analysis.cases], asked.solve
                )
            self.masks[analysis].write(case)
        if asked.sensitivity and case.name == self._example(analysis):
            self.tornadoes[case] = tornado_of(self, case, asked.sensitivity)

    def _example(self, analysis: Analysis) -> str:
        if analysis not in self._examples:
            plain = self.varied()
            sheets = [plain.sheet(analysis, batch) for batch in analysis.batches]
            outcome = Outcome(analysis, sheets, KINDS[analysis.kind].ranked_by, partial(plain.case, analysis))
            self._examples[analysis] = outcome.example.name
        return self._examples[analysis]
