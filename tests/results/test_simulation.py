import math
import time
from statistics import NormalDist

import pytest
from support import CONCRETE, MAGNETIC, analysis, one_error

import wptreport
from wptreport.results.questions import effort

LEVEL = {"value": "70 dBµA/m", "distribution": "normal", "sigma": "5 dB"}
RUN = {"trials": 200_000, "seed": 3}
UNCERTAIN = analysis(interferer__level=LEVEL, available="12 m", simulation=RUN)
WALL = {"kind": "material", "frequency": "5.7 GHz", "layers": [CONCRETE], "required_loss": "8 dB"}


def test_the_distance_is_log_normal(values):
    found = values({"a": UNCERTAIN})
    for rank in (5, 50, 95):
        exact = 3 * 10 ** ((30 + NormalDist(0, 5).inv_cdf(rank / 100)) / 60)
        assert found[f"a.distance_p{rank:02}"] == pytest.approx(exact, rel=3e-3)
    exact = 100 * (1 - NormalDist(30, 5).cdf(60 * math.log10(4)))
    assert found["a.probability_low"] - 0.1 < exact < found["a.probability_high"] + 0.1
    assert found["a.probability_high"] - found["a.probability_low"] == pytest.approx(
        3.92 * math.sqrt(exact * (100 - exact) / 2e5), rel=0.02
    )


@pytest.mark.parametrize(
    ("spread", "expected"),
    [
        ({"distribution": "uniform", "min": "1 m", "max": "5000 mm"}, (1.4, 3, 4.6)),
        (
            {"value": "1 m", "distribution": "triangular", "min": "1 m", "max": "2 m"},
            (2 - 0.9**0.5, 2 - 0.5**0.5, 2 - 0.1**0.5),
        ),
        ({"value": "3 m", "distribution": "normal", "sigma": "10 %", "min": "3 m"}, (3.0377, 3.2023, 3.4935)),
        ({"distribution": "choice", "choices": {"1 m": 2, "2 m": 13, "4 m": 1}}, (1, 2, 2)),
        ({"distribution": "samples", "file": "d.csv"}, (0.5, 0.7, 2)),
    ],
)
def test_each_distribution(values, spread, expected):
    study = analysis(interferer__at=spread, simulation=RUN | {"percentiles": [10, 50, 90]})
    found = values({"a": study}, {"d.csv": "value [mm]\n500\n2000\n700\n"})
    assert [found[f"a.distance_p{rank}"] / 10**0.5 for rank in (10, 50, 90)] == pytest.approx(expected, rel=6e-3)


def test_a_reference_carries_the_same_draw(values):
    # The second limit is the first level, so it cancels only if both get one draw.
    second = analysis(
        interferer__level={"from": "a.level_h"}, victim__limit={"from": "a.interferer.level"}, simulation=RUN
    )
    found = values(
        {"a": UNCERTAIN, "b": second, "c": analysis(interferer__level={"from": "a.level_h"}, simulation=RUN)}
    )
    assert (found["b.distance_p05"], found["b.distance_p95"]) == pytest.approx((3, 3))
    assert found["c.distance_p95"] == found["a.distance_p95"]


def test_cores_other_inputs_and_other_cases_move_nothing(values, monkeypatch):
    monkeypatch.setenv("WPTREPORT_THREADS", "1")
    first = values({"a": analysis(UNCERTAIN, cases={"x": {}})})
    monkeypatch.setenv("WPTREPORT_THREADS", "3")
    available = {"value": "12 m", "distribution": "normal", "sigma": "1 m"}
    second = values({"z": UNCERTAIN, "a": analysis(UNCERTAIN, available=available, cases={"w": {}, "x": {}})})
    assert second["a.x.distance_p95"] == first["a.x.distance_p95"] != second["z.distance_p95"]


def test_no_event_is_a_bound_and_few_are_a_warning(write, text):
    study = write(
        {
            "a": analysis(
                UNCERTAIN,
                simulation__trials=1000,
                cases={"none": {"available": "1 km"}, "few": {"available": "15.5 m"}},
            )
        }
    )
    results = wptreport.compute(study)
    assert results["a.none.probability"].value == pytest.approx(0.2991, abs=1e-4)
    assert results["a.none.probability_is_bound"].value is True
    assert any("too few" in warning and "“few”" in warning for warning in results.warnings)
    words = text(study)
    assert "< 0.299 %" in words
    assert "Normal, σ = 5 dB (assumed distribution)" in words


