"""The list of references."""

from collections.abc import Sequence

from wptreport.analyses.writer import Writer
from wptreport.basics.text import Text
from wptreport.document.blocks import Bibliography, Section, walk
from wptreport.document.inline import Cite, Inlines, Link, joined
from wptreport.study.model import Study
from wptreport.study.schema import Source


def references(sections: Sequence[Section], study: Study, writer: Writer) -> Bibliography | None:
    """In the order of first citation; then the study's own sources that nothing cites."""
    keys = dict.fromkeys([*(node.key for node in walk(sections) if isinstance(node, Cite)), *study.own_sources])
    return Bibliography({key: _entry(study.sources[key], writer) for key in keys}) if keys else None


def _entry(source: Source, writer: Writer) -> Inlines:
    def text(value: Text | None) -> str:
        return value[writer.language] if value else ""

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
