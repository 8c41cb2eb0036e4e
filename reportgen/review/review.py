"""Runs every rule on an estimate."""

from dataclasses import replace

from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding
from reportgen.review.rules import (
    capacity,
    chosen,
    completeness,
    consistency,
    loading,
    methods,
    particulars,
    positions,
    totals,
    units,
    weights,
)
from reportgen.roles.names import english_item_id
from reportgen.text.spelling import fold

RULES = (
    *capacity.RULES,
    *particulars.RULES,
    *units.RULES,
    *consistency.RULES,
    *loading.RULES,
    *methods.RULES,
    *chosen.RULES,
    *completeness.RULES,
    *positions.RULES,
    *weights.RULES,
    *totals.RULES,
)


def review(estimate: Estimate) -> tuple[Finding, ...]:
    """Run all checks; return the errors, then the warnings, with any reason for accepting them."""
    findings = {
        (rule.code, seen.item, seen.message): Finding(
            **vars(seen), code=rule.code, severity=rule.severity, placement=rule.placement
        )
        for rule in RULES
        for seen in rule.check(estimate)
    }
    return tuple(_with_reason(estimate, finding) for finding in findings.values())


def _with_reason(estimate: Estimate, finding: Finding) -> Finding:
    item = fold(english_item_id(finding.item or ""))
    for accepted in estimate.vessel.accepted:
        if accepted.code == finding.code and fold(english_item_id(accepted.item)) in ("", item):
            return replace(finding, reason=accepted.reason)
    return finding
