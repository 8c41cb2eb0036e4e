"""Build the boxes that equations are laid out with, as in TeX.

Lengths are in points, and y grows downwards from the baseline, as in SVG.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from reportgen.document.maths.fonts import Face, glyph, has

BODY_SIZE = 11.0
_NOT_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Run:
    """Holds a stretch of text in one font. Hidden text is there only to be searched or copied."""

    text: str
    face: Face
    size: float
    hidden: bool = False

    @property
    def width(self) -> float:
        return self.size * sum(glyph(self.face, character).advance for character in self.text)


@dataclass(frozen=True)
class Rule:
    """Represents a filled rectangle, such as a fraction bar, placed by its top left corner."""

    width: float
    height: float


@dataclass(frozen=True)
class Outline:
    """Represents a glyph of the maths font that has no character code, and is drawn as a path."""

    name: str
    em_width: float
    em_height: float


Mark = Run | Rule | Outline


@dataclass(frozen=True)
class Box:
    """Holds a laid-out part of an equation: its size, and its contents at their (x, y) offsets."""

    width: float
    ascent: float = 0.0
    descent: float = 0.0
    contents: tuple[tuple[float, float, Box | Mark], ...] = ()  # In reading order.


def printable(characters: str) -> str:
    """Make text safe for XML: compose accents, collapse spaces and replace control characters."""
    spaced = re.sub(r"[ \t\r\n]+", " ", unicodedata.normalize("NFC", characters))
    return _NOT_XML.sub("\ufffd", spaced)


def text(characters: str, size: float, face: Face = Face.UPRIGHT) -> Box:
    def face_for(character: str) -> Face | None:
        return next((known for known in (face, Face.MATHS) if has(known, character)), None)

    boxes = []
    for chosen, group in groupby(printable(characters), face_for):
        run = Run("".join(group), chosen or face, size)
        glyphs = [glyph(run.face, character) for character in run.text]
        ascent, descent = max(g.top for g in glyphs), -min(g.bottom for g in glyphs)
        boxes.append(Box(run.width, ascent * size, descent * size, ((0, 0, run),)))
    return row(*boxes)


def row(*boxes: Box) -> Box:
    """Join boxes side by side, on one baseline."""
    if len(boxes) == 1:
        return boxes[0]
    x, placed = 0.0, []
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width
    return overlay(x, *placed)


def overlay(width: float, *placed: tuple[float, float, Box]) -> Box:
    ascent = max((box.ascent - y for _, y, box in placed), default=0.0)
    descent = max((box.descent + y for _, y, box in placed), default=0.0)
    return Box(width, ascent, descent, placed)


def rule(width: float, height: float) -> Box:
    """Return a box with a filled rectangle that rests on the baseline."""
    return Box(width, height, 0.0, ((0, -height, Rule(width, height)),))


def marks(box: Box, x: float, y: float) -> Iterator[tuple[float, float, Mark]]:
    """Yield (x, y, element) for each text, line and glyph of a typeset formula placed at (x, y)."""
    for dx, dy, content in box.contents:
        if isinstance(content, Box):
            yield from marks(content, x + dx, y + dy)
        else:
            yield x + dx, y + dy, content
