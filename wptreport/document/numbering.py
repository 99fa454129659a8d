"""The numbers of sections, tables, figures, equations, footnotes and references."""

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

from wptreport.basics.errors import StudyError, suggest
from wptreport.document.blocks import Bibliography, Block, Document, Equation, Figure, Section, Table, walk
from wptreport.document.inline import Cite, Footnote, Inline, Inlines, Ref
from wptreport.document.words import Words

Numbered = Section | Table | Figure | Equation


class Numbering:
    """Raises `StudyError` for a reference to something that the document does not have."""

    def __init__(self, document: Document) -> None:
        self._words = Words(document.language)
        self.numbers: dict[Numbered, str] = {}
        self._number_sections(document.sections, "")
        nodes = list(walk(document.sections))
        counts = Counter[type]()
        for node in nodes:
            if isinstance(node, Equation) or (isinstance(node, Table | Figure) and node.caption):
                counts[type(node)] += 1
                self.numbers[node] = str(counts[type(node)])
        self.targets = {node.id: node for node in self.numbers if node.id}
        self.footnotes = list(dict.fromkeys(node for node in nodes if isinstance(node, Footnote)))
        keys = [key for node in nodes if isinstance(node, Bibliography) for key in node.entries]
        self.citations = {key: number for number, key in enumerate(keys, 1)}
        problems = [
            node.where.problem(f'names "{node.target}", which is not in the report{suggest(node.target, self.targets)}')
            for node in nodes
            if isinstance(node, Ref) and node.where and node.target not in self.targets
        ]
        if problems:
            raise StudyError(problems)

    def name(self, node: Numbered) -> str:
        """How the text calls it: "Table 1", "図2", "2.1節"."""
        number = self.numbers[node]
        kind = "chapter" if isinstance(node, Section) and "." not in number else type(node).__name__.lower()
        return self._words.plain(f"name.{kind}", number=number)

    def with_citations_sorted(self, content: Inlines) -> Iterator[Inline]:
        """[1][2], in whichever order the two were named."""
        for _, run in itertools.groupby(content, lambda node: isinstance(node, Cite)):
            yield from sorted(run, key=lambda node: self.citations[node.key] if isinstance(node, Cite) else 0)

    def _number_sections(self, blocks: Sequence[Block], prefix: str) -> None:
        for index, section in enumerate((block for block in blocks if isinstance(block, Section)), 1):
            self.numbers[section] = f"{prefix}{index}"
            self._number_sections(section.blocks, f"{prefix}{index}.")
