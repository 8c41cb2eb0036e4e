"""Reads the pictures and SVG drawings that are embedded in the HTML, with their sizes."""

import base64
import re
from collections.abc import Sequence

from reportgen.document.model import PAGE_ADDRESS
from reportgen.export.blocks.elements import Element
from reportgen.export.blocks.model import Picture, Svg
from reportgen.pictures.formats import pictures_in
from reportgen.pictures.model import BadPicture
from reportgen.pictures.model import Picture as PictureFile

_POINTS_PER = {"pt": 1.0, "mm": 72 / 25.4, "cm": 72 / 2.54, "px": 0.75}
_WIDTH = re.compile(r"(?<![\w-])width:\s*(\d+(?:\.\d+)?)(pt|mm|cm|px)")
_LARGEST_LOGO = (80 * _POINTS_PER["mm"], 28 * _POINTS_PER["mm"])


def read_svg(element: Element) -> Svg:
    markup = element.get("markup")
    sizes = dict(re.findall(r' (width|height)="([\d.]+)pt"', markup[: markup.find(">")]))
    return Svg(markup, float(sizes.get("width", 0)), float(sizes.get("height", 0)))


def read_picture(element: Element, pages: Sequence[PictureFile]) -> Picture | None:
    """Return an `<img>`'s picture if it is embedded or is a page of the user's PDF, else None."""
    address, page = element.get("src"), None
    number = address.removeprefix(PAGE_ADDRESS)
    if address.startswith(PAGE_ADDRESS) and number.isdecimal() and int(number) < len(pages):
        page = int(number)
        file = pages[page]
    elif address.startswith("data:"):
        try:
            file = pictures_in(base64.b64decode(address.partition(";base64,")[2]))[0]
        except (ValueError, BadPicture):
            return None
    else:
        return None
    scale = _POINTS_PER["px"]
    if width := _WIDTH.search(element.get("style")):
        scale = float(width[1]) * _POINTS_PER[width[2]] / file.width or scale
    if "logo" in element.classes:
        scale = min(scale, _LARGEST_LOGO[0] / file.width, _LARGEST_LOGO[1] / file.height)
    return Picture(file, scale * file.width, scale * file.height, element.get("alt"), page)
