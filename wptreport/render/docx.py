"""The report as a Word file that can be edited: styles, fields, footnotes and equations are Word's own."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from docx.oxml import parse_xml
from docx.shared import Pt
from lxml import etree
from markupsafe import Markup

from wptreport.document.blocks import (
    Bibliography,
    Block,
    Document,
    Equation,
    Figure,
    ItemList,
    Listing,
    Panels,
    Paragraph,
    Quote,
    Section,
    Table,
    Working,
)
from wptreport.document.inline import LineBreak, Styled, joined, plain
from wptreport.document.numbering import Numbering
from wptreport.document.words import Words
from wptreport.render.columns import fit_to_page
from wptreport.render.figures import printed_size, raster
from wptreport.render.office.formulas import word_math
from wptreport.render.office.markup import m, rooted, twips, w
from wptreport.render.office.package import describe, saved
from wptreport.render.office.word_styles import WordFile, heading_levels
from wptreport.render.office.word_tables import SIZE, word_table
from wptreport.render.office.word_text import FIELD_END, TAB, WordText, computed, field_start, text
from wptreport.render.tex import lines_of

_KEEP, _NEW_PAGE = w("keepNext"), w("pageBreakBefore")


def render(document: Document) -> bytes:
    words = Words(document.language)
    file = WordFile(words)
    body = _Body(document, words, file, WordText(file, Numbering(document)))
    body.add_margins()
    closing = [body.writer.paragraph("Closing", text(last))] if (last := words.plain("page.closing")) else []
    main = [section for section in document.sections if not section.is_appendix]
    appendices = [section for section in document.sections if section.is_appendix]
    file.finish(Markup().join([*body.front(), *body.blocks(main), *closing, *body.blocks(appendices)]))
    describe(file.file.core_properties, document)
    return saved(file.file.save, document)


@dataclass
class _Body:
    document: Document
    words: Words
    file: WordFile
    writer: WordText
    _pictures: int = 0
    _appendices: int = 0  # the id of their list
    _open: list[Section] = field(default_factory=list)

    @property
    def _width(self) -> float:
        return self.file.text_size[0]

    def front(self) -> Iterator[Markup]:
        document, paragraph = self.document, self.writer.paragraph
        if document.number:
            yield paragraph(
                "Document Number",
                text(f"\u00a0{document.number}\u00a0", w("rPr", w("bdr", val="single", sz=6, space=2))),
            )
        if document.committee:
            yield paragraph("Committee", text(document.committee))
        yield paragraph(
            "Title", text(document.full_title), shape=w("spacing", before=4000, after=3000) * document.is_volume
        )
        for line in filter(None, (document.author, document.date_text)):
            yield paragraph("Date", text(line), shape=w("jc", val="center") * document.is_volume)
        if (numbering := self.writer.numbering).needs_contents:
            self.file.update_fields_on_opening()
            sections = [
                own for own, number in numbering.numbers.items() if isinstance(own, Section) and number.count(".") < 2
            ]
            yield from self._list("contents", r'TOC \o "1-2" \h \z', sections)
        for name, kind in (("figures", Figure), ("tables", Table)) if document.is_volume else ():
            nodes = [node for node in numbering.floats if isinstance(node, kind)]
            yield from self._list(name, rf'TOC \h \z \c "{self._sequence(kind)}"', nodes)

    def add_margins(self) -> None:
        page: Any = self.file.file.sections[-1]
        lines = {page.footer: self.writer.paragraph("footer", computed("PAGE", text("1")))} if self.file.is_ours else {}
        if self.document.is_draft:
            mark = text(
                f"\u00a0{self.words.plain('page.draft')}\u00a0", w("rPr", w("bdr", val="single", sz=8, space=1))
            )
            headers = [page.header, *([page.first_page_header] if page.different_first_page_header_footer else [])]
            lines |= dict.fromkeys(headers, self.writer.paragraph("header", mark))
        for margin, line in lines.items():
            margin.part.element[: self.file.is_ours] = list(parse_xml(rooted("hdr", line)))

    def blocks(self, blocks: Sequence[Block], style: str = "", depth: int = 0) -> Iterator[Markup]:
        writer = self.writer
        for block, following in zip(blocks, [*blocks[1:], None][: len(blocks)], strict=True):
            match block:
                case Section():
                    yield from self._section(block)
                case Paragraph(role="warning"):
                    content = [Styled("strong", self.words.inline("page.warning")), "\u2002", *block.content]
                    yield writer.paragraph("Caution", writer.inlines(content))
                case Paragraph():
                    shape = _KEEP * isinstance(following, Table | Equation | Working) + w(
                        "ind", left=420 * depth
                    ) * bool(depth)
                    own = style or ("Body Text Continued" if block.role == "continued" else "Body Text")
                    yield writer.paragraph(own, writer.inlines(block.content), shape=shape)
                case ItemList():
                    yield from self._items(block, depth)
                case Quote():
                    yield from self.blocks(block.blocks, "Quote", depth)
                case Listing():
                    yield writer.paragraph(
                        "Code", writer.inlines(joined([[line or " "] for line in block.text.split("\n")], LineBreak()))
                    )
                case Bibliography():
                    for number, entry in enumerate(block.entries.values(), 1):
                        yield writer.paragraph("Bibliography", text(f"[{number}]"), TAB, writer.inlines(entry))
                case Equation():
                    yield self._equation(block)
                case Working():
                    yield writer.paragraph("Step", writer.inlines(block.label))
                    for line in lines_of(block.parts, self._width / 13):
                        formula = m("oMathPara", m("oMathParaPr", m("jc", val="left")), word_math(line))
                        yield writer.paragraph("Equation", formula, shape=w("ind", left=530))
                case Table():
                    yield from self._table(block)
                case Figure():
                    yield from self._figure(block)

    def _section(self, section: Section) -> Iterator[Markup]:
        self._open.append(section)
        level, shape = min(len(self._open), 6), Markup()
        if level == 1 and (section.is_appendix or self.document.is_volume):
            shape += _NEW_PAGE
        if self._open[0].is_appendix:
            levels = heading_levels("upperLetter", self.words.plain("name.appendix", number="%1"))
            self._appendices = self._appendices or self.file.new_list(levels)
            shape += w("numPr", w("ilvl", val=level - 1), w("numId", val=self._appendices))
        title = self.writer.marked(self.writer.bookmark(section), self.writer.inlines(section.title))
        yield self.writer.paragraph(f"heading {level}", title, shape=shape)
        yield from self.blocks(section.blocks)
        self._open.pop()

    def _items(self, items: ItemList, depth: int) -> Iterator[Markup]:
        level = ("bullet", "•") if items.start is None else ("decimal", "%1.")
        id = self.file.new_list([(*level, 420 * (depth + 1))], items.start or 1)
        for item in items.items:
            first, rest = (item[0].content, item[1:]) if item and isinstance(item[0], Paragraph) else ([], item)
            shape = w("numPr", w("ilvl", val=0), w("numId", val=id))
            yield self.writer.paragraph("List Paragraph", self.writer.inlines(first), shape=shape)
            yield from self.blocks(rest, "List Paragraph", depth + 1)

    def _equation(self, equation: Equation) -> Markup:
        stops = w(
            "tabs", w("tab", val="center", pos=twips(self._width / 2)), w("tab", val="right", pos=twips(self._width))
        )
        number = (
            text("(") + computed(r"SEQ Equation \* ARABIC", text(self.writer.numbering.numbers[equation])) + text(")")
        )
        marked = self.writer.marked(self.writer.bookmark(equation), number)
        return self.writer.paragraph("Equation", TAB, word_math(equation.tex), TAB, marked, shape=stops)

    def _sequence(self, kind: type) -> str:
        """The name under which Word's own Insert Caption counts them."""
        return {"ja": {Table: "表", Figure: "図"}}.get(self.document.language, {}).get(kind, kind.__name__)

    def _caption(self, node: Table | Figure) -> Iterator[Markup]:
        writer, numbering = self.writer, self.writer.numbering
        if node not in numbering.numbers:
            return
        before, number, after = numbering.label(node).partition(numbering.numbers[node])
        counted = computed(rf"SEQ {self._sequence(type(node))} \* ARABIC", text(number)) if number else Markup()
        label = writer.marked(writer.bookmark(node), text(before) + counted + text(after))
        twin = [LineBreak(), f"{numbering.twin_label(node)}\u2002", *node.twin] if node.twin else []
        content = writer.inlines(["\u2002", *node.caption, *twin])
        yield writer.paragraph("caption", label, content, shape=_KEEP * (isinstance(node, Table) or not number))

    def _table(self, table: Table) -> Iterator[Markup]:
        layout = fit_to_page(table, *(width / SIZE for width in self.file.text_size))
        if layout.is_landscape:
            yield w("p", w("pPr", self.file.section_end(landscape=False)))
        yield from self._caption(table)
        yield word_table(table, layout, self.writer)
        for note in table.notes or [[]]:
            yield self.writer.paragraph("Table Note", self.writer.inlines(note))
        if layout.is_landscape:
            yield w("p", w("pPr", self.file.section_end(landscape=True)))

    def _figure(self, figure: Figure) -> Iterator[Markup]:
        if not isinstance(figure.drawing, Panels):
            yield self._picture(figure, 1)
            yield from self._caption(figure)
            return
        rows, count = list[list[tuple[Figure, float]]](), len(figure.drawing.figures)
        for panel in figure.drawing.figures:
            width = printed_size(panel, self._width, count)[0]
            rows += [[]] * (not rows or width + sum(own for _, own in rows[-1]) > self._width)
            rows[-1].append((panel, width))
        for row in rows:
            share = twips(self._width / len(row))
            size = w("tcPr", w("tcW", w=share, type="dxa"), w("vAlign", val="bottom"))
            cells = [
                w(
                    "tc",
                    size,
                    self._picture(panel, count),
                    *self._caption(panel),
                    w("p") * (panel not in self.writer.numbering.numbers),
                )
                for panel, _ in row
            ]
            look = w("tblPr", w("tblW", w=twips(self._width), type="dxa"), w("tblLayout", type="fixed"))
            yield w(
                "tbl", look, w("tblGrid", w("gridCol", w=share) * len(row)), w("tr", w("trPr", w("cantSplit")), *cells)
            )
        yield from self._caption(figure)

    def _picture(self, figure: Figure, beside: int) -> Markup:
        width, height = printed_size(figure, self._width, beside)
        picture = self.file.file.part.new_pic_inline(io.BytesIO(raster(figure, width)), Pt(width), Pt(height))
        self._pictures += 1
        picture.docPr.attrib.update({"id": str(10_000 + self._pictures), "descr": figure.alt})
        return self.writer.paragraph(
            "Figure", w("r", w("drawing", Markup(etree.tostring(picture, encoding="unicode"))))
        )

    def _list(self, name: str, code: str, nodes: Sequence[Section | Table | Figure]) -> Iterator[Markup]:
        """Only a word processor knows the pages, and fills them in when it opens the file."""
        writer, numbering = self.writer, self.writer.numbering
        if nodes:
            yield writer.paragraph(
                "TOC Heading", text(self.words.plain(f"page.{name}")), shape=_NEW_PAGE * self.document.is_volume
            )
        for node in nodes:
            is_section, mark = isinstance(node, Section), writer.bookmark(node)
            title = f"{numbering.label(node)}\u2002{plain(node.title if isinstance(node, Section) else node.caption)}"
            entry = w("hyperlink", text(title), TAB, computed(rf"PAGEREF {mark} \h", Markup()), anchor=mark)
            style = f"toc {numbering.numbers[node].count('.') + 1}" if is_section else "table of figures"
            stop = w("tabs", w("tab", val="right", leader="dot", pos=twips(self._width)))
            yield writer.paragraph(
                style, field_start(code) * (node is nodes[0]), entry, FIELD_END * (node is nodes[-1]), shape=stop
            )
