"""Turning a phrase of the wording into nodes.

In a phrase, `{name}` is a blank to fill, `$d_int$` a symbol and `[@key]` a citation. An empty line parts paragraphs,
and a paragraph between `$$` is a TeX equation. What fills a blank is never read as markup.
"""

import itertools
import re
from collections.abc import Iterable
from dataclasses import dataclass

from wptreport.basics.text import Language, Text
from wptreport.basics.wording import phrases
from wptreport.document.blocks import Block, Equation, Paragraph
from wptreport.document.inline import Cite, Inline, Inlines, Symbol, joined, plain

Filling = Inline | Inlines | int

_MARKUP = re.compile(r"\{(\w+)\}|\$(\w+)\$|\[@([\w-]+)\]")


@dataclass(frozen=True)
class Words:
    language: Language

    def own(self, text: Text | None) -> str:
        """An author's text in this language."""
        return text[self.language] if text else ""

    def has(self, key: str) -> bool:
        return key in phrases()

    def inline(self, key: str, /, **blanks: Filling) -> list[Inline]:
        return _fill(phrases()[key][self.language], blanks)

    def plain(self, key: str, /, **blanks: Filling) -> str:
        return plain(self.inline(key, **blanks))

    def blocks(self, key: str, /, **blanks: Filling) -> list[Block]:
        blocks: list[Block] = []
        for text in phrases()[key][self.language].strip().split("\n\n"):
            if text.startswith("$$"):
                blocks.append(Equation("", text.strip("$")))
            else:
                goes_on = bool(blocks) and isinstance(blocks[-1], Equation)
                blocks.append(Paragraph(_fill(text, blanks), "continued" if goes_on else "body"))
        return blocks

    def in_sentence(self, label: str) -> str:
        """A label without the capital that it has at the head of a column."""
        return label[0].lower() + label[1:] if label[1:2].islower() else label

    def sentences(self, parts: Iterable[Inlines]) -> list[Inline]:
        return joined(parts, self.plain("space"))

    def commas(self, parts: Iterable[Inlines]) -> list[Inline]:
        return joined(parts, self.plain("comma"))

    def listed(self, parts: Iterable[Inlines]) -> list[Inline]:
        """With "and" before the last."""
        *most, last = parts
        return joined([self.commas(most), last], self.plain("and"))


def _fill(template: str, blanks: dict[str, Filling]) -> list[Inline]:
    nodes: list[Inline] = []
    position = 0
    for match in _MARKUP.finditer(template):
        nodes.append(template[position : match.start()])
        position = match.end()
        blank, symbol, source = match.groups()
        if not blank:
            nodes.append(Symbol.named(symbol) if symbol else Cite(source))
        elif isinstance(filling := blanks[blank], int):
            nodes.append(f"{filling:,}")
        else:
            nodes += [filling] if isinstance(filling, Inline) else filling
    return _tidied([*nodes, template[position:]])


def _tidied(nodes: list[Inline]) -> list[Inline]:
    """Joins neighbouring text. The space that a Japanese phrase leaves for a number goes if a bracket comes instead."""
    tidied: list[Inline] = []
    for is_text, run in itertools.groupby(nodes, lambda node: isinstance(node, str)):
        same = list(run)
        tidied += [re.sub("(?<=[）」]) (?=[\u3041-\u9fff])", "", plain(same))] if is_text else same
    return [node for node in tidied if node != ""]
