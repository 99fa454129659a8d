"""All that the engine knows of a kind of analysis."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.sheet import Output, Sheet
from wptreport.analyses.writer import Writer
from wptreport.basics.units import Unit
from wptreport.document.blocks import Block
from wptreport.study.validation import Model


@dataclass(frozen=True)
class Pairing:
    """Cases of one WPT system against one victim. They have `distance`, and maybe `available` and `coexists`."""

    system: str
    victim: str
    rows: list[int]  # into the outcome's names


@dataclass(frozen=True)
class Kind:
    """The engine writes the conditions, method, worked example and table of cases. A kind adds the rest."""

    model: type[Model]
    outputs: Mapping[str, Output]  # in the order in which the method explains them
    compute: Callable[[Any, Sheet], Any]
    ranked_by: Sequence[str]  # the first that every case has finds the worst; "-margin" where lower is worse
    findings: Callable[[Outcome, Writer], list[Block]]  # follows the table of cases
    conclusion: Callable[[Sequence[Outcome], Writer], list[Block]]
    setting: Callable[[Outcome, Writer], list[Block]] = lambda outcome, writer: []  # follows the conditions
    preface: Callable[[Sequence[Outcome], Writer], list[Block]] = lambda outcomes, writer: []  # opens the method
    scope: Callable[[Sequence[Outcome]], str] = lambda outcomes: "scope"  # the phrase that states the purpose
    pairings: Callable[[Outcome, Writer], list[Pairing]] = lambda outcome, writer: []  # for the website's overview
    judges_coexistence: bool = True  # False where its conclusion is no coexistence condition
    broadcasts: Callable[[Any], bool] = lambda model: True  # or else it takes single numbers, and the engine loops
    is_cached: bool = False  # a case takes long, and leaves what took so long in the cache
    is_random: bool = False  # it runs trials of its own, with the sheet's sampler
    tuning: Callable[[Any], tuple[str, Iterable[float]]] | None = (
        None  # for a mask: its frequency's key, and where limits step
    )
    has_points: bool = False  # True where results are also given by point, as `point.output`

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {name: output.unit for name, output in self.outputs.items()}
