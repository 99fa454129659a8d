"""A trace as a spectrum analyzer saves it: settings first, then rows of numbers with no header of ours."""

import itertools
import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wptreport.basics.errors import InvalidError, Location, SourceFile
from wptreport.basics.quantity import Quantity
from wptreport.basics.units import Unit, unit

_UNUSED = -500  # an analyzer fills a trace that is off with a level below this
_FLAGS = re.MULTILINE | re.IGNORECASE
# Where Keysight's X-Series, its handhelds, Tektronix's RSA and Agilent's ESA state each thing.
_SIGNATURE = re.compile(rb"^(?:Y Axis Units,|Trace Data:\(Unit:|\[Traces\]|Num Points: *,)", re.MULTILINE)
_LEVEL_UNIT = (
    r"^Y Axis Units,([^,\n]+)",
    r"^Trace Data:\(Unit:([^)]+)\)",
    r"^\[Trace\]\n[^,\n]*,[^,\n]*,([^,\n]+)",
    r"^[kMG]?Hz, *([^,\s]+)",
)
_FREQUENCY_UNIT = (
    r"^X Axis Units,([^,\n]+)",
    r"^Frequency\((\w+)\)",
    r"^XUnits,(\w+)",
    r"^XStart,[^,\n]*,(\w+)",
    r"^([kMG]?Hz),",
)
_COUNT = (r"^(?:Number of Points|NumberPoints|Num Points:) *,(\d+)",)


@dataclass(frozen=True)
class _Trace:
    frequency: NDArray[np.float64]
    level: NDArray[np.float64]
    symbol: str


def is_export(data: bytes) -> bool:
    return bool(_SIGNATURE.search(data[:200_000].replace(b"\0", b"").replace(b"\r", b"\n")))


def read_export(file: SourceFile, number: int | None, stated: Unit | None) -> tuple[NDArray[np.float64], Quantity]:
    """The frequencies in hertz, and the levels. `number` chooses a trace, and `stated` is for a file without a unit."""
    traces, settings, at = list[_Trace](), "", 0
    for is_data, run in itertools.groupby(file.lines, lambda line: len(_numbers(line)) > 1):
        lines = list(run)
        if is_data and _last(_FREQUENCY_UNIT, settings):
            traces += _traces(lines, settings, Location(file, at + 1, 1))
        elif not is_data and traces and "[Trace]" not in map(str.strip, lines):
            for line in (at + index for index, text in enumerate(lines, 1) if text.strip(", \t")):
                raise Location(file, line, 1).error("needs a frequency and a level, as the rows above it have")
        settings, at = settings + "\n".join(["", *lines]) * (not is_data), at + len(lines)
    used = [index for index, trace in enumerate(traces, 1) if trace.level.max() > _UNUSED]
    if not used:
        raise InvalidError(f'names "{file.path.name}", which holds no trace')
    if number not in used and (number or len(used) > 1):
        listed = ", ".join(map(str, used))
        raise InvalidError(f"names a file with the traces {listed}; choose one, as in {{file: …, number: {used[0]}}}")
    trace = traces[(number or used[0]) - 1]
    own = unit(trace.symbol.replace("PerMeter", "/m")) if trace.symbol else stated
    if own is None:
        raise InvalidError("names a file that does not state its unit; give it, as in {file: …, unit: dBµV}")
    if stated not in (None, own):
        raise InvalidError(f'has another "unit" than the file, which states {own.symbol}')
    order = np.argsort(trace.frequency, kind="stable")
    return trace.frequency[order], Quantity(trace.level[order], own)


def _numbers(line: str) -> list[float]:
    try:
        numbers = [float(cell) for cell in line.rstrip(", \t").split(",")]
    except ValueError:
        return []
    return numbers if all(map(math.isfinite, numbers)) else []


def _last(patterns: tuple[str, ...], settings: str) -> str:
    return next(
        (str(found[-1]).strip() for pattern in patterns if (found := re.findall(pattern, settings, _FLAGS))), ""
    )


def _traces(lines: list[str], settings: str, where: Location) -> list[_Trace]:
    rows = list(map(_numbers, lines))
    if len(set(map(len, rows))) > 1:
        raise where.error("starts a trace whose rows differ in their number of cells")
    if (count := _last(_COUNT, settings)) and int(count) != len(rows):
        raise where.error(f"starts a trace of {len(rows)} points, but the file announces {int(count)}")
    columns = list(np.array(rows).T)
    # Tektronix puts the level first in some displays. Its XStart then stands in the second column.
    start = _numbers(_last((r"^XStart,([^,\n]+)",), settings))
    frequency = columns.pop(
        int(bool(start) and math.isclose(columns[1][0], start[0]) and not math.isclose(columns[0][0], start[0]))
    )
    if frequency.min() < 0 or not (np.all(np.diff(frequency) >= 0) and np.ptp(frequency) > 0):
        raise where.error("starts a trace whose frequencies do not rise")
    hertz, kept = np.asarray(Quantity(frequency, unit(_last(_FREQUENCY_UNIT, settings))).to("Hz").value), frequency > 0
    return [_Trace(hertz[kept], level[kept], _last(_LEVEL_UNIT, settings)) for level in columns]
