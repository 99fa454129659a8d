"""From the interferer's level, along the path, to the victim's limit."""

from functools import reduce

import numpy as np

from wptreport.analyses.levels import UNITS, Letter, add_equivalent, letter_of, offset, output, refuse_true_e
from wptreport.analyses.separation.emissions import Finder, add_emission
from wptreport.analyses.separation.model import (
    FreeSpace,
    Interferer,
    LoopReceiver,
    NoVictim,
    PowerLaw,
    Separation,
    Slant,
    SmallLoop,
    TestLoop,
)
from wptreport.analyses.separation.paths import (
    Budget,
    Path,
    PowerLawPath,
    Sm2028Path,
    SmallLoopPath,
    add_entry_loss,
    circle_diameter,
    coil_diameter,
)
from wptreport.analyses.separation.victims import add_limit
from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import unit
from wptreport.physics.waves import Floats
from wptreport.study.inputs import Input

# Where the coil's size is not given, a distance under this is likely to be smaller than the coil.
_USUAL_COIL_SIZE = 0.1
_SANE_DISTANCES = (1e-6, 1e9)


def compute(study: Separation, sheet: Sheet) -> Path:
    find_worst = add_emission(study, sheet, lambda trial: _severity(study, trial))
    path = _follow(study, sheet)
    for level in (study.interferer.level, *study.interferer.harmonics.values()):
        refuse_true_e(level, sheet.number("f"), sheet)
        sheet.caution("multipoles_not_covered", sheet.is_marked(level, "no_dipole"))
    if "distance" in sheet.results:
        distance = sheet.number("d_int")
        if not np.all((distance > _SANE_DISTANCES[0]) & (distance < _SANE_DISTANCES[1])):
            raise InvalidError(
                "gives a distance under 1 µm or over a million kilometres; check the level and the limit"
            )
    if study.direction:
        _resolve(study.direction, sheet)
    if study.available:
        _add_verdict(study, path, find_worst, sheet)
    _check_signs(study, sheet)
    _check_range(study, path, sheet)
    return path


def _severity(study: Separation, trial: Sheet) -> Floats:
    path = _follow(study, trial)
    return np.log(trial.number("d_int")) if "distance" in trial.results else trial.number(f"{path.letter}_p")


def _follow(study: Separation, sheet: Sheet) -> Path:
    """From the emission on the sheet to the required distance."""
    letter, victim = _add_level(study.interferer, sheet), study.victim
    if not isinstance(study.path, PowerLaw | FreeSpace) or isinstance(victim, TestLoop | LoopReceiver):
        letter = "H"
    budget = _add_budget(study, letter, sheet)
    start = f"{letter}_n" if budget.formula else f"{letter}_0"
    path: Path
    if isinstance(study.path, PowerLaw | FreeSpace):
        path = PowerLawPath(study.path, letter, start, sheet)
    elif isinstance(study.path, SmallLoop):
        path = SmallLoopPath(study.path, study, budget, sheet)
    else:
        path = Sm2028Path(study.path, study, budget, sheet)
    if isinstance(victim, NoVictim):
        _add_field(victim, path, "n" if budget.formula else "0", sheet)
        return path
    add_limit(victim, sheet)
    if isinstance(victim, TestLoop):
        current = sheet.number(start) - 20 * np.log10(sheet.number("K"))
        sheet.step("loop_current", "loop_current", f"I_eq = {start} - 20*log10(K)", current)
    path.add_distance()
    return path


def _add_level(interferer: Interferer, sheet: Sheet) -> Letter:
    if isinstance(interferer.at, Slant):
        length = _slant_length(interferer.at, "0", sheet)
        sheet.step("reference_distance", "slant", "r_0 = sqrt(x_0**2 + z_0**2)", length)
    else:
        sheet.take("r_0", interferer.at, "m")
    x = letter_of(interferer.level, sheet)
    if interferer.power and interferer.measured_power:
        level = sheet.number(f"{x}_m") if interferer.harmonics else sheet.take(f"{x}_m", interferer.level, UNITS[x])
        ratio = sheet.take("P", interferer.power, "W") / sheet.take("P_m", interferer.measured_power, "W")
        sheet.step(output("level", x), "scaling", f"{x}_0 = {x}_m + 10*log10(P/P_m)", level + 10 * np.log10(ratio))
    elif interferer.harmonics:
        sheet.rename(output("emission", x), output("level", x))
    else:
        sheet.restate(output("level", x), interferer.level)
    add_equivalent("level", x, sheet)
    return x


def _slant_length(slant: Slant, subscript: str, sheet: Sheet) -> Floats:
    legs = sheet.take(f"x_{subscript}", slant.horizontal, "m"), sheet.take(f"z_{subscript}", slant.vertical, "m")
    if np.any(np.minimum(*legs) < 0) or np.any(np.maximum(*legs) == 0):
        raise InvalidError('needs "horizontal" and "vertical" to be zero or more, and not both zero')
    return np.hypot(*legs)


