"""The weights that a ship must keep within."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, RESERVE, SURPLUS, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import Loading, loadings


@dataclass(frozen=True)
class Limit:
    """`weight` against `bound`. What is left `spare`, in the cell `key`, must not be negative.

    It is that of the lightship alone, of all the deadweight at once, of one load condition, or of
    the deadweight required.
    """

    kind: Literal["lightship", "loaded", "condition", "required"]
    key: Key
    spare: float
    bound: float
    loading: Loading | None = None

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
    limits = [
        Limit("condition", each.key["reserve"], estimate[each.key["reserve"]], design, each)
        for each in loadings(estimate)
    ]
    if estimate.vessel.studies.design:
        return limits
    return [Limit("loaded", RESERVE.weight, estimate[RESERVE.weight], design), *limits]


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
