import json
import shutil

import pypdfium2
import pytest
from support import EXAMPLES, ROOT, analysis, edit, put, study_text, visible_text

import wptreport


@pytest.fixture
def between(tmp_path):
    def between(old, new, old_files=(), new_files=()):
        for side, content, files in (("old", old, old_files), ("new", new, new_files)):
            text = content if isinstance(content, str) else study_text(content)
            for name, data in {"study.yaml": text, **dict(files)}.items():
                put(tmp_path / side / "demo" / name, data)
        return wptreport.diff_studies(tmp_path / "old" / "demo", tmp_path / "new" / "demo")

    return between


def listed(changes):
    return json.loads(changes.render("json"))


def causes(changes):
    return {entry["id"]: entry["depends_on"] for entry in listed(changes)["results"]}


def test_the_railway_example_gives_the_contracts_json(between):
    text = (EXAMPLES / "railway.yaml").read_text("utf-8")
    changes = listed(between(text, text.replace("39.3 dBµA/m", "42 dBµA/m")))
    assert changes["inputs"] == [
        {"study": "demo", "id": "ats.interferer.level", "old": "39.3 dBµA/m", "new": "42 dBµA/m"}
    ]
    (moved,) = (entry for entry in changes["results"] if entry["id"] == "ats.300w.distance")
    assert (moved["old"], moved["new"], moved["unit"]) == (pytest.approx(0.790628), pytest.approx(0.876945), "m")
    assert not [entry for entry in changes["results"] if ".100w." in entry["id"]]


def test_three_decibels_more_on_the_railway_fit_one_screen(tmp_path):
    shutil.copytree(ROOT / "studies" / "railway-100khz", tmp_path / "raised")
    edit(tmp_path / "raised" / "study.yaml", "value: 34.5 dBµA/m", "value: 37.5 dBµA/m")
    changes = wptreport.diff_studies(ROOT / "studies" / "railway-100khz", tmp_path / "raised")
    lines = changes.render().decode().splitlines()
    assert len(lines) <= 40
    assert max(map(len, lines[1:])) <= 90
    assert all(own == ["field.interferer.level"] for own in causes(changes).values())
    assert "0.80 → 0.89 m +0.09 m (+12.2 %)" in " ".join(" ".join(lines).split())


def test_spelling_order_comments_and_wrapping_are_no_change(between):
    old = analysis(available="780 mm", interferer__power="1 kW", interferer__measured_power="1 W", interferer__count=2)
    new = analysis(old, available="0.78 m", interferer__power="60 dBm", victim__limit="100 µA/m")
    prose = {"report.en.md": "One two\nthree.", "report.ja.md": "一行目、\n二行目。"}
    rewrapped = {"report.en.md": "One\ntwo three.\n\n", "report.ja.md": "一行目、二行目。"}
    changes = between({"a": old}, "# A comment\n" + study_text({"a": dict(reversed(new.items()))}), prose, rewrapped)
    assert not changes
    assert changes.render() == b"No change.\n"


def test_each_result_names_only_the_inputs_behind_it(between):
    old = analysis(available="10 m", interferer={"band": "79-90 kHz", "level": "70 dBµA/m", "at": "3 m"})
    found = causes(between({"a": old}, {"a": analysis(old, available="9 m", victim__limit="39 dBµA/m")}))
    assert found["a.distance"] == ["a.victim.limit"]
    assert found["a.received_h"] == ["a.available"]
    assert sorted(found["a.margin"]) == ["a.available", "a.victim.limit"]
    assert next(iter(found)) == "a.coexists"


def test_a_cause_is_followed_through_references_and_cases(between):
    def study(limit):
        cases = {"x": {"victim.limit": limit}, "y": {}}
        return {"a": analysis(cases=cases), "b": analysis(available={"from": "a.x.distance"})}

    found = causes(between(study("41 dBµA/m"), study("42 dBµA/m")))
    assert found["b.margin"] == found["a.x.distance"] == ["a.x.victim.limit"]
    assert "a.y.distance" not in found


