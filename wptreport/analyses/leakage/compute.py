"""From the currents to the moments, the radiated power and the fields at each point."""

import numpy as np
from scipy.spatial import distance

from wptreport.analyses.leakage.model import Leakage
from wptreport.analyses.leakage.sources import emitter_of
from wptreport.analyses.levels import NO_FIELD, UNITS, level_of
from wptreport.analyses.sheet import Output, Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import NUMBER, VERDICT, unit
from wptreport.physics import wire
from wptreport.physics.emitter import Emitter
from wptreport.physics.waves import ETA_0, Floats, Phasors
from wptreport.study.inputs import Given

MULTIPOLES = ("dipole", "quadrupole", "stray")
TERMS = {"static": slice(2, None), "induction": slice(1, 2), "radiation": slice(0, 1)}  # of the powers of 1/r
CANCELLED = 10  # per cent of the moments
_DIPOLE_ALONE = 1  # dB between the field and that of the magnetic dipole
_NOTHING = 1e-9  # what is left of a sum that cancels, beside its parts
_SOURCES = ("coupler", "frequency", "loops")

OUTPUTS = {
    "frequency": Output(unit("Hz"), "f"),
    "wavenumber": Output(unit("1/m"), "k"),
    "phase_difference": Output(unit("deg"), "phi", headline=True),
    "gross_moment": Output(unit("A·m²"), "m_0"),
    "moment": Output(unit("A·m²"), "m", headline=True),
    "residual": Output(unit("%"), "s", headline=True),
    "stray_moment": Output(unit("A·m"), "p"),
    "dipole_power": Output(unit("W"), "P_d", noted=True),
    "stray_power": Output(unit("W"), "P_e", noted=True),
    "quadrupole_power": Output(unit("W"), "P_q"),
    "radiated_power": Output(unit("W"), "P", headline=True),
    "near_distance": Output(unit("m"), "r_1", noted=True),
    "far_distance": Output(unit("m"), "r_10", noted=True),
    "rule_distance": Output(unit("m"), "l_0"),
    "rule_ratio": Output(unit("dB"), "S", noted=True),
    "size": Output(unit("m"), "l"),
    "in_phase": Output(VERDICT, noted=True),
    # At each point:
    "distance": Output(unit("m"), "r"),
    "kr": Output(NUMBER),
    **{x.lower(): Output(unit(own), x, headline=True) for x, own in UNITS.items()},
    **{f"{x.lower()}_{part}": Output(unit(own)) for x, own in UNITS.items() for part in (*MULTIPOLES, *TERMS)},
    "radiation_over_induction": Output(unit("dB")),
}


def compute(study: Leakage, sheet: Sheet) -> Emitter:
    emitter = emitter_of(study, sheet)
    _add_moments(emitter, sheet)
    _add_scales(emitter, sheet)
    for name, coordinates in study.points.items():
        reads = sheet.under(*_SOURCES, "stray_turns", "ground", f"points.{name}")
        _add_point(name, np.array([sheet.vector(coordinates)]), emitter, reads, sheet)
    return emitter


def _add_moments(emitter: Emitter, sheet: Sheet) -> None:
    reads, k = sheet.under(*_SOURCES), emitter.k
    if len(emitter.currents) == 2:
        turn = np.degrees(np.angle(emitter.currents[1] * np.conj(emitter.currents[0])))
        sheet.find("phase_difference", "moments", 180 - (180 - round(float(turn), 9)) % 360, reads)
    gross = sheet.find("gross_moment", "moments", np.linalg.norm(emitter.moments, axis=-1).sum(), reads)
    net = sheet.find("moment", "moments", _size(emitter.moments.sum(axis=0), float(gross)), reads)
    sheet.step("residual", "residual", "s = 100*m/m_0", 100 * net / gross)
    sheet.step("dipole_power", "dipole_power", "P_d = eta_0*k**4*m**2/(6*pi)", wire.radiation_resistance(float(net), k))
    if emitter.stray_turns:
        stray = sheet.find(
            "stray_moment", "stray", np.linalg.norm(emitter.stray), sheet.under(*_SOURCES, "stray_turns")
        )
        sheet.step("stray_power", "stray_power", "P_e = eta_0*k**2*p**2/(6*pi)", ETA_0 * (k * stray) ** 2 / (6 * np.pi))
    least = _NOTHING**2 * wire.radiation_resistance(float(gross), k)
    powers = {"quadrupole_power": emitter.quadrupole_power(), "radiated_power": emitter.radiated_power()}
    for key, power in powers.items():
        sheet.find(key, "radiated_power", power * (power > least), sheet.under(*_SOURCES, "stray_turns", "ground"))


