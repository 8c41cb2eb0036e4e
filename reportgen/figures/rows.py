"""Choose which weights get a row in a chart, and lay out and draw the labels of the rows."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures.lettering import text_width, wrap
from reportgen.figures.painting import write
from reportgen.figures.style import ACCENT, INK, TEXT_SIZE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

MOST_ROWS = 42  # As many as fit a page with a caption.
_ROW_HEIGHT = 13.0
_LINE_HEIGHT = 9.6
_WIDTH = 175.0


@dataclass(frozen=True)
class NameColumn:
    """A chart's right-aligned row labels: each one's wrapped `lines` and distance from the top."""

    lines: list[list[str]]
    middles: list[float]
    width: float
    height: float


def heaviest(weights: Sequence[float], count: int) -> list[int]:
    """Return the indices of the `count` largest weights, ignoring sign, in their given order."""
    return sorted(heapq.nlargest(count, range(len(weights)), key=lambda n: abs(weights[n])))


def lay_out_names(names: Sequence[str], bold: int | None = None) -> NameColumn:
    for max_lines in (2, 1):
        text = [wrap(name, _WIDTH, TEXT_SIZE, n == bold, max_lines) for n, name in enumerate(names)]
        heights = [_ROW_HEIGHT + _LINE_HEIGHT * (len(name) - 1) for name in text]
        if sum(heights) <= MOST_ROWS * _ROW_HEIGHT:
            break
    widths = [text_width(row, TEXT_SIZE, n == bold) for n, name in enumerate(text) for row in name]
    middles = [sum(heights[:n]) + height / 2 for n, height in enumerate(heights)]
    return NameColumn(text, middles, max(widths, default=0) + 3, sum(heights))


def write_names(figure: Figure, names: NameColumn, top: float, bold: int | None = None) -> None:
    for n, (name, middle) in enumerate(zip(names.lines, names.middles, strict=True)):
        for row, line in enumerate(name):
            y = top - middle + _LINE_HEIGHT * ((len(name) - 1) / 2 - row)
            colour = ACCENT if n == bold else INK
            write(figure, names.width, y, line, align="right", colour=colour, bold=n == bold)