def _add_budget(study: Separation, x: Letter, sheet: Sheet) -> Budget:
    source, formula, gain = study.interferer, "", np.zeros(())
    if source.count:
        addition = source.addition.value if source.addition else "power"
        factor, reads = (10 if addition == "power" else 20), [source.addition] if source.addition else []
        gain = factor * np.log10(sheet.take("N_d", source.count, ""))
        sheet.step("aggregation", f"addition.{addition}", f"G = {factor}*log10(N_d)", gain, reads)
        formula = " + G"
    if isinstance(study.path, FreeSpace) and study.path.building_entry:
        formula, gain = f"{formula} - L_b", gain - add_entry_loss(study.path.building_entry, sheet)
    for key, lines in (("loss", study.path.losses), ("mitigation", study.mitigations)):
        if lines:
            formula, gain = f"{formula} - {sheet.spec(key).symbol}", gain - _add_sum(key, list(lines.values()), sheet)
    if formula:
        sheet.step(output("net", x), "net", f"{x}_n = {x}_0{formula}", sheet.number(f"{x}_0") + gain)
        add_equivalent("net", x, sheet)
    return Budget(formula, gain)


def _add_sum(key: str, lines: list[Input], sheet: Sheet) -> Floats:
    if len(lines) == 1:
        return sheet.restate(key, lines[0])
    total = sheet.spec(key).symbol
    terms = {f"{total}_{number}": sheet.take(f"{total}_{number}", line, "dB") for number, line in enumerate(lines, 1)}
    return sheet.step(key, key, f"{total} = {' + '.join(terms)}", sum(terms.values()))


def _add_field(point: NoVictim, path: Path, start: str, sheet: Sheet) -> None:
    x, place = path.letter, "r" if point.at else "r_0"
    distance = sheet.take("r", point.at, "m") if point.at else sheet.number("r_0")
    level = sheet.step(output("field", x), "field", f"{x}_p = {path.level_formula(place)}", path.level(distance))
    if point.at:
        formula, correction = f"C = {x}_p - {x}_{start}", level - sheet.number(f"{x}_{start}")
        sheet.step("distance_correction", "distance_correction", formula, correction)
    if point.reference:
        own = letter_of(point.reference, sheet)
        shift = offset(own, x)
        formula = f"R = {own}_ref{f' {shift:+}' if shift else ''} - {x}_p"
        reduction = sheet.take(f"{own}_ref", point.reference, UNITS[own]) + shift - level
        sheet.step("reduction", "reduction", formula, reduction)


def _resolve(direction: Slant, sheet: Sheet) -> None:
    scale = sheet.number("d_int") / _slant_length(direction, "d", sheet)
    for key, leg in (("horizontal_distance", "x_d"), ("vertical_distance", "z_d")):
        formula = f"{sheet.spec(key).symbol} = d_int*{leg}/sqrt(x_d**2 + z_d**2)"
        sheet.step(key, "legs", formula, scale * sheet.number(leg))


def _add_verdict(study: Separation, path: Path, find_worst: Finder | None, sheet: Sheet) -> None:
    assert study.available
    x, available = path.letter, sheet.take("d_acc", study.available, "m")
    formula = f"{x}_acc = {path.level_formula('d_acc')}"
    received = sheet.step(output("received", x), f"received.{path.name}", formula, path.level(available))
    add_equivalent("received", x, sheet)
    margin, formula = sheet.number(f"{x}_lim") - received, f"M = {x}_lim - {x}_acc"
    if find_worst:
        # Emissions fall at different rates, so the one that reaches farthest need not be the worst close by.
        excess, frequency = find_worst(lambda trial: _follow(study, trial).level(available) - trial.number(f"{x}_lim"))
        is_other = margin + excess > 1e-6
        sheet.find("margin_frequency", "least_margin", np.where(is_other, frequency, sheet.number("f")), sheet.keys)
        shortfall = sheet.find("shortfall", "least_margin", np.where(is_other, margin + excess, 0), sheet.keys, ["f_M"])
        margin, formula = margin - shortfall, formula + " - D" * bool(is_other.any())
        sheet.featured.update(["margin_frequency"] * bool(is_other.any()))
    # Rounded, so that a level exactly at the limit has a margin of zero and one verdict on every machine.
    margin = np.round(margin, 10) + 0.0
    sheet.step("margin", "margin", formula, margin)
    sheet.step("improvement", "improvement", "A_req = max(-M, 0)", np.maximum(-margin, 0) + 0.0)
    sheet.step("coexists", "verdict", "d_int < d_acc", (margin > 0) & (sheet.number("d_int") < available))


def _check_signs(study: Separation, sheet: Sheet) -> None:
    for given in study.mitigations.values():
        sheet.caution("negative_mitigation", np.less(sheet.written(given).value, 0))
    for level in map(sheet.written, study.interferer.harmonics.values()):
        sheet.caution("harmonic_above", np.greater(level.value, 0) & (level.unit.symbol == "dB"))


def _check_range(study: Separation, path: Path, sheet: Sheet) -> None:
    at_victim = [sheet.number(symbol) for symbol in ("d_int", "d_acc", "r") if symbol in sheet.terms]
    distances = [sheet.number("r_0"), *at_victim]
    path.check_range(reduce(np.maximum, distances))
    nearest = reduce(np.minimum, distances)
    if study.interferer.coil:
        size = coil_diameter(study.interferer.coil, sheet)
        sheet.caution("inside_coil", nearest < size, size=Quantity(size, unit("m")))
    else:
        sheet.caution("near_coil", nearest < _USUAL_COIL_SIZE, size=Quantity(_USUAL_COIL_SIZE, unit("m")))
    if isinstance(study.victim, LoopReceiver):
        sheet.caution("inside_antenna", reduce(np.minimum, at_victim) < circle_diameter(sheet.number("S")))
