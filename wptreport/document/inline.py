"""What a line of text is made of. A plain string is always text, never markup."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from wptreport.basics.errors import Location

GREEK = {
    "alpha": "α",
    "beta": "β",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "rho": "ρ",
    "theta": "θ",
    "lambda": "λ",
    "mu": "μ",
    "pi": "π",
    "phi": "φ",
    "omega": "ω",
    "Delta": "Δ",
}


@dataclass(frozen=True)
class Value:
    """A number with its unit, kept on one line. `id` is the result or input that it shows."""

    text: str
    id: str = ""
    number: float | None = None  # in full, for a spreadsheet, which shows it with these decimals
    decimals: int | None = None


@dataclass(frozen=True)
class Symbol:
    """An italic letter with an upright subscript."""

    letter: str
    subscript: str = ""

    @classmethod
    def named(cls, name: str) -> "Symbol":
        letter, _, subscript = name.partition("_")
        return cls(GREEK.get(letter, letter), GREEK.get(subscript, subscript))


@dataclass(frozen=True)
class Math:
    tex: str
    where: Location | None = None


@dataclass(frozen=True)
class Ref:
    """The number of a table, figure, equation or section, by an id such as `figure:ats.curve`."""

    target: str
    where: Location | None = None


@dataclass(frozen=True)
class Cite:
    key: str


@dataclass(frozen=True)
class Styled:
    style: Literal["strong", "em", "code", "ins", "del"]  # the last two mark what a change adds and removes
    content: "Inlines"


@dataclass(frozen=True)
class Link:
    url: str
    content: "Inlines"


@dataclass(frozen=True, eq=False)
class Footnote:
    content: "Inlines"


@dataclass(frozen=True)
class LineBreak:
    pass


Inline: TypeAlias = str | Value | Symbol | Math | Ref | Cite | Styled | Link | Footnote | LineBreak
Inlines: TypeAlias = Sequence[Inline]


def joined(parts: Iterable[Inlines], separator: Inline) -> list[Inline]:
    result: list[Inline] = []
    for part in parts:
        if part:
            result += [separator] if result else []
            result += [part] if isinstance(part, str) else part
    return result


def plain(content: Inlines) -> str:
    """The words alone, for alt text, bookmarks and the terminal."""
    return "".join(map(_plain, content))


def _plain(node: Inline) -> str:
    match node:
        case str():
            return node
        case Value():
            return node.text
        case Symbol():
            return f"{node.letter}_{node.subscript}" if node.subscript else node.letter
        case Math():
            return node.tex
        case Styled() | Link():
            return plain(node.content)
        case LineBreak():
            return " "
    return ""
