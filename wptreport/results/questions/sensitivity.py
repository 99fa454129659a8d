"""Moving one input at a time, to see which moves a result most."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from wptreport.analyses.outcome import Case
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Output
from wptreport.basics.errors import InvalidError, StudyError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, unit
from wptreport.results.evaluator import Evaluator
from wptreport.results.questions.effort import require_affordable, seconds_for
from wptreport.results.questions.solving import input_named, result_named, result_with
from wptreport.study.distribution import stepped
from wptreport.study.inputs import Input
from wptreport.study.questions import Sensitivity
from wptreport.study.tree import Scalar

_TAILS = np.array([0.05, 0.95])


@dataclass(frozen=True)
class Swing:
    key: str
    inputs: Quantity  # the lower and the higher value
    results: tuple[float, float]  # at each
    is_stated: bool  # its values come from the study or from its distribution, and are no default

    @property
    def width(self) -> float:
        return abs(self.results[1] - self.results[0])


@dataclass(frozen=True)
class Tornado:
    output: str
    swings: list[Swing]  # the widest first


def tornado_of(evaluator: Evaluator, case: Case, asked: Sensitivity) -> Tornado:
    """Writes each swing on the case's sheet."""
    ranked = (key.lstrip("-") for key in KINDS[case.analysis.kind].ranked_by)
    output = asked.of or next((key for key in ranked if key in case), "")
    if not output:
        raise InvalidError('needs "of" under "sensitivity", to name the result')
    spec = result_named(asked.of, case) if asked.of else case.sheet.spec(output)
    written = {key: input_named(Scalar(key, getattr(key, "where", case.analysis.where)), case) for key in asked.inputs}
    inputs = written or {
        key: case.batch.inputs[key] for key in case.sheet.depends_on(output) if key in case.batch.inputs
    }
    swings: list[Swing] = []
    for key, given in inputs.items():
        one = partial(_swing, evaluator, case, str(key), given, asked.inputs.get(key), output)
        if not swings:
            require_affordable(seconds_for(one) * len(inputs), "vary", 'name fewer "inputs"')
        swings.append(one())
    swings = [swing for swing in swings if written or np.ptp([*swing.results, case[output]]) > 1e-4 * abs(case[output])]
    case.sheet.caution("nothing_moves", not swings)
    for swing in swings:
        for end, result in zip(("low", "high"), swing.results, strict=True):
            case.sheet.derive(
                f"{swing.key}.result_{end}", Output(spec.unit, role=f"result_{end}", of=output), "one_at_a_time", result
            )
    return Tornado(output, sorted(swings, key=lambda swing: -float(f"{swing.width:.9g}")))


def _swing(
    evaluator: Evaluator, case: Case, key: str, given: Input, step: Quantity | list[Quantity] | None, output: str
) -> Swing:
    own = case.sheet.inputs[key]
    try:
        ends = _ends(given, own, step)
    except InvalidError as error:
        raise InvalidError(f'has a step for "{key}" that {error}') from error
    results = []
    for at, end in enumerate(ends):
        try:
            result = float(result_with(evaluator, case, {key: end}, output))
        except (StudyError, InvalidError):
            if step is not None:
                raise
            result = np.nan
        if np.isnan(result):  # the usual step leaves the model's range, so that side stays where it is
            ends[at], result = float(own), case[output]
        results.append(result)
    return Swing(key, Quantity(np.array(ends), own.unit), (results[0], results[1]), bool(step or given.distribution))


def _ends(given: Input, own: Quantity, step: Quantity | list[Quantity] | None) -> list[float]:
    if isinstance(step, list):
        if len(step) != 2:
            raise InvalidError("is a list, and so needs two values")
        return sorted(float(end.to(own.unit)) for end in step)
    if step is None and given.distribution:
        ends = given.distribution.quantile(_TAILS, own)
    else:
        ends = stepped(own, step or _usual_step(given, own), [-1, 1])
    return sorted((np.round(ends) if given.measure.whole else ends).tolist())


def _usual_step(given: Input, own: Quantity) -> Quantity:
    if given.measure.whole:
        return Quantity(max(round(float(own) / 10), 1), own.unit)
    if own.unit.dimension is Dimension.ANGLE:
        return Quantity(10, unit("deg"))
    if own.unit.dimension in (Dimension.SLOPE, Dimension.FRACTION):
        return Quantity(float(own) / 10, own.unit)
    return Quantity(1, unit("dB")) if own.unit.in_decibels else Quantity(10, unit("%"))
