"""Draw page-wide side views of the ship with its weight items marked: whole, or one area zoomed."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.figures.drawing import deferred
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

_LEFT, _RIGHT, _BOTTOM = 40.0, 4.0, 26.0  # Room for the scales.
_TALLEST, _ZONE_PADDING = 170.0, 26.0


@deferred
def enlarged(scene: Scene) -> Figure:
    """Draw a close-up of the area of the ship's side view that is crowded with weight markers."""
    zone = scene.zone
    assert zone
    figure, view = _draw_ship(scene, zone, _ZONE_PADDING)
    views.draw_zone(figure, view, zone)
    inner = view.box.padded(-6)
    visible = [
        marker
        for marker in markers.markers_on(view, replace(scene, zone=None))
        if inner.left < marker.disc.x < inner.right and inner.bottom < marker.disc.y < inner.top
    ]
    markers.draw_markers(figure, visible, view.box, [])
    return figure


@deferred
def profile(scene: Scene) -> Figure:
    """Draw the ship's side view with a numbered marker at each weight item, and no legend."""
    points = [point for shape in backdrop(scene)[0].profile for point in shape.points]
    window = bounds([(0, 0), (scene.ship.lpp, 0), *points, *((m.x, m.z) for m in scene.marks)])
    figure, view = _draw_ship(scene, window, 12)
    markers.draw_dots(figure, view, scene)
    shown = [marker for marker in markers.markers_on(view, scene) if marker.kind != "group"]
    markers.draw_markers(figure, shown, view.box, [])
    return figure


def _draw_ship(scene: Scene, window: Box, padding: float) -> tuple[Figure, View]:
    """Draw the `window` area of the ship's side view; return the figure and its coordinate map."""
    right, bottom = WIDTH - _RIGHT, _BOTTOM
    scale = min((right - _LEFT - 2 * padding) / window.width, _TALLEST / max(window.height, 1e-9))
    box = Box(_LEFT, bottom, right, bottom + window.height * scale + 2 * padding)
    middle = (box.left + box.right - (window.left + window.right) * scale) / 2
    view = View((middle, bottom + padding - window.bottom * scale), scale, 1, box)
    figure = new_figure(WIDTH, box.top)
    shapes, traced = backdrop(scene)
    if (own := traced.get("profile")) and own.image:
        views.draw_image(figure, view, own.image, own.box)
    views.draw_shapes(figure, view, shapes.profile)
    views.draw_waterline(figure, view, scene.ship, box.left, box.right)
    for margin in (  # Painted white, to crop the ship.
        rectangle(-1, -1, box.left, box.top + 1),
        rectangle(-1, -1, WIDTH + 1, box.bottom),
        rectangle(right, -1, WIDTH + 1, box.top + 1),
    ):
        polygons(figure, [margin], Pen(WHITE))
    views.draw_height_scale(figure, view, box.left - 8)
    views.draw_length_scale(figure, view, box.bottom - 4, (right, box.bottom - 21))
    return figure, view
