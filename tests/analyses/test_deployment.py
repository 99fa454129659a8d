import math

import numpy as np
import pytest
from support import analysis, one_error

import wptreport
from wptreport.physics import scatter, small_loop

# One device that points at the victim reaches the limit at 3 m.
FIELD = {
    "kind": "deployment",
    "devices": {"count": 1, "frequency": "85 kHz", "level": "40 dBµA/m", "at": "3 m", "orientation": "towards-victim"},
    "area": {"model": "room", "width": "20 m", "depth": "20 m", "height": "0 m"},
    "victim": {"position": [10, 10, 0], "limit": "40 dBµA/m"},
    "simulation": {"trials": 40_000, "seed": 2},
}
PAIR = {"model": "car-park", "width": "6 m", "depth": "2 m", "columns": 2}


def test_the_vector_field_agrees_with_the_polar_one():
    angle, distance, k = np.linspace(0, np.pi, 7), np.geomspace(0.1, 30, 7), np.array(0.4)
    offset = distance * np.stack([np.sin(angle), 0 * angle, np.cos(angle)])
    field = scatter.loop_field(np.array(2.0), np.array([[0], [0], [1.0]]), k, offset)
    assert np.linalg.norm(field, axis=0) == pytest.approx(small_loop.field(2.0, k, distance, angle))


def test_the_nearest_of_scattered_devices(values):
    study = analysis(
        FIELD,
        devices__density="0.02 /m²",
        devices__duty="50 %",
        victim__limit="100 dBµA/m",
        devices__level="100 dBµA/m",
    )
    del study["devices"]["count"]
    found = values({"a": study, "b": analysis(study, exclusion="2 m")})
    assert found["a.mean_count"] == pytest.approx(8)
    assert found["a.nearest_p50"] == pytest.approx(math.sqrt(math.log(2) / (math.pi * 0.02)), rel=0.015)
    assert found["b.nearest_p50"] == pytest.approx(math.sqrt(4 + math.log(2) / (math.pi * 0.02)), rel=0.015)
    # The farther ones add a little to what the nearest does alone.
    alone = 100 * (1 - math.exp(-0.01 * math.pi * 9))
    assert alone - 0.5 < found["a.probability"] < alone + 2


def test_one_device_within_its_required_distance(values):
    found = values({"a": analysis(FIELD, losses={"wall": "6 dB"})})
    assert found["a.probability"] == pytest.approx(100 * math.pi * (3 * 10**-0.1) ** 2 / 400, abs=0.35)


def test_the_birthday_problem(values):
    victim = {"frequency": "200 kHz", "bandwidth": "1 kHz"}
    study = analysis(FIELD, devices__count=23, devices__band="100-465 kHz", victim=FIELD["victim"] | victim)
    del study["devices"]["frequency"]
    found = values({"a": study})
    assert found["a.shared_channel"] == pytest.approx(50.73, abs=0.8)
    assert found["a.shared_with_victim"] == pytest.approx(
        100 * (1 - (364 / 365) ** 23 - 23 / 365 * (364 / 365) ** 22), abs=0.07
    )


@pytest.mark.parametrize(("addition", "margin"), [("power", -3.01 + 6.02), ("coherent", 0), ("random-phase", 3.01)])
def test_two_equal_fields(values, addition, margin):
    # In its plane, each gives half of what it does on its axis.
    study = analysis(FIELD, area=PAIR, devices__count=2, devices__orientation="vertical", victim__position=[6, 1, 0])
    assert values({"a": study | {"addition": addition}})["a.margin_p50"] == pytest.approx(margin, abs=0.12)


def test_walls_hours_and_a_track(values):
    flats = {"model": "flats", "width": "1 mm", "depth": "1 mm", "height": "1 mm", "columns": 1, "floors": 1}
    walled = analysis(
        FIELD, area=flats | {"wall_loss": "7 dB", "floor_loss": "20 dB"}, victim__position=[3, 0.0005, 0.0005]
    )
    night = analysis(FIELD, devices__level="200 dBµA/m", devices__duty_by_hour={"22-6": "90 %", "6-22": "30 %"})
    track = analysis(FIELD, area={"model": "track", "length": "20 m", "offset": "1.8 m"}, victim__position=[0, 0, 0])
    found = values({"w": walled, "day": night, "night": analysis(night, victim__hours="0-4"), "t": track})
    assert found["w.margin_p50"] == pytest.approx(7, abs=0.02)
    assert (found["day.probability"], found["night.probability"]) == pytest.approx((50, 90), abs=0.8)
    assert found["t.probability"] == pytest.approx(100 * 2 * 2.4 / 20, abs=0.7)


def test_it_sweeps_solves_and_reports(write, text):
    solve = {"for": "devices.level", "until": "probability", "reaches": "1 %"}
    study = write({"a": analysis(FIELD, simulation__trials=20_000, solve=solve, sweep={"devices.count": [1, 3]})})
    results = wptreport.compute(study)
    assert results["a.1.solution"].value == pytest.approx(40 + 60 * math.log10(math.sqrt(4 / math.pi) / 3), abs=2)
    assert results["a.3.probability"].value > 2.5 * results["a.1.probability"].value
    assert "Probability against the exclusion distance" in text(study)


@pytest.mark.parametrize(
    ("changes", "part"),
    [
        ({"area": PAIR, "devices__count": 3}, "room for 2"),
        ({"devices__duty_by_hour": {"0-6": "5 %"}}, "6:00 0 times"),
        ({"devices__count": 5000, "simulation__trials": 10**7}, "too costly"),
        ({"area": PAIR, "victim__position": [3, 1, 0]}, "exactly at the victim"),
    ],
)
def test_bad_input(write, changes, part):
    assert part in one_error(wptreport.compute, write({"a": analysis(FIELD, **changes)})).message
