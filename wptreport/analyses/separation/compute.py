"""From the interferer's level, along the path, to the victim's limit."""

from functools import reduce

import numpy as np

from wptreport.analyses.separation.levels import UNITS, Letter, add_equivalent, letter_of, output
from wptreport.analyses.separation.model import (
    FieldVictim,
    Interferer,
    LoopReceiver,
    NoVictim,
    Separation,
    SmallLoop,
    TestLoop,
)
from wptreport.analyses.separation.paths import Path, PowerLawPath, SmallLoopPath, circle_diameter, coil_diameter
from wptreport.analyses.separation.victims import add_limit
from wptreport.analyses.sheet import Output, Sheet
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import NUMBER, VERDICT, unit
from wptreport.physics.waves import Floats

# Where the coil's size is not given, a distance under this is likely to be smaller than the coil.
_USUAL_COIL_SIZE = 0.1


def _levels(name: str, subscript: str) -> dict[str, Output]:
    return {output(name, letter): Output(unit(symbol), f"{letter}_{subscript}") for letter, symbol in UNITS.items()}


OUTPUTS = {
    **_levels("level", "0"),
    "loss": Output(unit("dB"), "L"),
    **_levels("net", "n"),
    "wavenumber": Output(unit("1/m"), "k"),
    "moment": Output(unit("A·m²"), "m", noted=True),
    "coil_current": Output(unit("A"), "I_c", noted=True),
    "field_per_current": Output(NUMBER, "K"),
    **_levels("limit", "lim"),
    "loop_current": Output(unit("dBµA"), "I_eq", noted=True),
    "field_e": Output(unit("dBµV/m"), "E_p", headline=True),
    "field_h": Output(unit("dBµA/m"), "H_p", headline=True),
    "distance": Output(unit("m"), "d_int", headline=True, against="available"),
    **_levels("received", "acc"),
    "margin": Output(unit("dB"), "M", headline=True),
    "coexists": Output(VERDICT, headline=True),
}


def compute(study: Separation, sheet: Sheet) -> Path:
    letter = _add_level(study.interferer, sheet)
    if isinstance(study.path, SmallLoop) or not isinstance(study.victim, FieldVictim | NoVictim):
        letter = "H"
    budget, gain = _add_budget(study, letter, sheet)
    start = f"{letter}_n" if budget else f"{letter}_0"
    path: Path
    if isinstance(study.path, SmallLoop):
        path = SmallLoopPath(study.path, study.interferer.coil, budget, gain, sheet)
    else:
        path = PowerLawPath(study.path, letter, start, sheet)

    at_victim = [sheet.take("d_acc", study.available, "m")] if study.available else []
    if isinstance(study.victim, NoVictim):
        place = "d_acc" if study.available else "r_0"
        formula = f"{letter}_p = {path.level_formula(place)}"
        sheet.step(output("field", letter), "field", formula, path.level(sheet.number(place)))
    else:
        add_limit(study.victim, sheet)
        if isinstance(study.victim, TestLoop):
            current = sheet.number(start) - 20 * np.log10(sheet.number("K"))
            sheet.step("loop_current", "loop_current", f"I_eq = {start} - 20*log10(K)", current)
        at_victim.append(path.add_distance())
        if study.available:
            _add_verdict(path, sheet)
    _check_range(study, path, at_victim, sheet)
    return path


def _add_level(interferer: Interferer, sheet: Sheet) -> Letter:
    sheet.take("f", interferer.frequency, "Hz")
    sheet.take("r_0", interferer.at, "m")
    x = letter_of(interferer.level, sheet)
    if interferer.power and interferer.measured_power:
        level = sheet.take(f"{x}_m", interferer.level, UNITS[x])
        ratio = sheet.take("P", interferer.power, "W") / sheet.take("P_m", interferer.measured_power, "W")
        sheet.step(output("level", x), "scaling", f"{x}_0 = {x}_m + 10*log10(P/P_m)", level + 10 * np.log10(ratio))
    else:
        sheet.restate(output("level", x), interferer.level)
    add_equivalent("level", x, sheet)
    return x


def _add_budget(study: Separation, x: Letter, sheet: Sheet) -> tuple[str, Floats]:
    """What is added to the level on the way, as the end of a formula and in decibels."""
    losses = list(study.path.losses.values())
    if not losses:
        return "", np.zeros(())
    if len(losses) == 1:
        sheet.restate("loss", losses[0])
    else:
        lines = {f"L_{number}": sheet.take(f"L_{number}", loss, "dB") for number, loss in enumerate(losses, 1)}
        sheet.step("loss", "losses", f"L = {' + '.join(lines)}", sum(lines.values()))
    budget, gain = " - L", -sheet.number("L")
    sheet.step(output("net", x), "net", f"{x}_n = {x}_0{budget}", sheet.number(f"{x}_0") + gain)
    add_equivalent("net", x, sheet)
    return budget, gain


def _add_verdict(path: Path, sheet: Sheet) -> None:
    x, available = path.letter, sheet.number("d_acc")
    received = sheet.step(
        output("received", x), "received", f"{x}_acc = {path.level_formula('d_acc')}", path.level(available)
    )
    add_equivalent("received", x, sheet)
    # Rounded, so that a level exactly at the limit has a margin of zero and one verdict on every machine.
    margin = np.round(sheet.number(f"{x}_lim") - received, 10) + 0.0
    sheet.step("margin", "margin", f"M = {x}_lim - {x}_acc", margin)
    sheet.step("coexists", "verdict", "d_int < d_acc", margin > 0)


def _check_range(study: Separation, path: Path, at_victim: list[Floats], sheet: Sheet) -> None:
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