def test_an_impossible_draw_says_how_to_bound_it_but_a_loss_may_be_negative(write, values):
    wide = {"value": "3 m", "distribution": "normal", "sigma": "2 m"}
    assert '"min"' in one_error(wptreport.compute, write({"a": analysis(interferer__at=wide, simulation=RUN)})).message
    loss = {"value": "0 dB", "distribution": "normal", "sigma": "4 dB"}
    found = values({"a": analysis(path__losses={"wall": loss}, simulation=RUN)})
    assert found["a.distance_p95"] > found["a.distance"]


@pytest.mark.parametrize(
    ("spread", "part"),
    [
        ({"value": "3 m", "distribution": "normal"}, '"sigma"'),
        ({"value": "3 m", "distribution": "normal", "sigma": "3 dB"}, "spread in m or %"),
        ({"value": "3 m", "sigma": "1 m"}, 'no "distribution"'),
        ({"distribution": "uniform", "min": "3 m", "max": "1 m"}, "below"),
        ({"value": "9 m", "distribution": "triangular", "min": "1 m", "max": "3 m"}, "outside"),
        ({"distribution": "uniform", "min": "1", "max": "3 m"}, "no unit"),
        ({"distribution": "choice", "choices": {"1 m": -1}}, "weights"),
    ],
)
def test_a_bad_distribution(write, spread, part):
    assert part in one_error(wptreport.load, write({"a": analysis(interferer__at=spread)})).message


def test_a_coupler_and_a_material_need_no_code_of_their_own(write, text):
    mutual = {"value": "20 µH", "distribution": "uniform", "min": "2 µH", "max": "22 µH"}
    event = {"output": "max_efficiency", "below": "95 %"}
    coupler = analysis(MAGNETIC, network__m=mutual, simulation={"trials": 2000, "event": event})
    coupler["solve"] = {"for": "network.m", "until": "max_efficiency", "reaches": "95 %", "between": ["1 µH", "50 µH"]}
    wall = analysis(WALL, simulation=RUN, solve={"for": "layers.0.thickness", "until": "margin", "reaches": "5 dB"})
    wall["layers"][0]["thickness"] = {"value": "0.05 m", "distribution": "normal", "sigma": "5 mm"}
    study = write({"c": coupler, "w": wall})
    found = {id: result.value for id, result in wptreport.compute(study).items()}
    kq = math.sqrt(39**2 - 1)  # for 95 %
    assert found["c.solution"] == pytest.approx(1e6 * kq * math.sqrt(0.12 * 0.1) / (2 * math.pi * 85e3), rel=1e-8)
    assert found["c.probability"] == pytest.approx(100 * (found["c.solution"] - 2) / 20, abs=3)
    assert found["w.margin_p05"] < found["w.margin"] < found["w.margin_p95"]
    assert "Probability that the" in text(study)


def test_a_kind_that_is_too_costly_says_so_first(write, monkeypatch):
    monkeypatch.setattr(effort, "MOST_SECONDS", 60)
    coupler = analysis(MAGNETIC, network__r1={"value": "0.12 Ω", "distribution": "normal", "sigma": "1 %"})
    problem = one_error(wptreport.compute, write({"a": coupler | {"simulation": {"trials": 10**7}}}))
    assert "too costly to sample" in problem.message


def test_a_changed_distribution_or_seed_shows_in_the_diff(write, tmp_path):
    old = write({"a": UNCERTAIN}).rename(tmp_path / "old")
    new = write({"a": analysis(UNCERTAIN, interferer__level__sigma="6 dB", simulation__seed=4)})
    shown = wptreport.diff_studies(old, new).render("json").decode()
    for id in ("a.interferer.level.distribution", "a.simulation.seed", "a.probability"):
        assert f'"{id}"' in shown


def test_a_slow_first_run_is_not_taken_for_the_cost_of_all():
    pauses = iter([0.2, 0])
    assert effort.seconds_for(lambda: time.sleep(next(pauses))) < 0.2
