import re
import tomllib

from support import ROOT

from wptreport.basics.wording import flattened, phrases


def test_english_phrases_hold_no_japanese():
    assert [key for key, text in phrases().items() if re.search("[\u3000-\u9fff\uff00-\uffef]", text.en)] == []


def test_both_languages_cite_the_same_sources_and_print_the_same_equations():
    for key, text in phrases().items():
        for pattern in (r"\[@[\w-]+\]", r"^\$\$.*"):
            assert re.findall(pattern, text.ja, re.MULTILINE) == re.findall(pattern, text.en, re.MULTILINE), key


def test_no_kind_hides_a_phrase_that_every_kind_shares():
    shared = dict(flattened(tomllib.loads((ROOT / "templates" / "wording.toml").read_text("utf-8"))["every_kind"]))
    for path in ROOT.glob("wptreport/analyses/*/wording.toml"):
        own = dict(flattened(tomllib.loads(path.read_text("utf-8"))))
        assert [key for key in own.keys() & shared.keys() if not key.startswith("output.")] == [], path
