"""The slides as a PowerPoint file, whose titles, text and tables can be edited."""

import io
from dataclasses import dataclass
from typing import Any

from pptx.dml.color import RGBColor
from pptx.enum.shapes import PP_PLACEHOLDER as ROLE
from pptx.enum.text import MSO_ANCHOR, MSO_AUTO_SIZE, PP_ALIGN
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.util import Emu, Pt

from wptreport.document.blocks import Document
from wptreport.document.inline import Inlines, LineBreak, Math
from wptreport.document.numbering import Numbering
from wptreport.document.words import Words
from wptreport.render.columns import CELL_LINE
from wptreport.render.deck import Box, Grid, Image, Slide, slides_of
from wptreport.render.figures import raster
from wptreport.render.office.formulas import linear
from wptreport.render.office.package import describe, saved
from wptreport.render.office.powerpoint import NAVY, PowerPointFile, body_of, take_from_layout
from wptreport.render.office.runs import Run, runs
from wptreport.render.slide_text import AFTER, LINE, Text, Texts, title_size

_GRID_STYLE = "{5940675A-B579-460E-94D1-54222C63F5DA}"  # PowerPoint's "No Style, Table Grid"
_ALIGNMENTS = {"left": PP_ALIGN.LEFT, "right": PP_ALIGN.RIGHT, "center": PP_ALIGN.CENTER, "decimal": PP_ALIGN.CENTER}
_BASELINES = {"subscript": "-25000", "superscript": "30000"}


def render(document: Document) -> bytes:
    template = PowerPointFile.opened()
    body, deck = body_of(template.layout), _Deck(document, template, Numbering(document))
    deck.add_cover()
    for number, slide in enumerate(slides_of(document, body.width.pt, body.height.pt), 2):
        deck.add(slide, number)
    describe(template.file.core_properties, document)
    return saved(template.file.save, document)


@dataclass
class _Deck:
    document: Document
    template: PowerPointFile
    numbering: Numbering

    def add_cover(self) -> None:
        document, slide = self.document, self._slide(self.template.cover, self.document.full_title, 32)
        if subtitle := body_of(slide):
            subtitle.text = "\n".join(filter(None, (document.date_text, document.author)))
        width = Emu(self.template.file.slide_width).pt
        self._remark(slide, document.committee, (40, 34, width * 0.6, 44), 16)
        self._remark(slide, document.number, (width * 0.7, 34, width * 0.3 - 40, 28), 16, boxed=True)
        _drop_empty(slide)

    def add(self, own: Slide, number: int) -> None:
        slide = self._slide(self.template.layout, own.title, 24)
        origin, free = body_of(self.template.layout), body_of(slide)
        for box in own.boxes:
            place = origin.left + Pt(box.left), origin.top + Pt(box.top), Pt(box.width), Pt(box.height)
            match box.content:
                case Texts():
                    shape, free = free or slide.shapes.add_textbox(*place), None
                    shape.left, shape.top, shape.width, shape.height = place
                    self._texts(shape.text_frame, box.content)
                case Grid():
                    self._grid(slide, box.content, place)
                case Image():
                    _picture(slide, box, box.content, place)
        self._margins(slide, own.label, number)
        _drop_empty(slide)

    def _slide(self, layout: Any, title: str, largest: float) -> Any:
        slide = self.template.file.slides.add_slide(layout)
        shape = slide.shapes.title
        size = title_size(title, shape.width.pt - 80, shape.height.pt - 4, largest)
        self._write(shape.text_frame.paragraphs[0], [title], size)
        return slide

    def _margins(self, slide: Any, label: str, number: int) -> None:
        width, height = (Emu(side).pt for side in (self.template.file.slide_width, self.template.file.slide_height))
        if footer := take_from_layout(slide, ROLE.FOOTER):
            footer.text = label
        else:
            self._remark(slide, label, (40, height - 24, width * 0.7, 18), 11)
        counter = take_from_layout(slide, ROLE.SLIDE_NUMBER) or self._remark(
            slide, " ", (width - 80, height - 24, 50, 18), 11
        )
        counter.text = ""
        field = (
            f'<a:fld {nsdecls("a")} id="{_GRID_STYLE}" type="slidenum"><a:rPr sz="1200"/><a:t>{number}</a:t></a:fld>'
        )
        counter.text_frame.paragraphs[0]._p.append(parse_xml(field))
        if self.document.is_draft:
            self._remark(
                slide, Words(self.document.language).plain("page.draft"), (width - 100, 5, 60, 20), 12, boxed=True
            )

    def _remark(self, slide: Any, text: str, place: tuple[float, ...], largest: float, *, boxed: bool = False) -> Any:
        if not text:
            return None
        shape = slide.shapes.add_textbox(*map(Pt, place))
        _without_margins(frame := shape.text_frame)
        self._write(frame.paragraphs[0], [text], title_size(text, place[2], place[3], largest))
        if boxed:
            shape.line.color.rgb, frame.vertical_anchor = RGBColor(0, 0, 0), MSO_ANCHOR.MIDDLE
            frame.paragraphs[0].alignment = PP_ALIGN.CENTER
        return shape

    def _texts(self, frame: Any, texts: Texts) -> None:
        _without_margins(frame)
        for at, text in enumerate(texts.texts):
            paragraph, size = frame.add_paragraph() if at else frame.paragraphs[0], texts.size(text)
            paragraph.line_spacing, paragraph.space_before, paragraph.space_after = (
                Pt(LINE * size),
                Pt(0),
                Pt(AFTER * size),
            )
            paragraph.alignment = PP_ALIGN.CENTER if text.role in ("heading", "caption") else PP_ALIGN.LEFT
            _mark(paragraph._p.get_or_add_pPr(), text, size)
            content = [f"{text.marker}\t", *text.content] if text.marker[1:] else text.content
            self._write(paragraph, content, size, stands_out=text.role == "takeaway")

    def _write(self, paragraph: Any, content: Inlines, size: float, *, stands_out: bool = False) -> None:
        for whole in runs(content, self.numbering, Run(bold=stands_out)):
            if isinstance(whole.node, LineBreak):
                paragraph.add_line_break()
                paragraph._p[-1].get_or_add_rPr().set("sz", str(round(size * 100)))
                continue
            for own in linear(whole.node.tex, whole) if isinstance(whole.node, Math) else [whole] * bool(whole.text):
                run = paragraph.add_run()
                run.text, run.font.size = own.text, Pt(size)
                run.font.bold, run.font.italic = own.bold or None, own.italic or None
                if stands_out:
                    run.font.color.rgb = RGBColor.from_string(NAVY)
                run.font.name, run.hyperlink.address = own.font or None, own.url or None
                attributes = {"lang": "ja-JP" if self.document.language == "ja" else "en-GB"}
                run._r.rPr.attrib.update(attributes | ({"baseline": _BASELINES[own.script]} if own.script else {}))

    def _grid(self, slide: Any, grid: Grid, place: tuple[int, ...]) -> None:
        rows, size = [*grid.table.head, *grid.table.rows], grid.size
        table = slide.shapes.add_table(len(rows), len(grid.layout.widths), *place).table
        table.horz_banding, table._tbl.tblPr.find(qn("a:tableStyleId")).text = False, _GRID_STYLE
        for column, width in zip(table.columns, grid.layout.widths, strict=True):
            column.width = Pt(width * size)
        for y, (row, line) in enumerate(zip(rows, table.rows, strict=True)):
            line.height, is_header = Pt(grid.layout.heights[y] * size), y < len(grid.table.head)
            for x, (own, cell) in enumerate(zip(row.cells, line.cells, strict=True)):
                left, right = grid.layout.paddings.get((row, x), (0, 0))
                _dress(
                    cell,
                    size,
                    left,
                    right,
                    "E3E7EC" if is_header else "FFF3A6" * bool(row.marked and own and own.rows == 1),
                )
                if own:
                    if own.rows * own.columns > 1:
                        cell.merge(table.cell(y + own.rows - 1, x + own.columns - 1))
                    paragraph = cell.text_frame.paragraphs[0]
                    paragraph.alignment = _ALIGNMENTS["center" if is_header else grid.table.alignments[x]]
                    self._write(paragraph, own.content, size)
        for paragraph in (cell.text_frame.paragraphs[0] for cell in table.iter_cells()):
            # An empty cell would keep 18-point type, and make its row taller.
            paragraph.line_spacing = Pt(CELL_LINE * size * 0.95)
            paragraph._p.get_or_add_endParaRPr().set("sz", str(round(size * 100)))


