import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wptreport.basics.errors import InvalidError
from wptreport.basics.quantity import Quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("780 mm", "m", 0.78),
        ("3,500 mm", "m", 3.5),
        ("1e3 Hz", "kHz", 1),
        ("145 KHz", "Hz", 145e3),
        ("１４５　ｋＨｚ", "Hz", 145e3),
        ("39.3dBμA/m", "dBµA/m", 39.3),
        ("39.3 dB(uA/m)", "dBµA/m", 39.3),
        ("−5.5 dBuA/m", "dBµA/m", -5.5),
        ("60 dBµA/m", "mA/m", 1),
        ("200 µV/m", "dBµV/m", 46.0206),
        ("0 dBV", "dBµV", 120),
        ("30 dBm", "W", 1),
        ("100 W", "dBW", 20),
        ("1 mW", "W", 1e-3),
        ("1 MW", "W", 1e6),
        ("18 dB/octave", "dB/decade", 59.7947),
        ("75 ohm", "Ω", 75),
        ("2 k\u2126", "Ω", 2000),
        ("1.3 m2", "cm²", 13000),
        ("90°", "rad", 1.570796),
    ],
)
def test_reads_and_converts(text, unit, value):
    assert float(Quantity.parse(text).to(unit)) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    "text",
    ["1 mw", "1 mhz", "0,780 m", "1,5 m", "10³ Hz", "1.2.3 m", "nan m", "1e999 m", "m", "3 yd", "1_0 m"],
)
def test_never_guesses(text):
    with pytest.raises(InvalidError):
        Quantity.parse(text)


@pytest.mark.parametrize("other", ["dBµV", "dBµA/m", "dB"])
def test_levels_of_different_kinds_do_not_convert(other):
    with pytest.raises(InvalidError):
        Quantity.parse("30 dBµV/m").to(other)


def test_keeps_the_written_digits():
    assert str(Quantity.parse("2.0 m")) == "2.0 m"
    assert str(Quantity.parse("780 mm").to("m")) == "0.780 m"


@pytest.mark.parametrize(
    ("value", "rounding", "digits"),
    [(0.645, "up", "0.7"), (0.1 + 0.2, "up", "0.3"), (0.25, "nearest", "0.3"), (-0.04, "nearest", "0.0")],
)
def test_rounds(value, rounding, digits):
    assert Quantity(value, Quantity.parse("1 m").unit).rounded(1, rounding).digits == digits


@given(st.floats(-200, 200))
def test_a_level_survives_the_way_through_its_linear_unit(level):
    assert float(Quantity.parse(f"{level!r} dBµV/m").to("mV/m").to("dBµV/m")) == pytest.approx(level, abs=1e-9)


@given(st.text("0123456789.,-e mkµΩdB/()²", max_size=12))
def test_what_is_read_prints_as_the_same_value(text):
    with contextlib.suppress(InvalidError):
        quantity = Quantity.parse(text)
        assert float(Quantity.parse(str(quantity))) == pytest.approx(float(quantity), rel=1e-10, abs=1e-300)
