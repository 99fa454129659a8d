import math

import pytest
from support import analysis, one_error

import wptreport

CLEAN = "case,interferer.level [dBµA/m],path.losses.wall [dB]\nopen,70.5,0\n屋内,100,10.25\n"


def from_table(**changes):
    return {"a": analysis(path__losses={"Wall": "99 dB"}, cases="cases.csv", **changes)}


def test_only_the_listed_cases_are_computed(values):
    results = values({"a": analysis(cases={"7.7kw": {}, 300: {"interferer.level": "100 dBµA/m"}})})
    assert {id: value for id, value in results.items() if id.endswith("distance")} == pytest.approx(
        {"a.7.7kw.distance": 3 * math.sqrt(10), "a.300.distance": 30}
    )


def test_a_case_can_replace_a_part_refine_it_and_remove_a_key(values):
    case = {"victim.current": "1 mA", "victim": {"model": "test-loop", "field_per_current": 1}, "available": None}
    results = values({"a": analysis(available="1 m", cases={"x": case})})
    assert results["a.x.limit_h"] == pytest.approx(60)
    assert "a.x.margin" not in results


def test_a_new_value_does_not_inherit_the_citation_unless_it_says_so(write):
    cases = {"own": {"interferer.at": "1 m"}, "cited": {"interferer.at.value": "1 m"}}
    study = write({"a": analysis(interferer__at={"value": "3 m", "cite": "x"}, cases=cases)}, sources={"x": "A paper"})
    assert "A paper" not in wptreport.explain(study, "a.own.interferer.at")
    assert "A paper" in wptreport.explain(study, "a.cited.interferer.at")


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("µ", "μ").replace("\n", "\r\n").encode("cp932"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace("70.5", "70,5").replace("10.25", "10,25"),
        "Cases of May,,\n\n" + CLEAN.replace("case,", " Case , ") + ",,\n",
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", ",備考\n"),
        CLEAN.replace("interferer.level [dBµA/m]", "interferer.level [dBµA/m]".upper()),
        CLEAN.replace("100,", '"0.1 A/m",'),
        CLEAN.replace(" [dB]", "（dB）"),
    ],
)
def test_a_table_as_users_save_it(values, saved):
    results = values(from_table(), {"cases.csv": saved})
    assert results["a.屋内.distance"] == pytest.approx(30 * 10 ** (-10.25 / 60))
    assert results == pytest.approx(values(from_table(), {"cases.csv": CLEAN}))


@pytest.mark.parametrize(
    ("table", "line", "part"),
    [
        (CLEAN.replace("100", "1OO"), 3, "a field strength"),
        (CLEAN.replace("level", "levle"), 1, 'did you mean "level"'),
        ("case,path.losses.wal [dB]\nx,1\n", 2, 'would add "wal" beside "Wall"'),
        ("case,frequency [kHz]\nx,1\n", 1, 'did you mean "interferer.frequency"'),
        (CLEAN.replace("[dB]", "[dBs]"), 1, "not a known unit"),
        (CLEAN.replace("屋内", "open"), 3, "duplicate"),
        (CLEAN.replace("70.5", "70,5"), 2, "no header"),
        (CLEAN.replace(",10.25", ""), 3, "has 2 cells"),
        (CLEAN.replace("case", "name"), 1, '"case" column'),
        ("case;interferer.at [m]\nx;1,500\n", 2, "decimals or thousands"),
    ],
)
def test_a_fault_in_a_table_names_its_line(write, table, line, part):
    problem = one_error(wptreport.load, write(from_table(), {"cases.csv": table}))
    assert (problem.path.name, problem.line) == ("cases.csv", line)
    assert part in problem.message


@pytest.mark.parametrize("name", ["../outside.csv", "link.csv"])
def test_a_study_reads_nothing_outside_its_project(write, tmp_path, name):
    (tmp_path / "outside.csv").write_text(CLEAN, "utf-8")
    study = write({"a": analysis(cases=name)})
    (study / "link.csv").symlink_to(tmp_path / "outside.csv")
    assert "outside the project" in one_error(wptreport.load, study).message
    (tmp_path / ".git").mkdir()
    assert "a.open.distance" in wptreport.compute(study)


def test_a_sweep_gives_what_listed_cases_give(values):
    base = analysis(path={"model": "small-loop"}, available="8 m")
    sweep = {"path.angle": {"start": "0 deg", "stop": "90 deg", "step": "45 deg"}, "interferer.at": ["3 m", "500 mm"]}
    cases = {
        f"{at}_{angle}deg": {"interferer.at": at, "path.angle": f"{angle} deg"}
        for at in ("3m", "500mm")
        for angle in (0, 45, 90)
    }
    assert values({"a": analysis(base, sweep=sweep)}) == pytest.approx(values({"a": analysis(base, cases=cases)}))


@pytest.mark.parametrize(
    ("key", "axis", "names"),
    [
        ("available", ["0.78 m", "1500 m"], ["780mm", "1.5km"]),
        ("available", {"start": "1 m", "stop": "100 m", "count": 3, "spacing": "log"}, ["1m", "10m", "100m"]),
        ("available", {"start": "0.3 m", "stop": "0.1 m", "step": "100 mm"}, ["300mm", "200mm", "100mm"]),
        ("victim.limit", {"start": "0 dBµA/m", "stop": "4 dBµA/m", "step": "3 dB"}, ["0dBuA/m", "3dBuA/m"]),
        ("victim.limit", ["40 dBµA/m", "90 dBµV/m"], ["40dBuA/m", "90dBuV/m"]),
    ],
)
def test_the_names_of_swept_cases(values, key, axis, names):
    results = values({"a": analysis(cases={"x": {}}, sweep={key: axis})})
    assert [id for id in results if id.endswith("distance")] == [f"a.x_{name}.distance" for name in names]


@pytest.mark.parametrize(
    ("axis", "part"),
    [
        (["1 m", "-1 m"], '"-1 m"'),
        (["1 m", "1000 mm"], "twice"),
        (["1 m", "1 Hz"], "a length"),
        ("1 m", "needs a list"),
        ({"start": "1 m", "stop": "2 m"}, '"step" or "count"'),
        ({"start": "1 m", "stop": "2 m", "step": "0 m"}, "not zero"),
        ({"start": "1 m", "stop": "2 m", "step": "1 nm"}, "more than 1,000,000"),
    ],
)
def test_a_faulty_sweep(write, axis, part):
    assert part in one_error(wptreport.load, write({"a": analysis(sweep={"available": axis})})).message


def test_our_own_words_in_capitals_or_full_width_letters(values):
    sweep = {"available": {"start": "1 m", "stop": "100 m", "count": 3, "spacing": "log"}}
    typed = analysis(kind="ｓｅｐａｒａｔｉｏｎ", path__model="Power-Law", victim__model="ＦＩＥＬＤ", sweep=sweep)
    typed["sweep"]["available"]["spacing"] = "LOG"
    assert values({"a": typed}) == values({"a": analysis(sweep=sweep)})
