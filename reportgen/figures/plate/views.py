"""Draw the ship's profile and plan, with their reference lines, scales and dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

from reportgen.figures.geometry import Box, Point, bounds, rectangle
from reportgen.figures.lettering import text_width
from reportgen.figures.painting import Pen, lines, polygons, write
from reportgen.figures.plate.layout import LEFT, RIGHT, View
from reportgen.figures.scene import Centre, Ship
from reportgen.figures.ship.shapes import OPEN_ROLES, Role, Shape
from reportgen.figures.style import ACCENT, INK, MUTED, WHITE, multiples, round_step, tick_label
from reportgen.text.digits import spanish
from reportgen.vessel.model.frames import Frames

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from PIL.Image import Image

_SIZE = 7.5
_STEEL = "#55677a"
_WATER = "#4a86b8"
# The ship is pale so that the markers carry the colour.
_PENS: dict[Role, Pen] = {
    "hull": Pen("#eef2f6", _STEEL, 0.8),
    "bottom": Pen("#d9e3ec", _STEEL, 0.7),
    "house": Pen(WHITE, "#75869a", 0.5),
    "funnel": Pen("#d3dce5", "#75869a", 0.5),
    "glass": Pen("#bccddc"),
    "gear": Pen("#bcc7d2", "#75869a", 0.45),
    "cargo": Pen("#e6ebf0", "#9fadbb", 0.4),
    "spar": Pen(edge="#75869a", width=0.7),
    "traced": Pen(edge="#6b7c8f", width=0.4),
    "seam": Pen(edge="#a9b5c1", width=0.4),
}
_THIN = Pen(edge=MUTED, width=0.4)
_DASH_DOT = Pen(edge=MUTED, width=0.4, dashes=(18, 4, 2, 4))
_EXTENSION_LINE = Pen(edge=INK, width=0.45, dashes=(6, 4))
_write_tick = partial(write, size=_SIZE, colour=MUTED)
_write_note = partial(write, size=_SIZE, align="right", colour=MUTED, italic=True)


def draw_shapes(figure: Figure, view: View, shapes: Sequence[Shape]) -> None:
    for role, run in groupby(shapes, key=lambda shape: shape.role):
        if role == "unseen":  # It only reserves space in the layout.
            continue
        paper = [[view.at(*point) for point in shape.points] for shape in run]
        if role in OPEN_ROLES:
            lines(figure, paper, _PENS[role])
        elif role in ("glass", "cargo"):
            polygons(figure, paper, _PENS[role])
        else:
            # These overlap, and within one path the edge behind would show through.
            for shape in paper:
                polygons(figure, [shape], _PENS[role])


def draw_image(figure: Figure, view: View, image: Image, box: Box) -> None:
    """Draw the user's image behind a view, filling `box`, which is in metres with y upwards."""
    across, up = figure.get_size_inches() * 72
    left, bottom = view.at(box.left, view.up * box.bottom)
    width, height = box.width * view.scale, box.height * view.scale
    axes = figure.add_axes((left / across, bottom / up, width / across, height / up), zorder=-1)
    axes.imshow(image, aspect="auto", interpolation="none")
    axes.set_axis_off()


def draw_frames(figure: Figure, view: View, frames: Frames) -> None:
    """Draw a ruler under the ship's drawing that numbers its frames (the ribs of the hull)."""
    box, y = view.box, view.box.bottom - 43
    ends = ((edge - view.origin[0]) / view.scale for edge in (box.left, box.right))
    low, high = (frames.nearest(end)[0] for end in ends)
    pitch = view.scale * min(spacing for _, spacing in frames.zones)
    tick_step, label_step = (max(1, int(round_step(room / pitch))) for room in (2.5, 24))
    ticked = (n for n in range(low + 1, high) if n % tick_step == 0 or n % label_step == 0)
    places = {n: view.at(frames.x(n), 0)[0] for n in ticked}
    ticks = [[(x, y), (x, y - (2 if n % label_step else 4))] for n, x in places.items()]
    lines(figure, [[(box.left, y), (box.right, y)], *ticks], _THIN)
    for n, x in places.items():
        if n % label_step == 0:
            _write_tick(figure, x, y - 9, spanish(n, 0), align="center")
    _write_note(figure, box.right + RIGHT, y - 9, "Cuaderna")


