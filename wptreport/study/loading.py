"""Reading a study file, and reporting all that is wrong with it at once."""

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from wptreport.basics.errors import InvalidError, Location, StudyError, suggest
from wptreport.basics.text import Text
from wptreport.basics.units import Unit, unit
from wptreport.study.batches import check_batches
from wptreport.study.cases import draft_batches
from wptreport.study.catalogue import Catalogue
from wptreport.study.discovery import study_file, study_name
from wptreport.study.ids import Keys, Names, locate
from wptreport.study.inputs import Input, leaves
from wptreport.study.matrix import check_matrices
from wptreport.study.model import Analysis, KindSchema, Published, Study
from wptreport.study.parts import load_parts
from wptreport.study.project import Project
from wptreport.study.questions import Questions
from wptreport.study.references import Outline, check_references
from wptreport.study.schema import AnalysisKeys, StudyKeys
from wptreport.study.tree import Map, folded, found
from wptreport.study.uses import expand_uses
from wptreport.study.validation import Checker, choice_message
from wptreport.study.yaml_file import read_yaml


def load_study(path: Path, kinds: Mapping[str, KindSchema], project: Project | None = None) -> Study:
    path = study_file(path)
    project = project or Project.around(path.parent)
    checker = Checker(project=project)
    file = project.read(path)
    tree = read_yaml(file, checker.problems)
    if not isinstance(tree, Map):
        raise Location(file, 1, 1).error(f'a study needs the keys "format", "title" and "analyses", but {found(tree)}')
    tree.where = replace(tree.where, key="the study")
    catalogue = Catalogue(project)
    checker.sources, checker.entry_at = [*_map_at(tree, "sources"), *catalogue.sources], catalogue.credit_at
    keys = checker.check(StudyKeys, tree)

    written = _map_at(tree, "analyses")
    outlines: dict[str, Outline] = {}
    analyses: dict[str, Analysis] = {}
    for name in map(str, written):
        if kind := _kind_of(written, name, kinds, checker):
            outlines[name] = _outline(written[name], kind, catalogue, checker)
            if analysis := _analysis(name, written[name], outlines[name], kind, checker):
                analyses[name] = analysis
    check_references(outlines, written.keys() - outlines.keys(), checker)
    if keys:
        units = {name: known for outline in outlines.values() for name, known in outline.kind.units.items()}
        cases = {name: outline.names.cases for name, outline in outlines.items()}
        check_matrices(keys.matrices, cases, written.keys() - outlines.keys(), checker)
        _check_precision(keys, _map_at(tree, "precision"), units, checker)
    parts = load_parts(keys.include if keys else [], project, lambda file: load_study(file, kinds, project), checker)
    if keys is None or checker.problems:
        raise StudyError(checker.problems)
    sources = catalogue.sources | keys.sources
    return Study(
        study_name(path),
        path,
        keys.title,
        keys.document,
        sources,
        list(keys.sources),
        keys.precision,
        analyses,
        keys.matrices,
        project,
        frozenset(project.found),
        parts,
    )


def _map_at(tree: Map, key: str) -> Map:
    node = tree.get(key)
    return node if isinstance(node, Map) else Map((), tree.where)


def _kind_of(analyses: Map, name: str, kinds: Mapping[str, KindSchema], checker: Checker) -> KindSchema | None:
    node, where = analyses[name], analyses.key_at(name)
    if not name or "." in name:
        checker.report(where, "needs a name without a dot, since dots separate the parts of an id")
    elif not isinstance(node, Map):
        checker.report(where, f'needs a map with the key "kind", but {found(node)}')
    elif "kind" not in node:
        checker.report(where, f'needs the key "kind", which is missing{suggest("", kinds)}')
    elif isinstance(node["kind"], str) and (kind := folded(node["kind"])) in kinds:
        node["kind"] = kind
        return kinds[kind]
    else:
        checker.report(getattr(node["kind"], "where", node.key_at("kind")), choice_message(node["kind"], kinds))
    return None


