"""Past a stated limit there is a refusal that names it. `benchmarks/limits.py` times them."""

import pytest
from support import HOUSE, analysis, errors_of, study_text

import wptreport

PLAIN = study_text({"a": analysis()})
ALIASES = "".join(f"x{at}: &x{at} [{', '.join([f'*x{at - 1}' if at else '1'] * 10)}]\n" for at in range(9))
WORDS = [f"w{at}" for at in range(101)]
TABLED, MODELLED = {"a": analysis(cases="c.csv")}, {"a": analysis(HOUSE, obj={"file": "a.obj", "unit": "m", "up": "z"})}


def chain(count):
    return {
        f"a{at}": analysis(available={"from": f"a{at + 1}.distance"} if at < count else "1 m")
        for at in range(count + 1)
    }


PAST = {
    "20 MB": (TABLED, {"c.csv": " " * 20_000_001}),
    "10,000 rows": (TABLED, {"c.csv": "case\n" + "\n".join(map(str, range(10_001)))}),
    "1,000,000 cells": (TABLED, {"c.csv": "case" + "," * 10**6}),
    "1,000,000 characters; keep": ("# comment\n" * 100_001, {}),
    "1,000,000 characters": (PLAIN, {"report.en.md": "word " * 200_001}),
    "40 levels": (f"{PLAIN}x: {'[' * 50}{']' * 50}", {}),
    "500,000 values": (PLAIN + ALIASES, {}),
    "the limit is 10,000": ({"a": analysis(sweep={"interferer.title": WORDS, "victim.title": WORDS[:]})}, {}),
    "40 references": (chain(41), {}),
    "limit of 5,000": (MODELLED, {"a.obj": "v 1 0 0\nv 1 1 0\nv 1 0 1\nusemtl wall\n" + "f 1 2 3\n" * 5001}),
}


@pytest.mark.parametrize("limit", PAST)
def test_past_a_limit(write, limit):
    assert any(limit in problem.message for problem in errors_of(wptreport.check, write(*PAST[limit])))


def test_the_longest_chain_of_references_is_computed_and_explained(write):
    assert "a1.distance" in wptreport.explain(write(chain(40)), "a0.margin")