def small_parts(view: View, shapes: Sequence[Shape]) -> list[Box]:
    """Return the bounding boxes of the small parts of a drawn ship, for labels to keep off."""
    boxes = (
        bounds(view.at(*point) for point in shape.points)
        for shape in shapes
        if shape.role in ("house", "funnel", "gear")
    )
    return [box for box in boxes if box.width < 60]


def draw_profile_guides(figure: Figure, view: View, ship: Ship) -> None:
    box, base, water = view.box, view.origin[1], view.at(0, ship.draught)[1]
    left, right = box.left - 22, box.right + RIGHT
    lines(figure, [[(left, base), (right, base)]], Pen(edge=MUTED, width=0.5))
    draw_waterline(figure, view, ship, box.left - 6, right)
    _write_note(figure, right, base - 5.5, "Línea base")
    _write_note(figure, right, water + 14, "Flotación", colour=ACCENT)
    _write_note(figure, right, water + 5.2, f"T = {spanish(ship.draught)} m", colour=ACCENT)
    top = min(view.at(0, 1.25 * ship.depth)[1] + 8, box.top)
    _draw_perpendiculars(figure, view, ship, box.bottom - 24, top)
    write(figure, box.left - LEFT, box.top + 8, "Perfil", colour=ACCENT, bold=True)
    draw_height_scale(figure, view, box.left - 26)
    draw_length_scale(figure, view, box.bottom - 25, (right, box.bottom - 34))


def draw_waterline(figure: Figure, view: View, ship: Ship, left: float, right: float) -> None:
    level = view.at(0, ship.draught)[1]
    lines(figure, [[(left, level), (right, level)]], Pen(edge=_WATER, width=0.6))


def draw_zone(figure: Figure, view: View, zone: Box) -> None:
    corners = rectangle(*view.at(zone.left, zone.bottom), *view.at(zone.right, zone.top))
    lines(figure, [[*corners, corners[0]]], Pen(edge=ACCENT, width=0.7, dashes=(3, 2)))


def draw_plan_guides(figure: Figure, view: View, ship: Ship) -> None:
    box, centre = view.box, view.origin[1]
    right, level = box.right + RIGHT, box.bottom - 10
    lines(figure, [[(box.left - 8, centre), (right, centre)]], _DASH_DOT)
    for y, text in ((box.top - 2, "Babor"), (centre + 5.2, "Crujía"), (box.bottom + 2, "Estribor")):
        _write_note(figure, right, y, text)
    write(figure, box.left - LEFT, box.top - 2, "Planta", colour=ACCENT, bold=True)
    _draw_perpendiculars(figure, view, ship, level - 3, box.top + 5)
    aft, fore = view.at(0, 0)[0], view.at(ship.lpp, 0)[0]
    _draw_dimension(figure, (aft, level), (fore, level), MUTED)
    _write_on_line(figure, (aft + fore) / 2, level, f"Lpp = {spanish(ship.lpp)} m", MUTED, False)
    if fore - aft > 90:
        name = "Perpendicular de" if fore - aft > 240 else "P. de"
        _write_note(figure, aft, level - 9, f"{name} popa", align="center")
        _write_note(figure, fore, level - 9, f"{name} proa", align="center")


