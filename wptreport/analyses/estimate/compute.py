"""Fits the moments to the readings, and predicts each point with its interval."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from wptreport.analyses.estimate.model import COMPONENTS, Estimate, Place
from wptreport.analyses.levels import EQUIVALENT_BELOW, UNITS, letter_of, level_of
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.wave_steps import add_wavenumber
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import NUMBER, VERDICT, unit
from wptreport.physics.moment_fit import Fit, unit_fields
from wptreport.physics.waves import Floats, Phasors
from wptreport.study.inputs import Input

MOMENTS = {"moment": "A·m²", "quadrupole_moment": "A·m³", "stray_moment": "A·m"}
_UNLIKELY = 1e-3  # the chance of so poor a fit, below which the model is doubted

OUTPUTS = {
    "wavenumber": Output(unit("1/m"), "k"),
    **{
        key: Output(unit(own), symbol, headline=True) for (key, own), symbol in zip(MOMENTS.items(), "mqp", strict=True)
    },
    **{f"{key}_{end}": Output(unit(own)) for key, own in MOMENTS.items() for end in ("low", "high")},
    **{f"{key}_determined": Output(VERDICT) for key in MOMENTS},
    "misfit": Output(NUMBER),
    # At each point:
    **{
        x.lower() + end: Output(unit(own), headline=end != "_low")
        for x, own in UNITS.items()
        for end in ("", "_low", "_high")
    },
    "h_cube_law": Output(unit("dBµA/m")),
}


@dataclass(frozen=True, eq=False)
class Site:
    fit: Fit
    k: float
    height: float
    ground: float | None
    cube_law: float | None  # H r³ of the place where that is greatest

    def responses(self, places: Floats) -> tuple[Phasors, Phasors]:
        return unit_fields(self.k, self.height, places, self.ground)

    def ranges(self, places: Floats) -> Floats:
        return np.asarray(np.hypot(places[:, 0], places[:, 2] - self.height))


def compute(study: Estimate, sheet: Sheet) -> Site:
    frequency = sheet.take("f", study.frequency, "Hz")
    site = _site(study, float(add_wavenumber(sheet)), sheet)
    fit, reads = site.fit, [given for given in sheet.keys if given not in set(sheet.under("points"))]
    for key, response, is_determined in zip(MOMENTS, np.eye(3, dtype=complex)[:, None], fit.is_determined, strict=True):
        low, high = fit.interval(response)
        for name, value in {key: fit.estimate(response), f"{key}_low": low, f"{key}_high": high}.items():
            if np.isfinite(value):
                sheet.find(name, "fit", float(f"{value:.3g}"), reads, ["k"])
        sheet.find(f"{key}_determined", "fit", is_determined, reads)
        sheet.caution(f"{key}_open", not is_determined)
    sheet.find("misfit", "fit", round(fit.misfit, 1), reads)
    sheet.caution("poor_fit", special.chdtrc(max(int(np.sum(~fit.is_limit)) - 1, 1), fit.misfit) < _UNLIKELY)
    is_electric = any(letter_of(reading.level, sheet) == "E" for reading in study.readings)
    sheet.caution("loop_alone", not (is_electric or fit.is_determined[2]))
    sheet.caution("true_e", is_electric and frequency < EQUIVALENT_BELOW and site.cube_law is None)
    for name, place in study.points.items():
        for key, level in _predictions(_places([place], site.height, site.ground, sheet), site).items():
            sheet.find(f"{name}.{key}", "fit", level, [*reads, place.distance, place.height])
            if key[0] == "e":
                sheet.mark(f"{name}.{key}", "true_e")
        sheet.caution("unbounded", not {f"{name}.h_high", f"{name}.e_high"} <= sheet.results.keys())
    return site


def _site(study: Estimate, k: float, sheet: Sheet) -> Site:
    height, ground = sheet.scalar(study.height, "m"), sheet.scalar(study.ground, "m") if study.ground else None
    if ground is not None and height <= ground:
        raise InvalidError('needs a "height" above its "ground"')
    places, readings = _places(study.readings, height, ground, sheet), study.readings
    is_h = np.array([letter_of(reading.level, sheet) == "H" for reading in readings])
    components = np.array([COMPONENTS.index(reading.component.value) for reading in readings])
    e, h = (field[np.arange(len(readings)), components] for field in unit_fields(k, height, places, ground))
    strengths = np.array([_strength(reading.level, sheet) for reading in readings])
    # The whole field at each reading's place, with repeated readings of one component averaged.
    together = np.all(places[:, None] == places, axis=-1) & (is_h[:, None] == is_h)
    repeats = np.sum(together & (components[:, None] == components), axis=1)
    totals = np.sqrt(together @ (strengths**2 / repeats))
    floor = study.noise_floor
    if floor and not np.any(is_h == (letter_of(floor, sheet) == "H")):
        raise InvalidError('has a "noise_floor" of one field and readings of the other; give it in their unit')
    noise = _strength(floor, sheet) * (is_h == (letter_of(floor, sheet) == "H")) if floor else 0
    blur = np.hypot(totals * 10 ** (-sheet.scalar(study.isolation, "dB") / 20), noise)
    fit = Fit(np.where(is_h[:, None], h, e), strengths, blur, sheet.scalar(study.uncertainty, "dB") * np.log(10) / 20)
    if fit.is_limit.all():
        raise InvalidError('has no reading that stands 6 dB clear of "noise_floor" and "isolation"')
    reduced = (totals * np.hypot(places[:, 0], places[:, 2] - height) ** 3)[is_h]
    return Site(fit, k, height, ground, float(reduced.max()) if reduced.size else None)


def _strength(given: Input, sheet: Sheet) -> float:
    return sheet.scalar(given, "A/m" if letter_of(given, sheet) == "H" else "V/m")


def _places(places: Sequence[Place], height: float, ground: float | None, sheet: Sheet) -> Floats:
    """On the x axis, where radial, tangential and vertical are x, y and z."""
    points = np.array([[sheet.scalar(place.distance, "m"), 0, sheet.scalar(place.height, "m")] for place in places])
    if np.any(np.hypot(points[:, 0], points[:, 2] - height) < 1e-3) or (
        ground is not None and points[:, 2].min() < ground
    ):
        raise InvalidError('has a reading or a point at the source itself, or below its "ground"')
    return points


def _predictions(place: Floats, site: Site) -> dict[str, float]:
    """To 0.1 dB, which is finer than they are known, and the same whatever the optimizer's last digits."""
    strengths = {"h_cube_law": site.cube_law / site.ranges(place)[0] ** 3} if site.cube_law else {}
    for x, (response,) in zip("eh", site.responses(place), strict=True):
        low, high = site.fit.interval(response)
        strengths |= {x: site.fit.estimate(response), f"{x}_low": low, f"{x}_high": high}
    return {key: round(level_of(strength), 1) for key, strength in strengths.items() if np.isfinite(strength)}
