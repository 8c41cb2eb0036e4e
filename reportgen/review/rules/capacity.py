"""Whether the ship carries what it must."""

from collections.abc import Iterator, Sequence

from reportgen.estimate.keys import AVAILABLE
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.lists import followed
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.limits import Limit, deadweight_limit, displacement_limits


def overweight(estimate: Estimate) -> Iterator[Observation]:
    """The worst first."""
    limits = displacement_limits(estimate)
    failed = sorted(
        (each for each in limits if not each.met), key=lambda each: round(each.spare, 7)
    )
    for limit in failed:
        if any(
            other.kind == "loaded"
            and limit is not other
            and not difference(other.weight, limit.weight)
            for other in failed
        ):
            continue  # The condition is all the deadweight at once.
        excess, what, weight, design = (
            -limit.spare,
            _weighed(estimate, limit),
            limit.weight,
            limit.bound,
        )
        message = say.findings.overweight(excess=excess, what=what, weight=weight, design=design)
        named = {"condition": limit.condition} if limit.condition else {}
        figures: dict[str, float | str] = {
            "excess": excess,
            "weight": weight,
            "displacement": design,
            **named,
        }
        yield Observation(None, followed(message, _advice(estimate, limit, limits)), figures)


def _weighed(estimate: Estimate, limit: Limit) -> Message:
    if limit.kind == "lightship":
        return say.findings.the_lightship_alone()
    margin = estimate.vessel.margins.displacement
    if limit.condition and margin:
        return say.findings.condition_with_margin(name=limit.condition)
    if limit.condition:
        return say.findings.condition(name=limit.condition)
    return say.findings.loaded_with_margin() if margin else say.findings.loaded()


def _advice(estimate: Estimate, limit: Limit, limits: Sequence[Limit]) -> Message:
    if limit.kind != "loaded":
        return NOTHING
    if len(limits) > 1 and all(each.met for each in limits[1:]):
        spare = min(each.spare for each in limits[1:])
        return say.findings.try_heaviest(spare=spare)
    if len(limits) == 1 and estimate.vessel.ship_type.fishes:
        return say.findings.try_conditions()
    return NOTHING


def deadweight_short(estimate: Estimate) -> Iterator[Observation]:
    if (limit := deadweight_limit(estimate)) and not limit.met:
        shortfall, available, required = -limit.spare, estimate[AVAILABLE.weight], limit.bound
        message = say.findings.deadweight_short(
            shortfall=shortfall, available=available, required=required
        )
        yield observed(None, message, shortfall=shortfall, available=available, required=required)


RULES = (
    Rule("overweight", overweight, severity="error"),
    Rule("deadweight-short", deadweight_short, severity="error"),
)
