"""Writes the outlines of formulas and charts straight into the PDF.

WeasyPrint's own reader takes every form of path, number by number, and would need a fifth of a report's time for them.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from weasyprint.svg import TAGS

_ANY_PATH = TAGS["path"]
_COORDINATES = {"M": 2, "L": 2, "Q": 4, "C": 6, "Z": 0, "z": 0}
_OPERATORS = {"M": "m", "L": "l", "C": "c", "Z": "h", "z": "h"}
_STEP = re.compile(r"([A-Za-z])([^A-Za-z]*)")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


@contextmanager
def direct_paths() -> Iterator[None]:
    TAGS["path"] = _draw
    try:
        yield
    finally:
        TAGS["path"] = _ANY_PATH


def _draw(svg: Any, node: Any, font_size: float) -> None:
    has_markers = any(name.startswith("marker") for name in node.attrib)
    if not has_markers and (operators := _operators(node.get("d", ""))):
        svg.stream.stream.append(operators.encode())
    else:
        _ANY_PATH(svg, node, font_size)


def _operators(path: str) -> str:
    """Nothing for a path that has any but plain, absolute steps."""
    lines, last, start = list[str](), list[str](), list[str]()
    for letter, text in _STEP.findall(path):
        numbers = text.split()
        if len(numbers) != _COORDINATES.get(letter) or not all(map(_NUMBER.fullmatch, numbers)):
            return ""
        if letter == "M":
            start = numbers
        elif not start:
            return ""
        if letter == "Q":  # PDF has cubic curves alone
            x0, y0, x, y, x1, y1 = map(float, last + numbers)
            handles = ((x0 + 2 * x) / 3, (y0 + 2 * y) / 3, (x1 + 2 * x) / 3, (y1 + 2 * y) / 3)
            letter, numbers = "C", [*(f"{own:.3f}" for own in handles), *numbers[2:]]
        lines.append(" ".join([*numbers, _OPERATORS[letter]]))
        last = numbers[-2:] or start
    return "\n".join(lines)
