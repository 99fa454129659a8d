import math
from statistics import NormalDist

import pytest
from support import COILS, CONCRETE, analysis, edit, one_error

import wptreport

JUDGED = analysis(
    available="5 m", path__losses={"wall": "2 dB"}, interferer__power="1 kW", interferer__measured_power="1 kW"
)


def solving(key, until="margin", reaches="0 dB", base=JUDGED, **more):
    return base | {"solve": {"for": key, "until": until, "reaches": reaches, **more}}


@pytest.mark.parametrize(
    ("study", "target"),
    [
        (solving("interferer.power"), 0),
        (solving("path.losses.wall", reaches="6 dB"), 6),
        (solving("available"), 0),
        (solving("interferer.level", "distance", "780 mm"), 0.78),
        (solving("network.gap", "max_efficiency", "90 %", COILS), 90),
    ],
    ids=lambda own: own["solve"]["for"] if isinstance(own, dict) else "",
)
def test_a_solution_put_back_in_gives_the_target(write, values, study, target):
    solution, asked = wptreport.compute(write({"a": study}))["a.solution"], study["solve"]
    again = analysis(study, **{asked["for"].replace(".", "__"): f"{solution.value!r} {solution.unit}"})
    del again["solve"]
    assert values({"a": again})[f"a.{asked['until']}"] == pytest.approx(target, abs=1e-7)


def test_the_level_for_a_probability(values):
    level = {"value": "70 dBµA/m", "distribution": "normal", "sigma": "5 dB"}
    study = solving("interferer.level", "probability", "1 %", analysis(interferer__level=level, available="3 m"))
    found = values({"a": study | {"simulation": {"trials": 100_000}}})
    assert found["a.solution"] == pytest.approx(40 - NormalDist(0, 5).inv_cdf(0.99), abs=0.2)


def test_a_count_ends_on_the_safe_side_and_a_sweep_solves_each_case(values):
    study = solving("interferer.count", base=analysis(interferer__count=2, available="14 m"))
    found = values({"a": study | {"sweep": {"available": ["14 m", "15 m"]}}})
    assert [found[f"a.{metres}m.solution"] for metres in (14, 15)] == [
        math.floor((m / 3) ** 6 / 1000) for m in (14, 15)
    ]


@pytest.mark.parametrize(
    ("study", "part"),
    [
        (solving("interferer.power", between=["1 kW", "2 kW"]), "no solution from 1 kW to 2 kW"),
        (solving("path.losses.wall", "improvement"), "whole stretch"),
        (solving("interferer.powr"), 'did you mean "interferer.power"'),
        (solving("interferer.power", "coexists"), "not a number"),
        (solving("interferer.power", reaches="3 m"), "target that is a length"),
        (solving("path.angle", "distance", "8.5 m", analysis(path={"model": "small-loop"})), '"between"'),
        (
            solving(
                "path.angle", "distance", "8.5 m", analysis(path={"model": "small-loop"}), between=["0 deg", "180 deg"]
            ),
            "several times from 0 deg to 180 deg",
        ),
    ],
)
def test_no_solution_or_several(write, study, part):
    problem = one_error(wptreport.compute, write({"a": study}))
    assert part in problem.message
    assert problem.line


def test_a_solution_is_compared_by_its_physical_value(write, tmp_path):
    study = write({"a": solving("interferer.power")})
    wptreport.freeze(study)
    old = write({"a": solving("interferer.power")}).rename(tmp_path / "old")
    study = write((old / "study.yaml").read_text("utf-8"), {"results.json": (old / "results.json").read_bytes()})
    edit(study / "study.yaml", " power: 1 kW", " power: 1000 W")
    assert wptreport.check(study) == []
    assert not wptreport.diff_studies(old, study)


def test_the_mask_takes_the_strictest_victim_at_each_frequency(write, text):
    cases = {
        "clock": {"victim.limit": {"by_frequency": {"40 kHz": "20 dBµA/m", "90 kHz": "60 dBµA/m"}}},
        "train": {"victim.band": "70-100 kHz", "available": "6 m"},
        "spot": {"victim.band": "85 kHz", "victim.limit": "0 dBµA/m"},
    }
    study = write({"a": solving("interferer.level", base=analysis(available="3 m", cases=cases), over="30-100 kHz")})
    results = wptreport.compute(study)
    binding = {id.split(".")[2]: id.split(".")[1] for id, own in results.items() if id.endswith(".binds") and own.value}
    assert [binding[span] for span in ("40-45kHz", "80-85kHz", "85kHz", "90-95kHz")] == [
        "clock",
        "clock",
        "spot",
        "train",
    ]
    assert results["a.clock.60-65kHz.solution"].value == pytest.approx(20 + 40 * math.log(1.5) / math.log(2.25))
    assert results["a.train.90-95kHz.solution"].value == pytest.approx(40 + 60 * math.log10(2))
    assert any("30–40 kHz" in warning for warning in results.warnings)
    assert "a.spot.85kHz.solution" in wptreport.explain(study, "a.mask.85kHz.solution")
    assert "90–100 kHz 58.0 train" in text(study)


def test_sensitivity_moves_one_input_at_a_time(write, values, text):
    study = JUDGED | {
        "sensitivity": {"of": "distance", "inputs": {"interferer.level": "6 dB", "interferer.at": ["1 m", "6 m"]}}
    }
    found = values({"a": study})
    assert found["a.interferer.level.result_high"] == pytest.approx(found["a.distance"] * 10**0.1)
    assert found["a.interferer.at.result_low"] == pytest.approx(found["a.distance"] / 3)
    assert "moves the required separation most" in text(write({"a": study}))
    assert "a.path.losses.wall.result_low" in values({"a": JUDGED | {"sensitivity": {}}})


def test_the_usual_step_of_a_percentage_is_relative_and_stays_in_range(values):
    entry = {"model": "free-space", "building_entry": {"building": "traditional", "probability": "20 %"}}
    study = analysis(path=entry, interferer__frequency="2.4 GHz")
    wall = {"kind": "material", "frequency": "5.7 GHz", "layers": [CONCRETE], "sensitivity": {"of": "transmission"}}
    higher = analysis(study, path__building_entry__probability="22 %")
    found = values({"a": study | {"sensitivity": {}}, "b": higher, "w": wall})
    assert found["a.path.building_entry.probability.result_high"] == pytest.approx(found["b.distance"])
    assert found["w.angle.result_low"] == found["w.transmission"]
