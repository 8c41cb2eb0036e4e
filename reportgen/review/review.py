"""Runs every rule on an estimate."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import with_values
from reportgen.review.findings import Depth, Finding, Rule
from reportgen.review.rules import (
    afloat,
    capacity,
    chosen,
    completeness,
    consistency,
    hull_data,
    loading,
    methods,
    numbers,
    particulars,
    positions,
    slips,
    tables,
    totals,
    units,
    weights,
)
from reportgen.roles.names import english_item_id
from reportgen.text.spelling import fold

RULES = (
    *capacity.RULES,
    *afloat.ERRORS,
    *numbers.RULES,
    *particulars.RULES,
    *units.RULES,
    *tables.RULES,
    *slips.RULES,
    *consistency.RULES,
    *loading.RULES,
    *hull_data.RULES,
    *afloat.WARNINGS,
    *methods.RULES,
    *chosen.RULES,
    *completeness.RULES,
    *positions.RULES,
    *weights.RULES,
    *totals.RULES,
)


_MOST_CAUSES = 10  # Each takes a recalculation of the ship.


def review(estimate: Estimate) -> tuple[Finding, ...]:
    """Run all checks; return the errors, then the warnings, with any reason for accepting them."""
    findings = [_with_reason(estimate, finding) for finding in _found(estimate, RULES)]
    causes = [each for each in findings if each.correction and not each.reason]
    for cause in sorted(causes, key=lambda each: each.depth)[:_MOST_CAUSES]:
        if cause in findings:
            findings = _without_consequences(estimate, findings, cause)
    return tuple(findings)


def _found(estimate: Estimate, rules: Iterable[Rule]) -> list[Finding]:
    findings = {
        (rule.code, seen.item, seen.message): Finding(
            **vars(seen), code=rule.code, severity=rule.severity, placement=rule.placement
        )
        for rule in rules
        for seen in rule.check(estimate)
    }
    return list(findings.values())


def _without_consequences(
    estimate: Estimate, findings: list[Finding], cause: Finding
) -> list[Finding]:
    """Drop the open warnings that would go away if the slip that `cause` suspects were undone."""

    def may_follow(finding: Finding) -> bool:
        is_open = finding.severity == "warning" and not finding.reason
        is_deeper = finding.depth >= max(cause.depth, Depth.SIGN)
        return is_open and is_deeper and finding is not cause

    codes = {each.code for each in findings if may_follow(each)}
    corrected = with_values(estimate, cause.correction) if codes else None
    if corrected is None:
        return findings
    remaining = set(map(_identity, _found(corrected, (r for r in RULES if r.code in codes))))
    return [each for each in findings if not may_follow(each) or _identity(each) in remaining]


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.code, finding.item, finding.figures.get("quantity")


def _with_reason(estimate: Estimate, finding: Finding) -> Finding:
    item = fold(english_item_id(finding.item or ""))
    for accepted in estimate.vessel.accepted:
        if accepted.code == finding.code and fold(english_item_id(accepted.item)) in ("", item):
            return replace(finding, reason=accepted.reason)
    return finding
