"""The totals: whether the ship carries what it must, has a margin, and is like its kind."""

from collections.abc import Iterator

from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import yardstick
from reportgen.review.findings import Finding, tonnes, warning

FEWEST_REFERENCES = 3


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
            f"the ship is overweight by {tonnes(excess)}: {what} is {tonnes(design + excess)}, "
            f"and the design displacement {tonnes(design)}",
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
            f"the deadweight falls short by {tonnes(shortfall)}: {tonnes(available)} is "
            f"available and {tonnes(required)} is required",
            {"shortfall": shortfall, "available": available, "required": required},
        )


def no_margin(estimate: Estimate) -> Iterator[Finding]:
    margin = estimate["total margin weight"]
    if margin <= 0:
        has = f"a margin of {tonnes(margin)}" if margin else "no margin"
        message = (
            f"the lightship has {has}. Watson advises 2 % for merchant ships, and more "
            f"for novel ones"
        )
        yield warning("no-margin", None, message, margin=margin)


def outside_references(estimate: Estimate) -> Iterator[Finding]:
    for total in ("lightship", "deadweight"):
        among = yardstick(estimate, "lightship" if total == "lightship" else "deadweight")
        if among and len(among.ships) >= FEWEST_REFERENCES and among.side != "inside":
            message = (
                f"the {total}, {tonnes(among.own)}, is {among.side} that of every similar ship "
                f"({among.low:g} to {among.high:g} t). Look for what sets this one apart"
            )
            yield warning(
                "outside-references",
                None,
                message,
                total=total,
                own=among.own,
                low=among.low,
                high=among.high,
            )
