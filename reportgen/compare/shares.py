"""Each item's share of the change in the lightship's weight and centre."""

from dataclasses import dataclass

from reportgen.compare.snapshot import Snapshot
from reportgen.estimate.model import ItemResult, Mass
from reportgen.estimate.ratios import difference


@dataclass(frozen=True)
class Delta:
    """`None` where a side is unknown."""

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
    """What the parts leave unexplained."""
    return Delta(
        *(
            difference(getattr(whole, field), sum(getattr(part, field) or 0.0 for part in parts))
            for field in ("weight", "xg", "kg")
        )
    )


def item_share(key: str, old: Snapshot, new: Snapshot) -> Delta:
    """With bars for the means of both sides, ΔM = X̄·ΔW + W̄·ΔX holds exactly.

    So (Δm − X̄·Δw) / W̄ of each item adds up to ΔX, and changes sign when the sides are swapped.
    """
    was, now = (_in_lightship(side, key) for side in (old, new))
    before, after = old.totals["lightship_net"], new.totals["lightship_net"]
    gained = (now.weight or 0.0) - (was.weight or 0.0)
    mean_weight = (old.weight("lightship_net") + new.weight("lightship_net")) / 2

    def shift(axis: str) -> float:
        moment = _moment(now, axis) - _moment(was, axis)
        mean_centre: float = (getattr(before, axis) + getattr(after, axis)) / 2
        return (moment - mean_centre * gained) / mean_weight

    return Delta(gained, shift("xg"), shift("kg"))


def margin_share(old: Snapshot, new: Snapshot) -> Delta:
    """The change of each margin: of the total, less that of the total before margins."""
    whole, net = (
        delta(old.totals[name], new.totals[name]) for name in ("lightship", "lightship_net")
    )
    return remainder(whole, [net])


def _in_lightship(side: Snapshot, key: str) -> Mass | ItemResult:
    item = side.items.get(key)
    return item if item and item.part == "lightship" else Mass(0, 0, 0, 0)


def _moment(mass: Mass | ItemResult, axis: str) -> float:
    return (mass.weight or 0.0) * (getattr(mass, axis) or 0.0)
