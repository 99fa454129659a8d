"""Each model of a path gives the level at a distance, and the distance for a level."""

from abc import ABC, abstractmethod

import numpy as np

from wptreport.analyses.separation.levels import Letter
from wptreport.analyses.separation.model import Coil, PowerLaw, SmallLoop
from wptreport.analyses.sheet import Sheet
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.physics import power_law, small_loop, waves
from wptreport.physics.waves import Floats


class Path(ABC):
    """Levels are in dBµV/m or dBµA/m, as `letter` says, and include the budget's gains and losses."""

    letter: Letter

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
    def __init__(self, path: PowerLaw, letter: Letter, start: str, sheet: Sheet) -> None:
        self.letter, self._start, self._sheet = letter, start, sheet
        self._slope = sheet.take("n", path.slope, "dB/decade")

    def level(self, distance: Floats) -> Floats:
        return self._sheet.number(self._start) - power_law.attenuation(distance, self._sheet.number("r_0"), self._slope)

    def level_formula(self, distance: str) -> str:
        return f"{self._start} - n*log10({distance}/r_0)"

    def add_distance(self) -> Floats:
        sheet, limit = self._sheet, f"{self.letter}_lim"
        excess = sheet.number(self._start) - sheet.number(limit)
        distance = power_law.distance_for(excess, sheet.number("r_0"), self._slope)
        return sheet.step("distance", "power_law", f"d_int = r_0*10**(({self._start} - {limit})/n)", distance)

    def check_range(self, farthest: Floats) -> None:
        # 40 dB/decade is the steepest that holds out there, for a ground wave.
        boundary = 1 / waves.wavenumber(self._sheet.number("f"))
        beyond = (self._slope > 40.2) & (farthest > boundary)
        self._sheet.caution("beyond_near_field", beyond, boundary=Quantity(boundary, unit("m")))


class SmallLoopPath(Path):
    letter: Letter = "H"

    def __init__(self, path: SmallLoop, coil: Coil | None, budget: str, gain: Floats, sheet: Sheet) -> None:
        self._budget, self._gain, self._sheet, self._coil = budget, gain, sheet, coil
        self._k = sheet.step("wavenumber", "wavenumber", "k = 2*pi*f/c", waves.wavenumber(sheet.number("f")))
        sheet.define(
            "small_loop_pattern", "F(x, theta) = sqrt(4*(1 + x**2)*cos(theta)**2 + (1 - x**2 + x**4)*sin(theta)**2)"
        )
        self._angle = np.radians(sheet.take("theta", path.angle, "deg"))
        measured_angle = np.radians(sheet.take("theta_0", path.measured_angle, "deg"))
        moment = small_loop.moment_for(_amperes(sheet.number("H_0")), self._k, sheet.number("r_0"), measured_angle)
        self._moment = sheet.step("moment", "moment", "m = 4*pi*r_0**3/F(k*r_0, theta_0)*10**((H_0 - 120)/20)", moment)
        if coil:
            self._add_coil_current(coil)

    def level(self, distance: Floats) -> Floats:
        strength = small_loop.field(self._moment, self._k, distance, self._angle)
        return np.asarray(20 * np.log10(strength) + 120 + self._gain)

    def level_formula(self, distance: str) -> str:
        return f"20*log10(m*F(k*{distance}, theta)/(4*pi*{distance}**3)) + 120{self._budget}"

    def add_distance(self) -> Floats:
        limit = _amperes(self._sheet.number("H_lim") - self._gain)
        distance = small_loop.distance_for(limit, self._moment, self._k, self._angle)
        return self._sheet.step("distance", "small_loop", f"{self.level_formula('d_int')} = H_lim", distance)

    def check_range(self, farthest: Floats) -> None:
        if self._coil:
            tenth_of_a_wavelength = 2 * np.pi / self._k / 10
            self._sheet.caution("large_loop", np.pi * coil_diameter(self._coil, self._sheet) > tenth_of_a_wavelength)

    def _add_coil_current(self, coil: Coil) -> None:
        sheet = self._sheet
        area = np.pi * coil_diameter(coil, sheet) ** 2 / 4
        current = self._moment / (sheet.take("N_c", coil.turns, "") * area)
        formula = "I_c = m/(N_c*S_c)" if coil.area else "I_c = 4*m/(pi*N_c*D_c**2)"
        sheet.step("coil_current", "coil_current", formula, current)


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