def _without_margins(frame: Any) -> None:
    frame.margin_left = frame.margin_right = frame.margin_top = frame.margin_bottom = 0
    frame.word_wrap, frame.auto_size, frame.vertical_anchor = True, MSO_AUTO_SIZE.NONE, MSO_ANCHOR.TOP


def _mark(shape: Any, text: Text, size: float) -> None:
    shape.attrib.update({"marL": str(Pt(text.indent * size)), "indent": str(-Pt(text.hanging * size))})
    bullet = f'buChar char="{text.marker}"' if len(text.marker) == 1 else "buNone"
    shape.append(parse_xml(f"<a:{bullet} {nsdecls('a')}/>"))


def _dress(cell: Any, size: float, left: float, right: float, fill: str) -> None:
    cell.margin_left, cell.margin_right = Pt((0.3 + 0.9 * left) * size), Pt((0.3 + 0.9 * right) * size)
    cell.margin_top = cell.margin_bottom = Pt(0.2 * size)
    cell.vertical_anchor = MSO_ANCHOR.MIDDLE
    for side in "LRTB":
        rule = f'<a:ln{side} {nsdecls("a")} w="6350"><a:solidFill><a:srgbClr val="444444"/></a:solidFill></a:ln{side}>'
        cell._tc.tcPr.append(parse_xml(rule))
    colour = f'<a:solidFill {nsdecls("a")}><a:srgbClr val="{fill}"/></a:solidFill>'
    cell._tc.tcPr.append(parse_xml(colour if fill else f"<a:noFill {nsdecls('a')}/>"))


def _picture(slide: Any, box: Box, image: Image, place: tuple[int, ...]) -> None:
    shape = slide.shapes.add_picture(io.BytesIO(raster(image.figure or image.picture, box.width, dpi=200)), *place)
    shape.element.xpath(".//p:cNvPr")[0].set("descr", image.alt)


def _drop_empty(slide: Any) -> None:
    for shape in list(slide.placeholders):
        if not (shape.has_text_frame and shape.text_frame.text):
            shape.element.getparent().remove(shape.element)
