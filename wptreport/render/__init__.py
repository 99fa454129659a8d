"""One module per format, each a walk over the document tree."""

from typing import Literal, NamedTuple


class Format(NamedTuple):
    module: str  # imported when it is used, since these libraries are slow to load
    form: Literal["report", "slides", "workbook"]  # the document that it prints
    file: str


FORMATS = {
    "html": Format("html", "report", "report.{language}.html"),
    "pdf": Format("pdf", "report", "report.{language}.pdf"),
    "slides": Format("slides", "slides", "slides.{language}.pdf"),
    "docx": Format("docx", "report", "report.{language}.docx"),
    "pptx": Format("pptx", "slides", "slides.{language}.pptx"),
    "xlsx": Format("xlsx", "workbook", "results.{language}.xlsx"),
}
