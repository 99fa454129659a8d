"""Lays a document's sections out on slides, once for the PDF and for PowerPoint. Lengths are in points."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from wptreport.document.blocks import Document, Equation, Figure, Panels, Row, Section, Table, Working, walk
from wptreport.document.drawings import Picture
from wptreport.document.inline import Inlines, Link, Ref, plain
from wptreport.document.numbering import Numbering
from wptreport.document.tables import cut
from wptreport.document.words import Words
from wptreport.render.columns import Layout, lay_out
from wptreport.render.figures import drawn
from wptreport.render.slide_text import Piece, Text, Texts, pieces_of
from wptreport.render.tex import lines_of, typeset

_GAP = 9
_SCALES = (1.2, 1, 0.9, 0.8)  # of the type, tried in turn where that saves a slide
_TABLE_SIZE, _FORMULA_SIZE, _GREATEST_ZOOM = 14, 17, 1.7
_SECTIONS_NEEDING_CONTENTS = 4


@dataclass(frozen=True)
class Image:
    picture: Picture
    alt: str
    figure: Figure | None = None  # None for a formula


@dataclass(frozen=True)
class Grid:
    table: Table
    layout: Layout
    size: float


@dataclass(frozen=True)
class Box:
    content: Texts | Grid | Image
    left: float
    top: float
    width: float
    height: float


@dataclass
class Slide:
    label: str
    title: str
    boxes: list[Box] = field(default_factory=list)
    ids: list[str] = field(default_factory=list)  # of what starts on it


def slides_of(document: Document, width: float, height: float) -> list[Slide]:
    """Those after the title slide, for a body of this size."""
    numbering, words = Numbering(document), Words(document.language)
    links: list[Link] = []

    def link(ref: Ref) -> Link:
        links.append(Link(f"#{ref.target}", words.inline("slides.slide", number="000")))
        return links[-1]

    tops = {replace(top, id=top.id or f"section:{at}"): top for at, top in enumerate(document.sections)}
    labels = {top: f"{numbering.label(own)} {plain(top.title)}" for top, own in tops.items()}
    slides: list[Slide] = []
    if len(tops) >= _SECTIONS_NEEDING_CONTENTS:
        entries: list[Piece] = [
            Text(
                words.inline("compendium.subject", title=top.title, chapter=link(Ref(top.id))),
                marker=numbering.label(own),
            )
            for top, own in tops.items()
        ]
        slides += _fitted("", words.plain("page.contents"), entries, words, width, height)
    for top, label in labels.items():
        for section, ids in _with_content(top):
            own = _fitted(label, plain(section.title), pieces_of(section, numbering, words, link), words, width, height)
            own[0].ids += ids
            slides += own
    numbers = {id: number for number, slide in reversed(list(enumerate(slides, 2))) for id in slide.ids}
    for own_link in links:
        assert isinstance(own_link.content, list)
        own_link.content[:] = words.inline("slides.slide", number=numbers.get(own_link.url[1:], len(slides) + 1))
    return slides


def _with_content(top: Section) -> Iterator[tuple[Section, list[str]]]:
    """Each section that has blocks of its own, with its id and those of the empty ones before it."""
    ids: list[str] = []
    for section in (node for node in walk(top) if isinstance(node, Section)):
        ids += [section.id] * bool(section.id)
        if any(not isinstance(block, Section) for block in section.blocks) or not top.blocks:
            yield section, ids
            ids = []


def _fitted(label: str, title: str, pieces: Sequence[Piece], words: Words, width: float, height: float) -> list[Slide]:
    """In the largest type that needs the fewest slides."""
    tries: list[list[Slide]] = []
    for scale in _SCALES:
        tries.append(_Flow(width, height, scale, [Slide(label, title)]).filled(pieces))
        if len(tries[-1]) == 1:
            break
    slides = min(tries, key=len)
    for part, slide in enumerate(slides if slides[1:] else [], 1):
        slide.title = words.plain("slides.continued", title=title, part=part, parts=len(slides))
    return slides


@dataclass
class _Flow:
    width: float
    height: float
    scale: float
    slides: list[Slide]
    top: float = 0

    def filled(self, pieces: Sequence[Piece]) -> list[Slide]:
        for at, piece in enumerate(pieces):
            match piece:
                case Text():
                    if piece.role == "heading" and self._room < 0.55 * self.height:
                        self._turn()
                    self._text(piece)
                case Table():
                    self._table(piece, self._kept_for(pieces[at + 1 :]))
                case Figure():
                    self._figure(piece, self._kept_for(pieces[at + 1 :]))
                case Working() | Equation():
                    self._formula(piece)
        return self.slides

    @property
    def _room(self) -> float:
        return self.height - self.top

    def _turn(self) -> None:
        if self.slides[-1].boxes:
            self.slides.append(Slide(self.slides[-1].label, self.slides[-1].title))
            self.top = 0

    def _put(self, boxes: Sequence[Box], *ids: str) -> None:
        """Their tops count from where the last box ended."""
        self.slides[-1].boxes += [replace(box, top=box.top + self.top) for box in boxes]
        self.slides[-1].ids += filter(None, ids)
        self.top += max(box.top + box.height for box in boxes) + _GAP * self.scale

    def _kept_for(self, following: Sequence[Piece]) -> float:
        """The room for what closes the slide: notes, a few lines, or formulas."""
        if following and isinstance(following[0], Working):
            return 0.55 * self.height - self.top
        texts = [piece for piece in following if isinstance(piece, Text)]
        height = Texts(texts, self.scale).height(self.width) + _GAP if texts else 0
        if len(texts) == len(following) and height < 0.45 * self.height:
            return height
        own = list(itertools.takewhile(lambda text: text.role in ("caption", "note"), texts))
        return Texts(own, self.scale).height(self.width) + _GAP if own and following[0] is own[0] else 0

    def _text(self, text: Text) -> None:
        boxes = self.slides[-1].boxes
        if boxes and isinstance(last := boxes[-1].content, Texts) and boxes[-1].width == self.width:
            longer = replace(last, texts=[*last.texts, text])
            if boxes[-1].top + (height := longer.height(self.width)) <= self.height:
                self.top = boxes.pop().top
                self._put([Box(longer, 0, 0, self.width, height)], text.id)
                return
        texts = Texts([text], self.scale)
        if texts.height(self.width) > self._room:
            self._turn()
        while (height := texts.height(self.width)) > self._room:
            texts = replace(texts, scale=texts.scale * 0.9)
        self._put([Box(texts, 0, 0, self.width, height)], text.id)

    def _grid(self, table: Table, scale: float = 1) -> Box:
        size = _TABLE_SIZE * self.scale * scale
        layout = lay_out(table, self.width / size)
        size *= layout.scale
        width = min(sum(layout.widths) * size, self.width)
        return Box(Grid(table, layout, size), (self.width - width) / 2, 0, width, sum(layout.heights) * size)

    def _table(self, table: Table, kept: float) -> None:
        notes = [Text(note, "note") for note in table.notes]
        rows = table.rows
        while True:
            box = self._grid(replace(table, groups=[rows]))
            if box.height + kept <= self._room:
                self._put([box], table.id)
                return
            if self._room < 0.45 * self.height:
                self._turn()
                continue
            first, rows = self._first_rows(table, rows, box, kept)
            self._put([first], table.id)
            if not rows:
                return
            for note in notes * (kept > 0):  # each part needs the key to its marks
                self._text(note)
            self._turn()

    def _first_rows(self, table: Table, rows: list[Row], whole: Box, kept: float) -> tuple[Box, list[Row]]:
        """As many as fit, or fewer where that evens out the slides."""
        grid = whole.content
        assert isinstance(grid, Grid)
        heights = [height * grid.size for height in grid.layout.heights]
        head, body = sum(heights[: len(table.head)]), heights[len(table.head) :]
        rooms = self._room - head - kept, max(self.height - head - kept, 1)
        further = max(math.ceil((sum(body) - rooms[0]) / rooms[1]), 1)
        share = min(sum(body) / (rooms[0] + further * rooms[1]) * rooms[0] + max(body, default=0), rooms[0])
        count = max(min(sum(sum(body[: at + 1]) <= share for at in range(len(body))), len(rows) - 1), 1)
        scale = 1.0
        while True:
            first, rest = cut(rows, count)
            if (box := self._grid(replace(table, groups=[first]), scale)).height <= max(
                self._room - kept, 0.3 * self._room
            ):
                return box, rest
            count, scale = max(count - 1, 1), scale * (0.9 if count == 1 else 1)

    def _figure(self, figure: Figure, kept: float) -> None:
        if self._room - kept < 0.4 * self.height:
            self._turn()
        has_panels = isinstance(figure.drawing, Panels)
        panels = figure.drawing.figures if isinstance(figure.drawing, Panels) else [figure]
        width, boxes = self.width / len(panels), list[Box]()
        captions = [Texts([Text(panel.caption, "caption")], self.scale) for panel in panels] * has_panels
        below = max((caption.height(width - _GAP) for caption in captions), default=0)
        for at, panel in enumerate(panels):
            picture = drawn(panel)
            widest = picture.share * self.width or picture.width * _GREATEST_ZOOM
            zoom = min(min(widest, width - _GAP) / picture.width, (self._room - kept - below) / picture.height)
            left = at * width + (width - picture.width * zoom) / 2
            boxes.append(Box(Image(picture, panel.alt, panel), left, 0, picture.width * zoom, picture.height * zoom))
        bottom = max(box.height for box in boxes)
        boxes += [Box(caption, at * width, bottom, width - _GAP, below) for at, caption in enumerate(captions)]
        self._put(boxes, figure.id, *(panel.id for panel in panels))

    def _formula(self, step: Working | Equation) -> None:
        """A step's name stands to its left, and an equation in the middle."""
        label: Inlines = step.label if isinstance(step, Working) else []
        left, size = 0.25 * self.width * bool(label), _FORMULA_SIZE * self.scale
        boxes, top = list[Box](), 0.0
        for tex in lines_of(step.parts, (self.width - left) / size) if isinstance(step, Working) else [step.tex]:
            formula = typeset(tex, inline=False)
            zoom = min(size, (self.width - left) / formula.width, 0.8 * self.height / formula.height)
            start = left + 2 * size * bool(boxes) if label else (self.width - formula.width * zoom) / 2
            start = min(start, self.width - formula.width * zoom)
            boxes.append(Box(Image(formula.picture, tex), start, top, formula.width * zoom, formula.height * zoom))
            top += boxes[-1].height + 3
        if label:
            name = Texts([Text(label, "label")], self.scale)
            height = name.height(left - _GAP)
            lower = (boxes[0].height - height) / 2
            boxes = [replace(box, top=box.top + max(-lower, 0)) for box in boxes]
            boxes.insert(0, Box(name, 0, max(lower, 0), left - _GAP, height))
        if max(box.top + box.height for box in boxes) > self._room:
            self._turn()
        self._put(boxes, step.id if isinstance(step, Equation) else "")
