"""A regression over the reference ships."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import Drawing
from reportgen.figures.lettering import shorten
from reportgen.figures.scene import Point

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Named = tuple[str, float, float]
_HEIGHT, _LEFT, _BOTTOM = 200, 70, 34


def scatter(
    ships: Sequence[Named], curve: Sequence[Point], own: Named, x_title: str, y_title: str
) -> Drawing:
    def make() -> Figure:
        figure = style.new_figure(style.PORTRAIT_WIDTH, _HEIGHT)
        width, height = style.PORTRAIT_WIDTH - _LEFT - 30, _HEIGHT - _BOTTOM - 22
        axes = style.add_axes(figure, _LEFT, _BOTTOM, width, height)
        axes.grid(True)
        _, xs, ys = zip(*ships, strict=True)
        axes.plot(xs, ys, "o", color=style.MUTED, markersize=4, label="Buques de referencia")
        axes.plot(*zip(*curve, strict=True), color=style.ACCENT, label="Regresión")
        axes.plot([own[1]], [own[2]], "D", color=style.WARNING, markersize=6, label=own[0])
        axes.set_xlabel(shorten(x_title, width, style.TEXT_SIZE))
        axes.set_ylabel(shorten(y_title, height + 30, style.TEXT_SIZE))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.1)
        return figure

    return Drawing(make)
