"""What `compute` returns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from wptreport.results.computed import Computed
from wptreport.results.listing import published_rows, results_json, results_text, warning_lines


@dataclass(frozen=True)
class Result:
    value: float | bool
    unit: str


@dataclass(frozen=True)
class Comparison:
    """A published value beside the computed one, both in the unit that was printed."""

    id: str
    printed: float
    computed: float
    unit: str
    verdict: str


class Results(Mapping[str, Result]):
    """A study's results by id. `compute` makes it."""

    def __init__(self, computed: Computed) -> None:
        self._computed = computed

    @property
    def published(self) -> list[Comparison]:
        return [Comparison(**entry) for entry in published_rows(self._computed)]

    @property
    def warnings(self) -> list[str]:
        """Where a model is used outside its range."""
        return warning_lines(self._computed)

    def to_json(self) -> str:
        """What `compute --json` prints."""
        return results_json(self._computed)

    def to_text(self) -> str:
        """What `compute` prints. It is for people, and its layout may change."""
        return results_text(self._computed)

    @cached_property
    def _by_id(self) -> dict[str, Result]:
        return {id: Result(value, unit) for id, value, unit in self._computed.rows()}

    def __getitem__(self, id: str) -> Result:
        return self._by_id[id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_id)

    def __len__(self) -> int:
        return len(self._by_id)
