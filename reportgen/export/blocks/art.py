"""Embedded pictures and drawings, with their sizes."""

import base64
import re
from collections.abc import Sequence

from reportgen.document.model import PAGE_ADDRESS
from reportgen.export.blocks.elements import Element
from reportgen.export.blocks.model import Picture, Svg
from reportgen.pictures.formats import pictures_in
from reportgen.pictures.model import BadPicture
from reportgen.pictures.model import Picture as File

_POINTS = {"pt": 1.0, "mm": 72 / 25.4, "cm": 72 / 2.54, "px": 0.75}
_WIDTH = re.compile(r"(?<![\w-])width:\s*(\d+(?:\.\d+)?)(pt|mm|cm|px)")
_LARGEST_LOGO = (80 * _POINTS["mm"], 28 * _POINTS["mm"])


def read_svg(element: Element) -> Svg:
    markup = element.get("markup")
    sizes = dict(re.findall(r' (width|height)="([\d.]+)pt"', markup[: markup.find(">")]))
    return Svg(markup, float(sizes.get("width", 0)), float(sizes.get("height", 0)))


def read_picture(element: Element, pages: Sequence[File]) -> Picture | None:
    """None unless the address is one of the pages, or itself holds a file: nothing is fetched."""
    address = element.get("src")
    number = address.removeprefix(PAGE_ADDRESS)
    page = (
        int(number)
        if number != address and number.isdecimal() and int(number) < len(pages)
        else None
    )
    kind, _, data = address.partition(";base64,")
    try:
        file = (
            pages[page]
            if page is not None
            else pictures_in(base64.b64decode(data))[0]
            if kind.startswith("data:")
            else None
        )
    except (ValueError, BadPicture):
        return None
    if file is None:
        return None
    scale = _POINTS["px"]
    if width := _WIDTH.search(element.get("style")):
        scale = float(width[1]) * _POINTS[width[2]] / file.width or scale
    if "logo" in element.classes:
        scale = min(scale, _LARGEST_LOGO[0] / file.width, _LARGEST_LOGO[1] / file.height)
    return Picture(file, scale * file.width, scale * file.height, element.get("alt"), page)
