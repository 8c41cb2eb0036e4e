"""The proportions and comparisons that reports and checks quote."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, LOADED, LOADED_WITH_MARGIN
from reportgen.estimate.model import Estimate


def percent(part: float | None, whole: float | None) -> float | None:
    return 100 * part / whole if part is not None and whole else None


def difference(value: float | None, base: float | None) -> float | None:
    """`value` less `base`, with binary noise read as no difference."""
    if value is None or base is None:
        return None
    return 0.0 if abs(value - base) <= 1e-12 * abs(base) else value - base


def percent_off(value: float | None, base: float | None) -> float | None:
    return percent(difference(value, base), abs(base or 0))


@dataclass(frozen=True)
class Yardstick:
    """One of our totals among those of the similar ships that state it, lightest first."""

    own: float
    ships: tuple[tuple[str, float], ...]

    @property
    def low(self) -> float:
        return self.ships[0][1]

    @property
    def high(self) -> float:
        return self.ships[-1][1]

    @property
    def side(self) -> Literal["below", "inside", "above"]:
        return "below" if self.own < self.low else "above" if self.own > self.high else "inside"

    @property
    def beyond(self) -> float:
        """How far outside the range it lies."""
        return max(self.low - self.own, self.own - self.high, 0)

    @property
    def beyond_percent(self) -> float | None:
        return percent(self.beyond, self.low if self.side == "below" else self.high)


def yardstick(estimate: Estimate, total: Literal["lightship", "deadweight"]) -> Yardstick | None:
    own = estimate.totals[total].weight
    if own is None:
        own = estimate[AVAILABLE.weight]
    ships = [(s.name, s.data[total]) for s in estimate.vessel.references if total in s.data]
    return Yardstick(own, tuple(sorted(ships, key=lambda ship: ship[1]))) if ships else None


def displacement_margin(estimate: Estimate) -> float:
    """In t, on all the deadweight at once; 0 if the file has none."""
    return (
        difference(
            estimate.values.get(LOADED_WITH_MARGIN.weight), estimate.values.get(LOADED.weight)
        )
        or 0.0
    )
