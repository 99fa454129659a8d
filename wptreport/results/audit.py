"""Compares values printed elsewhere with the computed ones."""

import itertools
from dataclasses import dataclass
from typing import Literal

import numpy as np

from wptreport.basics.errors import InvalidError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.results.evaluator import Evaluator
from wptreport.study.inputs import Input
from wptreport.study.model import Published
from wptreport.study.tree import Scalar

Verdict = Literal["agrees", "within-rounding", "differs"]

MAX_ROUNDED = 10


@dataclass(frozen=True)
class Audited:
    entry: Published
    computed: Quantity  # in the printed unit
    verdict: Verdict


def audit(entry: Published, evaluator: Evaluator) -> Audited:
    try:
        computed = evaluator.quantity(entry.address).to(entry.printed.unit)
    except InvalidError as error:
        raise entry.where.error(str(error)) from error
    if not np.isfinite(computed.value):
        raise entry.where.error(f"cannot be compared in {computed.unit.symbol}, since the result is not positive")
    halves = dict(_half_digit(name, entry, evaluator) for name in entry.rounded)
    if len(halves) > MAX_ROUNDED:
        raise entry.where.error(f"has {len(halves)} rounded inputs; the limit is {MAX_ROUNDED}")
    if _reaches(entry, computed):
        return Audited(entry, computed, "agrees")
    if halves and _reaches(entry, _moved(entry, halves, evaluator)):
        return Audited(entry, computed, "within-rounding")
    return Audited(entry, computed, "differs")


def _reaches(entry: Published, values: Quantity) -> bool:
    """Whether some value between the least and the greatest of these prints as the entry does."""
    assert entry.printed.decimals is not None
    printed = np.asarray(values.rounded(entry.printed.decimals, entry.rounding).value)
    return bool(printed.min() <= float(entry.printed) <= printed.max())


def _moved(entry: Published, halves: dict[Input, float], evaluator: Evaluator) -> Quantity:
    """The result with each input as written, and half a digit to either side."""
    signs = np.array(list(itertools.product((-1, 0, 1), repeat=len(halves))))
    # Just inside the half digit, since an input exactly there would have printed differently.
    shifts = {given: signs[:, at] * half * (1 - 1e-9) for at, (given, half) in enumerate(halves.items())}
    return evaluator.varied(shifts=shifts).quantity(entry.address).to(entry.printed.unit)


def _half_digit(name: Scalar, entry: Published, evaluator: Evaluator) -> tuple[Input, float]:
    analysis = evaluator.study.analyses[entry.address.analysis]
    case = evaluator.case(analysis, entry.address.case or "")
    if name not in case.batch.inputs:
        message = f'names "{name}", which is not an input of this case{suggest(name, case.batch.inputs)}'
        raise name.where.error(message)
    decimals = case.sheet.inputs[name].decimals
    if decimals is None:
        raise name.where.error(f'names "{name}", which is computed and so has no last digit')
    return case.batch.inputs[name], 10.0**-decimals / 2
