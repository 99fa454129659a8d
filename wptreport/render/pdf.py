"""The report as an A4 PDF: the HTML page, laid out by WeasyPrint."""

import contextlib
import sys

from wptreport.basics.errors import UsageError
from wptreport.document.blocks import Document
from wptreport.render.html import page

_NO_PANGO = """a PDF needs the Pango library, which was not found. Install it, or ask for another format.
  Debian, Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango"""


def render(document: Document) -> bytes:
    try:
        with contextlib.redirect_stdout(sys.stderr):
            import weasyprint
    except OSError as error:
        raise UsageError(_NO_PANGO) from error
    # The page holds all that it needs, so neither a file nor a host is ever asked.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    pdf: bytes = weasyprint.HTML(string=page(document, paged=True), url_fetcher=fetcher).write_pdf()
    return pdf
