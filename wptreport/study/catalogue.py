"""The catalogue: the entries that ship with the package, and those in the project's own `catalogue/` folder."""

import itertools
import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any, Literal

from pydantic import Field

from wptreport.basics.errors import Location, SourceFile, StudyError, suggest
from wptreport.basics.resources import shipped
from wptreport.basics.text import Language
from wptreport.study.project import Project, decode
from wptreport.study.schema import Source, Sources
from wptreport.study.tree import Map
from wptreport.study.validation import Bilingual, Checker, Citation, Credit, Model
from wptreport.study.yaml_file import read_yaml

EntryType = Literal["system", "victim", "band", "clearance", "limit", "material"]


class Entry(Model):
    type: EntryType
    """What the entry describes."""
    title: Bilingual
    """Its name in a report."""
    cite: Citation
    """The source of its values; that source's `year` is the edition."""
    secondary: bool = False
    """True where the values were read in a reprint or an implementation, and not in the source itself."""
    note: Bilingual | None = None
    """What a user should know before relying on it."""
    keys: Any
    """What `use` puts in its place."""


class _File(Model):
    sources: Any = None
    entries: dict[str, Entry] = Field(default_factory=dict)


class _Bibliography(Model):
    sources: Sources = Field(default_factory=dict)


@dataclass
class Catalogue:
    """A file is parsed only when something in it is asked for. The project's entries come before the shipped ones."""

    project: Project
    _checked: dict[SourceFile, dict[str, Entry]] = field(default_factory=dict)

    @cached_property
    def files(self) -> list[SourceFile]:
        own = self.project.files_in(self.project.root / "catalogue", (".yaml", ".yml"))
        # In wptreport's own repository the two are the same files.
        return [*map(self.project.read, own), *(file for file in _shipped_files() if file.path not in own)]

    @cached_property
    def sources(self) -> dict[str, Source]:
        sources: dict[str, Source] = {}
        for file in self.files:
            if re.search(r"^sources\b", file.text, re.MULTILINE):
                checker = Checker()
                bibliography = checker.check(_Bibliography, _tree(file).without(["entries"]))
                if bibliography is None or checker.problems:
                    raise StudyError(checker.problems)
                sources = bibliography.sources | sources
        return sources

    def find(self, name: str) -> Entry | None:
        entries = (self._entries(file).get(name) for file in self.files if name in file.text)
        return next(filter(None, entries), None)

    def entries(self) -> Iterator[tuple[str, Entry, SourceFile]]:
        for file in self.files:
            yield from ((name, entry, file) for name, entry in self._entries(file).items() if self.find(name) is entry)

    def suggest(self, name: str) -> str:
        names = [known for known, _, _ in self.entries()]
        hint = suggest(name, [known for known in names if name.lower() in known] or names, 3)
        if "did you mean" in hint or (self.project.root / "catalogue").exists():
            return hint
        where = f"your own entries are looked for in {self.project.root / 'catalogue'}"
        return f"; `wptreport catalogue` lists the shipped ones, and {where} (`wptreport init` marks a project's top)"

    def credit_at(self, where: Location) -> Credit | None:
        for name, entry in self._checked.get(where.file, {}).items():
            if where.key.startswith(f"entries.{name}.keys"):
                return Credit(name, entry.cite, entry.secondary)
        return None

    def _entries(self, file: SourceFile) -> dict[str, Entry]:
        if file not in self._checked:
            checker = Checker(sources=self.sources)
            content = checker.check(_File, _tree(file))
            for name, entry in content.entries.items() if content else ():
                if not isinstance(entry.keys, Map):
                    checker.report(_tree(file)["entries"].key_at(name), 'needs a map under "keys"')
            if content is None or checker.problems:
                raise StudyError(checker.problems)
            self._checked[file] = content.entries
        return self._checked[file]


def describe(name: str, entry: Entry, catalogue: Catalogue, language: Language) -> dict[str, Any]:
    source, where = catalogue.sources[entry.cite], entry.keys.where
    block = itertools.takewhile(lambda line: line[: where.column].isspace(), where.file.lines[where.line :])
    inline = where.file.lines[where.line - 1].partition("keys:")[2].strip()
    return {
        "name": name,
        "type": str(entry.type),
        "title": entry.title[language],
        "source": ("、" if language == "ja" else ", ").join(
            part[language] for part in (source.author, source.title, source.year) if part
        ),
        "secondary": entry.secondary,
        "note": entry.note[language] if entry.note else "",
        "keys": inline or textwrap.dedent("\n".join(block)),
    }


@cache
def _shipped_files() -> list[SourceFile]:
    return [decode(path, path.read_bytes()) for path in sorted(shipped("catalogue").glob("*.yaml"))]


@lru_cache(maxsize=32)
def _tree(file: SourceFile) -> Map:
    checker = Checker()
    tree = read_yaml(file, checker.problems)
    if not isinstance(tree, Map):
        checker.report(Location(file, 1, 1), 'a catalogue file needs the key "entries", "sources" or both')
    if checker.problems or not isinstance(tree, Map):
        raise StudyError(checker.problems)
    return tree
