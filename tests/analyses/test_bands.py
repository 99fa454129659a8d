import pytest

import wptreport

PLAN = {
    "kind": "bands",
    "systems": {"wpt": {"band": "79-90 kHz"}},
    "services": {"low": {"band": "70-77 kHz"}, "third": {"band": ["240～246 kHz", "255 kHz"]}},
    "harmonics": 3,
}


def test_overlaps_gaps_and_the_clear_part(write, text):
    study = write({"a": PLAN})
    results = {id: result.value for id, result in wptreport.compute(study).items()}
    assert (results["a.wpt.third.overlaps"], results["a.wpt.low.overlaps"], results["a.wpt.low.gap"]) == (
        True,
        False,
        2000,
    )
    assert (results["a.conflicts"], results["a.neighbors"], results["a.wpt.clear_width"]) == (1, 0, 9000)
    assert "79–80 kHz, 82–85 kHz, 85–90 kHz" in text(study)
    assert "重なり：3次 240～246 kHz、255 kHz" in text(study, "ja")


def test_the_guard_band_and_a_sweep(values):
    results = values({"a": PLAN | {"sweep": {"harmonics": [1, 3], "guard": ["1 kHz", "3 kHz"]}}})
    assert [results[f"a.{case}.wpt.low.adjacent"] for case in ("1kHz_1", "3kHz_1")] == [False, True]
    assert results["a.3kHz_1.wpt.clear_share"] == pytest.approx(100 * 10 / 11)
    assert results["a.3kHz_3.wpt.clear_width"] == pytest.approx(1000 + 4000)


def test_a_points_result_can_be_explained_and_printed(write, text):
    study = write({"a": PLAN}, {"report.en.md": "Gap: {{ a.wpt.low.gap }}."})
    assert "Gap: 2 kHz." in text(study)
    assert "70–77 kHz  (services.low.band)" in wptreport.explain(study, "a.wpt.low.gap")
