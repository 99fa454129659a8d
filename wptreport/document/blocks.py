"""The blocks of a document, and the document itself."""

import dataclasses
import datetime
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeAlias

from wptreport.basics.errors import Location
from wptreport.basics.text import Language
from wptreport.document.drawings import Drawing
from wptreport.document.inline import Inlines

Alignment = Literal["left", "center", "right", "decimal"]
Form = Literal["report", "slides", "workbook"]
# A continued paragraph goes on after an equation, and a takeaway heads a slide.
Role = Literal["body", "continued", "warning", "takeaway"]


@dataclass(frozen=True, eq=False)
class Paragraph:
    content: Inlines
    role: Role = "body"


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


@dataclass(eq=False)
class Table:
    id: str
    caption: Inlines  # a table without one has no number
    alignments: Sequence[Alignment]
    head: Sequence[Row]
    groups: Sequence[Sequence[Row]]  # rows that merged cells tie together, and that stay on one page
    notes: Sequence[Inlines] = ()
    shares: Sequence[float] = ()  # in which the columns divide the page's width; by default they fit their content
    twin: Inlines = ()  # the caption in the other language

    @property
    def rows(self) -> list[Row]:
        """Below the header."""
        return [row for group in self.groups for row in group]

    @property
    def is_short(self) -> bool:
        """Then it stays on one page."""
        return len(self.rows) < 10


@dataclass(eq=False)
class Figure:
    id: str
    caption: Inlines
    drawing: "Drawing | Panels"
    alt: str
    twin: Inlines = ()


@dataclass(frozen=True, eq=False)
class Panels:
    """The figures (a), (b) and so on that make up one."""

    figures: Sequence[Figure]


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
    is_appendix: bool = False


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
    date_text: str = ""
    draft_title: str = ""  # the title as a draft has it
    is_volume: bool = False  # it has a cover and lists of figures and tables, and each chapter starts a page
    is_archival: bool = False  # its PDF is PDF/A-3
    explain: Callable[[str], str] | None = None  # how the value with this id came about
    attachments: Callable[[], Mapping[str, bytes]] = dict

    @property
    def is_draft(self) -> bool:
        return bool(self.draft_title)

    @property
    def full_title(self) -> str:
        return self.draft_title or self.title


def walk(root: Any) -> Iterator[Any]:
    """Every block and inline node at or below `root`, in reading order."""
    pending = [root]
    while pending:
        node = pending.pop()
        if isinstance(node, list | tuple):
            pending += reversed(node)
        elif (names := fields_of(node)) is not None:
            yield node
            pending += [getattr(node, name) for name in reversed(names)]


def fields_of(node: Any) -> tuple[str, ...] | None:
    """None for what is no node of the tree."""
    return _fields(node.__class__)


@cache
def _fields(kind: type) -> tuple[str, ...] | None:
    is_node = dataclasses.is_dataclass(kind) and not issubclass(kind, Location | Drawing)
    return tuple(field.name for field in dataclasses.fields(kind)) if is_node else None
