import json
import os
import shutil
from pathlib import Path

import pytest
from support import analysis, edit, put, study_text

import wptreport
from wptreport.review import versions

PLAIN = study_text({"a": analysis(available="10 m")})
ENTRY = "entries: {ours: {type: victim, title: V, cite: jjy, keys: {model: field, limit: 40 dBµA/m}}}"


@pytest.fixture
def commit(git):
    def commit(files=()):
        for name, content in dict(files).items():
            put(name, content)
        git("add", "--all")
        git("commit", "--message", "Change")

    return commit


def inputs(*revisions, **options):
    changes = wptreport.diff(*revisions, **options)
    assert changes.problems == []
    return [(entry["study"], entry["id"], entry["new"]) for entry in json.loads(changes.render("json"))["inputs"]]


def test_revisions_are_read_as_git_diff_reads_them(git, commit, cli):
    commit({"s.yaml": PLAIN})
    git("switch", "--create", "topic")
    commit({"s.yaml": PLAIN.replace("10 m", "11 m")})
    git("switch", "main")
    commit({"s.yaml": PLAIN.replace("70 dB", "71 dB")})
    edit("s.yaml", "40 dB", "41 dB")
    assert inputs() == [("s", "a.victim.limit", "41 dBµA/m")]
    assert len(inputs("HEAD~1")) == len(inputs("main", "topic")) == len(inputs("main..topic")) == 2
    assert inputs("main...topic") == [("s", "a.available", "11 m")]
    assert [cli("diff", *flags).exit_code for flags in ([], ["--exit-code"], ["HEAD", "HEAD", "--exit-code"])] == [
        0,
        1,
        0,
    ]


def test_neither_the_work_tree_nor_the_index_is_written(commit):
    commit({"s.yaml": PLAIN, "t.yaml": PLAIN})
    edit("s.yaml", "10 m", "9 m")
    os.utime("t.yaml", (1, 1))

    def state():
        return {path: path.stat().st_mtime_ns for path in Path().rglob("*")}

    before = state()
    assert len(inputs()) == 1
    assert state() == before


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
def test_old_data_comes_from_git_under_japanese_names_from_any_folder(commit, monkeypatch, encoding):
    study = study_text({"a": analysis(cases="../../共通 データ/条件.csv")}).replace("µ", "u").encode(encoding)
    commit({"studies/検討 1/study.yaml": study, "共通 データ/条件.csv": "case,available\nx,5 m\n"})
    edit("共通 データ/条件.csv", "5 m", "6 m")
    monkeypatch.chdir("studies")
    assert inputs() == inputs(paths=["検討 1"]) == [("検討 1", "a.x.available", "6 m")]


def test_the_old_catalogue_comes_from_git(commit):
    commit({"studies/s.yaml": study_text({"a": analysis(victim={"use": "ours"})}), "catalogue/own.yaml": ENTRY})
    edit("catalogue/own.yaml", "40 dB", "43 dB")
    assert inputs() == inputs(paths=["catalogue"]) == [("s", "a.victim.limit", "43 dBµA/m")]


def test_links_are_followed_inside_the_project_only(commit, tmp_path_factory):
    put("shared/c.csv", "case,available\nx,5 m\n")
    put("s/study.yaml", study_text({"a": analysis(cases="data/c.csv")}))
    Path("s/data").symlink_to("../shared")
    commit()
    edit("shared/c.csv", "5 m", "6 m")
    assert inputs() == [("s", "a.x.available", "6 m")]
    Path("s/data").unlink()
    Path("s/data").symlink_to(put(tmp_path_factory.mktemp("outside") / "c.csv", "case\nx\n").parent)
    commit()
    assert "outside the project" in str(wptreport.diff("HEAD~1", "HEAD").problems[0])


def test_only_the_studies_that_a_change_reaches_are_loaded(commit, monkeypatch):
    study = study_text({"a": analysis(cases="data/c.csv")})
    commit(
        {
            f"s{n}/{name}": text
            for n in range(4)
            for name, text in {"study.yaml": study, "data/c.csv": "case\nx\n"}.items()
        }
    )
    put("s1/data/c.csv", "case\nx\ny\n")
    put("s2/report.en.md", "New words.")
    loaded, load = set(), versions.load_study
    monkeypatch.setattr(versions, "load_study", lambda path, *rest: loaded.add(path.parent.name) or load(path, *rest))
    assert wptreport.diff()
    assert loaded == {"s1", "s2"}


def test_studies_that_came_went_moved_or_broke(commit, cli):
    commit(dict.fromkeys(["gone.yaml", "moved.yaml", "broken.yaml", "kept.yaml"], PLAIN))
    Path("gone.yaml").unlink()
    put("moved/study.yaml", PLAIN)
    Path("moved.yaml").unlink()
    put("came.yaml", PLAIN)
    edit("broken.yaml", "10 m", "10 Hz")
    edit("kept.yaml", "10 m", "9 m")
    run = cli("diff", "--format", "json")
    changes = json.loads(run.stdout)
    assert (run.exit_code, [entry["study"] for entry in changes["inputs"]]) == (2, ["kept"])
    assert ([e["id"] for e in changes["added"]], [e["id"] for e in changes["removed"]]) == (["came"], ["gone"])
    assert "broken.yaml:" in run.stderr
    assert "in the work tree" in run.stderr
    assert "cannot be compared" in cli("diff", "--format", "markdown").stdout


def test_bad_usage_gets_a_clear_message(git, commit, cli, monkeypatch, tmp_path_factory):
    def refusal(*arguments):
        run = cli("diff", *arguments)
        assert (run.exit_code, run.stdout) == (2, "")
        return run.stderr

    assert "no commit yet" in refusal()
    commit({"s.yaml": PLAIN})
    commit({"t.yaml": PLAIN})
    assert '"nope" is not a revision' in refusal("nope")
    assert 'put "--" before paths' in refusal("s.yaml")
    assert "on neither side" in refusal("--", "--output=x")
    assert "is not a revision" in refusal("HEAD..--output=x")
    assert "unknown format" in refusal("--format", "docx")
    assert "not overwritten" in refusal("--out", "s.yaml", "--format", "text")
    assert not Path("x").exists()
    clone = tmp_path_factory.mktemp("clone")
    git("clone", "--depth=1", Path.cwd().as_uri(), str(clone))
    monkeypatch.chdir(clone)
    assert "shallow" in refusal("HEAD~1")
    shutil.rmtree(".git")
    assert "not in a git repository" in refusal()
    assert cli("diff", "--no-index", "s.yaml", "t.yaml").stdout == "No change.\n"