def draw_dimensions(figure: Figure, profile: View, plan: View, centre: Centre) -> None:
    """Annotate the ship's views with the centre of gravity's x (XG), height (KG) and y (YG)."""
    zero, base = profile.origin
    x, z = profile.at(centre.x or 0, centre.z or 0)
    level, post = profile.box.bottom - 15, profile.box.left - 11
    if centre.x is not None:
        lines(figure, [[(x, z), (x, level - 3)]], _EXTENSION_LINE)
        _draw_dimension(figure, (zero, level), (x, level), INK)
        text = f"XG = {spanish(centre.x)} m"
        half = text_width(text, 8, True) / 2
        middle = (zero + x) / 2 if abs(x - zero) > 2 * half + 20 else max(zero, x) + half + 6
        _write_on_line(figure, middle, level, text, INK, True)
    if centre.z is not None:
        lines(figure, [[(x, z), (post - 1, z)]], _EXTENSION_LINE)
        _draw_dimension(figure, (post, base), (post, z), INK)
        text = f"KG = {spanish(centre.z)} m"
        half = text_width(text, 8, True) / 2
        middle = min(max((base + z) / 2, base + half + 2), profile.box.top - half)
        write(figure, post - 6.5, middle, text, size=8, align="center", bold=True, vertical=True)
    if centre.y is not None and spanish(centre.y) != spanish(0):
        text, right = f"YG = {spanish(centre.y)} m", plan.box.right + RIGHT
        write(figure, right, plan.origin[1] - 5.5, text, size=_SIZE, align="right", bold=True)


def _draw_perpendiculars(figure: Figure, view: View, ship: Ship, bottom: float, top: float) -> None:
    places = (view.at(x, 0)[0] for x in (0, ship.lpp))
    lines(figure, [[(x, bottom), (x, top)] for x in places], _DASH_DOT)


def draw_length_scale(figure: Figure, view: View, y: float, title: Point) -> None:
    box = view.box
    low, high = ((edge - view.origin[0]) / view.scale for edge in (box.left, box.right))
    step = round_step(34 / view.scale)
    values = multiples(step, low, high)
    ticks = [(view.at(value, 0)[0], 4.0) for value in values]
    minor = step / (4 if f"{step:e}".startswith("2") else 5)
    ticks += [(view.at(value, 0)[0], 2.0) for value in multiples(minor, low, high)]
    marks = [[(x, y), (x, y - length)] for x, length in ticks]
    lines(figure, [[(box.left, y), (box.right, y)], *marks], _THIN)
    for value in values:
        _write_tick(figure, view.at(value, 0)[0], y - 9, tick_label(value, values), align="center")
    _write_note(figure, *title, "x (m)")


def draw_height_scale(figure: Figure, view: View, x: float) -> None:
    box = view.box
    low, high = ((edge - view.origin[1]) / view.scale for edge in (box.bottom, box.top - 14))
    values = multiples(round_step(16 / view.scale), low, max(high, low))
    heights = [view.at(0, value)[1] for value in values]
    ticks = [[(x - 3, y), (x, y)] for y in heights]
    lines(figure, [[(x, box.bottom), (x, box.top)], *ticks], _THIN)
    for value, y in zip(values, heights, strict=True):
        _write_tick(figure, x - 4.5, y, tick_label(value, values), align="right")
    _write_note(figure, x - 2.5, box.top - 4, "z (m)")


def _draw_dimension(figure: Figure, start: Point, end: Point, colour: str) -> None:
    """Draw a horizontal or vertical dimension line, with an arrowhead at each end if they fit."""
    lines(figure, [[start, end]], Pen(edge=colour, width=0.5))
    length = abs(end[0] - start[0]) + abs(end[1] - start[1])
    if length > 10:
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        heads = [
            [(x, y), *((x + back * dx + s * dy, y + back * dy + s * dx) for s in (-1.2, 1.2))]
            for (x, y), back in ((start, 4.5), (end, -4.5))
        ]
        polygons(figure, heads, Pen(colour))


def _write_on_line(figure: Figure, x: float, y: float, text: str, colour: str, bold: bool) -> None:
    half = text_width(text, 8, bold) / 2 + 3
    polygons(figure, [rectangle(x - half, y - 2, x + half, y + 2)], Pen(WHITE))
    write(figure, x, y, text, size=8, align="center", colour=colour, bold=bold)
