"""What all plots share: the frame with its legend below, and the axes' ticks. Lengths are in points."""

import math
import re
from collections.abc import Mapping

from matplotlib import ticker
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis as Scale
from matplotlib.figure import Figure

from wptreport.document.drawings import Axis
from wptreport.render.fonts import GOTHIC

WIDTH = 425
_RIGHT, _TOP, _BELOW = 16, 16, 36
_ROW, _NAME_SIZE, _NAME_EMS = 23, 8, 15
_LEGEND_SIZE, _LEGEND_LINE, _LEGEND_KEY = 8.5, 13.5, 48


class Plot:
    """Margins are fixed, since measuring them would double the time."""

    def __init__(self, height: float, labels: list[str], left: float = 52) -> None:
        self._labels = list(dict.fromkeys(filter(None, labels)))
        widest = max((GOTHIC.width(label) * _LEGEND_SIZE for label in self._labels), default=0) + _LEGEND_KEY
        self._columns = max(min(int(WIDTH // widest), len(self._labels), 3), 1)
        lines = sum(_legend_text(label).count("\n") + 1 for label in self._labels)
        self._legend_height = math.ceil(lines / self._columns) * _LEGEND_LINE + 4
        bottom = self._legend_height + _BELOW
        self._total = bottom + height + _TOP
        self.figure = Figure((WIDTH / 72, self._total / 72), dpi=72)
        frame = (left / WIDTH, bottom / self._total, 1 - (left + _RIGHT) / WIDTH, height / self._total)
        self.axes: Axes = self.figure.add_axes(frame, axisbelow=True)

    def finished(self, keys: Mapping[str, Artist]) -> Figure:
        if self._labels:
            self.figure.legend(
                [keys[label] for label in self._labels],
                [_legend_text(label) for label in self._labels],
                loc="upper center",
                bbox_to_anchor=(0.5, self._legend_height / self._total),
                ncols=self._columns,
                fontsize=_LEGEND_SIZE,
                frameon=False,
                handlelength=3,
                labelspacing=0.45,
                borderpad=0,
                borderaxespad=0.3,
            )
        return self.figure


def plot_of_rows(names: list[str], legend: list[str]) -> Plot:
    """With a named row for each, from the top down."""
    labels = [wrap(name, _NAME_EMS) for name in names]
    widest = max(GOTHIC.width(line) for label in labels for line in label.split("\n"))
    row_height = max(_ROW, max(label.count("\n") + 1 for label in labels) * _NAME_SIZE * 1.55)
    plot = Plot(row_height * len(labels), legend, widest * _NAME_SIZE + 10)
    plot.axes.set_ylim(len(labels) - 0.4, -0.6)
    plot.axes.set_yticks(range(len(labels)), labels, size=_NAME_SIZE, linespacing=1.5)
    plot.axes.tick_params(axis="y", length=0)
    plot.axes.grid(axis="y", color="#eeeeee", linewidth=0.5)
    return plot


def dress(scale: Scale, axis: Axis) -> None:
    """Call it once the axis has its scale and its limits."""
    scale.set_label_text(axis.label)
    scale.set_major_formatter(ticker.FuncFormatter(tick))
    scale.grid(color="#dddddd", linewidth=0.5)
    if axis.log:
        low, high = scale.get_view_interval()
        decades = math.log10(high / low)
        steps = (1, 2, 3, 5, 7) if decades < 1.3 else (1, 2, 5) if decades < 3.2 else (1,)
        scale.set_minor_locator(ticker.NullLocator())
        if decades > 0.5:
            scale.set_major_locator(ticker.LogLocator(subs=steps))
            return
    scale.set_major_locator(ticker.MaxNLocator(8, steps=[1, 2, 5, 10], integer=axis.is_whole))


def tick(value: float, _: object = None) -> str:
    return f"{round(value, 12) + 0.0:,.10g}".replace("-", "−")


def wrap(label: str, ems: float) -> str:
    lines = [""]
    for word in re.findall(r"[!-~]{1,40} ?|（[^）]{1,12}）|.", label):
        if lines[-1] and GOTHIC.width(lines[-1] + word.rstrip()) > ems:
            lines.append("")
        lines[-1] += word
    return "\n".join(line.strip() for line in lines)


def _legend_text(label: str) -> str:
    return wrap(label, (WIDTH - _LEGEND_KEY) / _LEGEND_SIZE)
