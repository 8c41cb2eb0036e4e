"""What built ships of this type and size weigh, where the fleet model can say."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import BUILT, LIGHTSHIP, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.methods.fleet import FITTED, Fitted, has_fitted_shape
from reportgen.vessel.model.vessel import Vessel

OutOfRange = Literal["type", "size", "shape"]


@dataclass(frozen=True)
class AmongBuilt:
    """Four in five built ships weigh from `low` to `high`; this one weighs `own`."""

    lightship: float
    own: float
    fitted: Fitted
    extrapolated: bool

    @property
    def low(self) -> float:
        return self.lightship / self.fitted.spread

    @property
    def high(self) -> float:
        return self.lightship * self.fitted.spread

    @property
    def bounds(self) -> tuple[float, float]:
        """Beyond these it is well outside: as far again as the interval reaches."""
        return self.low / self.fitted.spread, self.high * self.fitted.spread

    @property
    def side(self) -> Literal["below", "inside", "above"]:
        return "below" if self.own < self.low else "above" if self.own > self.high else "inside"


def out_of_range_reason(vessel: Vessel, values: Mapping[Key, float | None]) -> OutOfRange | None:
    """Why the fleet cannot speak of this ship, if it cannot."""
    fitted = FITTED.get(vessel.type)
    if fitted is None:
        return "type"
    length, breadth, depth, displacement = (
        values[VESSEL[name]] or 0 for name in ("Lpp", "B", "D", "displacement")
    )
    if not fitted.reach[0] <= length <= fitted.reach[1]:
        return "size"
    depth = depth if fitted.formula["c"] else 0
    like = has_fitted_shape(vessel.ship_type.family, length, breadth, depth, displacement)
    return None if like else "shape"


def among_built(estimate: Estimate) -> AmongBuilt | None:
    if BUILT.weight not in estimate.values:
        return None
    fitted = FITTED[estimate.vessel.type]
    beyond = not fitted.lengths[0] <= estimate[VESSEL["Lpp"]] <= fitted.lengths[1]
    return AmongBuilt(estimate[BUILT.weight], estimate[LIGHTSHIP.weight], fitted, beyond)


def is_calibrated(estimate: Estimate) -> bool:
    """Whether the lightship was made equal to the fleet's, which then cannot confirm it."""
    built = among_built(estimate)
    return bool(
        built and estimate.cells[BUILT.weight].alias and abs(built.own / built.lightship - 1) < 5e-4
    )
