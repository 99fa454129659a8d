"""The units that a study may use, linear and in decibels."""

import math
import re
import unicodedata
from dataclasses import dataclass
from enum import Enum
from functools import cache

from wptreport.basics.errors import InvalidError, listing


class Dimension(Enum):
    """What a unit measures. Units convert within a dimension and never across two."""

    NUMBER = "a plain number"
    VERDICT = "true or false"
    FRACTION = "a percentage"
    GAIN = "a ratio in decibels"
    SLOPE = "a slope"
    LENGTH = "a length"
    AREA = "an area"
    ANGLE = "an angle"
    FREQUENCY = "a frequency"
    PER_LENGTH = "a reciprocal length"
    PER_AREA = "a number per area"
    POWER = "a power"
    VOLTAGE = "a voltage"
    CURRENT = "a current"
    IMPEDANCE = "an impedance"
    MOMENT = "a magnetic moment"
    ELECTRIC_FIELD = "an electric field strength"
    MAGNETIC_FIELD = "a magnetic field strength"
    ELECTRIC_FACTOR = "an electric antenna factor"
    MAGNETIC_FACTOR = "a magnetic antenna factor"
    ANTENNA_GAIN = "an antenna gain"
    TEMPERATURE = "a temperature"
    INDUCTANCE = "an inductance"
    CAPACITANCE = "a capacitance"
    ADMITTANCE = "an admittance"
    CONDUCTIVITY = "a conductivity"
    ANGULAR_FREQUENCY = "an angular frequency"
    CURRENT_MOMENT = "a current moment"
    QUADRUPOLE_MOMENT = "a quadrupole moment"


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimension: Dimension
    scale: float = 1.0  # the value of 1 of this unit, or of 0 dB, in the dimension's base unit
    per_decade: int = 0  # 20 for the level of an amplitude, 10 for that of a power, 0 for a linear unit
    stem: str = ""  # the symbol without its SI prefix, where it takes one

    @property
    def in_decibels(self) -> bool:
        return self.symbol.startswith("dB")


PREFIXES = {"a": -18, "f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "": 0, "k": 3, "M": 6, "G": 9}

_PREFIXED = {
    "m": Dimension.LENGTH,
    "Hz": Dimension.FREQUENCY,
    "W": Dimension.POWER,
    "V": Dimension.VOLTAGE,
    "A": Dimension.CURRENT,
    "Ω": Dimension.IMPEDANCE,
    "H": Dimension.INDUCTANCE,
    "F": Dimension.CAPACITANCE,
    "S": Dimension.ADMITTANCE,
    "S/m": Dimension.CONDUCTIVITY,
    "V/m": Dimension.ELECTRIC_FIELD,
    "A/m": Dimension.MAGNETIC_FIELD,
}

NUMBER = Unit("", Dimension.NUMBER)
VERDICT = Unit("", Dimension.VERDICT)

_UNITS = [
    NUMBER,
    *(
        Unit(prefix + stem, dimension, 10.0**power, stem=stem)
        for stem, dimension in _PREFIXED.items()
        for prefix, power in PREFIXES.items()
    ),
    *(
        Unit(f"dB{prefix}{stem}", _PREFIXED[stem], 10.0 ** PREFIXES[prefix], 20)
        for stem in ("V", "A", "V/m", "A/m")
        for prefix in ("µ", "m", "")
    ),
    # A flux density in air stands for its field strength, B/µ₀.
    *(Unit(f"{p}T", Dimension.MAGNETIC_FIELD, 10.0 ** PREFIXES[p] / (4e-7 * math.pi)) for p in ("p", "n", "µ", "m")),
    Unit("dBm", Dimension.POWER, 1e-3, 10),
    Unit("dBW", Dimension.POWER, 1.0, 10),
    Unit("dBkW", Dimension.POWER, 1e3, 10),
    Unit("dB", Dimension.GAIN),
    Unit("dBi", Dimension.ANTENNA_GAIN),
    Unit("dB/m", Dimension.ELECTRIC_FACTOR),
    Unit("dBS/m", Dimension.MAGNETIC_FACTOR),
    Unit("K", Dimension.TEMPERATURE),
    Unit("dB/decade", Dimension.SLOPE),
    Unit("dB/octave", Dimension.SLOPE, 1 / math.log10(2)),
    Unit("%", Dimension.FRACTION),
    Unit("cm", Dimension.LENGTH, 1e-2, stem="m"),
    Unit("m²", Dimension.AREA),
    Unit("cm²", Dimension.AREA, 1e-4),
    Unit("mm²", Dimension.AREA, 1e-6),
    Unit("deg", Dimension.ANGLE),
    Unit("rad", Dimension.ANGLE, 180 / math.pi),
    Unit("1/m", Dimension.PER_LENGTH),
    Unit("1/km", Dimension.PER_LENGTH, 1e-3),
    Unit("1/m²", Dimension.PER_AREA),
    Unit("1/km²", Dimension.PER_AREA, 1e-6),
    Unit("A·m²", Dimension.MOMENT),
    Unit("A·m", Dimension.CURRENT_MOMENT),
    Unit("A·m³", Dimension.QUADRUPOLE_MOMENT),
    Unit("rad/s", Dimension.ANGULAR_FREQUENCY),
]

_SPELLINGS = {"μ": "u", "Μ": "U", "°": "deg", "度": "deg", "∕": "/"}


def _spelling(symbol: str) -> str:
    """One spelling for all the ways in which a unit is typed: dB(µA/m), dBuA/m, ｄＢμＡ／ｍ."""
    text = re.sub(r"[\s()^·*]", "", unicodedata.normalize("NFKC", symbol))
    text = "".join(_SPELLINGS.get(char, char) for char in text)
    return re.sub(r"(?i)ohms?$", "Ω", text).replace("degrees", "deg").replace("degree", "deg")


_BY_SPELLING = {_spelling(unit.symbol): unit for unit in _UNITS}
_ALIASES = {"dB/dec": "dB/decade", "dB/oct": "dB/octave", "dB1/m": "dB/m", "dBc": "dB", "MHZ": "MHz", "Mhz": "MHz"}
_ALIASES |= {f"{one}/{per}": f"1/{per}" for one in ("", "台") for per in ("m", "km", "m2", "km2")}
_BY_SPELLING |= {alias: _BY_SPELLING[symbol] for alias, symbol in _ALIASES.items()}


@cache
def unit(symbol: str) -> Unit:
    """The unit with this symbol. Letter case is forgiven only where it cannot change the value."""
    spelling = _spelling(symbol)
    if spelling in _BY_SPELLING:
        return _BY_SPELLING[spelling]
    alike = [known for name, known in _BY_SPELLING.items() if name.casefold() == spelling.casefold()]
    if len(alike) == 1:
        return alike[0]
    if alike:
        raise InvalidError(f'"{symbol}" could be {listing(known.symbol for known in alike)}')
    raise InvalidError(f'"{symbol}" is not a known unit')
