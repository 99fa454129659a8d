"""The slides as a landscape PDF."""

from wptreport.document.blocks import Document
from wptreport.render.deck import slides_of
from wptreport.render.html import Parts, page
from wptreport.render.pdf import printed
from wptreport.render.slide_text import title_size

_WIDTH, _HEIGHT = 880, 412  # of a slide's body in points, as in slides.css


def render(document: Document) -> bytes:
    slides = slides_of(document, _WIDTH, _HEIGHT)
    return printed(page("slides.html.j2", Parts(document, paged=True), slides=slides, title_size=title_size), document)
