"""Runs every rule on an estimate."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import with_values
from reportgen.review.findings import Finding, Rule
from reportgen.review.groups import GROUP_NAMES
from reportgen.review.rules import (
    capacity,
    chosen,
    completeness,
    consistency,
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
    *numbers.RULES,
    *particulars.RULES,
    *units.RULES,
    *tables.RULES,
    *slips.RULES,
    *consistency.RULES,
    *loading.RULES,
    *methods.RULES,
    *chosen.RULES,
    *completeness.RULES,
    *positions.RULES,
    *weights.RULES,
    *totals.RULES,
)


_MOST_CAUSES = 10  # Each takes a recalculation of the ship.
_DEPTHS = {
    "number-doubt": 0,
    "unit-doubt": 0,
    "minus-sign": 0,
    "unlikely-weight": 2,
    "outside-hull": 2,
    "unlikely-position": 3,
    "deadweight-unused": 5,
}


def review(estimate: Estimate) -> tuple[Finding, ...]:
    """Run all checks; return the errors, then the warnings, with any reason for accepting them."""
    findings = [_with_reason(estimate, finding) for finding in _found(estimate, RULES)]
    causes = sorted(filter(_is_a_cause, findings), key=_depth)
    for cause in causes[:_MOST_CAUSES]:
        if cause in findings:
            findings = _without_consequences(estimate, findings, cause)
    return tuple(findings)


def _is_a_cause(finding: Finding) -> bool:
    return bool(finding.correction) and not finding.reason


def _depth(finding: Finding) -> int:
    """Return how far a warning is from a typed figure. The nearest is the likeliest cause."""
    if finding.code == "unlikely-proportion":
        return 4 if finding.figures["quantity"] in GROUP_NAMES else 1
    return _DEPTHS.get(finding.code, max(_DEPTHS.values()))


def _without_consequences(
    estimate: Estimate, findings: list[Finding], cause: Finding
) -> list[Finding]:
    """Drop the open warnings that would go away if the slip that `cause` suspects were undone."""
    symptoms = [rule for rule in RULES if rule.is_symptom and rule.severity == "warning"]
    codes = {rule.code for rule in symptoms}
    later = [each for each in findings if _depth(each) >= _depth(cause) and each is not cause]
    suspects = [each for each in later if each.code in codes and not each.reason]
    corrected = with_values(estimate, cause.correction) if suspects else None
    if corrected is None:
        return findings
    rules = [rule for rule in symptoms if any(each.code == rule.code for each in suspects)]
    remaining = {_identity(each) for each in _found(corrected, rules)}
    return [each for each in findings if each not in suspects or _identity(each) in remaining]


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.code, finding.item, finding.figures.get("quantity")


def _found(estimate: Estimate, rules: Iterable[Rule]) -> list[Finding]:
    findings = {
        (rule.code, seen.item, seen.message): Finding(
            **vars(seen), code=rule.code, severity=rule.severity, placement=rule.placement
        )
        for rule in rules
        for seen in rule.check(estimate)
    }
    return list(findings.values())


def _with_reason(estimate: Estimate, finding: Finding) -> Finding:
    item = fold(english_item_id(finding.item or ""))
    for accepted in estimate.vessel.accepted:
        if accepted.code == finding.code and fold(english_item_id(accepted.item)) in ("", item):
            return replace(finding, reason=accepted.reason)
    return finding
