"""Changed paragraphs, and the changed words within them."""

import difflib
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from wptreport.basics.text import LANGUAGES
from wptreport.report.prose import WITH_PROSE, prose_path
from wptreport.review.changes import Edit
from wptreport.review.facts import Fact
from wptreport.study.model import Study

Stretch = tuple[str, bool]  # text, and whether it changed

_WIDE = "\u3000-\u9fff\uff00-\uffef"
_WORD = re.compile(r"\{\{.*?\}\}|[-−]?\d[\d.,]*\d|[A-Za-zµμ]+|[\u3400-\u9fff]+|[\u30a1-\u30fc]+|.", re.DOTALL)
_MOST_WORDS = 5000  # a longer paragraph is marked whole, since comparing takes the square of its length


def prose_edits(old: Study, new: Study) -> Iterator[Edit]:
    for form, language in itertools.product(WITH_PROSE, LANGUAGES):
        before, after = (_paragraphs(study, prose_path(study, language, form)) for study in (old, new))
        for tag, i, j, k, m in difflib.SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
            for pair in itertools.zip_longest(before[i:j], after[k:m]) if tag != "equal" else ():
                first, second = (Fact(text, text, is_remark=True) if text else None for text in pair)
                yield Edit(prose_path(new, language, form).name, first, second)


def stretches(old: str, new: str) -> tuple[list[Stretch], list[Stretch]]:
    """Each text in pieces that are marked where the other does not have them."""
    before, after = _WORD.findall(old), _WORD.findall(new)
    if len(before) + len(after) > _MOST_WORDS:
        return [(old, True)], [(new, True)]
    sides: tuple[list[Stretch], list[Stretch]] = [], []
    for tag, i, j, k, m in difflib.SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        for side, text in zip(sides, ("".join(before[i:j]), "".join(after[k:m])), strict=True):
            is_changed = tag != "equal" or text.isspace()
            if side and side[-1][1] == is_changed:
                side[-1] = side[-1][0] + text, is_changed
            elif text:
                side.append((text, is_changed))
    return sides


def _paragraphs(study: Study, path: Path) -> list[str]:
    """Each on one line, so that wrapping them anew is no change. List items and table rows count as paragraphs."""
    text = study.project.read(path).text if study.project.exists(path) else ""
    parts = re.split(r"\n\s*\n|\n(?=\s*(?:[-*+] |\d+\. |#|\|))", text)
    joined = (re.sub(rf"(?<=[{_WIDE}])[ \t]*\n\s*(?=[{_WIDE}])|(?<=[、。])[ \t]*\n\s*", "", part) for part in parts)
    return [line for part in joined if (line := re.sub(r"[ \t\n]+", " ", part).strip())]
