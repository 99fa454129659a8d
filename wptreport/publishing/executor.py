"""Where work is done: here, in processes of this machine, or on a Dask cluster."""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import ExitStack, contextmanager
from typing import ParamSpec, TypeVar

from wptreport.basics.errors import UsageError

P = ParamSpec("P")
R = TypeVar("R")
_ON_A_CLUSTER = 16  # workers to keep busy


class Workers(ExitStack):
    """Nothing is started before the first task."""

    def __init__(self, jobs: int, scheduler: str | None) -> None:
        super().__init__()
        if jobs < 1:
            raise UsageError(f"jobs needs to be 1 or more, but is {jobs}")
        self.scheduler, self.count = scheduler, _ON_A_CLUSTER if scheduler else jobs
        self._executor: Executor | None = None

    def submit(self, work: Callable[P, R], *arguments: P.args, **options: P.kwargs) -> "Future[R]":
        if self._executor is None:
            self._executor = self.enter_context(_cluster(self.scheduler) if self.scheduler else _processes(self.count))
        return self._executor.submit(work, *arguments, **options)


def at_once(work: Callable[P, R], *arguments: P.args, **options: P.kwargs) -> "Future[R]":
    """In this process."""
    done = Future[R]()
    done.set_result(work(*arguments, **options))
    return done


@contextmanager
def _processes(count: int) -> Iterator[Executor]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start)
    try:
        yield pool
    except BaseException as error:
        for process in list(pool._processes.values()):
            process.terminate()
        if isinstance(error, BrokenExecutor):
            raise UsageError("a worker was stopped, perhaps for lack of memory; try --jobs 1") from error
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _start() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive a parent that is killed."""
    import multiprocessing

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent

    def follow() -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=follow, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise UsageError("--scheduler needs Dask: pip install 'wptreport[dask]'") from error
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"no Dask scheduler answers at {address}") from error
    with client:
        try:
            yield client.get_executor(pure=False)
        except (KilledWorker, CancelledError) as error:
            raise UsageError(f"the cluster at {address} lost a task: {error}") from error