def _add_scales(emitter: Emitter, sheet: Sheet) -> None:
    k = emitter.k
    sheet.step("near_distance", "regions", "r_1 = 1/k", 1 / k)
    sheet.step("far_distance", "regions", "r_10 = 10/k", 10 / k)
    rule = sheet.step("rule_distance", "rule", "l_0 = 0.1/k", 0.1 / k)
    sheet.step("rule_ratio", "rule", "S = 20*log10(cot(k*l_0))", -20 * np.log10(np.tan(k * rule)))
    size = max(distance.pdist(emitter.outline).max(), *(winding.length for winding in emitter.windings))
    sheet.find("size", "size", size, sheet.under(*_SOURCES))
    sheet.step("in_phase", "in_phase", "l <= l_0", size <= rule)
    sheet.caution("not_in_phase", size > rule, rule=Quantity(rule, unit("m")))


def _add_point(name: str, point: Floats, emitter: Emitter, reads: list[Given], sheet: Sheet) -> None:
    if any(winding.distance(point)[0] < winding.thickness for winding in emitter.windings):
        raise InvalidError(f'has the point "{name}" on a wire, where the field has no value')
    if emitter.ground is not None and point[0, 2] < emitter.ground:
        raise InvalidError(f'has the point "{name}" below its "ground"')
    r, k = float(np.linalg.norm(point - emitter.center)), emitter.k
    if emitter.stray_turns and r < emitter.radius:
        raise InvalidError(f'has the point "{name}" among the coils, where the stray dipole is no point source')
    reach = max(r, emitter.radius)
    gross = float(sheet.number("m_0")) / (4 * np.pi * reach)
    scales = {"e": ETA_0 * k * gross * (k + 1 / reach), "h": gross * (k**2 + 1 / reach**2)}
    fields = dict(zip(scales, emitter.exact(point), strict=True))
    # Inside the sphere around the coils, the multipoles do not converge.
    parts = emitter.multipoles(point) if r > emitter.radius else {}
    for side, x in enumerate(scales) if parts else ():
        fields |= {
            f"{x}_{pole}": own[side].sum(axis=0)
            for pole, own in parts.items()
            if pole != "stray" or emitter.stray_turns
        }
        fields |= {
            f"{x}_{term}": np.sum([own[side][powers] for own in parts.values()], axis=(0, 1))
            for term, powers in TERMS.items()
        }
    sizes = {key: _size(field, scales[key[0]]) for key, field in fields.items()}
    values = {"distance": r, "kr": k * r} | {key: level_of(size) for key, size in sizes.items()}
    if sizes.get("h_radiation") and sizes.get("h_induction"):
        values["radiation_over_induction"] = values["h_radiation"] - values["h_induction"]
    for key, value in values.items():
        sheet.find(f"{name}.{key}", "fields", value, reads)
        if key[0] == "e":
            sheet.mark(f"{name}.{key}", "true_e")
    if sheet.number("s") < CANCELLED or abs(values["h"] - values.get("h_dipole", NO_FIELD)) > _DIPOLE_ALONE:
        sheet.mark(f"{name}.h", "no_dipole")


def _size(vector: Phasors, scale: float) -> float:
    """Zero where only rounding is left, which would differ from machine to machine."""
    size = float(np.linalg.norm(vector))
    return size if size > _NOTHING * scale else 0.0
