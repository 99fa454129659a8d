"""The Word file that a report is written into: the theme's own or a blank one, with the styles and lists it needs."""

import copy
from dataclasses import dataclass, field
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.shared import Mm
from lxml import etree
from markupsafe import Markup

from wptreport.document.words import Words
from wptreport.render.office.markup import rooted, twips, w
from wptreport.render.office.package import own_template

_MINCHO = w("rFonts", ascii="Times New Roman", hAnsi="Times New Roman", eastAsia="ＭＳ 明朝", cs="Times New Roman")
_GOTHIC = w("rFonts", ascii="Arial", hAnsi="Arial", eastAsia="ＭＳ ゴシック", cs="Arial")
_HEADING_SIZES = (12.5, 11, 10.5, 10.5, 10.5, 10.5)
_AFTER_UPDATE_FIELDS = ("hdrShapeDefaults", "footnotePr", "endnotePr", "compat", "rsids", "themeFontLang")


@dataclass(frozen=True)
class _Style:
    size: float = 0
    font: str = ""
    bold: bool = False
    align: str = ""
    before: float = 0
    after: float = 0
    line: float = 1
    indent: dict[str, int] = field(default_factory=dict)
    keeps: bool = False  # with the next paragraph
    boxed: bool = False
    level: int | None = None

    def xml(self) -> Markup:
        sides = (w(side, val="single", sz=6, space=4) for side in ("top", "left", "bottom", "right"))
        paragraph = w(
            "pPr",
            w("keepNext") * self.keeps,
            w("pBdr", *sides) * self.boxed,
            w("snapToGrid", val=0),
            w(
                "spacing",
                before=twips(self.before),
                after=twips(self.after),
                line=round(240 * self.line),
                lineRule="auto",
            ),
            w("ind", **self.indent) * bool(self.indent),
            w("jc", val=self.align) * bool(self.align),
            w("outlineLvl", val=self.level) * (self.level is not None),
        )
        return paragraph + w("rPr", self.font, w("b") * self.bold, w("sz", val=round(self.size * 2)) * bool(self.size))


def _styles(language: str) -> dict[str, _Style]:
    """By Word's own names where it has them, so that a template's styles are found in any language of Word."""
    line, indent = (1.45, {"firstLineChars": 100, "firstLine": 210}) if language == "ja" else (1.1, {})
    return {
        "Body Text": _Style(align="both", after=4, line=line, indent=indent),
        "Body Text Continued": _Style(align="both", after=4, line=line),
        "List Paragraph": _Style(align="both", after=3, line=line),
        "Quote": _Style(after=4, line=line, indent={"left": 420, "right": 420}),
        "Title": _Style(15.5, _GOTHIC, True, "center", 24, 16, indent={"left": 700, "right": 700}),
        "Document Number": _Style(9.5, _GOTHIC, align="right"),
        "Committee": _Style(9.5, _GOTHIC),
        "Date": _Style(align="right", line=line),
        "Closing": _Style(align="right", before=12),
        **{
            f"heading {at + 1}": _Style(size, _GOTHIC, True, before=max(18 - 3 * at, 9), after=6, keeps=True, level=at)
            for at, size in enumerate(_HEADING_SIZES)
        },
        "TOC Heading": _Style(11, _GOTHIC, True, before=14, after=5, keeps=True),
        "toc 1": _Style(10, before=3, after=1),
        "toc 2": _Style(10, after=1, indent={"left": 320}),
        "table of figures": _Style(10, after=2, indent={"right": 420}),
        "caption": _Style(9.5, _GOTHIC, align="center", before=7, after=5),
        "Figure": _Style(align="center", before=6, keeps=True),
        "Table Text": _Style(8.5, _GOTHIC, before=2, after=2),
        "Table Note": _Style(8, _GOTHIC, before=3, after=3),
        "Caution": _Style(9, _GOTHIC, before=8, after=8, line=1.2, boxed=True),
        "Equation": _Style(before=3, after=5),
        "Step": _Style(9, _GOTHIC, before=5, keeps=True, indent={"left": 210}),
        "Code": _Style(9, w("rFonts", ascii="Courier New", hAnsi="Courier New", eastAsia="ＭＳ ゴシック"), after=4),
        "Bibliography": _Style(after=4, line=line, indent={"left": 480, "hanging": 480}),
        "footnote text": _Style(8.5),
        "header": _Style(9.5, _GOTHIC),
        "footer": _Style(10, align="center"),
    }


