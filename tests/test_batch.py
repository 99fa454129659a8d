"""A build does only what is out of date, in any number of processes, and loses nothing."""

import errno
import os
import subprocess
import sys

import pytest
from support import analysis, edit, put, study_text

import wptreport
from wptreport.basics.cache import cache_folder


@pytest.fixture
def project(tmp_path):
    put(tmp_path / "mkdocs.yml", "site_name: x")
    put(tmp_path / "cases.csv", "case,available\nnear,1 m\n")
    for name, keys in (("one", {"cases": "../../cases.csv"}), ("two", {})):
        put(tmp_path / "studies" / name / "study.yaml", study_text({"a": analysis(**keys)}))
        put(tmp_path / "studies" / name / "report.en.md", "Words.")
    return tmp_path


def build(project, out="build", formats=("html",), jobs=1, **options):
    return list(wptreport.build_all(project / "studies", out=project / out, formats=formats, jobs=jobs, **options))


def rendered(project):
    return [f"{path.parent.name}/{path.name[7:9]}" for built in build(project) for path in built.rendered]


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


def test_only_what_a_change_reaches_is_made_again(project):
    assert len(rendered(project)) == 4
    assert rendered(project) == []
    edit(project / "studies/two/report.en.md", "Words", "Others")
    assert rendered(project) == ["two/en"]
    put(project / "studies/two/report.ja.md", "本文。")
    edit(project / "cases.csv", "1 m", "2 m")
    assert rendered(project) == ["one/ja", "one/en", "two/ja"]
    put(project / "build/two/report.en.html", "damaged")
    assert rendered(project) == ["two/en"]
    for name, text in (("templates/report.css", "h1 {}"), ("catalogue/own.yaml", "entries: {}")):
        put(project / name, text)
        assert len(rendered(project)) == 4
    for record in (cache_folder() / "results").iterdir():
        if b'"seen"' in record.read_bytes():
            record.write_bytes(b"damaged")
    assert len(rendered(project)) == 4


def test_processes_and_a_cluster_give_the_same_files(project):
    build(project, "alone", ["xlsx"])
    build(project, "processes", ["xlsx"], jobs=2)
    script = (
        "import distributed, wptreport\n"
        "options = dict(processes=False, host='127.0.0.1', protocol='tcp', dashboard_address=None)\n"
        "with distributed.LocalCluster(n_workers=2, **options) as own:\n"
        "    list(wptreport.build_all('studies', out='cluster', formats=['xlsx'], scheduler=own.scheduler_address))"
    )
    subprocess.run([sys.executable, "-c", script], cwd=project, check=True, capture_output=True)
    assert len(contents(project / "alone")) == 4
    assert contents(project / "alone") == contents(project / "processes") == contents(project / "cluster")


def test_a_bad_study_keeps_its_files_and_stops_no_other(project):
    build(project, formats=["xlsx"])
    before = contents(project / "build" / "one")
    edit(project / "cases.csv", "1 m", "1 kg")
    edit(project / "studies/two/study.yaml", "70 dB", "71 dB")
    one, two = build(project, formats=["xlsx"])
    assert ([problem.line for problem in one.problems], len(two.rendered)) == ([2], 2)
    assert contents(project / "build" / "one") == before


def test_a_full_disk_leaves_the_earlier_files_whole(project, monkeypatch):
    build(project, formats=["xlsx"])
    wptreport.freeze(project / "studies" / "two")
    edit(project / "studies/two/study.yaml", "70 dB", "71 dB")
    before, calls = contents(project), []

    def room_for_one(descriptor):
        calls.append(descriptor)
        if len(calls) > 1:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", room_for_one)
    assert "No space" in build(project, formats=["xlsx"])[1].problems[0].message
    with pytest.raises(wptreport.StudyError, match="No space"):
        wptreport.freeze(project / "studies" / "two")
    assert contents(project) == before


def test_two_builds_at_once(project):
    command = [sys.executable, "-m", "wptreport", "build", "--format", "xlsx", "--jobs", "1"]
    both = [subprocess.Popen(command, cwd=project, stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [process.wait() for process in both] == [0, 0]
    build(project, "alone", ["xlsx"])
    assert contents(project / "build") == contents(project / "alone")
