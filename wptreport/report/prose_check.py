"""What in a study's texts is likely to be a slip, though it builds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from wptreport.basics.errors import InvalidError, Location, Problem, SourceFile
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import JAPANESE, LANGUAGES, Language, other
from wptreport.basics.units import Dimension
from wptreport.report.prose import WITH_PROSE, prose_path
from wptreport.results.computed import Computed
from wptreport.study.tree import Map, Scalar, descend
from wptreport.study.yaml_file import read_yaml

_NAMES = {"ja": "Japanese", "en": "English"}
_LOOK_UP = re.compile(r"\{\{\s*(.*?)\s*\}\}")
# Look-ups, code, math, addresses and attributes hold no numbers of the text's own.
_NOT_TEXT = re.compile(r"\{\{.*?\}\}|`[^`]*`|\$[^$]+\$|\]\([^)]*\)|\{[#.][^{}]*\}|https?://\S+")
_TYPED = re.compile(
    r"(?<![0-9A-Za-z.,/\-０-９．])[−\-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:[.．]\d+)?(?![.．]?\d)"
    r"(?:\s?[A-Za-zµμΩ%°％Ａ-ｚ][A-Za-zµμΩ/²·Ａ-ｚ]*)?"
)
_HEADING = re.compile(r"(#{1,6}) .*?(?:\{#([^\s{}]+).*\})?\s*")


def prose_warnings(computed: Computed) -> list[Problem]:
    study, numbers = computed.study, _Numbers.of(computed)
    warnings = list(_untranslated(study.project.read(study.path)))
    for form in WITH_PROSE:
        paths = {language: prose_path(study, language, form) for language in LANGUAGES}
        files = {language: study.project.read(path) for language, path in paths.items() if study.project.exists(path)}
        for language, file in files.items():
            warnings += _typed(file, numbers)
            if twin := files.get(other(language)):
                warnings += [*_lone_sections(file, twin, other(language)), *_lone_look_ups(file, twin)]
            elif file.text.strip():
                message = f"has no {_NAMES[other(language)]} text: {paths[other(language)].name} is missing"
                warnings.append(Problem(file.path, message))
    return warnings


def _untranslated(file: SourceFile) -> Iterator[Problem]:
    nodes = [node for _, node in descend(read_yaml(file, []))]
    for node in nodes:
        if isinstance(node, Map) and len(node) == 1 and (language := next(iter(node))) in LANGUAGES:
            yield node.where.problem(f"has no {_NAMES[other('ja' if language == 'ja' else 'en')]} text")
    is_for_both = [
        node
        for node in nodes
        if isinstance(node, Scalar) and re.search(r"(^|\.)(title|note|group)(\.en)?$", node.where.key)
        if JAPANESE.search(node) and not node.where.key.startswith("sources.")
    ]
    if is_for_both:
        more = f", as are {len(is_for_both) - 1} more" * (len(is_for_both) > 1)
        yield is_for_both[0].where.problem(f"is in Japanese alone{more}; the English report prints it so")


def _lines(file: SourceFile) -> Iterator[tuple[int, str]]:
    """Those outside fenced code and displayed math."""
    is_fenced = False
    for number, line in enumerate(file.lines, 1):
        is_fence = line.lstrip().startswith(("```", "~~~")) or line.count("$$") == 1
        is_fenced ^= is_fence
        if not (is_fenced or is_fence):
            yield number, line


def _sections(file: SourceFile) -> dict[str, tuple[Location, bool]]:
    """By anchor, or else by place after the last anchor: where each starts, and whether it has text."""
    sections, name, anchored, count = {"": (Location(file, 1, 1), False)}, "", "", 0
    for number, line in _lines(file):
        if heading := _HEADING.fullmatch(line):
            anchored, count = (heading[2], 0) if heading[2] else (anchored, count + 1)
            name = f"{anchored} {count}"
            sections[name] = Location(file, number, 1, len(line)), False
        elif line.strip():
            sections[name] = sections[name][0], True
    return sections


def _lone_sections(file: SourceFile, twin: SourceFile, language: Language) -> Iterator[Problem]:
    theirs = _sections(twin)
    for name, (where, has_text) in _sections(file).items():
        if has_text and not (name in theirs and theirs[name][1]):
            yield where.problem(f"this section has no {_NAMES[language]} text in {twin.path.name}")


def _look_ups(file: SourceFile) -> dict[str, Location]:
    found: dict[str, Location] = {}
    for number, line in _lines(file):
        for match in _LOOK_UP.finditer(re.sub("`[^`]*`", lambda code: " " * len(code[0]), line)):
            found.setdefault(match[1], Location(file, number, match.start() + 1, len(match[0])))
    return found


def _lone_look_ups(file: SourceFile, twin: SourceFile) -> Iterator[Problem]:
    theirs = _look_ups(twin)
    for id, where in _look_ups(file).items():
        if id not in theirs:
            yield where.problem(f"{{{{ {id} }}}} is looked up here, but not in {twin.path.name}")


@dataclass
class _Numbers:
    """A study's results, and its inputs, which an author may well type."""

    results: list[tuple[list[str], Quantity]] = field(default_factory=list)
    inputs: list[Quantity] = field(default_factory=list)

    @classmethod
    def of(cls, computed: Computed) -> "_Numbers":
        numbers = cls()
        for prefix, own in computed.studies():
            numbers.inputs += [audited.entry.printed for audited in own.audits if audited.verdict != "agrees"]
            for name, outcome in own.outcomes.items():
                for batch, sheet in zip(outcome.analysis.batches, outcome.sheets, strict=True):
                    numbers.inputs += [sheet.inputs[key] for key, given in batch.inputs.items() if not given.reference]
                    numbers.results += [
                        ([".".join(filter(None, [prefix + name, case, key])) for case in batch.names], term.quantity)
                        for key, term in sheet.results.items()
                        if term.quantity and term.formula and term.quantity.unit.dimension is not Dimension.VERDICT
                    ]
        return numbers

    def printed_as(self, typed: Quantity) -> list[str]:
        """The ids of the results that round to this. A number without a unit is compared in each result's own."""
        if any(_gap(typed, given).min() < 1e-9 for given in self.inputs):
            return []
        half = 10.0 ** -(typed.decimals or 0) / 2
        return [ids[at] for ids, result in self.results for at in np.flatnonzero(_gap(typed, result) <= half)[:3]]


