"""The record of one computation: each result with its formula and the terms that went into it."""

import math
import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wptreport.analyses.formula import Formula
from wptreport.analyses.trials import Sampler
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import Unit
from wptreport.physics.waves import Floats
from wptreport.study.bands import Range
from wptreport.study.inputs import Given, Input

# What an analysis that takes a result must know of it: it is no equivalent field, or its source is no small loop.
Mark = Literal["true_e", "no_dipole"]

_ANSWERS = ("trials", "solve", "band_mask", "one_at_a_time")  # methods that the report explains apart from the kind's


@dataclass(frozen=True)
class Output:
    unit: Unit
    symbol: str = ""
    headline: bool = False  # a column of the table of cases
    against: str = ""  # the input that it is judged against, shown beside it
    noted: bool = False  # in the worked example even where no headline result needs it
    # For a result that is derived from another, or from an input: how, and from which.
    role: str = ""
    of: str = ""
    rank: float = 0  # of a percentile
    safe_side: int = 0  # −1 where it must be rounded down, 1 where up


@dataclass(frozen=True, eq=False)
class Term:
    """An input in the unit that the formulas take it in, a result, or a function that formulas call."""

    key: str  # an input's dotted key, or an output's name; empty for a function
    symbol: str
    quantity: Quantity | None
    formula: Formula | None = None
    method: str = ""  # names the wording that explains the formula
    uses: tuple["Term", ...] = ()
    reads: tuple[str, ...] = ()  # the keys of inputs that it depends on, though no formula names them

    @property
    def is_input(self) -> bool:
        return not self.method

    @property
    def working_value(self) -> Quantity:
        """With the digits that let a reader follow the arithmetic."""
        assert self.quantity
        value = Quantity(self.quantity.value, self.quantity.unit)
        is_short = len(value.digits.partition(".")[2]) <= (2 if value.unit.in_decibels else 4)
        is_exact = is_short and math.isclose(float(value.digits), value, rel_tol=1e-9)
        is_written = self.is_input and not value.unit.in_decibels
        if is_written or (self.formula is None and is_exact):
            return value
        return value.rounded(2) if value.unit.in_decibels else value.significant(4)

    @property
    def numbers(self) -> dict[str, Quantity]:
        return {term.symbol: term.working_value for term in self.uses if term.quantity}


@dataclass(frozen=True, eq=False)
class Caution:
    """A model used outside its range."""

    phrase: str
    applies: NDArray[np.bool_]
    values: Mapping[str, Quantity | list[Range] | str]
    is_of_trials: bool = False

    def of_some_trial(self) -> "Caution":
        at = int(np.argmax(self.applies))
        values = {name: own.pick(at) if isinstance(own, Quantity) else own for name, own in self.values.items()}
        return Caution(self.phrase, np.array(True), values, is_of_trials=True)

    @property
    def is_omission(self) -> bool:
        """Something was left unjudged, which the conclusion must say too."""
        return self.phrase.endswith("not_covered")


@dataclass(frozen=True)
class Linked:
    """The case of another analysis that a `Link` names."""

    model: Any
    sheet: "Sheet"
    title: Text


