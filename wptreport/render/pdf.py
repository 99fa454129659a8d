"""The report as an A4 PDF: the HTML page, laid out by WeasyPrint."""

import contextlib
import sys

from wptreport.basics.errors import UsageError
from wptreport.document.blocks import Document
from wptreport.document.dates import timestamp
from wptreport.render.html import Parts, page

_NO_PANGO = """a PDF needs the Pango library, which was not found. Install it, or ask for another format.
  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango"""


def render(document: Document) -> bytes:
    return printed(page("report.html.j2", Parts(document, paged=True)), document)


def printed(markup: str, document: Document) -> bytes:
    """Tagged, and with the document's sources attached."""
    try:
        with contextlib.redirect_stdout(sys.stderr):
            import weasyprint
    except OSError as error:
        raise UsageError(_NO_PANGO) from error
    from wptreport.render.embedded import Embedded
    from wptreport.render.justify import japanese_justification
    from wptreport.render.svg_paths import direct_paths

    embedded, made = Embedded(markup), timestamp(document.date)
    attachments = [
        weasyprint.Attachment(
            string=data,
            name=name,
            description=name,
            created=made,
            modified=made,
            relationship="Data" if name.endswith("results.json") else "Source",
        )
        for name, data in sorted(document.attachments().items())
    ]
    options = {"pdf_tags": True, "pdf_variant": "pdf/a-3b" if document.is_archival else None}
    with japanese_justification():
        pages = weasyprint.HTML(string=embedded.page, url_fetcher=embedded).render(**options)
    pages.metadata.attachments = attachments
    pages.metadata.created = pages.metadata.modified = made.strftime("%Y-%m-%dT%H:%M:%SZ")
    with direct_paths():
        pdf: bytes = pages.write_pdf(**options)
    return pdf
