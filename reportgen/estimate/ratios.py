"""Compute the percentages, differences and comparisons that reports and checks quote."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import AVAILABLE, LOADED, LOADED_WITH_MARGIN, VESSEL
from reportgen.estimate.model import Estimate

Side = Literal["below", "inside", "above"]
FEWEST_REFERENCES = 3  # With fewer, their range is no ground for a warning.
_NEAR = 0.05
_SIZES = ("Lpp", "B", "D")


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
    """Holds one of our total weights and the same total of each reference ship, lightest first.

    If `size`, our L·B·D, is set, each ship's weight has been scaled to it.
    """

    own: float
    ships: tuple[tuple[str, float], ...]
    size: float | None = None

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

    @property
    def limits(self) -> tuple[float, float]:
        """Return the range that we accept. One of few ships, or of scaled weights, is widened."""
        is_narrow = self.size is not None or len(self.ships) < FEWEST_REFERENCES
        slack = _NEAR if is_narrow else 0
        return (1 - slack) * self.low, (1 + slack) * self.high

    @property
    def judgement(self) -> Side | Literal["near"]:
        """Return the one conclusion that the review and every section of the report state."""
        is_near = self.side != "inside" and side_of(self.own, *self.limits) == "inside"
        return "near" if is_near else self.side

    def per_size(self, tonnes: float) -> float:
        return tonnes / (self.size or 1)


def reference_range(
    estimate: Estimate, total: Literal["lightship", "deadweight"]
) -> ReferenceRange | None:
    own = estimate.totals[total].weight
    if own is None:
        own = estimate[AVAILABLE.weight]
    known = [ship for ship in estimate.vessel.references if total in ship.data]
    ships, size = [(ship.name, ship.data[total]) for ship in known], None
    sized = [ship for ship in known if size_of(ship.data)]
    if total == "lightship" and len(sized) >= min(FEWEST_REFERENCES, len(known)):
        size = math.prod(estimate[VESSEL[name]] for name in _SIZES)
        ships = [(s.name, s.data[total] * size / size_of(s.data)) for s in sized]
    ships.sort(key=lambda ship: ship[1])
    return ReferenceRange(own, tuple(ships), size) if ships else None


def size_of(data: Mapping[str, float]) -> float:
    """Return a ship's L·B·D, or 0 if one of them is not known."""
    return math.prod(data.get(name, 0) for name in _SIZES)


def displacement_margin(estimate: Estimate) -> float:
    """Return the margin added to the fully loaded displacement, in t, or 0 if there is none."""
    values = estimate.values
    return difference(values.get(LOADED_WITH_MARGIN.weight), values.get(LOADED.weight)) or 0.0
