"""The documents of a study: its report, its slides and its workbook, in each language."""

from collections.abc import Iterable

from wptreport.analyses.writer import Writer
from wptreport.basics.errors import Problem, StudyError
from wptreport.basics.text import Language, other
from wptreport.document.blocks import Document, Figure, Form, Section, Table, walk
from wptreport.document.dates import date_text
from wptreport.document.inline import Cite, Footnote, Ref
from wptreport.document.numbering import Numbering
from wptreport.document.rebuilding import rebuilt
from wptreport.document.words import Words
from wptreport.report.assemble import report_sections
from wptreport.report.attachments import attachments
from wptreport.report.bibliography import Library
from wptreport.report.compendium import deck_of_parts, report_of_parts
from wptreport.report.prose import Prose
from wptreport.report.slides import deck_sections
from wptreport.report.workbook import sheets
from wptreport.results.computed import Computed
from wptreport.results.explain import explanation


def documents(computed: Computed, form: Form, languages: Iterable[Language]) -> list[Document]:
    """Raises `StudyError` with the faults of every language's prose."""
    problems: list[Problem] = []
    made = [_document(computed, form, language, problems) for language in languages]
    for document in made:
        try:
            Numbering(document)
        except StudyError as error:
            problems += error.problems
    if problems:
        raise StudyError(problems)
    return made


def _document(computed: Computed, form: Form, language: Language, problems: list[Problem]) -> Document:
    study, prose, head = computed.study, Prose(form, problems), computed.study.imprint
    sections = _sections(computed, language, prose)
    if head.captions == "both" and form == "report":
        _add_twins(sections, _sections(computed, other(language), prose))

    text = Words(language).own
    return Document(
        language,
        text(study.title),
        sections,
        text(head.number),
        text(head.committee),
        text(head.author),
        head.date,
        date_text(head.date, language, by_era=head.calendar == "japanese") if head.date else "",
        Words(language).plain("page.draft_title", title=text(study.title)) * head.draft,
        is_volume=bool(study.parts),
        explain=lambda id: explanation(computed, id, language, with_folders=False),
        attachments=lambda: attachments(computed, prose.paths),
    )


def _sections(computed: Computed, language: Language, prose: Prose) -> list[Section]:
    writer, library = Writer(language, computed.study.precision), Library.of(computed.study)
    if prose.form == "workbook":
        return sheets(computed, library, writer)
    if computed.parts:
        sections = (report_of_parts if prose.form == "report" else deck_of_parts)(computed, library, writer, prose)
    else:
        sections = (report_sections if prose.form == "report" else deck_sections)(computed, writer, prose)
    bibliography = library.references(sections, writer)
    closing = [Section("section:references", writer.inline("section.references"), [bibliography])]
    return sorted([*sections, *closing * bool(bibliography.entries)], key=lambda section: section.is_appendix)


def _add_twins(sections: list[Section], others: list[Section]) -> None:
    """A table or figure is matched by its id, or else by its place among those that have none."""

    def floats(root: list[Section]) -> dict[object, Table | Figure]:
        nodes = [node for node in walk(root) if isinstance(node, Table | Figure) and node.caption]
        nameless = [[node for node in nodes if type(node) is kind and not node.id] for kind in (Table, Figure)]
        placed: dict[object, Table | Figure] = {
            (type(node), at, len(same)): node for same in nameless for at, node in enumerate(same)
        }
        return {**{node.id: node for node in nodes if node.id}, **placed}

    twins = floats(rebuilt(others, lambda node: "" if isinstance(node, Ref | Cite | Footnote) else node))
    for key, node in floats(sections).items():
        node.twin = twins[key].caption if key in twins else ()
