"""Whether each centre is on the ship, and where such an item usually is."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import VESSEL, numbered
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.messages.lists import above_or_below
from reportgen.review.findings import Observation, Rule, observed
from reportgen.vessel.model.items import AXES, Axis
from reportgen.vessel.model.recognition import usual_item

LONG_TIER = 0.8  # Of Lpp.
TALL_HULL = 0.7  # Of the height over the superstructures, which the hull's weight may include.
_ANY = (-math.inf, math.inf)
_TALL = ("mast", "navigation", "funnel", "cranes", "deck_crane", "cargo_cranes", "provision_cranes")
# Kind: XG as a share of Lpp, and KG as a share of D.
USUAL = {
    "hull": ((0.35, 0.6), (0.3, 1.4)),
    "main_engines": (_ANY, (0, 1.1)),
    "machinery": (_ANY, (0, 1.1)),
    "steering": ((-math.inf, 0.2), (-math.inf, 1.3)),
    "propellers": ((-math.inf, 0.3), (-math.inf, 0.8)),
    "shafting": ((-math.inf, 0.5), (-math.inf, 0.8)),
    "bow_thrusters": ((0.7, math.inf), (-math.inf, 0.8)),
    "navigation": (_ANY, (0.9, math.inf)),
    "lifesaving": (_ANY, (0.8, math.inf)),
    "funnel": (_ANY, (1, math.inf)),
    "emergency_generator": (_ANY, (0.95, math.inf)),
}


def _envelope(estimate: Estimate, kind: str) -> dict[Axis, tuple[float, float]]:
    length, breadth, depth = (estimate[VESSEL[name]] for name in ("Lpp", "B", "D"))
    overhang = max(0.1 * length, (estimate.particular("Loa") or 0) - length)
    overhang += 0.12 * length if kind == "ramps" else 0
    houses = estimate.particular("erection_height")
    top = depth + (houses + breadth / 4 if houses else breadth) + (breadth if kind in _TALL else 0)
    return {
        "xg": (-overhang, length + overhang),
        "yg": (-0.6 * breadth, 0.6 * breadth),
        "kg": (-0.2 * depth, top),
    }


def _outside(estimate: Estimate, top: ItemWorking) -> Iterator[Observation]:
    """Only coordinates that the user gave: those that follow them would repeat the warning."""
    for work in top.nested():
        envelope = _envelope(estimate, usual_item(work.item) or usual_item(top.item))
        for axis in AXES:
            field = "offset" if axis == "yg" and work.item.paired else axis
            value = estimate.values.get(work.key[field])
            low, high = envelope[axis]
            if field in work.fields and value is not None and not low <= value <= high:
                what = (
                    axis.upper()
                    if work is top
                    else say.findings.axis_of(axis=axis.upper(), name=work.item.name)
                )
                message = say.findings.outside_hull(what=what, value=value, low=low, high=high)

                yield observed(
                    top.item.id,
                    message,
                    value=value,
                    low=low,
                    high=high,
                    axis=axis,
                    name=work.item.name,
                )
                return


def _enclosed_height(estimate: Estimate) -> float:
    """Half way up the highest of the tiers that are, in effect, more hull: a funnel is above it."""
    floor = top = estimate[VESSEL["D"]]
    for index, erection in enumerate(estimate.vessel.erections, 1):
        length, height = (estimate[numbered("erection", index)[n]] for n in ("length", "height"))
        if erection.kind == "superstructure" and length >= LONG_TIER * estimate[VESSEL["Lpp"]]:
            floor, top = floor + height, floor + height / 2
    return top


def _unlikely(estimate: Estimate, work: ItemWorking) -> Iterator[Observation]:
    kind = usual_item(work.item)
    for axis, scale, shares in zip(("xg", "kg"), ("Lpp", "D"), USUAL.get(kind, ()), strict=False):
        value = estimate[work.key[axis]]
        low, high = (share * estimate[VESSEL[scale]] for share in shares)
        low = max(low, _enclosed_height(estimate)) if (kind, axis) == ("funnel", "kg") else low
        if (kind, axis) == ("hull", "kg"):
            high = max(
                high,
                TALL_HULL * (estimate[VESSEL["D"]] + (estimate.particular("erection_height") or 0)),
            )
        tractor = (kind, axis) == (
            "propellers",
            "xg",
        ) and estimate.vessel.ship_type.propellers_anywhere
        if not low <= value <= high and not tractor:
            limit = low if value < low else high
            side = above_or_below(value < low)
            message = say.findings.unlikely_position(
                axis=axis.upper(), value=value, side=side, limit=limit
            )
            if kind == "funnel":
                message = say.findings.funnel_inside(value=value, limit=limit)
            yield observed(work.item.id, message, axis=axis, value=value, limit=limit)
            return


def outside_hull(estimate: Estimate) -> Iterator[Observation]:
    for work in estimate.works():
        yield from _outside(estimate, work)


def unlikely_position(estimate: Estimate) -> Iterator[Observation]:
    for work in estimate.works("lightship"):
        if not any(_outside(estimate, work)):
            yield from _unlikely(estimate, work)


RULES = (
    Rule("outside-hull", outside_hull, topic="positions"),
    Rule("unlikely-position", unlikely_position, topic="positions"),
)
