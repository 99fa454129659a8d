import math

import numpy as np
import pytest
from support import BACKGROUND, RECEIVER, SENSITIVITY, THERMAL, analysis, one_error

import wptreport

CUBE = 3 * math.sqrt(10)
WATCH = {"use": "watch-60khz"}


def over(band, **changes):
    result = analysis(interferer__band=band, **changes)
    del result["interferer"]["frequency"]
    return result


@pytest.mark.parametrize(
    ("level", "at", "frequency", "limit", "moment", "distance"),
    [
        (18, 3, 1, 14.23, 1.345e-3, 25.0),
        (45.39, 3, 1, 14.23, 3.149e-2, 113.5),
        (-20, 10, 13.385, -54.86, 1.694e-4, 4832),
    ],
)
def test_the_check_cases_of_sm2028(values, level, at, frequency, limit, moment, distance):
    interferer = {"frequency": f"{frequency} MHz", "level": f"{level} dBµA/m", "at": f"{at} m"}
    results = values({"a": analysis(interferer=interferer, path={"model": "sm2028"}, victim__limit=f"{limit} dBµV/m")})
    assert (results["a.moment"], results["a.distance"]) == pytest.approx((moment, distance), rel=1e-3)


def test_the_check_case_of_p372(values):
    results = values({"a": analysis(interferer__frequency="7 MHz", victim=BACKGROUND)})
    assert (results["a.background_figure"], results["a.limit_e"]) == pytest.approx((49.09, 10.04), abs=0.01)


def test_limits_from_sensitivity_and_from_thermal_noise(values):
    results = values(
        {"a": analysis(victim=SENSITIVITY), "b": analysis(victim=THERMAL, interferer__frequency="100 MHz")}
    )
    assert results["a.limit_e"] == 36
    # −174 dBm/Hz, and the handbook's E = P + 20 log f − G + 77.2.
    assert results["b.limit_e"] == pytest.approx(-174 + 60 + 5 - 6 + 40 - 2 + 77.2, abs=0.06)


@pytest.mark.parametrize(
    ("frequency", "limit"),
    [(58, 82.3), (58.01, 50), (60, 50), (62, 81.9), (79, 95.4), (math.sqrt(62 * 79), (81.9 + 95.4) / 2)],
)
def test_a_clocks_limit_at_between_and_inside_its_points(values, frequency, limit):
    results = values({"a": analysis(victim=WATCH, interferer__frequency=f"{frequency} kHz")})
    assert results["a.limit_e"] == pytest.approx(limit)


@pytest.mark.parametrize("path", [{"model": "power-law", "slope": "60 dB/decade"}, {"model": "small-loop"}])
@pytest.mark.parametrize(("victim", "low", "high"), [(WATCH, 42, 57), (WATCH, 55, 70), (RECEIVER, 100, 148.5)])
def test_the_worst_of_a_band_is_that_of_a_fine_sweep(values, path, victim, low, high):
    fine = analysis(
        path=path,
        victim=victim,
        sweep={"interferer.frequency": {"start": f"{low} kHz", "stop": f"{high} kHz", "count": 999}},
    )
    results = values({"band": over(f"{low}-{high} kHz", path=path, victim=victim), "fine": fine})
    longest = max(value for id, value in results.items() if id.startswith("fine") and id.endswith(".distance"))
    assert results["band.distance"] == pytest.approx(longest, rel=1e-5)


def test_a_harmonic_can_bind_and_a_sweep_can_change_which_does(values):
    sweep = {"interferer.harmonics.2": ["44.8 dBµV/m", "0 dBµV/m"]}
    results = values({"a": analysis(interferer={"use": "home"}, victim=WATCH, sweep=sweep)})
    assert [results[f"a.44.8dBuV/m.{key}"] for key in ("frequency", "harmonic")] == [60e3, 2]
    assert results["a.44.8dBuV/m.distance"] == pytest.approx(24.5728, rel=1e-5)
    assert [results[f"a.0dBuV/m.{key}"] for key in ("frequency", "harmonic")] == [62e3, 1]
    assert results["a.0dBuV/m.distance"] == pytest.approx(12.9456, rel=1e-5)


def test_a_harmonic_in_decibels_follows_the_fundamental_into_the_victims_band(values):
    results = values({"a": analysis(interferer__harmonics={"2-9": "-30 dB"}, victim__band="526.5-1606.5 kHz")})
    assert (results["a.harmonic"], results["a.distance"]) == (7, pytest.approx(3))


def test_what_no_limit_covers_is_named_in_a_warning(write, text):
    study = write({"a": over("130-150 kHz", victim=WATCH)})
    assert "140.9–150 kHz" in wptreport.compute(study).warnings[0]
    assert "140.9～150 kHz には許容干渉レベルのデータがない" in text(study, "ja")


