"""Describes a figure that is out of proportion with the ship, and the slip that may explain it."""

import math
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, DEADWEIGHT, LIGHTSHIP, NET, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken
from reportgen.methods.fleet import FIT, REGRESSIONS
from reportgen.review.findings import Depth, Observation, amount

Basis = Literal["fleet", "methods", "physics", "assumed"]
# What a figure is multiplied by to undo a wrong zero, decimal mark or unit, the likeliest first.
SLIPS = (10, 0.1, 1000, 0.001, 100, 0.01)
_BASES = {
    "fleet": "built ships",
    "methods": "the published methods",
    "physics": "physics",
    "assumed": "a rule of thumb",
}


@dataclass(frozen=True)
class Bounds:
    """The lowest and highest credible value of a figure, and what they are derived from."""

    basis: Basis
    low: float = -math.inf
    high: float = math.inf

    def __contains__(self, value: float) -> bool:
        return self.low <= value <= self.high

    def times(self, factor: float) -> "Bounds":
        return Bounds(self.basis, self.low * factor, self.high * factor)

    def nearest(self, value: float) -> float:
        return min(max(value, self.low), self.high)

    def corrected(self, value: float) -> float | None:
        """Return the value with the likeliest slip undone that brings it within the bounds."""
        return next((value * slip for slip in SLIPS if value * slip in self), None)


def likeliest_weight(estimate: Estimate, weight: float, bounds: Bounds) -> float | None:
    """Return a weight with the slip undone that leaves the ship nearest its design displacement."""
    if weight < bounds.low or not estimate.groups_of("deadweight"):
        most = min(bounds.high, estimate[VESSEL["displacement"]])
        return Bounds(bounds.basis, bounds.low, most).corrected(weight)
    spare = estimate[AVAILABLE.weight] - estimate[DEADWEIGHT.weight]
    with_margin = estimate[LIGHTSHIP.weight] / estimate[NET.weight]

    def misfit(meant: float) -> float:
        # The margin counts only for the lightship, so the nearer of the two results is taken.
        return min(abs(spare + (weight - meant) * growth) for growth in (1, with_margin))

    return min((weight * s for s in SLIPS if weight * s in bounds), key=misfit, default=None)


def fleet_bounds(estimate: Estimate, ratio: str, widened: float, alike: bool = False) -> Bounds:
    """Return a ratio's range in the built ships, or in those `alike` this one, made wider."""
    ranges, ship_type = FIT["ranges"][ratio], estimate.vessel.ship_type
    low, high = ranges["all"]
    # The light family is made of fast ferries, which say little of a yacht.
    if alike and ship_type.arrangement and ship_type.family != "light":
        low, high = ranges.get(ship_type.family, (low, high))
    fitted = REGRESSIONS.get(ship_type.id)
    if alike and fitted and fitted.reach[0] <= estimate[VESSEL["Lpp"]] <= fitted.reach[1]:
        low, high = ranges.get(ship_type.id, (low, high))
    return Bounds("fleet", low / widened, high * widened)


def out_of_proportion(
    estimate: Estimate,
    key: Key,
    bounds: Bounds,
    meant: float | None = None,
    what: tuple[str, str] | None = None,
) -> Observation:
    """Return the warning for a figure outside its bounds. `what` names it, in both languages."""
    label, value = estimate.cells[key].label, estimate[key]
    meant = meant or bounds.corrected(value)
    english, spanish = what or (f"{label.path} ({label.place})", label.meaning or label.symbol)
    figures = slip_figures(spanish, value, label.unit, bounds, meant) | {"quantity": str(key)}
    correction = {key: meant} if meant else {}
    return Observation(
        label.owner,
        slip_message(english, value, label.unit, bounds, meant),
        figures,
        reserve_taken(estimate, correction) if correction else None,
        {"place": str(label.place)} if label.place.line and not what else {},
        correction,
        Depth.FIGURE,
    )


def slip_figures(
    name: str, value: float, unit: str, bounds: Bounds, meant: float | None
) -> dict[str, float | str]:
    figures: dict[str, float | str] = dict(name=name, value=value, unit=unit, basis=bounds.basis)
    return figures | {"limit": bounds.nearest(value)} | ({"meant": meant} if meant else {})


def slip_message(name: str, value: float, unit: str, bounds: Bounds, meant: float | None) -> str:
    limit = float(f"{bounds.nearest(value):.3g}")
    side = "under" if value < bounds.low else "over"
    return (
        f"{name} is {amount(value, unit)}. Going by {_BASES[bounds.basis]}, in this ship it is "
        f"unlikely to be {side} {amount(limit, unit)}. "
        + (f"Is it {amount(meant, unit)}?" if meant else "Check its digits and its unit")
    )
