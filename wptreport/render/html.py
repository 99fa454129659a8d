"""The report as one self-contained HTML file."""

import base64
import html
import re
from dataclasses import dataclass, field
from functools import cache, cached_property

import jinja2
from markupsafe import Markup

from wptreport.basics.errors import InvalidError, Location, Problem, StudyError
from wptreport.basics.resources import shipped
from wptreport.document.blocks import Document, Figure, Table, walk
from wptreport.document.inline import Footnote, plain
from wptreport.document.numbering import Numbered, Numbering
from wptreport.document.words import Words
from wptreport.render.columns import UNIT, Layout, lay_out, phrases
from wptreport.render.figures import to_svg
from wptreport.render.fonts import font_faces
from wptreport.render.tex import typeset

_FLOATS_OF_A_LONG_REPORT = 12
_ROWS_OF_A_LONG_TABLE = 10
_TABLE_ROOM = 56  # the width of the text, in ems of a table's type
_UNBREAKABLE = re.compile(
    rf"(\d[\d,.]{{0,15}} {UNIT}(?: ?～)?|(?:\d[\d,.]{{0,15}}|\w) ?～|(?<![A-Za-z])[A-Za-zµμ]{{1,4}}/(?:m|decade)\b)"
)


def render(document: Document) -> bytes:
    return page(document, paged=False).encode()


def page(document: Document, *, paged: bool) -> str:
    """With `paged`, as the PDF needs it: figures as images, and footnotes where they are cited."""
    parts = Parts(document, paged)
    markup = templates().get_template("report.html.j2").render(document=document, parts=parts, words=parts.words)
    if parts.problems:
        raise StudyError(parts.problems)
    figures = [to_svg(node.drawing) for node in walk(document.sections) if isinstance(node, Figure)]
    text = html.unescape(re.sub(r"<[^>]*>", "", "".join([markup[markup.index("<body") :], *figures])))
    return markup.replace("<style>", f"<style>\n{font_faces(text)}", 1)


@cache
def templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(shipped("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"node_type": lambda node: "str" if isinstance(node, str) else type(node).__name__}
    environment.filters |= {"plain": plain, "keep_units": _keep_units, "keep_phrases": _keep_phrases}
    return environment


def _keep_phrases(text: str) -> Markup:
    span = Markup('<span class="value">{}</span>{}')
    return Markup().join(span.format(phrase.rstrip(), " " * phrase.endswith(" ")) for phrase in phrases(text))


def _keep_units(text: str) -> Markup:
    """No line may end between a number and its unit, inside a unit, or before a range's ～."""
    parts = _UNBREAKABLE.split(text)
    return Markup().join(
        Markup('<span class="value">{}</span>').format(p) if at % 2 else p for at, p in enumerate(parts)
    )


@dataclass
class Parts:
    """What the templates ask for, beyond the tree itself."""

    document: Document
    paged: bool
    problems: list[Problem] = field(default_factory=list)
    _printed: set[Footnote] = field(default_factory=set)

    @cached_property
    def words(self) -> Words:
        return Words(self.document.language)

    @cached_property
    def numbering(self) -> Numbering:
        return Numbering(self.document)

    @property
    def is_long(self) -> bool:
        return sum(isinstance(node, Table | Figure) for node in self.numbering.numbers) >= _FLOATS_OF_A_LONG_REPORT

    @property
    def date(self) -> str:
        date = self.document.date
        assert date
        month = self.words.plain("page.months").split()[date.month - 1]
        return self.words.plain("page.date", year=str(date.year), month=month, day=date.day)

    def anchor(self, node: Numbered) -> str:
        return f"{type(node).__name__.lower()}-{self.numbering.numbers[node]}"

    def math(self, tex: str, where: Location | None = None, *, inline: bool = False) -> Markup:
        try:
            formula = typeset(tex, inline=inline)
        except InvalidError as error:
            if where is None:
                raise
            self.problems.append(where.problem(str(error)))
            return Markup()
        style = f"width: {formula.width:.2f}em; vertical-align: {-formula.depth:.2f}em"
        return Markup('<img class="math" alt="{}" style="{}" src="{}">').format(tex, style, _data_url(formula.svg))

    def drawing(self, figure: Figure) -> Markup:
        svg = to_svg(figure.drawing)
        if self.paged:
            return Markup('<img alt="{}" src="{}">').format(figure.alt, _data_url(svg))
        prefix = self.anchor(figure) + "-"
        svg = re.sub(r"<[^>]*>", lambda tag: re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}", tag[0]), svg)
        return Markup('<svg role="img" aria-label="{}"').format(figure.alt) + Markup(svg.removeprefix("<svg"))

    def is_short(self, table: Table) -> bool:
        return sum(map(len, table.groups)) < _ROWS_OF_A_LONG_TABLE

    def layout(self, table: Table) -> Layout:
        return lay_out(table, _TABLE_ROOM)

    def prints_here(self, note: Footnote) -> bool:
        """On a page, a footnote prints where it is first cited."""
        is_first = note not in self._printed
        self._printed.add(note)
        return self.paged and is_first


def _data_url(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
