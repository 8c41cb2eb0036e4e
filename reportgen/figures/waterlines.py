"""Draw a small profile of the hull for each load condition, with its waterline."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred
from reportgen.figures.geometry import Point, bounds
from reportgen.figures.lettering import text_width
from reportgen.figures.painting import Disc, Pen, discs, lines, polygons, write
from reportgen.figures.scene import Ship
from reportgen.figures.ship.hull import build_hull
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_COLUMNS, _GAP, _TITLE, _FOOT, _TALLEST = 2, 18.0, 16.0, 24.0, 56.0
_WATER, _WETTED = "#3d7fb8", "#bcd6ea"


@dataclass(frozen=True)
class Waterline:
    """A condition's draughts at the perpendiculars, and its centre of gravity if that is known."""

    title: str
    aft: float
    forward: float
    centre: Point | None


@deferred
def waterlines(ship: Ship, conditions: Sequence[Waterline], estimated: bool) -> Figure:
    profile = build_hull(ship).profile
    box = bounds([*profile, (0, 0), (ship.lpp, 0)])
    top = max([box.top, *(min(c.centre[1], 2 * box.top) for c in conditions if c.centre)])
    width = (style.PORTRAIT_WIDTH - _GAP) / _COLUMNS
    scale = min((width - 12) / box.width, _TALLEST / (top - box.bottom))
    height = _TITLE + scale * (top - box.bottom) + _FOOT
    rows = math.ceil(len(conditions) / _COLUMNS)
    figure = style.new_figure(style.PORTRAIT_WIDTH, rows * height)
    for number, condition in enumerate(conditions):
        row, column = divmod(number, _COLUMNS)
        is_alone = column == 0 and number == len(conditions) - 1
        middle = style.PORTRAIT_WIDTH / 2 if is_alone else column * (width + _GAP) + width / 2
        floor = (rows - row - 1) * height + _FOOT
        origin = middle - scale * (box.left + box.right) / 2, floor - scale * box.bottom
        title, top_line = _fitted(condition.title, width), floor + height - _FOOT - 7
        write(figure, middle, top_line, title, size=style.SMALL_SIZE, align="center")
        _draw_one(
            figure, _Panel(origin, scale, floor, top), profile, ship.lpp, condition, estimated
        )
    return figure


@dataclass(frozen=True)
class _Panel:
    origin: Point  # On paper, of the aft perpendicular at the baseline.
    scale: float
    floor: float
    top: float  # In metres: nothing is drawn higher.

    def at(self, x: float, z: float) -> Point:
        y = self.origin[1] + self.scale * min(z, self.top)
        return self.origin[0] + self.scale * x, max(y, self.floor)


def _draw_one(
    figure: Figure,
    panel: _Panel,
    profile: Sequence[Point],
    length: float,
    condition: Waterline,
    estimated: bool,
) -> None:
    def level(x: float) -> float:
        return condition.aft + (condition.forward - condition.aft) * x / length

    hull = [panel.at(*point) for point in profile]
    wetted = [panel.at(*point) for point in _below(profile, level)]
    polygons(figure, [wetted], Pen(_WETTED))
    polygons(figure, [hull], Pen(edge=style.INK, width=0.7))
    box = bounds(profile)
    ends = box.left - 5 / panel.scale, box.right + 5 / panel.scale
    pen = Pen(edge=_WATER, width=0.9, dashes=(4, 2) if estimated else ())
    lines(figure, [[panel.at(x, level(x)) for x in ends]], pen)
    for x in (0, length):
        foot = panel.at(x, 0)[0], panel.floor - 3
        lines(figure, [[foot, panel.at(x, level(x))]], Pen(edge=style.MUTED, width=0.4))
        text = f"{spanish(level(x))} m"
        start = foot[0] - 4 if x == 0 else foot[0] + 4 - text_width(text, style.SMALL_SIZE)
        write(figure, start, foot[1] - 6, text, size=style.SMALL_SIZE)
    if condition.centre and box.left <= condition.centre[0] <= box.right:
        x, y = panel.at(*condition.centre)
        discs(figure, [Disc(x, y, 1.6)], Pen(style.WARNING))
        write(figure, x + 3.5, y + 0.5, "G", size=7, colour=style.WARNING, italic=True)


def _below(outline: Sequence[Point], level: Callable[[float], float]) -> list[Point]:
    """Return the part of a closed outline that is under a straight waterline."""
    kept = []
    for (x0, z0), (x1, z1) in zip(outline, [*outline[1:], outline[0]], strict=True):
        depth0, depth1 = level(x0) - z0, level(x1) - z1
        if depth0 >= 0:
            kept.append((x0, z0))
        if depth0 * depth1 < 0:
            share = depth0 / (depth0 - depth1)
            kept.append((x0 + share * (x1 - x0), z0 + share * (z1 - z0)))
    return kept


def _fitted(title: str, width: float) -> str:
    while text_width(title, style.SMALL_SIZE) > width:
        title = title[: min(len(title), 120) - 2].rstrip() + "…"
    return title
