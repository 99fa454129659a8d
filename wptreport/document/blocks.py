"""The blocks of a document, and the document itself."""

import dataclasses
import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from wptreport.basics.errors import Location
from wptreport.basics.text import Language
from wptreport.document.drawings import Drawing
from wptreport.document.inline import Inlines

Alignment = Literal["left", "center", "right", "decimal"]


@dataclass(frozen=True, eq=False)
class Paragraph:
    content: Inlines
    role: Literal["body", "continued", "warning"] = "body"  # a continued paragraph goes on after an equation


@dataclass(frozen=True)
class Cell:
    content: Inlines
    rows: int = 1
    columns: int = 1


@dataclass(frozen=True, eq=False)
class Row:
    """One cell a column; None where a merged cell from above or from the left covers it."""

    cells: Sequence[Cell | None]
    marked: bool = False


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    caption: Inlines  # a table without one has no number
    alignments: Sequence[Alignment]
    head: Sequence[Row]
    groups: Sequence[Sequence[Row]]  # rows that merged cells tie together, and that stay on one page
    notes: Sequence[Inlines] = ()
    shares: Sequence[float] = ()  # in which the columns divide the page's width; by default they fit their content


@dataclass(frozen=True, eq=False)
class Figure:
    id: str
    caption: Inlines
    drawing: Drawing
    alt: str


@dataclass(frozen=True, eq=False)
class Equation:
    id: str
    tex: str
    where: Location | None = None


@dataclass(frozen=True, eq=False)
class Working:
    """One step of a worked example: what it finds, and its TeX in parts between which a line may break."""

    label: Inlines
    parts: Sequence[str]


@dataclass(frozen=True, eq=False)
class ItemList:
    items: Sequence[Sequence["Block"]]
    start: int | None = None  # None for bullets


@dataclass(frozen=True, eq=False)
class Quote:
    blocks: Sequence["Block"]


@dataclass(frozen=True, eq=False)
class Listing:
    text: str


@dataclass(frozen=True, eq=False)
class Bibliography:
    entries: Mapping[str, Inlines]  # by key, in the order of their numbers


@dataclass(eq=False)
class Section:
    id: str
    title: Inlines
    blocks: list["Block"]


Block: TypeAlias = Paragraph | Table | Figure | Equation | Working | ItemList | Quote | Listing | Bibliography | Section


@dataclass(frozen=True, eq=False)
class Document:
    language: Language
    title: str
    sections: Sequence[Section]
    number: str = ""
    committee: str = ""
    author: str = ""
    date: datetime.date | None = None


def walk(node: Any) -> Iterator[Any]:
    """Every block and inline node at or below `node`, in reading order."""
    if isinstance(node, list | tuple):
        for child in node:
            yield from walk(child)
    elif dataclasses.is_dataclass(node) and not isinstance(node, Location | Drawing):
        yield node
        for field in dataclasses.fields(node):
            yield from walk(getattr(node, field.name))
