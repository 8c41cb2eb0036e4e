"""Charts of what changed between iterations."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import Drawing
from reportgen.figures.lettering import shorten
from reportgen.figures.painting import write
from reportgen.figures.rows import set_names, write_names
from reportgen.text.digits import spanish

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Named = tuple[str, float]
_AXIS, _FIGURES, _BAR = 32, 62, 8.5
_PANEL, _GAP = 62, 26


def waterfall(start: Named, steps: Sequence[Named], end: Named, axis: str) -> Drawing:
    """Each step starts where the one above it ended. The axis does not start at zero."""

    def make() -> Figure:
        names = set_names([name for name, _ in (start, *steps, end)])
        figure = style.new_figure(style.PORTRAIT_WIDTH, names.height + _AXIS + 2)
        top, left = names.height + _AXIS, names.width + 8
        write_names(figure, names, top)
        axes = style.add_axes(
            figure, left, _AXIS, style.PORTRAIT_WIDTH - left - _FIGURES, names.height
        )
        levels = list(accumulate((change for _, change in steps), initial=start[1]))
        room = 0.06 * (max(levels) - min(levels)) or 1
        axes.set(
            xlim=(min(levels) - room, max(levels) + room),
            ylim=(names.height, 0),
            yticks=[],
            xlabel=axis,
        )
        axes.locator_params(axis="x", nbins=5)
        axes.spines["left"].set_visible(False)
        axes.grid(True, axis="x")
        for level, rows in zip(levels, pairwise(names.middles), strict=True):
            axes.plot([level, level], rows, color=style.MUTED, linewidth=0.5, zorder=1)
        gains = [change for _, change in steps]
        colours = [style.ACCENT if change > 0 else style.group_colour(1) for change in gains]
        axes.barh(names.middles[1:-1], gains, _BAR, levels[:-1], color=colours, zorder=2)
        axes.plot(
            [start[1], end[1]],
            [names.middles[0], names.middles[-1]],
            "D",
            color=style.INK,
            markersize=5,
        )
        texts = [
            spanish(start[1]),
            *(spanish(gain, signed=True) for gain in gains),
            spanish(end[1]),
        ]
        for row, (text, middle) in enumerate(zip(texts, names.middles, strict=True)):
            whole = row in (0, len(texts) - 1)
            write(
                figure,
                style.PORTRAIT_WIDTH - 2,
                top - middle,
                f"{text} t",
                align="right",
                bold=whole,
            )
        return figure

    return Drawing(make)


def across_iterations(
    labels: Sequence[str], panels: Sequence[tuple[str, Sequence[float | None]]]
) -> Drawing:
    """A small line chart for each quantity, one above the other."""

    def make() -> Figure:
        figure = style.new_figure(style.PORTRAIT_WIDTH, len(panels) * (_PANEL + _GAP) + 14)
        width = style.PORTRAIT_WIDTH - 56
        for row, (title, values) in enumerate(reversed(panels)):
            bottom = 20 + row * (_PANEL + _GAP)
            axes = style.add_axes(figure, 50, bottom, width, _PANEL)
            known = [(index, value) for index, value in enumerate(values) if value is not None]
            axes.plot(*zip(*known, strict=True), "o-", color=style.ACCENT, markersize=4)
            axes.margins(y=0.18)
            axes.locator_params(axis="y", nbins=4)
            axes.grid(True, axis="y")
            axes.set_xlim(-0.5, len(labels) - 0.5)
            ticks = [shorten(label, width / len(labels) - 4, style.SMALL_SIZE) for label in labels]
            axes.set_xticks(range(len(labels)), [""] * len(labels) if row else ticks)
            write(figure, 50, bottom + _PANEL + 8, title, colour=style.ACCENT, bold=True)
        return figure

    return Drawing(make)
