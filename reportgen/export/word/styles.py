"""Defines the Word styles, which imitate the PDF. Built-in styles always have English names."""

from collections.abc import Iterator, Sequence

from reportgen.export.blocks.layout import CELL_PADDING, TEXT_WIDTH
from reportgen.export.word.markup import (
    KEEP_NEXT,
    border,
    indent,
    properties,
    shading,
    tab_stops,
    tag,
    twips,
    val,
)
from reportgen.export.word.numbering import HEADING_SERIES, numbering_property

MM = 72 / 25.4
# Every office suite has Times New Roman, or a font with the same widths.
TEXT_FONT, MATHS_FONT, LANGUAGE = "Times New Roman", "Cambria Math", "es-ES"
ACCENT, TINT = "1F4E79", "EEF2F7"
# For each style of table text: the font size, and the space above and below a paragraph.
CELL_STYLES = {
    "Table Text": (10.0, 2.0),
    "Table Dense": (9.0, 2.0),
    "Table Tight": (9.0, 1.0),
    "Table Tiny": (7.5, 2.0),
    "Table Symbols": (9.5, 1.0),
    "Table Requirements": (11.0, 4.0),
    "Cover Details": (12.0, 2.0),
}
_GREY, _RED = "555555", "9B1C1C"
_BOLD, _ITALIC, _KEEP_LINES = "<w:b/>", "<w:i/>", "<w:keepLines/>"
_BUILT_IN = (
    "Normal|Body Text|Title|Subtitle|Quote|List Paragraph|List Bullet|List Number|Bibliography|"
    "TOC Heading|Strong|Emphasis|Hyperlink|Normal Table|Default Paragraph Font"
)
_DEFAULTS = {"paragraph": "Normal", "character": "Default Paragraph Font", "table": "Normal Table"}


def style_id(name: str) -> str:
    return name.title().replace(" ", "").replace("Toc", "TOC")


def font(name: str) -> str:
    return tag("w:rFonts", ascii=name, hAnsi=name, cs=name)


def styles_xml() -> str:
    text = properties("w:rPr", font(TEXT_FONT), _size(11), val("w:lang", LANGUAGE))
    defaults = tag("w:docDefaults", tag("w:rPrDefault", text), tag("w:pPrDefault"))
    groups = (_text(), _headings(), _boxes(), _navigation(), _cover(), _characters(), _tables())
    return defaults + "".join(style for group in groups for style in group)


def _text() -> Iterator[str]:
    yield _paragraph("Normal", ["<w:widowControl/>", "<w:suppressAutoHyphens/>"])
    hyphenated = val("w:suppressAutoHyphens", 0)
    yield _paragraph("Body Text", [_spacing(0, 6, 1.1), val("w:jc", "both"), hyphenated])
    yield _paragraph("Lead", [KEEP_NEXT, _KEEP_LINES, _spacing(0, 3, 1.1)], base="Body Text")
    yield _paragraph("Small", [], [_size(9.5), _colour(_GREY)], base="Body Text")
    yield _paragraph("footnote text", [], [_size(9)])
    yield _paragraph("Quote", [indent(left=18)], base="Body Text")
    yield _paragraph("Code", [_spacing(0, 6), _KEEP_LINES])
    yield _paragraph("Rule", [_spacing(0, 6), tag("w:pBdr", border("bottom", 0.5, _GREY))])
    yield _paragraph("List Paragraph", [_spacing(0, 3, 1.1)])
    yield _paragraph("List Bullet", [], base="List Paragraph")
    yield _paragraph("List Number", [], base="List Paragraph")
    yield _paragraph("Bibliography", [_spacing(0, 6, 1.1), indent(left=26, hanging=26)])
    yield _paragraph("Equation", [_spacing(2, 2)])
    yield _paragraph("Equation Number", [val("w:jc", "right")], base="Equation")
    centred = val("w:jc", "center")
    yield _paragraph("Figure", [_spacing(8, 0), centred])
    yield _paragraph("caption", [_spacing(4, 10), centred, _KEEP_LINES], [_size(10)])
    yield _paragraph("Table Caption", [_spacing(8, 4), KEEP_NEXT], base="caption")
    blue = _colour(ACCENT)
    yield _paragraph("Table Continued", [_spacing(8, 4), KEEP_NEXT, centred], [blue, _size(10)])
    yield _paragraph("Caption With Legend", [_spacing(4, 0), KEEP_NEXT], base="caption")
    yield _paragraph("Legend", [_spacing(0, 6), centred, _KEEP_LINES], [_size(10)])
    # A table has no space after it, and Word joins two tables that touch.
    for name, height in (("Table Gap", 7), ("Thin Gap", 3)):
        yield _paragraph(name, [tag("w:spacing", line=twips(height), lineRule="exact")], [_size(2)])


def _headings() -> Iterator[str]:
    rule = tag("w:pBdr", border("bottom", 0.6, ACCENT, 3))
    for level, (size, before, after) in enumerate(((17, 24, 10), (13, 15, 5), (11.5, 11, 4))):
        layout = [KEEP_NEXT, _KEEP_LINES, _spacing(before, after), rule if level == 0 else ""]
        lettering = [_BOLD, _size(size), _colour(ACCENT)]
        outline = [numbering_property(HEADING_SERIES, level), val("w:outlineLvl", level)]
        name = f"heading {level + 1}"
        yield _paragraph(name, layout + outline, lettering, next_style="Body Text")
        if level < 2:
            yield _paragraph("TOC Heading" if level == 0 else "TOC Subheading", layout, lettering)
    layout = [KEEP_NEXT, _KEEP_LINES, _spacing(9, 3), val("w:outlineLvl", 3)]
    yield _paragraph("heading 4", layout, [_BOLD, _ITALIC], next_style="Body Text")


