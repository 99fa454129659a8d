"""The keys that describe a scene's geometry."""

from typing import Annotated

from pydantic import Field

from wptreport.study.data_file import FileReader
from wptreport.study.inputs import Choices, Datum, default
from wptreport.study.measures import Coordinates, Count, Extent, Length, Name, Pair, Shift, exactly
from wptreport.study.mesh import Mesh, read_mesh
from wptreport.study.validation import Bilingual, Model

Ends = Annotated[list[Pair], exactly(2, "two ends, such as [[2, 0], [4.5, 0]]")]


class Polygon(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    material: Name
    """A name from `materials`."""
    corners: list[Coordinates] = Field(min_length=3, max_length=1000)
    """In order around it; anticlockwise as seen from the side of its first layer."""


class Opening(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    material: Name
    """A name from `materials`, or `none` for a hole."""
    ends: Ends
    """Its two ends in plan, on a wall or a partition."""
    sill: Extent = default("0 m")
    """The height of its lower side above the floor."""
    height: Length
    """From its lower side to its upper."""
    count: Count | None = None
    """For a row of like openings: their number."""
    pitch: Length | None = None
    """From one to the next, in the direction from the first end to the second."""


class Partition(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    material: Name
    """A name from `materials`."""
    ends: Ends
    """Its two ends in plan."""
    height: Length | None = None
    """By default it reaches the roof."""


class Block(Model):
    title: Bilingual | None = None
    """Its name in the report."""
    outline: list[Pair] = Field(min_length=3, max_length=1000)
    """Its corners in plan, in order."""
    base: Shift = default("0 m")
    """The z of its floor."""
    height: Length
    """From the floor to the roof."""
    walls: Name
    """The material of its outer walls, with the layers from the outside in."""
    roof: Name | None = None
    """That of its flat roof, or `none`; by default the walls'."""
    floor: Name | None = None
    """That of its floor. Without one, the ground or the roof below serves."""
    openings: dict[str, Opening] = Field(default_factory=dict)
    """Windows and doors, under names of your choice."""
    partitions: dict[str, Partition] = Field(default_factory=dict)
    """Inner walls, under names of your choice."""


class Ground(Model):
    material: Name
    """A name from `materials`."""
    level: Shift = default("0 m")
    """Its z."""


class Imported(Model):
    file: Annotated[Datum[Mesh], FileReader("an OBJ file", read_mesh)]
    """A Wavefront OBJ file whose material names are in `materials`."""
    unit: Annotated[Datum[str], Choices(("m", "cm", "mm"))]
    """Of its coordinates, which the file does not say."""
    up: Annotated[Datum[str], Choices(("z", "y"))]
    """Its vertical axis. Blender and SketchUp export y by default."""
