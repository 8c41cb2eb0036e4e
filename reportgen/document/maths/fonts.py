"""Read the metrics and outlines of the shipped fonts on first use. Lengths are in ems."""

import unicodedata
from dataclasses import dataclass
from enum import Enum
from functools import cache
from io import BytesIO

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from reportgen.assets.paths import FONTS

_EM = 1000
_GUESSED_ADVANCES = {"Mn": 0.0, "Cf": 0.0, "So": 1.25}  # Accents, invisible marks and emoji.


class Face(Enum):
    UPRIGHT = "STIXTwoText-Regular.ttf"
    ITALIC = "STIXTwoText-Italic.ttf"
    MATHS = "STIXTwoMath-Regular.ttf"
    BOLD = "STIXTwoText-Bold.ttf"  # Equations have none, but tables do.


@dataclass(frozen=True)
class Glyph:
    """Holds a glyph's advance width, and the edges of its ink measured from its origin."""

    name: str
    advance: float
    left: float
    right: float
    bottom: float
    top: float


def has(face: Face, character: str) -> bool:
    return ord(character) in _glyph_names(face)


@cache
def glyph(face: Face, character: str) -> Glyph:
    if has(face, character):
        return _measure(face, _glyph_names(face)[ord(character)])
    # The reader's system picks the font, so leave room for a wide letter.
    advance = _GUESSED_ADVANCES.get(unicodedata.category(character), 1.0)
    return Glyph("", advance, 0, advance, -0.25, 0.9)


@cache
def constant(name: str) -> float:
    """Return a length from the maths font's `MATH` table, by its OpenType name."""
    return float(getattr(_font(Face.MATHS)["MATH"].table.MathConstants, name).Value / _EM)


@cache
def variants(character: str) -> tuple[Glyph, ...]:
    """Return the font's glyphs for a bracket or radical in every size, shortest first."""
    table = _font(Face.MATHS)["MATH"].table.MathVariants
    index = table.VertGlyphCoverage.glyphs.index(glyph(Face.MATHS, character).name)
    records = table.VertGlyphConstruction[index].MathGlyphVariantRecord
    return tuple(_measure(Face.MATHS, record.VariantGlyph) for record in records)


def outline(name: str, x: float, y: float, em_width: float, em_height: float) -> str:
    """Return the SVG path data of a glyph of the maths font, with its origin at (x, y)."""
    glyphs = _font(Face.MATHS).getGlyphSet()
    pen = SVGPathPen(glyphs, ntos=lambda value: f"{round(value, 2):g}")
    glyphs[name].draw(TransformPen(pen, (em_width / _EM, 0, 0, -em_height / _EM, x, y)))
    return str(pen.getCommands())


@cache
def _font(face: Face) -> TTFont:
    return TTFont(BytesIO((FONTS / face.value).read_bytes()))


@cache
def _glyph_names(face: Face) -> dict[int, str]:
    return dict(_font(face).getBestCmap())


def _measure(face: Face, name: str) -> Glyph:
    font = _font(face)
    ink = font["glyf"][name]
    edges = (getattr(ink, edge, 0) / _EM for edge in ("xMin", "xMax", "yMin", "yMax"))
    return Glyph(name, font["hmtx"][name][0] / _EM, *edges)
