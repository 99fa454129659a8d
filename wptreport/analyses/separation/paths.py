"""Each model of a path gives the level at a distance, and the distance for a level."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import reduce

import numpy as np

from wptreport.analyses.levels import Letter
from wptreport.analyses.separation.model import (
    BuildingEntry,
    Coil,
    FreeSpace,
    PowerLaw,
    Separation,
    Sm2028,
    SmallLoop,
    Victim,
)
from wptreport.analyses.sheet import Sheet
from wptreport.analyses.wave_steps import add_wavenumber
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.physics import entry_loss, power_law, sm2028, small_loop, waves
from wptreport.physics.sm2028 import Regime
from wptreport.physics.waves import Floats
from wptreport.study.bands import range_name
from wptreport.study.inputs import Datum, Input


@dataclass(frozen=True)
class Budget:
    """What is added to the level on the way: as the end of a formula, and in decibels."""

    formula: str
    gain: Floats


class Path(ABC):
    """Levels are in dBµV/m or dBµA/m, as `letter` says, and include the budget."""

    letter: Letter
    name: str  # names the wording of its level

    @abstractmethod
    def level(self, distance: Floats) -> Floats: ...

    @abstractmethod
    def level_formula(self, distance: str) -> str:
        """The level at the distance with this symbol."""

    @abstractmethod
    def add_distance(self) -> Floats:
        """Writes down the distance at which the level falls to the limit."""

    @abstractmethod
    def check_range(self, farthest: Floats) -> None: ...


class PowerLawPath(Path):
    name = _method = "power_law"

    def __init__(self, path: PowerLaw | FreeSpace, letter: Letter, start: str, sheet: Sheet) -> None:
        self.letter, self._start, self._sheet = letter, start, sheet
        if isinstance(path, PowerLaw):
            self._n, self._slope = "n", sheet.take("n", path.slope, "dB/decade")
        else:
            self._n, self._slope, self._method = "20", np.array(20.0), "free_space"

    def level(self, distance: Floats) -> Floats:
        return self._sheet.number(self._start) - power_law.attenuation(distance, self._sheet.number("r_0"), self._slope)

    def level_formula(self, distance: str) -> str:
        return f"{self._start} - {self._n}*log10({distance}/r_0)"

    def add_distance(self) -> Floats:
        sheet, limit = self._sheet, f"{self.letter}_lim"
        excess = sheet.number(self._start) - sheet.number(limit)
        distance = power_law.distance_for(excess, sheet.number("r_0"), self._slope)
        return sheet.step("distance", self._method, f"d_int = r_0*10**(({self._start} - {limit})/{self._n})", distance)

    def check_range(self, farthest: Floats) -> None:
        boundary = 1 / waves.wavenumber(self._sheet.number("f"))
        beyond = (self._slope > 20.1) & (farthest > boundary)
        self._sheet.caution("beyond_near_field", beyond, boundary=Quantity(boundary, unit("m")))
        if self._method == "free_space":
            nearest = reduce(
                np.minimum, (self._sheet.number(r) for r in ("r_0", "d_int", "d_acc", "r") if r in self._sheet.terms)
            )
            self._sheet.caution("near_field", nearest < 10 * boundary, boundary=Quantity(10 * boundary, unit("m")))


class SmallLoopPath(Path):
    letter: Letter = "H"
    name = "small_loop"

    def __init__(self, path: SmallLoop, study: Separation, budget: Budget, sheet: Sheet) -> None:
        self._budget, self._sheet, self._coil = budget, sheet, study.interferer.coil
        self._k = add_wavenumber(sheet)
        pattern = "F(x, theta) = sqrt(4*(1 + x**2)*cos(theta)**2 + (1 - x**2 + x**4)*sin(theta)**2)"
        sheet.define("small_loop_pattern", pattern)
        self._angle = np.radians(sheet.take("theta", path.angle, "deg"))
        orientation = study.victim.orientation if isinstance(study.victim, Victim) else None
        self._incidence = np.radians(self._add_incidence(orientation)) if orientation else None
        if self._incidence is not None and not small_loop.couples(self._angle, self._incidence).all():
            raise InvalidError("has a receiving loop that lies along the field, and picks up nothing at any distance")
        measured_angle = np.radians(sheet.take("theta_0", path.measured_angle, "deg"))
        moment = small_loop.moment_for(_amperes(sheet.number("H_0")), self._k, sheet.number("r_0"), measured_angle)
        self._moment = sheet.step("moment", "moment", "m = 4*pi*r_0**3/F(k*r_0, theta_0)*10**((H_0 - 120)/20)", moment)
        _add_coil_current(self._coil, sheet)

    def level(self, distance: Floats) -> Floats:
        strength = small_loop.field(self._moment, self._k, distance, self._angle, self._incidence)
        return np.asarray(20 * np.log10(strength) + 120 + self._budget.gain)

    def level_formula(self, distance: str) -> str:
        pattern = f"F(k*{distance}, theta)" if self._incidence is None else f"F_n(k*{distance}, theta, beta)"
        return f"20*log10(m*{pattern}/(4*pi*{distance}**3)) + 120{self._budget.formula}"

    def add_distance(self) -> Floats:
        limit = _amperes(self._sheet.number("H_lim") - self._budget.gain)
        distance = small_loop.distance_for(limit, self._moment, self._k, self._angle, self._incidence)
        return self._sheet.step("distance", "small_loop", f"{self.level_formula('d_int')} = H_lim", distance)

    def check_range(self, farthest: Floats) -> None:
        _check_coil(self._coil, self._k, self._sheet)
        is_weak_direction = (self._k * farthest > sm2028.CROSSOVER) & (np.abs(np.sin(self._angle)) < 0.95)
        self._sheet.caution("off_the_plane", is_weak_direction)

    def _add_incidence(self, orientation: Input | Datum[str]) -> Floats:
        sheet = self._sheet
        if isinstance(orientation, Input):
            incidence = sheet.take("alpha", orientation, "deg") - sheet.number("theta")
            sheet.step("incidence", "incidence", "beta = alpha - theta", incidence)
        else:
            sheet.find("incidence", "component", 0.0 if orientation.value == "radial" else 90.0, [orientation])
        radial, polar = "2*cos(theta)*cos(beta)", "sin(theta)*sin(beta)"
        pattern = f"F_n(x, theta, beta) = sqrt(({radial} + (1 - x**2)*{polar})**2 + x**2*({radial} + {polar})**2)"
        sheet.define("component_pattern", pattern)
        return sheet.number("beta")


class Sm2028Path(Path):
    """Its formulas depend on the regime. A report shows single cases, so those of an array's first value do."""

    letter: Letter = "E"
    name = "sm2028"

    def __init__(self, path: Sm2028, study: Separation, budget: Budget, sheet: Sheet) -> None:
        self._budget, self._sheet, self._coil = budget, sheet, study.interferer.coil
        _require(sm2028.RANGE, "ITU-R SM.2028 holds", sheet)
        self._k, distance = add_wavenumber(sheet), sheet.number("r_0")
        if (self._k * distance).flat[0] < sm2028.CROSSOVER:
            method, factor = "sm2028_coaxial", "2*pi*r_0**3/sqrt(1 + (k*r_0)**2)"
        else:
            method, factor = "sm2028_coplanar", "4*pi*r_0**3/sqrt(1 - (k*r_0)**2 + (k*r_0)**4)"
        moment = sm2028.moment_for(_amperes(sheet.number("H_0")), self._k, distance)
        self._moment = sheet.step("moment", method, f"m = {factor}*10**((H_0 - 120)/20)", moment)
        _add_coil_current(self._coil, sheet)
        power = sm2028.radiated_power(moment, self._k)
        sheet.step("radiated_power", "radiated_power", "P_k = 10*log10(20*m**2*k**4) - 30", power)
        self._ground, self._asymptote = path.ground, self._add_asymptote(path.ground)

    def level(self, distance: Floats) -> Floats:
        return sm2028.level(distance, self._moment, self._k, self._asymptote)[0] + self._budget.gain

    def level_formula(self, distance: str) -> str:
        regime = sm2028.level(self._sheet.number(distance), self._moment, self._k, self._asymptote)[1].flat[0]
        formulas = {
            Regime.GROUND_WAVE: f"E_40 + P_k - 40*log10({distance}/1000)",
            Regime.FAR_FIELD: f"169.5 + P_k - 20*log10({distance})",
            Regime.BOUNDARY: f"20*log10(m*k/(2*pi*{distance}**2)) + 171.5",
            Regime.NEAR_FIELD: f"20*log10(m/(2*pi*{distance}**3)) + 171.5",
            Regime.PLATEAU: "169.5 + P_k - 20*log10(2.354/k)",
        }
        return formulas[Regime(int(regime))] + self._budget.formula

    def add_distance(self) -> Floats:
        limit, budget = self._sheet.number("E_lim") - self._budget.gain, self._budget.formula
        distance, regimes = sm2028.distance_for(limit, self._moment, self._k, self._asymptote)
        formulas = {
            Regime.GROUND_WAVE: f"1000*10**((E_40 + P_k{budget} - E_lim)/40)",
            Regime.FAR_FIELD: f"10**((169.5 + P_k{budget} - E_lim)/20)",
            Regime.BOUNDARY: f"sqrt(m*k/(2*pi)*10**((120{budget} - H_lim)/20))",
            Regime.NEAR_FIELD: f"cbrt(m/(2*pi)*10**((120{budget} - H_lim)/20))",
        }
        regime = Regime(int(regimes.flat[0]))
        method = f"sm2028_{regime.name.lower()}"
        return self._sheet.step("distance", method, f"d_int = {formulas[regime]}", distance, [self._ground])

    def check_range(self, farthest: Floats) -> None:
        _check_coil(self._coil, self._k, self._sheet)

    def _add_asymptote(self, ground: Input | Datum[str]) -> Floats:
        if isinstance(ground, Input):
            asymptote = self._sheet.restate("ground_asymptote", ground)
            if np.any(self._k * sm2028.transition_distance(asymptote) < sm2028.CROSSOVER):
                raise InvalidError('has a "path.ground" so low that the ground wave would start in the near field')
            return asymptote
        if ground.value == "free-space":
            return np.array(np.inf)
        _require(sm2028.LAND_RANGE, 'the table for "ground: land" holds', self._sheet)
        return self._sheet.find(
            "ground_asymptote", "land", sm2028.land_asymptote(self._sheet.number("f")), [ground], "f"
        )


