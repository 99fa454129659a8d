"""A line of text as the flat runs that Office files are made of."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from wptreport.document.inline import Cite, Inline, Inlines, LineBreak, Link, Styled, Symbol, Value
from wptreport.document.numbering import Numbering

Script = Literal["", "subscript", "superscript"]


@dataclass(frozen=True)
class Run:
    text: str = ""
    bold: bool = False
    italic: bool = False
    script: Script = ""
    font: Literal["", "Times New Roman", "Courier New"] = ""
    url: str = ""
    node: Inline | None = None  # a formula, a reference, a footnote or a line's end, which each format sets its own way


def runs(content: Inlines, numbering: Numbering, style: Run = Run()) -> Iterator[Run]:
    for node in numbering.with_citations_sorted(content):
        match node:
            case str():
                yield replace(style, text=node.replace("\n", " "))
            case Value():
                yield replace(style, text=node.text.replace(" ", "\u00a0"))
            case Symbol():
                yield replace(style, text=node.letter, italic=True, font="Times New Roman")
                yield replace(style, text=node.subscript, script="subscript", font="Times New Roman")
            case Cite():
                yield replace(style, text=f"[{numbering.citations[node.key]}]")
            case Styled(style="code"):
                yield from runs(node.content, numbering, replace(style, font="Courier New"))
            case Styled():
                inner = replace(style, bold=True) if node.style == "strong" else replace(style, italic=True)
                yield from runs(node.content, numbering, inner)
            case Link():
                yield from runs(node.content, numbering, replace(style, url="" if node.url[0] == "#" else node.url))
            case _:
                yield replace(style, text="\n" * isinstance(node, LineBreak), node=node)
