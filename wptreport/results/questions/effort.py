"""Refusing work that would take too long, before it starts."""

import time
from collections.abc import Callable

from wptreport.basics.errors import InvalidError

MOST_SECONDS = 600


def require_affordable(seconds: float, what: str, remedy: str) -> None:
    if seconds > MOST_SECONDS:
        duration = f"{seconds / 3600:,.1f} hours" if seconds > 5400 else f"{seconds / 60:.0f} minutes"
        limit = f"the limit is {MOST_SECONDS // 60} minutes"
        raise InvalidError(f"is too costly to {what}: that would take about {duration}, and {limit}; {remedy}")


def seconds_for(work: Callable[[], object]) -> float:
    """The first run may pay for an import or a compilation, which says nothing of the others."""
    times: list[float] = []
    while len(times) < 2 and min(times, default=1) > 0.005:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
