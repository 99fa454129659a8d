"""Each model of a victim gives the field that it tolerates."""

from functools import cache

import numpy as np

from wptreport.analyses.separation.levels import add_equivalent, letter_of, output
from wptreport.analyses.separation.model import FieldVictim, LoopReceiver, TestLoop
from wptreport.analyses.sheet import Sheet
from wptreport.physics import loop_antenna, square_loop

TEST_LOOP_SIDE = 1.0
TEST_LOOP_HEIGHT = 0.1


def add_limit(victim: FieldVictim | TestLoop | LoopReceiver, sheet: Sheet) -> None:
    match victim:
        case FieldVictim():
            letter = letter_of(victim.limit, sheet)
            sheet.restate(output("limit", letter), victim.limit)
            add_equivalent("limit", letter, sheet)
        case TestLoop():
            _test_loop(victim, sheet)
            add_equivalent("limit", "H", sheet)
        case LoopReceiver():
            _loop_receiver(victim, sheet)
            add_equivalent("limit", "H", sheet)


def _test_loop(victim: TestLoop, sheet: Sheet) -> None:
    if victim.field_per_current:
        sheet.restate("field_per_current", victim.field_per_current)
    else:
        sheet.step("field_per_current", "biot_savart", "K = max(abs(h(x, y)))", _peak_field())
    field = sheet.number("K") * sheet.take("I_lim", victim.current, "A")
    sheet.step("limit_h", "test_loop", "H_lim = 20*log10(K*I_lim) + 120", 20 * np.log10(field) + 120)


@cache
def _peak_field() -> float:
    return square_loop.peak_field(TEST_LOOP_SIDE, TEST_LOOP_HEIGHT)


def _loop_receiver(victim: LoopReceiver, sheet: Sheet) -> None:
    gain = loop_antenna.voltage_per_field(
        sheet.number("f"),
        sheet.take("S", victim.area, "m²"),
        sheet.take("N", victim.turns, ""),
        sheet.take("Z_a", victim.antenna_impedance, "Ω"),
        sheet.take("Z_i", victim.receiver_impedance, "Ω"),
    )
    limit = sheet.take("V_lim", victim.limit, "dBµV") - 20 * np.log10(gain)
    sheet.step("limit_h", "loop_receiver", "H_lim = V_lim - 20*log10(2*pi*f*mu_0*S*N/2*sqrt(Z_i/Z_a))", limit)
