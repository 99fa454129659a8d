"""A drawing as SVG. Its text stays text, in the page's own fonts."""

import io
import warnings
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure

from wptreport.document.drawings import Chart, Contours, Drawing, Pattern, Plan, Sketch, SpectrumChart
from wptreport.render.charts import draw_chart
from wptreport.render.contours import draw_contours
from wptreport.render.fonts import FALLBACK, GOTHIC, ITALIC, ROMAN
from wptreport.render.patterns import draw_pattern
from wptreport.render.plans import draw_plan
from wptreport.render.sketches import draw_sketch
from wptreport.render.spectra import draw_spectrum

_PAINTERS: dict[type, Callable[[Any], Figure]] = {
    Chart: draw_chart,
    Contours: draw_contours,
    Pattern: draw_pattern,
    Plan: draw_plan,
    Sketch: draw_sketch,
    SpectrumChart: draw_spectrum,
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


@lru_cache(maxsize=64)
def to_svg(drawing: Drawing) -> str:
    _register_fonts()
    with matplotlib.rc_context(), warnings.catch_warnings():
        # The page reports a missing glyph, with the file and line that it came from.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        figure = _PAINTERS[type(drawing)](drawing)
        buffer = io.StringIO()
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    return buffer.getvalue()[buffer.getvalue().index("<svg") :]


@cache
def _register_fonts() -> None:
    for font in (GOTHIC, FALLBACK, ROMAN, ITALIC):
        entry = font_manager.FontEntry(fname=str(font.path), name=font.family, style=font.style, size="scalable")
        font_manager.fontManager.ttflist.append(entry)
