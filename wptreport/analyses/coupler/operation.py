"""The coupler in its circuit: compensation, currents, voltages and powers."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from wptreport.analyses.coupler.model import Circuit, Side
from wptreport.analyses.coupler.network import Network
from wptreport.analyses.coupler.outputs import SIDES
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.physics import circuit, two_port
from wptreport.physics.circuit import Element


@dataclass(frozen=True)
class Operation:
    elements: tuple[Element, Element]
    load: float


def operate(model: Circuit, network: Network, sheet: Sheet) -> Operation:
    z, everything = network.z, list(sheet.keys)
    second = _add_element("secondary", model.secondary, complex(two_port.best_load(z)).conjugate(), sheet)
    if model.load.resistance:
        load = float(sheet.restate("load", model.load.resistance))
    else:
        load = float(
            sheet.find(
                "load",
                "tuning",
                circuit.best_resistance(z, second),
                sheet.under("frequency", "network", "circuit.secondary"),
            )
        )
    first = _add_element("primary", model.primary, complex(two_port.input_impedance(z, second.joined(load))), sheet)
    state = circuit.solve(z, first, second, load)
    inner = sheet.scalar(model.source.resistance, "Ω") if model.source.resistance else 0
    total = complex(state.input_impedance) + inner
    current = _source_current(model, state, total, sheet) * abs(total) / total  # the source's voltage has the phase 0
    values: dict[str, Any] = {
        "input_resistance": state.input_impedance.real,
        "input_reactance": _or_zero(float(state.input_impedance.imag), abs(total)),
        "source_voltage": abs(current * total),
        "source_current": abs(current),
        "load_current": abs(current * state.load_current),
        "load_voltage": abs(current * state.load_current) * load,
        "coupler_loss": abs(current) ** 2 * state.port_loss,
        "compensation_loss": abs(current) ** 2 * np.abs(state.element_loss),
    } | ({"source_loss": abs(current) ** 2 * inner} if inner else {})
    for at, (side, element) in enumerate(zip(SIDES, (first, second), strict=True)):
        flowing = complex(current * state.port_currents[at])
        values |= {f"{side}_current": abs(flowing), f"{side}_phase": _phase(flowing)}
        values[f"{side}_voltage"] = abs(current * state.port_voltages[at])
        values |= {f"{side}_element_voltage": abs(current * state.element_voltages[at])} if element.reactance else {}
        values |= {f"{side}_loss": abs(flowing) ** 2 * z[at, at].real} if network.form == "magnetic" else {}
    for key in (key for key in sheet.outputs if key in values):
        sheet.find(key, "circuit", values[key], everything)
    supplied = sheet.step("input_power", "powers", "P_in = R_in*I_s**2", abs(current) ** 2 * state.input_impedance.real)
    taken = sheet.step("output_power", "powers", "P_out = R_L*I_L**2", abs(current) ** 2 * state.output_power)
    sheet.step("efficiency", "powers", "eta = 100*P_out/P_in", 100 * taken / supplied)
    return Operation((first, second), load)


def _add_element(side: str, model: Side, to_cancel: complex, sheet: Sheet) -> Element:
    omega = float(sheet.number("omega"))
    element = Element(
        model.compensation.value == "series", quality=sheet.scalar(model.quality, "") if model.quality else np.inf
    )
    if model.capacitance:
        return replace(element, reactance=-1 / (omega * float(sheet.restate(f"{side}_capacitance", model.capacitance))))
    if model.inductance:
        return replace(
            element, reactance=omega * float(sheet.restate(f"{side}_compensating_inductance", model.inductance))
        )
    if model.compensation.value == "none" or not _or_zero(to_cancel.imag, abs(to_cancel)):
        return Element()
    element = element.cancelling(to_cancel)
    reads = sheet.under(
        "frequency",
        "network",
        f"circuit.{side}",
        *["circuit.secondary", "circuit.load.resistance"] * (side == "primary"),
    )
    if element.reactance < 0:
        sheet.find(f"{side}_capacitance", "tuning", -1 / (omega * element.reactance), reads)
    else:
        sheet.find(f"{side}_compensating_inductance", "tuning", element.reactance / omega, reads)
    return element


def _source_current(model: Circuit, state: circuit.State, total: complex, sheet: Sheet) -> float:
    source = model.source
    if source.voltage:
        return sheet.scalar(source.voltage, "V") / abs(total)
    if source.current:
        return sheet.scalar(source.current, "A")
    if source.power:
        return float(np.sqrt(sheet.scalar(source.power, "W") / state.input_impedance.real))
    assert model.load.power
    if not state.output_power:
        raise InvalidError('has no coupling, so no source can deliver "circuit.load.power"')
    return float(np.sqrt(sheet.scalar(model.load.power, "W") / state.output_power))


def _or_zero(part: float, whole: float) -> float:
    """What tuning cancels is zero, and not the last bits that one machine or another leaves."""
    return part if abs(part) > 1e-9 * whole else 0.0


def _phase(phasor: complex) -> float:
    return float(np.degrees(np.arctan2(_or_zero(phasor.imag, abs(phasor)), _or_zero(phasor.real, abs(phasor)))))
