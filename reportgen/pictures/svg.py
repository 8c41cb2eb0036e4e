"""Cleans an SVG file of scripts, animations and references to other files."""

import re
from xml.etree import ElementTree

from reportgen.messages import say
from reportgen.pictures.model import SVG, BadPicture, Picture

MAX_ELEMENTS = 200_000
_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_ANIMATION_TAGS = {"animate", "set", "animatetransform", "animatemotion"}
_REMOVED_TAGS = _ANIMATION_TAGS | {"script", "foreignobject", "handler", "metadata"}
_EMBEDDED = re.compile(r"#|data:image/(png|jpe?g|gif|webp);", re.I)
_EXTERNAL_URL = re.compile(
    r"@import[^;]*;?|url\(\s*+['\"]?+(?!#|data:(image/(png|jpe?g)|font/))[^)]*\)", re.I
)
_LENGTH = re.compile(r"\s*(\d*\.?\d+(?:e[-+]?\d+)?)\s*(px|pt|pc|mm|cm|in|)\s*", re.I)
_PIXELS_PER = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_PLAIN_ENTITY = re.compile(rb"""<!ENTITY\s+\w+\s+"[^"&%<]{0,200}"\s*>""")


def safe_svg(content: bytes) -> Picture:
    # Illustrator uses plain entities. Any other kind could expand without end, or read a file.
    if b"<!ENTITY" in _PLAIN_ENTITY.sub(b"", content).replace(b"\0", b""):
        raise BadPicture(say.files.svg_entities())
    try:
        root = ElementTree.fromstring(content)
        if sum(1 for _ in root.iter()) > MAX_ELEMENTS:
            raise BadPicture(say.files.svg_too_large(limit=MAX_ELEMENTS))
        if _local_name(root.tag) != "svg":
            raise ValueError(root.tag)
        _clean(root)
        width, height = _size(root)
        root.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK}
        root.attrib |= {"width": f"{width:g}", "height": f"{height:g}"}
        root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
        return Picture(ElementTree.tostring(root, "utf-8"), SVG, width, height)
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError):
        raise BadPicture(say.files.unsound_picture()) from None


def _local_name(name: str) -> str:
    return name.rpartition("}")[2]


def _clean(element: ElementTree.Element) -> None:
    """Remove unsafe and non-SVG content, and namespaces, from an element and its descendants."""
    element.tag, kept = _local_name(element.tag), {}
    for name, value in element.attrib.items():
        is_svg_attribute = not name.startswith("{") or _local_name(name) == "space"
        if _local_name(name) == "href":
            if _EMBEDDED.match(value.strip()):
                kept["xlink:href"] = value.strip()
            elif element.tag == "image":
                raise BadPicture(say.files.svg_links())
        elif is_svg_attribute and not name.lower().startswith("on"):
            kept[name] = _EXTERNAL_URL.sub("none", value.replace("\\", ""))
    element.attrib = kept
    if element.tag == "style":
        element.text = _EXTERNAL_URL.sub("", "".join(element.itertext()).replace("\\", ""))
    element[:] = [
        child
        for child in element
        if child.tag in (f"{{{_SVG}}}{_local_name(child.tag)}", _local_name(child.tag))
        and _local_name(child.tag).lower() not in _REMOVED_TAGS
    ]
    for child in element:
        _clean(child)


def _size(root: ElementTree.Element) -> tuple[float, float]:
    lengths = [_LENGTH.fullmatch(root.get(name, "")) for name in ("width", "height")]
    sizes = [float(each[1]) * _PIXELS_PER[each[2].lower()] for each in lengths if each]
    if len(sizes) < 2:
        sizes = [float(each) for each in root.get("viewBox", "").replace(",", " ").split()[2:]]
    if len(sizes) != 2 or not all(0 < each < 1e9 for each in sizes):
        raise BadPicture(say.files.svg_size())
    return sizes[0], sizes[1]
