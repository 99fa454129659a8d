"""TeX as Word's own equations, which can be edited, and as plain runs for a line of PowerPoint's."""

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from wptreport.render.office.markup import m, w
from wptreport.render.office.runs import Run

_TOKENS = ("mi", "mn", "mo", "mtext", "ms")
# Each MathML element as Word's, with the names of its children there.
_SHAPES = {
    "mfrac": ("f", ["num", "den"]),
    "msub": ("sSub", ["e", "sub"]),
    "msup": ("sSup", ["e", "sup"]),
    "msubsup": ("sSubSup", ["e", "sub", "sup"]),
    "munderover": ("sSubSup", ["e", "sub", "sup"]),
    "munder": ("limLow", ["e", "lim"]),
    "mover": ("limUpp", ["e", "lim"]),
}
_ACCENTS = {"^": "\u0302", "¯": "\u0305", "―": "\u0305", "~": "\u0303", "˙": "\u0307", "¨": "\u0308", "→": "\u20d7"}
_LARGE = "∑∏∫∬∮"
_GUARD = "\u200b"  # LibreOffice reads an operator with nothing on one side as an error


def word_math(tex: str) -> Markup:
    return m("oMath", _row(list(convert_to_element(tex))))


def _text(node: Element) -> str:
    return html.unescape(node.text or "")


def _is_italic(node: Element) -> bool:
    return node.tag == "mi" and len(_text(node)) == 1 and node.get("mathvariant") != "normal"


def _row(nodes: list[Element]) -> Markup:
    parts = [_run(_GUARD)] if nodes and nodes[0].tag == "mo" and _text(nodes[0]) in "=⇒<>≤≥×·" else []
    for at, node in enumerate(nodes):
        base = node[0] if node.tag in _SHAPES and node.tag != "mfrac" else node
        if base.tag == "mo" and _text(base) and _text(base) in _LARGE:
            return Markup().join([*parts, _large(node, _text(base), _row(nodes[at + 1 :]))])
        parts.append(_node(node))
    return Markup().join(parts)


def _run(text: str, *, upright: bool = True, literal: bool = False) -> Markup:
    style = m("rPr", m("nor") if literal else m("sty", val="p")) if upright else None
    font = w("rPr", w("rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    return m("r", style, font, Markup('<m:t xml:space="preserve">{}</m:t>').format(text))


def _node(node: Element) -> Markup:
    children = list(node)
    if node.tag in _TOKENS:
        is_literal = node.tag == "mtext" or (node.tag != "mn" and len(_text(node)) > 1) or _text(node) in "|%/°"
        return _run(_text(node), upright=not _is_italic(node), literal=is_literal)
    if node.tag == "mspace":
        return _run("\u2003" if float(node.get("width", "0").rstrip("emxpt") or 0) >= 0.9 else "\u2009", literal=True)
    if node.tag == "mover" and _text(children[1]) in _ACCENTS:
        return m("acc", m("accPr", m("chr", val=_ACCENTS[_text(children[1])])), m("e", _node(children[0])))
    if node.tag in _SHAPES:
        shape, names = _SHAPES[node.tag]
        return m(shape, *(m(name, _row([child]) or _run(_GUARD)) for name, child in zip(names, children, strict=False)))
    if node.tag == "msqrt":
        return m("rad", m("radPr", m("degHide", val=1)), m("deg"), m("e", _row(children)))
    if node.tag == "mroot":
        return m("rad", m("deg", _node(children[1])), m("e", _node(children[0])))
    if node.tag == "mtable":
        return m("m", *(m("mr", *(m("e", _row(list(cell))) for cell in line)) for line in children))
    if children[1:] and children[0].get("form") == "prefix" and children[-1].get("form") == "postfix":
        ends = m("begChr", val=_text(children[0])), m("endChr", val=_text(children[-1]))
        return m("d", m("dPr", *ends), m("e", _row(children[1:-1])))
    return Markup() if node.tag == "mphantom" else _row(children)


def _large(node: Element, sign: str, operand: Markup) -> Markup:
    names = {"msub": ["sub"], "munder": ["sub"], "msup": ["sup"], "mover": ["sup"]}.get(node.tag, ["sub", "sup"])
    limits = dict(zip(names, map(_node, list(node)[1:]), strict=False))
    hidden = (m(f"{name}Hide", val=1) for name in ("sub", "sup") if name not in limits)
    parts = m("sub", limits.get("sub")), m("sup", limits.get("sup")), m("e", operand or _run(_GUARD))
    return m("nary", m("naryPr", m("chr", val=sign), *hidden), *parts)


def linear(tex: str, style: Run) -> list[Run]:
    return list(_linear(convert_to_element(tex), replace(style, node=None, font="Times New Roman")))


def _linear(node: Element, style: Run, *, is_alone: bool = False) -> Iterator[Run]:
    """A fraction gets brackets unless it `is_alone` in its term, since 1/2mv² would read as something else."""
    children = list(node)
    if node.tag in _TOKENS or node.tag == "mspace":
        text = re.sub("^[=<>≤≥≈]$", r" \g<0> ", _text(node))
        yield replace(style, text=text or " ", italic=_is_italic(node))
    elif node.tag == "mfrac":
        parts = [*_grouped(children[0], style), replace(style, text="/"), *_grouped(children[1], style)]
        yield from parts if is_alone else [replace(style, text="("), *parts, replace(style, text=")")]
    elif node.tag in ("msqrt", "mroot"):
        yield from _linear(children[1], replace(style, script="superscript")) if node.tag == "mroot" else ()
        yield from [
            replace(style, text="√"),
            *_grouped(node if node.tag == "msqrt" else children[0], style, inner=True),
        ]
    elif node.tag == "mover" and _text(children[1]) in _ACCENTS:
        yield from [*_linear(children[0], style), replace(style, text=_ACCENTS[_text(children[1])])]
    elif node.tag in _SHAPES:
        yield from _linear(children[0], style)
        for name, child in zip(_SHAPES[node.tag][1][1:], children[1:], strict=False):
            is_low = name == "sub" or node.tag == "munder"
            # A run has one level of script, so a second is written out.
            yield from [replace(style, text="_" if is_low else "^")] if style.script else ()
            yield from _linear(child, replace(style, script=style.script or ("subscript" if is_low else "superscript")))
    else:
        for at, child in enumerate(children):
            yield from [replace(style, text="; " if child.tag == "mtr" else ", ")] * (
                at > 0 and child.tag in ("mtr", "mtd")
            )
            beside = children[max(at - 1, 0) : at] + children[at + 1 : at + 2]
            is_parted = all(own.tag == "mo" and _text(own) in "=<>≤≥≈+−" for own in beside)
            yield from _linear(child, style, is_alone=is_parted and (is_alone or node.tag == "math" or bool(beside)))


def _grouped(node: Element, style: Run, *, inner: bool = False) -> list[Run]:
    """In brackets, unless it is one symbol or number."""
    parts = [
        run for child in (list(node) if inner and node.tag == "msqrt" else [node]) for run in _linear(child, style)
    ]
    is_one = sum(run.script == style.script for run in parts) <= 1
    return parts if is_one else [replace(style, text="("), *parts, replace(style, text=")")]
