"""Draw the profiles of two design iterations one over the other, and how their centres moved."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import deferred
from reportgen.figures.geometry import Point, bounds
from reportgen.figures.lettering import shorten
from reportgen.figures.outline import outline
from reportgen.figures.scene import Ship
from reportgen.figures.ship.shapes import Shape

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LEFT, _SHIFTS_HEIGHT, _TALLEST = 44, 110, 190
_DRAWN_ROLES = ("hull", "house", "funnel")
_DASHED = (0, (3, 2))


@dataclass(frozen=True)
class Shift:
    """Holds the old and new (x, z) of a centre of gravity, and how far it moved."""

    name: str
    old: Point
    new: Point
    by: Point


@deferred
def overlay(old: Ship, new: Ship, shifts: Sequence[Shift], labels: tuple[str, str]) -> Figure:
    """Draw two versions of a ship overlaid, and how their centres of gravity moved.

    `shifts` holds each centre's old and new position; the whole empty ship's must come first.
    """
    before, after = outline(old).profile, outline(new).profile
    points = [point for shape in (*before, *after) for point in shape.points]
    box = bounds([*points, *(point for shift in shifts for point in (shift.old, shift.new))])
    pad = 0.02 * box.width
    width, height = box.width + 2 * pad, box.height + 2 * pad
    scale = min((style.PORTRAIT_WIDTH - _LEFT - 6) / width, _TALLEST / height)
    bottom = _SHIFTS_HEIGHT + 76
    figure = style.new_figure(style.PORTRAIT_WIDTH, bottom + height * scale + 20)
    axes = style.add_axes(figure, _LEFT, bottom, width * scale, height * scale)
    axes.set(xlim=(box.left - pad, box.right + pad), ylim=(box.bottom - pad, box.top + pad))
    axes.set(xlabel="Distancia a la perpendicular de popa (m)", ylabel="Altura (m)")
    axes.locator_params(axis="y", nbins=4)
    _draw_profiles(axes, before, after, labels)
    for index, shift in enumerate(shifts):
        colour = _colour(index)
        axes.plot(*shift.old, "o", color=colour, markerfacecolor="white", markersize=5, zorder=5)
        axes.plot(*shift.new, "o", color=colour, markersize=4, zorder=6)
    _draw_shifts(style.add_axes(figure, _LEFT + 12, 32, 240, _SHIFTS_HEIGHT), shifts)
    return figure


def _colour(index: int) -> str:
    return style.group_colour(index - 1) if index else style.INK


def _draw_profiles(
    axes: Axes, before: Sequence[Shape], after: Sequence[Shape], labels: tuple[str, str]
) -> None:
    for shape in after:
        if shape.role in _DRAWN_ROLES:
            xs, zs = zip(*shape.points, strict=True)
            axes.fill(xs, zs, facecolor=style.PALE_FILL, edgecolor=style.ACCENT, linewidth=0.7)
    for shape in before:
        if shape.role in _DRAWN_ROLES:
            xs, zs = zip(*shape.points, shape.points[0], strict=True)
            axes.plot(xs, zs, color=style.WARNING, linewidth=0.7, linestyle=_DASHED)
    names = [shorten(label, 170, style.TEXT_SIZE) for label in labels]
    old = axes.plot([], [], "o", color=style.WARNING, linestyle=_DASHED, markerfacecolor="white")
    new = axes.plot([], [], "o-", color=style.ACCENT)
    axes.legend(
        old + new, names, loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0.1
    )


def _draw_shifts(axes: Axes, shifts: Sequence[Shift]) -> None:
    """Plot how far each centre of gravity moved, magnified, as lines from a common origin."""
    axes.axhline(0, color=style.RULE, linewidth=0.6)
    axes.axvline(0, color=style.RULE, linewidth=0.6)
    handles = []
    for index, shift in enumerate(shifts):
        handles += axes.plot(
            [0, shift.by[0]],
            [0, shift.by[1]],
            color=_colour(index),
            marker="osD^v"[index % 5],
            markevery=[1],
            markersize=5,
            linewidth=1 if index else 1.8,
        )
    axes.margins(0.12)
    axes.locator_params(nbins=5)
    axes.set(xlabel="Variación de XG (m)", ylabel="Variación de KG (m)")
    names = [shorten(shift.name, 115, style.TEXT_SIZE) for shift in shifts]
    axes.legend(handles, names, loc="center left", bbox_to_anchor=(1.02, 0.5))
