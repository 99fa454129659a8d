"""Checks every `{from: …}` before anything is computed: that its target exists, and that none goes in a circle."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Any

from wptreport.basics.errors import InvalidError, Location
from wptreport.study.cases import Draft
from wptreport.study.ids import Keys, Names, locate, locate_case
from wptreport.study.model import Address, KindSchema
from wptreport.study.tree import Map, Scalar, descend
from wptreport.study.validation import Checker

MAX_CHAIN = 40


@dataclass(frozen=True)
class Outline:
    """An analysis as it was written. Its references can be followed even where its inputs are at fault."""

    base: Map
    drafts: list[Draft]
    kind: KindSchema

    @cached_property
    def names(self) -> Names:
        keys = [Keys(self.kind.units, self.kind.has_points, _input_nodes(draft.tree)) for draft in self.drafts]
        cases = {name: known for draft, known in zip(self.drafts, keys, strict=True) for name in draft.names}
        return Names(cases, _input_nodes(self.base))

    @cached_property
    def trees(self) -> dict[str | None, Map]:
        return {None: self.base} | {name: draft.tree for draft in self.drafts for name in draft.names}

    @property
    def places(self) -> set[Location]:
        """Where the values of the analysis itself stand."""
        return {node.where for _, node in descend(self.base) if isinstance(node, Scalar)}


def check_references(outlines: Mapping[str, Outline], unreadable: Collection[str], checker: Checker) -> None:
    links = {
        reference.where: reference
        for outline in outlines.values()
        for tree in (outline.base, *(draft.tree for draft in outline.drafts))
        for reference in _references(tree)
    }
    names = {name: outline.names for name, outline in outlines.items()} if links else {}
    needs = {}
    for where, reference in links.items():
        if reference.partition(".")[0] not in unreadable:
            try:
                needs[where] = {
                    link.where
                    for link in _needed_by(locate_case(reference, names) or locate(reference, names), outlines)
                }
            except InvalidError as error:
                checker.report(where, str(error))
    while True:
        try:
            _check_lengths(list(TopologicalSorter(needs).static_order()), needs, checker)
            return
        except CycleError as error:
            circle = error.args[1][::-1]
            chain = " → ".join(links[where] for where in circle)
            checker.report(circle[0], f"is a circular reference: {chain}")
            del needs[circle[0]]


def _check_lengths(ordered: list[Location], needs: Mapping[Location, set[Location]], checker: Checker) -> None:
    lengths: dict[Location, int] = {}
    for where in ordered:
        lengths[where] = 1 + max((lengths[other] for other in needs.get(where, ())), default=0)
        if lengths[where] == MAX_CHAIN + 1:
            checker.report(where, f"starts a chain of more than the limit of {MAX_CHAIN} references")


def _needed_by(address: Address, outlines: Mapping[str, Outline]) -> list[Scalar]:
    """A result waits for every reference of its case; an input for its own alone."""
    outline = outlines[address.analysis]
    tree = outline.trees[address.case]
    if address.case is not None and (not address.key or outline.names.cases[address.case].is_result(address.key)):
        return _references(tree)
    return _references({"": _input_nodes(tree)[address.key]})


def _references(tree: Any) -> list[Scalar]:
    nodes = (node.get("from") for _, node in descend(tree) if isinstance(node, Map))
    return [node for node in nodes if isinstance(node, Scalar)]


def _input_nodes(tree: Map) -> dict[str, Any]:
    nodes = dict(descend(tree))
    long_forms = {
        key for key, node in nodes.items() if isinstance(node, Map) and node.keys() & {"value", "from", "distribution"}
    }
    return {
        key: node
        for key, node in nodes.items()
        if key in long_forms or not (isinstance(node, dict | list) or key.rpartition(".")[0] in long_forms)
    }
