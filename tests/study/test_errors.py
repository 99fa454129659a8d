import pytest
from support import EXAMPLES, analysis, errors_of, one_error

import wptreport

RAILWAY = (EXAMPLES / "railway.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "line", "parts"),
    [
        ("39.3 dBµA/m", "39.3 dBm", 13, ["analyses.ats.interferer.level", "a field strength", '"39.3 dBm"']),
        ("780 mm", "780", 22, ["analyses.ats.available", "a length", "no unit"]),
        ("780 mm", "-780 mm", 22, ["greater than zero", '"-780 mm"']),
        ("780 mm", "780 mn", 22, ['"mn" is not a known unit']),
        ("780 mm", "[1, 2]", 22, ["has a list"]),
        ("780 mm", "{value: 1 m, cite: nobody}", 22, ['"nobody"', "not in sources"]),
        ("780 mm", "{value: 1 m, from: radio.distance}", 22, ['either "value" or "from"']),
        ("780 mm", "{from: radio.distnace}", 22, ['did you mean "radio.distance"']),
        ("780 mm", "{from: ats.300w.distance}", 22, ["circular"]),
        ("780 mm", "!!python/object/apply:os.getcwd 1 m", 22, ["takes no tags"]),
        ("available:", "availabel:", 22, ["unknown key", 'did you mean "available"']),
        ("    rounding:", "    roundng:", 27, ['did you mean "rounding"']),
        ("current: 3.15", "curent: 3.15", 20, ['did you mean "current"']),
        ("current: 3.15 mA", "current:", 20, ["a current", "is empty"]),
        ("      at: 3 m\n    path:\n", "      at: 3 m\n      at: 4 m\n    path:\n", 15, ["duplicate key", "line 14"]),
        ("      at: 3 m\n    path:\n", "    path:\n", 11, ["analyses.ats.interferer", '"at"', "missing"]),
        ("model: test-loop", "model: testloop", 19, ['did you mean "test-loop"']),
        ("rounding: up", "rounding: down", 27, ['"nearest" or "up"']),
        ("{path.angle:", "{path.angel:", 26, ["cases.side.path.angel", 'did you mean "angle"']),
        ("34.5 dBµA/m}", "34.5 dB}", 25, ["cases.100w.interferer.level", "a field strength"]),
        ("300w.distance: 0.8 m", "300w.distance: 0.8 dB", 29, ["a length"]),
        ("300w.distance:", "distance:", 29, ["needs a case"]),
        ("      measured_power: 100 W ", "      #", 35, ['no "measured_power"']),
        ("turns: 10", "turns: 1.5", 45, ["no fraction"]),
        ("145 kHz", "145 mHz", 12, ["of at least 1 Hz"]),
        ("    available: 780 mm", "    available:", 22, ["is empty"]),
        ("    available", "\u3000\u3000available", 22, ["ordinary"]),
        ("available: ", "available：", 22, ["not valid YAML"]),
        ("{path.angle: 90 deg}", "{path.model: sm2028}", 17, ["path.angle is an unknown key", 'in the case "side"']),
        ("format: 1", "format: 2", 2, ["a newer wptreport"]),
        ("format: 1", "format: 1\nprecision: {distance: 0.5 m}", 3, ["a power of ten"]),
        ("      at: 3 m\n    path:\n", "\tat: 3 m\n    path:\n", 14, ["not valid YAML", "ordinary spaces"]),
    ],
)
def test_one_fault_gives_one_error_at_its_line(write, old, new, line, parts):
    assert old in RAILWAY
    problem = one_error(wptreport.load, write(RAILWAY.replace(old, new, 1)))
    assert (problem.path.name, problem.line) == ("study.yaml", line)
    for part in parts:
        assert part in problem.message


def test_all_faults_are_reported_at_once(write):
    broken = (
        RAILWAY.replace("39.3 dBµA/m", "39.3 dBm")
        .replace("780 mm", "{from: ats.side.distance}")
        .replace("area:", "aera:")
        .replace("turns: 10", "turns: -10\n      turns: 10")
    )
    assert [problem.line for problem in errors_of(wptreport.load, write(broken))] == [13, 22, 44, 45, 46]


def test_the_excerpt_points_at_the_value(write):
    problem = one_error(wptreport.load, write(RAILWAY.replace("39.3 dBµA/m   ", "39.3 dBm")))
    assert str(problem).splitlines()[2] == "      |              ^^^^^^^^"


def test_a_value_that_every_case_overrides_is_still_checked(write):
    study = write({"a": analysis(interferer__at="3 kg", cases={"x": {"interferer.at": "3 m"}})})
    assert "analyses.a.interferer.at" in one_error(wptreport.load, study).message


@pytest.mark.parametrize("text", ["", "- 1", "just text", "a: &a [*a]", "{" * 5000, "\x07", b"\x89PNG\x00\xff"])
def test_what_is_no_study_at_all(write, text):
    assert one_error(wptreport.load, write(text)).path.name == "study.yaml"


def test_aliases_cannot_exhaust_the_memory(write):
    lines = ["a0: &a0 [x]", *(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 12))]
    assert "aliases" in one_error(wptreport.load, write("\n".join(lines))).message


def test_an_absurd_input_is_an_error_and_not_infinity(write):
    study = write({"a": analysis(victim__limit="-4000 dBµA/m")})
    assert "check the level and the limit" in one_error(wptreport.compute, study).message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_encodings_and_line_ends(values, encoding, newline):
    saved = RAILWAY.replace("µ", "μ").replace("m²", "m2").replace("\n", newline).encode(encoding)
    assert values(saved) == values(RAILWAY)
