"""The numbers of sections, tables, figures, equations, footnotes and references."""

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from wptreport.basics.errors import StudyError, suggest
from wptreport.basics.text import other
from wptreport.document.blocks import Bibliography, Block, Document, Equation, Figure, Panels, Section, Table, walk
from wptreport.document.inline import Cite, Footnote, Inline, Inlines, Ref
from wptreport.document.words import Words

Numbered = Section | Table | Figure | Equation

_FLOATS_OF_A_LONG_REPORT = 12


class Numbering:
    """Raises `StudyError` for a reference to something that the document does not have."""

    def __init__(self, document: Document) -> None:
        self._document, self._words = document, Words(document.language)
        self.numbers: dict[Numbered, str] = {}
        self.panels: dict[Figure, str] = {}  # each one's "(a)"
        self.floats: list[Table | Figure] = []  # those that have a number of their own
        self._number_sections(document.sections, "")
        nodes = list(walk(document.sections))
        self._number_blocks(nodes)
        # A slide can show a figure without its caption, and so without a number.
        self.targets = {node.id: node for node in nodes if isinstance(node, Numbered) and node.id}
        notes = dict.fromkeys(node for node in nodes if isinstance(node, Footnote))
        self.footnotes = {note: number for number, note in enumerate(notes, 1)}
        keys = [key for node in nodes if isinstance(node, Bibliography) for key in node.entries]
        self.citations = {key: number for number, key in enumerate(keys, 1)}
        problems = [
            node.where.problem(f'names "{node.target}", which this document lacks{suggest(node.target, self.targets)}')
            for node in nodes
            if isinstance(node, Ref) and node.where and node.target not in self.targets
        ]
        if problems:
            raise StudyError(problems)

    @property
    def needs_contents(self) -> bool:
        return self._document.is_volume or len(self.floats) >= _FLOATS_OF_A_LONG_REPORT

    def name(self, node: Numbered, words: Words | None = None) -> str:
        """How the text calls it: "Table 1", "図2", "2.1節"."""
        number, kind = self.numbers[node], type(node).__name__.lower()
        if isinstance(node, Section) and "." not in number:
            kind = "appendix" if node.is_appendix else "chapter"
        return (words or self._words).plain(f"name.{kind}", number=number)

    def label(self, node: Section | Table | Figure) -> str:
        """What stands before its title or caption."""
        if isinstance(node, Section) and not node.is_appendix:
            return self.numbers[node] + "." * ("." not in self.numbers[node])
        return self.panels[node] if isinstance(node, Figure) and node in self.panels else self.name(node)

    def twin_label(self, node: Table | Figure) -> str:
        is_panel = isinstance(node, Figure) and node in self.panels
        return "" if is_panel else self.name(node, Words(other(self._document.language)))

    def anchor(self, node: Numbered) -> str:
        return f"{type(node).__name__.lower()}-{self.numbers[node].replace('(', '').replace(')', '')}"

    def with_citations_sorted(self, content: Inlines) -> Iterator[Inline]:
        """[1][2], in whichever order the two were named."""
        for _, run in itertools.groupby(content, lambda node: isinstance(node, Cite)):
            yield from sorted(run, key=lambda node: self.citations[node.key] if isinstance(node, Cite) else 0)

    def _number_sections(self, blocks: Sequence[Block], prefix: str) -> None:
        counts = Counter[bool]()
        for section in (block for block in blocks if isinstance(block, Section)):
            counts[section.is_appendix] += 1
            count = counts[section.is_appendix]
            self.numbers[section] = prefix + (_letters(count).upper() if section.is_appendix else str(count))
            self._number_sections(section.blocks, f"{self.numbers[section]}.")

    def _number_blocks(self, nodes: Sequence[object]) -> None:
        counts = Counter[type]()
        for node in nodes:
            is_float = isinstance(node, Table | Figure) and node.caption and node not in self.numbers
            if isinstance(node, Equation | Table | Figure) and (is_float or isinstance(node, Equation)):
                counts[type(node)] += 1
                self.numbers[node] = str(counts[type(node)])
                self.floats += [] if isinstance(node, Equation) else [node]
            if isinstance(node, Figure) and isinstance(node.drawing, Panels):
                for count, panel in enumerate(node.drawing.figures, 1):
                    self.panels[panel] = f"({_letters(count)})"
                    self.numbers[panel] = self.numbers[node] + self.panels[panel]


def _letters(count: int) -> str:
    """a to z, and then aa, bb, as Word counts."""
    rounds, letter = divmod(count - 1, 26)
    return chr(ord("a") + letter) * (rounds + 1)
