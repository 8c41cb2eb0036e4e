"""Shares the page between the two views and the key, at the largest scale that fits."""

from dataclasses import dataclass

from reportgen.figures.geometry import Box, Point, bounds
from reportgen.figures.plate.key import LEADING, Key, notes, set_key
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
_SIDE_KEY = 196.0
_LEAST_VIEW = 40.0  # However flat the ship, its labels need this height.


@dataclass(frozen=True)
class View:
    """Metres to points. `up` is −1 in the plan, where starboard is drawn downwards."""

    origin: Point
    scale: float
    up: int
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
    side, half = _extents(scene, shapes)
    full, between = WIDTH - 2 * EDGE, BETWEEN + _FRAME_SCALE * bool(scene.frames)
    text = tuple(notes(scene, full))
    foot = EDGE + LEADING * len(text) + 4
    room = MOST_HEIGHT - foot - 0.01

    def scale_with(key: Key) -> float:
        beside = key.width < full
        if beside and key.height > room:
            return 0.0
        across = full - LEFT - RIGHT - (key.width + _KEY_GAP if beside else 0)
        up = room - ABOVE - between - BELOW - (0 if beside else key.height + _KEY_GAP)
        return min(
            across / side.width,
            up / (side.height + 2 * half),
            (up - _LEAST_VIEW) / max(side.height, 2 * half),
        )

    # Whole names and wide columns are worth a slightly smaller ship.
    choices = [
        (set_key(scene, width, columns, name_lines), merit)
        for width, columns, name_lines, merit in (
            (full, 3, 2, 1.03),
            (full, 4, 2, 1.0),
            (_SIDE_KEY, 1, 2, 1.0),
            (full, 4, 1, 0.8),
            (_SIDE_KEY, 1, 1, 0.8),
        )
    ]
    key = max(choices, key=lambda choice: scale_with(choice[0]) * choice[1])[0]
    scale, beside = scale_with(key), key.width < full

    tall, wide = max(side.height * scale, _LEAST_VIEW), max(2 * half * scale, _LEAST_VIEW)
    views = ABOVE + tall + between + wide + BELOW
    height = foot + (max(views, key.height) if beside else views + _KEY_GAP + key.height)
    across = full - (key.width + _KEY_GAP if beside else 0)
    left = EDGE + LEFT + (across - LEFT - RIGHT - side.width * scale) / 2
    right, zero = left + side.width * scale, left - side.left * scale
    keel = height - ABOVE - tall
    centreline = keel - between - wide / 2
    return Layout(
        height,
        View((zero, keel - side.bottom * scale), scale, 1, Box(left, keel, right, keel + tall)),
        View(
            (zero, centreline),
            scale,
            -1,
            Box(left, centreline - wide / 2, right, centreline + wide / 2),
        ),
        key,
        (WIDTH - EDGE - key.width, height if beside else foot + key.height),
        text,
    )


def _extents(scene: Scene, shapes: Outline) -> tuple[Box, float]:
    """In metres: all that the profile shows, and the half-breadth that the plan needs."""
    centres = (*scene.groups, scene.lightship)
    plan = [point for shape in shapes.plan for point in shape.points]
    side = bounds(
        [
            (0, 0),
            (scene.ship.lpp, scene.ship.draught),
            *(point for shape in shapes.profile for point in shape.points),
            *((x, 0) for x, _ in plan),
            *((mark.x, mark.z) for mark in scene.marks),
            *((centre.x or 0, centre.z or 0) for centre in centres),
        ]
    )
    offsets = [y for _, y in plan] + [m.y for m in scene.marks] + [c.y or 0 for c in centres]
    return side, max(map(abs, offsets))
