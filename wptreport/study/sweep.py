"""Lists and ranges of values, and every combination of them."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from pydantic import Field

from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import PREFIXES
from wptreport.study.inputs import Swept
from wptreport.study.tree import Items, Map, Scalar, found
from wptreport.study.validation import Checker, Located, Model

MAX_CASES = 1_000_000

_ASCII = str.maketrans({"µ": "u", "μ": "u", "Ω": "ohm", "²": "2"})  # so that an id can be typed


class Range(Model):
    start: Located
    """The first value."""
    stop: Located
    """The last value."""
    step: Located | None = None
    """The distance between two values; in dB for a level."""
    count: int | None = Field(None, ge=2, le=MAX_CASES)
    """The number of values, in place of `step`."""
    spacing: Literal["linear", "log"] = "linear"
    """How `count` values are spread."""


@dataclass(frozen=True)
class Sweep:
    """Quantities become arrays that one computation takes whole. Any other list is gone through item by item."""

    axes: dict[Scalar, Swept | Items]

    @property
    def size(self) -> int:
        return self.batch_count * math.prod(
            np.size(own.quantity.value) for own in self.axes.values() if isinstance(own, Swept)
        )

    @property
    def batch_count(self) -> int:
        return math.prod(len(axis) for axis in self.axes.values() if isinstance(axis, Items))

    def batches(self) -> Iterator[tuple[list[str], dict[Scalar, Any]]]:
        """The names of each batch's cases, and the overrides that make it."""
        arrays = {key: axis for key, axis in self.axes.items() if isinstance(axis, Swept)}
        lists = {key: axis for key, axis in self.axes.items() if isinstance(axis, Items)}
        grids = np.meshgrid(*(axis.quantity.value for axis in arrays.values()), indexing="ij")
        changes: dict[Scalar, Any] = {
            key: Swept(Quantity(grid.ravel(), axis.quantity.unit, axis.quantity.decimals), axis.where)
            for (key, axis), grid in zip(arrays.items(), grids, strict=True)
        }
        array_labels = [_labels(axis) for axis in arrays.values()]
        for picks in itertools.product(*(zip(_labels(axis), axis, strict=True) for axis in lists.values())):
            labels = [[label] for label, _ in picks] + array_labels
            labels = [[label.translate(_ASCII) for label in axis] for axis in labels]
            names = ["_".join(parts) for parts in itertools.product(*labels)]
            yield names, changes | {key: item for key, (_, item) in zip(lists, picks, strict=True)}


def read_sweep(tree: Any, checker: Checker) -> Sweep:
    if tree is None:
        return Sweep({})
    if not isinstance(tree, Map):
        checker.report(tree.where, f"needs a map from dotted keys to lists or ranges, but {found(tree)}")
        return Sweep({})
    axes: dict[Scalar, Swept | Items] = {}
    # Sorted, so that the cases' names do not depend on the order in the file.
    for key in sorted(tree):
        node, where = tree[key], tree.key_at(key)
        try:
            if isinstance(node, Items) and node:
                axes[Scalar(key, where)] = _list(node)
            elif not isinstance(node, Map):
                raise InvalidError(f"needs a list, or {{start: …, stop: …, step: …}}, but {found(node)}")
            elif span := checker.check(Range, node):
                axes[Scalar(key, where)] = Swept(_range(span), where)
        except InvalidError as error:
            checker.report(where, str(error))
    return Sweep(axes)


def _list(items: Items) -> Swept | Items:
    try:
        quantities = [Quantity.parse(item) for item in items if isinstance(item, str)]
        quantities = [quantity.to(quantities[0].unit) for quantity in quantities]
    except InvalidError:
        return items
    if len(quantities) < len(items) or not all(map(math.isfinite, quantities)):
        return items
    values = np.array([quantity.value for quantity in quantities])
    return Swept(Quantity(values, quantities[0].unit, _finest(quantities)), items.where)


def _range(span: Range) -> Quantity:
    if (span.step is None) == (span.count is None):
        raise InvalidError('needs either "step" or "count"')
    start = _end(span.start, None)
    stop = _end(span.stop, start.unit.symbol)
    first, last = float(start), float(stop)
    if span.spacing == "log":
        if span.count is None or first <= 0 or last <= 0:
            raise InvalidError('needs "count" and ends greater than zero for "spacing: log"')
        return Quantity(np.geomspace(first, last, span.count), start.unit)
    if span.step is None:
        return Quantity(np.linspace(first, last, span.count or 0), start.unit)
    step = _end(span.step, "dB" if start.unit.per_decade else start.unit.symbol)
    if not float(step):
        raise InvalidError('needs a "step" that is not zero')
    steps = abs(last - first) / abs(float(step))
    if steps >= MAX_CASES:
        raise InvalidError(f'makes more than {MAX_CASES:,} cases with a step of "{span.step}"')
    values = first + math.copysign(float(step), last - first) * np.arange(math.floor(steps + 1e-9) + 1)
    decimals = _finest([start, step])
    return Quantity(values if decimals is None else values.round(decimals), start.unit, decimals)


def _end(text: Scalar, symbol: str | None) -> Quantity:
    try:
        quantity = Quantity.parse(text)
        quantity = quantity if symbol is None else quantity.to(symbol)
    except InvalidError as cause:
        like = "a quantity" if symbol is None else f"a quantity in {symbol}" if symbol else "a plain number"
        raise InvalidError(f'needs {like}, but has "{text}"') from cause
    if not math.isfinite(quantity):
        raise InvalidError(f'needs a quantity greater than zero, but has "{text}"')
    return quantity


def _finest(quantities: list[Quantity]) -> int | None:
    places = [quantity.decimals for quantity in quantities if quantity.decimals is not None]
    return max(places) if len(places) == len(quantities) else None


def _labels(axis: Swept | Items) -> list[str]:
    """Each value as part of a case's name. 0.78 m and 780 mm both give "780mm"."""
    if isinstance(axis, Items):
        return [item.replace(" ", "") if isinstance(item, str) else str(index) for index, item in enumerate(axis)]
    unit, values = axis.quantity.unit, np.asarray(axis.quantity.value)
    if not unit.stem:
        return [f"{value + 0.0:.9g}{unit.symbol}" for value in values.tolist()]
    values = values * unit.scale
    powers = np.clip(np.log10(np.where(values == 0, 1, np.abs(values)) * (1 + 1e-12)) // 3 * 3, -12, 9)
    prefix = {power: name for name, power in PREFIXES.items()}
    pairs = zip((values / 10**powers).tolist(), powers.tolist(), strict=True)
    return [f"{value:.9g}{prefix[power]}{unit.stem}" for value, power in pairs]
