import json

import pytest
from support import analysis, one_error, study_text

import wptreport


def test_is_sorted_with_one_result_a_line(write):
    text = wptreport.freeze(write({"b": analysis(), "a": analysis()})).read_text("utf-8")
    results = json.loads(text)["results"]
    assert list(results) == sorted(results)
    assert '    "a.distance": {"value": 9.48683, "unit": "m"},' in text.splitlines()


def test_noise_and_other_spellings_change_nothing(write):
    first = wptreport.freeze(write({"a": analysis(available="0.78 m")})).read_bytes()
    study = write({"a": analysis(available="780 mm", interferer__level="70.0000000001 dBµA/m")})
    assert wptreport.check(study) == []
    assert wptreport.freeze(study).read_bytes() == first


def test_check_names_what_moved_came_and_went(write):
    wptreport.freeze(write({"a": analysis(), "b": analysis(available="1 m")}))
    study = write({"a": analysis(victim__limit="40.01 dBµA/m", available="1 m"), "b": analysis()})
    messages = [problem.message for problem in wptreport.check(study)]
    assert "a.distance was 9.48683 m, and is now 9.48319 m" in messages
    assert "a.coexists is new: false" in messages
    assert "b.coexists was false, and is gone" in messages


@pytest.mark.parametrize("content", ["<<<<<<< HEAD", "[]", '{"format": 1, "results": {"a": 1}}'])
def test_a_damaged_snapshot_is_bad_input_that_freeze_mends(write, content):
    study = write({"a": analysis()}, {"results.json": content})
    assert one_error(wptreport.check, study).path.name == "results.json"
    wptreport.freeze(study)
    assert wptreport.check(study) == []


def test_two_files_in_one_folder_keep_their_results_apart(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text(study_text({name: analysis()}), "utf-8")
    assert [wptreport.freeze(tmp_path / f"{name}.yaml").name for name in "aba"] == [
        "results.json",
        "b.results.json",
        "results.json",
    ]
    assert wptreport.check(tmp_path / "a.yaml") == wptreport.check(tmp_path / "b.yaml") == []


def test_a_large_sweep_is_stored_as_a_summary_that_check_still_guards(write):
    sweep = {"available": {"start": "1 m", "stop": "20 m", "count": 1901}}
    results = json.loads(wptreport.freeze(write({"a": analysis(sweep=sweep)})).read_text("utf-8"))["results"]
    assert len(results) < 40
    assert results["a.*.count"]["value"] == 1901
    assert results["a.*.coexists.true"]["value"] == 1052  # 9.49 m to 20 m
    assert results["a.*.margin.max"]["value"] == pytest.approx(19.4345)
    assert wptreport.check(write({"a": analysis(sweep=sweep)})) == []
    assert wptreport.check(write({"a": analysis(sweep=sweep, victim__limit="40.001 dBµA/m")}))


def test_check_fails_when_a_data_file_moves_a_result(write):
    study = {"a": analysis(cases="c.csv")}
    wptreport.freeze(write(study, {"c.csv": "case,available\nx,5 m\n"}))
    assert wptreport.check(write(study, {"c.csv": "case,available\nx,6 m\n"}))
