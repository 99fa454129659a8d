"""The shipped studies in every format. `make proof` runs them all; otherwise a sample keeps the tests short."""

import html
import os
import re

import pytest
from reading import overflows, sheets_of, text_of
from support import STUDIES, analysis

import wptreport

FORMATS = ("html", "pdf", "slides", "docx", "pptx", "xlsx")
JAPANESE = re.compile("[\u3000-\u9fff\uff00-\uffef]")
SAMPLE = {
    ("navtex", "ja"),
    ("navtex", "en"),
    ("amateur-radio", "en"),
    ("coupler-touchstone", "ja"),
    ("emission-limits", "en"),
}
IS_PROOF = bool(os.environ.get("WPTREPORT_PROOF"))


def formats_for(study, language):
    if IS_PROOF or (study.name, language) in SAMPLE:
        return FORMATS
    is_long = "include:" in (study / "study.yaml").read_text("utf-8")
    return ("html", "xlsx") if language == "en" and not is_long else ()


@pytest.mark.parametrize(
    ("study", "language"),
    [(study, language) for study in STUDIES for language in ("ja", "en") if formats_for(study, language)],
    ids=lambda own: getattr(own, "name", own),
)
def test_a_study_stays_on_its_pages_with_the_same_numbers_in_every_format(tmp_path, study, language):
    results, formats = wptreport.compute(study), formats_for(study, language)
    paths = dict(
        zip(formats, wptreport.build(results, out=tmp_path, languages=[language], formats=formats), strict=True)
    )
    texts = {format: text_of(path) for format, path in paths.items()}
    assert not any("{{" in text for text in texts.values())
    if language == "en":
        assert not JAPANESE.search(texts["html"][: texts["html"].rindex("References")])
    cells = {
        own for rows in sheets_of(paths["xlsx"]).values() for row in rows for own in row if isinstance(own, int | float)
    }
    cells = {f"{own:.10g}" for own in cells}
    for id, result in results.items():
        assert isinstance(result.value, bool) or result.value == -300 or f"{result.value + 0.0:.10g}" in cells, id
    if formats != FORMATS:
        return
    assert {format: overflows(paths[format]) for format in ("pdf", "slides", "pptx")} == {
        "pdf": [],
        "slides": [],
        "pptx": [],
    }
    shown = set(map(html.unescape, re.findall(r'data-why="[^"]*">([^<]*)', paths["html"].read_text("utf-8"))))
    assert len(shown) > 10
    for format in ("pdf", "docx"):
        packed = texts[format].replace(" ", "")
        assert [value for value in shown if value.replace(" ", "") not in packed] == []
    on_slides, packed = set(re.findall(r"−?\d+\.\d+", texts["pptx"])), texts["slides"].replace(" ", "")
    assert len(on_slides) > 5
    assert [number for number in on_slides if number not in packed] == []


def test_text_is_printed_as_typed_in_every_format(write, tmp_path):
    typed = ["<script>alert(1)</script>", "{{ 7*7 }}", "=1+1", "]]> &amp; $x$"]
    cases = {f"c{at}": {"title": text} for at, text in enumerate(typed)}
    study = write({"a": analysis(cases=cases)}, title=" ".join(typed))
    for path in wptreport.build(study, out=tmp_path, languages=["en"], formats=FORMATS):
        assert [text for text in typed if text not in text_of(path)] == [], path.name
    assert "<script>alert" not in (tmp_path / "demo" / "report.en.html").read_text("utf-8")
