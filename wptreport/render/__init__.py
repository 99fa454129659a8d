"""One module per format, each a walk over the document tree."""

# Each format's module and file name. A module is imported when it is used, since these libraries are slow to load.
FORMATS = {
    "html": ("html", "report.{language}.html"),
    "pdf": ("pdf", "report.{language}.pdf"),
}
