"""Embedded pictures and drawings, with their sizes."""

import base64
import io
import re

from reportgen.export.blocks.elements import Element
from reportgen.export.blocks.model import Picture, Svg

_POINTS = {"pt": 1.0, "mm": 72 / 25.4, "cm": 72 / 2.54, "px": 0.75}
_WIDTH = re.compile(r"(?<![\w-])width:\s*(\d+(?:\.\d+)?)(pt|mm|cm|px)")
_LARGEST_LOGO = (80 * _POINTS["mm"], 28 * _POINTS["mm"])


def read_svg(element: Element) -> Svg:
    markup = element.get("markup")
    sizes = dict(re.findall(r' (width|height)="([\d.]+)pt"', markup[: markup.find(">")]))
    return Svg(markup, float(sizes.get("width", 0)), float(sizes.get("height", 0)))


def read_picture(element: Element) -> Picture | None:
    """None unless the address itself holds a PNG or JPEG file: nothing is fetched."""
    from PIL import Image

    kind, _, data = element.get("src").partition(";base64,")
    if not kind.startswith("data:"):
        return None
    try:
        content = base64.b64decode(data)
        image = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
    except (OSError, ValueError, Image.DecompressionBombError):
        return None
    scale = _POINTS["px"]
    if width := _WIDTH.search(element.get("style")):
        scale = float(width[1]) * _POINTS[width[2]] / image.width or scale
    if "logo" in element.classes:
        scale = min(scale, _LARGEST_LOGO[0] / image.width, _LARGEST_LOGO[1] / image.height)
    media_type = "image/png" if image.format == "PNG" else "image/jpeg"
    return Picture(
        content, media_type, scale * image.width, scale * image.height, element.get("alt")
    )