def _boxes() -> Iterator[str]:
    for name, bar, fill, padding, size in (
        ("Result", ACCENT, TINT, 3, 11),
        ("Verdict", ACCENT, TINT, 6, 11),
        ("Verdict Fails", _RED, "F9EEEE", 6, 11),
        ("Remark", "8A94A0", "FFFFFF", 3, 10),
        ("Warning", "B7791F", "FDF5E3", 3, 10),
    ):
        # A paragraph can be padded only with borders in its background colour.
        top, bottom = (border(side, 0.5, fill, padding) for side in ("top", "bottom"))
        left, right = border("left", 2.25, bar, 8), border("right", 0.5, fill, 8)
        sides = tag("w:pBdr", top, left, bottom, right)
        layout = [_KEEP_LINES, sides, shading(fill), _spacing(6, 8), indent(left=10.5, right=8.5)]
        yield _paragraph(name, layout, [_size(size)], next_style="Body Text")


def _navigation() -> Iterator[str]:
    for name in ("header", "footer"):
        yield _paragraph(name, [], [_size(9), _colour(_GREY)])
    page = ("right", TEXT_WIDTH)
    for name, layout, lettering in (
        ("toc 1", [tab_stops(("left", 20), page, leader="dot"), _spacing(4, 0)], [_BOLD]),
        ("toc 2", [tab_stops(("left", 48), page, leader="dot"), indent(left=20)], []),
        ("table of figures", [tab_stops(page, leader="dot")], []),
    ):
        yield _paragraph(name, layout, [*lettering, _size(10)])


def _cover() -> Iterator[str]:
    bar = [tag("w:pBdr", border("left", 3, ACCENT, 18)), indent(left=21)]
    blue = _colour(ACCENT)
    yield _paragraph("Cover Logo", [])
    yield _paragraph("Cover Institution", [_spacing(8, 0)], [_size(13)])
    yield _paragraph("Title", [*bar, _spacing(55 * MM, 6)], [_BOLD, _size(34), blue])
    yield _paragraph("Subtitle", [*bar, _spacing(0, 26)], [_size(16), blue])
    yield _paragraph("Cover Project", [*bar, _spacing(0, 40)], [_size(20)])


def _characters() -> Iterator[str]:
    for name, lettering in {
        "Default Paragraph Font": [],
        "Strong": [_BOLD],
        "Emphasis": [_ITALIC],
        "Variable": [_ITALIC, "<w:noProof/>"],
        "Code Text": ["<w:noProof/>"],
        "Deleted": ["<w:strike/>", _colour(_RED)],
        "Inserted": [val("w:u", "single"), _colour(ACCENT)],
        "Hyperlink": [_colour(ACCENT)],
        "Caption Label": [_BOLD, _colour(ACCENT)],
        "Muted": [_colour(_GREY)],
        "Aside": [_colour(_GREY), val("w:sz", 18)],
    }.items():
        yield _style("character", name, properties("w:rPr", *lettering))


def _tables() -> Iterator[str]:
    for name, (size, space) in CELL_STYLES.items():
        yield _paragraph(name, [_spacing(space, space)], [_size(size)])
        yield _paragraph(f"{name} Right", [val("w:jc", "right")], base=name)
    rules = tag("w:tblBorders", border("top", 0.8, ACCENT), border("bottom", 0.8, ACCENT))
    for name, padding, borders in (
        ("Normal Table", 5.4, ""),
        ("Ruled Table", CELL_PADDING, rules),
        ("Open Table", CELL_PADDING, ""),
        ("Equation Table", 0, ""),
    ):
        margins = (tag(side, w=twips(padding), type="dxa") for side in ("w:left", "w:right"))
        yield _style("table", name, properties("w:tblPr", borders, tag("w:tblCellMar", *margins)))


def _paragraph(
    name: str,
    layout: list[str],
    lettering: Sequence[str] = (),
    base: str = "",
    next_style: str = "",
) -> str:
    content = properties("w:pPr", *layout) + properties("w:rPr", *lettering)
    return _style("paragraph", name, content, base, next_style)


def _style(kind: str, name: str, content: str, base: str = "", next_style: str = "") -> str:
    attributes = {"type": kind, "styleId": style_id(name)}
    if is_default := name == _DEFAULTS[kind]:
        attributes["default"] = "1"
    if not name.islower() and name not in _BUILT_IN.split("|"):
        attributes["customStyle"] = "1"
    return tag(
        "w:style",
        val("w:name", name),
        "" if is_default else val("w:basedOn", style_id(base or _DEFAULTS[kind])),
        val("w:next", style_id(next_style)) if next_style else "",
        "<w:qFormat/>" if kind == "paragraph" else "",
        content,
        **attributes,
    )


def _spacing(before: float, after: float, lines: float = 1) -> str:
    line = round(240 * lines)
    return tag("w:spacing", before=twips(before), after=twips(after), line=line, lineRule="auto")


def _size(points: float) -> str:
    return val("w:sz", round(2 * points))


def _colour(colour: str) -> str:
    return val("w:color", colour)
