"""A slide's blocks as flat pieces, and the room that their text takes. Lengths are in points."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias

from wptreport.document.blocks import (
    Bibliography,
    Block,
    Equation,
    Figure,
    ItemList,
    Listing,
    Panels,
    Paragraph,
    Quote,
    Section,
    Table,
    Working,
    walk,
)
from wptreport.document.inline import Footnote, Inline, Inlines, Link, Math, Ref, Styled, plain
from wptreport.document.numbering import Numbering
from wptreport.document.rebuilding import rebuilt
from wptreport.document.words import Words
from wptreport.render.line_breaks import measured, wrapped

# A heading is the caption above a table.
Role = Literal["body", "takeaway", "warning", "label", "heading", "caption", "source", "note"]

LINE, AFTER = 1.4, 0.4  # a line's height and the space after a paragraph, in ems
_SIZES: dict[Role, float] = {
    "body": 19,
    "takeaway": 17,
    "warning": 14,
    "label": 14,
    "heading": 14,
    "caption": 14,
    "source": 14,
    "note": 12,
}
_SPARE = 0.96  # of the width, for fonts other than the one that is measured


@dataclass(frozen=True)
class Text:
    content: Inlines
    role: Role = "body"
    marker: str = ""  # a bullet or a number
    depth: int = 0
    id: str = ""

    @property
    def hanging(self) -> float:
        """In ems, as is the indent."""
        return 0 if not self.marker else 1.2 if len(self.marker) == 1 else max(2.0, 0.62 * len(self.marker))

    @property
    def indent(self) -> float:
        return 1.2 * self.depth + self.hanging


@dataclass(frozen=True)
class Texts:
    texts: Sequence[Text]
    scale: float

    def size(self, text: Text) -> float:
        # A takeaway does not grow with the rest, so that it looks the same from slide to slide.
        return round(_SIZES[text.role] * min(self.scale, 1 if text.role in ("takeaway", "note") else 1.1), 1)

    def height(self, width: float) -> float:
        heights = [(LINE * self._lines(text, width) + AFTER) * self.size(text) for text in self.texts]
        return sum(heights) - AFTER * self.size(self.texts[-1])

    def _lines(self, text: Text, width: float) -> float:
        room = max(width * _SPARE / max(self.size(text), 0.1) - text.indent, 1)
        content = [Styled("strong", text.content)] if text.role == "takeaway" else text.content
        lines = sum(math.ceil(line / room - 1e-9) or 1 for line in wrapped(measured(content), room))
        return lines + 0.2 * min(sum(isinstance(node, Math) for node in text.content), lines)


Piece: TypeAlias = Text | Table | Figure | Working | Equation


def title_size(title: str, width: float, height: float, largest: float) -> float:
    """The largest type in which a title fits its box."""
    size, lines = largest, measured([Styled("strong", [title])])
    while size > 6 and len(wrapped(lines, width * _SPARE / size)) * size * 1.2 > height:
        size -= 1
    return size


def pieces_of(section: Section, numbering: Numbering, words: Words, link: Callable[[Ref], Link]) -> list[Piece]:
    """Footnotes become notes at the end, and a reference names a slide, unless it is to this one."""
    blocks = [block for block in section.blocks if not isinstance(block, Section)]
    here = {node.id: node for node in walk(blocks) if isinstance(node, Table | Figure)}
    notes: list[Piece] = []
    pointers = [words.plain("slides.table"), words.plain("slides.figure")]

    def resolve(node: Any) -> Any:
        match node:
            case Ref() if isinstance(target := numbering.targets[node.target], Equation):
                return numbering.name(target)
            case Ref() if isinstance(target := numbering.targets[node.target], Figure) and target in numbering.panels:
                return numbering.panels[target] if node.target in here else link(node)
            case Ref():
                return pointers[isinstance(here[node.target], Figure)] if node.target in here else link(node)
            case Footnote():
                notes.append(Text(node.content, "note", words.plain("slides.note", number=len(notes) + 1)))
                return words.plain("slides.note", number=len(notes))
            case Paragraph():
                return replace(node, content=list(_capitalised(node.content, pointers)))
            case Panels():
                return Panels(
                    [replace(f, caption=[f"({chr(97 + at)}) ", *f.caption]) for at, f in enumerate(node.figures)]
                )
        return node

    numbers = iter([numbering.numbers[node] for node in walk(blocks) if isinstance(node, Equation)])
    flat = [_numbered(piece, numbers) for piece in _flattened(rebuilt(blocks, resolve), plain(section.title), words, 0)]
    return [*flat, *notes]


def _numbered(piece: Piece, numbers: Iterator[str]) -> Piece:
    if not isinstance(piece, Equation):
        return piece
    number = next(numbers)
    return replace(piece, tex=rf"{piece.tex} \qquad ({number})") if piece.id else piece


def _capitalised(content: Inlines, pointers: list[str]) -> Iterator[Inline]:
    for at, node in enumerate(content):
        starts_sentence = isinstance(node, str) and node in pointers and plain(content[:at]).strip()[-1:] in ("", ".")
        yield str(node).capitalize() if starts_sentence else node


def _flattened(blocks: Sequence[Block], title: str, words: Words, depth: int) -> Iterator[Piece]:
    for block in blocks:
        match block:
            case Paragraph(role="warning"):
                yield Text([Styled("strong", words.inline("page.warning")), " ", *block.content], "warning")
            case Paragraph():
                yield Text(block.content, "takeaway" if block.role == "takeaway" else "body", depth=depth)
            case ItemList():
                for number, item in enumerate(block.items, block.start or 0):
                    first, *rest = list(_flattened(item, title, words, depth + 1)) or [Text([])]
                    marker = f"{number}." if block.start is not None else "–" if depth else "•"
                    yield replace(first, marker=marker, depth=depth) if isinstance(first, Text) else first
                    yield from rest
            case Quote():
                yield from _flattened(block.blocks, title, words, depth + 1)
            case Listing():
                lines = block.text.replace("  ", "\u00a0 ").split("\n")
                yield from (Text([Styled("code", [line or " "])], "label", depth=depth) for line in lines)
            case Bibliography():
                for number, entry in enumerate(block.entries.values(), 1):
                    yield Text(entry, "source", f"[{number}]", id=f"source-{number}")
            case Table() | Figure():
                role: Role = "heading" if isinstance(block, Table) else "caption"
                caption = [Text(block.caption, role)] if plain(block.caption) not in ("", title) else []
                notes = [Text(note, "note") for note in block.notes] if isinstance(block, Table) else []
                yield from caption * isinstance(block, Table)
                yield block
                yield from notes if isinstance(block, Table) else caption
            case Working() | Equation():
                yield block
