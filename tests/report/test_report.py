import re
import shutil

import pytest
from support import EXAMPLES, RECEIVER, ROOT, TEST_LOOP, analysis, visible_text

HEADINGS = {
    "ja": [
        "検討の目的",
        "対象システムと検討条件",
        "計算方法",
        "計算結果",
        "計算例",
        "公表値との比較",
        "共用条件",
        "参考文献",
    ],
    "en": [
        "Purpose",
        "Systems and conditions",
        "Method",
        "Results",
        "Worked example",
        "Comparison with published values",
        "Coexistence conditions",
        "References",
    ],
}


@pytest.mark.parametrize("language", ["ja", "en"])
def test_the_yaml_alone_gives_a_complete_report(page, language):
    html = page(EXAMPLES / "railway.yaml", language)
    headings = dict.fromkeys(re.findall(r"</span>([^<]*)</h\d>", html))
    assert [heading for heading in headings if heading in HEADINGS[language]] == HEADINGS[language]
    assert html.count("<figure") == 4
    assert html.count('<tr class="marked">') == 1
    assert visible_text(html).endswith("以上") == (language == "ja")
    anchors = re.findall(r' id="([^"]+)"', html)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(anchors)
    assert not re.search(r'(src|href)="(?!data:|#)', html)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_one_level_moves_every_table_figure_and_sentence_that_depends_on_it(tmp_path, page, language):
    study = shutil.copytree(ROOT / "studies" / "railway-100khz", tmp_path / "railway")
    before = page(study, language)
    file = study / "study.yaml"
    file.write_text(file.read_text("utf-8").replace("value: 34.5 dBµA/m", "value: 40.5 dBµA/m"), "utf-8")
    after = page(study, language)

    # 6 dB under the cube law is a factor of 1.259: the ATS and antenna distances, and the ATS margin.
    moves = {"0.80": "1.00", "6.34": "7.98", "−0.4": "−6.4", "34.5": "40.5"}
    for old, new in moves.items():
        pattern = rf"(?<![\d.]){old}(?![\d])"
        assert not re.search(pattern, visible_text(after))
        for element in ("table", "p", *(["svg"] if old != "−0.4" else [])):
            pairs = zip(
                *(re.findall(rf"<{element}[ >].*?</{element}>", html, re.DOTALL) for html in (before, after)),
                strict=True,
            )
            holding = [now for was, now in pairs if re.search(pattern, visible_text(f"<body>{was}"))]
            assert holding
            assert all(new in visible_text(f"<body>{now}") for now in holding)
    assert r"= 0.9953\;\text{m}" in after
    verdict = {
        "ja": "100 W では、マージンは −1.6 dB、判定は「離隔不足」",
        "en": "−1.6 dB, and the verdict is “Too close”",
    }
    assert verdict[language] in visible_text(after)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_text_stays_text(write, page, language):
    nasty = "<script>x</script> {{ 7*7 }} {title} $a$ =1+1 & **b**"
    cases = {nasty: {}, "b": {"victim.limit": "50 dBµA/m"}}
    html = page(write({"a": analysis(title=nasty, cases=cases, path__losses={nasty: "1 dB"})}, title=nasty), language)
    assert html.count("<script") == 1  # the one that explains the numbers
    assert visible_text(html).count(nasty) >= 10


def test_equivalent_fields_are_labelled(write, text):
    study = write({"a": analysis(interferer__level="120 dBµV/m", victim=TEST_LOOP)})
    assert "Magnetic field at the reference distance (equivalent)" in text(study)
    assert "等価電界強度" in text(study, "ja")


def test_a_small_failing_margin_does_not_print_as_zero(write, text):
    assert "−0.02" in text(write({"a": analysis(victim__limit="9.98 dBµA/m", available="30 m")}))


def test_a_study_chooses_its_digits(write, text):
    precision = {"distance": {"step": "1 m", "rounding": "up"}, "levels": "0.01 dB"}
    words = text(write({"a": analysis(available="6 m")}, precision=precision))
    assert "a separation of at least 10 m" in words
    assert "at least 11.94 dB" in words


def test_rounding_never_carries_a_distance_across_its_limit(write, text):
    study = write({"a": analysis(available="9.6 m")}, precision={"distance": {"step": "1 m", "rounding": "up"}})
    assert "separation of 9.5 m is shorter than the available 9.6 m" in text(study)
    assert "separation of 9.487 m is shorter than the available 9.49 m" in text(
        write({"a": analysis(available="9.49 m")})
    )


def test_what_must_be_kept_is_rounded_up_and_assumptions_are_named(write, text):
    losses = {"wall": {"value": "1 dB", "assumed": True}}
    words = text(write({"a": analysis(available="5 m", path__losses=losses)}, precision={"distance": "0.1 m"}))
    assert "at least 9.2 m, or at least 15.7 dB of mitigation. This rests on the assumed wall loss." in words


def test_the_worst_of_each_group_is_marked(write, page):
    cases = {
        name: {"group": name[0], "interferer.level": f"{level} dBµA/m"}
        for name, level in {"a1": 60, "b1": 50, "a2": 70, "b2": 45}.items()
    }
    marked = re.findall(r'<tr class="marked">.*?>([ab]\d)<', page(write({"x": analysis(cases=cases)})))
    assert marked == ["a2", "b1"]


@pytest.mark.parametrize("language", ["ja", "en"])
def test_cases_of_different_models_share_a_report(write, text, language):
    cases = {
        "field": {"interferer.level": "120 dBµV/m", "available": {"value": "20 m", "assumed": True}},
        "loop": {"victim": TEST_LOOP, "path": {"model": "small-loop", "angle": "60 deg"}},
        "receiver": {"victim": RECEIVER, "path.losses": {"wall": "3 dB", "door": "2 dB"}},
        "none": {"victim": {"model": "none"}},
    }
    words = text(write({"a": analysis(cases=cases)}), language)
    assert "8.96" in words
    assert {"ja": "20 m（仮定値）", "en": "20 m (assumed)"}[language] in words


def test_a_large_sweep_shows_a_curve_and_the_worst_cases(write, page):
    sweep = {
        "interferer.level": {"start": "40 dBµA/m", "stop": "100 dBµA/m", "count": 1000},
        "available": ["5 m", "9 m"],
    }
    html = page(write({"a": analysis(sweep=sweep)}))
    assert "the 10 worst of the 2,000 cases" in visible_text(html)
    assert "Required separation against leakage level" in visible_text(html)
    assert html.count("<tr") < 40
