"""A document as a page for MkDocs: headings in Markdown, which it indexes, and all else as the report's own HTML."""

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import Any

from wptreport.document.blocks import Block, Document, Section
from wptreport.document.inline import plain
from wptreport.render.html import Parts
from wptreport.render.markdown import escaped
from wptreport.render.templating import faults_located, templates


@faults_located()
def web_page(document: Document, *, lead: Sequence[Block] = (), numbered: bool = False) -> str:
    """Without its title. `lead` goes before the first section."""
    parts = Parts(document, paged=False)
    macros: Any = templates().get_template("nodes.html.j2").make_module({"parts": parts, "words": parts.words})

    def pieces(blocks: Sequence[Block], level: int) -> Iterator[str]:
        for is_section, run in itertools.groupby(blocks, lambda block: isinstance(block, Section)):
            same = list(run)
            if not is_section:
                yield _raw(macros.blocks(same))
            for section in (block for block in same if isinstance(block, Section)):
                title = f"{parts.numbering.label(section).rstrip('.')} " * numbered + plain(section.title)
                yield f"{'#' * min(level, 6)} {escaped(title)} {{#{parts.numbering.anchor(section)}}}"
                yield from pieces(section.blocks, level + 1)

    page = "\n\n".join([*pieces([*lead, *document.sections], 2), _raw(macros.endnotes())])
    return f"{page}\n\n{_raw(macros.explanations())}\n"


def _raw(markup: str) -> str:
    # A figure's style sheet would be indexed as text. The site's own has its one rule.
    markup = re.sub(r"<style\b.*?</style>", "", markup, flags=re.DOTALL).strip()
    return f'<div class="report">\n{markup}\n</div>' if markup else ""
