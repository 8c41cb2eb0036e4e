"""Draw the items and the centres of gravity on a view of the ship, with their labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from reportgen.figures.geometry import Box, Point, rectangle
from reportgen.figures.labels import LabelRequest, place_labels
from reportgen.figures.painting import Disc, Pen, discs, lines, polygons
from reportgen.figures.plate import symbols
from reportgen.figures.plate.key import groups_in_key, marks_in_key
from reportgen.figures.plate.layout import View
from reportgen.figures.plate.zone import in_zone
from reportgen.figures.scene import Centre, Mark, Scene
from reportgen.figures.style import INK, WHITE, group_colour

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MIN_RADIUS, _MAX_RADIUS = 1.6, 9.5
_UNDER_A_DIAMOND = 3.2


@dataclass(frozen=True)
class Marker:
    kind: Literal["item", "deduction", "group", "lightship"]
    disc: Disc
    group: int
    label: str  # Empty if it has none in this view.

    @property
    def is_item(self) -> bool:
        return self.kind in ("item", "deduction")


def markers_on(view: View, scene: Scene) -> list[Marker]:
    """Return the centre-of-gravity symbols for one view of the ship, ordered from back to front."""
    plan = view.up < 0
    marks = sorted(marks_in_key(scene), key=lambda mark: -abs(mark.weight))
    # Where no item dominates, none gets the largest disc: dozens of them would hide the ship.
    heaviest = max([0.3 * abs(scene.lightship.weight), *(abs(m.weight) for m in marks)]) or 1.0
    markers = []
    for mark in marks:
        places = _places(view, mark)
        share = abs(mark.weight) / len(places) / heaviest
        radius = _MIN_RADIUS + (_MAX_RADIUS - _MIN_RADIUS) * math.sqrt(share)
        # Many numbers along the centreline could not be told apart.
        is_crowded = (
            in_zone(scene.zone, mark) if not plan else len(scene.marks) > len(marks) and not mark.y
        )
        label = "" if is_crowded else str(mark.number)
        markers += [
            Marker("deduction" if mark.weight < 0 else "item", Disc(*at, radius), mark.group, label)
            for at in places
        ]
    for n in groups_in_key(scene):
        # In the plan, a centre on the centreline would only hide the items under it.
        if (at := _centre(view, scene.groups[n])) and (not plan or scene.groups[n].y):
            label = symbols.group_tag(n)
            markers.append(Marker("group", Disc(*at, symbols.GROUP_RADIUS), n, label))
    if at := _centre(view, scene.lightship):
        label = "" if plan else "G"
        markers.append(Marker("lightship", Disc(*at, symbols.LIGHTSHIP_RADIUS), 0, label))
    return markers


def _places(view: View, mark: Mark) -> list[Point]:
    if view.up > 0:
        return [view.at(mark.x, mark.z)]
    if mark.paired and mark.y:
        return [view.at(mark.x, mark.y), view.at(mark.x, -mark.y)]
    return [view.at(mark.x, mark.y)]


def _centre(view: View, centre: Centre) -> Point | None:
    # A centre with no YG is taken to be on the centreline.
    across = centre.z if view.up > 0 else (centre.y or 0.0)
    return None if centre.x is None or across is None else view.at(centre.x, across)


def draw_dots(figure: Figure, view: View, scene: Scene) -> None:
    """Draw a small dot on the ship for each weight item too light to be listed in the legend."""
    keyed = set(map(id, marks_in_key(scene)))
    dots: dict[int, set[Point]] = {}
    for mark in scene.marks:
        if id(mark) not in keyed:
            # Dots that would print on top of each other are drawn once.
            places = ((round(2 * x) / 2, round(2 * y) / 2) for x, y in _places(view, mark))
            dots.setdefault(mark.group, set()).update(places)
    for group, spots in sorted(dots.items()):
        squares = (rectangle(x - 0.2, y - 0.2, x + 0.2, y + 0.2) for x, y in sorted(spots))
        # A tiny square under a round-joined edge is a dot with a tenth of a circle's path data.
        polygons(figure, squares, Pen(group_colour(group), group_colour(group), 1.1))


def draw_markers(
    figure: Figure, markers: Sequence[Marker], area: Box, details: Sequence[Box]
) -> None:
    # The labels of the centres of gravity are placed first.
    named = sorted((m for m in markers if m.label), key=lambda m: m.is_item)
    requests = [LabelRequest(marker.disc, _label_radius(marker)) for marker in named]
    spots = place_labels(requests, [marker.disc for marker in markers], area, details)
    labels = list(zip(named, spots, strict=True))

    # The small items go over a group's diamond, which would hide those at its centre.
    items = _without_duplicates([m for m in markers if m.is_item])
    _draw_items(figure, [m for m in items if m.disc.radius > _UNDER_A_DIAMOND])
    for marker in markers:
        if marker.kind == "group":
            symbols.group_centre(figure, marker.disc, marker.group)
    _draw_items(figure, [m for m in items if m.disc.radius <= _UNDER_A_DIAMOND])
    lines(figure, [_leader(m.disc, spot) for m, spot in labels], Pen(edge=INK, width=0.35))
    for marker in markers:
        if marker.kind == "lightship":
            symbols.lightship_centre(figure, marker.disc)

    numbers: dict[int, list[tuple[Disc, str]]] = {}
    for marker, spot in labels:
        if marker.is_item:
            numbers.setdefault(marker.group, []).append((spot, marker.label))
        else:
            colour = INK if marker.kind == "lightship" else group_colour(marker.group)
            symbols.tag(figure, spot, marker.label, colour)
    for group, texts in numbers.items():
        symbols.balloons(figure, group, texts)


def _without_duplicates(items: Sequence[Marker]) -> list[Marker]:
    """Return the markers, minus any that coincides with an earlier one of like colour and size."""
    kept: list[Marker] = []
    for item in items:
        if not any(
            (other.kind, other.group) == (item.kind, item.group)
            and math.hypot(other.disc.x - item.disc.x, other.disc.y - item.disc.y) < 0.3
            and other.disc.radius - item.disc.radius < 1.2
            for other in kept
        ):
            kept.append(item)
    return kept


def _draw_items(figure: Figure, items: Sequence[Marker]) -> None:
    for item in items:
        colour = group_colour(item.group)
        pen = Pen(colour, WHITE, 0.5) if item.kind == "item" else Pen(WHITE, colour, 0.9)
        discs(figure, [item.disc], pen)


def _label_radius(marker: Marker) -> float:
    if marker.is_item:
        return symbols.balloon_radius(marker.label)
    return symbols.balloon_radius(marker.label, bold=True) + 1.2


def _leader(marker: Disc, label: Disc) -> list[Point]:
    """Return the line from a marker's rim to its label."""
    # Starting at the rim tells apart the rings of items that share a point.
    dx, dy = label.x - marker.x, label.y - marker.y
    start = (marker.radius - 0.9) / max(math.hypot(dx, dy), marker.radius)
    return [(marker.x + start * dx, marker.y + start * dy), (label.x, label.y)]
