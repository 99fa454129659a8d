"""Python's collector of cycles, while many small objects are made and few are dropped."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def seldom_collected() -> Iterator[None]:
    """Left as it is, it would look through a page's boxes again and again as they pile up."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000, 20, usual[2])
    try:
        yield
    finally:
        gc.set_threshold(*usual)
