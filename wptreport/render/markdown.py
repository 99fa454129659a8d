"""A document's text and tables as GitHub's Markdown, for a pull request."""

import re
from collections.abc import Iterator, Sequence

from wptreport.document.blocks import Block, Document, Listing, Paragraph, Row, Section, Table
from wptreport.document.inline import Inline, Inlines, LineBreak, Styled, plain

_RULES = {"left": ":--", "center": ":-:", "right": "--:", "decimal": "--:"}


def render(document: Document) -> bytes:
    return ("\n\n".join([f"## {escaped(document.title)}", *_blocks(document.sections, 3)]) + "\n").encode()


def escaped(text: str) -> str:
    """As character references, which every dialect of Markdown prints as they are."""
    markup = r"[\\`*<>&|$~#!{}\n]|(?<![^\W_])_|_(?![^\W_])|\](?=[(\[:])|:(?=//|\w+:)"
    return re.sub(markup, lambda match: f"&#{ord(match[0])};", text).replace("@", "@\u2060")


def _blocks(blocks: Sequence[Block], level: int) -> Iterator[str]:
    for block in blocks:
        match block:
            case Section():
                yield f"{'#' * min(level, 6)} {_inlines(block.title)}"
                yield from _blocks(block.blocks, level + 1)
            case Paragraph():
                yield _inlines(block.content)
            case Listing():
                fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", block.text))])
                yield f"{fence}\n{block.text}\n{fence}"
            case Table():
                rule = f"|{'|'.join(_RULES[alignment] for alignment in block.alignments)}|"
                yield "\n".join([_row(block.head[-1]), rule, *(_row(row) for group in block.groups for row in group)])
            case _:
                raise NotImplementedError(type(block).__name__)


def _row(row: Row) -> str:
    return f"| {' | '.join(_inlines(cell.content) if cell else '' for cell in row.cells)} |"


def _inlines(content: Inlines) -> str:
    return "".join(map(_inline, content))


def _inline(node: Inline) -> str:
    match node:
        case Styled():
            return f"<{node.style}>{_inlines(node.content)}</{node.style}>"
        case LineBreak():
            return "<br>"
    return escaped(plain([node]))
