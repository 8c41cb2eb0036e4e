"""Builds WordprocessingML strings, escaped and in the order that Word's schema demands."""

import re
from html import escape

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NAME = re.compile(r"<w:(\w+)")
# Word calls a file corrupt if properties come in any other order.
_CHILD_ORDER = {
    "w:pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs "
    "suppressAutoHyphens spacing ind contextualSpacing jc outlineLvl rPr sectPr",
    "w:rPr": "rStyle rFonts b i strike noProof color sz u vertAlign lang",
    "w:tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
    "w:trPr": "cantSplit tblHeader",
    "w:tcPr": "tcW gridSpan tcBorders shd vAlign",
}
KEEP_NEXT = "<w:keepNext/>"
TAB = "<w:r><w:tab/></w:r>"


def xml_safe(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)


def escaped(text: str) -> str:
    return escape(xml_safe(text))


def tag(name: str, /, *children: str, **attributes: str | int) -> str:
    """Return an XML element as text: `tag("w:b", val=1)` gives `<w:b w:val="1"/>`."""
    prefix = name[:2] if name.startswith(("w:", "m:")) else ""
    pairs = "".join(f' {prefix}{key}="{escaped(str(value))}"' for key, value in attributes.items())
    content = "".join(children)
    return f"<{name}{pairs}>{content}</{name}>" if content else f"<{name}{pairs}/>"


def val(name: str, value: str | int) -> str:
    return tag(name, val=value)


def properties(parent: str, *children: str) -> str:
    """Return a Word XML formatting element such as `w:pPr`, with its children in schema order.

    Empty children are left out. Of two with the same name, the later one is kept.
    """
    by_name = {found[1]: child for child in children if (found := _NAME.match(child))}
    names = sorted(by_name, key=_CHILD_ORDER[parent].split().index)
    return tag(parent, *(by_name[name] for name in names)) if names else ""


def paragraph(style: str, content: str = "", *settings: str) -> str:
    return tag("w:p", properties("w:pPr", val("w:pStyle", style), *settings), content)


def run(text: str, *settings: str) -> str:
    if not text:
        return ""
    content = escaped(text)
    for character, element in (("\n", "<w:br/>"), ("\t", "<w:tab/>")):
        content = content.replace(character, f'</w:t>{element}<w:t xml:space="preserve">')
    return tag("w:r", properties("w:rPr", *settings), f'<w:t xml:space="preserve">{content}</w:t>')


def field_start(instruction: str, *settings: str) -> str:
    code = f'<w:instrText xml:space="preserve"> {escaped(instruction)} </w:instrText>'
    parts = (tag("w:fldChar", fldCharType="begin"), code, tag("w:fldChar", fldCharType="separate"))
    return "".join(tag("w:r", properties("w:rPr", *settings), part) for part in parts)


def field_end(*settings: str) -> str:
    return tag("w:r", properties("w:rPr", *settings), tag("w:fldChar", fldCharType="end"))


def field(instruction: str, shown: str, *settings: str) -> str:
    """Return the XML of a Word field, such as PAGE, that displays `shown` until it is updated."""
    return field_start(instruction, *settings) + run(shown, *settings) + field_end(*settings)


def twips(points: float) -> int:
    return round(20 * points)


def border(side: str, points: float, colour: str, space: int = 0) -> str:
    return tag(f"w:{side}", val="single", sz=round(8 * points), space=space, color=colour)


def shading(colour: str) -> str:
    return tag("w:shd", val="clear", color="auto", fill=colour)


def indent(**sides: float) -> str:
    return tag("w:ind", **{side: twips(points) for side, points in sides.items()})


def tab_stops(*stops: tuple[str, float], leader: str = "none") -> str:
    """Return the Word XML for a paragraph's tab stops, given as (alignment, position in points)."""
    tabs = (
        tag("w:tab", val=side, leader=leader if side == "right" else "none", pos=twips(position))
        for side, position in stops
    )
    return tag("w:tabs", *tabs)
