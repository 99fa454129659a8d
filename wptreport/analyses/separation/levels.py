"""A field level is kept both as H and as its equivalent E."""

from typing import Literal

from wptreport.analyses.sheet import Sheet
from wptreport.basics.units import Dimension
from wptreport.physics.waves import WAVE_IMPEDANCE_DB
from wptreport.study.inputs import Input

Letter = Literal["E", "H"]

UNITS: dict[Letter, str] = {"E": "dBµV/m", "H": "dBµA/m"}


def letter_of(given: Input, sheet: Sheet) -> Letter:
    return "E" if sheet.written(given).unit.dimension is Dimension.ELECTRIC_FIELD else "H"


def output(name: str, letter: Letter) -> str:
    return f"{name}_{letter.lower()}"


def add_equivalent(name: str, known: Letter, sheet: Sheet) -> None:
    e, h = sheet.outputs[output(name, "E")].symbol, sheet.outputs[output(name, "H")].symbol
    if known == "E":
        sheet.step(output(name, "H"), "to_h", f"{h} = {e} - {WAVE_IMPEDANCE_DB}", sheet.number(e) - WAVE_IMPEDANCE_DB)
    else:
        sheet.step(output(name, "E"), "to_e", f"{e} = {h} + {WAVE_IMPEDANCE_DB}", sheet.number(h) + WAVE_IMPEDANCE_DB)
