"""A regression over the reference ships, or over built ones."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from reportgen.figures.drawing import Drawing
from reportgen.figures.geometry import Point, ellipse, rectangle
from reportgen.figures.lettering import shorten, text_width
from reportgen.figures.painting import Disc, Pen, discs, lines, polygons, write
from reportgen.figures.scales import Scale
from reportgen.figures.style import (
    ACCENT,
    GRID,
    MUTED,
    PORTRAIT_WIDTH,
    SMALL_SIZE,
    TEXT_SIZE,
    WARNING,
    WASH,
    new_figure,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Named = tuple[str, float, float]
_HEIGHT, _LEFT, _RIGHT, _BOTTOM, _TOP = 200, 70, PORTRAIT_WIDTH - 30, 34, 22
_SAMPLE, _GAP = 24, 16  # In the legend: before each name, and after it.
_CURVE = Pen(edge=ACCENT, width=1.2)


def scatter(
    ships: Sequence[Named], curve: Sequence[Point], own: Named, x_title: str, y_title: str
) -> Drawing:
    return Drawing(partial(_scatter, ships, curve, own, x_title, y_title))


def among_built(
    curve: Sequence[Point], spread: float, own: Named, titles: Sequence[str]
) -> Drawing:
    """The ship against a curve and its band. `titles` are those of both axes, the curve and the
    band."""
    return Drawing(partial(_among_built, curve, spread, own, titles))


def _scatter(
    ships: Sequence[Named], curve: Sequence[Point], own: Named, x_title: str, y_title: str
) -> Figure:
    chart = _Chart(_HEIGHT, [own[1:], *curve, *(ship[1:] for ship in ships)], 0.05)
    chart.axes(x_title, y_title)
    chart.dots([chart.at(ship[1:]) for ship in ships])
    return chart.finished(
        curve, own, [("Buques de referencia", chart.dots), ("Regresión", chart.line)]
    )


def _among_built(
    curve: Sequence[Point], spread: float, own: Named, titles: Sequence[str]
) -> Figure:
    band = [(x, y / spread) for x, y in curve] + [(x, y * spread) for x, y in reversed(curve)]
    chart = _Chart(_HEIGHT - 40, [own[1:], *band], 0)
    polygons(chart.figure, [list(map(chart.at, band))], Pen(WASH))
    chart.axes(*titles[:2])
    return chart.finished(curve, own, [(titles[2], chart.line), (titles[3], chart.patch)])


class _Chart:
    """It holds the `points`, with a `margin` at each side."""

    def __init__(self, height: float, points: Sequence[Point], margin: float) -> None:
        self.figure = new_figure(PORTRAIT_WIDTH, height)
        xs, ys = zip(*points, strict=True)
        self._x = Scale(*_span(xs, margin), _LEFT, _RIGHT)
        self._y = Scale(*_span(ys, 0.05), _BOTTOM, height - _TOP)

    def at(self, point: Point) -> Point:
        return self._x.at(point[0]), self._y.at(point[1])

    def axes(self, x_title: str, y_title: str) -> None:
        figure, top = self.figure, self._y.end
        grid = [[(x, _BOTTOM), (x, top)] for x, _ in self._x.ticks()]
        grid += [[(_LEFT, y), (_RIGHT, y)] for y, _ in self._y.ticks()]
        lines(figure, grid, Pen(edge=GRID))
        self._x.draw_level(figure, _BOTTOM)
        self._y.draw_upright(figure, _LEFT)
        across = shorten(x_title, _RIGHT - _LEFT, TEXT_SIZE)
        write(figure, (_LEFT + _RIGHT) / 2, _BOTTOM - 23, across, align="center")
        widest = max(text_width(label, SMALL_SIZE) for _, label in self._y.ticks())
        up, x = shorten(y_title, top - _BOTTOM + 30, TEXT_SIZE), max(_LEFT - widest - 16, 6)
        write(figure, x, (_BOTTOM + top) / 2, up, align="center", upright=True)

    def dots(self, places: Sequence[Point]) -> None:
        discs(self.figure, [Disc(x, y, 2.5) for x, y in places], Pen(MUTED))

    def line(self, places: Sequence[Point]) -> None:
        lines(self.figure, [[(x - 9, y), (x + 9, y)] for x, y in places], _CURVE)

    def patch(self, places: Sequence[Point]) -> None:
        boxes = [rectangle(x - 9, y - 3.2, x + 9, y + 3.2) for x, y in places]
        polygons(self.figure, boxes, Pen(WASH))

    def diamond(self, places: Sequence[Point]) -> None:
        polygons(self.figure, [ellipse(x, y, 4.8, 4.8, 4) for x, y in places], Pen(WARNING))

    def finished(
        self,
        curve: Sequence[Point],
        own: Named,
        legend: list[tuple[str, Callable[[Sequence[Point]], None]]],
    ) -> Figure:
        lines(self.figure, [list(map(self.at, curve))], _CURVE)
        self.diamond([self.at(own[1:])])
        legend = [*legend, (own[0], self.diamond)]
        widths = [_SAMPLE + text_width(name, TEXT_SIZE) + _GAP for name, _ in legend]
        x, y = (_LEFT + _RIGHT - sum(widths) + _GAP) / 2, self._y.end + 10
        for (name, sample), width in zip(legend, widths, strict=True):
            sample([(x + 9, y)])
            write(self.figure, x + _SAMPLE, y, name)
            x += width
        return self.figure


def _span(values: Sequence[float], margin: float) -> tuple[float, float]:
    low, high = min(values), max(values)
    room = margin * (high - low) if high - low > 1e-9 * abs(high) else 0.05 * abs(high) or 1
    return low - room, high + room
