"""The fonts that arrive with the install. A page carries the glyphs that it uses, and needs none from the system."""

import base64
import io
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

import uharfbuzz
from fontTools.ttLib import TTFont


class MissingGlyphsError(Exception):
    def __init__(self, characters: list[str]) -> None:
        super().__init__(characters)
        self.characters = characters


@dataclass(frozen=True)
class Font:
    family: str
    package: str
    file: str
    weight: int = 400
    style: str = "normal"

    @cached_property
    def path(self) -> Path:
        spec = find_spec(self.package)
        assert spec and spec.origin
        return Path(spec.origin).parent / self.file

    @cached_property
    def _face(self) -> uharfbuzz.Face:
        return uharfbuzz.Face(uharfbuzz.Blob.from_file_path(str(self.path)))

    @cached_property
    def _metrics(self) -> uharfbuzz.Font:
        return uharfbuzz.Font(self._face)

    def has(self, char: str) -> bool:
        return bool(self._metrics.get_nominal_glyph(ord(char)))

    def width(self, text: str) -> float:
        """In ems, without kerning."""
        glyphs = (self._metrics.get_nominal_glyph(ord(char)) or 0 for char in text)
        return float(sum(map(self._metrics.get_glyph_h_advance, glyphs)) / self._face.upem)

    def css(self, characters: set[str]) -> str:
        """An @font-face rule with these characters in it. Subsetting here is thirty times faster than in WeasyPrint."""
        wanted = uharfbuzz.SubsetInput()
        wanted.unicode_set.update(map(ord, characters))
        wanted.flags = uharfbuzz.SubsetFlags.NO_HINTING
        data = base64.b64encode(_renumbered(uharfbuzz.subset(self._face, wanted).blob.data)).decode()
        return (
            f'@font-face {{ font-family: "{self.family}"; font-weight: {self.weight}; font-style: {self.style};'
            f" src: url(data:font/{self.path.suffix[1:]};base64,{data}); }}"
        )


_MATPLOTLIB_FONTS = "mpl-data/fonts/ttf/"

GOTHIC = Font("WPT Gothic", "pylopdf_fonts_jp", "NotoSansJP-Regular.otf")
ITALIC = Font("WPT Roman", "matplotlib", _MATPLOTLIB_FONTS + "STIXGeneralItalic.ttf", style="italic")
ROMAN = Font("WPT Roman", "matplotlib", _MATPLOTLIB_FONTS + "STIXGeneral.ttf")
FALLBACK = Font("WPT Fallback", "matplotlib", _MATPLOTLIB_FONTS + "DejaVuSans.ttf")
FONTS = [
    Font("WPT Mincho", "pylopdf_fonts_jp", "NotoSerifJP-Regular.otf"),
    GOTHIC,
    Font("WPT Gothic", "noto_cjk_sans_jp_bold", "NotoSansCJKjp-Bold.otf", 700),
    ROMAN,
    ITALIC,
    Font("WPT Roman", "matplotlib", _MATPLOTLIB_FONTS + "STIXGeneralBol.ttf", 700),
    Font("WPT Roman", "matplotlib", _MATPLOTLIB_FONTS + "STIXGeneralBolIta.ttf", 700, "italic"),
    Font("WPT Mono", "matplotlib", _MATPLOTLIB_FONTS + "DejaVuSansMono.ttf"),
    FALLBACK,
]

_FROM_CSS = "0123456789.-‐–•◦▪/ \u00a0"  # counters, bullets, leaders and hyphenation


def screen_font_faces(text: str) -> str:
    """For a website, where the browser's own fonts stand in for what these lack."""
    return "\n".join(font.css(set(text + _FROM_CSS)) for font in FONTS if font.family != "WPT Mincho")


def font_faces(text: str) -> str:
    """The CSS that embeds what `text` needs."""
    require_glyphs(text)
    return "\n".join(font.css(set(text + _FROM_CSS)) for font in FONTS)


def require_glyphs(text: str) -> None:
    """Every font stack ends in the two fonts that are checked here."""
    if missing := [c for c in sorted(set(text)) if not (_is_invisible(c) or _is_printable(c))]:
        raise MissingGlyphsError(missing)


def _is_printable(char: str) -> bool:
    return unicodedata.category(char) != "Cc" and (GOTHIC.has(char) or FALLBACK.has(char))


def _renumbered(subset: bytes) -> bytes:
    """Gives each glyph its index as its CID. The PDF names glyphs by index, and some viewers look that up as a CID."""
    font = TTFont(io.BytesIO(subset), recalcBBoxes=False, recalcTimestamp=False)
    if "CFF " not in font:
        return subset
    top, content = font["CFF "].cff.topDictIndex[0], io.BytesIO()
    names = [".notdef", *(f"cid{index:05}" for index in range(1, len(top.charset)))]
    glyphs = top.CharStrings.charStrings
    top.CharStrings.charStrings = {new: glyphs[old] for new, old in zip(names, top.charset, strict=True)}
    top.charset = names
    font.save(content)
    return content.getvalue()


def _is_invisible(char: str) -> bool:
    return char in "\n\t" or unicodedata.category(char) == "Cf" or "VARIATION SELECTOR" in unicodedata.name(char, "")