def _outline(tree: Map, kind: KindSchema, catalogue: Catalogue, checker: Checker) -> Outline:
    base = tree.without(AnalysisKeys.model_fields)
    drafts = draft_batches(base, tree.get("cases"), tree.get("sweep"), catalogue.project, checker)
    # After the overrides, so that a case can choose another entry.
    drafts = [replace(draft, tree=expand_uses(draft.tree, catalogue, checker)) for draft in drafts]
    return Outline(expand_uses(base, catalogue, checker), drafts, kind)


def _analysis(name: str, tree: Map, outline: Outline, kind: KindSchema, checker: Checker) -> Analysis | None:
    keys = checker.check(AnalysisKeys, tree.without(tree.keys() - AnalysisKeys.model_fields.keys()))
    published = _published(name, keys, _map_at(tree, "published"), outline, kind, checker) if keys else []
    deeper = [key for key in outline.names.common if "." in key]
    checker = replace(checker, other_keys=[*AnalysisKeys.model_fields, *deeper])
    # A value that every case overrides is never computed, but a slip in it is still reported.
    base = replace(checker, incomplete=True).check(kind.model, outline.base)
    batches = check_batches(outline.drafts, outline.base, kind.model, checker)
    if keys is None:
        return None
    if keys.example is not None and keys.example not in outline.names.cases:
        checker.report(
            keys.example.where,
            f'names "{keys.example}", which is not a case{suggest(keys.example, outline.names.cases)}',
        )
    if base:
        common = {key: leaf for key, leaf in leaves(base) if isinstance(leaf, Input)}
    else:
        places = outline.places
        common = {key: given for batch in batches for key, given in batch.inputs.items() if given.where in places}
    swept = [key.removesuffix(".value") for key in sorted(_map_at(tree, "sweep"))]
    questions = Questions.model_construct(**{name: getattr(keys, name) for name in Questions.model_fields})
    return Analysis(
        name,
        str(keys.kind),
        keys.title or Text.both(name),
        batches,
        common,
        swept,
        keys.example,
        published,
        questions,
        tree.where,
    )


def _published(
    name: str, keys: AnalysisKeys, tree: Map, outline: Outline, kind: KindSchema, checker: Checker
) -> list[Published]:
    if not keys.published:
        return []
    results = {name: Names(dict.fromkeys(outline.names.cases, Keys(kind.units, kind.has_points)), ())}
    entries = []
    for id, printed in keys.published.items():
        where = tree.key_at(id)
        try:
            address = locate(f"{name}.{id}", results)
        except InvalidError as error:
            checker.report(where, str(error))
            continue
        expected = kind.units.get(address.key.rpartition(".")[2], printed.value.unit)
        if printed.value.unit.dimension is not expected.dimension:
            like = f", in a unit like {expected.symbol}" if expected.symbol else ""
            checker.report(where, f'needs {expected.dimension.value}{like}, but has "{printed.value}"')
        rounded = keys.rounded if printed.rounded is None else printed.rounded
        rounding, cite = printed.rounding or keys.rounding, printed.cite or keys.published_in
        entries.append(Published(address, printed.value, rounding, rounded, cite, printed.note, where))
    return entries


def _check_precision(keys: StudyKeys, tree: Map, units: dict[str, Unit], checker: Checker) -> None:
    units = units | {"levels": unit("dB"), "probability": unit("%")}
    for name, precision in keys.precision.items():
        if name not in units:
            checker.report(tree.key_at(name), f"is not an output{suggest(name, units)}")
            continue
        expected, step = unit("dB") if units[name].per_decade else units[name], precision.step
        if step.unit.dimension is not expected.dimension or float(step) <= 0 or math.log10(step) % 1:
            example = f"0.1 {expected.symbol}".strip()
            checker.report(tree.key_at(name), f'needs a power of ten, such as "{example}", but has "{step}"')
