"""TeX to SVG, with no TeX installed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from xml.etree import ElementTree

import ziamath
from latex2mathml.converter import convert

from wptreport.basics.errors import InvalidError
from wptreport.document.drawings import Picture

_EM = 24  # the size at which formulas are set; the page scales them to its own

ziamath.config.svg2 = False  # WeasyPrint does not place SVG 2 symbols correctly
ziamath.config.precision = 2


@dataclass(frozen=True)
class Typeset:
    picture: Picture
    width: float  # in ems
    height: float
    depth: float  # below the baseline


@cache
def typeset(tex: str, *, inline: bool) -> Typeset:
    _refuse_what_would_print_wrong(tex)
    try:
        svg = ziamath.Latex(tex, size=_EM, inline=inline).svgxml()
    except Exception as error:  # neither library has a common base for its errors
        raise InvalidError(f'cannot typeset "{tex}"; check its braces and commands') from error
    _, top, width, height = map(float, svg.attrib["viewBox"].split())
    if not (width > 0 and height > 0):
        raise InvalidError("the formula is empty")
    picture = Picture(ElementTree.tostring(svg, encoding="unicode").encode(), "image/svg+xml", width, height)
    return Typeset(picture, width / _EM, height / _EM, (top + height) / _EM)


def lines_of(parts: Sequence[str], room: float) -> list[str]:
    """Joins the parts of a step into lines of at most `room` ems."""
    lines, left = list[list[str]](), 0.0
    for part in parts:
        width = typeset(part, inline=False).width + 0.3
        if not lines or width > left:
            lines, left = [*lines, []], room - 2 * bool(lines)
        lines[-1].append(part)
        left -= width
    return [" ".join(line) for line in lines]


def _refuse_what_would_print_wrong(tex: str) -> None:
    """ziamath prints an unknown command as its letters, and a Japanese character as a box."""
    if wide := re.search("[\u2e80-\uffff]", tex):
        raise InvalidError(f'math cannot hold "{wide[0]}"; put Japanese text outside the $ signs')
    for command in set(re.findall(r"\\[A-Za-z]+", tex)):
        if not _is_known(command):
            raise InvalidError(f"{command} is not a TeX command that can be typeset")


@cache
def _is_known(command: str) -> bool:
    try:
        return f">{command}<" not in convert(command)
    except Exception:  # a known command that lacks its arguments
        return True
