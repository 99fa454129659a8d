import math

import pytest
from support import RECEIVER, TEST_LOOP, analysis

import wptreport

LOOP = {"model": "small-loop"}


def test_cube_law(values):
    results = values({"a": analysis(available="30 m")})
    assert results["a.distance"] == pytest.approx(3 * math.sqrt(10))
    assert results["a.margin"] == pytest.approx(30)
    assert results["a.coexists"] is True


def test_a_level_exactly_at_the_limit_does_not_coexist(values):
    results = values({"a": analysis(victim__limit="10 dBµA/m", available="30 m")})
    assert (results["a.margin"], results["a.coexists"]) == (0, False)


@pytest.mark.parametrize("path", [{"model": "power-law", "slope": "60 dB/decade"}, LOOP])
@pytest.mark.parametrize(
    "changes",
    [
        {"interferer__level": "121.5 dBµV/m"},
        {"victim__limit": "91.5 dBµV/m"},
        {"interferer__level": "121.5 dBµV/m", "victim__limit": "0.1 mA/m"},
        {"interferer__level": "60 dBµA/m", "interferer__measured_power": "100 W", "interferer__power": "60 dBm"},
        {"interferer__level": "82 dBµA/m", "path__losses": {"wall": "15 dB", "reflection": "-3 dB"}},
    ],
)
def test_the_same_physics_written_another_way(values, path, changes):
    base = analysis(path=path, available="5 m")
    results = values({"a": base, "b": analysis(base, **changes)})
    for output in ("distance", "margin", "limit_e", "limit_h", "received_h"):
        assert results[f"b.{output}"] == pytest.approx(results[f"a.{output}"])


def test_a_level_measured_in_the_plane_is_half_that_on_the_axis(values):
    results = values({"a": analysis(path=LOOP), "b": analysis(path=LOOP | {"measured_angle": "90 deg"})})
    assert results["b.moment"] / results["a.moment"] == pytest.approx(2, rel=1e-4)


def test_far_away_the_loop_falls_20_db_a_decade(values):
    base = analysis(path=LOOP | {"angle": "90 deg"}, interferer__frequency="6.78 MHz")
    results = values({"a": analysis(base, available="10 km"), "b": analysis(base, available="100 km")})
    assert results["b.margin"] - results["a.margin"] == pytest.approx(20, abs=1e-4)


def test_the_test_loops_field_is_computed_when_left_out(values):
    results = values({"a": analysis(victim={"model": "test-loop", "current": "1 mA"})})
    assert results["a.limit_h"] == pytest.approx(20 * math.log10(1673.84), abs=1e-3)


def test_a_loop_receiver_follows_faradays_law(values):
    field = 10 ** (values({"a": analysis(victim=RECEIVER)})["a.limit_h"] / 20) * 1e-6
    open_circuit = 2 * math.pi * 85e3 * 4e-7 * math.pi * field * 1.3 * 10
    available_power = open_circuit**2 / (4 * 400)
    assert available_power == pytest.approx((10 ** (30 / 20) * 1e-6) ** 2 / 75)


@pytest.mark.parametrize(
    ("changes", "english", "japanese"),
    [
        ({"interferer__frequency": "6.78 MHz"}, "λ/2π = 7.04 m", "近傍界の範囲"),
        ({"interferer__coil": {"diameter": "0.5 m"}, "available": "0.4 m"}, "smaller than the coil", "コイルの直径"),
        ({"victim__limit": "170 dBµA/m"}, "may be smaller than the coil", "コイルの寸法"),
        ({"victim": RECEIVER, "available": "1 m"}, "receiving coil", "受信ループの寸法"),
        (
            {"path": {"model": "sm2028"}, "interferer__frequency": "13.56 MHz", "interferer__coil": {"area": "1 m²"}},
            "tenth",
            "周長",
        ),
    ],
)
def test_a_model_outside_its_range_warns_on_the_terminal_and_in_the_report(write, text, changes, english, japanese):
    study = write({"a": analysis(**changes)})
    (warning,) = wptreport.compute(study).warnings
    assert english in warning
    assert english in text(study)
    assert japanese in text(study, "ja")


def test_a_model_inside_its_range_does_not_warn(write):
    assert wptreport.compute(write({"a": analysis(victim=TEST_LOOP, available="1 m")})).warnings == []
