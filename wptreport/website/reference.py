"""The pages that hold for the whole site: the audit of published values, the catalogue and the manual."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, get_args

from wptreport.analyses.writer import Writer
from wptreport.basics.resources import shipped
from wptreport.basics.text import Language
from wptreport.document.blocks import Block, Document, Paragraph, Section, Table
from wptreport.document.inline import Link, Styled, Value
from wptreport.document.tables import Column, tabulate
from wptreport.document.words import Words
from wptreport.render.web import web_page
from wptreport.report.published import comparison
from wptreport.results.audit import Verdict
from wptreport.results.computed import Computed
from wptreport.study.catalogue import Catalogue, EntryType, describe
from wptreport.study.inputs import Remarks
from wptreport.study.uses import expand_uses
from wptreport.study.validation import Checker
from wptreport.website.studies import link_to


def audit_page(studies: Sequence[Computed], language: Language) -> str:
    words, audited = Words(language), [computed for computed in studies if computed.audits]
    if not audited:
        return _page("audit", words, [], words.blocks("site.audit.none"))
    counts = [Counter(entry.verdict for entry in computed.audits) for computed in audited]
    links = [[Link(link_to(computed.study.name), [computed.study.title[language]])] for computed in audited]
    columns = [Column(words.inline("diff.part.study"), links, share=5)]
    for verdict in get_args(Verdict):
        cells = [[Value(str(own[verdict]))] for own in counts]
        columns.append(Column(words.inline(f"published.{verdict}"), cells, "decimal", share=1))
    sections = []
    for computed in audited:
        tables: list[Block] = [
            b for b in comparison(computed, Writer(language, computed.study.precision)) if isinstance(b, Table)
        ]
        sections.append(Section("", [computed.study.title[language]], tables))
    intro = words.sentences([words.inline("site.audit.intro"), words.inline("published.within_meaning")])
    return _page("audit", words, sections, [Paragraph(intro), tabulate("", [], columns)])


def catalogue_page(catalogue: Catalogue, language: Language) -> str:
    words, by_type = Words(language), dict[str, list[Block]]()
    for name, entry, _ in catalogue.entries():
        fields = describe(name, entry, catalogue, language)
        source = words.inline("site.catalogue.source", source=fields["source"])
        caution = [Styled("strong", words.inline("site.catalogue.secondary"))] * entry.secondary
        keys, values, notes = zip(*_values(expand_uses(entry.keys, catalogue, Checker()), "", language), strict=True)
        columns = [
            Column(words.inline("site.catalogue.key"), [[Styled("code", [key])] for key in keys], share=1),
            Column(words.inline("column.value"), [[value] for value in values], share=1.2),
            Column(words.inline("column.source"), [[note] for note in notes], share=1),
        ]
        blocks: list[Block] = [
            Paragraph(words.inline("site.catalogue.name", name=Styled("code", [name]))),
            Paragraph(words.sentences([source, caution])),
            *[Paragraph(words.inline("site.catalogue.note", note=fields["note"]))] * bool(entry.note),
            tabulate("", [], columns),
        ]
        by_type.setdefault(entry.type, []).append(Section("", [fields["title"]], blocks))
    types = [type for type in get_args(EntryType) if type in by_type]
    sections = [Section("", words.inline(f"site.catalogue.type.{type}"), by_type[type]) for type in types]
    return _page("catalogue", words, sections, words.blocks("site.catalogue.intro"))


def _values(node: Any, key: str, language: Language, note: str = "") -> Iterator[tuple[str, str, str]]:
    """An entry's keys as rows of key, value and note."""
    if not isinstance(node, dict) or not node:
        yield key, ", ".join(map(str, node)) if isinstance(node, list) else str(node), note
        return
    own = node.get("note", note)
    note = own.get(language, "") if isinstance(own, dict) else own
    words = Words(language)
    flags = [words.plain(f"conditions.{flag}") for flag in ("assumed", "synthetic") if node.get(flag) == "true"]
    note = words.plain("conditions.separator").join(filter(None, [*flags, note]))
    parts = {name: child for name, child in node.items() if name not in Remarks.model_fields}
    if "value" in parts:
        yield (
            key or "value",
            ", ".join([str(parts.pop("value")), *(f"{name}: {part}" for name, part in parts.items())]),
            note,
        )
        return
    for name, child in parts.items():
        below = key if name == "by_frequency" else f"{key} ({name})" if " " in name else f"{key}.{name}".lstrip(".")
        yield from _values(child, below, language, note)
        note = ""


def manual_files() -> dict[str, bytes]:
    folder = shipped("docs")
    return {
        f"manual/{p.relative_to(folder).as_posix()}": p.read_bytes() for p in sorted(folder.rglob("*")) if p.is_file()
    }


def _page(name: str, words: Words, sections: list[Section], lead: list[Block]) -> str:
    return f"# {words.plain(f'site.{name}.title')}\n\n" + web_page(Document(words.language, "", sections), lead=lead)
