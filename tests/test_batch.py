"""A build does only what is out of date, in any number of processes, and loses nothing."""

import errno
import json
import os
import pickle
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from support import HOUSE, analysis, edit, errors_of, one_error, put, study_text

import wptreport
from wptreport.basics.cache import cache_folder
from wptreport.publishing import batch
from wptreport.publishing.errands import Ticket
from wptreport.results.computed import compute_study
from wptreport.results.shares import compute_share, shares_of

SWEPT = {
    "kind": "leakage",
    "frequency": "10 MHz",
    "loops": [{"radius": "250 mm", "current": "1 A"}],
    "sweep": {"frequency": {"start": "10 MHz", "stop": "20 MHz", "count": 300}},
}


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


def test_compendia_come_first_and_keep_no_other_study_waiting(project, monkeypatch):
    for number in range(9):
        put(project / f"studies/whole-{number}/study.yaml", "format: 1\ntitle: Whole\ninclude: [../one, ../two]\n")
    started, in_hand = [], []

    def finish(order):
        in_hand.append(len(started) - len(in_hand))
        return batch.Built(order.study)

    monkeypatch.setattr(batch._Order, "start", lambda order, *_, **__: started.append(order.folder.name))
    monkeypatch.setattr(batch._Order, "finish", finish)
    reported = [built.study.parent.name for built in build(project, jobs=2)]
    assert started[-2:] == reported[:2] == ["one", "two"]
    assert in_hand == [8, 8, 8, 8, 7, 6, 5, 4, 3, 2, 1]


def cached():
    return set(cache_folder().glob("results/*"))


def forget_since(known):
    for path in cached() - known:
        path.unlink()


def on_a_cluster(project, call):
    script = (
        "import distributed, wptreport\n"
        "options = dict(processes=False, host='127.0.0.1', protocol='tcp', dashboard_address=None)\n"
        "with distributed.LocalCluster(n_workers=2, **options) as own:\n"
        f"    print({call.replace('ADDRESS', 'own.scheduler_address')})"
    )
    return subprocess.run([sys.executable, "-c", script], cwd=project, check=True, capture_output=True).stdout


def test_processes_and_a_cluster_give_the_same_files(project):
    put(project / "studies/swept.yaml", study_text({"a": SWEPT}))
    build(project, "alone", ["xlsx"])
    build(project, "processes", ["xlsx"], jobs=2)
    on_a_cluster(project, "list(wptreport.build_all('studies', out='cluster', formats=['xlsx'], scheduler=ADDRESS))")
    assert len(contents(project / "alone")) == 6
    assert contents(project / "alone") == contents(project / "processes") == contents(project / "cluster")


def test_a_sweep_in_shares_gives_the_same_results_warnings_and_errors(write):
    study = wptreport.load(write({"a": SWEPT}))
    alone = wptreport.compute(study)
    assert [len(share.rows) for share in shares_of(study)] == [250, 50]
    assert wptreport.compute(study, jobs=2).to_json() == alone.to_json()
    # Each case has another λ/20π, which the one warning gives as a range.
    (warning,) = alone.warnings
    assert "0.24 m to 0.48 m" in warning
    bad = write({"a": analysis(SWEPT, points={"p": [0.25, 0, 0]})})
    assert errors_of(lambda: wptreport.compute(bad, jobs=2)) == errors_of(wptreport.compute, bad)


def test_the_traces_of_a_building_on_a_cluster(project, values):
    swept = {"a": analysis(HOUSE, sweep={"frequency": ["5.71 GHz", "5.72 GHz"]})}
    put(project / "house.yaml", study_text(swept))
    known = cached()
    found = json.loads(on_a_cluster(project, "wptreport.compute('house.yaml', scheduler=ADDRESS).to_json()"))
    forget_since(known)
    assert {id: own["value"] for id, own in found["results"].items()} == values(swept)


def test_a_building_needs_no_tracer_where_its_shares_arrive(write, monkeypatch):
    study = wptreport.load(write({"a": analysis(HOUSE, frequency="5.73 GHz")}))
    known = cached()
    done = pickle.loads(pickle.dumps([compute_share(study, share) for share in shares_of(study)]))
    expected = list(compute_study(study).rows())
    forget_since(known)
    monkeypatch.setattr("wptreport.tracing.tracer.trace", None)
    assert list(compute_study(study, done).rows()) == expected


def test_a_damaged_kernel_of_the_building_tracer_is_noticed(write, tmp_path):
    from wptreport.tracing.kernels.jit import _is_whole, _kernel_folder

    wptreport.compute(write({"a": analysis(HOUSE, frequency="5.74 GHz")}))
    files = list(Path(_kernel_folder()).rglob("*.nb[ic]"))
    assert len(files) > 4
    for file in files:
        assert _is_whole(file)
        assert not _is_whole(put(tmp_path / file.name, file.read_bytes()[:-9]))


def test_a_worker_with_other_files_or_code_refuses(project):
    ticket = Ticket.of(wptreport.load(project / "studies/one"))
    assert ticket.study().name == "one"
    with pytest.raises(wptreport.UsageError, match="another version"):
        replace(ticket, code="other").study()
    edit(project / "cases.csv", "1 m", "2 m")
    assert "other files" in one_error(ticket.study).message


@pytest.mark.parametrize(("command", "step"), [("build", "fsync"), ("build", "replace"), ("freeze", "fsync")])
def test_a_killed_run_leaves_every_file_whole(project, command, step):
    def outputs():
        return {path: data for path, data in contents(project).items() if path.suffix in (".xlsx", ".json")}

    def run():
        build(project, formats=["xlsx"]), wptreport.freeze(project / "studies/two")
        return outputs()

    before = run()
    edit(project / "studies/two/study.yaml", "70 dB", "71 dB")
    # It ends as under SIGKILL, with nothing cleaned up, once its first file has come this far.
    script = (
        f"import os, wptreport.cli; usual = os.{step}\n"
        f"os.{step} = lambda *given: (usual(*given), os._exit(9))\nwptreport.cli.main()"
    )
    options = ["--format", "xlsx"] * (command == "build")
    killed = subprocess.run(
        [sys.executable, "-c", script, command, "studies/two", "--jobs", "1", *options], cwd=project
    )
    left, after = outputs(), run()
    assert killed.returncode == 9
    assert before != after
    assert left == before or step == "replace"
    assert left.keys() == before.keys()
    assert all(data in (before[path], after[path]) for path, data in left.items())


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