def test_another_model_and_a_row_of_a_table_are_inputs(between):
    def study(path, limit):
        return {"a": analysis(path=path, victim__limit={"by_frequency": {"79-90 kHz": limit, "1 MHz": "0 dBµA/m"}})}

    changes = between(study({"model": "sm2028"}, "40 dBµA/m"), study({"model": "small-loop"}, "41 dBµA/m"))
    assert {"a.path.model", "a.victim.limit.by_frequency.79-90kHz"} <= set(causes(changes)["a.distance"])


def test_what_came_and_went(between):
    old = {"a": analysis(cases={"x": {}, "y": {}}), "b": analysis()}
    new = {"a": analysis(cases={"x": {"available": "1 m"}, "z": {}}), "c": analysis()}
    changes = listed(between(old, new))
    added, removed = ({(entry["what"], entry["id"]) for entry in changes[name]} for name in ("added", "removed"))
    assert removed == {("analysis", "b"), ("case", "a.y")}
    assert added >= {("analysis", "c"), ("case", "a.z"), ("result", "a.x.coexists")}
    assert [(entry["id"], entry["old"], entry["new"]) for entry in changes["inputs"]] == [
        ("a.x.available", None, "1 m")
    ]


def test_a_longer_sweep_adds_cases_and_is_not_blamed_for_the_others(between):
    def study(stop, limit):
        return {"a": analysis(victim__limit=limit, sweep={"available": {"start": "1 m", "stop": stop, "step": "1 m"}})}

    changes = between(study("300 m", "40 dBµA/m"), study("301 m", "46 dBµA/m"))
    assert causes(changes)["a.9m.margin"] == ["a.victim.limit"]
    assert [entry["id"] for entry in listed(changes)["added"]] == ["a.301m"]
    assert len(changes.render().splitlines()) < 60 < 600 < len(changes.render(everything=True).splitlines())


def test_a_small_move_gets_the_digits_that_show_it(between):
    text = between({"a": analysis()}, {"a": analysis(victim__limit="40.001 dBµA/m")}).render().decode()
    assert "9.487 → 9.486 m" in text


@pytest.mark.parametrize("language", ["ja", "en"])
def test_every_format_shows_the_change_and_keeps_text_as_text(between, language):
    title = "<script>*x*|"
    old, new = (
        {"a": analysis(title=title, available="10 m", victim__limit=limit)} for limit in ("40 dBµA/m", "34 dBµA/m")
    )
    changes = between(old, new, {"report.ja.md": "距離は短い。"}, {"report.ja.md": "距離は長い。"})
    page, markdown = (changes.render(format, language=language).decode() for format in ("html", "markdown"))
    with pypdfium2.PdfDocument(changes.render("pdf", language=language)) as pdf:
        printed = "".join(sheet.get_textpage().get_text_range() for sheet in pdf)
    for text in (visible_text(page), markdown, printed):
        assert all(part in text for part in ("9.49", "11.94", "+25.9", "−6 dB"))
    for markup in (page, markdown):
        assert "距離は<ins>長</ins>い。" in markup
        assert "<script>" not in markup
    assert title in printed
    assert ("変更前（灰色）" if language == "ja" else "Old (grey)") in page
    assert "\x1b[1;33m" in changes.render(language=language, color=True).decode()


def test_a_case_that_came_shows_its_verdict(between):
    old, new = (
        {"a": analysis(available=distance, cases={name: {}})} for name, distance in (("x", "10 m"), ("y", "9 m"))
    )
    text = between(old, new).render().decode()
    assert "Verdict Too close" in text[text.index("Added") : text.index("Removed")]
    assert "No verdict flipped" not in text


def test_a_difference_has_no_false_digit(between):
    text = between({"a": analysis()}, {"a": analysis(victim__limit="38 dBµA/m")}).render().decode()
    assert "9.49 → 10.24 m  +0.75 m" in text


def test_a_changed_reading_is_named_and_moves_its_own_band(between):
    study = {"a": {"kind": "compliance", "at": "3 m", "limit": {"use": "fcc-15.209"}, "trace": "t.csv"}}
    trace = "frequency [MHz],level [dBµV/m]\n1,20\n50,30\n"
    changes = between(study, study, {"t.csv": trace}, {"t.csv": trace.replace("30", "45")})
    assert [(entry["id"], entry["new"]) for entry in listed(changes)["inputs"]] == [("a.trace.50MHz", "45 dBµV/m")]
    assert "a.30-88MHz.complies" in causes(changes)
