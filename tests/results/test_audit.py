import pytest
from support import analysis, one_error

import wptreport


# The distance is 9.4868 m. Half a decibel on the level moves it from 9.307 m to 9.671 m.
@pytest.mark.parametrize(
    ("entry", "keys", "verdict"),
    [
        ("9.5 m", {}, "agrees"),
        ("9.50 m", {}, "differs"),
        ("9487 mm", {}, "agrees"),
        ("9 m", {}, "agrees"),
        ("9 m", {"rounding": "up"}, "differs"),
        ("10 m", {"rounding": "up"}, "agrees"),
        ({"value": "9 m", "rounding": "nearest"}, {"rounding": "up"}, "agrees"),
        ({"value": "9.67 m", "rounded": ["interferer.level"]}, {}, "within-rounding"),
        ({"value": "9.68 m", "rounded": ["interferer.level"]}, {}, "differs"),
        ("9.31 m", {"rounded": ["interferer.level"]}, "within-rounding"),
        ("9.8 m", {"rounded": ["interferer.level", "victim.limit"]}, "within-rounding"),
        ("9.6 m", {"rounded": ["interferer.level"], "interferer__level": "70.0 dBµA/m"}, "differs"),
    ],
)
def test_verdicts(write, entry, keys, verdict):
    (comparison,) = wptreport.compute(write({"a": analysis(published={"distance": entry}, **keys)})).published
    assert comparison.verdict == verdict


def test_is_compared_in_the_printed_unit(write):
    (comparison,) = wptreport.compute(write({"a": analysis(published={"limit_h": "0.10 mA/m"})})).published
    assert (comparison.computed, comparison.unit, comparison.verdict) == (pytest.approx(0.1), "mA/m", "agrees")


def test_a_difference_fails_the_check_until_it_has_a_note(write, text):
    (problem,) = wptreport.check(write({"a": analysis(published={"distance": "5 m"})}))
    assert "differs" in problem.message
    study = write({"a": analysis(published={"distance": {"value": "5 m", "note": "Cause unknown"}})})
    assert wptreport.check(study) == []
    assert "Note 1: Cause unknown" in text(study)


def test_rounded_must_name_an_input(write):
    study = write({"a": analysis(published={"distance": "9.5 m"}, rounded=["interferer.levl"])})
    assert 'did you mean "interferer.level"' in one_error(wptreport.compute, study).message
