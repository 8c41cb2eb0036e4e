"""Compares the ship's weights with its design displacement and its required deadweight."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, LOADED, RESERVE, SURPLUS, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import Loading, loadings
from reportgen.estimate.what_if import reserve_keys


@dataclass(frozen=True)
class Limit:
    """Compares a weight with its limit, `bound`; it passes if the `spare` tonnes are not negative.

    `key` identifies `spare` in the estimate. The weight includes any safety `margin` on the total
    weight, so one more tonne on board uses `growth` tonnes of what is spare.
    """

    kind: Literal["lightship", "loaded", "condition", "required"]
    key: Key
    spare: float
    bound: float
    loading: Loading | None = None
    margin: float = 0
    growth: float = 1

    @property
    def met(self) -> bool:
        return self.spare >= 0

    @property
    def weight(self) -> float:
        return self.bound + self.spare if self.kind == "required" else self.bound - self.spare

    @property
    def condition(self) -> str | None:
        return self.loading.condition.name if self.loading else None

    @property
    def has_own_draught(self) -> bool:
        """Return whether the limit is the displacement at the condition's own greatest draught."""
        return bool(self.loading and self.loading.condition.max_draught)


def displacement_limits(estimate: Estimate) -> list[Limit]:
    """Compare the ship's weight in each way of loading it with the weight it is designed for."""
    design = estimate[VESSEL["displacement"]]
    if RESERVE.weight not in estimate.values:
        return [Limit("lightship", AVAILABLE.weight, estimate[AVAILABLE.weight], design)]
    margin = estimate.vessel.margins.displacement
    conditions = {each.key: each for each in loadings(estimate)}
    limits = []
    for key in reserve_keys(estimate):
        loading = conditions.get(key.holder)
        weight = loading.weight if loading else estimate[LOADED.weight]
        bound = (loading and estimate.values.get(loading.key["allowed"])) or design
        added = bound - estimate[key] - weight if margin else 0
        growth = 1 + added / weight if margin and margin.relative and weight else 1
        kind: Literal["condition", "loaded"] = "condition" if loading else "loaded"
        limits.append(Limit(kind, key, estimate[key], bound, loading, added, growth))
    return limits


def governing_limit(estimate: Estimate, limits: Sequence[Limit]) -> Limit:
    """Return the weight check that the report's conclusion quotes, normally the tightest."""
    heaviest = min(limits, key=lambda limit: round(limit.spare, 7))
    named = estimate.vessel.studies.design
    # If all checks pass, the load condition that the user designs for is quoted instead.
    return limits[named - 1] if isinstance(named, int) and heaviest.met else heaviest


def deadweight_limit(estimate: Estimate) -> Limit | None:
    """Compare the tonnes that the ship can carry with those required; None if none are required."""
    surplus = estimate.values.get(SURPLUS.weight)
    if surplus is None:
        return None
    return Limit("required", SURPLUS.weight, surplus, estimate[VESSEL["deadweight"]])
