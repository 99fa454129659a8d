"""TeX to SVG, with no TeX installed."""

import re
from dataclasses import dataclass
from functools import cache
from xml.etree import ElementTree

import ziamath
from latex2mathml.converter import convert

from wptreport.basics.errors import InvalidError

_EM = 24  # the size at which formulas are set; the page scales them to its own

ziamath.config.svg2 = False  # WeasyPrint does not place SVG 2 symbols correctly
ziamath.config.precision = 2


@dataclass(frozen=True)
class Typeset:
    svg: str
    width: float  # in ems
    depth: float  # below the baseline


@cache
def typeset(tex: str, *, inline: bool) -> Typeset:
    _refuse_what_would_print_wrong(tex)
    try:
        svg = ziamath.Latex(tex, size=_EM, inline=inline).svgxml()
    except Exception as error:  # neither library has a common base for its errors
        raise InvalidError(f'cannot typeset "{tex}"; check its braces and commands') from error
    _, top, width, height = map(float, svg.attrib["viewBox"].split())
    return Typeset(ElementTree.tostring(svg, encoding="unicode"), width / _EM, (top + height) / _EM)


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