@pytest.mark.parametrize(
    ("changes", "part"),
    [
        ({"victim": WATCH, "interferer__frequency": "145 kHz"}, "known at 38-140.9kHz only"),
        ({"victim": BACKGROUND}, "known at 300kHz-250MHz only"),
        ({"victim": {"use": "navtex"}}, "no emission (85kHz) in the victim's band"),
        ({"path": {"model": "sm2028"}, "interferer__frequency": "20 kHz"}, '"ground: land" holds at'),
        ({"path": {"model": "sm2028"}, "interferer__frequency": "40 MHz"}, "SM.2028 holds at"),
        ({"path": {"model": "small-loop"}, "victim__orientation": "90 deg"}, "picks up nothing"),
        ({"victim__orientation": "radial"}, '"small-loop"'),
        ({"victim__limit": "30 dBµV"}, "a field strength"),
        ({"victim__limit": {"by_frequency": {"1 kHz": "1 dBµV/m", "2 kHz": "1 dBµA/m"}}}, "like the first row"),
        ({"interferer__harmonics": {"1": "-3 dB"}}, "orders from 2"),
        ({"interferer__band": "90-79 kHz"}, "runs upwards"),
        ({"path__slope": "3 dB/decade"}, "at least 10 dB/decade"),
    ],
)
def test_nothing_is_extrapolated_or_guessed(write, changes, part):
    assert part in one_error(wptreport.compute, write({"a": analysis(**changes)})).message


@pytest.mark.parametrize(
    ("angle", "orientation", "share"),
    [
        ("0 deg", "0 deg", 1),
        ("90 deg", "0 deg", 0.5),
        ("60 deg", "radial", 0.5),
        ("30 deg", "tangential", 0.25),
        ("45 deg", "0 deg", 0.25),
    ],
)
def test_orientation_picks_a_component(values, angle, orientation, share):
    path = {"model": "small-loop", "angle": angle}
    results = values({"a": analysis(path=path, victim__orientation=orientation, interferer__frequency="100 Hz")})
    assert results["a.distance"] == pytest.approx(CUBE * np.cbrt(share))


def test_several_devices_and_a_slant(values):
    interferer = {"frequency": "594 kHz", "level": "71.5 dBµV/m", "at": "3 m", "count": 5, "addition": "power"}
    cases = {"independent": {}, "locked": {"interferer.addition": "coherent"}}
    direction = {"horizontal": "4 m", "vertical": "3 m"}
    results = values(
        {"a": analysis(interferer=interferer, victim__limit="23 dBµV/m", cases=cases, direction=direction)}
    )
    assert [results[f"a.{case}.distance"] for case in cases] == pytest.approx([25.2319, 32.9947], rel=1e-5)
    assert [results[f"a.locked.{leg}_distance"] for leg in ("horizontal", "vertical")] == pytest.approx(
        [26.3958, 19.7968], rel=1e-5
    )


def test_the_budget_adds_up_to_the_improvement_still_needed(write, text):
    study = write({"a": analysis(mitigations={"duty": "4 dB"}, path__losses={"wall": "6 dB"}, available="6 m")})
    assert wptreport.compute(study)["a.improvement"].value == pytest.approx(20 - 60 * math.log10(2))
    lines = "70.0 Wall loss dB −6 Mitigation (duty) dB −4 Change out to the available distance dB −18.1"
    assert f"{lines} Magnetic field at the victim dBµA/m 41.9" in text(study)
    assert "Improvement still needed dB 1.9" in text(study)


def test_the_margin_is_the_least_of_all_emissions_and_not_that_of_the_farthest(write, values, text):
    two_tones = analysis(
        interferer={"frequency": "85 kHz", "level": "68.4 dBµA/m", "at": "10 m", "harmonics": {18: "12 dBµA/m"}},
        path={"model": "small-loop", "angle": "90 deg", "measured_angle": "90 deg"},
        victim__limit={"by_frequency": {"85 kHz": "20 dBµA/m", "1530 kHz": "-28.5 dBµA/m"}},
        available="10 m",
    )
    results = values({"a": two_tones})
    assert (results["a.frequency"], results["a.margin_frequency"]) == (1530e3, 85e3)
    assert results["a.margin"] == pytest.approx(20 - 68.4)
    mended = analysis(two_tones, mitigations={"shield": "48.5 dB"})
    assert values({"a": mended})["a.coexists"]
    assert "Margin lost to another emission" in text(write({"a": analysis(two_tones, mitigations={"s": "1 dB"})}))


@pytest.mark.parametrize("changes", [{"mitigations": {"shield": "-10 dB"}}, {"interferer__harmonics": {2: "3 dBc"}}])
def test_a_likely_slip_of_the_sign_warns(write, changes):
    (warning,) = wptreport.compute(write({"a": analysis(**changes)})).warnings
    assert "is written as a" in warning
