"""The resistance and the internal inductance of a winding of round, solid or litz wire."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from wptreport.physics.waves import ETA_0, MU_0, Floats, Phasors
from wptreport.physics.windings import Winding

PACKING = np.pi / np.sqrt(12)  # the share of a bundle's section that close-packed wires fill


@dataclass(frozen=True)
class Wire:
    radius: float
    conductivity: float
    strands: int
    strand_radius: float  # the wire's own, if it is solid

    def skin_depth(self, frequency: ArrayLike) -> Floats:
        return np.asarray(1 / np.sqrt(np.pi * np.asarray(frequency) * MU_0 * self.conductivity))

    def skin_impedance(self, frequency: ArrayLike) -> Phasors:
        """For 1 m, by Bessel functions, with the strands sharing the current equally."""
        x, ratio = self._bessel(frequency)
        return np.asarray(x / (2 * ratio) / (self.conductivity * self.strands * np.pi * self.strand_radius**2))

    def eddy_loss(self, frequency: ArrayLike) -> Floats:
        """Watts in 1 m that lies across a uniform field of 1 A/m."""
        x, ratio = self._bessel(frequency)
        return np.asarray(self.strands * 4 * np.pi / self.conductivity * (x * ratio).real)

    def _bessel(self, frequency: ArrayLike) -> tuple[Phasors, Phasors]:
        x = (1 + 1j) * self.strand_radius / self.skin_depth(frequency)
        return np.asarray(x), special.ive(1, x) / special.ive(0, x)


def bundle_radius(radius: float, count: int) -> float:
    return radius if count == 1 else float(radius * np.sqrt(count / PACKING))


def ohmic_resistance(winding: Winding, wire: Wire, frequency: ArrayLike) -> Floats:
    """The skin effect, and the eddy currents that the field of the coil's own turns and strands drives."""
    within_litz = 1 / (8 * np.pi**2 * wire.radius**2) if wire.strands > 1 else 0
    squared_field = within_litz * winding.length + _field_of_other_turns(
        replace(winding, origin=(0, 0, 0), axis=(0, 0, 1))
    )
    return np.asarray(winding.length * wire.skin_impedance(frequency).real + squared_field * wire.eddy_loss(frequency))


def radiation_resistance(area: float, k: ArrayLike) -> Floats:
    """Of a small loop whose turns have this area together (Hatono, eq. 3.10)."""
    return np.asarray(ETA_0 * np.asarray(k) ** 4 * area**2 / (6 * np.pi))


def internal_inductance(winding: Winding, wire: Wire, frequency: float) -> float:
    count = winding.turns[0].count
    if count > 1 or wire.strands > 1:  # the current fills the section evenly
        return MU_0 / (8 * np.pi) * count * winding.length
    return float(winding.length * wire.skin_impedance(frequency).imag / (2 * np.pi * frequency))


@lru_cache(maxsize=64)
def _field_of_other_turns(winding: Winding) -> float:
    """The integral of H² along the wire, for 1 A."""
    if len(winding.turns) == 1:
        count = winding.turns[0].count
        return float(winding.length * count * (count - 1) / (8 * np.pi**2 * winding.thickness**2))
    total = 0.0
    for turn in winding.turns:
        points, elements = turn.nodes(4 if winding.is_round else 64)
        field = np.sum([other.static(points)[1] for other in winding.turns if other is not turn], axis=0)
        total += float(np.sum(field**2, axis=-1) @ np.linalg.norm(elements, axis=-1))
    return total
