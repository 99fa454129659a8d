import json

import pytest
from reading import text_of
from support import analysis, one_error, put, study_text

import wptreport

SHARED = {"title": "A shared paper"}


@pytest.fixture
def book(tmp_path):
    put(tmp_path / "mkdocs.yml", "site_name: x")
    for name, level, key in (("one", 70, "x"), ("two", 100, "y")):
        cited = analysis(
            interferer__level={"value": f"{level} dBµA/m", "cite": key},
            victim__limit={"value": "40 dBµA/m", "cite": "own"},
        )
        sources = {key: SHARED, "own": {"title": f"Only of {name}"}}
        put(tmp_path / name / "study.yaml", study_text({"a": cited}, title=name.title(), sources=sources))
    put(tmp_path / "book" / "report.en.md", "Up to {{ two.a.distance }}; see {{ figure:two.a.curve }}.")
    return put(
        tmp_path / "book" / "study.yaml",
        "format: 1\ntitle: Book\ninclude:\n- ../one\n- {study: ../two, title: Second}\n",
    )


def test_chapters_are_numbered_on_with_one_bibliography_and_a_summary(book, text):
    words = text(book)
    assert "Up to 30.0 m; see Figure 4." in words
    for part in ("2. One 2.1 Purpose", "3. Second 3.1 Purpose", "Figures Figure 1", "Tables Table 1", "4.2 Second a: "):
        assert part in words
    entries = ("A shared paper", "Only of one", "Only of two", "Broadband Wireless Forum")
    assert [words.count(entry) for entry in entries] == [1] * 4


def test_its_results_are_its_studies_under_their_names(book):
    assert wptreport.compute(book)["two.a.distance"].value == pytest.approx(30)
    assert "a.distance = 30 m" in wptreport.explain(book, "two.a.distance")
    assert json.loads(wptreport.freeze(book).read_text())["results"] == {}


def test_its_contents_give_the_right_pages(book, tmp_path):
    import pypdfium2

    report, slides, _ = wptreport.build(book, out=tmp_path / "out", languages=["en"], formats=["pdf", "slides", "xlsx"])
    with pypdfium2.PdfDocument(report) as pdf:
        (page,) = (mark.get_dest().get_index() + 1 for mark in pdf.get_toc() if mark.get_title() == "3. Second")
    assert f"3. Second {page} " in " ".join(text_of(report).replace("..", "").replace(" .", " ").split())
    assert "2. Second (slide 7)" in text_of(slides)


@pytest.mark.parametrize(
    ("entry", "part"),
    [("../three", "does not exist"), (".", "compendium itself"), ("../one", "second study"), ("../../x", "outside")],
)
def test_a_bad_entry_names_its_line(book, entry, part):
    put(book, book.read_text() + f"- {entry}\n")
    problem = one_error(wptreport.load, book)
    assert (problem.path, problem.line) == (book, 6)
    assert part in problem.message
