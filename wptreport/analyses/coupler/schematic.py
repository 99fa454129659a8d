"""The equivalent circuit, with its compensation, source and load. Lengths are in millimetres."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from wptreport.analyses.coupler.compute import Design
from wptreport.analyses.coupler.model import Coils, Electric, Magnetic, Plates
from wptreport.analyses.outcome import Case
from wptreport.document.drawings import Label, Sketch, Stroke
from wptreport.document.inline import Symbol
from wptreport.physics.circuit import Element

Parts = Iterator[Stroke | Label]

_WIDTH, _TOP, _BOTTOM, _MIDDLE = 156, 30j, 7j, 78
_PORT, _COMPENSATION, _END = 35, 50, 66  # from the middle


def schematic(case: Case) -> Sketch:
    design: Design = case.detail
    parts = list(_two_port(case))
    for at, side in enumerate((-1, 1)):
        if design.operation:
            parts += _surroundings(design.operation.elements[at], side, str(at + 1))
        port = _MIDDLE + side * _PORT
        parts += [_circle(port + level, 0.7) for level in (_TOP, _BOTTOM)]
        # An arrow for the current, which flows into each port.
        tip = port + _TOP + 2.6j - side * 2.5
        parts += [_line(tip + side * 5, tip), _line(tip + side * 1.4 + 0.6j, tip, tip + side * 1.4 - 0.6j)]
        parts.append(_label(port + _TOP + 4.4j, f"I_{at + 1}"))
    return Sketch(_WIDTH, 39, parts)


def _two_port(case: Case) -> Parts:
    network = case.batch.model.network
    for side, n in ((-1, "1"), (1, "2")):
        port = _MIDDLE + side * _PORT
        if isinstance(network, Magnetic | Coils):
            inner = _MIDDLE + side * 7
            yield from _element(port + _TOP, inner + _TOP, f"R_{n}")
            yield from _element(inner + _TOP, inner + _BOTTOM, f"L_{n}", side)
            yield _line(inner + _BOTTOM, port + _BOTTOM)
            yield _circle(inner + _TOP - 4j - side * 2, 0.45, "black")
        elif isinstance(network, Electric | Plates):
            for reach, name in ((27, f"R_{n}"), (13, f"C_{n}")):
                yield from _element(_MIDDLE + side * reach + _TOP, _MIDDLE + side * reach + _BOTTOM, name, -side)
        else:
            yield from (_line(port + level, _MIDDLE + side * 18 + level) for level in (_TOP, _BOTTOM))
    centre = _MIDDLE + (_TOP + _BOTTOM) / 2
    if isinstance(network, Magnetic | Coils):
        yield Stroke([(_MIDDLE - 4, centre.imag), (_MIDDLE + 4, centre.imag)], "dimension")
        yield _label(centre + 1.8j, "M")
    elif isinstance(network, Electric | Plates):
        for level in (_TOP, _BOTTOM):
            yield from _element(_MIDDLE - _PORT + level, _MIDDLE + _PORT + level, "C_M")
    else:
        yield _line(*(centre + x * 18 + y * 15j for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))), fill="white")
        yield _label(centre - 1.2j, "Y" if network.model == "y" else "Z")


def _surroundings(element: Element, side: int, n: str) -> Parts:
    port, middle, end = (_MIDDLE + side * reach for reach in (_PORT, _COMPENSATION, _END))
    name = f"{'C' if element.reactance < 0 else 'L'}_c{n}"
    yield _line(port + _BOTTOM, end + _BOTTOM)
    if element.reactance and element.is_series:
        yield from _element(min(port, end) + _TOP, max(port, end) + _TOP, name)
    else:
        yield _line(port + _TOP, end + _TOP)
        yield from _element(middle + _TOP, middle + _BOTTOM, name, -side) if element.reactance else ()
    yield from _element(end + _TOP, end + _BOTTOM, "V_s" if side < 0 else "R_L", side)


def _element(start: complex, end: complex, name: str, side: int = 0) -> Parts:
    """The first letter of `name` says what it is. The label of an upright one stands on this `side`."""
    along, centre = (end - start) / abs(end - start), (start + end) / 2
    half = {"R": 4, "L": 5, "C": 0.8, "V": 3.5}[name[0]]
    yield from (_line(start, centre - half * along), _line(centre + half * along, end))
    if name[0] == "R":
        yield _line(
            *(centre + along * complex(x * half, y * 1.4) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))),
            fill="white",
        )
    elif name[0] == "C":
        yield from (_line(centre + along * (x - 2.8j), centre + along * (x + 2.8j)) for x in (-half, half))
    elif name[0] == "L":
        bulge = -side if side else (1 if along.real > 0 else -1)
        arcs = [
            x - 1.25 * np.exp(-1j * bulge * t) for x in (-3.75, -1.25, 1.25, 3.75) for t in np.linspace(0, np.pi, 12)
        ]
        yield _line(*(centre + along * point for point in arcs))
    else:
        yield _circle(centre, half)
        yield _line(*(centre + complex(x, np.sin(x * np.pi / 2)) for x in np.linspace(-2, 2, 17)))
    reach = {"C": 3.8, "V": 4.5}.get(name[0], 2.6)
    yield (
        _label(centre + side * reach - 1j, name, "left" if side > 0 else "right")
        if side
        else _label(centre + 4.4j, name)
    )


def _line(*points: complex, fill: Literal["white", "black"] | None = None) -> Stroke:
    return Stroke([(point.real, point.imag) for point in points], fill=fill)


def _circle(centre: complex, radius: float, fill: Literal["white", "black"] = "white") -> Stroke:
    return _line(*(centre + radius * np.exp(2j * np.pi * np.arange(32) / 32)), fill=fill)


def _label(at: complex, name: str, align: Literal["left", "center", "right"] = "center") -> Label:
    return Label((at.real, at.imag), [Symbol.named(name)], align)
