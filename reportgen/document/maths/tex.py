"""Typeset the user's TeX as SVG, in the same style as our own equations."""

from collections.abc import Sequence

from reportgen.document.maths.boxes import BODY_SIZE, Box, overlay, row, rule, text
from reportgen.document.maths.constructs import bracket, fraction, radical, script_size, scripts
from reportgen.document.maths.fonts import Face, constant
from reportgen.document.maths.svg import stacked_svg
from reportgen.formula.tex import Tex

_LARGE_OPERATOR_SCALE, _SLANT, _BAR = 1.35, 0.05, 0.05
_BREAK_BEFORE = ("relation", "sign")
_ACCENTS = {"^": "^", "˙": "·", "~": "~", "˜": "~", "→": "→", "´": "´", "¨": "¨"}


def tex_lines(rows: Sequence[Tex], width: float) -> list[Tex]:
    """Split rows of parsed TeX into lines that fit `width`, preferably before a sign such as =."""
    lines: list[Tex] = []
    for each in rows:
        line: list[Tex] = []
        for part in each.parts:
            line.append(part)
            cuts = [n for n, p in enumerate(line) if n > 1 and p.kind in _BREAK_BEFORE]
            if cuts and _typeset(Tex("row", "", tuple(line))).width > width - 2 * BODY_SIZE:
                cut = max(cuts, key=lambda n: (line[n].kind == "relation", n))
                lines.append(Tex("row", "", tuple(line[:cut])))
                line = line[cut:]
        lines.append(Tex("row", "", tuple(line)))
    return lines


def displayed_svg(rows: Sequence[Tex], width: float = 415.0) -> tuple[str, ...]:
    placed = []
    for n, line in enumerate(tex_lines(rows, width)):
        continues = n > 0 and line.parts and line.parts[0].kind in _BREAK_BEFORE
        placed.append((BODY_SIZE if continues else 0.0, _typeset(line)))
    return stacked_svg(placed, " ".join(each.plain for each in rows), width, 200)


def inline_svg(tex: Tex) -> tuple[str, float]:
    """Return the SVG of a formula within a line of text, and its depth below the baseline in pt."""
    box = _typeset(tex, display=False)
    return stacked_svg([(0, box)], tex.plain, 415, 10_000)[0], box.descent + 1


def _typeset(tex: Tex, size: float = BODY_SIZE, display: bool = True) -> Box:
    small = script_size(size)

    def script(part: Tex) -> Box | None:
        return _typeset(_upright(part), small, False) if part else None

    match tex.kind, tex.parts:
        case "letters", _:
            return row(text(tex.text, size, Face.ITALIC), Box(_SLANT * size))
        case "sign" | "relation", _:
            return text(f" {tex.text} " if size == BODY_SIZE else tex.text, size)
        case "large", _:
            sign = text(tex.text, size * _LARGE_OPERATOR_SCALE if display else size)
            return row(_centre_on_axis(sign, size), Box(0.15 * size))
        case "fraction", (numerator, denominator):
            part_size, bar_size = (size, size) if display else (small, 0.8 * small)
            top, bottom = (_typeset(part, part_size, False) for part in (numerator, denominator))
            return fraction(top, bottom, bar_size)
        case "root", (radicand, index):
            return _root(radical(_typeset(radicand, size, display), size), index, size)
        case "limits", (base, lower, upper) if display:
            return _limits(_typeset(base, size, True), script(lower), script(upper), size)
        case "scripts" | "limits", (base, lower, upper):
            above = _typeset(upper, small, False) if upper else None
            return scripts(_typeset(base, size, display), script(lower), above, size)
        case "fence", (inner,):
            inside = _typeset(inner, size, display)
            left, right = (
                bracket(c, inside, size) if c in "()[]{}|" else text(c.strip() or " ", size)
                for c in tex.text
            )
            return row(left, inside, right)
        case "accent", (base,):
            return _accented(_typeset(base, size, display), tex.text, size)
        case "table", rows:
            cells = [[_typeset(cell, size, False) for cell in each.parts] for each in rows]
            return _table(cells, size)
        case "row", parts:
            return row(Box(0), *(_typeset(part, size, display) for part in parts))
    return text(tex.text, size) if tex.text else Box(0)


def _upright(subscript: Tex) -> Tex:
    """Make a subscript of several letters upright, because it is an abbreviation."""
    abbreviation = subscript.kind == "letters" and len(subscript.text) > 1
    return Tex("text", subscript.text) if abbreviation else subscript


def _centre_on_axis(box: Box, size: float) -> Box:
    drop = (box.ascent - box.descent) / 2 - constant("AxisHeight") * size
    return overlay(box.width, (0, drop, box))


def _root(sign: Box, index: Tex, size: float) -> Box:
    if not index:
        return sign
    degree = _typeset(index, script_size(script_size(size)), False)
    start = max(0.1 * size, degree.width - 0.2 * size)
    return overlay(start + sign.width, (0.1 * size, -0.55 * sign.ascent, degree), (start, 0, sign))


def _limits(base: Box, lower: Box | None, upper: Box | None, size: float) -> Box:
    width, gap = max(each.width for each in (base, lower, upper) if each), 0.15 * size
    placed = [((width - base.width) / 2, 0.0, base)]
    if lower:
        placed.append(((width - lower.width) / 2, base.descent + gap + lower.ascent, lower))
    if upper:
        placed.append(((width - upper.width) / 2, -base.ascent - gap - upper.descent, upper))
    return overlay(width + gap, *placed)


def _accented(base: Box, accent: str, size: float) -> Box:
    mark = rule(base.width, _BAR * size)
    if accent in _ACCENTS:
        mark = text(_ACCENTS[accent], 0.8 * size)
    y = -base.ascent - 0.1 * size - mark.descent
    return overlay(base.width, (0, 0, base), ((base.width - mark.width) / 2, y, mark))


def _table(rows: Sequence[Sequence[Box]], size: float) -> Box:
    columns = range(max(map(len, rows), default=0))
    widths = [size + max(each[n].width for each in rows if n < len(each)) for n in columns]
    placed, y = [], 0.0
    for cells in filter(None, rows):
        y += max(0.8 * size, *(cell.ascent for cell in cells))
        placed += [(sum(widths[:n]), y, cell) for n, cell in enumerate(cells)]
        y += max(cell.descent for cell in cells) + 0.35 * size
    return _centre_on_axis(overlay(max(0, sum(widths) - size), *placed), size)
