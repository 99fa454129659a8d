"""Runs the kinds, following references from one analysis to another."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np

from wptreport.analyses.gathering import gather
from wptreport.analyses.kind import Kind
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Linked, Mark, Sheet
from wptreport.analyses.trials import Draws, Sampler
from wptreport.basics.errors import InvalidError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.basics.units import Dimension
from wptreport.basics.workers import counted
from wptreport.study.ids import Keys, Names, locate, locate_case
from wptreport.study.inputs import Given, Input, Link
from wptreport.study.model import Address, Analysis, Batch, Study
from wptreport.study.questions import Simulation


@dataclass
class Evaluator:
    """Computes on demand and once. A varied one asks "what if", and leaves to its root what it does not touch."""

    study: Study
    shifts: Mapping[Input, Any] = field(default_factory=dict)  # added to inputs; may be arrays
    settings: Mapping[Input, Any] = field(default_factory=dict)  # in place of inputs, in their units
    draws: Draws | None = None  # of the inputs that have a distribution
    root: "Evaluator | None" = None
    ready: Mapping[Batch, Sequence[tuple[Sheet, int]]] = field(
        default_factory=dict
    )  # sweeps computed elsewhere, in parts
    _cases: dict[tuple[str, str], Case] = field(default_factory=dict)

    def varied(
        self,
        *,
        shifts: Mapping[Input, Any] | None = None,
        settings: Mapping[Input, Any] | None = None,
        draws: Draws | None = None,
    ) -> "Evaluator":
        return Evaluator(self.study, shifts or self.shifts, settings or self.settings, draws, self.root or self)

    def outcome(self, analysis: Analysis) -> Outcome:
        sheets = [self.sheet(analysis, batch) for batch in analysis.batches]
        return Outcome(analysis, sheets, KINDS[analysis.kind].ranked_by, partial(self.case, analysis))

    def sheet(self, analysis: Analysis, batch: Batch) -> Sheet:
        if len(batch.names) == 1:
            return self.case(analysis, batch.names[0]).sheet
        return self.gathered(analysis, batch) if KINDS[analysis.kind].is_random else self._run(analysis, batch, None)[0]

    def gathered(self, analysis: Analysis, batch: Batch) -> Sheet:
        """The sheet of a sweep whose cases are computed one by one."""
        names = counted(f"Computing {analysis.name}", batch.names)
        return gather(((self.case(analysis, name).sheet, 1) for name in names), self._blank(analysis, batch, None))

    def part(self, analysis: Analysis, batch: Batch, rows: range) -> Sheet:
        """The results of some cases of a sweep, on a sheet that holds nothing else and so can be sent."""
        kind, sheet = KINDS[analysis.kind], self._blank(analysis, batch, None)
        with _computing(analysis, batch):
            return gather(_one_by_one(kind, batch, sheet, rows), Sheet(kind.outputs, {}, {}))

    def case(self, analysis: Analysis, name: str) -> Case:
        if (analysis.name, name) not in self._cases:
            batch, index = analysis.cases[name]
            if self.root and not self._touches(analysis, batch):
                return Evaluator.case(self.root, analysis, name)
            self._cases[analysis.name, name] = Case(
                analysis, name, batch, *self._run(analysis, batch, index), self._doubts
            )
        return self._cases[analysis.name, name]

    @cached_property
    def _names(self) -> dict[str, Names]:
        return self.root._names if self.root else {name: _names(own) for name, own in self.study.analyses.items()}

    @cached_property
    def _streams(self) -> dict[Input, str]:
        """Cases share an input's draws unless they set it themselves, so that they differ only as their inputs do."""
        if self.root:
            return self.root._streams
        streams: dict[Input, str] = {}
        for name, analysis in self.study.analyses.items():
            streams |= {given: f"{name}.{key}" for key, given in analysis.common.items() if given.distribution}
            for batch in analysis.batches:
                shared = {key: own.distribution.where for key, own in analysis.common.items() if own.distribution}
                streams |= {
                    given: ".".join([name, *[batch.listed_as] * (shared.get(key) != given.distribution.where), key])
                    for key, given in batch.inputs.items()
                    if given.distribution
                }
        return streams

    def _touches(self, analysis: Analysis, batch: Batch) -> bool:
        # A random kind has taken its inputs' distributions into its results already.
        drawn = self.draws is not None and not KINDS[analysis.kind].is_random
        return any(self._is_touched(leaf, drawn) for leaf in batch.leaves.values() if isinstance(leaf, Input | Link))

    def _is_touched(self, given: Input | Link, drawn: bool) -> bool:
        if isinstance(given, Input) and (
            given in self.shifts or given in self.settings or (drawn and given.distribution)
        ):
            return True
        if (address := self.source(given)) is None:
            return False
        analysis = self.study.analyses[address.analysis]
        if address.case is None:
            return self._is_touched(analysis.common[address.key], drawn)
        batch = analysis.cases[address.case][0]
        return (
            self._is_touched(batch.inputs[address.key], drawn)
            if address.key in batch.inputs
            else self._touches(analysis, batch)
        )

    def locate(self, id: str) -> Address:
        return locate(id, self._names)

    def source(self, given: Given) -> Address | None:
        """What a reference or a link names."""
        if isinstance(given, Link):
            return locate_case(given.reference, self._names)
        return self.locate(given.reference) if isinstance(given, Input) and given.reference else None

    def quantity(self, address: Address) -> Quantity:
        """Raises `InvalidError` for a result that this case does not have."""
        analysis = self.study.analyses[address.analysis]
        if address.case is None:
            return self._resolve(analysis.common[address.key], None)
        batch, index = analysis.cases[address.case]
        if address.key in batch.inputs:
            return self._resolve(batch.inputs[address.key], index)
        results = self.case(analysis, address.case).sheet.results
        if address.key not in results and self.root:
            return self.root.quantity(address)  # what was asked of it is answered once, for the study as written
        if address.key not in results:
            raise InvalidError(f'names "{address}", which these inputs do not give{suggest("", results)}')
        quantity = results[address.key].quantity
        assert quantity
        return Quantity(quantity.value, quantity.unit)

    def _resolve(self, given: Input, index: int | None) -> Quantity:
        if given.reference is None:
            assert given.quantity
            quantity = given.quantity if index is None else given.quantity.pick(index)
        else:
            quantity = self._follow(given)
        written = quantity
        if given in self.shifts:
            quantity = Quantity(quantity.value + self.shifts[given], quantity.unit)
        if given in self.settings:
            quantity = _accepted(given, Quantity(self.settings[given], quantity.unit), "")
        return self._drawn(given, written, quantity) if self.draws and given.distribution else quantity

    def _drawn(self, given: Input, written: Quantity, centre: Quantity) -> Quantity:
        """A normal distribution lies around the input's value. Any other moves with it."""
        draws, spread = self.draws, given.distribution
        assert draws and spread
        around = centre if spread.shape == "normal" else written
        if np.ndim(around.value):  # it is taken from what is uncertain itself
            around = Quantity(
                np.concatenate([np.resize(around.value, draws.start), np.asarray(around.value)]), around.unit
            )
        try:
            values = spread.draw(draws.random(self._streams[given]), draws.stop, around)[draws.start :]
        except InvalidError as error:
            raise spread.where.error(str(error)) from error
        values = values if spread.shape == "normal" else values + (centre.value - written.value)
        drawn = Quantity(np.round(values) if given.measure.whole else values, centre.unit)
        hint = ' in a trial; bound its distribution with "min" or "max"'
        return drawn if drawn.unit.dimension is Dimension.GAIN else _accepted(given, drawn, hint)

    def _follow(self, given: Input) -> Quantity:
        assert given.reference
        try:
            quantity = self.quantity(self.locate(given.reference))
            if given.decimals is not None:
                is_drawn = self.draws and np.ndim(quantity.value)
                quantity = (
                    Quantity(np.round(quantity.value, given.decimals), quantity.unit)
                    if is_drawn
                    else quantity.rounded(given.decimals)
                )
            if self.draws and quantity.unit.dimension is Dimension.GAIN:
                return quantity  # a drawn loss may be negative
            return given.measure.accept(quantity, f'has "{quantity.pick(0)}" from {given.reference}')
        except InvalidError as error:
            raise given.reference.where.error(str(error)) from error

    def _doubts(self, given: Given) -> set[str]:
        own = {name for name in ("assumed", "synthetic") if getattr(given, name)}
        own |= (
            {"assumed_spread"}
            if isinstance(given, Input) and given.distribution and given.distribution.is_assumed
            else set()
        )
        if (address := self.source(given)) is None:
            return own
        analysis = self.study.analyses[address.analysis]
        if address.case is None:
            return own | self._doubts(analysis.common[address.key])
        batch = analysis.cases[address.case][0]
        if address.key in batch.inputs:
            return own | self._doubts(batch.inputs[address.key])
        keys = self.case(analysis, address.case).sheet.depends_on(address.key) if address.key else batch.leaves
        return own.union(*(self._doubts(leaf) for key in keys if isinstance(leaf := batch.leaves[key], Given)))

    def _marks(self, given: Input) -> Collection[Mark]:
        if (address := self.source(given)) is None:
            return ()
        analysis = self.study.analyses[address.analysis]
        inputs = analysis.common if address.case is None else analysis.cases[address.case][0].inputs
        if address.key in inputs:
            return self._marks(inputs[address.key])
        return self.case(analysis, address.case or "").sheet.marks.get(address.key, ())

    def _linked(self, link: Link) -> Linked:
        if (address := self.source(link)) is None:
            raise link.reference.where.error(f'needs an analysis or one of its cases, but has "{link.reference}"')
        case = self.case(self.study.analyses[address.analysis], address.case or "")
        own, name = case.analysis.title, case.batch.title or Text.both(case.name)
        return Linked(
            case.batch.model, case.sheet, Text(f"{own.ja}／{name.ja}", f"{own.en} / {name.en}") if case.name else own
        )

    def _blank(self, analysis: Analysis, batch: Batch, index: int | None) -> Sheet:
        inputs = {key: self._resolve(given, index) for key, given in batch.inputs.items()}
        keys = {given: key for key, given in batch.leaves.items() if isinstance(given, Given)}
        links: dict[Given, Linked] = {given: self._linked(given) for given in keys if isinstance(given, Link)}
        marked: dict[Given, Collection[Mark]] = {
            given: self._marks(given) for given in batch.inputs.values() if given.reference
        }
        return Sheet(KINDS[analysis.kind].outputs, keys, inputs, links, marked)

    def _run(self, analysis: Analysis, batch: Batch, index: int | None) -> tuple[Sheet, Any]:
        kind, sheet = KINDS[analysis.kind], self._blank(analysis, batch, index)

        def draw(given: Input, draws: Draws) -> Quantity:
            is_certain = not (given.distribution or given.reference)
            return sheet.written(given) if is_certain else self.varied(draws=draws)._resolve(given, index)

        with _computing(analysis, batch):
            if kind.is_random and sheet.shape:
                raise InvalidError("is random by nature, so its inputs cannot be varied all at once")
            if kind.is_random:
                sheet.sampler = Sampler(analysis.questions.simulation or Simulation(), analysis.name, draw)
            if kind.broadcasts(batch.model) or not sheet.shape:
                detail = kind.compute(batch.model, sheet)
            else:
                rows = range(sheet.shape[0])
                shown = rows if self.root else counted(f"Computing {analysis.name}", rows)
                gather(self.ready.get(batch) or _one_by_one(kind, batch, sheet, shown), sheet)
                detail = None
        for output, term in sheet.results.items():
            assert term.quantity
            if not (sound := _is_sound(term.quantity)).all():
                case = batch.names[int(np.argmin(sound)) if index is None else index]
                id = Address(analysis.name, case, output)
                raise analysis.where.error(f"gives no usable value for {id}; an input is far outside its range")
        return sheet, detail


