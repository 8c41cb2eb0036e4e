"""Write equations as inline SVG elements."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from html import escape

from reportgen.document.maths.alternative import text_alternative
from reportgen.document.maths.boxes import (
    BODY_SIZE,
    Box,
    Outline,
    Rule,
    Run,
    marks,
    overlay,
    printable,
)
from reportgen.document.maths.breaking import break_lines
from reportgen.document.maths.fonts import Face, has, outline
from reportgen.document.maths.typeset import typeset
from reportgen.formula import Equation

_MARGIN = 1.0
_BASELINE_SKIP = 1.5 * BODY_SIZE
_LINE_GAP = 0.45 * BODY_SIZE
# WeasyPrint does not kern SVG text, so the boxes do not, and no other renderer may.
_STYLE = (
    f'font-family="STIX Two Text" font-size="{BODY_SIZE:g}" font-style="normal" font-weight="400" '
    'fill="#000" text-rendering="geometricPrecision" style="font-kerning:none"'
)
_FACES = {
    Face.UPRIGHT: "",
    Face.ITALIC: ' font-style="italic"',
    Face.MATHS: ' font-family="STIX Two Math"',
}

_PlacedRun = tuple[float, float, Run]


@lru_cache(maxsize=512)  # An edit on the live page changes few equations.
def equation_svg_parts(
    equation: Equation, width: float = 415.0, height: float = 200.0
) -> tuple[str, ...]:
    """Return an equation as SVG images of at most `width` by `height` points.

    A tall equation gives several images, so that a page can break between them.
    """
    lines = break_lines(equation.members, equation.unit, width - 2 * _MARGIN)
    placed = [(line.indent, typeset(line.pieces)) for line in lines]
    return stacked_svg(placed, text_alternative(equation.members, equation.unit), width, height)


def stacked_svg(
    lines: Sequence[tuple[float, Box]], label: str, width: float, height: float
) -> tuple[str, ...]:
    """Return SVG images of an equation's typeset lines, starting a new image at each `height`."""
    first, *rest = _stacks(lines, height - 2 * _MARGIN)
    labelled = _element(first, width, f'role="img" aria-label="{escape(printable(label))}"')
    return (labelled, *(_element(box, width, 'aria-hidden="true"') for box in rest))


def _stacks(lines: Sequence[tuple[float, Box]], height: float) -> list[Box]:
    stacks: list[list[tuple[float, float, Box]]] = []
    for indent, box in lines:
        if stacks:
            _, y, above = stacks[-1][-1]
            y += max(_BASELINE_SKIP, above.descent + _LINE_GAP + box.ascent)
            if y + box.descent <= height:
                stacks[-1].append((indent, y, box))
                continue
        stacks.append([(indent, box.ascent, box)])
    width = max(x + box.width for stack in stacks for x, _, box in stack)
    return [overlay(width, *stack) for stack in stacks]


def _element(box: Box, width: float, accessibility: str) -> str:
    full_width, full_height = box.width + 2 * _MARGIN, box.ascent + box.descent + 2 * _MARGIN
    shown_width = min(full_width, math.floor(width * 100) / 100)
    placed = list(marks(box, _MARGIN, _MARGIN + box.ascent))
    runs = _join_adjacent_text_runs((x, y, mark) for x, y, mark in placed if isinstance(mark, Run))
    path = "".join(_path(x, y, mark) for x, y, mark in placed if not isinstance(mark, Run))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_length(shown_width)}pt" '
        f'height="{_length(full_height * shown_width / full_width)}pt" '
        f'viewBox="0 0 {_length(full_width)} {_length(full_height)}" {accessibility} {_STYLE}>'
        + "".join(_text(*run) for run in runs)
        + (f'<path d="{path}"/>' if path else "")
        + "</svg>"
    )


def _join_adjacent_text_runs(runs: Iterable[_PlacedRun]) -> list[_PlacedRun]:
    merged: list[_PlacedRun] = []
    last_end, last_style = 0.0, None
    for x, y, run in runs:
        style = (round(y, 2), run.face, run.size, run.hidden)
        # The width of a character that the fonts lack is a guess.
        measured = all(has(run.face, character) for character in run.text)
        if measured and style == last_style and abs(last_end - x) < 0.005:
            start, _, previous = merged[-1]
            merged[-1] = (start, y, replace(run, text=previous.text + run.text))
        else:
            merged.append((x, y, run))
        last_end, last_style = x + run.width, (style if measured else None)
    return merged


def _text(x: float, y: float, run: Run) -> str:
    # Renderers drop the spaces at both ends of an element.
    content = run.text.strip(" ")
    if not content:
        return ""
    x += replace(run, text=run.text[: run.text.index(content)]).width
    attributes = _FACES[run.face]
    if run.size != BODY_SIZE:
        attributes += f' font-size="{run.size:g}"'
    if run.hidden:
        # Not quite zero, or Chromium leaves it out when it prints.
        attributes += ' fill-opacity=".004"'
    return f'<text x="{_length(x)}" y="{_length(y)}"{attributes}>{escape(content)}</text>'


def _path(x: float, y: float, mark: Rule | Outline) -> str:
    if isinstance(mark, Outline):
        return outline(mark.name, x, y, mark.em_width, mark.em_height)
    # Clockwise like the glyphs, or its overlap with a radical would be a hole.
    return f"M{_length(x)} {_length(y)}h{_length(mark.width)}v{_length(mark.height)}H{_length(x)}Z"


def _length(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")
