"""Where a line may end, and how many lines a text takes."""

import re

from markupsafe import Markup

from wptreport.document.inline import Cite, Footnote, Inline, Inlines, LineBreak, Link, Math, Ref, Styled, Value, plain
from wptreport.render.fonts import GOTHIC

KANJI, KATAKANA, HIRAGANA = "\u3400-\u9fff々", "\u30a1-\u30faー", "\u3041-\u309f"

_LATIN = r"[^\s\u3000-\u9fff\uff00-\uffef]"
_UNIT = r"(?:dB)?[pnµμmckMG]?(?:Hz|[mWVAΩ]|dB)(?:/[a-z]+)?(?![A-Za-z])"
# A run of one script, with the brackets before it and the particles and punctuation after it.
_PHRASE = re.compile(
    rf"(?:（[^（）]{{1,6}}）|[（「(]*(?:(?:\d[\d,.]*[～–])?\d[\d,.]* {_UNIT}(?: 帯)?"
    rf"|[{KANJI}]{{1,7}}|[{KATAKANA}]{{1,10}}(?:\d(?:～\d)?(?![\d.]))?|{_LATIN}{{1,24}}|.))"
    rf"[側間時用帯式値]?[{HIRAGANA}]{{0,6}}[）」、。・：～),.;:]* *",
    re.DOTALL,
)
_UNBREAKABLE = re.compile(
    rf"(\d[\d,.]{{0,15}} {_UNIT}(?: ?～)?|(?:\d[\d,.]{{0,15}}|\w) ?～|(?<![A-Za-z])[A-Za-zµμ]{{1,4}}/(?:m|decade)\b)"
)
_REFERENCE = 3.7  # ems for "Table 12", whose text is not known here


def phrases(text: str) -> list[str]:
    """The pieces between which a line may end."""
    return _PHRASE.findall(text)


def keep_phrases(text: str) -> Markup:
    span = Markup('<span class="value">{}</span>{}')
    return Markup().join(span.format(phrase.rstrip(), " " * phrase.endswith(" ")) for phrase in phrases(text))


def keep_units(text: str) -> Markup:
    """No line may end between a number and its unit, inside a unit, or before a range's ～."""
    parts = _UNBREAKABLE.split(text)
    return Markup().join(
        Markup('<span class="value">{}</span>').format(p) if at % 2 else p for at, p in enumerate(parts)
    )


def measured(content: Inlines) -> list[list[float]]:
    """For each line that is given, the widths of its phrases, in ems of the Gothic font."""
    lines: list[list[float]] = [[]]
    for node in content:
        if isinstance(node, LineBreak):
            lines.append([])
        elif isinstance(node, Styled | Link):
            first, *rest = (
                [width * (1.08 if isinstance(node, Styled) else 1) for width in line] for line in measured(node.content)
            )
            lines[-1:] = [lines[-1] + first, *rest]
        else:
            lines[-1] += _widths(node)
    return lines


def wrapped(lines: list[list[float]], most: float) -> list[float]:
    """The widths of the lines that they take."""
    widths: list[float] = []
    for line in lines:
        widths.append(0)
        for phrase in line:
            if widths[-1] and widths[-1] + phrase > most + 1e-9:
                widths.append(0)
            widths[-1] += phrase
    return widths


def _widths(node: Inline) -> list[float]:
    match node:
        case str():
            return [GOTHIC.width(phrase) for phrase in phrases(node)]
        case Value():
            return [GOTHIC.width(node.text)]
        case Cite() | Footnote():
            return [GOTHIC.width("[10]")]
        case Ref():
            return [_REFERENCE * (1.5 if node.target.startswith(("section", "equation")) else 1)]
        case Math():
            from wptreport.render.tex import typeset

            return [typeset(node.tex, inline=True).width]
    return [GOTHIC.width(plain([node])) * 0.9]
