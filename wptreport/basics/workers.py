"""Runs tasks on every core, with progress on standard error."""

import os
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")

_AHEAD = 4  # tasks in hand for each thread, which bounds the memory of unread results


def in_parallel(label: str, work: Callable[[T], R], tasks: Sequence[T]) -> Iterator[R]:
    """The results in the tasks' order, whatever the number of threads. Ctrl-C waits for the running tasks alone."""
    threads, progress = cores(), Progress(label, len(tasks))
    pool, ahead = ThreadPoolExecutor(threads), threads * _AHEAD
    try:
        running = deque(pool.submit(work, task) for task in tasks[:ahead])
        for done in range(len(tasks)):
            result = running.popleft().result()
            running.extend(pool.submit(work, task) for task in tasks[done + ahead : done + ahead + 1])
            progress.show(done + 1)
            yield result
    finally:
        pool.shutdown(cancel_futures=True)
        progress.clear()


def counted(label: str, items: Sequence[T]) -> Iterator[T]:
    """The items, with the progress through them."""
    progress = Progress(label, len(items))
    try:
        for done, item in enumerate(items, 1):
            yield item
            progress.show(done)
    finally:
        progress.clear()


def cores() -> int:
    asked = os.environ.get("WPTREPORT_THREADS", "")
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(int(asked), 1) if asked.isdecimal() else available


class Progress:
    """One line that counts up on a terminal; in a log, a line now and then."""

    def __init__(self, label: str, total: int) -> None:
        self._label, self._total, self._is_live = label, total, sys.stderr.isatty()
        self._interval = 0.3 if self._is_live else 10
        self._due, self._width = time.monotonic() + self._interval, 0

    def show(self, done: int) -> None:
        if time.monotonic() >= self._due:
            line = f"{self._label}: {100 * done // self._total} %"
            print(line, end="\r" if self._is_live else "\n", file=sys.stderr, flush=True)
            self._due, self._width = time.monotonic() + self._interval, len(line)

    def clear(self) -> None:
        if self._is_live and self._width:
            print(" " * self._width, end="\r", file=sys.stderr, flush=True)
