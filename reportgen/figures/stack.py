"""Lay out and draw a stacked bar. Parts too narrow to hold their name go in a legend below."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from reportgen.figures.geometry import rectangle
from reportgen.figures.lettering import shorten, text_width
from reportgen.figures.painting import Pen, polygons, write
from reportgen.figures.style import PORTRAIT_WIDTH, SMALL_SIZE, WHITE, text_colour_on

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BAR_HEIGHT = 27.0
_LEADING = 12.0
_SWATCH = 11.0


@dataclass(frozen=True)
class Part:
    name: str
    caption: str
    value: float
    colour: str


@dataclass(frozen=True)
class Segment:
    part: Part
    start: float
    end: float
    label_x: float | None  # None if its name does not fit inside.


@dataclass(frozen=True)
class Stack:
    segments: tuple[Segment, ...]
    legend: tuple[tuple[float, int, str, Part], ...]  # x, row, text

    @property
    def legend_height(self) -> float:
        return _LEADING * (self.legend[-1][1] + 1) + 3 if self.legend else 0.0


def extent(values: Sequence[float]) -> tuple[float, float]:
    """Return the (lowest, highest) axis values reached by a stacked bar of these signed values."""
    # Additions run out from zero, and deductions run back from where the additions end.
    return min(0.0, sum(values)), sum(value for value in values if value > 0)


def lay_out(parts: Sequence[Part], zero: float, scale: float, avoid: float | None = None) -> Stack:
    """Return the positions of the segments and labels of a stacked bar in a chart."""
    segments = []
    legend: list[tuple[float, int, str, Part]] = []
    start, x, row = zero, 1.0, 0
    for part in sorted(parts, key=lambda part: part.value < 0):
        end = start + part.value * scale
        low, high = start, end
        if avoid is not None and start < avoid < end:
            low, high = (start, avoid) if avoid - start > end - avoid else (avoid, end)
        needed = max(text_width(part.name, SMALL_SIZE, True), text_width(part.caption, SMALL_SIZE))
        fits = high - low > needed + 6
        segments.append(Segment(part, start, end, (low + high) / 2 if fits else None))
        start = end
        if not fits:
            text = f"{shorten(part.name, 280, SMALL_SIZE)}: {part.caption}"
            width = _SWATCH + text_width(text, SMALL_SIZE)
            if legend and x + width > PORTRAIT_WIDTH - 2:
                x, row = 1.0, row + 1
            legend.append((x, row, text, part))
            x += width + 14
    return Stack(tuple(segments), tuple(legend))


def draw_bar(figure: Figure, bar: Stack, bottom: float) -> None:
    for segment in bar.segments:
        part = segment.part
        if part.value < 0:
            # A strip along the foot, so that the part it is taken from still shows.
            strip = rectangle(segment.end, bottom, segment.start, bottom + 4)
            polygons(figure, [strip], bar_pen(part.colour, part.value))
        elif part.value > 0:
            shape = rectangle(segment.start, bottom, segment.end, bottom + BAR_HEIGHT)
            wide = segment.end - segment.start > 2
            polygons(figure, [shape], Pen(part.colour, WHITE if wide else None, 0.7))
        if segment.label_x is not None:
            ink = text_colour_on(part.colour)
            label = partial(write, size=SMALL_SIZE, align="center", colour=ink)
            label(figure, segment.label_x, bottom + 18.6, part.name, bold=True)
            label(figure, segment.label_x, bottom + 8.6, part.caption)


def draw_legend(figure: Figure, bar: Stack, top: float) -> None:
    for x, row, text, part in bar.legend:
        y = top - 3 - (row + 0.5) * _LEADING
        polygons(figure, [rectangle(x, y - 3.5, x + 7, y + 3.5)], bar_pen(part.colour, part.value))
        write(figure, x + _SWATCH, y, text, size=SMALL_SIZE)


def bar_pen(colour: str, value: float) -> Pen:
    """Return a chart bar's fill and outline colours: hollow if `value` is negative, else solid."""
    return Pen(WHITE, colour, 0.8) if value < 0 else Pen(colour)