@dataclass
class Sheet:
    """A kind reads its inputs from here and writes its results here. Values are arrays that broadcast."""

    outputs: Mapping[str, Output]
    keys: Mapping[Given, str]
    inputs: Mapping[str, Quantity]  # as written, with references followed
    links: Mapping[Given, Linked] = field(default_factory=dict)
    marked: Mapping[Given, Collection[Mark]] = field(default_factory=dict)  # of the inputs taken from marked results
    results: dict[str, Term] = field(default_factory=dict)
    marks: dict[str, set[Mark]] = field(default_factory=dict)  # by result
    terms: dict[str, Term] = field(default_factory=dict)  # by symbol, in the order of computing
    cautions: list[Caution] = field(default_factory=list)
    featured: set[str] = field(default_factory=set)  # results that are headlines in this computation alone
    sampler: Sampler | None = None  # for a kind that is random

    @property
    def shape(self) -> tuple[int, ...]:
        own = (np.shape(quantity.value) for quantity in self.inputs.values())
        return np.broadcast_shapes(*own, *(linked.sheet.shape for linked in self.links.values()))

    def blank(self) -> "Sheet":
        """Another sheet for the same case, for a trial."""
        return Sheet(self.outputs, self.keys, self.inputs, self.links, self.marked)

    def pick(self, index: int) -> "Sheet":
        """With one value of each array."""
        inputs = {key: quantity.pick(index) for key, quantity in self.inputs.items()}
        links = {given: replace(linked, sheet=linked.sheet.pick(index)) for given, linked in self.links.items()}
        results = {key: replace(t, quantity=t.quantity.pick(index)) for key, t in self.results.items() if t.quantity}
        return Sheet(self.outputs, self.keys, inputs, links, self.marked, results)

    def under(self, *parents: str) -> list[Given]:
        """The inputs at or below these dotted keys."""
        return [given for given, key in self.keys.items() if f"{key}.".startswith(tuple(f"{p}." for p in parents))]

    def scalar(self, given: Input, unit: str) -> float:
        """An input that no formula names, for a kind that computes on single numbers."""
        return float(self.written(given).to(unit))

    def vector(self, coordinates: Iterable[Input]) -> tuple[float, float, float]:
        x, y, z = map(self.metres, coordinates)
        return x, y, z

    def metres(self, coordinate: Input) -> float:
        return self.scalar(coordinate, "m" if self.written(coordinate).unit.symbol else "")

    def spec(self, key: str) -> Output:
        """Of `output`, or of `point.output`."""
        return self.outputs[key.rpartition(".")[2]]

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

    def rename(self, old: str, output: str) -> None:
        """A result that turns out to be another as it stands."""
        term = self.terms.pop(self.results.pop(old).symbol)
        self.results[output] = self.terms[self.spec(output).symbol] = replace(
            term, key=output, symbol=self.spec(output).symbol
        )

    def step(self, output: str, method: str, formula: str, value: ArrayLike, reads: Iterable[Given] = ()) -> Floats:
        """A result, in its output's unit, with the formula that gives it."""
        parsed = Formula(formula)
        return self._add(output, method, parsed, value, parsed.names, reads)

    def find(self, key: str, method: str, value: ArrayLike, reads: Iterable[Given], uses: Iterable[str] = ()) -> Floats:
        """A result of a look-up or a search, which has words in place of a formula. `uses` are symbols."""
        return self._add(key, method, None, value, uses, reads)

    def derive(self, key: str, spec: Output, method: str, value: ArrayLike) -> None:
        """A result that rests on all the inputs, and need not be one of the kind's outputs."""
        name = key.rpartition(".")[2]
        self.outputs = {**self.outputs, name: spec} if spec.role or name not in self.outputs else self.outputs
        self._add(key, method, None, value, (), self.keys)

    def _add(
        self,
        key: str,
        method: str,
        formula: Formula | None,
        value: ArrayLike,
        uses: Iterable[str],
        reads: Iterable[Given],
    ) -> Floats:
        spec, used = self.spec(key), tuple(self.terms[name] for name in uses if name in self.terms)
        symbol, quantity = spec.symbol if key in self.outputs else "", Quantity(np.asarray(value), spec.unit)
        term = Term(key, symbol, quantity, formula, method, used, tuple(self.keys[given] for given in reads))
        self.results[key] = self.terms[symbol or key] = term
        return np.asarray(value)

    def define(self, method: str, formula: str) -> None:
        """A function that later formulas call, such as "F(x) = sqrt(1 + x**2)"."""
        parsed = Formula(formula)
        name, *parameters = re.findall(r"\w+", formula.partition("=")[0])
        uses = tuple(self.terms[used] for used in parsed.names if used in self.terms and used not in parameters)
        self.terms[name] = Term("", name, None, parsed, method, uses)

    def mark(self, key: str, mark: Mark) -> None:
        self.marks.setdefault(key, set()).add(mark)

    def is_marked(self, given: Given, mark: Mark) -> bool:
        return mark in self.marked.get(given, ())

    def caution(self, phrase: str, applies: ArrayLike, **values: Quantity | list[Range] | str) -> None:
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

    def depends_on(self, output: str) -> list[str]:
        """The keys of the inputs behind a result."""
        terms = self.lineage([output])
        return list(dict.fromkeys(key for term in terms for key in ((term.key,) if term.is_input else term.reads)))

    def working(self, outputs: Iterable[str] = ()) -> list[Term]:
        """The steps that a report explains: those behind the main results, and behind these."""
        shown = {
            *outputs,
            *self.featured,
            *(name for name, spec in self.outputs.items() if spec.headline or spec.noted),
        }
        terms = (term for term in self.lineage(shown) if not term.is_input)
        return [term for term in terms if term.method not in _ANSWERS]