def _gap(typed: Quantity, known: Quantity) -> np.typing.NDArray[np.float64]:
    if typed.unit.symbol and typed.unit.dimension is not known.unit.dimension:
        return np.array([np.inf])
    return np.atleast_1d(np.abs((known.to(typed.unit) if typed.unit.symbol else known).value - float(typed)))


def _typed(file: SourceFile, numbers: _Numbers) -> Iterator[Problem]:
    for number, line in _lines(file):
        for match in _TYPED.finditer(_NOT_TEXT.sub(lambda other: "#" * len(other[0]), line)):
            if (typed := _telling(match[0])) and (ids := numbers.printed_as(typed)):
                look_ups = " or ".join(f"{{{{ {id} }}}}" for id in ids[:3])
                where = Location(file, number, match.start() + 1, len(match[0]))
                yield where.problem(f"{typed} is typed by hand, and equals a result; {look_ups} would follow a change")


def _telling(text: str) -> Quantity | None:
    """A number with enough digits that its equalling a result is unlikely to be chance."""
    try:
        typed = Quantity.parse(text)
    except InvalidError:
        bare = re.sub(r"\s?[^\d.．,−-]+$", "", text)
        return _telling(bare) if bare != text and " " in text else None
    digits = len(typed.digits.replace(".", "").lstrip("-0").rstrip("" if typed.decimals else "0"))
    is_telling = (typed.decimals or digits > 1) if typed.unit.symbol else (typed.decimals and digits > 2)
    return typed if is_telling else None
