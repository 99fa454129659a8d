"""Compares two computed versions of one study."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from wptreport.analyses.outcome import Outcome
from wptreport.analyses.sheet import Sheet, Term
from wptreport.results.computed import Computed
from wptreport.results.snapshot import are_apart
from wptreport.review.changes import Edit, Move, Part, Reaudit, StudyChanges
from wptreport.review.facts import (
    Fact,
    analysis_wording,
    changed_readings,
    facts_of,
    question_facts,
    study_wording,
    wording,
)
from wptreport.study.inputs import Given
from wptreport.study.model import Address, Batch


def compare(changes: StudyChanges) -> None:
    """Fills in all but the prose."""
    old, new = changes.old, changes.new
    assert old and new
    shared = [
        name
        for name, o in new.outcomes.items()
        if name in old.outcomes and o.analysis.kind == old.outcomes[name].analysis.kind
    ]
    changes.added += [Part("analysis", name, Address(name, None, "")) for name in new.outcomes if name not in shared]
    changes.removed += [Part("analysis", name, Address(name, None, "")) for name in old.outcomes if name not in shared]
    changes.remarks += _edits("", study_wording(old.study), study_wording(new.study))
    pairs = [pair for name in shared for pair in _analysis(old.outcomes[name], new.outcomes[name], changes)]
    tracer = _Tracer(old, new, {(pair.analysis, name): pair for pair in pairs for name in pair.cases})
    changes.moves += [move for pair in pairs for move in _moves(pair, tracer)]
    verdicts = {audited.entry.address: audited.verdict for audited in old.audits}
    changes.reaudits += [
        Reaudit(audited.entry.address, verdict, audited.verdict)
        for audited in new.audits
        if (verdict := verdicts.get(audited.entry.address, audited.verdict)) != audited.verdict
    ]


@dataclass(eq=False)
class _Pair:
    """A batch of each side, and the cases that both have."""

    analysis: str
    batches: tuple[Batch, Batch]
    sheets: tuple[Sheet, Sheet]
    cases: dict[str, tuple[int, int]] = field(default_factory=dict)  # each one's index in both batches
    edited: dict[str, list[str]] = field(default_factory=dict)  # by input's key, the ids of its edits
    moved: dict[str, list[tuple[str, float | bool, float | bool]]] = field(default_factory=dict)  # by result's key


def _analysis(old: Outcome, new: Outcome, changes: StudyChanges) -> list[_Pair]:
    name, before, after = new.analysis.name, old.analysis.cases, new.analysis.cases
    changes.added += [_part("case", Address(name, case, "")) for case in after if case not in before]
    changes.removed += [_part("case", Address(name, case, "")) for case in before if case not in after]
    changes.remarks += _edits(name, analysis_wording(old.analysis), analysis_wording(new.analysis))
    changes.inputs += _edits(name, question_facts(old.analysis), question_facts(new.analysis))
    pairs, edits = _paired(old, new), dict[tuple[str, str, str], Edit]()
    for pair in pairs:
        for edit in _input_edits(pair, new.analysis.swept):
            edits.setdefault((edit.id, edit.old.text if edit.old else "", edit.new.text if edit.new else ""), edit)
        _compare_results(pair, changes)
    # A value that every case overrides moves no result, but prose and references can still name it.
    for key in old.analysis.common.keys() & new.analysis.common.keys():
        if all(pair.batches[0].sets(key) or pair.batches[1].sets(key) for pair in pairs):
            for edit in _edits(f"{name}.{key}", facts_of(old.analysis.common[key]), facts_of(new.analysis.common[key])):
                edits[edit.id, "", ""] = edit
    for edit in edits.values():
        (changes.remarks if _is_remark(edit) else changes.inputs).append(edit)
    return pairs


def _part(what: Literal["case", "result"], address: Address) -> Part:
    return Part(what, str(address), address)


def _paired(old: Outcome, new: Outcome) -> list[_Pair]:
    sheets = {
        batch: sheet for side in (old, new) for batch, sheet in zip(side.analysis.batches, side.sheets, strict=True)
    }
    pairs: dict[tuple[Batch, Batch], _Pair] = {}

    def pair(first: Batch, second: Batch) -> _Pair:
        if (first, second) not in pairs:
            pairs[first, second] = _Pair(new.analysis.name, (first, second), (sheets[first], sheets[second]))
        return pairs[first, second]

    for case, (batch, index) in new.analysis.cases.items():
        if found := old.analysis.cases.get(case):
            pair(found[0], batch).cases[case] = found[1], index
    # A sweep whose every value changed leaves no case in common, but its inputs can still be compared.
    unmatched = {batch.listed_as: batch for batch in reversed(old.analysis.batches)}
    for _, batch in pairs:
        unmatched.pop(batch.listed_as, None)
    for batch in new.analysis.batches:
        if batch.listed_as in unmatched:
            pair(unmatched.pop(batch.listed_as), batch)
    return list(pairs.values())


def _input_edits(pair: _Pair, swept: list[str]) -> Iterator[Edit]:
    old, new = pair.batches
    before, after = (wording({"title": batch.title, "group": batch.group}) for batch in pair.batches)
    yield from _edits(f"{pair.analysis}.{new.listed_as}", before, after)
    for key in {**new.leaves, **old.leaves}:
        id = str(Address(pair.analysis, new.listed_as if old.sets(key) or new.sets(key) else None, key))
        example = Address(pair.analysis, (new if key in new.leaves else old).names[0], key)
        for edit in _edits(id, facts_of(old.leaves.get(key)), facts_of(new.leaves.get(key)), example):
            yield edit
            # A swept value is part of a case's name, so it is the same in a case that both sides have.
            if not _is_remark(edit) and not (key in swept and key in new.inputs):
                pair.edited.setdefault(key, []).append(edit.id)


def _edits(id: str, old: Mapping[str, Fact], new: Mapping[str, Fact], example: Address | None = None) -> Iterator[Edit]:
    for part in {**new, **old}:
        if not (part in old and part in new and old[part].equals(new[part])):
            pairs = changed_readings(old.get(part), new.get(part)) or {"": (old.get(part), new.get(part))}
            yield from (Edit((id + part + at).lstrip("."), *facts, example) for at, facts in pairs.items())


def _is_remark(edit: Edit) -> bool:
    return any(fact and fact.is_remark for fact in (edit.old, edit.new))


def _compare_results(pair: _Pair, changes: StudyChanges) -> None:
    names, (old, new) = list(pair.cases), pair.sheets
    for parts, having, lacking in ((changes.added, new, old), (changes.removed, old, new)):
        keys = [key for key in having.results if key not in lacking.results]
        parts += [_part("result", Address(pair.analysis, name, key)) for name in names for key in keys]
    rows = np.array(list(pair.cases.values()), dtype=int).reshape(-1, 2).T
    for key in (key for key in new.results if key in old.results):
        quantities = [quantity for sheet in pair.sheets if (quantity := sheet.quantity(key))]
        # A solution is in its input's unit, which may have been changed, or even be of another input.
        is_alike = quantities[0].unit.dimension is quantities[1].unit.dimension
        quantities[0] = quantities[0].to(quantities[1].unit) if is_alike else quantities[0]
        before, after = (
            np.broadcast_to(quantity.value, len(batch.names))[own]
            for quantity, batch, own in zip(quantities, pair.batches, rows, strict=True)
        )
        apart = np.flatnonzero(are_apart(before.astype(float), after.astype(float), new.spec(key).unit.symbol))
        if apart.size:
            pair.moved[key] = list(
                zip((names[at] for at in apart), before[apart].tolist(), after[apart].tolist(), strict=True)
            )


def _moves(pair: _Pair, tracer: "_Tracer") -> Iterator[Move]:
    sheet = pair.sheets[1]
    for key, moved in pair.moved.items():
        spec, causes = sheet.spec(key), tracer.of_result(pair, key)
        for case, old, new in moved:
            yield Move(
                Address(pair.analysis, case, key), old, new, spec.unit, spec.headline or key in sheet.featured, causes
            )


@dataclass
class _Tracer:
    """Follows a result back, through the steps and references that moved, to the inputs that were edited."""

    old: Computed
    new: Computed
    pairs: dict[tuple[str, str], _Pair]
    _found: dict[tuple[_Pair, Term], list[str]] = field(default_factory=dict)

    def of_result(self, pair: _Pair, key: str) -> list[str]:
        causes = [cause for sheet in pair.sheets for cause in self._of_term(pair, sheet.results[key])]
        # A model's name is in no formula, and yet chooses them all.
        models = [key for key in pair.edited if any(isinstance(b.leaves.get(key), str) for b in pair.batches)]
        causes += [id for key in models for id in pair.edited[key]]
        return list(dict.fromkeys(causes or (id for key in pair.batches[1].leaves for id in self._of_input(pair, key))))

    def _of_term(self, pair: _Pair, term: Term) -> list[str]:
        if term.is_input:
            return self._of_input(pair, term.key)
        if term.key not in pair.moved and all(term.key in sheet.results for sheet in pair.sheets):
            return []
        if (pair, term) not in self._found:
            causes = [cause for key in term.reads for cause in self._of_input(pair, key)]
            causes += [cause for used in term.uses for cause in self._of_term(pair, used)]
            self._found[pair, term] = list(dict.fromkeys(causes))
        return self._found[pair, term]

    def _of_input(self, pair: _Pair, key: str) -> list[str]:
        given = pair.batches[1].leaves.get(key)
        source = self.new.evaluator.source(given) if isinstance(given, Given) and key not in pair.edited else None
        return self._of_reference(source) if source else pair.edited.get(key, [])

    def _of_reference(self, address: Address) -> list[str]:
        if address.case is None:
            old, new = (side.study.analyses[address.analysis].common[address.key] for side in (self.old, self.new))
            if not facts_of(old)[""].equals(facts_of(new)[""]):
                return [str(address)]
            return self._of_reference(self.new.evaluator.locate(new.reference)) if new.reference else []
        if (pair := self.pairs.get((address.analysis, address.case))) is None:
            return []
        if not address.key:
            return [cause for key in pair.batches[1].leaves for cause in self._of_input(pair, key)]
        return self.of_result(pair, address.key) if address.key in pair.moved else self._of_input(pair, address.key)
