"""Checks that each item's centre is inside the ship, and where such an item usually is."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import NET, VESSEL, Key, numbered_key
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Depth, Figures, Observation, Rule, metres
from reportgen.review.proportions.bounds import Bounds
from reportgen.review.proportions.groups import kinds_of_items
from reportgen.roles.declaration import ANYWHERE, UNKNOWN, Role, Span
from reportgen.roles.lightship import FUNNEL, HULL, MAST, PROPELLERS
from reportgen.vessel.model.items import Axis

TALLEST_RIG = 50  # Metres, to the centre of a sailing ship's mast.
HEAVY = 0.025  # Of the lightship.
BULK = 0.15  # Of the displacement. So much cargo cannot lie flat on the bottom.
WHOLE_HULL = 0.6  # Of the structure.
LONG_TIER = 0.8  # Of Lpp.
TALL_HULL = 0.7  # Of the height over the superstructures, which the hull's weight may include.


def outside_hull(estimate: Estimate) -> Iterator[Observation]:
    for work in estimate.works():
        if found := _off_the_ship(estimate, work):
            yield found


def _off_the_ship(estimate: Estimate, top: ItemWorking) -> Observation | None:
    """Return a warning if the centre of an item, or of a part of it, is outside the ship."""
    for work in top.nested():
        role = top.item.role if work.item.role is UNKNOWN else work.item.role
        for axis, (low, high) in _envelope(estimate, role).items():
            field = "offset" if axis == "yg" and work.item.paired else axis
            value = estimate.values.get(work.key[field])
            if field in work.fields and value is not None and not low <= value <= high:
                what = axis.upper() if work is top else f'{axis.upper()} of "{work.item.name}"'
                return Observation(
                    top.item.id,
                    f"{what} = {metres(value)} is outside the ship: it should be from "
                    f"{metres(low)} to {metres(high)}. Check the origin of the axes, the unit, and "
                    "that XG and KG are not swapped",
                    dict(value=value, low=low, high=high, axis=axis, name=work.item.name),
                    correction=_correction(work.key[field], value, low, high),
                    depth=Depth.ITEM,
                )
    return None


def _correction(key: Key, value: float, low: float, high: float) -> dict[Key, float]:
    meant = Bounds("physics", low, high).corrected(value)
    if value < 0 and low <= -value <= high:
        meant = -value
    return {key: meant} if meant else {}


def _envelope(estimate: Estimate, role: Role) -> dict[Axis, Span]:
    """Return the (low, high) metres on each axis within which this kind of item can lie."""
    length, breadth, depth = (estimate[VESSEL[name]] for name in ("Lpp", "B", "D"))
    overhang = max(0.1 * length, (estimate.particular("Loa") or 0) - length)
    overhang += role.overhang * length
    houses = estimate.particular("erection_height")
    top = depth + (houses + breadth / 4 if houses else breadth)
    if role.tall:
        top += breadth
    is_a_keel = role.lies_low and estimate.vessel.ship_type.family == "light"
    if role is MAST:
        top = max(top, min(length, TALLEST_RIG))
    return {
        "xg": (-overhang, length + overhang),
        "yg": (-0.6 * breadth, 0.6 * breadth),
        "kg": (-depth if is_a_keel else -0.2 * depth, top),
    }


def unlikely_position(estimate: Estimate) -> Iterator[Observation]:
    kinds = kinds_of_items(estimate)
    kind_of = {work.key: kind for kind, works in kinds.items() for work in works}
    structure = sum(estimate[work.key.weight] for work in kinds["structure"])
    for work in estimate.works():
        if _off_the_ship(estimate, work):
            continue
        role, weight = work.item.role, estimate[work.key.weight]
        if role is HULL and not work.item.basis.stated and weight < WHOLE_HULL * structure:
            role = UNKNOWN  # It is one block of the hull.
        zone = _usual_zone(estimate, role)
        if work.key not in kind_of:  # It is deadweight, which may be stowed anywhere.
            is_bulk = role.load == "payload" and weight > BULK * estimate[VESSEL["displacement"]]
            is_placed = is_bulk and "kg" in work.fields and estimate.values[work.key.kg] is not None
            zone = {"kg": (0.15 * estimate[VESSEL["D"]], math.inf)} if is_placed else {}
        elif weight > HEAVY * estimate[NET.weight]:
            for axis, (least, most) in _zone_if_heavy(estimate, work, kind_of[work.key]).items():
                zone[axis] = max(zone[axis][0], least), min(zone[axis][1], most)
        for axis, (low, high) in zone.items():
            value = estimate[work.key[axis]]
            if low <= value <= high:
                continue
            side, limit = ("above", low) if value < low else ("below", high)
            message = (
                f"{axis.upper()} = {metres(value)}, but for such an item it is usually {side} "
                f"{metres(limit)}. Check that the position is not another item's"
            )
            if work.item.role is FUNNEL:
                message = (
                    f"KG = {metres(value)} is inside the hull or its superstructure: a funnel of "
                    f"this ship has its centre above {metres(limit)}"
                )
            figures: Figures = dict(axis=axis, value=value, limit=limit)
            correction = _correction(work.key[axis], value, low, high)
            yield Observation(work.item.id, message, figures, None, {}, correction, Depth.POSITION)
            break


def _zone_if_heavy(estimate: Estimate, work: ItemWorking, kind: str) -> dict[Axis, Span]:
    """Return where a heavy item's centre can be, as the ends and the bottom have little room."""
    role, hints, is_plant = work.item.role, work.item.hints, kind == "machinery"
    length, depth = estimate[VESSEL["Lpp"]], estimate[VESSEL["D"]]
    # Cargo ships have their engine room and quarters right aft.
    aft = 0.065 if estimate.vessel.ship_type.family == "cargo" else 0.09
    along = (aft - 0.03 if is_plant else aft), math.inf
    if "forward" in hints and "aft" not in hints:
        along = 0.11, math.inf
    elif "aft" in hints and "forward" not in hints:
        along = -math.inf, 0.75
    elif role.at_the_stern or hints & {"aft", "stern_gear"}:
        along = ANYWHERE
    lowest = (0.1 if is_plant else 0.2) * min(depth, 2 * estimate[VESSEL["T"]])
    up = (-math.inf, depth) if role.lies_low else (lowest, 2.2 * depth if is_plant else math.inf)
    zone: dict[Axis, Span] = {"xg": (along[0] * length, along[1] * length), "kg": up}
    return {axis: span for axis, span in zone.items() if axis in work.fields}


