"""What the report calls materials, surfaces and places."""

from wptreport.analyses.building.geometry import Part
from wptreport.analyses.outcome import Case
from wptreport.analyses.writer import Writer
from wptreport.basics.text import Text
from wptreport.tracing.job import Reception


def material_name(case: Case, name: str, writer: Writer) -> str:
    title = case.batch.model.materials[name].title
    return str(title[writer.language] if title else name)


def part_name(case: Case, part: Part | None, writer: Writer) -> str:
    """With its material."""
    if part is None:
        return writer.plain("building.surface.open_air")
    blanks = {key: name[writer.language] if isinstance(name, Text) else name for key, name in part.names.items()}
    name = writer.plain(f"building.surface.{part.role}", **blanks)
    return writer.plain("at_point", name=name, point=material_name(case, part.material, writer))


def place_name(case: Case, reception: Reception, writer: Writer) -> str:
    names = (name for name, own in case.detail.points.items() if own is reception)
    return next(names, writer.plain("building.mark.leak"))
