"""The quantities that the kinds' keys are made of."""

from dataclasses import replace
from typing import Annotated, Any

from pydantic import BeforeValidator

from wptreport.basics.errors import InvalidError
from wptreport.basics.units import Dimension
from wptreport.study.inputs import FIELDS, Datum, Input, Measure, NameReader
from wptreport.study.tree import found

LENGTH = Measure("a length", "3 m", (Dimension.LENGTH,))
ANGLE = Measure("an angle", "45 deg", (Dimension.ANGLE,), positive=False, largest=360)
FREQUENCY = Measure("a frequency", "145 kHz", (Dimension.FREQUENCY,), smallest=1e-3)
CURRENT = Measure("a current", "3.15 mA", (Dimension.CURRENT,))
FIELD_STRENGTH = Measure("a field strength", "39.3 dBµA/m", FIELDS)
DECIBELS = Measure("a ratio in decibels", "10 dB", (Dimension.GAIN,), positive=False)
SLOPE = Measure("a slope", "60 dB/decade", (Dimension.SLOPE,))
Length = Annotated[Input, LENGTH]
Area = Annotated[Input, Measure("an area", "1.3 m²", (Dimension.AREA,))]
Angle = Annotated[Input, ANGLE]
Frequency = Annotated[Input, FREQUENCY]
Power = Annotated[Input, Measure("a power", "300 W", (Dimension.POWER,))]
Voltage = Annotated[Input, Measure("a voltage", "30 dBµV", (Dimension.VOLTAGE,))]
Impedance = Annotated[Input, Measure("an impedance", "75 Ω", (Dimension.IMPEDANCE,))]
Temperature = Annotated[Input, Measure("a temperature", "290 K", (Dimension.TEMPERATURE,))]
AntennaGain = Annotated[Input, Measure("an antenna gain", "2.15 dBi", (Dimension.ANTENNA_GAIN,), positive=False)]
FieldStrength = Annotated[Input, FIELD_STRENGTH]
Decibels = Annotated[Input, DECIBELS]
Loss = Annotated[Input, Measure("a loss in decibels", "3 dB", (Dimension.GAIN,), or_zero=True)]
Slope = Annotated[Input, SLOPE]
Count = Annotated[Input, Measure("a count", "10", (Dimension.NUMBER,), whole=True)]
Extent = Annotated[Input, replace(LENGTH, or_zero=True)]
Shift = Annotated[Input, replace(LENGTH, positive=False)]
Current = Annotated[Input, CURRENT]
Number = Annotated[Input, Measure("a number", "2.5", (Dimension.NUMBER,))]
Share = Annotated[Input, Measure("a number", "0.02", (Dimension.NUMBER,), or_zero=True)]
Inductance = Annotated[Input, Measure("an inductance", "120 µH", (Dimension.INDUCTANCE,))]
Capacitance = Annotated[Input, Measure("a capacitance", "100 pF", (Dimension.CAPACITANCE,))]
Conductivity = Annotated[Input, Measure("a conductivity", "0.037 S/m", (Dimension.CONDUCTIVITY,), or_zero=True)]
Name = Annotated[Datum[str], NameReader()]
Coordinate = Annotated[
    Input, Measure("a coordinate in metres", "0.5", (Dimension.NUMBER, Dimension.LENGTH), positive=False)
]


def exactly(count: int, what: str) -> BeforeValidator:
    def check(node: Any) -> Any:
        if not (isinstance(node, list) and len(node) == count):
            raise InvalidError(
                f"needs {what}, but {f'has {len(node)} items' if isinstance(node, list) else found(node)}"
            )
        return node

    return BeforeValidator(check)


Coordinates = Annotated[list[Coordinate], exactly(3, "three coordinates in metres, such as [10, 0, 1]")]
Pair = Annotated[list[Coordinate], exactly(2, "two coordinates in metres, such as [10, 0]")]