def add_entry_loss(entry: BuildingEntry, sheet: Sheet) -> Floats:
    _require(entry_loss.RANGE, "ITU-R P.2109 holds", sheet)
    probability = sheet.take("P_b", entry.probability, "%")
    sheet.caution("entry_tail", (probability < 1) | (probability > 99))
    q = entry_loss.quantile(probability / 100)
    terms = entry_loss.terms(entry.building.value, sheet.number("f"), sheet.take("theta_b", entry.elevation, "deg"), q)
    for name, term in zip("ab", terms, strict=True):
        sheet.find(f"entry_{name}", "entry_terms", term, [entry.building], ["f", "P_b", "theta_b"])
    formula = "L_b = 10*log10(10**(A_b/10) + 10**(B_b/10) + 10**(-0.3))"
    return sheet.step("entry_loss", "entry_loss", formula, entry_loss.loss(*terms))


def _require(span: tuple[float, float], what: str, sheet: Sheet) -> None:
    frequency = sheet.number("f")
    if (outside := frequency[(frequency < span[0]) | (frequency > span[1])]).size:
        spot = (float(outside.flat[0]),) * 2
        raise InvalidError(f"is at {range_name(spot)}, but {what} at {range_name(span)} only")


def _add_coil_current(coil: Coil | None, sheet: Sheet) -> None:
    if coil:
        area = np.pi * coil_diameter(coil, sheet) ** 2 / 4
        current = sheet.number("m") / (sheet.take("N_c", coil.turns, "") * area)
        formula = "I_c = m/(N_c*S_c)" if coil.area else "I_c = 4*m/(pi*N_c*D_c**2)"
        sheet.step("coil_current", "coil_current", formula, current)


def _check_coil(coil: Coil | None, k: Floats, sheet: Sheet) -> None:
    if coil:
        sheet.caution("large_loop", np.pi * coil_diameter(coil, sheet) > 2 * np.pi / k / 10)


def coil_diameter(coil: Coil, sheet: Sheet) -> Floats:
    if coil.area:
        return circle_diameter(sheet.take("S_c", coil.area, "m²"))
    assert coil.diameter
    return sheet.take("D_c", coil.diameter, "m")


def circle_diameter(area: Floats) -> Floats:
    return np.sqrt(4 * area / np.pi)


def _amperes(level: Floats) -> Floats:
    """A/m from dBµA/m."""
    return np.power(10.0, (level - 120) / 20)
