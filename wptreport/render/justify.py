"""Justifies a Japanese line by spreading its slack between the characters (JLReq 3.8.4).

WeasyPrint stretches spaces alone, which tears holes in a line that has only one or two. It has no hook for this,
so its private `justify_line` is replaced while one of our pages is laid out.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from weasyprint.formatting_structure import boxes
from weasyprint.layout import inline
from weasyprint.text.line_break import create_layout, line_size

from wptreport.basics.text import JAPANESE

_RUNS = re.compile(f"({JAPANESE.pattern}+)")
_LOOSEST = 0.35  # ems between two characters; a line that needs more stays short
_SPACE = 0.256  # ems; WeasyPrint carries one over to the next line after a number that just fits
_BY_SPACES = inline.justify_line


@contextmanager
def japanese_justification() -> Iterator[None]:
    inline.justify_line = _justify
    try:
        yield
    finally:
        inline.justify_line = _BY_SPACES


def _justify(context: Any, line: Any, slack: float) -> None:
    texts = [box.text for box in _leaves(line) if isinstance(box, boxes.TextBox)]
    text = "".join(texts).rstrip()
    if line.style["lang"] != "ja":
        _BY_SPACES(context, line, slack)
        return
    # The space between Japanese and Latin text goes where the line breaks between the two.
    start, end = _edge_margin(line, 0, "margin_left"), _edge_margin(line, -1, "margin_right")
    start += _SPACE * line.style["font_size"] * text.startswith(" ")
    ends_in_text = isinstance(list(_leaves(line))[-1], boxes.TextBox)
    gaps = len(JAPANESE.findall(text[:-1] if ends_in_text else text))
    if gaps and (spacing := (slack + start + end) / gaps) < _LOOSEST * line.style["font_size"]:
        _spread(context, line, spacing, -start)


def _leaves(box: Any) -> Iterator[Any]:
    if isinstance(box, boxes.LineBox | boxes.InlineBox):
        for child in box.children:
            yield from _leaves(child) if child.is_in_normal_flow() else ()
    else:
        yield box


def _edge_margin(box: Any, at: int, side: str) -> float:
    children = [child for child in box.children if not isinstance(child, boxes.TextBox) or child.text.strip()]
    if not (children and isinstance(edge := children[at], boxes.InlineBox)):
        return 0
    return float(max(getattr(edge, side), 0)) + _edge_margin(edge, at, side)


def _spread(context: Any, parent: Any, spacing: float, shift: float) -> float:
    """Moves what is in the box to the right, and returns how far what follows it has to move."""
    children, start = [], shift
    for child in parent.children:
        if isinstance(child, boxes.TextBox):
            runs, shift = _runs(context, child, spacing, shift)
            children += runs
            continue
        children.append(child)
        if isinstance(child, boxes.InlineBox):
            child.position_x += shift
            shift = _spread(context, child, spacing, shift)
        elif child.is_in_normal_flow():
            child.translate(shift, 0)
    parent.children = children
    parent.width += shift - start
    return shift


def _runs(context: Any, box: Any, spacing: float, shift: float) -> tuple[list[Any], float]:
    """A box for each run of one script, so that Latin words keep their own spacing."""
    runs, x = [], box.position_x + shift
    for text in filter(None, _RUNS.split(box.text)):
        run = box.copy_with_text(text)
        layout = create_layout(text, box.style, context, None, 0)
        run.position_x, run.width = x, line_size(layout.get_first_line()[0], box.style)[0]
        if JAPANESE.match(text):
            run.style = box.style.copy()
            run.style["letter_spacing"] = spacing
            run.width += spacing * len(text)
            layout = create_layout(text, run.style, context, None, 0)
        layout.deactivate()
        run.pango_layout, x = layout, x + run.width
        runs.append(run)
    return runs, shift + spacing * len(JAPANESE.findall(box.text))
