"""The list of references."""

from collections.abc import Sequence
from dataclasses import dataclass

from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Bibliography, Block, walk
from wptreport.document.inline import Cite, Inlines, Link, joined
from wptreport.study.model import Study
from wptreport.study.schema import Source


@dataclass
class Library:
    """The sources of a study and of those that it includes. A work that several of them list is one entry."""

    sources: dict[str, Source]
    listed: list[str]  # those that are printed even if nothing cites them

    @classmethod
    def of(cls, study: Study) -> "Library":
        library = cls(dict(study.sources), list(study.own_sources))
        for part in study.parts.values():
            library.listed += [library.key_of(part.study, key) for key in part.study.own_sources]
        return library

    def key_of(self, study: Study, key: str) -> str:
        """The key here of what that study calls `key`."""
        source = study.sources[key]
        own = next((own for own, known in self.sources.items() if known == source), f"{study.name}/{key}")
        self.sources[own] = source
        return own

    def references(self, blocks: Sequence[Block], writer: Writer) -> Bibliography:
        """In the order of first citation."""
        keys = dict.fromkeys([*(node.key for node in walk(blocks) if isinstance(node, Cite)), *self.listed])
        return Bibliography({key: _entry(self.sources[key], writer) for key in keys})


def _entry(source: Source, writer: Writer) -> Inlines:
    text = writer.own
    # A source given as one text is a finished entry.
    is_alone = not (source.author or source.publisher or source.year)
    title = text(source.title) if is_alone else writer.plain("references.title", title=text(source.title))
    head = joined([text(source.author), title], writer.plain("references.after_author"))
    parts = [writer.commas([head, text(source.publisher), text(source.year)]), text(source.note)]
    sentences = [writer.inline("references.entry", parts=_unstopped(part)) for part in parts if part]
    return joined([writer.sentences(sentences), [Link(source.url, [source.url])] if source.url else []], " ")


def _unstopped(part: Inlines) -> Inlines:
    *most, last = [part] if isinstance(part, str) else part
    return [*most, str(last).rstrip("。.")]
