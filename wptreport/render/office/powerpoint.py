"""The PowerPoint file that slides are written into: the theme's own, or one in the house style."""

import copy
import io
import re
from dataclasses import dataclass
from typing import Any

import pptx
from pptx.dml.color import RGBColor
from pptx.enum.shapes import PP_PLACEHOLDER as ROLE
from pptx.opc.constants import RELATIONSHIP_TYPE
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls, qn
from pptx.util import Pt

from wptreport.basics.errors import InvalidError
from wptreport.render.office.package import own_template

NAVY = "1F3864"
TITLES, BODIES = (ROLE.TITLE, ROLE.CENTER_TITLE), (ROLE.BODY, ROLE.OBJECT, ROLE.SUBTITLE)

# Left, top, width and height in points, as in slides.css.
_PLACES = {
    ROLE.TITLE: (0, 30, 960, 48),
    ROLE.CENTER_TITLE: (0, 160, 960, 130),
    ROLE.SUBTITLE: (120, 330, 720, 130),
    ROLE.BODY: (40, 92, 880, 412),
    ROLE.OBJECT: (40, 92, 880, 412),
    ROLE.FOOTER: (33, 5, 780, 22),
    ROLE.DATE: (33, 512, 200, 22),
    ROLE.SLIDE_NUMBER: (827, 512, 100, 22),
}


@dataclass(frozen=True)
class PowerPointFile:
    file: Any
    cover: Any  # the layout of the title slide
    layout: Any  # that of the others, with a title and one body

    @classmethod
    def opened(cls) -> "PowerPointFile":
        return own_template(("slides.pptx", "slides.potx"), cls._from) or cls._of(_in_house_style())

    @classmethod
    def _from(cls, content: io.BytesIO) -> "PowerPointFile":
        file = pptx.Presentation(content)
        slides = file.element.get_or_add_sldIdLst()
        for slide in list(slides):
            slides.remove(slide)
            file.part.drop_rel(slide.rId)
        # Sections and custom shows name the slides that have just gone.
        for stale in file.element.xpath("p:custShowLst | p:extLst/p:ext[*[local-name()='sectionLst']]"):
            stale.getparent().remove(stale)
        return cls._of(file)

    @classmethod
    def _of(cls, file: Any) -> "PowerPointFile":
        layouts = [layout for master in file.slide_masters for layout in master.slide_layouts]
        plain = [own for own in layouts if holding(own, ROLE.TITLE) and len(holding(own, ROLE.BODY, ROLE.OBJECT)) > 0]
        if not plain:
            raise InvalidError('has no layout with a title and a body, as "Title and Content" is')
        layout = max(
            plain, key=lambda own: (own.element.get("type") == "obj", body_of(own).width * body_of(own).height)
        )
        return cls(file, next((own for own in layouts if holding(own, ROLE.CENTER_TITLE)), layout), layout)


def holding(owner: Any, *roles: ROLE) -> list[Any]:
    return [shape for shape in owner.placeholders if shape.placeholder_format.type in roles]


def body_of(owner: Any) -> Any:
    return max(holding(owner, *BODIES), key=lambda shape: shape.width * shape.height, default=None)


def take_from_layout(slide: Any, role: ROLE) -> Any:
    """A new slide gets neither its footer nor its number by itself."""
    for shape in holding(slide.slide_layout, role)[:1]:
        own = copy.deepcopy(shape.element)
        own.xpath(".//p:cNvPr")[0].set("id", str(1000 + role))
        del own.find(qn("p:spPr"))[:]
        slide.shapes.element.append(own)
    return next(iter(holding(slide, role)), None)


def _in_house_style() -> Any:
    file: Any = pptx.Presentation()
    file.slide_width, file.slide_height = Pt(960), Pt(540)
    file.element.find(qn("p:sldSz")).attrib.pop("type", None)
    for layout in list(file.slide_layouts):
        if layout.element.get("type") not in ("title", "obj", "titleOnly"):
            file.slide_layouts.remove(layout)
    for holder in (file.part, file.part.package):
        for id, known in list(holder._rels.items()):
            if known.reltype.endswith(("printerSettings", "thumbnail")):
                holder._rels.pop(id)
    master = file.slide_master
    for shape in (shape for owner in (master, *file.slide_layouts) for shape in owner.placeholders):
        role = shape.placeholder_format.type
        shape.left, shape.top, shape.width, shape.height = map(Pt, _PLACES[role])
        if role in TITLES:
            shape.fill.solid()
            shape.fill.fore_color.rgb = RGBColor.from_string(NAVY)
            shape.text_frame.margin_left = shape.text_frame.margin_right = Pt(40)
            shape.text_frame.margin_top = shape.text_frame.margin_bottom = 0
        if role in (ROLE.TITLE, ROLE.CENTER_TITLE, ROLE.SUBTITLE, ROLE.FOOTER):
            _restyle(shape, role)
    master.element.xpath("p:txStyles/p:bodyStyle/a:lvl1pPr/a:defRPr")[0].set("sz", "1900")
    look = master.part.part_related_by(RELATIONSHIP_TYPE.THEME)
    fonts = re.sub('(<a:latin typeface=")[^"]*', r"\1Arial", look.blob.decode())
    look.blob = re.sub('(<a:ea typeface="|script="Jpan" typeface=")[^"]*', r"\1游ゴシック", fonts).encode()
    return file


def _restyle(shape: Any, role: ROLE) -> None:
    size = {ROLE.TITLE: 24, ROLE.CENTER_TITLE: 32, ROLE.SUBTITLE: 20}.get(role, 12)
    colour, align = "FFFFFF" if role in TITLES else NAVY, "l" if role in (ROLE.TITLE, ROLE.FOOTER) else "ctr"
    shape.element.txBody.find(qn("a:lstStyle"))[:] = [
        parse_xml(
            f'<a:lvl1pPr {nsdecls("a")} marL="0" indent="0" algn="{align}"><a:buNone/>'
            f'<a:defRPr sz="{size}00" b="{int(role in TITLES)}"><a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>'
            "</a:defRPr></a:lvl1pPr>"
        )
    ]
