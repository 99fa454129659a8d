"""How kernels are compiled."""

import pickletools
import shutil
import sys
from collections import deque
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from wptreport.basics.cache import cache_folder
from wptreport.tracing.version import code_digest

F = TypeVar("F", bound=Callable[..., Any])

# All but "reassoc", under which a difference of two heights can disagree with their signs.
_FAST_MATH = {"nnan", "ninf", "nsz", "arcp", "contract", "afn"}
# Without `_nrt=False`, each call would count references to every array of the scene, and take several times as long.
_OPTIONS = {"error_model": "numpy", "fastmath": _FAST_MATH, "no_cfunc_wrapper": True, "_nrt": False}


def inlined(function: F) -> F:
    """For other kernels to call."""
    return cast(F, numba.njit(function, no_cpython_wrapper=True, forceinline=True, **_OPTIONS))


def called(function: F) -> F:
    """The same, for one too long to be copied into each caller."""
    return cast(F, numba.njit(function, no_cpython_wrapper=True, **_OPTIONS))


def entry(function: F) -> F:
    """For Python to call. numba would miss a change in another file, so the cache's folder is named after them all."""
    usual, numba.config.CACHE_DIR = numba.config.CACHE_DIR, _kernel_folder()
    try:
        return cast(F, numba.njit(function, nogil=True, cache=True, **_OPTIONS))
    finally:
        numba.config.CACHE_DIR = usual


@cache
def _kernel_folder() -> str:
    folder = cache_folder() / "kernels" / f"{code_digest()}-{numba.__version__}"
    if not all(map(_is_whole, folder.rglob("*.nb[ic]"))):
        shutil.rmtree(folder, ignore_errors=True)
    if not any(folder.rglob("*.nbi")):
        print("Compiling the ray tracer. This takes up to a minute, once.", file=sys.stderr)
    return str(folder)


def _is_whole(path: Path) -> bool:
    """numba fails on a damaged file, and would go on failing. Each is one or two pickles, which are not run here."""
    try:
        with path.open("rb") as file:
            for _ in range(2 if path.suffix == ".nbi" else 1):
                deque(pickletools.genops(file), maxlen=0)
    except (OSError, ValueError, MemoryError):
        return False
    return True
