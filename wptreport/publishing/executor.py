"""Where documents are made: here, in processes of this machine, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

from wptreport.basics.errors import UsageError


@contextmanager
def executor_for(processes: int, scheduler: str | None) -> Iterator[Executor | None]:
    """None where the work is best done in this process."""
    if scheduler:
        with _cluster(scheduler) as executor:
            yield executor
    elif processes < 2:
        yield None
    else:
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start)
        try:
            yield pool
        except BaseException:
            for process in multiprocessing.active_children():
                if process.pid in pool._processes:
                    process.terminate()
            raise
        finally:
            pool.shutdown(cancel_futures=True)


def _start() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive a parent that is killed."""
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
        from distributed import Client
    except ImportError as error:
        raise UsageError("--scheduler needs Dask: pip install 'wptreport[dask]'") from error
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise UsageError(f"no Dask scheduler answers at {address}") from error
    with client:
        yield client.get_executor(pure=False)
