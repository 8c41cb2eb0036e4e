"""The weights that a ship must keep within."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, LOADED, RESERVE, SURPLUS, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import Loading, loadings


@dataclass(frozen=True)
class Limit:
    """`weight` against `bound`. What is left `spare`, in the cell `key`, must not be negative.

    It is that of the lightship alone, of all the deadweight at once, of one load condition, or of
    the deadweight required. The weight holds any `margin` on the displacement, and a tonne more
    on board takes `growth` tonnes of what is spare.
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


def displacement_limits(estimate: Estimate) -> list[Limit]:
    """Every condition counts. So does all the deadweight at once, unless one of them governs."""
    design = estimate[VESSEL["displacement"]]
    if RESERVE.weight not in estimate.values:
        return [Limit("lightship", AVAILABLE.weight, estimate[AVAILABLE.weight], design)]
    relative = bool((margin := estimate.vessel.margins.displacement) and margin.relative)

    def limit(key: Key, weight: float, loading: Loading | None = None) -> Limit:
        added = design - estimate[key] - weight if margin else 0
        growth = 1 + added / weight if relative and weight else 1
        kind: Literal["condition", "loaded"] = "condition" if loading else "loaded"
        return Limit(kind, key, estimate[key], design, loading, added, growth)

    limits = [limit(each.key["reserve"], each.weight, each) for each in loadings(estimate)]
    if estimate.vessel.studies.design:
        return limits
    return [limit(RESERVE.weight, estimate[LOADED.weight]), *limits]


def governing_limit(estimate: Estimate, limits: Sequence[Limit]) -> Limit:
    """The one that the user names, unless the ship fails some other; else the heaviest."""
    heaviest = min(limits, key=lambda limit: round(limit.spare, 7))
    named = estimate.vessel.studies.design
    return limits[named - 1] if isinstance(named, int) and heaviest.met else heaviest


def deadweight_limit(estimate: Estimate) -> Limit | None:
    surplus = estimate.values.get(SURPLUS.weight)
    if surplus is None:
        return None
    return Limit("required", SURPLUS.weight, surplus, estimate[VESSEL["deadweight"]])
