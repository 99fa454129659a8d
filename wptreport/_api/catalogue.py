"""Listing the catalogue."""

from dataclasses import dataclass
from pathlib import Path

from wptreport._api.arguments import PathLike, language_named
from wptreport.basics.errors import UsageError
from wptreport.study.catalogue import Catalogue, describe
from wptreport.study.project import Project


@dataclass(frozen=True)
class CatalogueEntry:
    name: str
    type: str
    title: str
    source: str  # with its edition
    secondary: bool
    note: str
    keys: str  # as YAML


def catalogue(name: str | None = None, *, project: PathLike = ".", language: str = "en") -> list[CatalogueEntry]:
    """The entries that `use` can name in this project; or the one with this name."""
    chosen = language_named(language)
    own = Catalogue(Project.around(Path(project)))
    entries = {known: describe(known, entry, own, chosen) for known, entry, _ in own.entries()}
    if name is not None and name not in entries:
        raise UsageError(f'"{name}" is not in the catalogue{own.suggest(name)}')
    return [CatalogueEntry(**fields) for known, fields in entries.items() if name in (None, known)]
