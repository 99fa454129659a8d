"""Building a study runs none of its text, opens no connection, and reads no file outside its project."""

import pickle
import subprocess
import sys

import pytest
from support import HOUSE, MAGNETIC, analysis, errors_of, png, put, study_text

import wptreport

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{}</svg>'
TRACE = {"kind": "compliance", "limit": {"level": "60 dBµV/m"}}
# Every place in which a study names a file.
NAMING = {
    "a.csv": lambda name: ({"a": analysis(cases=name)}, {}),
    "a.xlsx": lambda name: ({"a": analysis(cases=name)}, {}),
    "trace.csv": lambda name: ({"a": TRACE | {"trace": name}}, {}),
    "samples.csv": lambda name: ({"a": analysis(available={"distribution": "samples", "file": name})}, {}),
    "a.s2p": lambda name: ({"a": analysis(MAGNETIC, network={"model": "touchstone", "file": name})}, {}),
    "a.obj": lambda name: ({"a": analysis(HOUSE, obj={"file": name, "unit": "m", "up": "z"})}, {}),
    "points.csv": lambda name: ({"a": analysis(HOUSE, points=name)}, {}),
    "a.msi": lambda name: ({"a": analysis(HOUSE, transmitter__antenna={"model": "pattern", "file": name})}, {}),
    "a.png": lambda name: ({"a": analysis()}, {"report.en.md": f"![]({name})"}),
    "a.yaml": lambda name: (f"format: 1\ntitle: t\ninclude: ['{name}']", {}),
}


def messages(study):
    return " ".join(map(str, errors_of(wptreport.check, study)))


@pytest.mark.parametrize("way", ["up", "absolute", "link"])
@pytest.mark.parametrize("file", NAMING)
def test_no_named_file_is_read_from_outside(write, tmp_path, file, way):
    outside = put(tmp_path / file, "confidential")
    study = write(*NAMING[file]({"up": f"../{file}", "absolute": outside.as_posix(), "link": file}[way]))
    (study / file).symlink_to(outside)
    assert "outside the project" in messages(study)
    assert "confidential" not in messages(study)


@pytest.mark.parametrize("name", ["report.ja.md", "results.json", "catalogue/a.yaml", "templates/report.css"])
def test_nor_is_one_that_is_found_by_its_name(write, tmp_path, name):
    study = write({"a": analysis()})
    (study / name).parent.mkdir(exist_ok=True)
    (study / name).symlink_to(put(tmp_path / "outside", "confidential"))
    assert "outside the project" in messages(study)


@pytest.mark.parametrize("address", ["https://example.org/a.png", "//example.org/a.png", "file:///a.png"])
def test_an_image_is_a_file_of_the_project(write, address):
    assert "a file in the project" in messages(write({"a": analysis()}, {"report.en.md": f"![]({address})"}))


@pytest.mark.parametrize(
    "image",
    [
        SVG.format('<image href="https://example.org/a.png"/>'),
        SVG.format('<use href="../a.svg#part"/>'),
        SVG.format("<style>@import 'https://example.org/a.css';</style>"),
        SVG.format('<rect style="fill: url(../a.svg#part)"/>'),
        '<!DOCTYPE svg [<!ENTITY e SYSTEM "../outside">]>' + SVG.format("<text>&e;</text>"),
    ],
)
def test_an_svg_refers_to_nothing_outside_itself(write, tmp_path, image):
    put(tmp_path / "outside", "confidential")
    said = messages(write({"a": analysis()}, {"report.en.md": "![](a.svg)", "a.svg": image}))
    assert "outside itself" in said or "not valid SVG" in said


def test_neither_a_tag_nor_a_pickle_runs(write, tmp_path):
    class Marker:
        def __reduce__(self):
            return open, (str(tmp_path / "ran"), "w")

    tagged = study_text({"a": analysis()}) + f"x: !!python/object/apply:builtins.open ['{tmp_path / 'ran'}', w]"
    assert "takes no tags" in messages(write(tagged))
    assert "Touchstone" in messages(write(NAMING["a.s2p"]("a.s2p")[0], {"a.s2p": pickle.dumps(Marker())}))
    assert not (tmp_path / "ran").exists()


def test_html_and_template_syntax_stay_text(write, page, text):
    typed = '<img src="data:image/png;base64,AAAA" onerror="x()"> {% include "report.css" %} <b>b</b>'
    study = write({"a": analysis(title=f"{typed} {{{{ 7*7 }}}}")}, {"report.en.md": typed})
    assert text(study).count(typed) > 2
    assert 'onerror="x' not in page(study).replace(typed.replace("<", "&lt;").replace(">", "&gt;"), "")
    put(study / "report.en.md", "{{ 7*7 }}")
    assert "no analysis" in messages(study)


def test_a_build_opens_no_socket(write):
    prose = "See [this](https://example.org/).\n\n![](a.png)"
    study = write(
        {"a": analysis()},
        {"report.en.md": prose, "a.png": png()},
        sources={"s": {"title": "t", "url": "https://example.org/"}},
    )
    script = (
        "import os, sys, wptreport\n"
        "sys.addaudithook(lambda event, _: event in ('socket.connect', 'socket.getaddrinfo') and os._exit(7))\n"
        "wptreport.build('.', languages=['en'], formats=['html', 'pdf', 'docx', 'xlsx'])"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=study).returncode == 0
