"""Draw the sketch of the centres of gravity: profile, plan and key on a landscape page."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from reportgen.figures.drawing import deferred
from reportgen.figures.geometry import Box
from reportgen.figures.outline import outline
from reportgen.figures.plate import key, markers, views
from reportgen.figures.plate.layout import EDGE, WIDTH, lay_out
from reportgen.figures.plate.zone import crowded_zone
from reportgen.figures.scene import Scene
from reportgen.figures.ship.shapes import Outline
from reportgen.figures.style import new_figure
from reportgen.figures.underlay import Traced, traced

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_COUNTS = (45, 40, 35, 30, 25, 20)  # Of numbered items.
_LEAST_SIZE = 0.9  # Of the ship, as a share of its size with the shortest key.


def backdrop(scene: Scene) -> tuple[Outline, dict[str, Traced]]:
    """Return the shapes that depict the ship, and the user's own drawings of it by view name."""
    ship = scene.ship
    aft, fore = -0.15 * ship.lpp - 2, 1.15 * ship.lpp + 2
    windows = {
        "profile": (Box(aft, -0.25 * ship.draught, fore, ship.depth + 1.8 * ship.breadth), 1),
        "plan": (Box(aft, -0.56 * ship.breadth, fore, 0.56 * ship.breadth), -1),
    }
    own = {view: traced(each, *windows[view]) for view, each in scene.underlays.items()}
    return replace(outline(ship), **{view: each.shapes for view, each in own.items()}), own


def with_zone(scene: Scene) -> Scene:
    """Return the scene with as many numbers as leave the ship its size, and any crowded area."""
    shapes, _ = backdrop(scene)

    def scale_with(count: int) -> float:
        return lay_out(replace(scene, most_numbered=count), shapes).profile.scale

    least = _LEAST_SIZE * scale_with(_COUNTS[-1])
    count = next(each for each in _COUNTS if scale_with(each) >= least)
    numbered = replace(scene, most_numbered=count)
    return replace(numbered, zone=crowded_zone(numbered, scale_with(count)))


@deferred
def sketch(scene: Scene) -> Figure:
    """Draw the ship's profile and plan with its centres of gravity, 257 mm by at most 150 mm."""
    shapes, own = backdrop(scene)
    page = lay_out(scene, shapes)
    figure = new_figure(WIDTH, page.height)
    for name, each in own.items():
        if each.image:
            views.draw_image(figure, getattr(page, name), each.image, each.box)
    if scene.frames:
        views.draw_frames(figure, page.profile, scene.frames)
    views.draw_shapes(figure, page.profile, shapes.profile)
    views.draw_shapes(figure, page.plan, shapes.plan)
    views.draw_profile_guides(figure, page.profile, scene.ship)
    views.draw_plan_guides(figure, page.plan, scene.ship)
    views.draw_dimensions(figure, page.profile, page.plan, scene.lightship)
    if scene.zone:
        views.draw_zone(figure, page.profile, scene.zone)
    for view, under, over, details in (
        (page.profile, 10, 12, views.small_parts(page.profile, shapes.profile)),
        (page.plan, 4, 7, []),
    ):
        box = view.box
        area = Box(box.left - 9, box.bottom - under, box.right + 4, box.top + over)
        markers.draw_dots(figure, view, scene)
        markers.draw_markers(figure, markers.markers_on(view, scene), area, details)
    key.draw_key(figure, page.key, *page.key_corner)
    key.draw_notes(figure, page.notes, EDGE, EDGE + key.LEADING * len(page.notes))
    return figure
