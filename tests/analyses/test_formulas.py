"""A report prints a formula, and `physics` computes the value. They must be the same thing."""

import ast
import itertools
import math

import pytest
from support import BACKGROUND, RECEIVER, SENSITIVITY, STUDIES, TEST_LOOP, THERMAL, analysis

import wptreport
from wptreport.analyses.formula import Formula
from wptreport.basics.quantity import Quantity

SLANT = {"horizontal": "30 m", "vertical": "4 m"}
MATHEMATICS = {
    "pi": math.pi,
    "c": 299_792_458,
    "mu_0": 4e-7 * math.pi,
    "log10": math.log10,
    "k_B": 1.380649e-23,
    "sqrt": math.sqrt,
    "eta_0": 4e-7 * math.pi * 299_792_458,
    "cot": lambda radians: 1 / math.tan(radians),
    "cbrt": math.cbrt,
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
}


def assert_formulas_give_their_values(study):
    checked = 0
    for outcome in wptreport.compute(study)._computed.outcomes.values():
        for name in outcome.names:
            known = dict(MATHEMATICS)
            for symbol, term in outcome.case(name).sheet.terms.items():
                if term.quantity is None:
                    call, body = term.formula.tree.left, ast.unparse(term.formula.tree.comparators[0])
                    known[symbol] = eval(f"lambda {', '.join(map(ast.unparse, call.args))}: {body}", known)
                    continue
                known[symbol] = float(term.quantity)
                if term.formula:
                    tree = term.formula.tree
                    left, right = (eval(ast.unparse(side), known) for side in (tree.left, tree.comparators[0]))
                    if not isinstance(tree.ops[0], ast.Eq):
                        assert eval(ast.unparse(tree), known) == bool(known[symbol]), term.formula.source
                    else:
                        assert left == pytest.approx(right, rel=1e-9, abs=1e-9), term.formula.source
                    checked += 1
    return checked


def test_every_combination_of_models(write):
    paths = [
        {"model": "power-law", "slope": "42 dB/decade"},
        {"model": "small-loop", "angle": "35 deg", "measured_angle": "70 deg"},
        {"model": "sm2028"},
        {"model": "free-space"},
    ]
    victims = [{"model": "field", "limit": "60 dBµV/m"}, TEST_LOOP, RECEIVER, SENSITIVITY, THERMAL, BACKGROUND]
    extras = [
        {"interferer__coil": {"area": "1 m²"}, "path__losses": {"wall": "5 dB"}},
        {"interferer__coil": {"diameter": "8 cm", "turns": 9}, "path__losses": {"a": "5 dB", "b": "-1 dB"}},
        {"interferer__level": "99 dBµV/m", "interferer__measured_power": "1 kW", "interferer__power": "7 kW"},
        {
            "interferer__count": 3,
            "mitigations": {"a": "1 dB", "b": "2 dB"},
            "direction": SLANT,
            "interferer__at": SLANT,
        },
        {"interferer__harmonics": {"2-3": "-1 dB"}, "interferer__count": 2, "interferer__addition": "coherent"},
    ]
    analyses = {
        f"a{number}": analysis(path=path, victim=victim, available="7 m", interferer__frequency="6.78 MHz", **extra)
        for number, (path, victim, extra) in enumerate(itertools.product(paths, victims, extras))
    }
    assert assert_formulas_give_their_values(write(analyses)) > 200


def test_every_regime_of_sm2028_and_every_orientation(write):
    sweep = {
        "victim.limit": {"start": "-60 dBµV/m", "stop": "60 dBµV/m", "step": "15 dB"},
        "available": ["3 m", "60 m", "100 m", "200 m", "9 km"],
    }
    regimes = analysis(
        interferer__frequency="1 MHz", interferer__level="25 dBµA/m", path={"model": "sm2028"}, sweep=sweep
    )
    loop = analysis(path={"model": "small-loop", "angle": "40 deg"}, interferer__frequency="6.78 MHz", available="9 m")
    oriented = analysis(loop, sweep={"victim.orientation": ["radial", "tangential", "10 deg"]})
    point = analysis(victim={"model": "none", "at": "9 m", "reference": "99 dBµV/m"}, path__losses={"wall": "1 dB"})
    assert assert_formulas_give_their_values(write({"a": regimes, "b": oriented, "c": point})) > 400


@pytest.mark.parametrize("study", STUDIES, ids=lambda path: path.name)
def test_the_shipped_studies(study):
    assert assert_formulas_give_their_values(study) or study.name in ("band-plan", "working-group-2014")


@pytest.mark.parametrize(
    ("source", "numbers", "tex"),
    [
        ("y = a - (b - c)", {}, r"y = a - \left(b - c\right)"),
        ("y = a - b", {"b": "-5 dB"}, r"y = a - \left(\text{−}5\right)"),
        ("y = a*b", {"a": "2", "b": "3"}, r"y = 2 \times 3"),
        ("y = a**3", {"a": "0.003"}, r"y = \left(3\times 10^{-3}\right)^{3}"),
        ("y = 10**((a - b)/n)", {}, r"y = 10^{\left(a - b\right)/n}"),
    ],
)
def test_brackets_keep_the_meaning(source, numbers, tex):
    assert Formula(source).tex({name: Quantity.parse(text) for name, text in numbers.items()}) == tex
