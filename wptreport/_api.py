"""The public API. `wptreport/__init__.py` says which names belong to it."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

from wptreport.analyses.registry import KINDS
from wptreport.analyses.writer import Writer
from wptreport.basics.errors import InvalidError, Problem, StudyError, UsageError, listing
from wptreport.basics.files import write_whole
from wptreport.basics.text import LANGUAGES
from wptreport.document.inline import plain
from wptreport.render import FORMATS
from wptreport.results.computed import Computed, compute_study
from wptreport.results.explain import explanation
from wptreport.results.snapshot import differences, snapshot_path, snapshot_text
from wptreport.results.warnings import warnings_of
from wptreport.study.catalogue import Catalogue, describe
from wptreport.study.discovery import studies_under
from wptreport.study.loading import load_study
from wptreport.study.model import Study
from wptreport.study.project import Project

PathLike = str | os.PathLike[str]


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
        return [
            Comparison(
                str(a.entry.address), float(a.entry.printed), float(a.computed), a.computed.unit.symbol, a.verdict
            )
            for a in self._computed.audits
        ]

    @property
    def warnings(self) -> list[str]:
        """Where a model is used outside its range."""
        return [
            f"{outcome.analysis.where}: warning: {name}: {plain(warning)}"
            for name, outcome in self._computed.outcomes.items()
            for warning in warnings_of(outcome, Writer("en", {}))
        ]

    def to_json(self) -> str:
        """What `compute --json` prints."""
        # Joined by hand: `json.dumps` would first need a dictionary for each of a sweep's million results.
        quote, encode = json.encoder.encode_basestring, json.JSONEncoder(ensure_ascii=False).encode
        rows = (
            f'{quote(id)}: {{"value": {str(value).lower()}, "unit": "{unit}"}}'
            for id, value, unit in self._computed.rows()
        )
        results, published = ",\n  ".join(rows), ",\n  ".join(encode(asdict(entry)) for entry in self.published)
        return (
            f'{{"format": 1,\n "results": {{\n  {results}}},\n "published": [\n  {published}],\n'
            f' "warnings": {encode(self.warnings)}}}'
        )

    def to_text(self) -> str:
        """What `compute` prints. It is for people, and its layout may change."""
        rows = list(self._computed.rows())
        width = max(len(id) for id, _, _ in rows)
        lines = [
            f"{id:{width}}  {value:11.6g} {unit}" if type(value) is float else f"{id:{width}}  {str(value).lower():>11}"
            for id, value, unit in rows
        ]
        if self._computed.audits:
            lines.append("\nPublished values")
        for audited in self._computed.audits:
            values = f"printed {audited.entry.printed}, computed {audited.computed}"
            lines.append(f"{audited.entry.address!s:{width}}  {values}: {audited.verdict}")
        return "\n".join(lines)

    @cached_property
    def _by_id(self) -> dict[str, Result]:
        return {id: Result(value, unit) for id, value, unit in self._computed.rows()}

    def __getitem__(self, id: str) -> Result:
        return self._by_id[id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_id)

    def __len__(self) -> int:
        return len(self._by_id)


Subject = PathLike | Study | Results


def find_studies(*paths: PathLike) -> list[Path]:
    """The files of the studies at or below these paths."""
    files = {file.parent.resolve() / file.name: file for path in paths for file in studies_under(Path(path))}
    return list(files.values())


def load(path: PathLike) -> Study:
    """Reads and checks a study, given its folder or its YAML file."""
    return load_study(Path(path), KINDS)


def compute(study: Subject) -> Results:
    """Computes a study. Here and below, `study` is a path, or what `load` or `compute` returned."""
    if isinstance(study, Results):
        return study
    return Results(compute_study(study if isinstance(study, Study) else load(study)))


def build(
    study: Subject,
    *,
    out: PathLike = "build",
    languages: Sequence[str] = LANGUAGES,
    formats: Sequence[str] = ("html", "pdf"),
) -> list[Path]:
    """Writes the study's reports under `out/<study>/`, and returns their paths. Bad input writes nothing."""
    from wptreport.render.output import render
    from wptreport.report.assemble import reports

    _require_known("language", languages, LANGUAGES)
    _require_known("format", formats, FORMATS)
    computed = compute(study)._computed
    documents = reports(computed, [language for language in LANGUAGES if language in languages])
    files = render(documents, formats, computed.study.project.files)
    folder = Path(out, computed.study.name)
    for name, content in files.items():
        write_whole(folder / name, content)
    return [folder / name for name in files]


def freeze(study: Subject) -> Path:
    """Writes `results.json` beside the study, and returns its path."""
    computed = compute(study)._computed
    path = snapshot_path(computed.study)
    write_whole(path, snapshot_text(computed).encode())
    return path


def check(study: Subject) -> list[Problem]:
    """Validates the study and its prose. Returns how it differs from `results.json` and from `published`."""
    from wptreport.report.assemble import reports

    computed = compute(study)._computed
    reports(computed, LANGUAGES)
    unexplained = [
        audited.entry.where.problem(
            f"differs: printed {audited.entry.printed}, computed {audited.computed}; correct it, or say why in a note"
        )
        for audited in computed.audits
        if audited.verdict == "differs" and not audited.entry.note
    ]
    return unexplained + differences(computed)


def explain(study: Subject, id: str) -> str:
    """A result's formulas, the numbers put in, and where each input came from. The layout may change."""
    computed = compute(study)._computed
    try:
        return explanation(computed.evaluator.locate(computed.with_worst_named(id)), computed.evaluator)
    except InvalidError as error:
        raise StudyError([Problem(computed.study.path, f"the command {error}")]) from error


@dataclass(frozen=True)
class CatalogueEntry:
    name: str
    type: str
    title: str
    source: str  # with its edition
    secondary: bool
    note: str
    keys: str  # as YAML


def catalogue(name: str | None = None, *, project: PathLike = ".", language: str = "en") -> list[CatalogueEntry]:
    """The entries that `use` can name in this project; or the one with this name."""
    _require_known("language", [language], LANGUAGES)
    own = Catalogue(Project.around(Path(project)))
    entries = {
        known: describe(known, entry, own, "ja" if language == "ja" else "en") for known, entry, _ in own.entries()
    }
    if name is not None and name not in entries:
        raise UsageError(f'"{name}" is not in the catalogue{own.suggest(name)}')
    return [CatalogueEntry(**fields) for known, fields in entries.items() if name in (None, known)]


def _require_known(what: str, chosen: Iterable[str], known: Iterable[str]) -> None:
    for name in chosen:
        if name not in known:
            raise UsageError(f'unknown {what} "{name}"; expected {listing(known)}')
