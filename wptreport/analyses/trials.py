"""What a simulation and a kind that is random by nature share: streams of draws, and a probability from counts."""

import hashlib
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from wptreport.basics.quantity import Quantity
from wptreport.study.inputs import Input
from wptreport.study.questions import Simulation

FEW_EVENTS = 10

_Z = 1.959963984540054  # for 95 %


@dataclass(frozen=True)
class Draws:
    """Some trials of one block. Each name has a stream of its own, so that nothing else moves its draws."""

    seed: int
    block: int
    start: int
    stop: int
    item: str = ""  # one of several alike in a trial, such as a device

    def random(self, name: str) -> np.random.Generator:
        digest = hashlib.sha256(f"{self.seed}\0{self.block}\0{self.item}\0{name}".encode()).digest()
        return np.random.Generator(np.random.PCG64(int.from_bytes(digest[:16])))


@dataclass(frozen=True)
class Sampler:
    """For a kind that runs its own trials."""

    simulation: Simulation
    analysis: str
    draw: Callable[[Input, Draws], Quantity]  # one value a trial, or a single one for an input that is certain


def share_of(events: int, trials: int) -> tuple[float, float, float]:
    """A probability and its 95 % interval by Wilson's score, in per cent. No event gives the one-sided upper bound."""
    if not events:
        bound = 100 * (1 - 0.05 ** (1 / trials))
        return bound, 0.0, bound
    share, pull = events / trials, _Z**2 / trials
    half = _Z * math.sqrt(share * (1 - share) / trials + pull / (4 * trials))
    low, high = (100 * (share + pull / 2 + side * half) / (1 + pull) for side in (-1, 1))
    return 100 * share, low, min(high, 100.0)
