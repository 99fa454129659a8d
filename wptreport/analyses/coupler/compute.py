"""From the two-port to kQ, the maximum efficiency and the best load."""

from dataclasses import dataclass

import numpy as np

from wptreport.analyses.coupler import lumped
from wptreport.analyses.coupler.measured import measured
from wptreport.analyses.coupler.model import Coils, Coupler, Electric, Magnetic, Measured, Plates
from wptreport.analyses.coupler.network import Network
from wptreport.analyses.coupler.operation import Operation, operate
from wptreport.analyses.coupler.wound import coils
from wptreport.analyses.sheet import Sheet
from wptreport.physics import two_port

_KQ = "kQ = sqrt({R}_12**2 + {X}_12**2)/sqrt({R}_11*{R}_22 - {R}_12**2)"
_BEST = "{R}_opt = rho*({R}_11*{R}_22 - {R}_12**2)/{R}_11", "{X}_opt = {R}_12*{X}_12/{R}_11 - {X}_22"
# kQ and the best load, in the terms that each form has (Ohira, eqs. 4, 11 and 20).
_FORMULAS = {
    "magnetic": ("kQ = omega*abs(M)/sqrt(R_1*R_2)", "R_opt = rho*R_2", "X_opt = -(omega*L_2)"),
    "electric": ("kQ = omega*C_M*sqrt(R_1*R_2)/2", "G_opt = rho/R_2", "B_opt = -(omega*(C_2 + C_M/2))"),
    "z": tuple(formula.format(R="R", X="X") for formula in (_KQ, *_BEST)),
    "y": tuple(formula.format(R="G", X="B") for formula in (_KQ, *_BEST)),
}


@dataclass(frozen=True)
class Design:
    network: Network
    operation: Operation | None


def compute(study: Coupler, sheet: Sheet) -> Design:
    sheet.step("angular_frequency", "omega", "omega = 2*pi*f", 2 * np.pi * sheet.take("f", study.frequency, "Hz"))
    network = _network(study, sheet)
    for_kq, for_real, for_imaginary = _FORMULAS[network.form]
    kq = sheet.step("kq", f"kq.{network.form}", for_kq, two_port.kq(network.z))
    sheet.step("rho", "max_efficiency", "rho = sqrt(1 + kQ**2)", np.hypot(1, kq))
    sheet.step(
        "max_efficiency", "max_efficiency", "eta_max = 100*(rho - 1)/(rho + 1)", 100 * two_port.max_efficiency(kq)
    )
    best, method = two_port.best_load(network.z), f"best.{network.form}"
    if network.form in ("electric", "y"):
        sheet.step("load_conductance", method, for_real, (1 / best).real)
        sheet.step("load_susceptance", method, for_imaginary, (1 / best).imag + 0.0)
        method = "in_series"
        for_real, for_imaginary = "R_opt = G_opt/(G_opt**2 + B_opt**2)", "X_opt = -B_opt/(G_opt**2 + B_opt**2)"
    sheet.step("load_resistance", method, for_real, best.real)
    sheet.step("load_reactance", method, for_imaginary, best.imag + 0.0)
    return Design(network, operate(study.circuit, network, sheet) if study.circuit else None)


def _network(study: Coupler, sheet: Sheet) -> Network:
    match model := study.network:
        case Magnetic():
            return lumped.magnetic(model, sheet)
        case Electric():
            return lumped.electric(model, sheet)
        case Plates():
            return lumped.plates(model, sheet)
        case Coils():
            return coils(model, sheet)
        case Measured():
            return measured(model, sheet)
    return lumped.matrix(model, sheet)
