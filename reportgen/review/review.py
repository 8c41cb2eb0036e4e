"""Running every check."""

from reportgen.estimate.model import Estimate
from reportgen.review import balance
from reportgen.review.findings import Finding

_CHECKS = (balance.overweight, balance.deadweight_short)


def review(estimate: Estimate) -> tuple[Finding, ...]:
    return tuple(finding for check in _CHECKS for finding in check(estimate))
