"""The keys of `kind: leakage`."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from wptreport.analyses.coils import Shape
from wptreport.basics.errors import InvalidError
from wptreport.study.inputs import Link, LinkReader, default
from wptreport.study.measures import Angle, Coordinates, Current, Frequency, Share, Shift
from wptreport.study.validation import IncompleteError, Model


class Loop(Shape):
    position: Coordinates = default(["0", "0", "0"])
    """Its centre."""
    axis: Coordinates = default(["0", "0", "1"])
    """The direction of its axis. The current runs anticlockwise about it."""
    current: Current
    """RMS."""
    phase: Angle = default("0 deg")
    """The current's phase."""


class Leakage(Model):
    coupler: Annotated[Link, LinkReader()] | None = None
    """A coupler of coils with a circuit, as `{from: analysis.case}`. It gives the frequency, loops and currents."""
    frequency: Frequency | None = None
    """The frequency of the currents."""
    loops: list[Loop] = Field(default_factory=list)
    """In place of `coupler`: the coils with their currents."""
    stray_turns: Share = default("0")
    """K₀: the share of the second coil's current that flows between the two coils as a stray electric dipole."""
    ground: Shift | None = None
    """The z of a perfectly conducting ground plane."""
    points: dict[str, Coordinates] = Field(default_factory=dict)
    """Where the fields are wanted, under names of your choice."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if self.coupler and (self.loops or self.frequency):
            raise InvalidError('has "coupler", which gives the "frequency" and the "loops"; leave those out')
        if not self.coupler and not (self.loops and self.frequency):
            raise IncompleteError('needs "coupler", or both "frequency" and "loops"')
        return self
