"""A figure as SVG, whose text stays text in the page's own fonts, or as PNG for Office."""

import base64
import html
import io
import re
import warnings
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure as Canvas

from wptreport.document.blocks import Figure, Panels
from wptreport.document.drawings import (
    Chart,
    Contours,
    Drawing,
    Pattern,
    Picture,
    Plan,
    Sketch,
    SpectrumChart,
    TornadoChart,
)
from wptreport.render.charts import draw_chart
from wptreport.render.contours import draw_contours
from wptreport.render.fonts import FALLBACK, GOTHIC, ITALIC, ROMAN, require_glyphs
from wptreport.render.patterns import draw_pattern
from wptreport.render.plans import draw_plan
from wptreport.render.sketches import draw_sketch
from wptreport.render.spectra import draw_spectrum
from wptreport.render.tornadoes import draw_tornado

_TALLEST = 560  # points, which leaves a page room for the caption
_drawn = weakref.WeakKeyDictionary[Drawing, Picture]()
_PAINTERS: dict[type, Callable[[Any], Canvas]] = {
    Chart: draw_chart,
    Contours: draw_contours,
    Pattern: draw_pattern,
    Plan: draw_plan,
    Sketch: draw_sketch,
    SpectrumChart: draw_spectrum,
    TornadoChart: draw_tornado,
}
_STYLE: dict[Any, Any] = {
    "font.family": [GOTHIC.family, FALLBACK.family],
    "font.size": 9,
    "text.parse_math": False,  # a $ in a title is a $
    "svg.fonttype": "none",
    "svg.hashsalt": "wptreport",
    "axes.linewidth": 0.7,
    "xtick.direction": "in",
    "ytick.direction": "in",
    "xtick.major.pad": 5,
}


def drawn(figure: Figure) -> Picture:
    drawing = figure.drawing
    assert not isinstance(drawing, Panels)
    if not isinstance(drawing, Picture) and drawing not in _drawn:
        with _painted(drawing) as canvas:
            canvas.savefig(
                buffer := io.StringIO(), format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
            )
        svg, (width, height) = buffer.getvalue(), (canvas.get_size_inches() * 72).tolist()
        text = html.unescape("".join(re.findall(r"<text\b[^>]*>([^<]*)", svg)))
        _drawn[drawing] = Picture(svg[svg.index("<svg") :].encode(), "image/svg+xml", width, height, text)
    picture = drawing if isinstance(drawing, Picture) else _drawn[drawing]
    require_glyphs(picture.text)
    return picture


def printed_size(figure: Figure, room: float, beside: int = 1) -> tuple[float, float]:
    """On a page, in points. An author's images share a row with up to two others; charts would get too small."""
    picture = drawn(figure)
    across = (3 if beside in (3, 5, 6) else min(beside, 2)) if picture is figure.drawing else 1
    width = picture.share * room * 0.98 or min(picture.width, room / across - 12 * (across > 1))
    width = min(width, _TALLEST * picture.width / picture.height)
    return width, width * picture.height / picture.width


def data_url(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"


def raster(source: Figure | Picture, width: float, dpi: float = 300) -> bytes:
    """PNG or JPEG, for printing at this width in points."""
    picture, pixels = drawn(source) if isinstance(source, Figure) else source, max(round(width / 72 * dpi), 1)
    if isinstance(source, Figure) and not isinstance(source.drawing, Picture | Panels):
        with _painted(source.drawing) as canvas:
            canvas.savefig(
                content := io.BytesIO(), format="png", dpi=pixels * 72 / picture.width, metadata={"Software": None}
            )
        return content.getvalue()
    if picture.media_type != "image/svg+xml":
        return picture.data
    import resvg_py

    fonts, family = [str(GOTHIC.path), str(FALLBACK.path)] * bool(picture.text), "Noto Sans JP"
    return resvg_py.svg_to_bytes(
        picture.data.decode(),
        skip_system_fonts=True,
        width=pixels,
        dpi=96,
        font_files=fonts,
        font_family=family,
        sans_serif_family=family,
        serif_family=family,
    )


@contextmanager
def _painted(drawing: Drawing) -> Iterator[Canvas]:
    _register_fonts()
    with matplotlib.rc_context(), warnings.catch_warnings():
        # A missing glyph is reported with the file and line that it came from.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        yield _PAINTERS[type(drawing)](drawing)


@cache
def _register_fonts() -> None:
    for font in (GOTHIC, FALLBACK, ROMAN, ITALIC):
        entry = font_manager.FontEntry(fname=str(font.path), name=font.family, style=font.style, size="scalable")
        font_manager.fontManager.ttflist.append(entry)
