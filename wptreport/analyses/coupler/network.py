"""A coupler's two-port, however it was described."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from wptreport.physics.waves import Floats, Phasors
from wptreport.physics.windings import Winding


@dataclass(frozen=True, eq=False)
class Sweep:
    """A file's own points."""

    frequency: Floats
    z: Phasors
    is_sound: NDArray[np.bool_]  # passive and reciprocal
    is_trusted: NDArray[np.bool_]  # and clear of the noise too


@dataclass(frozen=True, eq=False)
class Network:
    z: Phasors
    form: Literal["magnetic", "electric", "z", "y"]  # which terms are on the sheet, and so which formulas are printed
    at: Callable[[Floats], Phasors] | None = None  # Z at other frequencies
    windings: tuple[Winding, Winding] | None = None
    sweep: Sweep | None = None
