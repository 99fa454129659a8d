"""Reads each output format back: its text, and what leaves its page."""

import re
import zipfile

import openpyxl
import pptx
import pypdfium2
from lxml import etree
from support import visible_text

MARGINS = {"report": 20 * 72 / 25.4, "slides": 32}


def text_of(path):
    if path.suffix == ".html":
        text = visible_text(path.read_text("utf-8"))
    elif path.suffix == ".pdf":
        with pypdfium2.PdfDocument(path) as pdf:
            text = " ".join(page.get_textpage().get_text_range() for page in pdf)
    elif path.suffix == ".xlsx":
        text = " ".join(str(own) for sheet in sheets_of(path).values() for row in sheet for own in row if own)
    else:
        with zipfile.ZipFile(path) as file:
            names = [name for name in file.namelist() if re.fullmatch(r"word/\w+\.xml|ppt/slides/\w+\.xml", name)]
            lines = [line for name in names for line in etree.fromstring(file.read(name)).iter("{*}p")]
        text = " ".join("".join(run.text or " " for run in line.iter("{*}t", "{*}br")) for line in lines)
    return " ".join(text.replace("\u2060", "").split())


def sheets_of(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def overflows(path):
    if path.suffix == ".pptx":
        file = pptx.Presentation(path)
        shapes = [(at, shape) for at, slide in enumerate(file.slides, 1) for shape in slide.shapes]
        edges = [
            (at, s.left, s.top, file.slide_width - s.left - s.width, file.slide_height - s.top - s.height)
            for at, s in shapes
        ]
        return [own for own in edges if min(own[1:]) < 0]
    found, margin = [], MARGINS[path.name.partition(".")[0]]
    with pypdfium2.PdfDocument(path) as pdf:
        for number, page in enumerate(pdf, 1):
            text, (width, height) = page.get_textpage(), page.get_size()
            for left, bottom, right, top in map(text.get_rect, range(text.count_rects())):
                is_folio = top < (28 if margin < 40 else 45) and right - left < 25
                if min(left, width - right) < margin or height - top < 4 or (bottom < 30 and not is_folio):
                    found.append((number, text.get_text_bounded(left, bottom, right, top)))
    return found
