"""Two-ports from an equivalent circuit, from plates, or from a matrix."""

from collections.abc import Callable

import numpy as np

from wptreport.analyses.coupler.model import Electric, Magnetic, Plates, YMatrix, ZMatrix
from wptreport.analyses.coupler.network import Network
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.physics import two_port
from wptreport.physics.waves import EPSILON_0, Floats, Phasors

_WIDEST_GAP = 0.1  # of a plate's side; beyond it, the fringing field adds much


def magnetic(model: Magnetic, sheet: Sheet) -> Network:
    l1, l2 = sheet.restate("primary_inductance", model.l1), sheet.restate("secondary_inductance", model.l2)
    if model.k:
        sheet.step("mutual_inductance", "mutual", "M = k*sqrt(L_1*L_2)", sheet.restate("k", model.k) * np.sqrt(l1 * l2))
    elif model.m:
        sheet.restate("mutual_inductance", model.m)
    r1, r2 = sheet.restate("primary_resistance", model.r1), sheet.restate("secondary_resistance", model.r2)
    at = inductive(sheet, lambda _: (r1, r2))
    return Network(at(sheet.number("f")), "magnetic", at)


def inductive(sheet: Sheet, resistances: Callable[[Floats], tuple[Floats, Floats]]) -> Callable[[Floats], Phasors]:
    """From the inductances and resistances on the sheet, adds k and Q, and gives Z against frequency."""
    l1, l2, m, omega = map(sheet.number, ("L_1", "L_2", "M", "omega"))
    k = np.abs(m) / np.sqrt(l1 * l2)
    if k >= 1 - 1e-12:
        raise InvalidError(f"has a coupling coefficient k of {k:.4g}, but k = M/√(L1·L2) is below 1 for any real coils")
    if "k" not in sheet.results:
        sheet.step("k", "coupling.magnetic", "k = abs(M)/sqrt(L_1*L_2)", k)
    for n in "12":
        sheet.step(
            f"q{n}",
            "coupling.magnetic",
            f"Q_{n} = omega*L_{n}/R_{n}",
            omega * sheet.number(f"L_{n}") / sheet.number(f"R_{n}"),
        )

    def at(frequency: Floats) -> Phasors:
        (r1, r2), jw = resistances(frequency), 2j * np.pi * frequency
        return two_port.matrix(r1 + jw * l1, jw * m, r2 + jw * l2)

    return at


def electric(model: Electric, sheet: Sheet) -> Network:
    at = _capacitive(model, complex(sheet.restate("plate_capacitance", model.cm)), sheet)
    return Network(at(sheet.number("f")), "electric", at)


def plates(model: Plates, sheet: Sheet) -> Network:
    layers = [(sheet.scalar(model.gap, "m"), 1 + 0j)] if model.gap else []
    for layer in model.layers.values():
        permittivity = sheet.scalar(layer.permittivity, "") * (1 - 1j * sheet.scalar(layer.loss_tangent, ""))
        layers.append((sheet.scalar(layer.thickness, "m"), permittivity))
    area, omega = sheet.scalar(model.area, "m²"), sheet.number("omega")
    sheet.caution("fringing", sum(thickness for thickness, _ in layers) > _WIDEST_GAP * np.sqrt(area))
    capacitance = EPSILON_0 * area / sum(thickness / permittivity for thickness, permittivity in layers)
    reads = sheet.under("network.area", "network.gap", "network.layers")
    sheet.find("plate_capacitance", "plates", capacitance.real, reads)
    sheet.find("plate_conductance", "plates", omega * abs(capacitance.imag), reads, ["omega"])
    at = _capacitive(model, capacitance, sheet)
    y = two_port.inverse(at(sheet.number("f")))
    for n, entry in (("1", y[0, 0]), ("2", y[1, 1])):
        sheet.step(f"g{n}{n}", "admittances", f"G_{n}{n} = 1/R_{n} + G_M/2", entry.real)
        sheet.step(f"b{n}{n}", "admittances", f"B_{n}{n} = omega*(C_{n} + C_M/2)", entry.imag)
    sheet.step("g12", "admittances", "G_12 = -(G_M/2)", 0.0 - sheet.number("G_M") / 2)
    sheet.step("b12", "admittances", "B_12 = -(omega*C_M/2)", y[0, 1].imag)
    return Network(two_port.inverse(y), "y", at)


def _capacitive(model: Electric | Plates, plate: complex, sheet: Sheet) -> Callable[[Floats], Phasors]:
    """Ohira's eq. 17: the two pairs of plates are in series. Adds k and Q too."""
    c1, c2 = sheet.take("C_1", model.c1, "F"), sheet.take("C_2", model.c2, "F")
    r1, r2 = sheet.take("R_1", model.r1, "Ω"), sheet.take("R_2", model.r2, "Ω")
    half = plate.real / 2
    sheet.step(
        "k", "coupling.electric", "k = C_M/sqrt((2*C_1 + C_M)*(2*C_2 + C_M))", half / np.sqrt((c1 + half) * (c2 + half))
    )
    sheet.caution("small_shunt", sheet.number("omega") * min((c1 + half) * r1, (c2 + half) * r2) < 1)
    # With loss between the plates, kQ is no product of k and Q.
    for n, c, r in (("1", c1, r1), ("2", c2, r2)) if not plate.imag else ():
        sheet.step(
            f"q{n}", "q_electric", f"Q_{n} = omega*(C_{n} + C_M/2)*R_{n}", sheet.number("omega") * (c + half) * r
        )

    def at(frequency: Floats) -> Phasors:
        jw = 2j * np.pi * frequency
        y = two_port.matrix(1 / r1 + jw * (c1 + plate / 2), -jw * plate / 2, 1 / r2 + jw * (c2 + plate / 2))
        return two_port.inverse(y)

    return at


def matrix(model: ZMatrix | YMatrix, sheet: Sheet) -> Network:
    real, imaginary = "rx" if isinstance(model, ZMatrix) else "gb"
    entries = (
        sheet.restate(real + n, getattr(model, real + n))
        + 1j * sheet.restate(imaginary + n, getattr(model, imaginary + n))
        for n in ("11", "12", "22")
    )
    own = two_port.matrix(*entries)
    if not two_port.is_passive(own):
        raise InvalidError(f"is not passive, and so has no kQ: {real}11·{real}22 must exceed {real}12²")
    return Network(own if model.model == "z" else two_port.inverse(own), model.model)
