"""Runs the kinds, following references from one analysis to another."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from wptreport.analyses.kind import Kind
from wptreport.analyses.outcome import Case, Outcome
from wptreport.analyses.registry import KINDS
from wptreport.analyses.sheet import Linked, Mark, Sheet
from wptreport.basics.errors import InvalidError, suggest
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.study.ids import Keys, Names, locate, locate_case
from wptreport.study.inputs import Given, Input, Link
from wptreport.study.model import Address, Analysis, Batch, Study


@dataclass
class Evaluator:
    """Computes on demand and once. `shifts` are added to inputs, and may be arrays, to ask "what if"."""

    study: Study
    shifts: Mapping[Input, Any] = field(default_factory=dict)
    _cases: dict[tuple[str, str], Case] = field(default_factory=dict)

    def outcome(self, analysis: Analysis) -> Outcome:
        sheets = [self.sheet(analysis, batch) for batch in analysis.batches]
        return Outcome(analysis, sheets, KINDS[analysis.kind].ranked_by, partial(self.case, analysis))

    def sheet(self, analysis: Analysis, batch: Batch) -> Sheet:
        if len(batch.names) == 1:
            return self.case(analysis, batch.names[0]).sheet
        return self._run(analysis, batch, None)[0]

    def case(self, analysis: Analysis, name: str) -> Case:
        if (analysis.name, name) not in self._cases:
            batch, index = analysis.cases[name]
            self._cases[analysis.name, name] = Case(
                analysis, name, batch, *self._run(analysis, batch, index), self._doubts
            )
        return self._cases[analysis.name, name]

    @cached_property
    def _names(self) -> dict[str, Names]:
        return {name: _names(analysis) for name, analysis in self.study.analyses.items()}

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
        return Quantity(quantity.value + self.shifts[given], quantity.unit) if given in self.shifts else quantity

    def _follow(self, given: Input) -> Quantity:
        assert given.reference
        try:
            quantity = self.quantity(self.locate(given.reference))
            quantity = quantity if given.decimals is None else quantity.rounded(given.decimals)
            return given.measure.accept(quantity, f'has "{quantity.pick(0)}" from {given.reference}')
        except InvalidError as error:
            raise given.reference.where.error(str(error)) from error

    def _doubts(self, given: Given) -> set[str]:
        own = {name for name in ("assumed", "synthetic") if getattr(given, name)}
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

    def _run(self, analysis: Analysis, batch: Batch, index: int | None) -> tuple[Sheet, Any]:
        kind = KINDS[analysis.kind]
        inputs = {key: self._resolve(given, index) for key, given in batch.inputs.items()}
        keys = {given: key for key, given in batch.leaves.items() if isinstance(given, Given)}
        links: dict[Given, Linked] = {given: self._linked(given) for given in keys if isinstance(given, Link)}
        marked: dict[Given, Collection[Mark]] = {
            given: self._marks(given) for given in batch.inputs.values() if given.reference
        }
        sheet = Sheet(kind.outputs, keys, inputs, links, marked)
        try:
            with np.errstate(all="ignore"):
                compute = (
                    kind.compute if kind.broadcasts(batch.model) or not sheet.shape else partial(_one_by_one, kind)
                )
                detail = compute(batch.model, sheet)
        except InvalidError as error:
            raise analysis.where.error(
                f'in the case "{batch.listed_as}" {error}' if batch.listed_as else str(error)
            ) from error
        for output, term in sheet.results.items():
            assert term.quantity
            if not (sound := _is_sound(term.quantity)).all():
                case = batch.names[int(np.argmin(sound)) if index is None else index]
                id = Address(analysis.name, case, output)
                raise analysis.where.error(f"gives no usable value for {id}; an input is far outside its range")
        return sheet, detail


def _one_by_one(kind: Kind, model: Any, sheet: Sheet) -> None:
    """Fills the sheet with arrays, for a kind that computes on single numbers."""
    count = sheet.shape[0]
    singles = [sheet.pick(at) for at in range(count)]
    for at, single in enumerate(singles):
        kind.compute(model, single)
        sheet.cautions += [replace(caution, applies=np.arange(count) == at) for caution in single.cautions]
    for key, term in singles[0].results.items():
        values = [quantity.value for single in singles if (quantity := single.quantity(key))]
        if len(values) == count:
            sheet.results[key] = replace(term, quantity=Quantity(np.array(values), sheet.spec(key).unit))


def _is_sound(quantity: Quantity) -> Any:
    """False for NaN and infinity, and for sizes that only a slip in an input can give."""
    size = np.abs(np.asarray(quantity.value, dtype=float))
    return size < (1e3 if quantity.unit.per_decade else 1e30)


def _names(analysis: Analysis) -> Names:
    kind = KINDS[analysis.kind]
    keys = {batch: Keys(kind.outputs, kind.has_points, batch.inputs) for batch in analysis.batches}
    return Names({name: keys[batch] for name, (batch, _) in analysis.cases.items()}, analysis.common)
