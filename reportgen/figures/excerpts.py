"""The profile at the width of the text: a zone of the sketch enlarged, and the deadweight."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from reportgen.figures.drawing import Drawing
from reportgen.figures.geometry import Box, bounds, rectangle
from reportgen.figures.painting import Pen, polygons
from reportgen.figures.plate import markers, views
from reportgen.figures.plate.layout import View
from reportgen.figures.scene import Scene
from reportgen.figures.sketch import backdrop
from reportgen.figures.style import PORTRAIT_WIDTH as WIDTH
from reportgen.figures.style import WHITE, new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LEFT, _RIGHT, _UNDER = 40.0, 4.0, 26.0  # Room for the scales.
_TALLEST, _AROUND = 170.0, 26.0


def enlarged(scene: Scene) -> Drawing:
    """The scene's `zone`."""
    return Drawing(partial(_enlarged, scene))


def profile(scene: Scene) -> Drawing:
    """The whole ship. A table is its key."""
    return Drawing(partial(_profile, scene))


def _enlarged(scene: Scene) -> Figure:
    zone = scene.zone
    assert zone
    figure, view = _page(scene, zone, _AROUND)
    views.draw_zone(figure, view, zone)
    box, found = view.box, markers.markers_on(view, replace(scene, zone=None))
    seen = [
        m
        for m in found
        if box.left + 6 < m.disc.x < box.right - 6 and box.bottom + 6 < m.disc.y < box.top - 6
    ]
    markers.draw_markers(figure, seen, box, [])
    return figure


def _profile(scene: Scene) -> Figure:
    points = [point for shape in backdrop(scene)[0].profile for point in shape.points]
    window = bounds([(0, 0), (scene.ship.lpp, 0), *points, *((m.x, m.z) for m in scene.marks)])
    figure, view = _page(scene, window, 12)
    markers.draw_dots(figure, view, scene)
    markers.draw_markers(
        figure, [m for m in markers.markers_on(view, scene) if m.kind != "group"], view.box, []
    )
    return figure


def _page(scene: Scene, window: Box, around: float) -> tuple[Figure, View]:
    """That part of the ship, with `around` points more on every side, and its scales."""
    right, bottom = WIDTH - _RIGHT, _UNDER
    scale = min((right - _LEFT - 2 * around) / window.width, _TALLEST / max(window.height, 1e-9))
    box = Box(_LEFT, bottom, right, bottom + window.height * scale + 2 * around)
    middle = (box.left + box.right - (window.left + window.right) * scale) / 2
    view = View((middle, bottom + around - window.bottom * scale), scale, 1, box)
    figure = new_figure(WIDTH, box.top)
    shapes, traced = backdrop(scene)
    if (own := traced.get("profile")) and own.image:
        views.draw_image(figure, view, own.image, own.box)
    views.draw_shapes(figure, view, shapes.profile)
    views.draw_waterline(figure, view, scene.ship, box.left, box.right)
    margins = (
        (-1, -1, box.left, box.top + 1),
        (-1, -1, WIDTH + 1, box.bottom),
        (right, -1, WIDTH + 1, box.top + 1),
    )
    for each in margins:  # They crop the ship.
        polygons(figure, [rectangle(*each)], Pen(WHITE))
    views.draw_height_scale(figure, view, box.left - 8)
    views.draw_length_scale(figure, view, box.bottom - 4, (right, box.bottom - 21))
    return figure, view
