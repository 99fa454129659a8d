"""A two-port between a source and a resistive load, with one compensating element on each side."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from wptreport.physics import two_port
from wptreport.physics.waves import Floats, Phasors

Numbers = complex | Floats | Phasors


@dataclass(frozen=True)
class Element:
    """A capacitor or an inductor. A series element of zero reactance stands for none."""

    is_series: bool = True
    reactance: float = 0  # at the design frequency
    quality: float = np.inf

    def cancelling(self, impedance: complex) -> Self:
        """The element that makes this impedance a pure resistance."""
        if self.is_series:
            return replace(self, reactance=-impedance.imag)
        return replace(self, reactance=-(abs(impedance) ** 2) / impedance.imag)

    def impedance(self, detuning: Numbers) -> Phasors:
        """At `detuning` times the design frequency. Its loss is in series or in parallel, as the element itself is."""
        reactance = self.reactance * np.asarray(detuning, dtype=float) ** np.sign(self.reactance)
        loss = 1 - 1j * np.sign(self.reactance) / self.quality
        return np.asarray(1j * reactance * (loss if self.is_series else 1 / np.conj(loss)))

    def joined(self, other: Numbers, detuning: Numbers = 1) -> Phasors:
        own = self.impedance(detuning)
        return np.asarray(own + other if self.is_series else own * other / (own + other))


@dataclass(frozen=True)
class State:
    """The phasors of a circuit whose source delivers 1 A. The ports' currents flow inwards."""

    input_impedance: Phasors
    port_currents: tuple[Phasors, Phasors]
    port_voltages: tuple[Phasors, Phasors]
    element_voltages: tuple[Phasors, Phasors]
    element_loss: Floats
    load_current: Phasors
    output_power: Floats

    @property
    def efficiency(self) -> Floats:
        return np.asarray(self.output_power / self.input_impedance.real)

    @property
    def port_loss(self) -> Floats:
        return np.asarray(
            sum((v * np.conj(i)).real for v, i in zip(self.port_voltages, self.port_currents, strict=True))
        )


def solve(z: Phasors, first: Element, second: Element, load: Numbers, detuning: Numbers = 1) -> State:
    termination = second.joined(load, detuning)
    looking_in = two_port.input_impedance(z, termination)
    total = first.joined(looking_in, detuning)
    i1 = np.ones_like(total) if first.is_series else total / looking_in
    i2 = i1 * two_port.current_ratio(z, termination)
    v1, v2 = i1 * looking_in, -i2 * termination
    load_current = -i2 if second.is_series else v2 / load
    z1, z2 = first.impedance(detuning), second.impedance(detuning)
    j1, j2 = i1 if first.is_series else v1 / z1, -i2 if second.is_series else v2 / z2
    loss = np.abs(j1) ** 2 * z1.real + np.abs(j2) ** 2 * z2.real
    return State(total, (i1, i2), (v1, v2), (j1 * z1, j2 * z2), loss, load_current, np.abs(load_current) ** 2 * load)


def best_resistance(z: Phasors, second: Element) -> float:
    """The load that gives the highest efficiency behind this element, whether that is tuned or not."""
    own = complex(second.impedance(1))
    added = two_port.matrix(0, 0, own if second.is_series else 1 / own)
    # A resistance is best where it equals the magnitude of the best complex load.
    if second.is_series:
        return float(abs(two_port.best_load(z + added)))
    return float(1 / abs(two_port.best_load(np.linalg.inv(z) + added)))
