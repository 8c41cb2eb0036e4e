"""Draw the charts of what changed between design iterations."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred
from reportgen.figures.lettering import shorten
from reportgen.figures.painting import write
from reportgen.figures.rows import lay_out_names, write_names
from reportgen.figures.style import PORTRAIT_WIDTH as WIDTH
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Weight = tuple[str, float]  # A name and tonnes.
_AXIS_HEIGHT, _VALUES_WIDTH, _BAR_HEIGHT = 32, 62, 8.5
_PANEL_HEIGHT, _PANEL_GAP = 62, 26


@deferred
def waterfall(start: Weight, steps: Sequence[Weight], end: Weight, axis: str) -> Figure:
    """Draw a waterfall chart of the steps that lead from the `start` weight to the `end` weight."""
    names = lay_out_names([name for name, _ in (start, *steps, end)])
    top, left, middles = names.height + _AXIS_HEIGHT, names.width + 8, names.middles
    figure = style.new_figure(WIDTH, top + 2)
    write_names(figure, names, top)
    axes = style.add_axes(figure, left, _AXIS_HEIGHT, WIDTH - left - _VALUES_WIDTH, names.height)
    changes = [change for _, change in steps]
    levels = list(accumulate(changes, initial=start[1]))
    margin = 0.06 * (max(levels) - min(levels)) or 1
    axes.set_xlim(min(levels) - margin, max(levels) + margin)  # It does not start at zero.
    axes.set(ylim=(names.height, 0), yticks=[], xlabel=axis)
    axes.locator_params(axis="x", nbins=5)
    axes.spines["left"].set_visible(False)
    axes.grid(True, axis="x")
    for level, rows in zip(levels, pairwise(middles), strict=True):
        axes.plot([level, level], rows, color=style.MUTED, linewidth=0.5, zorder=1)
    colours = [style.ACCENT if change > 0 else style.group_colour(1) for change in changes]
    axes.barh(middles[1:-1], changes, _BAR_HEIGHT, levels[:-1], color=colours, zorder=2)
    axes.plot([start[1], end[1]], [middles[0], middles[-1]], "D", color=style.INK, markersize=5)
    texts = [spanish(start[1]), *(spanish(each, signed=True) for each in changes), spanish(end[1])]
    for row, (text, middle) in enumerate(zip(texts, middles, strict=True)):
        is_total = row in (0, len(texts) - 1)
        write(figure, WIDTH - 2, top - middle, f"{text} t", align="right", bold=is_total)
    return figure


@deferred
def across_iterations(
    labels: Sequence[str], panels: Sequence[tuple[str, Sequence[float | None]]]
) -> Figure:
    """Draw a small line chart of each quantity over the design iterations, one above the other."""
    figure = style.new_figure(WIDTH, len(panels) * (_PANEL_HEIGHT + _PANEL_GAP) + 14)
    width = WIDTH - 56
    for row, (title, values) in enumerate(reversed(panels)):
        bottom = 20 + row * (_PANEL_HEIGHT + _PANEL_GAP)
        axes = style.add_axes(figure, 50, bottom, width, _PANEL_HEIGHT)
        known = [(index, value) for index, value in enumerate(values) if value is not None]
        axes.plot(*zip(*known, strict=True), "o-", color=style.ACCENT, markersize=4)
        axes.margins(y=0.18)
        axes.locator_params(axis="y", nbins=4)
        axes.grid(True, axis="y")
        axes.set_xlim(-0.5, len(labels) - 0.5)
        ticks = [shorten(label, width / len(labels) - 4, style.SMALL_SIZE) for label in labels]
        axes.set_xticks(range(len(labels)), ticks if row == 0 else [""] * len(labels))
        write(figure, 50, bottom + _PANEL_HEIGHT + 8, title, colour=style.ACCENT, bold=True)
    return figure
