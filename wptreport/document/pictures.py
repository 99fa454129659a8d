"""An author's image file, checked and made safe to place in any format."""

import io
import re
import warnings
from pathlib import Path
from typing import Any

from wptreport.basics.errors import InvalidError, Location, SourceFile
from wptreport.document.drawings import Picture

MAX_PIXELS = 50_000_000

_RASTERS = ("PNG", "JPEG", "GIF", "BMP", "TIFF", "WEBP")
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "pc": 12, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_FONTS = "WPT Gothic, WPT Fallback, sans-serif"
_INSIDE = r"#|data:image/(?:png|jpe?g|gif)[;,]"
_STYLE_LINK = re.compile(rf"""@import[^;]*|url\((?!\s*["']?(?:{_INSIDE}))[^)]*\)?""", re.IGNORECASE)
_OWN_FONTS = re.compile(r"@font-face\s*\{[^}]*\}|font-family\s*:[^;}]*;?", re.IGNORECASE)
_ACTIVE = ("script", "foreignObject", "set", "animate")


def read_picture(path: Path, data: bytes) -> Picture:
    """Raises `InvalidError` for a file that is no image, and `StudyError` for a fault at a line of an SVG."""
    return _vector(path, data) if path.suffix.lower() == ".svg" else _raster(data)


def _raster(data: bytes) -> Picture:
    from PIL import Image, ImageFile, ImageOps

    # WeasyPrint turns this on for the whole process, and half an image would then print as if it were whole.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=_RASTERS) as image:
            if image.width * image.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            upright, dpi = ImageOps.exif_transpose(image), float(image.info.get("dpi", [96])[0])
            is_photo, is_turned = image.format in ("JPEG", "MPO"), image.getexif().get(0x0112, 1) != 1
            is_ready = image.format in ("PNG", "JPEG") and image.mode in ("RGB", "RGBA", "L") and not is_turned
    except Image.DecompressionBombError as error:
        raise InvalidError(f"has more than the limit of {MAX_PIXELS // 10**6} million pixels") from error
    except Exception as error:  # each decoder has errors of its own
        raise InvalidError("is not a whole PNG, JPEG, SVG, GIF, BMP, TIFF or WebP image") from error
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    format, content = "jpeg" if is_photo else "png", io.BytesIO()
    if not is_ready:
        upright.convert("RGB" if is_photo else "RGBA").save(content, format, quality=92)
    scale = 72 / (dpi if dpi >= 72 else 96)
    return Picture(content.getvalue() or data, f"image/{format}", upright.width * scale, upright.height * scale)


def _vector(path: Path, data: bytes) -> Picture:
    from lxml import etree

    parser = etree.XMLParser(resolve_entities="internal", remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        raise Location(SourceFile(path), error.lineno).error(f"is not valid SVG: {error.msg}") from error
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise InvalidError("is not an SVG image")
    etree.strip_elements(root, *(f"{{*}}{name}" for name in _ACTIVE), with_tail=False)
    etree.strip_tags(root, "{*}a")
    for element in root.iter():
        if link := _tidy(element):
            message = f'refers to "{link[:80]}", outside itself; embed that in the image'
            raise Location(SourceFile(path), element.sourceline).error(message)
    width, height = _size(root)
    root.attrib.update({"width": f"{width:g}pt", "height": f"{height:g}pt", "font-family": _FONTS})
    text = "".join(part for element in root.iter("{*}text") for part in element.itertext())
    return Picture(etree.tostring(root), "image/svg+xml", width, height, text)


def _tidy(element: Any) -> str:
    """Takes out handlers and fonts. Returns the first link that leads outside the image."""
    if element.tag.endswith("}style"):
        element.text = _OWN_FONTS.sub("", element.text or "")
        if link := _STYLE_LINK.search(element.text):
            return link[0]
    for name, value in list(element.attrib.items()):
        if name.startswith("on") or name == "font-family":
            del element.attrib[name]
        elif name.endswith("href") and not re.match(_INSIDE, value):
            return str(value)
        elif link := _STYLE_LINK.search(value):
            return link[0]
        elif name == "style":
            element.set(name, _OWN_FONTS.sub("", value))
    return ""


def _size(root: Any) -> tuple[float, float]:
    """In points. It gives the image the viewBox that scaling needs."""
    try:
        lengths = [re.fullmatch(r"([\d.]+)(px|pt|pc|mm|cm|in|)", root.get(side, "")) for side in ("width", "height")]
        size = [float(length[1]) * _POINTS[length[2]] for length in lengths if length]
        if len(size) == 2 and not root.get("viewBox"):
            root.set("viewBox", f"0 0 {size[0] / 0.75:g} {size[1] / 0.75:g}")
        box = [float(part) * 0.75 for part in root.get("viewBox", "").replace(",", " ").split()]
        width, height = size if len(size) == 2 else box[2:]
    except ValueError:
        width = height = 0
    if not (0 < width < 1e6 and 0 < height < 1e6):
        raise InvalidError("has no size; give it a viewBox, or a width and a height")
    return width, height
