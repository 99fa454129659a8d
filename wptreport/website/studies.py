"""A study's page, and the files that can be downloaded from it."""

import csv
import io
from collections.abc import Sequence
from urllib.parse import quote

from wptreport.document.blocks import Document
from wptreport.document.words import Words
from wptreport.render.markdown import escaped
from wptreport.render.templating import fill
from wptreport.render.web import web_page
from wptreport.report.attachments import archive, project_files
from wptreport.results.computed import Computed
from wptreport.results.listing import results_json


def link_to(name: str) -> str:
    """From the top of a language's pages."""
    return f"studies/{quote(name)}.html"


def study_page(name: str, document: Document, files: Sequence[str]) -> str:
    links = {file: f"../../files/{quote(name)}/{quote(file)}" for file in files}
    downloads = fill("site/downloads.html.j2", links=links, words=Words(document.language))
    return f"# {escaped(document.full_title)}\n\n{downloads}\n\n{web_page(document, numbered=True)}"


def data_files(computed: Computed) -> dict[str, bytes]:
    study = computed.study
    return {
        "study.yaml": study.project.read_bytes(study.path),
        "study.zip": archive(project_files(computed, study.project.found)),
        "results.csv": _results_csv(computed),
        "results.json": results_json(computed).encode(),
    }


def _results_csv(computed: Computed) -> bytes:
    text = io.StringIO()
    table = csv.writer(text)
    table.writerow(["id", "value", "unit"])
    for id, value, unit in computed.rows():
        # A spreadsheet would take a leading sign for a formula.
        table.writerow(["'" * (id[0] in "=+-@\t\r") + id, str(value).lower(), unit])
    return text.getvalue().encode("utf-8-sig")  # Excel reads it as Shift_JIS without the mark
