"""A regression over the reference ships, or over built ones."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import Drawing
from reportgen.figures.geometry import Point
from reportgen.figures.lettering import shorten

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Named = tuple[str, float, float]
_HEIGHT, _LEFT, _BOTTOM = 200, 70, 34


def scatter(
    ships: Sequence[Named], curve: Sequence[Point], own: Named, x_title: str, y_title: str
) -> Drawing:
    return Drawing(partial(_scatter, ships, curve, own, x_title, y_title))


def _scatter(
    ships: Sequence[Named], curve: Sequence[Point], own: Named, x_title: str, y_title: str
) -> Figure:
    figure, axes = _chart(_HEIGHT, x_title, y_title)
    _, xs, ys = zip(*ships, strict=True)
    axes.plot(xs, ys, "o", color=style.MUTED, markersize=4, label="Buques de referencia")
    axes.plot(*zip(*curve, strict=True), color=style.ACCENT, label="Regresión")
    _mark(axes, own)
    return figure


def among_built(
    curve: Sequence[Point], spread: float, own: Named, titles: Sequence[str]
) -> Drawing:
    """The ship against a curve and its band. `titles` are those of both axes, the curve and the
    band."""

    return Drawing(partial(_among_built, curve, spread, own, titles))


def _among_built(
    curve: Sequence[Point], spread: float, own: Named, titles: Sequence[str]
) -> Figure:
    figure, axes = _chart(_HEIGHT - 40, *titles[:2])
    xs, ys = zip(*curve, strict=True)
    axes.plot(xs, ys, color=style.ACCENT, label=titles[2])
    band = [y / spread for y in ys], [y * spread for y in ys]
    axes.fill_between(xs, *band, color=style.WASH, linewidth=0, zorder=0, label=titles[3])
    axes.set_xlim(xs[0], xs[-1])
    _mark(axes, own)
    return figure


def _chart(height: float, x_title: str, y_title: str) -> tuple[Figure, Axes]:
    figure = style.new_figure(style.PORTRAIT_WIDTH, height)
    width, height = style.PORTRAIT_WIDTH - _LEFT - 30, height - _BOTTOM - 22
    axes = style.add_axes(figure, _LEFT, _BOTTOM, width, height)
    axes.grid(True)
    axes.set_xlabel(shorten(x_title, width, style.TEXT_SIZE))
    axes.set_ylabel(shorten(y_title, height + 30, style.TEXT_SIZE))
    return figure, axes


def _mark(axes: Axes, own: Named) -> None:
    axes.plot([own[1]], [own[2]], "D", color=style.WARNING, markersize=6, label=own[0])
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.1)
