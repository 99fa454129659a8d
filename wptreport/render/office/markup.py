"""Writing Office's XML. Text is always escaped."""

from functools import partial

from markupsafe import Markup


def element(prefix: str, name: str, /, *children: str | None, **attributes: object) -> Markup:
    """WordprocessingML and Office Math give attributes their element's prefix."""
    own = Markup().join(Markup(' {}:{}="{}"').format(prefix, key, value) for key, value in attributes.items())
    return Markup("<{0}:{1}{2}>{3}</{0}:{1}>").format(prefix, name, own, Markup().join(filter(None, children)))


w, m = partial(element, "w"), partial(element, "m")

NAMESPACES = Markup(
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    ' xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)


def rooted(name: str, *children: str) -> str:
    return str(Markup("<w:{0} {1}>{2}</w:{0}>").format(name, NAMESPACES, Markup().join(children)))


def twips(points: float) -> int:
    return round(points * 20)
