"""What an author can ask of a report: images, merged cells, appendices, and what stands around the title."""

import re

import pytest
from support import analysis, one_error, png, put, visible_text

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 9 9">\n{}</svg>'


@pytest.fixture
def with_prose(write):
    return lambda prose, **files: write({"a": analysis()}, {"report.en.md": prose, "写真 1.png": png(), **files})


def test_images_and_generated_figures_make_up_panels(with_prose, text):
    prose = (
        "{{ figure:both }}, {{ figure:photo }}, {{ figure:a.curve }}.\n\nFigure: Two {#both}\n\n"
        "![Photo](<写真 1.png>){#photo}\n{{ figure:a.curve }}\n\n![Alone](<写真 1.png>){width=40%}"
    )
    words = text(with_prose(prose))
    for part in (
        "Figure 1, Figure 1(a), Figure 1(b).",
        "(a) Photo",
        "(b) Level against",
        "Figure 1 Two",
        "Figure 2 Alone",
    ):
        assert part in words


@pytest.mark.parametrize(
    ("name", "content", "place", "part"),
    [
        ("missing.png", None, ("report.en.md", 3), "does not exist"),
        ("../../outside.png", None, ("report.en.md", 3), "outside the project"),
        ("https://example.org/a.png", None, ("report.en.md", 3), "a file in the project"),
        ("file:///a.png", None, ("report.en.md", 3), "a file in the project"),
        ("cut.png", png()[:200], ("report.en.md", 3), "not a whole"),
        ("a.svg", SVG.format('<image xlink:href="../b.png"/>'), ("a.svg", 2), "outside itself"),
        ("a.svg", SVG.format("<style>@import 'b.css';</style>"), ("a.svg", 2), "outside itself"),
        ("a.svg", SVG.format('<rect fill="url(b.svg#c)"/>'), ("a.svg", 2), "outside itself"),
        (
            "a.svg",
            '<!DOCTYPE s [<!ENTITY e SYSTEM "study.yaml">]>' + SVG.format("<text>&e;</text>"),
            ("a.svg", 2),
            "not valid",
        ),
    ],
    ids=lambda own: own if isinstance(own, str) and len(own) < 30 else "",
)
def test_a_bad_image_is_an_error_with_its_line(with_prose, page, name, content, place, part):
    problem = one_error(page, with_prose(f"Text.\n\n![A]({name})", **({name: content} if content else {})))
    assert (problem.path.name, problem.line) == place
    assert part in problem.message


def test_cells_merge_upwards_and_to_the_left(with_prose, page):
    html = page(with_prose("| A | B | < |\n|-|-|-|\n| ^ | x | y |\n| g | 1 | \\^ |\n| ^ | 2 | 3 |"))
    first = html.partition("</table>")[0]
    cells = re.findall(r'<(t[hd])\b[^>]*?(?: (\w+span)="2")?>(.*?)</t', first)
    assert [(tag, span, visible_text(f"<body>{text}")) for tag, span, text in cells][:8] == [
        *[("th", "rowspan", "A"), ("th", "colspan", "B"), ("th", "", "x"), ("th", "", "y")],
        *[("td", "rowspan", "g"), ("td", "", "1"), ("td", "", "^"), ("td", "", "2")],
    ]
    assert "rectangle" in one_error(page, with_prose("| A | < |\n|-|-|\n| ^ | x |")).message


def test_appendices_follow_the_rest_and_have_letters(with_prose, text):
    words = text(
        with_prose(
            "{{ section:method }}, {{ section:raw }}.\n\n# How {#method .appendix}\n\n"
            "# Data {.appendix}\n\n## Raw {#raw}"
        )
    )
    assert "Appendix A, Section B.1." in words
    assert re.search("3. Results.*4. Coexistence conditions.*Appendix A How.*Appendix B Data B.1 Raw", words)


@pytest.mark.parametrize(
    ("date", "printed"),
    [("2026-12-21", "令和8年12月21日"), ("2019-05-01", "令和元年5月1日"), ("2019-04-30", "平成31年4月30日")],
)
def test_era_draft_mark_and_captions_in_both_languages(write, text, date, printed):
    document = {"date": date, "calendar": "japanese", "draft": True, "captions": "both"}
    words = text(write({"a": analysis()}, document=document), "ja")
    assert words.startswith(f"案 試験（案） {printed}")
    assert "表1 検討条件（a）Table 1 Conditions: a" in words


@pytest.fixture
def themed(write):
    def themed(name, content):
        study = write({"a": analysis()})
        put(study / "templates" / name, content)
        return study

    return themed


def test_a_theme_changes_a_phrase_a_rule_and_a_block(themed, page):
    themed("wording.toml", '[section]\nmethod.en = "Approach"')
    themed("report.css", "h1 { color: teal; }")
    themed("logo.png", png())
    block = '{% block imprint %}<img alt="Logo" src="{{ image("logo.png") }}">{{ super() }}{% endblock %}'
    study = themed("report.html.j2", '{% extends "default/report.html.j2" %}' + block)
    html = page(study)
    assert "3. Approach" in visible_text(html)
    assert html.index("h1 { font-size") < html.index("h1 { color: teal; }")
    assert '<img alt="Logo" src="data:image/png' in html
    assert "3. 計算方法" in visible_text(page(study, "ja"))


@pytest.mark.parametrize(
    ("name", "line", "part"),
    [
        ("wording.toml", 'section.methods.en = "x"', 'did you mean "section.method"'),
        ("wording.toml", 'cases.intro.en = "{tabel}"', "nothing to put in"),
        ("wording.toml", "cases.intro.en = ", "not valid TOML"),
        ("report.css", "h1 { background: url(https://example.org/a.png); }", "cannot load"),
        ("report.html.j2", "{% if %}", "Expected an expression"),
        ("report.html.j2", "{{ document.titel }}", "titel"),
        ("report.html.j2", "{{ document.explain.__globals__ }}", "unsafe"),
        ("report.html.j2", "{{ document.sections[3].blocks[0].blocks[3].drawing.curves[0].x.tofile('x') }}", "unsafe"),
        ("report.html.j2", '{% include "../pyproject.toml" %}', "no template"),
    ],
)
def test_a_fault_in_a_theme_names_its_line(themed, page, name, line, part):
    problem = one_error(page, themed(name, f"\n{line}\n"))
    assert (problem.path.name, problem.line) == (name, 2)
    assert part in problem.message


def test_a_row_with_a_cell_too_many_is_an_error(with_prose, page):
    assert one_error(page, with_prose("| a | b |\n|-|-|\n| 1 | 2 | 3 |")).line == 3
