"""A study as flat facts that can be compared: each has a value, whatever its spelling, and words to show it."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from pydantic import BaseModel

from wptreport.basics.errors import Location
from wptreport.basics.quantity import Quantity
from wptreport.basics.text import Text
from wptreport.study.antenna_pattern import AntennaPattern
from wptreport.study.bands import Bands, range_name
from wptreport.study.distribution import Distribution
from wptreport.study.inputs import Datum, Given, Input, Leaf, Link, Remarks
from wptreport.study.mesh import Mesh
from wptreport.study.model import Analysis, Study
from wptreport.study.readings import Readings
from wptreport.study.schema import Imprint
from wptreport.study.spectrum import Piece, Spectrum
from wptreport.study.touchstone import Touchstone

_MOST_READINGS = 10


@dataclass(frozen=True, eq=False)
class Fact:
    text: str
    identity: object  # what must be equal
    numbers: ArrayLike = ()  # what must be equal but for rounding
    is_remark: bool = False  # it changes the report, but no result
    quantity: Quantity | None = None
    readings: Readings | None = None

    def equals(self, other: "Fact") -> bool:
        is_alike = self.identity == other.identity and np.shape(self.numbers) == np.shape(other.numbers)
        return is_alike and bool(np.allclose(self.numbers, other.numbers, rtol=1e-9, atol=0))


def facts_of(leaf: Leaf | None) -> dict[str, Fact]:
    """By what follows the input's key in an id: nothing, or a part such as ".cite"."""
    if isinstance(leaf, Given):
        remarks = {name: getattr(leaf, name) for name in Remarks.model_fields}
        spread = {".distribution": _spread(leaf.distribution)} if isinstance(leaf, Input) and leaf.distribution else {}
        remarks["distribution_cite"] = leaf.distribution.cite if isinstance(leaf, Input) and leaf.distribution else None
        return dict(_values(leaf.value if isinstance(leaf, Datum) else leaf)) | spread | wording(remarks)
    return dict(_values(leaf)) if isinstance(leaf, str) else wording(leaf)


def changed_readings(old: Fact | None, new: Fact | None) -> dict[str, tuple[Fact | None, Fact | None]]:
    """By frequency, where two traces differ in a few of their levels alone."""
    if not (old and new and old.readings and new.readings and old.identity == new.identity):
        return {}
    before, after = old.readings, new.readings
    if not np.array_equal(before.frequency, after.frequency):
        return {}
    rows = np.flatnonzero(~np.isclose(_in_base_unit(before.level), _in_base_unit(after.level), rtol=1e-9, atol=0))
    return {
        f".{range_name((after.frequency[at],) * 2)}": (
            _quantity(before.level.pick(at)),
            _quantity(after.level.pick(at)),
        )
        for at in (rows.tolist() if len(rows) <= _MOST_READINGS else ())
    }


def study_wording(study: Study) -> dict[str, Fact]:
    leaves = (
        leaf for analysis in study.analyses.values() for batch in analysis.batches for leaf in batch.leaves.values()
    )
    cited = {*study.own_sources, *(leaf.cite for leaf in leaves if isinstance(leaf, Given) and leaf.cite)}
    precision = {name: f"{own.step.prefixed()}, {own.rounding}" for name, own in study.precision.items()}
    parts: dict[str, object] = {"title": study.title, "precision": precision, "matrices": study.matrices}
    parts["document"] = {key: value for key, value in study.imprint if value != Imprint.model_fields[key].default}
    parts["include"] = {"order": ", ".join(study.parts), **{name: part.title for name, part in study.parts.items()}}
    return wording(parts | {"sources": {key: study.sources[key] for key in sorted(cited)}})


def analysis_wording(analysis: Analysis) -> dict[str, Fact]:
    published = {
        str(entry.address).partition(".")[2]: {
            "value": entry.printed,
            "rounding": entry.rounding.removesuffix("nearest"),
            "rounded": ", ".join(sorted(entry.rounded)),
            "cite": entry.cite,
            "note": entry.note,
        }
        for entry in analysis.published
    }
    return wording({"title": analysis.title, "example": analysis.example, "published": published})


def question_facts(analysis: Analysis) -> dict[str, Fact]:
    """What a simulation, solving and a sensitivity ask, which moves their results as an input does."""
    return {key: Fact(text, text) for key, text in _texts(analysis.questions, "")}


