"""Checks that the ship is not overweight, and carries its required deadweight."""

from collections.abc import Iterator

from reportgen.estimate.keys import AVAILABLE, RESERVE
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.review.findings import Observation, Rule, metres, tonnes
from reportgen.review.limits import Limit, deadweight_limit, displacement_limits
from reportgen.review.requirements import requested_deadweight


def overweight(estimate: Estimate) -> Iterator[Observation]:
    """Report each weight that exceeds the design displacement, the worst first."""
    limits = displacement_limits(estimate)
    failed = sorted((each for each in limits if not each.met), key=lambda e: round(e.spare, 7))
    fully_loaded = [each.weight for each in failed if each.kind == "loaded"]
    for limit in failed:
        if limit.kind != "loaded" and any(difference(w, limit.weight) == 0 for w in fully_loaded):
            continue  # The condition is all the deadweight at once, which is reported already.
        figures: dict[str, float | str]
        figures = dict(excess=-limit.spare, weight=limit.weight, displacement=limit.bound)
        if limit.condition:
            figures["condition"] = limit.condition
        bound = "the design displacement"
        if limit.loading and limit.has_own_draught:
            figures["draught"] = draught = estimate[limit.loading.key["max_draught"]]
            bound = f"the displacement at its own draught of {metres(draught)}"
        has_margin = estimate.vessel.margins.displacement is not None
        details: dict[str, float | str] = {"kind": limit.kind, "margin": has_margin}
        message = (
            f"the ship is overweight by {tonnes(-limit.spare)}: {_describe(limit, has_margin)} is "
            f"{tonnes(limit.weight)}, and {bound} {tonnes(limit.bound)}"
        )
        conditions = limits[1:]
        if limit.kind == "loaded" and conditions and all(each.met for each in conditions):
            details["spare"] = spare = min(each.spare for each in conditions)
            message += (
                '. If the ship never carries it all at once, write "design_condition: heaviest": '
                f"its load conditions leave {tonnes(spare)}"
            )
        elif limit.kind == "loaded" and not conditions and estimate.vessel.ship_type.fishes:
            details["fishes"] = True
            message += (
                '. A fishing vessel never has a full catch with full tanks: "design_condition: '
                'heaviest" checks its load conditions instead'
            )
        yield Observation(None, message, figures, details=details)


def _describe(limit: Limit, has_margin: bool) -> str:
    if limit.kind == "lightship":
        return "the lightship alone"
    if limit.condition:
        return f'the condition "{limit.condition}"' + (", with the margin," if has_margin else "")
    return "lightship plus deadweight" + (" and margin" if has_margin else "")


def deadweight_short(estimate: Estimate) -> Iterator[Observation]:
    if (limit := deadweight_limit(estimate)) and not limit.met:
        shortfall, available, required = -limit.spare, estimate[AVAILABLE.weight], limit.bound
        message = (
            f"the deadweight falls short by {tonnes(shortfall)}: {tonnes(available)} is available "
            f"and {tonnes(required)} is required"
        )
        figures = {"shortfall": shortfall, "available": available, "required": required}
        yield Observation(None, message, figures)


def below_requirement(estimate: Estimate) -> Iterator[Observation]:
    asked, available = requested_deadweight(estimate), estimate[AVAILABLE.weight]
    stated = estimate.particular("deadweight") or 0
    if asked and asked > max(available, stated):  # Up to the stated one, it is an error.
        message = (
            f"the requirements ask for a deadweight of {tonnes(asked)}, but only "
            f"{tonnes(available)} is available. Correct them, or lighten or enlarge the ship"
        )
        spare = min(limit.spare for limit in displacement_limits(estimate))
        effect = asked - available + spare if RESERVE.weight in estimate.values else None
        yield Observation(None, message, {"required": asked, "available": available}, effect)


RULES = (
    Rule("overweight", overweight, severity="error", judges="weight"),
    Rule("deadweight-short", deadweight_short, severity="error", judges="deadweight"),
    Rule("below-requirement", below_requirement, "checks", judges="deadweight"),
)
