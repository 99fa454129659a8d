import io
import zipfile

import docx
import openpyxl
import pptx
import pytest
from docx.shared import Mm, Pt
from reading import overflows, sheets_of, text_of
from support import analysis, one_error, png, put, study_text

import wptreport
from wptreport.render.office.formulas import linear, word_math
from wptreport.render.office.runs import Run

OFFICE = ["docx", "pptx", "xlsx"]
PROSE = (
    "See {{ table:a.cases }}.[^n] Again.[^n]\n\n[^n]: The note.\n\n![A photo](a.png)\n\n# Data {.appendix}\n\n- one\n"
)
CASES = {f"c{at}": {"group": "Group", "interferer.level": f"{50 + at} dBµA/m"} for at in range(30)}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    put(folder / "study.yaml", study_text({"a": analysis(cases=CASES | {"f": {"title": "=1+1"}})}))
    put(folder / "report.en.md", PROSE)
    put(
        folder / "slides.en.md",
        "# Mine\n\n## Why\n\n- {{ a.c0.distance }}, on {{ table:a.cases }}[^n]\n\n[^n]: Note $x^2$.",
    )
    put(folder / "a.png", png())
    return dict(zip(OFFICE, wptreport.build(folder, out=folder / "out", languages=["en"], formats=OFFICE), strict=True))


def test_word_has_its_own_styles_captions_footnotes_and_equations(built):
    file = docx.Document(built["docx"])
    by_style = {}
    for paragraph in file.paragraphs:
        by_style.setdefault(paragraph.style.name, []).append(paragraph.text)
    assert by_style["Heading 1"][:2] == ["Purpose", "Systems and conditions"]
    assert by_style["Heading 1"][-1] == "Data"
    assert by_style["Caption"][0] == "Figure 1\u2002A photo"
    assert file.tables[1].cell(2, 0).text == file.tables[1].cell(3, 0).text == "Group"
    with zipfile.ZipFile(built["docx"]) as archive:
        body, notes, styles = (
            archive.read(f"word/{name}.xml").decode() for name in ("document", "footnotes", "styles")
        )
    assert (body.count("<w:footnoteReference"), body.count("NOTEREF"), notes.count("The note.")) == (1, 1, 1)
    for part in ("SEQ Table", "REF _table_2", "<m:sSub>", "<w:tblHeader", 'descr="A photo"'):
        assert part in body
    assert 'w:eastAsia="ＭＳ 明朝"' in styles


def test_powerpoint_has_title_placeholders_and_continues_a_long_table(built):
    slides = list(pptx.Presentation(built["pptx"]).slides)
    titles = [slide.shapes.title.text for slide in slides]
    assert titles[:4] == ["Test", "Why", "Conditions: a", "Model: a"]
    assert titles[-1] == "Summary: a"
    tables = [
        s.table
        for slide, title in zip(slides, titles, strict=True)
        for s in slide.shapes
        if s.has_table and "Results" in title
    ]
    assert len(tables) > 1
    assert all(table.cell(0, 0).text == table.cell(2, 0).text == "Group" for table in tables)
    assert sum(len(table.rows) - 2 for table in tables) == 31
    assert "4.40 m, on slide 5*1 *1 Note x2." in text_of(built["pptx"])
    assert titles[4].startswith("Results: a (1/")
    takeaway = slides[4].placeholders[1]
    assert takeaway.height.pt >= 2 * takeaway.text_frame.paragraphs[0].line_spacing.pt - 0.1


def test_excel_has_numbers_in_full_and_units_in_the_headers(built):
    sheets = sheets_of(built["xlsx"])
    assert list(sheets) == ["Inputs a", "Results a", "Sources"]
    header, first, *_ = sheets["Results a"]
    assert first[header.index("Required separation (m)\ndistance")] == pytest.approx(3 * 10 ** (10 / 60), rel=1e-12)
    cells = [cell for row in openpyxl.load_workbook(built["xlsx"])["Inputs a"] for cell in row]
    assert [cell.data_type for cell in cells if cell.value == "=1+1"] == ["s"]


def test_the_same_input_gives_the_same_bytes(built, tmp_path):
    again = wptreport.build(built["docx"].parents[2], out=tmp_path, languages=["en"], formats=OFFICE)
    assert [path.read_bytes() for path in again] == [path.read_bytes() for path in built.values()]


def test_a_groups_own_templates_are_filled(write, tmp_path):
    word, slides = docx.Document(), pptx.Presentation()
    word.add_paragraph("Sample text")
    word.sections[0].header.paragraphs[0].text = "Our group"
    word.sections[0].left_margin, word.styles["Heading 1"].font.size = Mm(40), Pt(20)
    slides.slides.add_slide(slides.slide_layouts[1]).shapes.title.text = "Sample text"
    study = write({"a": analysis(cases=CASES)}, document={"draft": True})
    for file, name in ((word, "report.docx"), (slides, "slides.pptx")):
        file.save(content := io.BytesIO())
        put(study / "templates" / name, content.getvalue())
    report, deck = wptreport.build(study, out=tmp_path, languages=["en"], formats=["docx", "pptx"])
    assert "Our group" in text_of(report)
    assert "Sample text" not in text_of(report) + text_of(deck)
    assert docx.Document(report).styles["Heading 1"].font.size == Pt(20)
    assert docx.Document(report).styles["TOC Heading"].element.pPr.numPr.numId.val == 0
    assert (pptx.Presentation(deck).slide_width, overflows(deck)) == (slides.slide_width, [])
    put(study / "templates" / "report.docx", b"not a file of Word's")
    assert one_error(lambda: wptreport.build(study, out=tmp_path, formats=["docx"])).path.name == "report.docx"


@pytest.mark.parametrize(
    ("tex", "text", "element"),
    [
        (r"\frac{m}{2\pi r}", "m/(2πr)", "f"),
        (r"E = \frac{1}{2}mv^2 + \frac{a}{b}", "E = (1/2)mv2+a/b", "f"),
        (r"\frac{a}{b}^2", "(a/b)2", "sSup"),
        (r"\sqrt{a+b}", "√(a+b)", "rad"),
        (r"\sum_{i=1}^N a_i", "∑i = 1Nai", "nary"),
        (r"\left(x\right)", "(x)", "d"),
    ],
)
def test_formulas(tex, text, element):
    assert "".join(run.text for run in linear(tex, Run())) == text
    assert f"<m:{element}>" in word_math(tex)
