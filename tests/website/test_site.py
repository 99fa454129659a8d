import csv
import io
import json
import shutil
import zipfile

import pytest
from support import analysis, put, study_text, visible_text

import wptreport

NAMED = analysis(
    interferer__title="Charger", victim__title="Clock", cases={"x": {"available": "9 m"}, "y": {"available": "10 m"}}
)


@pytest.fixture
def project(tmp_path):
    put(tmp_path / "mkdocs.yml", "site_name: Ours\nhooks: [missing.py]\n")
    put(tmp_path / "studies" / "one.yaml", study_text({"a": NAMED}))
    return tmp_path


def build(project):
    return wptreport.site(project, pdf=False).parent


def test_the_home_page_pairs_systems_with_victims_and_shows_any_other_kind(project):
    wptreport.new("bands", project=project)
    home = visible_text((build(project) / "en" / "index.html").read_text("utf-8"))
    assert "Charger Clock 9.49 m 9 m to 10 m △ Too close in 1 of 2" in home
    assert "Pairs that overlap: 2" in home


def test_the_downloads_hold_the_results_and_rebuild_the_study(project, tmp_path_factory):
    put(project / "studies" / "検討 #1" / "study.yaml", study_text({"=a": analysis(cases="../../data/c.csv")}))
    put(project / "data" / "c.csv", "case\nx\n")
    files = build(project) / "files" / "検討 #1"
    rows = list(csv.reader(io.StringIO((files / "results.csv").read_text("utf-8-sig"))))
    value = json.loads((files / "results.json").read_text("utf-8"))["results"]["=a.x.distance"]["value"]
    assert ["'=a.x.distance", str(value), "m"] in rows
    elsewhere = tmp_path_factory.mktemp("unpacked")
    with zipfile.ZipFile(files / "study.zip") as archive:
        archive.extractall(elsewhere)
    assert wptreport.compute(elsewhere / "studies" / "検討 #1")["=a.x.distance"].value == value
    assert (files.parent.parent / "ja" / "studies" / "検討 #1.html").exists()


def test_a_studys_text_stays_text(project):
    text = "<script>alert(1)</script> {{ 7*7 }} *x* [a](b) {: onclick=x}"
    put(project / "studies" / "one.yaml", study_text({"a": analysis(title=text, victim__title=text)}, title=text))
    put(project / "studies" / "one.en.md", "# &lt;img src=x&gt;\n\n<b>raw</b>")
    site = build(project)
    for name in ("en/index.html", "en/studies/one.html"):
        page = (site / name).read_text("utf-8")
        assert not any(markup in page for markup in ("<script>alert", "<img src=x", "<b>raw", "<em>x", 'onclick="'))
        assert text in visible_text(page)


def test_a_written_page_appears_in_both_languages(project):
    put(project / "site" / "ja" / "about.md", "# 概要\n\n説明".encode("cp932"))
    site = build(project)
    assert "説明" in (site / "en" / "about.html").read_text("utf-8")
    assert 'href="about.html"' in (site / "ja" / "index.html").read_text("utf-8")


def test_it_removes_its_own_stale_files_and_nothing_else(project, cli):
    site = build(project)
    theirs = [put(site / "CNAME", "x"), put(site / "files" / "one" / "notes" / "mine.txt", "x")]
    shutil.move(project / "studies" / "one.yaml", project / "studies" / "two.yaml")
    build(project)
    assert not (site / "ja" / "studies" / "one.html").exists()
    assert all(path.exists() for path in theirs)
    for out in (project, project / "studies", project / "mkdocs.yml"):
        run = cli("site", project, "--out", out)
        assert (run.exit_code, "did not make" in run.stderr) == (2, True)


def test_an_invalid_study_keeps_its_pages_and_stops_no_other(project, cli):
    site = build(project)
    put(project / "studies" / "one.yaml", "format: 1\n")
    put(project / "studies" / "two.yaml", study_text({"a": NAMED}))
    run = cli("site", project, "--no-pdf")
    assert (run.exit_code, "one.yaml:1" in run.stderr) == (2, True)
    assert {path.name for path in (site / "ja" / "studies").iterdir()} == {"one.html", "two.html"}
