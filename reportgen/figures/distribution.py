"""Draw the weight per metre, or another curve, along the ship."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HEIGHT, _CURVE_HEIGHT, _LEFT, _BOTTOM = 205, 150, 48, 32
_MOST_DOTS = 50


@deferred
def distribution(
    edges: Sequence[float],
    total: Sequence[float],
    continuous: Sequence[float],
    centre: tuple[str, float],
) -> Figure:
    figure = style.new_figure(style.PORTRAIT_WIDTH, _HEIGHT)
    width, height = style.PORTRAIT_WIDTH - _LEFT - 10, _HEIGHT - _BOTTOM - 20
    axes = style.add_axes(figure, _LEFT, _BOTTOM, width, height)
    axes.grid(True, axis="y")
    axes.stairs(total, edges, fill=True, color=style.group_colour(1), label="Pesos locales")
    axes.stairs(continuous, edges, fill=True, color=style.group_colour(4), label="Peso continuo")
    axes.stairs(total, edges, color=style.INK, linewidth=0.8)
    axes.axvline(centre[1], color=style.INK, linewidth=0.8, linestyle="-.", label=centre[0])
    axes.set(xlabel="Distancia a la perpendicular de popa (m)", ylabel="Peso por metro (t/m)")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, borderaxespad=0.1)
    return figure


@deferred
def curve(points: Sequence[tuple[float, float]], title: str) -> Figure:
    """Draw a quantity along the ship, such as the area of its sections."""
    figure = style.new_figure(style.PORTRAIT_WIDTH, _CURVE_HEIGHT)
    width, height = style.PORTRAIT_WIDTH - _LEFT - 10, _CURVE_HEIGHT - _BOTTOM - 8
    axes = style.add_axes(figure, _LEFT, _BOTTOM, width, height)
    xs, ys = zip(*points, strict=True)
    axes.grid(True, axis="y")
    axes.fill_between(xs, ys, color=style.PALE_FILL)
    marker = "o" if len(points) <= _MOST_DOTS else ""
    axes.plot(xs, ys, color=style.ACCENT, linewidth=1.2, marker=marker, markersize=2.5)
    axes.set(xlabel="Distancia a la perpendicular de popa (m)", ylabel=title)
    axes.set_ylim(bottom=min(0, *ys))
    return figure
