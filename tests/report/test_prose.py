import re

import pytest
from support import analysis, errors_of, one_error, visible_text

import wptreport

CASES = {"near": {"title": "Near"}, "far": {"title": "Far", "interferer.level": "100 dBµA/m"}}


@pytest.fixture
def with_prose(write):
    def with_prose(prose, language="en"):
        analyses = {"a": analysis(available="10 m", cases=CASES)}
        return write(analyses, {f"report.{language}.md": prose}, sources={"x": {"title": "A paper", "year": 2020}})

    return with_prose


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("a.near.distance", "9.49 m"),
        ("a.far.margin", "−28.6 dB"),
        ("a.far.coexists", "Too close"),
        ("a.interferer.level", "70 dBµA/m"),
        ("a.far.interferer.level", "100 dBµA/m"),
        ("a.worst.distance", "30.0 m"),
        ("a.worst.title", "Far"),
        ("figure:a.curve", "Figure 2"),
        ("section:results.a", "Section 4.1"),
        ("cite:x", "[1]"),
    ],
)
def test_look_ups(with_prose, text, id, printed):
    assert f"See {printed} here." in text(with_prose(f"See {{{{ {id} }}}} here."))


def test_prose_places_a_table_once_and_the_numbers_follow(with_prose, text):
    words = text(with_prose("First {{ table:a.cases }}.\n\n{{ table:a.cases }}\n"))
    assert "First Table 1. Table 1 Results: a" in words
    assert words.count("Results: a") == 1


def test_headings_join_the_generated_sections_or_stand_between_them(with_prose, page):
    html = page(with_prose("# Why {#background}\n\n# Findings {#results}\n\nMine.\n\n# Discussion\n\nMore."))
    titles = re.findall(r"</span>([^<]*)</h2>", html)
    assert titles[:6] == ["Why", "Systems and conditions", "Method", "Findings", "Discussion", "Coexistence conditions"]
    assert "Findings Mine. 4.1 a" in visible_text(html)


def test_tables_footnotes_and_math(with_prose, page):
    prose = (
        "{{ table:t }}, {{ equation:e }} and $x^2$.[^n] `{{ as.typed }}` <b>raw</b>\n\n"
        "[^n]: Mind {{ a.near.distance }}.\n\n"
        "Table: Mine {#t}\n\n| a |\n| - |\n| {{ a.far.distance }} |\n\n$$ E = mc^2 $$ (e)\n"
    )
    html = page(with_prose(prose))
    for part in ("Table 1, equation (1) and", "{{ as.typed }} <b>raw</b>", "Table 1 Mine a 30.0 m", "Mind 9.49 m."):
        assert part in visible_text(html)
    assert 'alt="x^2"' in html


def test_japanese_lines_join_without_a_space(with_prose, text):
    prose = "距離は**「重要」**である。\n{{ a.near.distance }} が\n必要である。"
    assert "距離は「重要」である。9.49 m が必要である。" in text(with_prose(prose, "ja"), "ja")


@pytest.mark.parametrize(
    ("prose", "part"),
    [
        ("{{ a.near.distanse }}", 'did you mean "a.near.distance"'),
        ("{{ a.distance }}", "needs a case"),
        ("{{ a.near.moment }}", "do not give"),
        ("{{ 7*7 }}", "no analysis"),
        ("{{ a.near.distance", "not closed"),
        ("see {{ figure:a.curv }}", 'did you mean "figure:a.curve"'),
        ("{{ cite:y }}", "not in sources"),
        ("# Results {#results.b}", "no generated section"),
        ("text[^lost]", "not defined"),
        ("[a](other.html)", "https://"),
        ("$d = {{ a.near.distance }}$", "inside math"),
        (r"$\nosuch x$", r"\nosuch"),
        ("$距離$", "Japanese text"),
        ("𓀀", "no glyph"),
        ("![a](a.png)", "paragraph of its own"),
        ("# Data {#data .apendix}", ".appendix"),
    ],
)
def test_a_fault_in_prose_names_its_line(with_prose, page, prose, part):
    problem = one_error(page, with_prose(f"Fine.\n\nAlso fine.\n{prose}\n"))
    assert (problem.path.name, problem.line) == ("report.en.md", 4)
    assert part in problem.message


def test_check_reports_every_unknown_id(with_prose):
    assert [p.line for p in errors_of(wptreport.check, with_prose("{{ x }}\n\n{{ y }}\n\n{{ table:z }}"))] == [1, 3, 5]
