"""Draw a regression over the reference ships, or over the fleet of built ships."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred
from reportgen.figures.geometry import Point, ellipse, rectangle
from reportgen.figures.lettering import shorten, text_width
from reportgen.figures.painting import Disc, Pen, discs, lines, polygons, write
from reportgen.figures.scales import Scale
from reportgen.figures.style import PORTRAIT_WIDTH, SMALL_SIZE, TEXT_SIZE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

NamedPoint = tuple[str, float, float]
_HEIGHT, _LEFT, _RIGHT, _BOTTOM, _TOP = 200, 70, PORTRAIT_WIDTH - 30, 34, 22
_SAMPLE, _GAP = 24, 16  # In the legend: before each name, and after it.
_CURVE = Pen(edge=style.ACCENT, width=1.2)


@deferred
def scatter(
    ships: Sequence[NamedPoint], curve: Sequence[Point], own: NamedPoint, x_title: str, y_title: str
) -> Figure:
    chart = _Chart(_HEIGHT, [own[1:], *curve, *(ship[1:] for ship in ships)], 0.05)
    chart.draw_axes(x_title, y_title)
    chart.dots([chart.at(ship[1:]) for ship in ships])
    legend = ("Buques de referencia", chart.dots), ("Regresión", chart.line)
    return chart.finish(curve, own, legend)


@deferred
def among_built(
    curve: Sequence[Point], spread: float, own: NamedPoint, titles: Sequence[str]
) -> Figure:
    """Plot the user's ship as a point beside the trend curve of existing ships and its spread."""
    x_title, y_title, curve_name, band_name = titles[:4]
    band = [(x, y / spread) for x, y in curve] + [(x, y * spread) for x, y in reversed(curve)]
    chart = _Chart(_HEIGHT - 40, [own[1:], *band], 0)
    polygons(chart.figure, [list(map(chart.at, band))], Pen(style.PALE_FILL))
    chart.draw_axes(x_title, y_title)
    return chart.finish(curve, own, [(curve_name, chart.line), (band_name, chart.patch)])


class _Chart:
    """Draws an x-y chart whose axes cover the `points`, with a relative `margin` at each side."""

    def __init__(self, height: float, points: Sequence[Point], margin: float) -> None:
        self.figure = style.new_figure(PORTRAIT_WIDTH, height)
        xs, ys = zip(*points, strict=True)
        self._x = Scale(*_axis_limits(xs, margin), _LEFT, _RIGHT)
        self._y = Scale(*_axis_limits(ys, 0.05), _BOTTOM, height - _TOP)

    def at(self, point: Point) -> Point:
        return self._x.at(point[0]), self._y.at(point[1])

    def draw_axes(self, x_title: str, y_title: str) -> None:
        figure, top = self.figure, self._y.end
        grid = [[(x, _BOTTOM), (x, top)] for x, _ in self._x.ticks()]
        grid += [[(_LEFT, y), (_RIGHT, y)] for y, _ in self._y.ticks()]
        lines(figure, grid, Pen(edge=style.GRID))
        self._x.draw_horizontal(figure, _BOTTOM)
        self._y.draw_vertical(figure, _LEFT)
        across = shorten(x_title, _RIGHT - _LEFT, TEXT_SIZE)
        write(figure, (_LEFT + _RIGHT) / 2, _BOTTOM - 23, across, align="center")
        widest = max(text_width(label, SMALL_SIZE) for _, label in self._y.ticks())
        up, x = shorten(y_title, top - _BOTTOM + 30, TEXT_SIZE), max(_LEFT - widest - 16, 6)
        write(figure, x, (_BOTTOM + top) / 2, up, align="center", vertical=True)

    def dots(self, places: Sequence[Point]) -> None:
        discs(self.figure, [Disc(x, y, 2.5) for x, y in places], Pen(style.MUTED))

    def line(self, places: Sequence[Point]) -> None:
        lines(self.figure, [[(x - 9, y), (x + 9, y)] for x, y in places], _CURVE)

    def patch(self, places: Sequence[Point]) -> None:
        boxes = [rectangle(x - 9, y - 3.2, x + 9, y + 3.2) for x, y in places]
        polygons(self.figure, boxes, Pen(style.PALE_FILL))

    def diamond(self, places: Sequence[Point]) -> None:
        polygons(self.figure, [ellipse(x, y, 4.8, 4.8, 4) for x, y in places], Pen(style.WARNING))

    def finish(
        self,
        curve: Sequence[Point],
        own: NamedPoint,
        legend: Sequence[tuple[str, Callable[[Sequence[Point]], None]]],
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


def _axis_limits(values: Sequence[float], margin: float) -> tuple[float, float]:
    low, high = min(values), max(values)
    room = margin * (high - low)
    if high - low <= 1e-9 * abs(high):  # The values are all the same.
        room = 0.05 * abs(high) or 1
    return low - room, high + room
