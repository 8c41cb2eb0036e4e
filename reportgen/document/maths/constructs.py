"""Lay out scripts, fractions, radicals and brackets, by the font's `MATH` table."""

from reportgen.document.maths.boxes import BODY_SIZE, Box, Outline, Run, overlay, row, rule, text
from reportgen.document.maths.fonts import Face, Glyph, constant, variants

# In ems. Brackets around mere scripts stay text, which can be searched and is quick to draw.
_TALLEST_IN_PLAIN_BRACKETS = 1.4
_BRACKET_COVERAGE = 0.9
_SIDE_SPACE = 0.1
_UNNOTICED_STRETCH = 1.12
_BAR_THICKNESS = 0.057


def script_size(size: float) -> float:
    return round(max(0.72 * size, 0.56 * BODY_SIZE), 1)


def scripts(base: Box, below: Box | None, above: Box | None, size: float, slant: float = 0) -> Box:
    """Typeset `base` with a subscript `below` and a superscript `above`, each optional."""
    down = up = 0.0
    if below:
        highest = constant("SubscriptTopMax") * size
        down = max(constant("SubscriptShiftDown") * size, below.ascent - highest)
    if above:
        up = max(
            constant("SuperscriptShiftUp") * size,
            base.ascent - 1.5 * constant("SuperscriptBaselineDropMax") * size,
            above.descent + constant("SuperscriptBottomMin") * size,
        )
    if below and above:
        gap = (up - above.descent) - (below.ascent - down)
        shortfall = max(0.0, constant("SubSuperscriptGapMin") * size - gap)
        up, down = up + shortfall / 2, down + shortfall / 2
    placed = [(0.0, 0.0, base)]
    if below:
        placed.append((base.width, down, below))
    if above:
        # Without the caret, 26,3 squared is extracted from a PDF as 26,32.
        caret = Run("^", Face.UPRIGHT, script_size(size), hidden=True)
        placed.append((base.width + slant, -up, Box(0, contents=((-caret.width, 0, caret),))))
        placed.append((base.width + slant, -up, above))
    width = max(x + box.width for x, _, box in placed)
    return overlay(width + constant("SpaceAfterScript") * size, *placed)


def fraction(numerator: Box, denominator: Box, size: float) -> Box:
    axis, thickness = constant("AxisHeight") * size, _BAR_THICKNESS * size
    clearance = constant("FractionNumDisplayStyleGapMin") * size + thickness / 2
    up = constant("FractionNumeratorDisplayStyleShiftUp") * size
    down = constant("FractionDenominatorDisplayStyleShiftDown") * size
    side = _SIDE_SPACE * size
    bar = max(numerator.width, denominator.width) + side
    width = bar + 2 * side
    up = max(up, axis + clearance + numerator.descent)
    down = max(down, clearance - axis + denominator.ascent)
    return overlay(
        width,
        ((width - numerator.width) / 2, -up, numerator),
        (side, thickness / 2 - axis, rule(bar, thickness)),
        ((width - denominator.width) / 2, down, denominator),
    )


def radical(inner: Box, size: float) -> Box:
    thickness = constant("RadicalRuleThickness") * size
    gap = constant("RadicalVerticalGap") * 1.5 * size
    needed = inner.ascent + inner.descent + gap + thickness
    sign, height = _tall_variant("√", needed, size)
    top = inner.ascent + gap + thickness + min((height - needed) / 2, 0.2 * size)
    side = _SIDE_SPACE * size / 2
    start = sign.advance * size
    return overlay(
        start + inner.width + 3 * side,
        (0, -top, _hung_glyph(sign, height, size)),
        (start, thickness - top, rule(inner.width + 2 * side, thickness)),
        (start + side, 0, inner),
    )


def bracket(character: str, inner: Box, size: float) -> Box:
    """Return a box with the bracket or bar `character`, tall enough to enclose `inner`."""
    axis = constant("AxisHeight") * size
    span = 2 * max(inner.ascent - axis, inner.descent + axis)
    if span <= _TALLEST_IN_PLAIN_BRACKETS * size:
        return text(character, size)
    if character == "|":
        side = Box(_SIDE_SPACE * size)
        bar = rule(_BAR_THICKNESS * size, span)
        return row(side, overlay(bar.width, (0, span / 2 - axis, bar)), side)
    shape, height = _tall_variant(character, max(_BRACKET_COVERAGE * span, span - size / 2), size)
    return overlay(shape.advance * size, (0, -axis - height / 2, _hung_glyph(shape, height, size)))


def _tall_variant(character: str, needed: float, size: float) -> tuple[Glyph, float]:
    """Return the best glyph for a bracket `needed` points tall, and the height to draw it."""
    for shape in variants(character):
        height = (shape.top - shape.bottom) * size
        if height * _UNNOTICED_STRETCH >= needed:
            return shape, max(height, needed)
    return shape, needed


def _hung_glyph(shape: Glyph, height: float, size: float) -> Box:
    """Typeset a glyph stretched to `height`, hanging down from the line of text."""
    em_height = height / (shape.top - shape.bottom)
    drawn = Outline(shape.name, size, em_height)
    return Box(shape.advance * size, 0, height, ((0, shape.top * em_height, drawn),))
