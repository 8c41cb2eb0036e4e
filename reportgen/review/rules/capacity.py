"""Whether the ship carries what it must."""

from collections.abc import Iterator

from reportgen.estimate.keys import AVAILABLE, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.limits import deadweight_limit, displacement_limit

_WEIGHED = {
    "lightship": say.findings.the_lightship_alone(),
    "loaded": say.findings.loaded(),
    "loaded_with_margin": say.findings.loaded_with_margin(),
}


def overweight(estimate: Estimate) -> Iterator[Observation]:
    limit, design = displacement_limit(estimate), estimate[VESSEL["displacement"]]
    if not limit.met:
        excess, what, weight = -limit.spare, _WEIGHED[limit.kind], design - limit.spare
        message = say.findings.overweight(excess=excess, what=what, weight=weight, design=design)
        yield observed(None, message, excess=excess, weight=weight, displacement=design)


def deadweight_short(estimate: Estimate) -> Iterator[Observation]:
    if (limit := deadweight_limit(estimate)) and not limit.met:
        shortfall, available, required = (
            -limit.spare,
            estimate[AVAILABLE.weight],
            estimate[VESSEL["deadweight"]],
        )
        message = say.findings.deadweight_short(
            shortfall=shortfall, available=available, required=required
        )
        yield observed(None, message, shortfall=shortfall, available=available, required=required)


RULES = (
    Rule("overweight", overweight, severity="error"),
    Rule("deadweight-short", deadweight_short, severity="error"),
)