def _usual_zone(estimate: Estimate, role: Role) -> dict[Axis, Span]:
    """Return the usual (low, high) metres, by axis, of the centre of this kind of item."""
    length, depth = estimate[VESSEL["Lpp"]], estimate[VESSEL["D"]]
    along = role.zone.xg[0] * length, role.zone.xg[1] * length
    low, high = role.zone.kg[0] * depth, role.zone.kg[1] * depth
    if role is FUNNEL:
        low = max(low, _enclosed_height(estimate))
    elif role is HULL:
        high = max(high, TALL_HULL * (depth + (estimate.particular("erection_height") or 0)))
    elif role.id in (PROPELLERS.id, "shafting") and estimate.vessel.ship_type.propellers_anywhere:
        along = ANYWHERE
    return {"xg": along, "kg": (low, high)}


def _enclosed_height(estimate: Estimate) -> float:
    """Return the mid-height of the top full-length superstructure, or else the hull's depth."""
    floor = top = estimate[VESSEL["D"]]
    for index, erection in enumerate(estimate.vessel.erections, 1):
        length, height = (
            estimate[numbered_key("erection", index)[n]] for n in ("length", "height")
        )
        if erection.kind == "superstructure" and length >= LONG_TIER * estimate[VESSEL["Lpp"]]:
            floor, top = floor + height, floor + height / 2
    return top


RULES = (
    Rule("outside-hull", outside_hull, topic="positions"),
    Rule("unlikely-position", unlikely_position, topic="positions"),
)
