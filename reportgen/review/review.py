"""Running every check."""

from dataclasses import replace

from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding
from reportgen.review.rules import balance, methods, particulars, positions, weights
from reportgen.spelling import fold

_CHECKS = (
    balance.overweight,
    balance.deadweight_short,
    particulars.displacement_mismatch,
    particulars.coefficient_mismatch,
    methods.method_range,
    methods.method_spread,
    methods.far_from_estimate,
    weights.missing_item,
    positions.misplaced,
    weights.unlikely_weight,
    weights.below_need,
    balance.outside_references,
    balance.no_margin,
)


def review(estimate: Estimate) -> tuple[Finding, ...]:
    """Errors first. A warning that the user accepts comes with their reason."""
    findings = {(f.code, f.item, f.message): f for check in _CHECKS for f in check(estimate)}
    return tuple(_with_reason(estimate, finding) for finding in findings.values())


def _with_reason(estimate: Estimate, finding: Finding) -> Finding:
    for accepted in estimate.vessel.accepted:
        if accepted.code == finding.code and fold(accepted.item) in ("", fold(finding.item or "")):
            return replace(finding, reason=accepted.reason)
    return finding
