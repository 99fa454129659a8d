"""Parting generated text into its sentences."""

import re

from wptreport.document.inline import Inline, Inlines

# A full stop inside Japanese brackets ends no sentence, and one that brackets follow takes them along.
_PIECE = re.compile(r"([（「(“]|[）」)”]|。(?!（)|\. (?![a-z\d]))")


def sentences_of(content: Inlines) -> list[list[Inline]]:
    sentences, depth = [list[Inline]()], 0
    for node in _joined_text(content):
        for piece in filter(None, _PIECE.split(node)) if isinstance(node, str) else [node]:
            depth = max(depth + (piece in ("（", "「", "(", "“")) - (piece in ("）", "」", ")", "”")), 0)
            ends = piece in ("。", ". ") and not depth
            sentences[-1].append(str(piece).strip() if ends else piece)
            sentences += [[]] * ends
    return [_joined_text(sentence) for sentence in sentences if sentence]


def _joined_text(content: Inlines) -> list[Inline]:
    nodes: list[Inline] = []
    for node in content:
        if isinstance(node, str) and nodes and isinstance(nodes[-1], str):
            nodes[-1] += node
        else:
            nodes.append(node)
    return nodes
