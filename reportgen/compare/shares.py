"""Splits the change in the empty ship's weight and centre among its items and safety margins."""

from dataclasses import dataclass

from reportgen.compare.snapshot import Snapshot
from reportgen.estimate.model import ItemResult, Mass
from reportgen.estimate.ratios import difference


@dataclass(frozen=True)
class Delta:
    """A change in weight and centre of gravity. A field is None if unknown before or after."""

    weight: float | None
    xg: float | None
    kg: float | None

    def __bool__(self) -> bool:
        return bool(self.weight or self.xg or self.kg)


def delta(old: Mass | ItemResult, new: Mass | ItemResult) -> Delta:
    return Delta(
        difference(new.weight, old.weight), difference(new.xg, old.xg), difference(new.kg, old.kg)
    )


def remainder(whole: Delta, parts: list[Delta]) -> Delta:
    """Return the change in weight and centre left after subtracting `parts` from `whole`."""
    return Delta(
        difference(whole.weight, sum(part.weight or 0.0 for part in parts)),
        difference(whole.xg, sum(part.xg or 0.0 for part in parts)),
        difference(whole.kg, sum(part.kg or 0.0 for part in parts)),
    )


def item_share(key: str, old: Snapshot, new: Snapshot) -> Delta:
    """Return how much one item changed the empty ship's weight and centre between two designs."""
    was, now = (_in_lightship(side, key) for side in (old, new))
    before, after = old.totals["lightship_net"], new.totals["lightship_net"]
    gained = (now.weight or 0.0) - (was.weight or 0.0)
    mean_weight = (old.weight("lightship_net") + new.weight("lightship_net")) / 2

    # For weight W, centre X and moment M = W·X, ΔM = X̄·ΔW + W̄·ΔX exactly (bars: mean of old and
    # new). So the items' shifts add up to ΔX, and change sign when old and new are swapped.
    def shift(axis: str) -> float:
        moment = _moment(now, axis) - _moment(was, axis)
        mean_centre: float = (getattr(before, axis) + getattr(after, axis)) / 2
        return (moment - mean_centre * gained) / mean_weight

    return Delta(gained, shift("xg"), shift("kg"))


def margin_share(old: Snapshot, new: Snapshot) -> Delta:
    """Return the margins' contribution to the change in the lightship's weight and centre."""
    whole = delta(old.totals["lightship"], new.totals["lightship"])
    net = delta(old.totals["lightship_net"], new.totals["lightship_net"])
    return remainder(whole, [net])


def _in_lightship(side: Snapshot, key: str) -> Mass | ItemResult:
    item = side.items.get(key)
    return item if item and item.part == "lightship" else Mass(0, 0, 0, 0)


def _moment(mass: Mass | ItemResult, axis: str) -> float:
    return (mass.weight or 0.0) * (getattr(mass, axis) or 0.0)