def _spread(spread: Distribution) -> Fact:
    parts = {"sigma": spread.sigma, "min": spread.least, "max": spread.greatest}
    known = {name: own for name, own in parts.items() if own}
    listed = [_quantity(spread.values).text] if spread.values else []
    weights = [] if spread.weights is None else [f"weights {' : '.join(f'{own:.3g}' for own in spread.weights)}"]
    numbers: list[Any] = [
        *map(_in_base_unit, known.values()),
        _in_base_unit(spread.values) if spread.values else [],
        [] if spread.weights is None else spread.weights,
    ]
    text = ", ".join([spread.shape, *(f"{name} {own}" for name, own in known.items()), *listed, *weights])
    return Fact(text, (spread.shape, [(name, own.unit.dimension) for name, own in known.items()]), np.hstack(numbers))


def wording(node: Any) -> dict[str, Fact]:
    return {key: Fact(text, text, is_remark=True) for key, text in _texts(node, "")}


def _texts(node: Any, key: str) -> Iterator[tuple[str, str]]:
    if isinstance(node, Text):
        node = {"ja": node.ja, "en": node.en}
    elif isinstance(node, BaseModel) or (dataclasses.is_dataclass(node) and not isinstance(node, Quantity | Location)):
        node = vars(node)
    if isinstance(node, dict):
        for name, child in node.items():
            yield from _texts(child, f"{key}.{name}")
    elif isinstance(node, list | tuple) and node:
        yield key, ", ".join(map(str, node))
    elif node and not isinstance(node, Location):
        yield key, "true" if node is True else " ".join(str(node).split())


def _values(value: Any) -> Iterator[tuple[str, Fact]]:
    match value:
        case Input(quantity=Quantity() as quantity):
            yield "", _quantity(quantity)
        case Input():
            text = f"from {value.reference}" + ("" if value.decimals is None else f", decimals {value.decimals}")
            yield "", Fact(text, text)
        case Link():
            yield "", Fact(f"from {value.reference}", str(value.reference))
        case Touchstone(frequency=frequency, s=s):
            span, highest = range_name((frequency[0], frequency[-1])), np.abs(s[:, -1, 0]).max()
            text = f"{value.file}: {span}, n = {len(frequency)}, max |S{s.shape[1]}1| {highest:.6g}"
            yield "", Fact(text, s.shape, np.concatenate([frequency, s.ravel(), value.reference.ravel()]))
        case Mesh(faces=faces):
            kinds = [(face.group, face.material, len(face.corners)) for face in faces]
            yield "", Fact(f"{value.file}: {len(faces)} faces", kinds, np.concatenate([f.corners for f in faces]))
        case AntennaPattern():
            text = f"{value.file}: max {10 * np.log10(value.gain.max()):.2f} dBi"
            yield "", Fact(text, value.fields is None, value.gain if value.fields is None else value.fields)
        case Bands():
            names = ", ".join(map(range_name, value.ranges))
            yield "", Fact(names, value.ranges)
        case Spectrum():
            yield from ((f".by_frequency.{range_name(row.span)}", _row(row)) for row in value.rows)
        case Readings(level=level, frequency=frequency):
            highest, mean = (Quantity(float(pick(level.value)), level.unit) for pick in (np.max, np.mean))
            text = f"{range_name((frequency[0], frequency[-1]))}, n = {len(frequency)}, max {highest}, mean {mean}"
            yield "", Fact(text, level.unit.dimension, [frequency, _in_base_unit(level)], readings=value)
        case _:
            yield "", Fact(str(value), value)


def _quantity(quantity: Quantity) -> Fact:
    if not np.ndim(quantity.value):
        return Fact(str(quantity), quantity.unit.dimension, _in_base_unit(quantity), quantity=quantity)
    swept = dataclasses.replace(quantity, value=np.unique(quantity.value))
    count = np.size(swept.value)
    text = (
        ", ".join(str(swept.pick(at)) for at in range(count))
        if count <= 6
        else f"{swept.pick(0)} … {swept.pick(-1)} ({count} values)"
    )
    return Fact(text, quantity.unit.dimension, _in_base_unit(swept))


def _row(row: Piece) -> Fact:
    slope = f", {row.slope:.4g} dB/decade from {range_name((row.anchor, row.anchor))}" if row.slope else ""
    numbers = [_in_base_unit(row.value), row.slope, row.slope and row.anchor, _in_base_unit(row.at) if row.at else 0]
    return Fact(
        f"{row.value}{slope}{f', at {row.at}' if row.at else ''}", row.value.unit.dimension, numbers, quantity=row.value
    )


def _in_base_unit(quantity: Quantity) -> Any:
    unit = quantity.unit
    return (np.power(10.0, quantity.value / unit.per_decade) if unit.per_decade else quantity.value) * unit.scale
