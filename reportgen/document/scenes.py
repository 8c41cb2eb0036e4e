"""Turns an estimate into the plain data from which the sketches of the ship are drawn."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from reportgen.estimate.cells import GroupWorking, ItemWorking
from reportgen.estimate.keys import DEADWEIGHT, LIGHTSHIP, Holder
from reportgen.estimate.model import Estimate
from reportgen.estimate.placement import placement
from reportgen.figures.scene import Centre, Erection, Gear, Mark, Scene, Ship, Underlay
from reportgen.record.shape import shape_of
from reportgen.roles.groups import MACHINERY
from reportgen.vessel.model.items import Part

_TWIN_OFFSET = 0.2  # Of the breadth. It only separates twin items in the drawing.


def ship_from(shape: Mapping[str, Any]) -> Ship:
    outline = shape["outline"]
    return Ship(
        shape["type"],
        lpp=shape["Lpp"],
        breadth=shape["B"],
        depth=shape["D"],
        draught=shape["T"],
        block=shape["Cb"],
        loa=shape["Loa"],
        hull_breadth=shape["hull_breadth"],
        erections=tuple(Erection(**each) for each in shape["superstructures"]),
        profile=tuple(map(tuple, outline.get("profile", ()))),
        plan=tuple(map(tuple, outline.get("plan", ()))),
    )


def scene_of(estimate: Estimate, part: Part, name: str) -> Scene:
    """Return the data needed to draw the ship with a marker at each item's centre of gravity.

    `part` selects the empty ship's items or the load's; `name` labels their combined centre.
    """
    ship, groups = ship_from(shape_of(estimate)), estimate.groups_of(part)
    members = [(index, work) for index, group in enumerate(groups) for work in group.items]
    marks = tuple(
        _mark(estimate, ship, groups[index], work, number, index)
        for number, (index, work) in enumerate(members, 1)
        if is_placed(estimate, work)
    )
    underlays = {}
    for view, plan in estimate.vessel.drawings.items():
        if placed := placement(view, plan, estimate.values):
            underlays[view] = Underlay(plan.art, placed.turn, placed.shift, plan.crop)
    return Scene(
        replace(ship, gear=tuple(_gear(estimate, ship))),
        marks,
        tuple(_centre(estimate, group.group.name, group.key) for group in groups),
        _centre(estimate, name, LIGHTSHIP if part == "lightship" else DEADWEIGHT),
        underlays,
        estimate.vessel.frames,
    )


def is_placed(estimate: Estimate, work: ItemWorking) -> bool:
    return None not in (estimate.values[work.key.xg], estimate.values[work.key.kg])


def _centre(estimate: Estimate, name: str, key: Holder) -> Centre:
    mass = estimate.mass(key)
    return Centre(name, mass.weight or 0, mass.xg, mass.yg, mass.kg)


def _mark(
    estimate: Estimate, ship: Ship, group: GroupWorking, work: ItemWorking, number: int, index: int
) -> Mark:
    key, paired = work.key, work.item.paired
    y = estimate.values[key["offset" if paired else "yg"]] or 0
    weight, x, z = (estimate[key[field]] for field in ("weight", "xg", "kg"))
    assumed = False
    if not y and (offset := _side_offset(estimate, ship, group, work)):
        y, paired, assumed = offset, True, True
    return Mark(number, work.item.name, index, weight, x, y, z, paired, assumed)


def _side_offset(estimate: Estimate, ship: Ship, group: GroupWorking, work: ItemWorking) -> float:
    """Return how far from the ship's centreline to draw a left/right pair of items, or else 0."""
    if "yg" in work.item.centre:
        return 0
    offsets = [estimate[part.key["offset"]] for part in work.parts if part.item.paired]
    if offsets and len(offsets) == len(work.parts):
        return sum(offsets) / len(offsets)
    if ship.hull_breadth and (group.group.role is MACHINERY or work.item.role.in_each_hull):
        return (ship.breadth - ship.hull_breadth) / 2
    counts = [estimate[each.key["count"]] for each in (work, *work.parts)]
    twins = counts[0] == 2 or set(counts[1:]) == {2}
    return _TWIN_OFFSET * ship.breadth if twins and work.item.role.side_by_side else 0


def _gear(estimate: Estimate, ship: Ship) -> Iterator[Gear]:
    """Yield the kind and position of each funnel, ramp and crane to draw on the ship's sketch."""
    for group in estimate.groups_of("lightship"):
        for top in group.items:
            kind = top.item.role.drawn_as
            if kind is None:
                continue
            parts_are_placed = top.parts and all("xg" in part.item.centre for part in top.parts)
            pieces = top.parts if parts_are_placed else [top]
            for work in pieces:
                # More than two cranes or ramps in one item have no single position.
                in_one_place = estimate[work.key["count"]] <= 2 or kind == "funnel"
                if in_one_place and estimate[work.key.weight] > 0:
                    mark = _mark(estimate, ship, group, work, 0, 0)
                    sides = (mark.y, -mark.y) if mark.paired else (mark.y,)
                    yield Gear(kind, mark.x, mark.z, sides)
