import pytest
from support import analysis, one_error

import wptreport


def test_takes_a_result_of_a_later_analysis(values):
    results = values({"a": analysis(available={"from": "b.x.distance"}), "b": analysis(cases={"x": {}})})
    assert results["a.margin"] == pytest.approx(0, abs=1e-9)


def test_two_analyses_can_take_each_others_inputs(values):
    a, b = analysis(victim__limit={"from": "b.victim.limit"}), analysis(interferer__at={"from": "a.interferer.at"})
    results = values({"a": a, "b": b})
    assert results["a.distance"] == results["b.distance"]


def test_takes_one_point_of_a_sweep(values):
    swept = analysis(sweep={"interferer.level": ["60 dBµA/m", "100 dBµA/m"]})
    assert values({"a": swept, "b": analysis(interferer__level={"from": "a.100dBuA/m.level_e"})})["b.distance"] == 30


def test_carries_a_rounded_value_forward(values):
    scaled = analysis(interferer__measured_power="100 W", interferer__power="300 W")
    assert (
        values({"a": scaled, "b": analysis(interferer__level={"from": "a.level_h", "decimals": 1})})["b.level_h"]
        == 74.8
    )


@pytest.mark.parametrize(("target", "part"), [("a.level_h", "needs a length"), ("a.margin", "do not give")])
def test_an_unfit_target(write, target, part):
    problem = one_error(wptreport.compute, write({"a": analysis(), "b": analysis(available={"from": target})}))
    assert part in problem.message


def test_a_circle_through_two_analyses_is_named(write):
    study = write({"a": analysis(available={"from": "b.distance"}), "b": analysis(available={"from": "a.distance"})})
    message = one_error(wptreport.load, study).message
    assert "circular" in message
    assert "a.distance" in message
    assert "b.distance" in message
