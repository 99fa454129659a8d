"""The layers of a wall, as `material` and `building` take them."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Discriminator, Tag

from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.physics import intervals, slab
from wptreport.physics.waves import Floats, Phasors
from wptreport.study.bands import Band, range_name
from wptreport.study.inputs import Given, Input, Measure, default, leaves
from wptreport.study.measures import Conductivity, Length, Share
from wptreport.study.tree import Map, Scalar
from wptreport.study.validation import Bilingual, Model

_NUMBER = r"(\d+\.?\d*(?:e[-+]?\d+)?)"
_COMPLEX = re.compile(rf"\(?{_NUMBER}([-+])(?:[ij]{_NUMBER}|{_NUMBER}[ij])\)?")

Real = Annotated[Input, Measure("a relative permittivity", "6.31", (Dimension.NUMBER,))]
Exponent = Annotated[Input, Measure("an exponent", "0.78", (Dimension.NUMBER,), positive=False, largest=10)]


class Law(Model):
    a: Real
    """ε′ at 1 GHz, in ε = a f^b − j c f^d with f in GHz."""
    b: Exponent = default("0")
    """Its exponent."""
    c: Share = default("0")
    """ε″ at 1 GHz."""
    d: Exponent = default("0")
    """Its exponent."""


def _complex_as_law(node: Any) -> Any:
    written = node.get("value") if isinstance(node, Map) else node
    if not isinstance(written, Scalar):
        return node
    text = unicodedata.normalize("NFKC", written)
    if not (match := _COMPLEX.fullmatch(text.replace(" ", "").replace("−", "-").lower())):
        return node
    real, loss = match[1], match[3] or match[4]
    if match[2] == "+" and float(loss):
        raise InvalidError(f'has "{written}", but under e^(+jωt) a loss is negative: write "{real}-{loss}j"')
    remarks = node.without(["value"]).items() if isinstance(node, Map) else ()
    parts = (Map([("value", Scalar(part, written.where)), *remarks], written.where) for part in (real, loss))
    return Map(zip("ac", parts, strict=True), written.where)


def _form(node: Any) -> str:
    keys = node.keys() if isinstance(node, dict) else set()
    return "split" if keys & {"te", "tm"} else "law" if keys & set("abcd") else "real"


_Forms = Annotated[Real, Tag("real")] | Annotated[Law, Tag("law")]
_Single = Annotated[
    _Forms, Discriminator(lambda node: _form(node).replace("split", "law")), BeforeValidator(_complex_as_law)
]


class Split(Model):
    te: _Single
    """The permittivity for TE."""
    tm: _Single
    """That for TM."""


class Layer(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    permittivity: Annotated[
        _Forms | Annotated[Split, Tag("split")], Discriminator(_form), BeforeValidator(_complex_as_law)
    ]
    """Relative: 6.31, 2.17-0.61j, {a, b, c, d}, or {te, tm} with one of these each."""
    conductivity: Conductivity | None = None
    """Adds to the loss. With an exponent, it is the value at 1 GHz."""
    conductivity_exponent: Exponent | None = None
    """The power of the frequency in GHz by which it rises, as in ITU-R P.2040."""
    thickness: Length
    """Its thickness."""
    valid: Band | None = None
    """The frequencies for which the values hold. Any other is refused."""
    extrapolate: bool = False
    """Uses the values outside `valid` too, with a warning."""


def permittivity(layer: Layer, frequency: Floats, polarization: slab.Polarization, sheet: Sheet) -> Phasors:
    def value(given: Input | None, unit: str = "") -> Any:
        return sheet.written(given).to(unit).value if given else 0

    own = layer.permittivity
    law = (own.te if polarization == "TE" else own.tm) if isinstance(own, Split) else own
    a, b, c, d = map(value, (law.a, law.b, law.c, law.d) if isinstance(law, Law) else (law, None, None, None))
    conductivity = value(layer.conductivity, "S/m") * np.power(frequency / 1e9, value(layer.conductivity_exponent))
    return np.asarray(slab.power_law(a, b, c, d, frequency) - 1j * slab.loss_factor(conductivity, frequency))


def check_range(layers: Sequence[Layer], name: str, frequency: Floats, sheet: Sheet) -> None:
    for layer in (layer for layer in layers if layer.valid):
        assert layer.valid
        ranges = layer.valid.value.ranges
        is_outside = ~intervals.contains(ranges, np.atleast_1d(frequency)).reshape(np.shape(frequency))
        if is_outside.any() and not layer.extrapolate:
            at, entry = float(np.asarray(frequency)[is_outside].flat[0]), layer.valid.entry
            raise InvalidError(
                f"is at {range_name((at, at))}, but {name}{f' ({entry.name})' if entry else ''} holds at "
                f'{", ".join(map(range_name, ranges))} only; choose another material, or add "extrapolate: true" to it'
            )
        sheet.caution("extrapolated", is_outside, ranges=ranges)


def inputs_of(layer: Layer) -> Iterator[Given]:
    return (leaf for _, leaf in leaves(layer) if isinstance(leaf, Given))