class WordFile:
    def __init__(self, words: Words) -> None:
        own = own_template(("report.docx", "report.dotx"), docx.Document)
        self.is_ours, self.file = own is None, own or _blank(words.language)
        body: Any = self.file.element.body
        self.page = body.get_or_add_sectPr()
        del body[:-1]
        styles = self.file.styles.element
        self._styles = {(style.name_val or "").lower(): style for style in styles.findall(qn("w:style"))}
        for name, style in _styles(words.language).items():
            self._add_style(name, "paragraph", style.xml())
        self._add_style("footnote reference", "character", w("rPr", w("vertAlign", val="superscript")))
        self._lists = _Side(self.file.part, "numbering", RELATIONSHIP_TYPE.NUMBERING, CONTENT_TYPE.WML_NUMBERING)
        self._notes = _Side(self.file.part, "footnotes", RELATIONSHIP_TYPE.FOOTNOTES, CONTENT_TYPE.WML_FOOTNOTES)
        self._clear_notes()
        self._number_headings()

    @property
    def text_size(self) -> tuple[float, float]:
        """The width between the margins in points, upright and on a landscape page."""
        page = self.file.sections[-1]
        margins = (page.left_margin or Mm(21)).pt + (page.right_margin or Mm(21)).pt
        width, height = (page.page_width or Mm(210)).pt, (page.page_height or Mm(297)).pt
        return width - margins, max(width, height) - margins

    def style_id(self, name: str) -> str:
        return str(self._styles[name.lower()].styleId)

    def section_end(self, *, landscape: bool) -> Markup:
        page = copy.deepcopy(self.page)
        # Only the first section has the template's own first page.
        for owner, name in ((page, "w:type"), (self.page, "w:type"), (self.page, "w:titlePg")):
            for child in owner.findall(qn(name)):
                owner.remove(child)
        if landscape and page.page_width and page.page_height and page.page_width < page.page_height:
            page.page_width, page.page_height = page.page_height, page.page_width
            page.pgSz.set(qn("w:orient"), "landscape")
        return Markup(etree.tostring(page, encoding="unicode"))

    def new_list(self, levels: list[tuple[str, str, int]], start: int = 1) -> int:
        """Each level is a format, its text and its indent; without one, a space follows the number."""
        root = self._lists.root
        ids = [int(value) for value in root.xpath("*/@*[local-name()='numId' or local-name()='abstractNumId']")]
        id, definitions = max(ids, default=0) + 1, []
        for at, (format, text, indent) in enumerate(levels):
            shape = w("ind", left=indent, hanging=min(indent, 320))
            marks = w("start", val=start), w("numFmt", val=format), w("suff", val="tab" if indent else "space")
            definitions.append(w("lvl", *marks, w("lvlText", val=text), w("pPr", shape), ilvl=at))
        own = w("abstractNum", *definitions, abstractNumId=id), w("num", w("abstractNumId", val=id), numId=id)
        abstract, concrete = parse_xml(rooted("numbering", *own))
        # The schema wants every definition before the first use of one.
        at = sum(child.tag in (qn("w:numPicBullet"), qn("w:abstractNum")) for child in root)
        root[at:at] = [abstract, concrete]
        return id

    def new_footnote(self, content: Markup) -> int:
        id = 1 + max(int(note.get(qn("w:id"))) for note in self._notes.root)
        self._notes.root.extend(parse_xml(rooted("footnotes", w("footnote", content, id=id))))
        return id

    def update_fields_on_opening(self) -> None:
        settings: Any = self.file.settings.element
        if settings.find(qn("w:updateFields")) is None:
            (flag,) = parse_xml(rooted("settings", w("updateFields", val="true")))
            settings.insert_element_before(flag, *(f"w:{name}" for name in _AFTER_UPDATE_FIELDS))

    def finish(self, body: Markup) -> None:
        for child in list(parse_xml(rooted("body", body))):
            self.page.addprevious(child)
        self._lists.store()
        self._notes.store()

    def _add_style(self, name: str, type: str, look: Markup) -> None:
        if name.lower() not in self._styles:
            normal = self._styles.get("normal") if type == "paragraph" else None
            head = w("name", val=name), None if normal is None else w("basedOn", val=normal.styleId), w("qFormat")
            id = "".join(word[0].upper() + word[1:] for word in name.split())
            (style,) = parse_xml(rooted("styles", w("style", *head, look, type=type, styleId=id)))
            self.file.styles.element.append(style)
            self._styles[name.lower()] = style

    def _clear_notes(self) -> None:
        root = self._notes.root
        root[:] = [note for note in root if note.get(qn("w:type"))]
        for id, type in enumerate(("separator", "continuationSeparator") * (len(root) == 0), -1):
            root.extend(parse_xml(rooted("footnotes", w("footnote", w("p", w("r", w(type))), type=type, id=id))))

    def _number_headings(self) -> None:
        """By their styles, so that one that is added later is numbered too. A template's own numbering stays."""
        headings = [self._styles[f"heading {at + 1}"] for at in range(len(_HEADING_SIZES))]
        if not headings[0].xpath("w:pPr/w:numPr"):
            id, ids = self.new_list(heading_levels("decimal", "%1.")), [heading.styleId for heading in headings]
            # A style that is based on a heading, as the contents' title often is, must not be counted with them.
            for style in (own for own in self._styles.values() if own.basedOn_val in ids and own.styleId not in ids):
                if not style.xpath("w:pPr/w:numPr"):
                    style.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0
            for level, heading in enumerate(headings):
                numbers = heading.get_or_add_pPr().get_or_add_numPr()
                numbers.get_or_add_ilvl().val, numbers.get_or_add_numId().val = level, id
            for level, heading in zip(self._lists.root.findall(qn("w:abstractNum"))[-1], headings, strict=True):
                level.insert(2, parse_xml(rooted("lvl", w("pStyle", val=heading.styleId)))[0])


