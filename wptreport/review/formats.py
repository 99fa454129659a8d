"""The formats that a review can take."""

from wptreport.basics.text import Language
from wptreport.review.as_json import as_json
from wptreport.review.as_text import as_text
from wptreport.review.changes import Review

DIFF_FORMATS = ("text", "markdown", "json", "html", "pdf")


def formatted(review: Review, format: str, language: Language, *, everything: bool, color: bool) -> bytes:
    if format in ("text", "json"):
        text = as_json(review) if format == "json" else as_text(review, language, everything=everything, color=color)
        return text.encode(errors="surrogateescape")
    from wptreport.render import markdown
    from wptreport.review.as_document import as_document

    document = as_document(review, language, everything=everything, figures=format != "markdown")
    if format == "markdown":
        return markdown.render(document)
    from wptreport.render.output import render

    sides = (side for study in review.studies for side in (study.new, study.old) if side)
    return render(document, format, [file for side in sides for file in side.study.project.files])
