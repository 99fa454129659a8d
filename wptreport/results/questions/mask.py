"""The emission mask: over a band, the strictest of the cases' solutions."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from wptreport.analyses.outcome import Case
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Output
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT, unit
from wptreport.results.evaluator import Evaluator
from wptreport.results.questions.solving import Solver, solution_output
from wptreport.study.bands import Range, range_name
from wptreport.study.distribution import Floats
from wptreport.study.questions import Solve

_POINTS = 7  # along a stretch
_INSIDE = 1e-9  # how far inside a stretch its ends are tried, since a limit may step there
_MOST_ROUND_MARKS = 14
_MOST_STRETCHES = 400


@dataclass(frozen=True)
class Stretch:
    span: Range
    solutions: dict[str, float]  # each case's strictest within it
    binding: list[str]  # the cases whose solution is the strictest of all


@dataclass(frozen=True)
class Mask:
    output: Output
    frequencies: Floats
    curves: dict[str, Floats]  # by case; NaN where it has no limit
    stretches: list[Stretch]

    def write(self, case: Case) -> None:
        for stretch in (stretch for stretch in self.stretches if case.name in stretch.solutions):
            point = range_name(stretch.span)
            case.sheet.derive(f"{point}.solution", self.output, "band_mask", stretch.solutions[case.name])
            case.sheet.derive(
                f"{point}.binds", Output(VERDICT, role="binds"), "band_mask", case.name in stretch.binding
            )
        case.sheet.caution("mask_not_covered", bool(self.gaps), ranges=self.gaps)

    @property
    def gaps(self) -> list[Range]:
        """Where no case has a limit."""
        runs = (
            list(run)
            for is_known, run in itertools.groupby(self.stretches, lambda own: bool(own.binding))
            if not is_known
        )
        return [(run[0].span[0], run[-1].span[1]) for run in runs]


def mask_of(evaluator: Evaluator, cases: Sequence[Case], asked: Solve) -> Mask:
    assert asked.over
    key, spans = _stretches(cases, asked.over)
    frequencies = np.array(
        [
            np.geomspace(low * (1 + _INSIDE * (low < high)), high * (1 - _INSIDE * (low < high)), _POINTS)
            for low, high in spans
        ]
    )
    curves, output = dict[str, Floats](), None
    for case in cases:
        solver, own = (
            Solver(evaluator, case, asked),
            np.asarray(Quantity(frequencies.ravel(), unit("Hz")).to(case.sheet.inputs[key].unit).value),
        )
        # A limit is known all along a stretch, or nowhere in it.
        is_known = np.repeat(solver.computable({key: own[_POINTS // 2 :: _POINTS]}), _POINTS)
        if is_known.any():
            solution = solver.solve({key: own[is_known]})
            output = output or solution_output(solution, asked)
            if not solution.safe_side or solution.safe_side != output.safe_side:
                raise InvalidError(f'has no strictest solution for "{asked.until}"; solve until "margin"')
            curves[case.name] = np.full(own.shape, np.nan)
            curves[case.name][is_known] = solution.values.to(output.unit).value
    if output is None:
        raise InvalidError(f"has no case whose limit is known within {range_name(asked.over)}")
    # Strictness is greater for the stricter value.
    strictness = {name: (output.safe_side * curve).reshape(frequencies.shape) for name, curve in curves.items()}
    stretches = [
        _stretch(span, {name: own[at].max() for name, own in strictness.items()}, output.safe_side)
        for at, span in enumerate(spans)
    ]
    kept = [
        at
        for at, own in enumerate(stretches)
        if own.span[0] < own.span[1] or _stands_out(stretches, at, output.safe_side)
    ]
    rows = np.repeat(np.isin(np.arange(len(spans)), kept), _POINTS)
    return Mask(
        output,
        frequencies.ravel()[rows],
        {name: own[rows] for name, own in curves.items()},
        [stretches[at] for at in kept],
    )


def _stretches(cases: Sequence[Case], band: Range) -> tuple[str, list[Range]]:
    """The key of the frequency, and the band parted at every corner of a limit. Each corner is a stretch too."""
    analysis, (low, high) = cases[0].analysis, band
    tuning = KINDS[analysis.kind].tuning
    if tuning is None or analysis.swept or not low < high < np.inf:
        raise InvalidError(
            'has "solve.over", which needs a closed band, no sweep, and a kind with victims, such as "separation"'
        )
    key, corners = "", set[float]()
    for case in cases:
        key, own = tuning(case.batch.model)
        corners.update(own)
        if key not in case.batch.inputs:
            raise InvalidError(f'has "solve.over", so each case needs a "{key}", at which it is worked through')
    steps = (digit * 10.0**power for power in range(12) for digit in (1, 2, 5))
    step = next(step for step in steps if (high - low) / step <= _MOST_ROUND_MARKS)
    rounds = (
        [digit * 10.0**power for power in range(12) for digit in (1, 2, 5)]
        if high > 20 * low
        else np.arange(0, high, step)[int(low // step) :].tolist()
    )
    marks = sorted({round(mark, 3) for mark in (low, high, *corners, *rounds) if low <= mark <= high})
    if len(marks) > _MOST_STRETCHES:
        raise InvalidError(f"has a mask of {len(marks)} steps, but the limit is {_MOST_STRETCHES}; narrow the band")
    return key, sorted([*itertools.pairwise(marks), *((mark, mark) for mark in marks)])


def _stretch(span: Range, strictness: dict[str, float], side: int) -> Stretch:
    known = {name: float(own) for name, own in strictness.items() if not np.isnan(own)}
    binding = [name for name, own in known.items() if np.isclose(own, max(known.values()), rtol=1e-9, atol=0)]
    return Stretch(span, {name: side * own for name, own in known.items()}, binding)


def _stands_out(stretches: list[Stretch], at: int, side: int) -> bool:
    """Whether one frequency is stricter than the stretches on both its sides."""

    def strictness(stretch: Stretch) -> float:
        return max((side * own for own in stretch.solutions.values()), default=-np.inf)

    own, beside = (
        strictness(stretches[at]),
        max(map(strictness, stretches[max(at - 1, 0) : at] + stretches[at + 1 : at + 2])),
    )
    return own > beside and not np.isclose(own, beside, rtol=1e-6, atol=0)
