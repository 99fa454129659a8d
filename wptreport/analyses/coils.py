"""The keys that give a coil's shape, for every kind that has coils."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from wptreport.analyses.sheet import Sheet
from wptreport.basics.errors import InvalidError
from wptreport.physics import wire
from wptreport.physics.windings import Turn, Winding
from wptreport.study.inputs import Choices, Datum, default
from wptreport.study.measures import Count, Length
from wptreport.study.validation import IncompleteError, Model

MOST_SEPARATE_TURNS = 200
_THINNEST = 1e-4  # of its size: the radius of a wire whose diameter is not given


class Shape(Model):
    shape: Annotated[Datum[str], Choices(("ring", "spiral", "solenoid", "rectangle"))] | None = None
    """Needed for a solenoid alone. Otherwise the turns wind inwards by `pitch`, or lie together without one."""
    radius: Length | None = None
    """To the middle of the outermost wire."""
    length: Length | None = None
    """In place of `radius`: a rectangle's outermost side along x."""
    width: Length | None = None
    """Its side along y."""
    turns: Count = default("1")
    """The number of turns."""
    pitch: Length | None = None
    """From one turn to the next."""
    wire_diameter: Length | None = None
    """Of the solid wire, or of the whole litz bundle."""

    @model_validator(mode="after")
    def _is_one_shape(self) -> Self:
        name = self.shape.value if self.shape else ""
        if self.radius and (self.length or self.width or name == "rectangle"):
            raise InvalidError('has "radius", and so is no rectangle with "length" and "width"')
        if not self.radius and not (self.length and self.width):
            raise IncompleteError('needs "radius", or both "length" and "width"')
        if name in ("spiral", "solenoid") and not self.pitch:
            raise IncompleteError(f'needs "pitch" for a {name}')
        if name == "ring" and (self.pitch or not self.radius):
            raise InvalidError('is a ring, which has a "radius" and no "pitch"')
        return self


def winding_of(shape: Shape, sheet: Sheet, name: str, grows: Literal["down", "up", "both"]) -> Winding:
    """About the origin. A solenoid `grows` from there along z. `name` is the coil's key, for messages."""
    count = round(sheet.scalar(shape.turns, ""))
    if shape.length and shape.width:
        half_x, half_y = sheet.scalar(shape.length, "m") / 2, sheet.scalar(shape.width, "m") / 2
    else:
        assert shape.radius
        half_x, half_y = sheet.scalar(shape.radius, "m"), 0
    radius = sheet.scalar(shape.wire_diameter, "m") / 2 if shape.wire_diameter else _THINNEST * half_x
    if shape.pitch is None:
        turns, thickness = [Turn(half_x, half_y or None, count=count)], wire.bundle_radius(radius, count)
    else:
        pitch, thickness = sheet.scalar(shape.pitch, "m"), radius
        if count > MOST_SEPARATE_TURNS:
            raise InvalidError(f'has {count} turns with a "pitch" in {name}; the limit is {MOST_SEPARATE_TURNS}')
        if count > 1 and pitch < 2 * radius * (1 - 1e-9):
            raise InvalidError(f'has turns that intersect in {name}, since "pitch" is less than "wire_diameter"')
        if shape.shape and shape.shape.value == "solenoid":
            first = {"down": 1 - count, "up": 0, "both": (1 - count) / 2}[grows]
            turns = [Turn(half_x, half_y or None, (first + at) * pitch) for at in range(count)]
        else:
            turns = [Turn(half_x - at * pitch, half_y - at * pitch if half_y else None) for at in range(count)]
    if min(size for size in (turns[-1].half_x, turns[-1].half_y) if size is not None) <= 2 * thickness:
        raise InvalidError(f"has no room for its turns in {name}: the winding reaches its own middle")
    return Winding(tuple(turns), thickness)
