"""Checks each case's inputs against its kind's model."""

import re
from dataclasses import replace
from functools import reduce
from typing import Any

from wptreport.basics.errors import nearest
from wptreport.study.cases import Draft
from wptreport.study.inputs import Given
from wptreport.study.model import Batch
from wptreport.study.tree import Map, descend
from wptreport.study.validation import Checker, Model


def check_batches(drafts: list[Draft], base: Map, model: type[Model], checker: Checker) -> list[Batch]:
    batches, written = [], dict(descend(base))
    seen = set(checker.problems)
    for draft in drafts:
        own = replace(checker, problems=[])
        if checked := own.check(model, draft.tree):
            title, group = draft.heading.title, draft.heading.group
            batches.append(Batch(draft.listed_as, draft.names, title, group, draft.overrides, checked))
            _check_new_names(batches[-1], set(written), own)
        for problem in (problem for problem in own.problems if problem not in seen):
            seen.add(problem)
            # A line of the analysis itself can be right, and wrong only with what one case changes.
            is_shared = problem.message.startswith(base.where.key) and not re.search(
                r"\.(cases|sweep)\b", problem.message
            )
            suffix = f' (in the case "{draft.listed_as}")' if is_shared and draft.listed_as else ""
            checker.problems.append(replace(problem, message=problem.message + suffix))
    return batches


def _check_new_names(batch: Batch, written: set[str], checker: Checker) -> None:
    """Where names are free, as for losses, a misspelt override would silently add a second line."""
    for key, given in batch.leaves.items():
        if key in written or not isinstance(given, Given) or given.where is None or given.entry:
            continue
        parent, _, name = key.rpartition(".")
        if not isinstance(reduce(_child, parent.split("."), batch.model) if parent else None, dict):
            continue
        siblings = [
            other.rpartition(".")[2]
            for other in written
            if other.rpartition(".")[0] == parent and other in batch.leaves
        ]
        for close in nearest(name, siblings, cutoff=0.75):
            if re.sub(r"[\W\d_]", "", close).lower() != re.sub(r"[\W\d_]", "", name).lower():
                message = f'would add "{name}" beside "{close}"; correct it, or give "{name}" in the analysis too'
                checker.report(given.where, message)


def _child(node: Any, name: str) -> Any:
    if isinstance(node, list):
        return node[int(name)]
    return node.get(name) if isinstance(node, dict) else getattr(node, name, None)
