import re

from wptreport.basics.wording import phrases


def test_english_phrases_hold_no_japanese():
    assert [key for key, text in phrases().items() if re.search("[\u3000-\u9fff\uff00-\uffef]", text.en)] == []


def test_both_languages_cite_the_same_sources_and_print_the_same_equations():
    for key, text in phrases().items():
        for pattern in (r"\[@[\w-]+\]", r"^\$\$.*"):
            assert re.findall(pattern, text.ja, re.MULTILINE) == re.findall(pattern, text.en, re.MULTILINE), key
