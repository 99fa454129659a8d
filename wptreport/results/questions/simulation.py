"""Monte Carlo: the uncertain inputs' draws, carried through a case."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from wptreport.analyses.chances import add_percentiles, add_probability, quantiles
from wptreport.analyses.outcome import Case
from wptreport.analyses.sheet import Caution, Sheet
from wptreport.analyses.trials import Draws
from wptreport.basics.errors import InvalidError, StudyError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT
from wptreport.basics.workers import in_parallel
from wptreport.results.evaluator import Evaluator
from wptreport.results.questions.effort import MOST_SECONDS, require_affordable, seconds_for
from wptreport.study.distribution import Floats
from wptreport.study.questions import Simulation

_BLOCK = 65_536
_TASK_SECONDS = 0.4
_MOST_VALUES = 60_000_000  # held at once, for the percentiles
# Finer towards both ends, so that a chart of the tail is as smooth as one of the middle.
SHARES = np.unique(np.concatenate([tail := np.geomspace(1e-7, 0.02, 60), np.linspace(0.02, 0.98, 97), 1 - tail]))


@dataclass
class Spread:
    """What the figures need of a simulation."""

    trials: int
    quantiles: dict[str, Floats] = field(default_factory=dict)  # by result, at `SHARES`


def simulate(evaluator: Evaluator, case: Case, sheet: Sheet) -> Spread:
    """Writes the percentiles and the probability on `sheet`."""
    asked = case.analysis.questions.simulation or Simulation()
    keys, watched = _outputs(asked, case.sheet), _watched(asked, case.sheet)
    if len(keys) * asked.trials > _MOST_VALUES:
        raise InvalidError(f'would keep {len(keys)} results of each trial; name fewer under "simulation.outputs"')
    columns, events, cautions = {key: np.empty(asked.trials) for key in keys}, 0, dict[str, Caution]()

    def run(draws: Draws) -> Sheet:
        try:
            return evaluator.varied(draws=draws).case(case.analysis, case.name).sheet
        except StudyError as error:
            hint = ' (in a trial; bound the distributions with "min" and "max")'
            raise StudyError(
                replace(own, message=own.message + hint * ('"min"' not in own.message)) for own in error.problems
            ) from error

    size = _task_size(run, asked, len(case.analysis.cases))
    tasks = [
        Draws(asked.seed, at // _BLOCK, at % _BLOCK, at % _BLOCK + min(size, asked.trials - at))
        for at in range(0, asked.trials, size)
    ]
    for draws, trial in zip(tasks, in_parallel("Simulating", run, tasks), strict=True):
        count, first = draws.stop - draws.start, draws.block * _BLOCK + draws.start
        for key, column in columns.items():
            column[first : first + count] = _values(trial, key).value
        events += (
            int(np.count_nonzero(np.broadcast_to(_happens(asked, _values(trial, watched)), count))) if watched else 0
        )
        cautions = {caution.phrase: caution.of_some_trial() for caution in trial.cautions} | cautions
        is_certain = not trial.shape
    spread = Spread(asked.trials)
    list(in_parallel("Sorting", np.ndarray.sort, list(columns.values())))
    for key, column in columns.items():
        add_percentiles(key, case.sheet.spec(key), column, asked.percentiles, sheet)
        spread.quantiles[key] = quantiles(column, SHARES)
    if watched:
        add_probability("probability", events, asked.trials, sheet)
    known = {caution.phrase for caution in case.sheet.cautions}
    sheet.cautions += [caution for phrase, caution in cautions.items() if phrase not in known]
    sheet.caution("nothing_uncertain", is_certain)
    return spread


def _outputs(asked: Simulation, sheet: Sheet) -> list[str]:
    numbers = [key for key in sheet.results if sheet.spec(key).unit != VERDICT and not sheet.spec(key).role]
    for key in (*asked.outputs, *([asked.event.output] if asked.event else [])):
        if key not in numbers:
            raise key.where.error(f'names "{key}", which is not a number that this case gives{suggest(key, numbers)}')
    main = [key for key in numbers if key in sheet.outputs and sheet.spec(key).headline]
    return list(dict.fromkeys(map(str, asked.outputs))) or main or numbers[-1:]


def _watched(asked: Simulation, sheet: Sheet) -> str:
    verdicts = (key for key, spec in sheet.outputs.items() if spec.unit == VERDICT and spec.headline)
    return asked.event.output if asked.event else next((key for key in verdicts if key in sheet.results), "")


def _values(trial: Sheet, key: str) -> Quantity:
    if (quantity := trial.quantity(key)) is None:
        raise InvalidError(f'has trials that give no "{key}"; bound the distributions with "min" and "max"')
    return quantity


def _happens(asked: Simulation, values: Quantity) -> np.typing.ArrayLike:
    if (event := asked.event) is None:
        return np.logical_not(values.value)
    try:
        bound = float((event.below or event.above or values).to(values.unit))
    except InvalidError as error:
        raise event.output.where.error(f"has a bound that {error}") from error
    return np.less(values.value, bound) if event.below else np.greater(values.value, bound)


def _task_size(run: Callable[[Draws], Sheet], asked: Simulation, cases: int) -> int:
    """Tries ever more trials, to learn what one costs. How they are parted changes no result."""
    count = 2
    while True:
        each = seconds_for(partial(run, Draws(asked.seed, 0, 0, count))) / count
        if each * count > _TASK_SECONDS / 8 or each * _BLOCK < _TASK_SECONDS or count * 8 > min(asked.trials, _BLOCK):
            break
        count *= 8
    affordable = float(f"{0.8 * MOST_SECONDS / each / cases:.1g}")
    require_affordable(each * asked.trials * cases, "sample", f"ask for about {affordable:,.0f} trials, or use a sweep")
    return int(min(2 ** np.floor(np.log2(max(_TASK_SECONDS / each, 2))), _BLOCK))
