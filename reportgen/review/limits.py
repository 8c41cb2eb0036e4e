"""The weights that a ship must keep within."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, RESERVE, SURPLUS, Key
from reportgen.estimate.model import Estimate


@dataclass(frozen=True)
class Limit:
    """What is left `spare` under a limit, which must not be negative. `key` is its cell."""

    kind: Literal["lightship", "loaded", "loaded_with_margin", "required"]
    key: Key
    spare: float

    @property
    def met(self) -> bool:
        return self.spare >= 0


def displacement_limit(estimate: Estimate) -> Limit:
    if RESERVE.weight not in estimate.values:
        return Limit("lightship", AVAILABLE.weight, estimate[AVAILABLE.weight])
    margin = estimate.vessel.margins.displacement
    return Limit(
        "loaded_with_margin" if margin else "loaded", RESERVE.weight, estimate[RESERVE.weight]
    )


def deadweight_limit(estimate: Estimate) -> Limit | None:
    surplus = estimate.values.get(SURPLUS.weight)
    return None if surplus is None else Limit("required", SURPLUS.weight, surplus)
