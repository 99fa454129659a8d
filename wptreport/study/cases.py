"""From an analysis's `cases` and `sweep` to one tree of inputs per batch."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from wptreport.basics.errors import StudyError
from wptreport.study.overrides import override
from wptreport.study.project import Project
from wptreport.study.sweep import MAX_CASES, read_sweep
from wptreport.study.table_file import MAX_LISTED, read_named_table
from wptreport.study.tree import Map, Scalar, found
from wptreport.study.validation import Bilingual, Checker, Model


class Heading(Model):
    title: Bilingual | None = None
    """The case's name in the report."""
    group: Bilingual | None = None
    """Cases of one group stand together in a table, and the worst of each group is marked."""


@dataclass(frozen=True)
class Draft:
    """A batch before its inputs are checked."""

    listed_as: str  # the name under `cases`, or "" where there is none
    names: list[str]
    heading: Heading
    overrides: list[str]
    tree: Map


def draft_batches(base: Map, cases: Any, sweep_tree: Any, project: Project, checker: Checker) -> list[Draft]:
    listed = _listed(cases, project, checker) or {"": Map((), base.where)}
    if len(listed) > MAX_LISTED:
        checker.report(
            cases.where, f"lists {len(listed):,} cases; the limit is {MAX_LISTED:,}, and a sweep may have more"
        )
        return []
    sweep = read_sweep(sweep_tree, checker)
    if sweep.size * len(listed) > MAX_CASES:
        checker.report(sweep_tree.where, f"makes {sweep.size * len(listed):,} cases; the limit is {MAX_CASES:,}")
        return []
    if (count := sweep.batch_count * len(listed)) > MAX_LISTED:
        message = f"makes {count:,} combinations of what is no quantity; the limit is {MAX_LISTED:,}"
        checker.report(sweep_tree.where, message)
        return []
    points = list(sweep.batches())
    drafts = []
    for name, changes in listed.items():
        own = [key for key in changes if key.split(".")[0] in Heading.model_fields]
        heading_tree = override(Map((), changes.where), changes.without(set(changes) - set(own)), checker)
        heading = checker.check(Heading, heading_tree) or Heading()
        for key in changes.keys() & sweep.axes.keys():
            checker.report(changes.key_at(key), "is swept too, so this value would never be used")
        tree = override(base, changes.without(own), checker)
        for labels, swept in points:
            names = [f"{name}_{label}" for label in labels] if name and sweep.axes else [name] if name else labels
            swept_tree = override(tree, Map(swept.items(), base.where), checker)
            drafts.append(Draft(name, names, heading, list(changes), swept_tree))
    if sweep.axes:
        counts = Counter(name for draft in drafts for name in draft.names)
        if len(counts) < counts.total():
            checker.report(sweep_tree.where, f'makes the case "{counts.most_common(1)[0][0]}" twice')
    return drafts


def _listed(cases: Any, project: Project, checker: Checker) -> dict[str, Map]:
    if cases is None:
        return {}
    if isinstance(cases, Map) and cases:
        listed = {}
        for name, changes in cases.items():
            if not name or not isinstance(changes, Map | None):
                checker.report(
                    cases.key_at(name), f"needs a name and a map of overrides, or {{}}, but {found(changes)}"
                )
            listed[str(name)] = changes if isinstance(changes, Map) else Map((), cases.key_at(name))
        return listed
    if not isinstance(cases, Scalar):
        checker.report(cases.where, f"needs a map from names to overrides, or a CSV file's name, but {found(cases)}")
        return {}
    try:
        return _tabulated(cases, project, checker)
    except StudyError as error:
        checker.problems += error.problems
        return {}


def _tabulated(name: Scalar, project: Project, checker: Checker) -> dict[str, Map]:
    listed: dict[str, Map] = {}
    for row in read_named_table(name, "case", project, checker.problems, MAX_LISTED):
        case = row.get("case")
        if case is None:
            checker.report(row.where, 'this row needs a name in the "case" column')
        elif case in listed:
            checker.report(case.where, f'"{case}" is a duplicate, first on line {listed[case].where.line}')
        else:
            listed[str(case)] = row.without(["case"])
    return listed
