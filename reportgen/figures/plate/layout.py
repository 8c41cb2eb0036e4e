"""Divide the page among the ship's side view, top view and legend, at the largest scale."""

from dataclasses import dataclass

from reportgen.figures.geometry import Box, Point, bounds
from reportgen.figures.plate.key import LEADING, Key, lay_out_key, notes
from reportgen.figures.scene import Scene
from reportgen.figures.ship.shapes import Outline
from reportgen.figures.style import MM

WIDTH = 257 * MM
MOST_HEIGHT = 150 * MM
EDGE = 1.5
# Room round the views: for the height scale and KG, the lines' names, the titles,
# XG and the metre scale, and the perpendiculars' names.
LEFT, RIGHT, ABOVE, BETWEEN, BELOW = 46.0, 52.0, 14.0, 48.0, 24.0
_KEY_GAP, _FRAME_SCALE = 8.0, 18.0
_SIDE_KEY_WIDTH = 196.0
_MIN_VIEW_HEIGHT = 40.0  # However flat the ship, its labels need this height.


@dataclass(frozen=True)
class View:
    """Converts ship coordinates in metres to page coordinates in points, for a side or top view."""

    origin: Point
    scale: float
    up: int  # 1 in the profile, and −1 in the plan, where starboard is drawn downwards.
    box: Box  # On paper.

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] + self.up * y * self.scale


@dataclass(frozen=True)
class Layout:
    height: float
    profile: View
    plan: View
    key: Key
    key_corner: Point  # Top left.
    notes: tuple[str, ...]


def lay_out(scene: Scene, shapes: Outline) -> Layout:
    extent, half_breadth = _extents(scene, shapes)
    full_width, between = WIDTH - 2 * EDGE, BETWEEN + (_FRAME_SCALE if scene.frames else 0)
    text = tuple(notes(scene, full_width))
    foot = EDGE + LEADING * len(text) + 4
    room = MOST_HEIGHT - foot - 0.01

    def scale_with(key: Key) -> float:
        beside = key.width < full_width
        if beside and key.height > room:
            return 0.0
        across = full_width - LEFT - RIGHT - (key.width + _KEY_GAP if beside else 0)
        up = room - ABOVE - between - BELOW - (0 if beside else key.height + _KEY_GAP)
        return min(
            across / extent.width,
            up / (extent.height + 2 * half_breadth),
            (up - _MIN_VIEW_HEIGHT) / max(extent.height, 2 * half_breadth),
        )

    # Whole names and wide columns are worth a slightly smaller ship.
    choices = [
        (lay_out_key(scene, width, columns, name_lines), merit)
        for width, columns, name_lines, merit in (
            (full_width, 3, 2, 1.03),
            (full_width, 4, 2, 1.0),
            (_SIDE_KEY_WIDTH, 1, 2, 1.0),
            (full_width, 4, 1, 0.8),
            (_SIDE_KEY_WIDTH, 1, 1, 0.8),
        )
    ]
    key = max(choices, key=lambda choice: scale_with(choice[0]) * choice[1])[0]
    scale, beside = scale_with(key), key.width < full_width

    profile_height = max(extent.height * scale, _MIN_VIEW_HEIGHT)
    plan_height = max(2 * half_breadth * scale, _MIN_VIEW_HEIGHT)
    views = ABOVE + profile_height + between + plan_height + BELOW
    height = foot + (max(views, key.height) if beside else views + _KEY_GAP + key.height)
    across = full_width - (key.width + _KEY_GAP if beside else 0)
    left = EDGE + LEFT + (across - LEFT - RIGHT - extent.width * scale) / 2
    right, zero = left + extent.width * scale, left - extent.left * scale
    keel = height - ABOVE - profile_height
    centreline = keel - between - plan_height / 2
    profile_box = Box(left, keel, right, keel + profile_height)
    plan_box = Box(left, centreline - plan_height / 2, right, centreline + plan_height / 2)
    profile = View((zero, keel - extent.bottom * scale), scale, 1, profile_box)
    plan = View((zero, centreline), scale, -1, plan_box)
    key_corner = WIDTH - EDGE - key.width, (height if beside else foot + key.height)
    return Layout(height, profile, plan, key, key_corner, text)


def _extents(scene: Scene, shapes: Outline) -> tuple[Box, float]:
    """Return the bounds of everything in the profile, and the plan's half-breadth, in metres."""
    centres = (*scene.groups, scene.lightship)
    plan = [point for shape in shapes.plan for point in shape.points]
    points = [(0, 0), (scene.ship.lpp, scene.ship.draught)]
    points += [point for shape in shapes.profile for point in shape.points]
    points += [(x, 0) for x, _ in plan]
    points += [(mark.x, mark.z) for mark in scene.marks]
    points += [(centre.x or 0, centre.z or 0) for centre in centres]
    offsets = [y for _, y in plan] + [m.y for m in scene.marks] + [c.y or 0 for c in centres]
    return bounds(points), max(map(abs, offsets))
