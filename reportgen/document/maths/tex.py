"""The user's TeX as boxes and as SVG, set like our own equations."""

from collections.abc import Sequence

from reportgen.document.maths.boxes import BODY_SIZE, Box, overlay, row, rule, text
from reportgen.document.maths.constructs import bracket, fraction, radical, script_size, scripts
from reportgen.document.maths.fonts import Face, constant
from reportgen.document.maths.svg import stacked_svg
from reportgen.formula.tex import Tex

_LARGE, _SLANT, _BAR = 1.35, 0.05, 0.05
_ACCENTS = {"^": "^", "˙": "·", "~": "~", "˜": "~", "→": "→", "´": "´", "¨": "¨"}


def tex_lines(rows: Sequence[Tex], width: float) -> list[Tex]:
    """Each row, cut before relations or else before signs wherever it is too wide."""
    lines: list[Tex] = []
    for each in rows:
        line: list[Tex] = []
        for part in each.parts:
            line.append(part)
            cuts = [n for n, p in enumerate(line) if n > 1 and p.kind in ("relation", "sign")]
            if (
                cuts
                and boxed(Tex("row", "", tuple(line)), BODY_SIZE, True).width
                > width - 2 * BODY_SIZE
            ):
                cut = max(cuts, key=lambda n: (line[n].kind == "relation", n))
                lines.append(Tex("row", "", tuple(line[:cut])))
                line = line[cut:]
        lines.append(Tex("row", "", tuple(line)))
    return lines


def displayed_svg(rows: Sequence[Tex], width: float = 415.0) -> tuple[str, ...]:
    lines = tex_lines(rows, width)
    placed = [
        (
            BODY_SIZE * bool(n and line.parts and line.parts[0].kind in ("relation", "sign")),
            boxed(line, BODY_SIZE, True),
        )
        for n, line in enumerate(lines)
    ]
    return stacked_svg(placed, " ".join(each.plain for each in rows), width, 200)


def inline_svg(tex: Tex) -> tuple[str, float]:
    """And how far it hangs under the baseline, in points."""
    box = boxed(tex, BODY_SIZE, False)
    return stacked_svg([(0, box)], tex.plain, 415, 10_000)[0], box.descent + 1


def boxed(tex: Tex, size: float, display: bool) -> Box:
    small = script_size(size)

    def script(part: Tex) -> Box | None:
        return boxed(_upright(part), small, False) if part else None

    match tex.kind, tex.parts:
        case "letters", _:
            return row(text(tex.text, size, Face.ITALIC), Box(_SLANT * size))
        case "sign" | "relation", _:
            return text(f" {tex.text} " if size == BODY_SIZE else tex.text, size)
        case "large", _:
            return row(
                _centred(text(tex.text, size * (_LARGE if display else 1)), size), Box(0.15 * size)
            )
        case "fraction", (numerator, denominator):
            own = size if display else small
            return fraction(
                boxed(numerator, own, False),
                boxed(denominator, own, False),
                own if display else 0.8 * own,
            )
        case "root", (radicand, index):
            return _root(radical(boxed(radicand, size, display), size), index, size)
        case "limits", (base, lower, upper) if display:
            return _limits(boxed(base, size, True), script(lower), script(upper), size)
        case "scripts" | "limits", (base, lower, upper):
            above = boxed(upper, small, False) if upper else None
            return scripts(boxed(base, size, display), script(lower), above, size)
        case "fence", (inner,):
            inside = boxed(inner, size, display)
            left, right = (
                bracket(c, inside, size) if c in "()[]{}|" else text(c.strip() or " ", size)
                for c in tex.text
            )
            return row(left, inside, right)
        case "accent", (base,):
            return _accented(boxed(base, size, display), tex.text, size)
        case "table", rows:
            return _table(
                [[boxed(cell, size, False) for cell in each.parts] for each in rows], size
            )
        case "row", parts:
            return row(Box(0), *(boxed(part, size, display) for part in parts))
    return text(tex.text, size) if tex.text else Box(0)


def _upright(subscript: Tex) -> Tex:
    """A subscript of several letters is an abbreviation, as in our symbols."""
    abbreviation = subscript.kind == "letters" and len(subscript.text) > 1
    return Tex("text", subscript.text) if abbreviation else subscript


def _centred(box: Box, size: float) -> Box:
    return overlay(
        box.width, (0, (box.ascent - box.descent) / 2 - constant("AxisHeight") * size, box)
    )


def _root(sign: Box, index: Tex, size: float) -> Box:
    if not index:
        return sign
    degree = boxed(index, script_size(script_size(size)), False)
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
    mark = (
        text(_ACCENTS[accent], 0.8 * size) if accent in _ACCENTS else rule(base.width, _BAR * size)
    )
    y = -base.ascent - 0.1 * size - mark.descent
    return overlay(base.width, (0, 0, base), ((base.width - mark.width) / 2, y, mark))


def _table(rows: Sequence[Sequence[Box]], size: float) -> Box:
    columns = range(max(map(len, rows), default=0))
    widths = [size + max(each[n].width for each in rows if n < len(each)) for n in columns]
    placed, y = [], 0.0
    for cells in (each for each in rows if each):
        y += max(0.8 * size, *(cell.ascent for cell in cells))
        placed += [(sum(widths[:n]), y, cell) for n, cell in enumerate(cells)]
        y += max(cell.descent for cell in cells) + 0.35 * size
    return _centred(overlay(max(0, sum(widths) - size), *placed), size)
