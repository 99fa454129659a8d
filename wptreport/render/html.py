"""The report as one self-contained HTML file."""

import html
import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from markupsafe import Markup

from wptreport.basics.theme import theme
from wptreport.document.blocks import Document, Figure, Table
from wptreport.document.drawings import Picture
from wptreport.document.inline import Footnote
from wptreport.document.numbering import Numbering
from wptreport.document.words import Words
from wptreport.render.columns import Layout, fit_to_page
from wptreport.render.figures import data_url, drawn, printed_size
from wptreport.render.fonts import font_faces
from wptreport.render.japanese import spaced
from wptreport.render.templating import fill
from wptreport.render.tex import typeset

_ROWS_LEFT_ALONE = 4  # no fewer stand on one side of a page break
_ROOM, _LANDSCAPE_ROOM = 56, 85  # the width of the text, in ems of a table's type
_WIDTH = 476  # of the text, in points


def render(document: Document) -> bytes:
    return page("report.html.j2", Parts(document, paged=False)).encode()


def page(template: str, parts: "Parts", **values: Any) -> str:
    """With its fonts."""
    markup = fill(template, document=parts.document, parts=parts, words=parts.words, **values)
    head, start, body = markup.partition("<body")
    text = html.unescape(re.sub(r"<script.*?</script>|<[^>]*>", "", start + body, flags=re.DOTALL))
    styles = (file.text for name, file in theme().texts.items() if name.endswith(".css"))
    fonts = font_faces("".join([text, *parts.texts, *styles]))
    body = spaced(start + body) if parts.paged and parts.document.language == "ja" else start + body
    return head.replace("<style>", f"<style>\n{fonts}", 1) + body


@dataclass
class Parts:
    """What the templates ask for, beyond the tree itself."""

    document: Document
    paged: bool  # as the PDF needs it: figures as images, and footnotes where they are cited
    texts: list[str] = field(default_factory=list)  # of the figures that have been placed
    explanations: dict[str, int] = field(default_factory=dict)  # each line once, with its number
    _printed: set[Footnote] = field(default_factory=set)
    _explained: dict[str, str] = field(default_factory=dict)

    @cached_property
    def words(self) -> Words:
        return Words(self.document.language)

    @cached_property
    def numbering(self) -> Numbering:
        return Numbering(self.document)

    def math(self, tex: str, *, inline: bool = False) -> Markup:
        formula = typeset(tex, inline=inline)
        style = f"width: {formula.width:.2f}em; vertical-align: {-formula.depth:.2f}em"
        return Markup('<img class="math" alt="{}" style="{}" src="{}">').format(tex, style, data_url(formula.picture))

    def drawing(self, figure: Figure, beside: int = 1) -> Markup:
        """`beside` is how many panels its figure has."""
        picture = drawn(figure)
        self.texts.append(picture.text)
        if self.paged or isinstance(figure.drawing, Picture):
            return self.image(picture, figure.alt, printed_size(figure, _WIDTH, beside)[0])
        prefix = self.numbering.anchor(figure) + "-"
        svg = re.sub(
            r"<[^>]*>", lambda tag: re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}", tag[0]), picture.data.decode()
        )
        return Markup('<svg role="img" aria-label="{}"').format(figure.alt) + Markup(svg.removeprefix("<svg"))

    def image(self, picture: Picture, alt: str, width: float) -> Markup:
        self.texts.append(picture.text)
        alt = alt or self.words.plain("page.image")
        return Markup('<img alt="{}" style="width: {:.1f}pt" src="{}">').format(alt, width, data_url(picture))

    def panel_width(self, figure: Figure, beside: int) -> float:
        return round(printed_size(figure, _WIDTH, beside)[0], 1)

    def is_held(self, table: Table, group: int) -> bool:
        """Whether a page must not end before this group of rows."""
        sizes = list(map(len, table.groups))
        return group > 0 and min(sum(sizes[:group]), sum(sizes[group:])) < _ROWS_LEFT_ALONE

    def layout(self, table: Table) -> Layout:
        return fit_to_page(table, _ROOM, _LANDSCAPE_ROOM)

    def prints_here(self, note: Footnote) -> bool:
        """On a page, a footnote prints where it is first cited."""
        is_first = note not in self._printed
        self._printed.add(note)
        return self.paged and is_first

    def why(self, id: str) -> str:
        """The numbers of the lines that explain a value. Most lines serve many values."""
        if self.paged or not (id and self.document.explain):
            return ""
        if id not in self._explained:
            lines = self.document.explain(id).split("\n")
            numbers = [self.explanations.setdefault(line, len(self.explanations)) for line in lines]
            self._explained[id] = " ".join(map(str, numbers))
        return self._explained[id]
