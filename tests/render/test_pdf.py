import base64
import builtins
import io
import itertools
import re
import zipfile
import zlib

import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from support import analysis, png, put

import wptreport
from wptreport.document.drawings import Axis, Chart, Curve, Mark
from wptreport.render.charts import draw_chart
from wptreport.render.fonts import GOTHIC
from wptreport.render.line_breaks import phrases


def pages_of(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [page.get_textpage().get_text_range() for page in pdf]


def pdf_of(study, out, language="ja", **options):
    return wptreport.build(study, out=out, languages=[language], formats=["pdf"], **options)[0]


def attachments_of(path):
    with pypdfium2.PdfDocument(path) as pdf:
        files = map(pdf.get_attachment, range(pdf.count_attachments()))
        return {file.get_name(): bytes(file.get_data()) for file in files}


def test_a_pdf_is_rebuilt_from_its_attachments_byte_for_byte(write, tmp_path):
    put(tmp_path / "mkdocs.yml", "site_name: x")
    put(tmp_path / "templates" / "wording.toml", 'page.closing.ja = "おわり"')
    put(tmp_path / "shared.csv", "case,available\nnear,1 m\n")
    files = {"report.ja.md": "![写真](img/a.png)", "img/a.png": png()}
    first = pdf_of(write({"a": analysis(cases="../shared.csv")}, files), tmp_path / "first")
    attached = attachments_of(first)
    assert attached.keys() == {"study.yaml", "report.ja.md", "img/a.png", "results.json", "study.zip"}
    zipfile.ZipFile(io.BytesIO(attached["study.zip"])).extractall(tmp_path / "elsewhere")
    assert wptreport.check(tmp_path / "elsewhere" / "demo") == []
    assert pdf_of(tmp_path / "elsewhere" / "demo", tmp_path / "second").read_bytes() == first.read_bytes()


@pytest.mark.filterwarnings("ignore:unclosed file.*sRGB:ResourceWarning")  # WeasyPrint's own colour profile
def test_a_pdf_has_bookmarks_links_tags_and_can_be_archival(write, tmp_path):
    path = pdf_of(write({"a": analysis()}, document={"date": "2026-04-01"}), tmp_path, pdfa=True)
    with pypdfium2.PdfDocument(path) as pdf:
        assert pdf.is_tagged()
        assert (pdf.get_metadata_value("Title"), pdf.get_metadata_value("CreationDate")[:10]) == ("試験", "D:20260401")
        assert next(pdf.get_toc()).get_title() == "1. 検討の目的"
        assert pypdfium2.raw.FPDFPage_GetAnnotCount(pdf[0]) >= 4
    streams = re.findall(rb"stream\n(.*?)\nendstream", path.read_bytes(), re.DOTALL)
    inside = b"".join([path.read_bytes(), *(zlib.decompress(own) for own in streams if own.startswith(b"x"))])
    for part in (rb"pdfaid:part\W+3", rb"/Lang \(ja\)", rb"/Alt", rb"/AFRelationship /Source", rb"/GTS_PDFA1"):
        assert re.search(part, inside), part


def test_japanese_lines_are_justified_and_break_by_the_rules(write, tmp_path):
    prose = "".join("電波" * (n % 5) + "時計は、40 kHz～60 kHz（ショート）をWPTと「共用」ー。" for n in range(40))
    with pypdfium2.PdfDocument(pdf_of(write({"a": analysis()}, {"report.ja.md": prose}), tmp_path)) as pdf:
        text, lines = pdf[0].get_textpage(), {}
        for at in range(text.count_chars()):
            left, bottom, right, _ = text.get_charbox(at, loose=True)
            if (char := text.get_text_range(at, 1)).strip():
                lines.setdefault(round(bottom / 3), []).append((char, left, right))
    full = [line for line in lines.values() if len(line) > 35][:20]
    assert len(full) == 20
    for line in full:
        assert line[0][0] not in "、。）」～ーョ"
        assert line[-1][0] not in "（「"
        assert line[-1][2] == pytest.approx(595.3 - 21 * 72 / 25.4, abs=1)
        gaps = {a[0] + b[0]: b[1] - a[2] for a, b in itertools.pairwise(line)}
        assert max(gaps.values()) < 6
        assert gaps.get("をW", 3) > 2.4
        assert gaps.get("WP", 0) < 0.5


def test_a_wide_table_gets_a_landscape_page_of_its_own(write, tmp_path):
    table = f"|{'インピーダンス|' * 10}\n|{'-|' * 10}\n|{'1|' * 10}\n\n後の文。"
    with pypdfium2.PdfDocument(pdf_of(write({"a": analysis()}, {"report.ja.md": table}), tmp_path)) as pdf:
        (turned,) = [page for page in pdf if page.get_width() > page.get_height()]
        text = turned.get_textpage().get_text_range()
    assert (text.count("インピーダンス"), "後の文" in text) == (10, False)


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
    assert "The note itself" in pages_of(path)[0]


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
    assert len(wptreport.build(study, out=tmp_path, formats=["html", "docx", "pptx"], languages=["en"])) == 3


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
