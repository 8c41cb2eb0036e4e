"""Whether the ship floats at its design draught with what it must carry."""

from collections.abc import Iterator

from reportgen.digits import decimals_for, fixed
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding


def _tonnes(weight: float) -> str:
    return f"{fixed(weight, decimals_for(weight, 2, 1))} t"


def overweight(estimate: Estimate) -> Iterator[Finding]:
    design = estimate["vessel displacement"]
    loaded = "total reserve weight" in estimate.values
    excess = -estimate["total reserve weight" if loaded else "total deadweight_available weight"]
    if excess > 0:
        what = "lightship plus deadweight" if loaded else "the lightship alone"
        if estimate.vessel.margins.displacement:
            what += " and margin"
        yield Finding(
            "overweight",
            "error",
            None,
            f"the ship is overweight by {_tonnes(excess)}: {what} is {_tonnes(design + excess)}, "
            f"and the design displacement {_tonnes(design)}",
            {"excess": excess, "weight": design + excess, "displacement": design},
        )


def deadweight_short(estimate: Estimate) -> Iterator[Finding]:
    shortfall = -(estimate.values.get("total surplus weight") or 0)
    if shortfall > 0:
        available = estimate["total deadweight_available weight"]
        required = estimate["vessel deadweight"]
        yield Finding(
            "deadweight-short",
            "error",
            None,
            f"the deadweight falls short by {_tonnes(shortfall)}: {_tonnes(available)} is "
            f"available and {_tonnes(required)} is required",
            {"shortfall": shortfall, "available": available, "required": required},
        )
