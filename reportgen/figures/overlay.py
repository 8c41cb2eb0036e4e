"""Two iterations' profiles, one over the other, and how their centres moved."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.figures import style
from reportgen.figures.drawing import Drawing
from reportgen.figures.geometry import Point
from reportgen.figures.lettering import shorten
from reportgen.figures.outline import outline
from reportgen.figures.scene import Ship
from reportgen.figures.ship.shapes import Shape

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LEFT, _SHIFTS, _TALLEST = 44, 110, 190
_SOLID = ("hull", "house", "funnel")
_DASHED = (0, (3, 2))


@dataclass(frozen=True)
class Shift:
    """A centre's (x, z) on each side, and its move. The first is the whole lightship's."""

    name: str
    old: Point
    new: Point
    by: Point


def overlay(old: Ship, new: Ship, shifts: Sequence[Shift], labels: tuple[str, str]) -> Drawing:
    def make() -> Figure:
        before, after = outline(old).profile, outline(new).profile
        points = [point for shape in (*before, *after) for point in shape.points]
        xs, zs = zip(*points, *(p for shift in shifts for p in (shift.old, shift.new)), strict=True)
        pad = 0.02 * (max(xs) - min(xs))
        across, up = max(xs) - min(xs) + 2 * pad, max(zs) - min(zs) + 2 * pad
        scale = min((style.PORTRAIT_WIDTH - _LEFT - 6) / across, _TALLEST / up)
        bottom = _SHIFTS + 76
        figure = style.new_figure(style.PORTRAIT_WIDTH, bottom + up * scale + 20)
        axes = style.add_axes(figure, _LEFT, bottom, across * scale, up * scale)
        axes.set(xlim=(min(xs) - pad, max(xs) + pad), ylim=(min(zs) - pad, max(zs) + pad))
        axes.set(xlabel="Distancia a la perpendicular de popa (m)", ylabel="Altura (m)")
        axes.locator_params(axis="y", nbins=4)
        _profiles(axes, before, after, labels)
        for index, shift in enumerate(shifts):
            axes.plot(
                *shift.old,
                "o",
                color=_colour(index),
                markerfacecolor="white",
                markersize=5,
                zorder=5,
            )
            axes.plot(*shift.new, "o", color=_colour(index), markersize=4, zorder=6)
        _shifts(style.add_axes(figure, _LEFT + 12, 32, 240, _SHIFTS), shifts)
        return figure

    return Drawing(make)


def _colour(index: int) -> str:
    return style.group_colour(index - 1) if index else style.INK


def _profiles(
    axes: Axes, before: Sequence[Shape], after: Sequence[Shape], labels: tuple[str, str]
) -> None:
    for shape in (each for each in after if each.role in _SOLID):
        axes.fill(
            *zip(*shape.points, strict=True),
            facecolor=style.WASH,
            edgecolor=style.ACCENT,
            linewidth=0.7,
        )
    for shape in (each for each in before if each.role in _SOLID):
        ring = zip(*shape.points, shape.points[0], strict=True)
        axes.plot(*ring, color=style.WARNING, linewidth=0.7, linestyle=_DASHED)
    old, new = (shorten(label, 170, style.TEXT_SIZE) for label in labels)
    handles = [
        *axes.plot(
            [], [], color=style.WARNING, linestyle=_DASHED, marker="o", markerfacecolor="white"
        ),
        *axes.plot([], [], color=style.ACCENT, marker="o"),
    ]
    axes.legend(
        handles, [old, new], loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0.1
    )


def _shifts(axes: Axes, shifts: Sequence[Shift]) -> None:
    """At the ship's scale a shift is a dot, so each is drawn again, enlarged, from one origin."""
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
