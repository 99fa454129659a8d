"""The record of one computation: each result with its formula and the terms that went into it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wptreport.analyses.formula import Formula
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Unit
from wptreport.physics.waves import Floats
from wptreport.study.inputs import Input


@dataclass(frozen=True)
class Output:
    unit: Unit
    symbol: str = ""
    headline: bool = False  # a column of the table of cases
    against: str = ""  # the input that it is judged against, shown beside it
    noted: bool = False  # in the worked example even where no headline result needs it


@dataclass(frozen=True, eq=False)
class Term:
    """An input in the unit that the formulas take it in, a result, or a function that formulas call."""

    key: str  # an input's dotted key, or an output's name; empty for a function
    symbol: str
    quantity: Quantity | None
    formula: Formula | None = None
    method: str = ""  # names the wording that explains the formula
    uses: tuple["Term", ...] = ()

    @property
    def working_value(self) -> Quantity:
        """With the digits that let a reader follow the arithmetic."""
        assert self.quantity
        if self.formula is None:
            return Quantity(self.quantity.value, self.quantity.unit)
        return self.quantity.rounded(2) if self.quantity.unit.in_decibels else self.quantity.significant(4)

    @property
    def numbers(self) -> dict[str, Quantity]:
        return {term.symbol: term.working_value for term in self.uses if term.quantity}


@dataclass(frozen=True, eq=False)
class Caution:
    """A model used outside its range."""

    phrase: str
    applies: NDArray[np.bool_]
    values: Mapping[str, Quantity]


@dataclass
class Sheet:
    """A kind reads its inputs from here and writes its results here. Values are arrays that broadcast."""

    outputs: Mapping[str, Output]
    keys: Mapping[Input, str]
    inputs: Mapping[str, Quantity]  # as written, with references followed
    results: dict[str, Term] = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)  # by symbol, in the order of computing
    cautions: list[Caution] = field(default_factory=list)

    def written(self, given: Input) -> Quantity:
        return self.inputs[self.keys[given]]

    def take(self, symbol: str, given: Input, unit: str) -> Floats:
        """The input in `unit`. Formulas can name it by `symbol` from here on."""
        quantity = self.written(given).to(unit)
        self.terms.setdefault(symbol, Term(self.keys[given], symbol, quantity))
        return np.asarray(quantity.value)

    def restate(self, output: str, given: Input) -> Floats:
        """A result that is an input as it stands."""
        spec = self.outputs[output]
        value = self.take(spec.symbol, given, spec.unit.symbol)
        self.results[output] = self.terms[spec.symbol]
        return value

    def step(self, output: str, method: str, formula: str, value: ArrayLike) -> Floats:
        """A result, in its output's unit, with the formula that gives it."""
        spec, parsed = self.outputs[output], Formula(formula)
        uses = tuple(self.terms[name] for name in parsed.names if name in self.terms)
        term = Term(output, spec.symbol, Quantity(np.asarray(value), spec.unit), parsed, method, uses)
        self.results[output] = self.terms[spec.symbol or output] = term
        return np.asarray(value)

    def define(self, method: str, formula: str) -> None:
        """A function that later formulas call, such as "F(x) = sqrt(1 + x**2)"."""
        parsed = Formula(formula)
        name, *parameters = re.findall(r"\w+", formula.partition("=")[0])
        uses = tuple(self.terms[used] for used in parsed.names if used in self.terms and used not in parameters)
        self.terms[name] = Term("", name, None, parsed, method, uses)

    def caution(self, phrase: str, applies: ArrayLike, **values: Quantity) -> None:
        if np.any(applies):
            self.cautions.append(Caution(phrase, np.asarray(applies), values))

    def number(self, symbol: str) -> Floats:
        quantity = self.terms[symbol].quantity
        assert quantity
        return np.asarray(quantity.value)

    def quantity(self, key: str) -> Quantity | None:
        """A result or an input, if this computation has it."""
        return self.results[key].quantity if key in self.results else self.inputs.get(key)

    def lineage(self, outputs: Iterable[str]) -> list[Term]:
        """These results and all that they rest on, in the order of computing."""
        needed = {self.results[output] for output in outputs if output in self.results}
        for term in reversed(self.terms.values()):
            if term in needed:
                needed.update(term.uses)
        return [term for term in self.terms.values() if term in needed]

    def working(self, outputs: Iterable[str] = ()) -> list[Term]:
        """The steps that a report explains: those behind the main results, and behind these."""
        shown = {*outputs, *(name for name, spec in self.outputs.items() if spec.headline or spec.noted)}
        return [term for term in self.lineage(shown) if term.formula]
