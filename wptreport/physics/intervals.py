"""Sets of closed intervals, such as frequency bands."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from wptreport.physics.waves import Floats

Interval = tuple[float, float]


def union(intervals: Iterable[Interval]) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(intervals):
        if merged and low <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(merged[-1][1], high))
        else:
            merged.append((low, high))
    return merged


def intersection(first: Iterable[Interval], second: Sequence[Interval]) -> list[Interval]:
    overlaps = ((max(a[0], b[0]), min(a[1], b[1])) for a in first for b in second)
    return union((low, high) for low, high in overlaps if low <= high)


def difference(first: Iterable[Interval], second: Iterable[Interval]) -> list[Interval]:
    """What is left of `first`, with its ends. Taking out a single point parts an interval in two."""
    left = union(first)
    for start, stop in union(second):
        parts = []
        for low, high in left:
            if stop < low or start > high:
                parts.append((low, high))
            else:
                parts += [(a, b) for a, b in ((low, start), (stop, high)) if a < b]
        left = parts
    return left


def gap(first: Iterable[Interval], second: Sequence[Interval]) -> float:
    """The least distance between the two sets; zero where they meet."""
    return min(max(a[0] - b[1], b[0] - a[1], 0.0) for a in first for b in second)


def width(intervals: Iterable[Interval]) -> float:
    return sum(high - low for low, high in union(intervals))


def contains(intervals: Iterable[Interval], values: Floats) -> NDArray[np.bool_]:
    """For positive values. One that misses an end by a rounding error is inside."""
    inside = np.zeros(np.shape(values), dtype=bool)
    for low, high in intervals:
        inside |= (values >= low * (1 - 1e-12)) & (values <= high * (1 + 1e-12))
    return inside
