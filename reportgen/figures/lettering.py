"""Load the figures' fonts, and measure, shorten and wrap text before it is drawn."""

import re
from dataclasses import replace
from functools import cache

from reportgen.assets.paths import FONTS

FAMILIES = ("STIX Two Text", "STIX Two Math", "serif")
# The viewer picks the font of a character that ours lack; none is wider than an emoji.
_UNKNOWN_EM = 1.3
# Line breaks, and what XML cannot hold. No-break spaces are not here: they group digits.
_BLANKS = re.compile("[\x00-\x20\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@cache
def register_fonts() -> None:
    from matplotlib.font_manager import fontManager

    for path in sorted(FONTS.glob("STIXTwo*.ttf")):
        fontManager.addfont(path)
    # The maths font has one weight; matplotlib logs a warning if bold text finds none for it.
    maths = next(font for font in reversed(fontManager.ttflist) if font.name == FAMILIES[1])
    fontManager.ttflist.append(replace(maths, weight=700))


@cache
def _advances(bold: bool) -> dict[str, float]:
    from fontTools.ttLib import TTFont

    ems: dict[str, float] = {}
    for name in ("Math-Regular", "Text-Bold" if bold else "Text-Regular"):
        with TTFont(FONTS / f"STIXTwo{name}.ttf") as font:
            em, metrics = font["head"].unitsPerEm, font["hmtx"]
            ems |= {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
    return ems


def one_line(text: str) -> str:
    return _BLANKS.sub(" ", text).strip(" ")


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Return the width of the text in points, without kerning."""
    ems = _advances(bold)
    return size * sum(ems.get(character, _UNKNOWN_EM) for character in one_line(text))


def _characters_that_fit(text: str, room: float, size: float, bold: bool) -> int:
    ems = _advances(bold)
    for count, character in enumerate(text):
        room -= size * ems.get(character, _UNKNOWN_EM)
        if room < -1e-6:
            return count
    return len(text)


def shorten(text: str, room: float, size: float, bold: bool = False) -> str:
    """Return the text, cut with an ellipsis if it is wider than `room` points."""
    text = one_line(text)
    if _characters_that_fit(text, room, size, bold) == len(text):
        return text
    return text[: _characters_that_fit(text, room - size, size, bold)].rstrip(" ,;.") + "…"


def wrap(text: str, room: float, size: float, bold: bool = False, lines: int = 2) -> list[str]:
    """Wrap text at spaces into at most `lines` lines, shortening the last one if need be."""
    text = one_line(text)
    count = max(1, _characters_that_fit(text, room, size, bold))
    if lines == 1 or count >= len(text):
        return [shorten(text, room, size, bold)]
    space = text.rfind(" ", 0, count + 1)
    cut = space if space > 0 else count
    return [text[:cut], *wrap(text[cut:], room, size, bold, lines - 1)]
