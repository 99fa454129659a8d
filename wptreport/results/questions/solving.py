"""Finding the input that brings a result to a target."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wptreport.analyses.outcome import Case
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.trials import share_of
from wptreport.basics.errors import InvalidError, StudyError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT, Dimension
from wptreport.results.evaluator import Evaluator
from wptreport.results.questions.effort import require_affordable, seconds_for
from wptreport.results.questions.simulation import simulate
from wptreport.study.distribution import Floats
from wptreport.study.inputs import Input
from wptreport.study.questions import Simulation, Solve
from wptreport.study.tree import Scalar

_POINTS = 25  # at which the range is scanned for crossings
_MOST_STEPS = 70
_LEVELS = (Dimension.POWER, Dimension.CURRENT, Dimension.VOLTAGE, Dimension.ELECTRIC_FIELD, Dimension.MAGNETIC_FIELD)
_DECIBELS, _DECADES, _DECADES_OF_POWER, _MOST_TIMES_A_COUNT = 120, 3, 6, 30


def input_named(key: Scalar, case: Case) -> Input:
    if key not in case.batch.inputs:
        raise key.where.error(f'names "{key}", which is not an input of the analysis{suggest(key, case.batch.inputs)}')
    return case.batch.inputs[key]


def result_named(key: Scalar, case: Case) -> Output:
    numbers = [
        own
        for own, term in case.sheet.results.items()
        if case.sheet.spec(own).unit != VERDICT and term.method not in ("solve", "band_mask")
    ]
    if key not in numbers:
        where = f' in the case "{case.name}"' * bool(case.name)
        raise key.where.error(
            f'names "{key}", which is not a number that the analysis gives{where}{suggest(key, numbers)}'
        )
    return case.sheet.spec(key)


def result_with(evaluator: Evaluator, case: Case, settings: Mapping[str, Floats | float], key: str) -> Floats:
    """A result with some inputs set anew, each in the unit that it was written in. NaN where the case has none."""
    varied = evaluator.varied(
        settings={given: value for name, value in settings.items() for given in case.standing_for(name)}
    )
    if case.sheet.results[key].method == "trials" and not KINDS[case.analysis.kind].is_random:
        sheet: Sheet = case.sheet.blank()
        simulate(varied, case, sheet)
    else:
        sheet = varied.case(case.analysis, case.name).sheet
    quantity = sheet.quantity(key)
    return np.asarray(np.nan if quantity is None else quantity.value, dtype=float)


@dataclass(frozen=True)
class Solution:
    values: Quantity  # NaN for a column that the case cannot compute
    safe_side: int  # −1 where lower values are on the good side of the target, 1 for higher ones, 0 if unknown


@dataclass
class Solver:
    """It searches along the logarithm of a positive quantity, and along any other as it is."""

    evaluator: Evaluator
    case: Case
    asked: Solve

    def __post_init__(self) -> None:
        self._given, self._spec = input_named(self.asked.input, self.case), result_named(self.asked.until, self.case)
        self._own = self.case.sheet.inputs[self.asked.input]
        kind = KINDS[self.case.analysis.kind]
        self._is_stepped = (
            kind.is_random or self._given.measure.whole or self.case.sheet.results[self.asked.until].method == "trials"
        )
        self._takes_arrays = kind.broadcasts(self.case.batch.model) and not self._is_stepped
        try:
            self._target = float(self.asked.reaches.to(self._spec.unit))
        except InvalidError as error:
            raise self.asked.until.where.error(
                f"has a target that {error}; write it in {self._spec.unit.symbol}"
            ) from error

    def solve(self, others: Mapping[str, Floats] | None = None) -> Solution:
        """`others` sets further inputs; each of their values is a column, which is solved for itself."""
        others = others or {}
        columns = max([1, *map(len, others.values())])
        grid = np.linspace(*self._range, _POINTS)
        self._require_affordable(others, columns)
        gaps = np.array([self._gaps(np.full(columns, at), others) for at in grid])
        cells = np.array(
            [self._cell(grid, gaps[:, at], {key: own[at] for key, own in others.items()}) for at in range(columns)]
        )
        ends = np.stack([cells, cells + 1])
        (low, high), (below, above) = grid[ends], np.take_along_axis(gaps, ends, axis=0)
        rises, scale = above > below, np.abs(above - below)
        for step in range(_MOST_STEPS):
            is_done = np.minimum(np.abs(below), np.abs(above)) <= 1e-11 * scale
            if np.all(is_done | (high - low < (1e-5 if self._is_stepped else 1e-13) * (grid[1] - grid[0]))):
                break
            # False position ends a straight line at once, and halving bounds the time for any other.
            middle = low + (high - low) * (np.where(is_done, 0.5, below / (below - above)) if step % 2 == 0 else 0.5)
            gap = self._gaps(middle, others)
            is_low = (gap < 0) == rises
            low, below = np.where(is_low, middle, low), np.where(is_low, gap, below)
            high, above = np.where(is_low, high, middle), np.where(is_low, above, gap)
        side = self._better * (1 if rises[0] else -1)
        if not (self._is_stepped or np.all(np.minimum(np.abs(below), np.abs(above)) <= 1e-5 * scale)):
            raise self._fault(f"jumps across it at {self._text(low[0])}", {})
        is_higher = side > 0 if self._is_stepped else np.abs(above) < np.abs(below)
        return Solution(Quantity(self._value(np.where(is_higher, high, low)), self._own.unit), side)

    def computable(self, others: Mapping[str, Floats]) -> np.typing.NDArray[np.bool_]:
        """Which columns the case gives its result for, as it is written."""
        return ~np.isnan(self._results(dict(others)))

    @cached_property
    def _better(self) -> int:
        """Whether the result is better higher (1) or lower (−1)."""
        key, ranked_by = self._spec.of or self.asked.until, KINDS[self.case.analysis.kind].ranked_by
        return -1 if key in (*ranked_by, "probability") else int(f"-{key}" in ranked_by or key == "margin")

    @cached_property
    def _is_logarithmic(self) -> bool:
        ends = [float(end.to(self._own.unit)) for end in self.asked.between or [self._own]]
        return (
            not self._own.unit.in_decibels
            and min(ends) > 0
            and (self._given.measure.positive or self._own.unit.dimension in _LEVELS)
        )

    @cached_property
    def _range(self) -> tuple[float, float]:
        own, measure, key = float(self._own), self._given.measure, self.asked.input
        try:
            ends = sorted(float(end.to(self._own.unit)) for end in self.asked.between or [])
        except InvalidError as error:
            raise key.where.error(f'has an end under "between" that {error}') from error
        if ends and ends[0] == ends[1]:
            raise key.where.error('needs two different values under "between"')
        if ends:
            low, high = ends
        elif self._own.unit.in_decibels:
            low, high = own - _DECIBELS, own + _DECIBELS
            low = max(low, 0) if measure.positive and not self._own.unit.per_decade else low
        elif self._is_logarithmic:
            times = 10.0 ** (_DECADES_OF_POWER if self._own.unit.dimension in _LEVELS else _DECADES)
            low, high = (1, own * _MOST_TIMES_A_COUNT) if measure.whole else (own / times, own * times)
        else:
            raise key.where.error(
                f'names "{key}", which can be zero or negative; give the range to search as "between"'
            )
        return (np.log(low), np.log(high)) if self._is_logarithmic else (low, high)

    def _value(self, at: Floats) -> Floats:
        value = np.exp(at) if self._is_logarithmic else at
        return np.asarray(np.round(value) if self._given.measure.whole else value)

    def _gaps(self, at: Floats, others: Mapping[str, Floats]) -> Floats:
        return self._results({self.asked.input: self._value(at), **others}) - self._target

    def _results(self, settings: dict[str, Floats]) -> Floats:
        """NaN where the kind refuses the values."""
        count = len(next(iter(settings.values())))
        if count == 1 or self._takes_arrays:
            own = {key: float(values[0]) if count == 1 else values for key, values in settings.items()}
            try:
                return np.broadcast_to(result_with(self.evaluator, self.case, own, self.asked.until), count)
            except (StudyError, InvalidError):
                if count == 1:
                    return np.array([np.nan])
        halves = (slice(count // 2), slice(count // 2, None))
        return np.concatenate(
            [self._results({key: values[half] for key, values in settings.items()}) for half in halves]
        )

    def _require_affordable(self, others: Mapping[str, Floats], columns: int) -> None:
        middle, first = np.array([0.49 * self._range[0] + 0.51 * self._range[1]]), {k: v[:1] for k, v in others.items()}
        runs = (_POINTS + 20) * len(self.case.analysis.cases) * (1 if self._takes_arrays else columns)
        require_affordable(
            seconds_for(lambda: self._gaps(middle, first)) * runs, "solve", "use fewer cases or trials, or a sweep"
        )

    def _cell(self, grid: Floats, gaps: Floats, place: Mapping[str, float]) -> int:
        """The one step of the grid in which the result crosses its target."""
        cells = np.flatnonzero((gaps[:-1] * gaps[1:] <= 0) & (gaps[:-1] != gaps[1:]))
        # A crossing exactly at a point of the grid belongs to both its steps.
        cells = np.array([at for at in cells if not (gaps[at] == 0 and at - 1 in cells)], dtype=int)
        known = grid[~np.isnan(gaps)] if not np.isnan(gaps).all() else grid
        searched = f"from {self._text(known[0])} to {self._text(known[-1])}"
        if np.count_nonzero(gaps == 0) > 1 and not self._is_stepped:
            raise self._fault(
                f"equals it over a whole stretch of the range {searched}, so there is no one solution", place
            )
        if len(cells) > 1:
            near = " and ".join(self._text((grid[at] + grid[at + 1]) / 2) for at in cells[:4])
            raise self._fault(f'reaches it several times {searched}: near {near}; choose one with "between"', place)
        if np.isnan(gaps).all():
            raise self._fault(f"cannot be computed anywhere {searched}", place)
        if not len(cells) and self.asked.until == "probability" and np.nanmin(gaps) > 0:
            trials = (self.case.analysis.questions.simulation or Simulation()).trials
            if self._target < (least := share_of(0, trials)[0]):
                raise self._fault(f"cannot be told below {least:.2g} % with {trials:,} trials; ask for more", place)
        if not len(cells):
            span = (Quantity(pick(gaps) + self._target, self._spec.unit) for pick in (np.nanmin, np.nanmax))
            raise self._fault(
                'has no solution {}: it stays between {} and {}; see "between"'.format(searched, *span), place
            )
        return int(cells[0])

    def _text(self, at: Floats | float) -> str:
        value = Quantity(float(f"{float(self._value(np.asarray(at))):.3g}"), self._own.unit)
        return str(value.prefixed() if float(value) else value)

    def _fault(self, text: str, place: Mapping[str, float]) -> StudyError:
        at = "".join(f" at {Quantity(value, self.case.sheet.inputs[key].unit)}" for key, value in place.items())
        case = f' in the case "{self.case.name}"' * bool(self.case.name)
        return self.asked.input.where.error(
            f"is to make {self.asked.until} {self.asked.reaches}{case}{at}, but that {text}"
        )


def solution_output(solution: Solution, asked: Solve) -> Output:
    return Output(solution.values.unit, role="solution", of=asked.input, safe_side=solution.safe_side)
