import base64
import builtins
import io
import re

import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from support import STUDIES, analysis

import wptreport
from wptreport.document.drawings import Axis, Chart, Curve, Mark
from wptreport.render.charts import draw_chart
from wptreport.render.columns import phrases
from wptreport.render.fonts import GOTHIC

JAPANESE = re.compile("[\u3000-\u9fff\uff00-\uffef]")
MARGIN = 20 * 72 / 25.4
IN_JAPANESE = ("railway-100khz", "building-leakage")


def pages_of(path):
    """Each page's text, and how near that comes to the left or right edge."""
    with pypdfium2.PdfDocument(path) as pdf:
        pages = []
        for page in pdf:
            text = page.get_textpage()
            boxes = [text.get_rect(index) for index in range(text.count_rects())]
            room = min(min(left, page.get_width() - right) for left, _, right, _ in boxes)
            pages.append((text.get_text_range(), room))
        return pages


# English makes the wider tables.
@pytest.mark.parametrize(
    ("study", "language"),
    [*((study, "en") for study in STUDIES), *((study, "ja") for study in STUDIES if study.name in IN_JAPANESE)],
    ids=lambda own: getattr(own, "name", own),
)
def test_a_shipped_study_stays_on_its_pages_and_in_its_language(tmp_path, study, language):
    (path,) = wptreport.build(study, out=tmp_path, languages=[language], formats=["pdf"])
    texts, rooms = zip(*pages_of(path), strict=True)
    assert min(rooms) > MARGIN
    body = "".join(texts)
    assert "{{" not in body
    if language == "en":
        assert not JAPANESE.search(body[: body.rindex("References")])
    else:
        assert "以上" in texts[-1]


def test_fonts_are_our_own_and_embedded_and_the_bytes_repeat(write, tmp_path):
    study = write({"a": analysis(title="電波時計")})
    first, second = (wptreport.build(study, out=tmp_path / out, languages=["ja"], formats=["pdf"])[0] for out in "ab")
    assert first.read_bytes() == second.read_bytes()
    with pypdfium2.PdfDocument(first) as pdf:
        texts = [item for page in pdf for item in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])]
        fonts = {(font.get_base_name(), font.is_embedded) for font in (item.get_font() for item in texts)}
    assert fonts
    assert all("WPT-" in name and is_embedded for name, is_embedded in fonts)


def test_a_footnote_stays_on_its_page(write, tmp_path):
    prose = "Start.[^n]\n\n[^n]: The note itself.\n\n" + "\n\n".join(["Two lines of text. " * 9] * 40)
    study = write({"a": analysis()}, {"report.en.md": prose})
    (path,) = wptreport.build(study, out=tmp_path, languages=["en"], formats=["pdf"])
    assert "The note itself" in pages_of(path)[0][0]


def test_without_pango_a_pdf_says_what_to_install_and_html_still_works(write, tmp_path, monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments, **keywords):
        if name == "weasyprint":
            raise OSError("cannot load library")
        return real_import(name, *arguments, **keywords)

    study = write({"a": analysis()})
    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(wptreport.UsageError, match="apt-get install libpango"):
        wptreport.build(study, out=tmp_path, formats=["pdf"])
    assert len(wptreport.build(study, out=tmp_path, formats=["html"])) == 2


def test_a_table_cell_breaks_between_phrases():
    assert phrases("アンテナ側インピーダンス") == ["アンテナ側", "インピーダンス"]
    assert phrases("車内（床面）・300 W") == ["車内", "（床面）・", "300 W"]


def test_a_subset_numbers_its_glyphs_as_the_pdf_does():
    data = base64.b64decode(re.search(r"base64,([^)]+)", GOTHIC.css(set("電波時計"))).group(1))
    charset = TTFont(io.BytesIO(data))["CFF "].cff.topDictIndex[0].charset
    assert [int(name.removeprefix("cid")) for name in charset[1:]] == list(range(1, len(charset)))


def test_a_label_stands_beside_its_mark_on_linear_axes():
    chart = Chart(Axis("x"), Axis("y"), [Curve("", [60, 110], [80, 100])], marks=[Mark((85, 90), "here")])
    (label,) = draw_chart(chart).axes[0].texts
    assert label.get_position() == pytest.approx((0.5, 0.5), abs=0.15)
