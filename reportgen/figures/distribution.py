"""Draw the weight curve: the weight per metre along the ship."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HEIGHT, _LEFT, _BOTTOM = 205, 48, 32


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
