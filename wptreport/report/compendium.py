"""A compendium: each included study as a chapter, and a summary of them all."""

from dataclasses import replace
from typing import Any, TypeVar

from wptreport.analyses.writer import Writer
from wptreport.document.blocks import Block, Equation, Figure, ItemList, Paragraph, Section, Table
from wptreport.document.inline import Cite, Inlines, Ref, Value
from wptreport.document.rebuilding import rebuilt
from wptreport.report.assemble import report_sections
from wptreport.report.bibliography import Library
from wptreport.report.prose import Prose
from wptreport.report.slides import deck_sections
from wptreport.report.summary import coexistence_table, findings_in_brief, omissions
from wptreport.results.computed import Computed

T = TypeVar("T")


def report_of_parts(computed: Computed, library: Library, writer: Writer, prose: Prose) -> list[Section]:
    chapters = []
    for name, part in computed.parts.items():
        sections = report_sections(part, Writer(writer.language, part.study.precision), prose)
        inner: list[Block] = [replace(own, is_appendix=False) for own in sorted(sections, key=lambda s: s.is_appendix)]
        chapters.append(Section(f"section:{name}", _title(computed, name, writer), adopted(inner, part, library)))
    subjects = (writer.inline("compendium.subject", title=own.title, chapter=Ref(own.id)) for own in chapters)
    purpose = [
        Paragraph(writer.inline("compendium.scope", count=len(chapters))),
        Paragraph(writer.inline("compendium.outline", subjects=writer.listed(subjects), end=Ref("section:conclusion"))),
    ]
    summary = _summary(computed, library, writer)
    if table := _overview(computed, writer):
        summary.blocks[:0] = [Paragraph(writer.inline("compendium.intro", table=Ref(table.id))), table]
    background = Section("section:background", writer.inline("section.background"), [*purpose])
    return prose.weave([background, *chapters, summary], computed, writer)


def deck_of_parts(computed: Computed, library: Library, writer: Writer, prose: Prose) -> list[Section]:
    chapters = []
    for name, part in computed.parts.items():
        sections = deck_sections(part, Writer(writer.language, part.study.precision), prose)
        chapters.append(Section(f"section:{name}", _title(computed, name, writer), adopted([*sections], part, library)))
    summary = _summary(computed, library, writer)
    if table := _overview(computed, writer):
        summary.blocks.insert(
            0, Section("", table.caption, [Paragraph(writer.inline("compendium.takeaway"), "takeaway"), table])
        )
    return prose.weave([*chapters, summary], computed, writer)


def adopted(root: T, part: Computed, library: Library) -> T:
    """An included study's nodes, with its name before each id, and with the merged bibliography's keys."""
    name = part.study.name

    def adopt(node: Any) -> Any:
        match node:
            case Section() | Table() | Figure() | Equation() if node.id:
                return replace(node, id=node.id.replace(":", f":{name}.", 1))
            case Ref():
                return replace(node, target=node.target.replace(":", f":{name}.", 1))
            case Value() if node.id:
                return replace(node, id=f"{name}.{node.id}")
            case Cite():
                return Cite(library.key_of(part.study, node.key))
        return node

    return rebuilt(root, adopt)


def _title(computed: Computed, name: str, writer: Writer) -> Inlines:
    return [computed.study.parts[name].title[writer.language]]


def _overview(computed: Computed, writer: Writer) -> Table | None:
    def victim(study: str, name: str) -> Inlines:
        return writer.inline("compendium.subject", title=name, chapter=Ref(f"section:{study}"))

    table = coexistence_table(list(computed.parts.values()), writer, victim)
    return table and replace(table, id="table:coexistence", caption=writer.inline("site.coexistence.title"))


def _summary(computed: Computed, library: Library, writer: Writer) -> Section:
    parts: list[Block] = []
    for name, part in computed.parts.items():
        outcomes, words = list(part.outcomes.values()), Writer(writer.language, part.study.precision)
        items = [
            [Paragraph(words.inline("about", title=words.title(outcome.analysis), text=text))]
            for outcome, text in zip(outcomes, findings_in_brief(outcomes, part.evaluator, words), strict=True)
        ]
        blocks = [ItemList(items), *omissions(outcomes, words)]
        parts.append(Section(f"section:summary.{name}", _title(computed, name, writer), adopted(blocks, part, library)))
    return Section("section:conclusion", writer.inline("compendium.summary"), parts)
