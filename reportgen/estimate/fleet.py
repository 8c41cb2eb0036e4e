"""Compare the lightship with the fleet model, a regression on built ships of the same type."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import FLEET_LIGHTSHIP, LIGHTSHIP, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import Side, side_of
from reportgen.methods.fleet import REGRESSIONS, TypeRegression, has_fitted_shape
from reportgen.vessel.model.vessel import Vessel

OutOfRange = Literal["type", "size", "shape"]


@dataclass(frozen=True)
class FleetComparison:
    """Holds our ship's empty weight (`own`) and the `low` to `high` range of 80 % of built ones."""

    lightship: float
    own: float
    fitted: TypeRegression
    extrapolated: bool

    @property
    def low(self) -> float:
        return self.lightship / self.fitted.spread

    @property
    def high(self) -> float:
        return self.lightship * self.fitted.spread

    @property
    def bounds(self) -> tuple[float, float]:
        """Return the (low, high) tonnes outside which the empty ship's weight is implausible."""
        return self.low / self.fitted.spread, self.high * self.fitted.spread

    @property
    def side(self) -> Side:
        return side_of(self.own, self.low, self.high)


def out_of_range_reason(vessel: Vessel, values: Mapping[Key, float | None]) -> OutOfRange | None:
    """Return why the regression on built ships does not apply to this vessel; None if it does."""
    fitted = REGRESSIONS.get(vessel.type)
    if fitted is None:
        return "type"
    length, breadth, depth, displacement = (
        values[VESSEL[name]] or 0 for name in ("Lpp", "B", "D", "displacement")
    )
    if not fitted.reach[0] <= length <= fitted.reach[1]:
        return "size"
    depth = depth if fitted.formula["c"] else 0
    fits = has_fitted_shape(vessel.ship_type.family, length, breadth, depth, displacement)
    return None if fits else "shape"


def compare_with_fleet(estimate: Estimate) -> FleetComparison | None:
    """Compare the empty ship's weight with a regression on built ships; None if none applies."""
    if FLEET_LIGHTSHIP.weight not in estimate.values:
        return None
    fitted = REGRESSIONS[estimate.vessel.type]
    beyond = not fitted.lengths[0] <= estimate[VESSEL["Lpp"]] <= fitted.lengths[1]
    return FleetComparison(
        estimate[FLEET_LIGHTSHIP.weight], estimate[LIGHTSHIP.weight], fitted, beyond
    )


def is_calibrated(estimate: Estimate) -> bool:
    """Return whether the empty ship's weight was tuned to equal that predicted from built ships."""
    built = compare_with_fleet(estimate)
    if built is None or not estimate.cells[FLEET_LIGHTSHIP.weight].alias:
        return False
    return abs(built.own / built.lightship - 1) < 5e-4
