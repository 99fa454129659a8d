"""`results.json`: a study's results as they were last agreed, written for `git diff`."""

import contextlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from wptreport.analyses.outcome import Outcome
from wptreport.basics.errors import InvalidError, Location, Problem, StudyError
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import VERDICT
from wptreport.basics.units import unit as unit_named
from wptreport.results.computed import Computed, Row, rows_of
from wptreport.study.discovery import FOLDER_FILE
from wptreport.study.model import Study

FORMAT = 1
MOST_SWEPT = 1000  # a larger sweep is stored as a summary

Entry = tuple[float | bool, str]


def snapshot_path(study: Study) -> Path:
    """`results.json`, unless that belongs to another study in the same folder."""
    shared, own = study.path.with_name("results.json"), study.path.with_name(f"{study.name}.results.json")
    if study.path.name == FOLDER_FILE:
        return shared
    if own.exists() or study.path.with_name(FOLDER_FILE).exists():
        return own
    try:
        owner = _load(study, shared).get("study") if shared.exists() else None
    except StudyError:
        return shared
    others = {path.stem for path in study.path.parent.glob("*.y*ml")} - {study.name}
    return own if isinstance(owner, str) and owner in others else shared


def snapshot_text(computed: Computed) -> str:
    study = computed.study
    owner = "" if study.path.name == FOLDER_FILE else f'  "study": {_json(study.name)},\n'
    lines = [
        f'    {_json(id)}: {{"value": {_json(_rounded(value, unit))}, "unit": "{unit}"}}'
        for id, value, unit in sorted(_rows(computed))
    ]
    return f'{{\n  "format": {FORMAT},\n{owner}  "results": {{\n' + ",\n".join(lines) + "\n  }\n}\n"


def differences(computed: Computed) -> list[Problem]:
    """How the results differ from the snapshot; nothing where there is no snapshot."""
    path = snapshot_path(computed.study)
    if not path.exists():
        return []
    old = _entries(computed.study, path)
    new = {id: (value, unit) for id, value, unit in _rows(computed)}
    messages = []
    for id in sorted(old.keys() | new.keys()):
        if id not in new:
            messages.append(f"{id} was {_text(old[id])}, and is gone")
        elif id not in old:
            messages.append(f"{id} is new: {_text(new[id])}")
        elif has_moved(old[id], new[id]):
            messages.append(f"{id} was {_text(old[id])}, and is now {_text(new[id])}")
    return [Problem(path, message) for message in messages]


def has_moved(old: Entry, new: Entry) -> bool:
    if old[1] != new[1] and not isinstance(old[0], bool):
        # A solution keeps its input's unit, and is compared by its physical value.
        with contextlib.suppress(InvalidError):
            old = float(Quantity(old[0], unit_named(old[1])).to(new[1])), new[1]
    if old[1] != new[1] or isinstance(old[0], bool) != isinstance(new[0], bool):
        return True
    return bool(are_apart(old[0], new[0], new[1]))


def are_apart(old: Any, new: Any, unit: str) -> Any:
    """For numbers or arrays. The tolerance is twice what rounding for the snapshot can cost."""
    return abs(old - new) > (1e-4 if unit.startswith("dB") else 1e-5 * np.maximum(abs(old), abs(new)))


def _rows(computed: Computed) -> Iterator[Row]:
    for outcome in computed.outcomes.values():
        is_large = outcome.analysis.swept and len(outcome.names) > MOST_SWEPT
        yield from _summary(outcome) if is_large else rows_of(outcome)


def _summary(outcome: Outcome) -> Iterator[Row]:
    """For each listed case: each result's range and mean over the sweep, and how often each verdict holds."""
    listed = np.array([batch.listed_as for batch, _ in outcome.analysis.cases.values()])
    units = {key: sheet.spec(key).unit for sheet in outcome.sheets for key in sheet.results}
    columns = {key: outcome.column(key) for key in units}
    for name in dict.fromkeys(listed.tolist()):
        prefix, rows = ".".join(filter(None, [outcome.analysis.name, name, "*"])), listed == name
        yield f"{prefix}.count", float(rows.sum()), ""
        for key, column in columns.items():
            values = column[rows & ~np.isnan(column)]
            figures: dict[str, Any] = (
                {"true": np.sum} if units[key] == VERDICT else {"min": np.min, "mean": np.mean, "max": np.max}
            )
            for figure, reduce in figures.items() if values.size else ():
                yield f"{prefix}.{key}.{figure}", float(reduce(values)), units[key].symbol


def _rounded(value: float | bool, unit: str) -> float | bool:
    """Decibels to four decimals and the rest to six digits. Ten digits come first, so that noise cannot tip a tie."""
    if isinstance(value, bool):
        return value
    steady = float(f"{value:.10g}")
    return (round(steady, 4) if unit.startswith("dB") else float(f"{steady:.6g}")) + 0.0


def _text(entry: Entry) -> str:
    return f"{_json(_rounded(*entry))} {entry[1]}".strip()


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _load(study: Study, path: Path) -> dict[str, Any]:
    file = study.project.read(path)
    try:
        content = json.loads(file.text)
    except (ValueError, RecursionError) as error:
        where = Location(file, getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise where.error("is not valid JSON; `wptreport freeze` writes it anew") from error
    return content if isinstance(content, dict) else {}


def _entries(study: Study, path: Path) -> dict[str, Entry]:
    content = _load(study, path)
    results = content.get("results")
    if content.get("format") == FORMAT and isinstance(results, dict) and all(map(_is_entry, results.values())):
        return {id: (entry["value"], entry["unit"]) for id, entry in results.items()}
    raise StudyError([Problem(path, f"is not a results file of format {FORMAT}; `wptreport freeze` writes it anew")])


def _is_entry(entry: Any) -> bool:
    has_keys = (
        isinstance(entry, dict) and isinstance(entry.get("value"), int | float) and isinstance(entry.get("unit"), str)
    )
    return has_keys and abs(entry["value"]) < 1e300
