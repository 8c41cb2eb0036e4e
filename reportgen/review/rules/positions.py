"""Whether each centre is on the ship, and where such an item usually is."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding, metres, warning
from reportgen.review.recognition import usual_item
from reportgen.vessel.model.items import AXES, Axis

_ANY = (-math.inf, math.inf)
_TALL = ("mast", "navigation", "funnel", "cranes", "deck_crane", "cargo_cranes", "provision_cranes")
# Kind: XG as a share of Lpp, and KG as a share of D.
USUAL = {
    "hull": ((0.35, 0.65), (0.3, 1.4)),
    "main_engines": (_ANY, (0, 1.1)),
    "machinery": (_ANY, (0, 1.1)),
    "steering": ((-math.inf, 0.2), (-math.inf, 1.3)),
    "propellers": ((-math.inf, 0.3), (-math.inf, 0.8)),
    "shafting": ((-math.inf, 0.5), (-math.inf, 0.8)),
    "bow_thrusters": ((0.7, math.inf), (-math.inf, 0.8)),
    "navigation": (_ANY, (0.9, math.inf)),
    "lifesaving": (_ANY, (0.8, math.inf)),
    "funnel": (_ANY, (0.8, math.inf)),
}


def _envelope(estimate: Estimate, kind: str) -> dict[Axis, tuple[float, float]]:
    length, breadth, depth = (estimate[f"vessel {name}"] for name in ("Lpp", "B", "D"))
    overhang = max(0.1 * length, (estimate.particular("Loa") or 0) - length)
    overhang += 0.12 * length if kind == "ramps" else 0
    houses = estimate.particular("erection_height")
    top = depth + (houses + breadth / 4 if houses else breadth) + (breadth if kind in _TALL else 0)
    return {
        "xg": (-overhang, length + overhang),
        "yg": (-0.6 * breadth, 0.6 * breadth),
        "kg": (-0.2 * depth, top),
    }


def _outside(estimate: Estimate, top: ItemWorking) -> Iterator[Finding]:
    """Only coordinates that the user gave: those that follow them would repeat the warning."""
    for work in top.nested():
        envelope = _envelope(estimate, usual_item(work) or usual_item(top))
        for axis in AXES:
            field = "offset" if axis == "yg" and work.item.paired else axis
            value = estimate.values.get(f"{work.key} {field}")
            low, high = envelope[axis]
            if field in work.fields and value is not None and not low <= value <= high:
                what = axis.upper() + ("" if work is top else f' of "{work.item.name}"')
                message = (
                    f"{what} = {metres(value)} is outside the ship, which allows "
                    f"{metres(low)} to {metres(high)}. "
                    "Check the origin of the axes, the unit, and that XG and KG are not swapped"
                )
                figures = {"axis": axis, "name": work.item.name}
                yield warning(
                    "outside-hull", top.item.id, message, value=value, low=low, high=high, **figures
                )
                return


def _unlikely(estimate: Estimate, work: ItemWorking) -> Iterator[Finding]:
    kind = usual_item(work)
    for axis, scale, shares in zip(("xg", "kg"), ("Lpp", "D"), USUAL.get(kind, ()), strict=False):
        value = estimate[f"{work.key} {axis}"]
        low, high = (share * estimate[f"vessel {scale}"] for share in shares)
        tractor = (kind, axis, estimate.vessel.type) == ("propellers", "xg", "tug")
        if not low <= value <= high and not tractor:
            limit = low if value < low else high
            message = (
                f"{axis.upper()} = {metres(value)}, but for such an item it is usually "
                f"{'above' if value < low else 'below'} {metres(limit)}. Check that the "
                f"position is not another item's"
            )
            yield warning(
                "unlikely-position", work.item.id, message, axis=axis, value=value, limit=limit
            )
            return


def misplaced(estimate: Estimate) -> Iterator[Finding]:
    for group in estimate.groups:
        for work in group.items:
            outside = list(_outside(estimate, work))
            yield from outside or (
                _unlikely(estimate, work) if group.group.part == "lightship" else ()
            )