def heading_levels(format: str, text: str) -> list[tuple[str, str, int]]:
    deeper = (".".join(f"%{at + 1}" for at in range(depth)) for depth in range(2, len(_HEADING_SIZES) + 1))
    return [(format, text, 0), *(("decimal", own, 0) for own in deeper)]


class _Side:
    """A part beside the text, which a template may or may not have."""

    def __init__(self, main: Any, name: str, relation: str, content_type: str) -> None:
        self._main, self._name, self._relation, self._type = main, name, relation, content_type
        self.root: Any = parse_xml(rooted(name))
        for id, known in list(main.rels.items()):
            if known.reltype == relation:
                self.root = parse_xml(known.target_part.blob)
                del main.rels[id]

    def store(self) -> None:
        blob = etree.tostring(self.root, encoding="UTF-8", standalone=True)
        part = Part(PackURI(f"/word/{self._name}.xml"), self._type, blob, self._main.package)
        self._main.relate_to(part, self._relation)


def _blank(language: str) -> Any:
    file: Any = docx.Document()
    page, styles = file.sections[0], file.styles.element
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = Mm(21)
    page.top_margin, page.bottom_margin = Mm(22), Mm(23)
    languages = w("lang", val="en-GB", eastAsia="ja-JP")
    type = w("rPrDefault", w("rPr", _MINCHO, w("sz", val=21 if language == "ja" else 22), languages))
    kept = [style for style in styles.findall(qn("w:style")) if style.get(qn("w:default"))]
    styles[:] = [*parse_xml(rooted("styles", w("docDefaults", type))), *kept]
    del file.part.numbering_part.element[:]
    for holder in (file.part, file.part.package):
        for id, known in list(holder.rels.items()):
            if known.reltype.endswith(("stylesWithEffects", "thumbnail", "customXml")):
                del holder.rels[id]
    # Without this, Word opens the file as one of 2007, and squeezes no punctuation.
    mode = w("compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    own = (
        w("characterSpacingControl", val="compressPunctuation"),
        w("compat", mode),
        w("themeFontLang", eastAsia="ja-JP"),
    )
    file.settings.element[:] = list(parse_xml(rooted("settings", *own)))
    return file
