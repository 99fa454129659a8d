"""Each model of a victim gives the field that it tolerates, at the frequency `f`."""

from functools import cache

import numpy as np

from wptreport.analyses.levels import UNITS, Letter, add_equivalent, letter_of, letter_of_unit, output
from wptreport.analyses.separation.model import (
    AnyVictim,
    BackgroundNoise,
    FieldVictim,
    LoopReceiver,
    Noise,
    Sensitivity,
    TestLoop,
    ThermalNoise,
)
from wptreport.analyses.sheet import Sheet
from wptreport.physics import loop_antenna, noise, square_loop
from wptreport.physics.intervals import Interval
from wptreport.study.inputs import Datum, Input
from wptreport.study.spectrum import Spectrum

TEST_LOOP_SIDE = 1.0
TEST_LOOP_HEIGHT = 0.1


def add_limit(victim: AnyVictim, sheet: Sheet) -> None:
    match victim:
        case FieldVictim():
            letter = _field(victim, sheet)
        case TestLoop():
            letter = _test_loop(victim, sheet)
        case LoopReceiver():
            letter = _loop_receiver(victim, sheet)
        case Sensitivity():
            letter = _sensitivity(victim, sheet)
        case ThermalNoise():
            letter = _thermal_noise(victim, sheet)
        case BackgroundNoise():
            letter = _background_noise(victim, sheet)
    add_equivalent("limit", letter, sheet)


def coverage(victim: AnyVictim) -> list[Interval]:
    """The frequencies at which its limit is known, parted wherever the limit changes its course."""
    match victim:
        case FieldVictim(limit=Datum(value=spectrum)) | TestLoop(current=Datum(value=spectrum)):
            return spectrum.spans
        case BackgroundNoise():
            return [noise.P372_RANGE]
    return [(0, np.inf)]


def _field(victim: FieldVictim, sheet: Sheet) -> Letter:
    limit = victim.limit
    letter = letter_of(limit, sheet) if isinstance(limit, Input) else letter_of_unit(limit.value.unit)
    _at_frequency(output("limit", letter), limit, sheet)
    return letter


def _at_frequency(key: str, given: Input | Datum[Spectrum], sheet: Sheet) -> None:
    if isinstance(given, Input):
        sheet.restate(key, given)
    else:
        sheet.find(key, "table", given.value.values(sheet.number("f"), sheet.spec(key).unit), [given], ["f"])
        sheet.featured.add(key)


def _test_loop(victim: TestLoop, sheet: Sheet) -> Letter:
    if victim.field_per_current:
        sheet.restate("field_per_current", victim.field_per_current)
    else:
        sheet.find("field_per_current", "biot_savart", _peak_field(), [])
        sheet.step("test_field", "test_field", "H_t = K", sheet.number("K"))
    _at_frequency("current_limit", victim.current, sheet)
    field = sheet.number("K") * sheet.number("I_lim")
    sheet.step("limit_h", "test_loop", "H_lim = 20*log10(K*I_lim) + 120", 20 * np.log10(field) + 120)
    return "H"


@cache
def _peak_field() -> float:
    return square_loop.peak_field(TEST_LOOP_SIDE, TEST_LOOP_HEIGHT)


def _loop_receiver(victim: LoopReceiver, sheet: Sheet) -> Letter:
    gain = loop_antenna.voltage_per_field(
        sheet.number("f"),
        sheet.take("S", victim.area, "m²"),
        sheet.take("N", victim.turns, ""),
        sheet.take("Z_a", victim.antenna_impedance, "Ω"),
        sheet.take("Z_i", victim.receiver_impedance, "Ω"),
    )
    limit = sheet.take("V_lim", victim.limit, "dBµV") - 20 * np.log10(gain)
    sheet.step("limit_h", "loop_receiver", "H_lim = V_lim - 20*log10(2*pi*f*mu_0*S*N/2*sqrt(Z_i/Z_a))", limit)
    return "H"


def _sensitivity(victim: Sensitivity, sheet: Sheet) -> Letter:
    if victim.noise:
        _add_receiver_noise(victim.noise, sheet)
    x = letter_of(victim.sensitivity, sheet)
    limit = sheet.take(f"{x}_s", victim.sensitivity, UNITS[x]) - sheet.take("R_CI", victim.protection_ratio, "dB")
    sheet.step(output("limit", x), "sensitivity", f"{x}_lim = {x}_s - R_CI", limit)
    return x


def _add_receiver_noise(receiver: Noise, sheet: Sheet) -> None:
    power = noise.thermal_power(sheet.take("T", receiver.temperature, "K"), sheet.take("B", receiver.bandwidth, "Hz"))
    thermal = sheet.step("thermal_noise", "thermal_noise", "P_t = 10*log10(k_B*T*B) + 30", 10 * np.log10(power) + 30)
    figure = sheet.take("F_r", receiver.noise_figure, "dB")
    sheet.step("receiver_noise", "thermal_noise", "P_n = P_t + F_r", thermal + figure)


def _thermal_noise(victim: ThermalNoise, sheet: Sheet) -> Letter:
    _add_receiver_noise(victim.noise, sheet)
    power = sheet.number("P_n") + sheet.take("R_IN", victim.interference_to_noise, "dB")
    gain = sheet.take("G_r", victim.antenna_gain, "dBi")
    field = noise.field_for_power(10 ** ((power - 30) / 10), sheet.number("f"), 10 ** (gain / 10))
    formula = "E_lim = P_n + R_IN - G_r + 10*log10(4*pi*mu_0*f**2/c) + 90"
    sheet.step("limit_e", "noise_field", formula, 20 * np.log10(field) + 120)
    sheet.featured.add("limit_e")
    return "E"


def _background_noise(victim: BackgroundNoise, sheet: Sheet) -> Letter:
    frequency, environment, antenna = sheet.number("f"), victim.environment.value, victim.antenna.value
    c, d = noise.P372_ENVIRONMENTS[environment]
    formula = f"F_am = {c} - {d}*log10(f/10**6)"
    figure = noise.background_figure(frequency, environment)
    sheet.step("background_figure", f"background_figure.{environment}", formula, figure, [victim.environment])
    field = noise.background_field(figure, frequency, sheet.take("B", victim.bandwidth, "Hz"), antenna)
    formula = f"E_lim = F_am + 20*log10(f/10**6) + 10*log10(B) - {-noise.P372_ANTENNAS[antenna]} + R_IN"
    limit = field + sheet.take("R_IN", victim.interference_to_noise, "dB")
    sheet.step("limit_e", f"background_field.{antenna}", formula, limit, [victim.antenna])
    sheet.featured.add("limit_e")
    return "E"
