import json
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML
from support import EXAMPLES, STUDIES, analysis, put

import wptreport
from wptreport.analyses.registry import KINDS


@pytest.fixture(scope="module")
def faults():
    schema = wptreport.schema()
    jsonschema.Draft7Validator.check_schema(schema)

    def faults(study):
        tree = YAML(typ="safe").load(study) if isinstance(study, Path) else study
        return [
            error.message
            for error in jsonschema.Draft7Validator(schema).iter_errors(json.loads(json.dumps(tree, default=str)))
        ]

    return faults


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_study_of_each_kind_builds_and_fits_the_schema(tmp_path, kind, faults):
    path = wptreport.new(kind, project=tmp_path)
    assert wptreport.check(path) == faults(path) == []
    assert wptreport.build(path, out=tmp_path / "out", languages=["ja"], formats=["html"])
    with pytest.raises(wptreport.UsageError, match="exists already"):
        wptreport.new(kind, project=tmp_path)


def test_the_schema_takes_every_shipped_study_and_refuses_a_slip(faults):
    for path in wptreport.find_studies(*STUDIES, EXAMPLES):
        assert faults(path) == [], path
    for changes in ({"availabel": "1 m"}, {"path__model": "cube"}, {"interferer__level": 70}, {"kind": "other"}):
        assert faults({"format": 1, "title": "T", "analyses": {"a": analysis(**changes)}})


def test_every_key_of_the_schema_is_described():
    schema = wptreport.schema()
    for name, definition in {"study": schema, **schema["definitions"]}.items():
        bare = [key for key, value in definition["properties"].items() if "description" not in value]
        assert bare in ([], ["model"]), name


def test_init_adds_what_is_missing_and_overwrites_nothing(tmp_path, cli):
    own = put(tmp_path / "mkdocs.yml", "site_name: Mine\n")
    made = wptreport.init(tmp_path)
    assert own.read_text() == "site_name: Mine\n"
    assert own not in made
    study = tmp_path / "studies" / "first" / "study.yaml"
    link = study.read_text("utf-8").splitlines()[0].partition("$schema=")[2]
    assert json.loads((study.parent / link).read_text("utf-8")) == json.loads(cli("schema").stdout)
    assert set(YAML(typ="safe").load(tmp_path / ".github/workflows/studies.yml")["jobs"]) == {"check", "publish"}
    (tmp_path / ".gitignore").unlink()
    assert wptreport.init(tmp_path) == [tmp_path / ".gitignore"]


@pytest.mark.parametrize("arguments", [["seperation"], ["bands", "../up"], ["bands", ""]])
def test_new_refuses_an_unknown_kind_and_a_name_that_is_a_path(tmp_path, monkeypatch, cli, arguments):
    monkeypatch.chdir(tmp_path)
    assert cli("new", *arguments).exit_code == 2
    assert list(tmp_path.iterdir()) == []
