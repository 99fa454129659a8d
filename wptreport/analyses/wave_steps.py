"""The steps from the frequency `f` that several kinds take."""

from wptreport.analyses.sheet import Sheet
from wptreport.physics.waves import SPEED_OF_LIGHT, Floats, wavenumber


def add_wavelength(sheet: Sheet) -> Floats:
    return sheet.step("wavelength", "wavelength", "lambda_0 = c/f", SPEED_OF_LIGHT / sheet.number("f"))


def add_wavenumber(sheet: Sheet) -> Floats:
    return sheet.step("wavenumber", "wavenumber", "k = 2*pi*f/c", wavenumber(sheet.number("f")))
