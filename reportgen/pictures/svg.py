"""An SVG file with nothing in it that runs, or that reaches outside it."""

import re
from xml.etree import ElementTree

from reportgen.messages import say
from reportgen.pictures.model import SVG, BadPicture, Picture

MOST_ELEMENTS = 200_000
_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_ACTIVE = {
    "script",
    "foreignobject",
    "animate",
    "set",
    "animatetransform",
    "animatemotion",
    "handler",
    "metadata",
}
_EMBEDDED = re.compile(r"#|data:image/(png|jpe?g|gif|webp);", re.I)
_OUTSIDE = re.compile(
    r"@import[^;]*;?|url\(\s*+['\"]?+(?!#|data:(image/(png|jpe?g)|font/))[^)]*\)", re.I
)
_LENGTH = re.compile(r"\s*(\d*\.?\d+(?:e[-+]?\d+)?)\s*(px|pt|pc|mm|cm|in|)\s*", re.I)
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_PLAIN_ENTITY = re.compile(rb"""<!ENTITY\s+\w+\s+"[^"&%<]{0,200}"\s*>""")


def safe_svg(content: bytes) -> Picture:
    # Illustrator names its namespaces by entities. Any other could grow without end, or read a
    # file.
    if b"<!ENTITY" in _PLAIN_ENTITY.sub(b"", content).replace(b"\0", b""):
        raise BadPicture(say.files.svg_entities())
    try:
        root = ElementTree.fromstring(content)
        if sum(1 for _ in root.iter()) > MOST_ELEMENTS:
            raise BadPicture(say.files.svg_too_large(limit=MOST_ELEMENTS))
        if _local(root.tag) != "svg":
            raise ValueError(root.tag)
        _clean(root)
        width, height = _size(root)
        root.attrib |= {
            "xmlns": _SVG,
            "xmlns:xlink": _XLINK,
            "width": f"{width:g}",
            "height": f"{height:g}",
        }
        root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
        return Picture(ElementTree.tostring(root, "utf-8"), SVG, width, height)
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError):
        raise BadPicture(say.files.unsound_picture()) from None


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _clean(element: ElementTree.Element) -> None:
    """Only SVG's own elements and attributes are left, with no prefixes."""
    element.tag, kept = _local(element.tag), {}
    for name, value in element.attrib.items():
        if _local(name) == "href":
            if _EMBEDDED.match(value.strip()):
                kept["xlink:href"] = value.strip()
            elif element.tag == "image":
                raise BadPicture(say.files.svg_links())
        elif (not name.startswith("{") or _local(name) == "space") and not name.lower().startswith(
            "on"
        ):
            kept[name] = _OUTSIDE.sub("none", value.replace("\\", ""))
    element.attrib = kept
    if element.tag == "style":
        element.text = _OUTSIDE.sub("", "".join(element.itertext()).replace("\\", ""))
    element[:] = [
        child
        for child in element
        if child.tag in (f"{{{_SVG}}}{_local(child.tag)}", _local(child.tag))
        and _local(child.tag).lower() not in _ACTIVE
    ]
    for child in element:
        _clean(child)


def _size(root: ElementTree.Element) -> tuple[float, float]:
    lengths = [_LENGTH.fullmatch(root.get(name, "")) for name in ("width", "height")]
    sizes = [float(each[1]) * _PIXELS[each[2].lower()] for each in lengths if each]
    if len(sizes) < 2:
        sizes = [float(each) for each in root.get("viewBox", "").replace(",", " ").split()[2:]]
    if len(sizes) != 2 or not all(0 < each < 1e9 for each in sizes):
        raise BadPicture(say.files.svg_size())
    return sizes[0], sizes[1]
