"""The two-port of two air-core coils."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from wptreport.analyses.coils import winding_of
from wptreport.analyses.coupler.lumped import inductive
from wptreport.analyses.coupler.model import Coil, Coils
from wptreport.analyses.coupler.network import Network
from wptreport.analyses.coupler.outputs import SIDES
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.physics import inductance, waves, wire
from wptreport.physics.waves import Floats
from wptreport.physics.windings import Winding

_COPPER = 5.8e7  # S/m, annealed, at 20 °C
_PLACEMENT = ("network.gap", "network.offset", "network.offset_y", "network.tilt")


def windings_of(model: Coils, sheet: Sheet) -> tuple[Winding, Winding]:
    first = winding_of(model.primary, sheet, "the primary", "down")
    tilt = sheet.scalar(model.tilt, "rad") if model.tilt else 0
    origin = (
        sheet.scalar(model.offset, "m"),
        sheet.scalar(model.offset_y, "m") if model.offset_y else 0,
        sheet.scalar(model.gap, "m"),
    )
    second = replace(
        winding_of(model.secondary, sheet, "the secondary", "up"), origin=origin, axis=(np.sin(tilt), 0, np.cos(tilt))
    )
    if inductance.touch(first, second):
        raise InvalidError(
            'has coils that intersect; "gap" runs from the middle of one wire, or bundle of turns, to that of the other'
        )
    return first, second


def coils(model: Coils, sheet: Sheet) -> Network:
    first, second = windings_of(model, sheet)
    r1, r2 = _add_coil("primary", model.primary, first, sheet), _add_coil("secondary", model.secondary, second, sheet)
    shapes = [
        f"network.{side}.{key}" for side in SIDES for key in ("shape", "radius", "length", "width", "turns", "pitch")
    ]
    sheet.find("mutual_inductance", "neumann", inductance.mutual(first, second), sheet.under(*shapes, *_PLACEMENT))
    at = inductive(sheet, lambda frequency: (r1(frequency), r2(frequency)))
    return Network(at(sheet.number("f")), "magnetic", at, (first, second))


def _add_coil(side: str, coil: Coil, winding: Winding, sheet: Sheet) -> Callable[[Floats], Floats]:
    """Returns its resistance against frequency."""
    own, frequency, n = _wire(coil, side, sheet), sheet.number("f"), SIDES[side]
    reads = [given for given in sheet.under(f"network.{side}") if given is not coil.resistance]
    inside = wire.internal_inductance(winding, own, float(frequency))
    sheet.find(
        f"{side}_inductance", "neumann", inductance.external(winding.turns, winding.thickness) + inside, reads, ["f"]
    )
    sheet.caution("long_wire", winding.length * waves.wavenumber(frequency) > 2 * np.pi / 10)
    if coil.resistance:
        given = sheet.restate(f"{side}_resistance", coil.resistance)
        return lambda _: given

    def parts(at: Floats) -> tuple[Floats, Floats]:
        return wire.ohmic_resistance(winding, own, at), wire.radiation_resistance(winding.area, waves.wavenumber(at))

    ohmic, radiated = parts(frequency)
    sheet.find(f"{side}_ohmic_resistance", "wire", ohmic, reads, ["f"])
    sheet.find(f"{side}_radiation_resistance", "wire", radiated, reads, ["f"])
    sheet.step(f"{side}_resistance", "resistance", f"R_{n} = R_w{n} + R_r{n}", ohmic + radiated)
    is_close = round(sheet.scalar(coil.turns, "")) > 1 and (
        not coil.pitch or sheet.scalar(coil.pitch, "m") < 3 * own.radius
    )
    sheet.caution("close_wound", is_close and own.strand_radius > own.skin_depth(frequency))
    return lambda at: np.add(*parts(at))


def _wire(coil: Coil, side: str, sheet: Sheet) -> wire.Wire:
    radius = sheet.scalar(coil.wire_diameter, "m") / 2
    conductivity = sheet.scalar(coil.conductivity, "S/m") if coil.conductivity else _COPPER
    if not (coil.strands and coil.strand_diameter):
        return wire.Wire(radius, conductivity, 1, radius)
    strands, strand_radius = round(sheet.scalar(coil.strands, "")), sheet.scalar(coil.strand_diameter, "m") / 2
    if wire.bundle_radius(strand_radius, strands) > radius * (1 + 1e-9):
        raise InvalidError(f'has more strands in the {side} than fit in its "wire_diameter"')
    return wire.Wire(radius, conductivity, strands, strand_radius)
