"""The spaces between characters that JLReq asks for (3.1.4, 3.2.6). Browsers add them; WeasyPrint does not."""

import re
from collections.abc import Iterator

from wptreport.render.line_breaks import HIRAGANA, KANJI, KATAKANA

_TOKEN = re.compile(r"<(table|pre|code|sup)\b.*?</\1>|<[^>]*>|&#?\w+;|.", re.DOTALL)
_INLINE = re.compile(r'</?(?:a|em|i|strong|sub|ins|del)\b|</span|<span(?! class="(?:footnote|number|twin))')
_JAPANESE = re.compile(f"[{KANJI}{KATAKANA}{HIRAGANA}]")
_LATIN = re.compile(r'[0-9A-Za-zµ%\u0391-\u03c9]|<img class="math".*|<code.*', re.DOTALL)
_OPENING, _CLOSING = "（「『【〔［", "、。，．）」』】〕］"


def spaced(markup: str) -> str:
    """Tables are left as they are, since their columns were measured without it."""
    tokens = [match[0] for match in _TOKEN.finditer(markup)]
    classes: dict[int, list[str]] = {}
    for first, second in _neighbours(tokens):
        before, after = tokens[first], tokens[second]
        if _JAPANESE.match(before) and _LATIN.fullmatch(after):
            classes.setdefault(first, []).append("gap-after")
        elif _LATIN.fullmatch(before) and _JAPANESE.match(after):
            classes.setdefault(second, []).append("gap-before")
        elif before in _CLOSING and after in _CLOSING + _OPENING + "・":
            classes.setdefault(first, []).append("half-after")
        elif before in _OPENING + "・" and after in _OPENING:
            classes.setdefault(second, []).append("half-before")
        elif after in "～〜":
            tokens[first] = "\u00a0" if before == " " else before
            tokens[second] = "\u2060" + after  # Pango would let it start a line
    return "".join(
        f'<span class="{" ".join(classes[at])}">{token}</span>' if at in classes else token
        for at, token in enumerate(tokens)
    )


def _neighbours(tokens: list[str]) -> Iterator[tuple[int, int]]:
    """The places of characters that stand next to each other in a line."""
    last = None
    for at, token in enumerate(tokens):
        if token.startswith("<") and not _LATIN.fullmatch(token):
            last = last if _INLINE.match(token) else None
            continue
        if last is not None:
            yield last, at
        last = at