@contextmanager
def _computing(analysis: Analysis, batch: Batch) -> Iterator[None]:
    """A kind's complaint gets its place. What overflows is found afterwards, in the results."""
    try:
        with np.errstate(all="ignore"):
            yield
    except InvalidError as error:
        raise analysis.where.error(f'in the case "{batch.listed_as}" ' * bool(batch.listed_as) + str(error)) from error


def _one_by_one(kind: Kind, batch: Batch, sheet: Sheet, rows: Iterable[int]) -> Iterator[tuple[Sheet, int]]:
    """For a kind that computes on single numbers."""
    for row in rows:
        kind.compute(batch.model, single := sheet.pick(row))
        yield single, 1


def _accepted(given: Input, quantity: Quantity, hint: str) -> Quantity:
    try:
        return given.measure.accept(quantity)
    except InvalidError as error:
        raise given.error(f"{error}{hint}") from error


def _is_sound(quantity: Quantity) -> Any:
    """False for NaN and infinity, and for sizes that only a slip in an input can give."""
    size = np.abs(np.asarray(quantity.value, dtype=float))
    return size < (1e3 if quantity.unit.per_decade else 1e30)


def _names(analysis: Analysis) -> Names:
    kind = KINDS[analysis.kind]
    keys = {batch: Keys(kind.outputs, kind.has_points, batch.inputs) for batch in analysis.batches}
    return Names({name: keys[batch] for name, (batch, _) in analysis.cases.items()}, analysis.common)
