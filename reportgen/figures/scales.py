"""Draw chart axes with ticks from plain lines and text, as matplotlib's own axes are slow."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures.painting import Pen, lines, write
from reportgen.figures.style import MUTED, SMALL_SIZE, multiples, round_step, tick_label

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PEN, _TICK, _MOST_STEPS = Pen(edge=MUTED, width=0.6), 3, 7


@dataclass(frozen=True)
class Scale:
    """Maps the values from `low` to `high` onto the page positions from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self) -> list[tuple[float, str]]:
        values = multiples(round_step((self.high - self.low) / _MOST_STEPS), self.low, self.high)
        return [(self.at(value), tick_label(value, values)) for value in values]

    def draw_horizontal(self, figure: Figure, y: float) -> None:
        marks = [[(x, y), (x, y - _TICK)] for x, _ in self.ticks()]
        lines(figure, [[(self.start, y), (self.end, y)], *marks], _PEN)
        for x, label in self.ticks():
            write(figure, x, y - 10, label, size=SMALL_SIZE, align="center", colour=MUTED)

    def draw_vertical(self, figure: Figure, x: float) -> None:
        marks = [[(x, y), (x - _TICK, y)] for y, _ in self.ticks()]
        lines(figure, [[(x, self.start), (x, self.end)], *marks], _PEN)
        for y, label in self.ticks():
            write(figure, x - 6, y, label, size=SMALL_SIZE, align="right", colour=MUTED)
