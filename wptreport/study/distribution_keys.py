"""Reading the keys that give an input its distribution."""

from collections.abc import Callable
from typing import Any

import numpy as np
from pydantic import Field

from wptreport.basics.errors import InvalidError, StudyError, listing
from wptreport.basics.quantity import Quantity
from wptreport.study.distribution import Distribution, Shape, stepped
from wptreport.study.table_file import read_named_table
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import Checker, Citation, Located, Model

Parse = Callable[[Any], Quantity]

# The keys that each shape needs, and those that it may have.
_KEYS: dict[Shape, tuple[set[str], set[str]]] = {
    "normal": ({"sigma"}, {"min", "max"}),
    "uniform": ({"min", "max"}, set()),
    "triangular": ({"min", "max"}, set()),
    "choice": ({"choices"}, set()),
    "samples": ({"file"}, set()),
}


class DistributionKeys(Model):
    distribution: Shape | None = None
    """Makes the input uncertain, for a `simulation`."""
    sigma: Located | None = None
    """The standard deviation of a normal distribution: a quantity, a percentage, or decibels."""
    min: Located | None = None
    """The least value. It bounds a normal distribution too."""
    max: Located | None = None
    """The greatest value."""
    choices: Any = Field(None, json_schema_extra={"type": ["object", "array"]})
    """A map from values to their weights, or a list of equally likely ones."""
    file: Located | None = None
    """A table with a `value` column of samples."""
    distribution_cite: Citation | None = None
    """The source of the distribution. Without one or a file, it is labelled assumed."""


def read_distribution(keys: DistributionKeys, node: Map, parse: Parse, checker: Checker) -> Distribution | None:
    given = keys.model_fields_set & DistributionKeys.model_fields.keys() - {"distribution"}
    if keys.distribution is None:
        if given:
            raise InvalidError(f'has {listing(sorted(given), "and")}, but no "distribution"')
        return None
    needed, allowed = _KEYS[keys.distribution]
    if lacking := needed - given:
        raise InvalidError(f"needs {listing(sorted(lacking), 'and')} for a {keys.distribution} distribution")
    if extra := given - needed - allowed - {"distribution_cite"}:
        raise InvalidError(
            f"has {listing(sorted(extra), 'and')}, which a {keys.distribution} distribution does not take"
        )
    least, greatest = (None if end is None else _at(end, parse) for end in (keys.min, keys.max))
    if least and greatest and float(least) >= float(greatest.to(least.unit)):
        raise InvalidError('needs a "min" below its "max"')
    values, weights = _choices(keys.choices, parse) if keys.choices is not None else (None, None)
    if keys.file:
        values = _together([_at(cell, parse) for cell in _samples(keys.file, checker)])
    sigma = None if keys.sigma is None else _at(keys.sigma, Quantity.parse)
    if sigma and float(sigma) < 0:
        raise InvalidError('needs a "sigma" of zero or more')
    where, file = node.key_at("distribution"), str(keys.file or "")
    return Distribution(keys.distribution, where, keys.distribution_cite, sigma, least, greatest, values, weights, file)


def typical(spread: Distribution) -> Quantity | None:
    """What stands for a missing `value`: the middle, the likeliest choice, or the median sample."""
    if spread.values and spread.weights is not None:
        return spread.values.pick(int(np.argmax(spread.weights)))
    if spread.values:
        return spread.values.pick(int(np.argsort(spread.values.value)[(np.size(spread.values.value) - 1) // 2]))
    if spread.shape == "uniform" and spread.least and spread.greatest:
        return Quantity((float(spread.least) + float(spread.greatest.to(spread.least.unit))) / 2, spread.least.unit)
    return None


def check_around(spread: Distribution, centre: Quantity) -> None:
    if spread.sigma:
        stepped(centre, spread.sigma, 0)
    if spread.values:
        spread.values.to(centre.unit)
    low, high = (float(end.to(centre.unit)) if end else None for end in (spread.least, spread.greatest))
    if (low is not None and np.any(centre.value < low)) or (high is not None and np.any(centre.value > high)):
        raise InvalidError('has a "value" outside its "min" and "max"')


def _at(node: Any, parse: Parse) -> Quantity:
    try:
        return parse(node)
    except InvalidError as error:
        raise InvalidError(
            f"has {node.where.key.rpartition('.')[2] or 'a value'} that {error}"
            if isinstance(node, Scalar)
            else str(error)
        ) from error


def _together(quantities: list[Quantity]) -> Quantity:
    unit = quantities[0].unit
    return Quantity(np.array([float(own.to(unit)) for own in quantities]), unit)


def _choices(node: Any, parse: Parse) -> tuple[Quantity, Any]:
    if not (isinstance(node, dict | list) and node):
        raise InvalidError(f'needs a map from values to weights, or a list, under "choices", but {found(node)}')
    shares = (
        [_at(weight, lambda text: Quantity.parse(str(text))) for weight in node.values()]
        if isinstance(node, dict)
        else []
    )
    weights = np.array([float(share) for share in shares] or [1.0] * len(node))
    if weights.min() < 0 or not weights.sum() or {share.unit.symbol for share in shares} not in (set(), {""}, {"%"}):
        raise InvalidError('needs weights of zero or more under "choices", all plain numbers or all percentages')
    return _together([_at(value, parse) for value in node]), weights / weights.sum()


def _samples(name: Scalar, checker: Checker) -> list[Scalar]:
    assert checker.project
    try:
        rows = read_named_table(name, "value", checker.project, checker.problems)
    except StudyError as error:
        checker.problems += error.problems
        raise InvalidError(f'names "{name}", which has no samples that can be read') from error
    if empty := [row for row in rows if not row.get("value")]:
        raise InvalidError(f'names "{name}", whose line {empty[0].where.line} has no value')
    return [row["value"] for row in rows]
