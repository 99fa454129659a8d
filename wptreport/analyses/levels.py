"""A field level is kept both as H and as its equivalent E."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from wptreport.analyses.sheet import Output, Sheet
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Dimension, Unit, unit
from wptreport.physics.waves import WAVE_IMPEDANCE_DB, Floats
from wptreport.study.inputs import Input

Letter = Literal["E", "H"]

EQUIVALENT_BELOW = 30e6  # Hz; below this, a level in dBµV/m is by convention a magnetic one
NO_FIELD = -300.0  # the level that stands for a field of zero, since no result is infinite
UNITS: dict[Letter, str] = {"E": "dBµV/m", "H": "dBµA/m"}


def letter_of(given: Input, sheet: Sheet) -> Letter:
    return letter_of_unit(sheet.written(given).unit)


def refuse_true_e(given: Input, frequency: ArrayLike, sheet: Sheet) -> None:
    """For a level about to be read as an equivalent field. Near a coil, the true E is tens of decibels lower."""
    if given.reference and sheet.is_marked(given, "true_e") and np.any(np.less(frequency, EQUIVALENT_BELOW)):
        raise given.reference.where.error(
            f'takes "{given.reference}", which is the true E; below 30 MHz a level in dBµV/m stands for H here, '
            'so take the point\'s "h"'
        )


def letter_of_unit(own: Unit) -> Letter:
    return "E" if own.dimension in (Dimension.ELECTRIC_FIELD, Dimension.ELECTRIC_FACTOR) else "H"


def offset(own: Letter, wanted: Letter) -> float:
    """What turns a level of one field into that of the equivalent other."""
    return WAVE_IMPEDANCE_DB * ((wanted == "E") - (own == "E"))


def in_letter(strength: Quantity, letter: Letter) -> Floats:
    own = letter_of_unit(strength.unit)
    return np.asarray(strength.to(UNITS[own]).value + offset(own, letter))


def level_of(strength: float) -> float:
    """Of a field in V/m or A/m."""
    return max(float(20 * np.log10(strength) + 120), NO_FIELD) if strength > 0 else NO_FIELD


def output(name: str, letter: Letter) -> str:
    return f"{name}_{letter.lower()}"


def add_equivalent(name: str, known: Letter, sheet: Sheet) -> None:
    e, h = sheet.outputs[output(name, "E")].symbol, sheet.outputs[output(name, "H")].symbol
    if known == "E":
        sheet.step(output(name, "H"), "to_h", f"{h} = {e} - {WAVE_IMPEDANCE_DB}", sheet.number(e) - WAVE_IMPEDANCE_DB)
    else:
        sheet.step(output(name, "E"), "to_e", f"{e} = {h} + {WAVE_IMPEDANCE_DB}", sheet.number(h) + WAVE_IMPEDANCE_DB)


def level_outputs(name: str, subscript: str, *, headline: bool = False) -> dict[str, Output]:
    return {output(name, x): Output(unit(symbol), f"{x}_{subscript}", headline) for x, symbol in UNITS.items()}
