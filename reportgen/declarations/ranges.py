"""Limits on input numbers: the valid ranges, and those where a missing unit is suspicious."""

import math
from dataclasses import dataclass, replace

from reportgen.messages import Wording, say

# A number, or a formula of the particulars and `net_lightship`.
Bound = float | str


@dataclass(frozen=True)
class Range:
    """The valid range of an input number. A number outside it is refused with the message `fault`.

    The message may use the number as `{value}`, and that number times 1000 as `{thousandfold}`.
    """

    fault: Wording
    low: Bound = -math.inf
    high: Bound = math.inf
    low_excluded: bool = False
    whole: bool = False
    or_zero: bool = False

    def relaxed(self) -> "Range":
        """Return a copy of this range of valid numbers that also accepts zero and fractions."""
        return replace(self, whole=False, or_zero=True)


@dataclass(frozen=True)
class Ambiguous:
    """A range in which a number typed with no unit was perhaps meant in `other_unit`.

    That other reading is `factor` times the number. The error message, `fault`, may use `{value}`,
    `{unit}` and the other reading as `{meant}`.
    """

    fault: Wording
    low: Bound
    high: Bound
    other_unit: str
    factor: float = 1
    ends_included: bool = False
    only_warns: bool = False  # The figure is a doubt, and is not refused.


POSITIVE = Range(say.guards.not_positive, 0, low_excluded=True)
NOT_NEGATIVE = Range(say.guards.negative, 0)
FRACTION_FOR_PERCENT = Ambiguous(say.guards.bare_percentage, 0, 1, "%", 100)
FROM_THE_AFT_PERPENDICULAR = Range(say.guards.buoyancy_origin, "0.1 * Lpp")

# These hold for every figure in that unit, whatever its field. They are far beyond any ship, even
# one typed in grams or millimetres, which gets a warning instead.
BY_UNIT = {
    "t": Range(say.guards.too_heavy, -1e12, 1e12),
    "m": Range(say.guards.too_long, -1e6, 1e6),
}
