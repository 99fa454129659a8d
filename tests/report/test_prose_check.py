import pytest
from support import analysis

import wptreport


@pytest.fixture
def warnings(write):
    def warnings(ja, en=None, **changes):
        found, files = [], {"report.ja.md": ja} | ({} if en is None else {"report.en.md": en})
        assert wptreport.check(write({"a": analysis(**changes)}, files), on_warning=found.append) == []
        return [(problem.path.name, problem.line, problem.message) for problem in found]

    return warnings


@pytest.mark.parametrize("typed", ["9.49 m", "9.5m", "９．４９ m", "9,487 mm", "9.487"])
def test_a_typed_result_is_found(warnings, typed):
    ((name, line, message),) = warnings(f"前置き。\n距離は{typed}である。", "Text.")
    assert (name, line) == ("report.ja.md", 2)
    assert "{{ a.distance }}" in message


def test_inputs_code_and_other_numbers_pass(warnings):
    assert warnings("3 m、70 dBµA/m、9.6 m、9.49 kHz、`9.49 m`、9.5節。", "Text.") == []


def test_what_one_language_lacks(warnings):
    assert "report.en.md is missing" in warnings("本文。")[0][2]
    found = warnings("{{ a.distance }}\n\n# 考察\n\n本文。", "Text.\n\n# Discussion\n", title={"ja": "題"})
    assert [(name, message.split(" in ")[0]) for name, _, message in found] == [
        ("study.yaml", "warning: analyses.a.title has no English text"),
        ("report.ja.md", "warning: this section has no English text"),
        ("report.ja.md", "warning: {{ a.distance }} is looked up here, but not"),
    ]
