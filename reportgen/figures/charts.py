"""Draw the charts of weight shares, of the ship among its references, and of the balance."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures import stack, style
from reportgen.figures.drawing import deferred
from reportgen.figures.geometry import clamp, ellipse, rectangle
from reportgen.figures.lettering import shorten, text_width
from reportgen.figures.painting import Disc, Pen, discs, lines, polygons, write
from reportgen.figures.rows import MOST_ROWS, heaviest, lay_out_names, write_names
from reportgen.figures.scales import Scale
from reportgen.figures.style import ACCENT, INK, MUTED, SMALL_SIZE, TEXT_SIZE, WHITE
from reportgen.figures.style import PORTRAIT_WIDTH as WIDTH
from reportgen.text.digits import decimals_for, spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Share:
    name: str
    weight: float
    percent: float
    group: int


def _caption(share: Share) -> str:
    return f"{style.tonnes(share.weight)} ({spanish(share.percent, 1)} %)"


def _remark(figure: Figure, x: float, y: float, text: str, colour: str) -> None:
    write(figure, x, y, text, size=SMALL_SIZE, align="center", colour=colour, italic=True)


def _footnote(figure: Figure, text: str) -> None:
    write(figure, WIDTH - 2, 6, text, size=SMALL_SIZE, align="right", colour=MUTED, italic=True)


@deferred
def shares(all_rows: Sequence[Share], groups: Sequence[Share] = ()) -> Figure:
    """Draw a bar for each of the heaviest weight items, under a stacked bar of group totals."""
    rows = [all_rows[n] for n in heaviest([row.weight for row in all_rows], MOST_ROWS)]
    names = lay_out_names([row.name for row in rows])
    parts = [stack.Part(g.name, _caption(g), g.weight, style.group_colour(g.group)) for g in groups]
    low, high = stack.extent([part.value for part in parts])
    scale = (WIDTH - 2) / ((high - low) or 1)
    bar = stack.lay_out(parts, 1 - low * scale, scale)
    top = names.height + (16 if len(rows) < len(all_rows) else 3)
    height = top + (stack.BAR_HEIGHT + bar.legend_height + 10 if groups else 2)
    figure = style.new_figure(WIDTH, height)
    stack.draw_bar(figure, bar, height - stack.BAR_HEIGHT - 1)
    stack.draw_legend(figure, bar, height - stack.BAR_HEIGHT - 1)
    if len(rows) < len(all_rows):
        count = spanish(len(all_rows), 0)
        _footnote(figure, f"Se muestran las {MOST_ROWS} partidas de mayor peso, de {count}.")
    if not rows:
        return figure

    # One bar far longer than the rest is broken, or they would all be slivers.
    second = sorted(abs(row.weight) for row in rows)[-2] if len(rows) > 2 else 0
    longest = 1.4 * second if second and max(row.weight for row in rows) > 10 * second else math.inf
    weights = [0.0, *(min(row.weight, longest) for row in rows)]
    left = names.width + 6
    room = WIDTH - left - 7 - max(text_width(_caption(row), SMALL_SIZE) for row in rows)
    scale = room / ((max(weights) - min(weights)) or 1)
    zero = left - min(weights) * scale
    write_names(figure, names, top)
    for row, middle in zip(rows, names.middles, strict=True):
        y, end = top - middle, zero + min(row.weight, longest) * scale
        pen = stack.bar_pen(style.group_colour(row.group), row.weight)
        polygons(figure, [rectangle(zero, y - 4.2, end, y + 4.2)], pen)
        if row.weight > longest:
            x = zero + 0.86 * (end - zero)
            slashes = [[(x + n - 2, y - 5), (x + n + 2, y + 5)] for n in (0, 5)]
            lines(figure, slashes, Pen(edge=WHITE, width=2))
        write(figure, max(zero, end) + 4, y, _caption(row), size=SMALL_SIZE)
    lines(figure, [[(zero, top), (zero, top - names.height)]], Pen(edge=MUTED, width=0.5))
    return figure


@deferred
def against_references(
    references: Sequence[tuple[str, float]], own: tuple[str, float], axis: str
) -> Figure:
    """Draw a dot plot of one value for the designed ship and similar ships, shading their range."""
    nearest = sorted(references, key=lambda row: abs(row[1] - own[1]))[: MOST_ROWS - 1]
    rows = sorted([own, *nearest], key=lambda row: -row[1])
    own_row = rows.index(own)
    names = lay_out_names([name for name, _ in rows], own_row)
    values = [own[1], *(value for _, value in references)]
    decimals = decimals_for(max(map(abs, values)))
    printed = [spanish(value, decimals) for _, value in rows]
    margin = 0.08 * ((max(values) - min(values)) or abs(own[1]) or 1)
    left = max(names.width + 8, 24)
    right = WIDTH - 12 - max(text_width(text, TEXT_SIZE, True) for text in printed)
    bottom = 31.0 + (12 if len(nearest) < len(references) else 0)
    top = bottom + names.height + 3
    figure = style.new_figure(WIDTH, top + (16 if references else 4))
    scale = Scale(min(values) - margin, max(values) + margin, left, right)

    if references:
        start, end = scale.at(min(values[1:])), scale.at(max(values[1:]))
        band = rectangle(start, bottom, end, top + 2)
        polygons(figure, [band], Pen(style.PALE_FILL, style.PALE_FILL, 1.5))
        several = len(references) > 1
        text = "Intervalo de los buques de referencia" if several else "Buque de referencia"
        half = text_width(text, SMALL_SIZE) / 2
        _remark(figure, clamp((start + end) / 2, half + 2, WIDTH - half - 2), top + 9, text, MUTED)
    scale.draw_horizontal(figure, bottom)
    heights = [top - middle for middle in names.middles]
    lines(figure, [[(left, y), (right, y)] for y in heights], Pen(edge=style.RULE, dashes=(1, 3)))
    x = scale.at(own[1])
    lines(figure, [[(x, bottom), (x, top + 2)]], Pen(edge=ACCENT, width=0.6, dashes=(5, 3)))
    others = [Disc(scale.at(row[1]), heights[n], 2.8) for n, row in enumerate(rows) if n != own_row]
    discs(figure, others, Pen("#7d8b99", WHITE))
    polygons(figure, [ellipse(x, heights[own_row], 5.4, 5.4, 4)], Pen(ACCENT, WHITE, 0.7))
    write_names(figure, names, top, own_row)
    for n, (text, y) in enumerate(zip(printed, heights, strict=True)):
        colour = ACCENT if n == own_row else INK
        write(figure, WIDTH - 2, y, text, align="right", colour=colour, bold=n == own_row)
    title = shorten(axis, right - left + 40, TEXT_SIZE)
    write(figure, (left + right) / 2, bottom - 24, title, align="center")
    if len(nearest) < len(references):
        count = spanish(len(references), 0)
        _footnote(figure, f"Se muestran los {len(nearest)} buques más próximos, de {count}.")
    return figure


@deferred
def balance(weights: Sequence[tuple[str, float]], limit: tuple[str, float]) -> Figure:
    """Draw named weights as one stacked bar, with a line at the allowed total. All in tonnes."""
    parts = [
        stack.Part(name, style.tonnes(value), value, style.group_colour(n))
        for n, (name, value) in enumerate(weights)
    ]
    low, high = stack.extent([part.value for part in parts])
    low, high = min(low, limit[1]), (1.03 * max(high, limit[1])) or 1.0
    left, right = (20.0 if low else 4.0), WIDTH - 16
    scale = (right - left) / (high - low)
    zero = left - low * scale
    line, end = zero + limit[1] * scale, zero + sum(part.value for part in parts) * scale
    if end < line and all(part.value >= 0 for part in parts):
        spare = limit[1] - sum(part.value for part in parts)
        parts.append(stack.Part("Reserva", style.tonnes(spare), spare, "#e1e7ee"))
    bar = stack.lay_out(parts, zero, scale, avoid=line)
    axis = bar.legend_height + 17
    bottom = axis + 5
    top = bottom + stack.BAR_HEIGHT
    figure = style.new_figure(WIDTH, top + 22)
    Scale(low, high, left, right).draw_horizontal(figure, axis)
    write(figure, WIDTH - 2, axis, "t", size=SMALL_SIZE, align="right", colour=MUTED)
    stack.draw_bar(figure, bar, bottom)
    stack.draw_legend(figure, bar, bar.legend_height + 1)
    if end > line:
        polygons(figure, [rectangle(line, top + 1.5, end, top + 4.5)], Pen(style.WARNING))
        if line > WIDTH / 2 and end - line > 28:
            _remark(figure, (line + end) / 2, top + 11, "Exceso", style.WARNING)
    lines(figure, [[(line, bottom), (line, top)]], Pen(edge=WHITE, width=2.6))
    lines(figure, [[(line, axis), (line, top + 20)]], Pen(edge=INK, width=1.1))
    # The name goes on the roomier side of the line.
    weight = f": {style.tonnes(limit[1])}"
    room = max(line, WIDTH - line) - 8 - text_width(weight, TEXT_SIZE, True)
    text = shorten(limit[0], room, TEXT_SIZE, True) + weight
    if line > WIDTH / 2:
        write(figure, line - 4, top + 14, text, align="right", bold=True)
    else:
        write(figure, line + 4, top + 14, text, bold=True)
    return figure
