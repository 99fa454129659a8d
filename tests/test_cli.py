import json
import os
import subprocess
import sys

import pytest
from support import EXAMPLES, analysis, study_text

RAILWAY = EXAMPLES / "railway.yaml"


def test_compute_prints_the_contracts_json(cli):
    output = json.loads(cli("compute", RAILWAY, "--json").stdout)
    assert output["format"] == 1
    assert output["results"]["ats.300w.distance"] == {"value": pytest.approx(0.790628), "unit": "m"}
    assert output["results"]["ats.300w.coexists"] == {"value": False, "unit": ""}
    assert output["published"][0] == {
        "id": "ats.300w.distance",
        "printed": 0.8,
        "computed": pytest.approx(0.790628),
        "unit": "m",
        "verdict": "agrees",
    }


def test_compute_loads_no_heavy_library_and_ignores_the_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "cp932"}
    command = [sys.executable, "-X", "importtime", "-m", "wptreport", "compute", RAILWAY]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=True)
    assert "39.3 dBµA/m" in run.stdout
    assert not [name for name in ("matplotlib", "weasyprint", "scipy", "ziamath", "jinja2") if name in run.stderr]


def test_explain_shows_formula_numbers_value_and_origin(cli):
    output = cli("explain", EXAMPLES / "radio-clock", "clock.55khz.distance").stdout
    for part in ("d_int = r_0 × 10^((E_n - E_lim) / n)", "30 × 10^((91.30 - 101.9) / 60)", "19.9735 m", "cases.csv:3"):
        assert part in output


def test_freeze_then_check(cli, write):
    study = write({"a": analysis()})
    assert [cli(command, study).exit_code for command in ("check", "freeze", "check")] == [0, 0, 0]
    write({"a": analysis(interferer__level="71 dBµA/m")})
    result = cli("check", study)
    assert result.exit_code == 1
    assert "a.distance" in result.stdout


def test_build_defaults_to_studies_and_build(cli, tmp_path, monkeypatch):
    (tmp_path / "studies").mkdir()
    (tmp_path / "studies" / "電波 時計.yaml").write_text(study_text({"a": analysis()}), "utf-8")
    monkeypatch.chdir(tmp_path)
    assert cli("build").exit_code == 0
    names = sorted(path.name for path in (tmp_path / "build" / "電波 時計").iterdir())
    assert names == ["report.en.html", "report.en.pdf", "report.ja.html", "report.ja.pdf"]


def test_bad_input_leaves_earlier_output_whole_and_other_studies_are_built(cli, write, tmp_path):
    study, options = write({"a": analysis()}), ["--format", "html", "--out", tmp_path / "out"]
    cli("build", study, *options)
    before = {path: path.read_bytes() for path in (tmp_path / "out" / "demo").iterdir()}
    write({"a": analysis(interferer__level="99 dBµA/m")}, {"report.en.md": r"$\nosuch$"})
    result = cli("build", study, RAILWAY, *options)
    assert result.exit_code == 2
    assert "report.en.md:1" in result.stderr
    assert {path: path.read_bytes() for path in (tmp_path / "out" / "demo").iterdir()} == before
    assert (tmp_path / "out" / "railway" / "report.ja.html").exists()


@pytest.mark.parametrize(
    "arguments",
    [
        ["compute", "nowhere.yaml"],
        ["compute", EXAMPLES],
        ["check", "nowhere"],
        ["explain", RAILWAY, "ats.300w.distanc"],
        ["build", RAILWAY, "--lang", "fr"],
        ["build", RAILWAY, "--format", "rtf"],
        ["build", RAILWAY, "--format", "html", "--out", RAILWAY],
    ],
)
def test_bad_usage_exits_with_2_and_writes_to_standard_error(cli, arguments):
    result = cli(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr


def test_help_and_version(cli):
    assert cli("--version").stdout.startswith("wptreport 0.")
    assert all(command in cli("--help").stdout for command in ("build", "compute", "check", "freeze", "explain"))
