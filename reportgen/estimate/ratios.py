"""Compute the percentages, differences and comparisons that reports and checks quote."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, LOADED, LOADED_WITH_MARGIN
from reportgen.estimate.model import Estimate

Side = Literal["below", "inside", "above"]


def side_of(value: float, low: float, high: float) -> Side:
    if value < low:
        return "below"
    return "above" if value > high else "inside"


def percent(part: float | None, whole: float | None) -> float | None:
    return 100 * part / whole if part is not None and whole else None


def difference(value: float | None, base: float | None) -> float | None:
    """Return `value` minus `base`, treating floating-point noise as zero."""
    if value is None or base is None:
        return None
    return 0.0 if abs(value - base) <= 1e-12 * abs(base) else value - base


def percent_off(value: float | None, base: float | None) -> float | None:
    return percent(difference(value, base), abs(base or 0))


@dataclass(frozen=True)
class ReferenceRange:
    """Holds one of our total weights and the same total of each reference ship, lightest first."""

    own: float
    ships: tuple[tuple[str, float], ...]

    @property
    def low(self) -> float:
        return self.ships[0][1]

    @property
    def high(self) -> float:
        return self.ships[-1][1]

    @property
    def side(self) -> Side:
        return side_of(self.own, self.low, self.high)

    @property
    def beyond(self) -> float:
        """Return how far our weight is outside the reference ships' range, or 0 if inside it."""
        return max(self.low - self.own, self.own - self.high, 0)

    @property
    def beyond_percent(self) -> float | None:
        return percent(self.beyond, self.low if self.side == "below" else self.high)


def reference_range(
    estimate: Estimate, total: Literal["lightship", "deadweight"]
) -> ReferenceRange | None:
    own = estimate.totals[total].weight
    if own is None:
        own = estimate[AVAILABLE.weight]
    ships = [(s.name, s.data[total]) for s in estimate.vessel.references if total in s.data]
    return ReferenceRange(own, tuple(sorted(ships, key=lambda ship: ship[1]))) if ships else None


def displacement_margin(estimate: Estimate) -> float:
    """Return the margin added to the fully loaded displacement, in t, or 0 if there is none."""
    values = estimate.values
    return difference(values.get(LOADED_WITH_MARGIN.weight), values.get(LOADED.weight)) or 0.0
