"""Builds the table of checks, with the value, limit and outcome of each."""

from collections.abc import Sequence

from reportgen.document.views.conditions import condition_name
from reportgen.document.views.content import Entry, Row, Table, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.wording import amount, num
from reportgen.review.findings import Finding, Measure
from reportgen.review.limits import Limit
from reportgen.review.review import RULES


def checks_table(context: Context) -> Table:
    verdict = context.verdict
    rows = [_limit_row(context, each) for each in (*verdict.limits, verdict.deadweight) if each]
    topics: dict[str, list[Finding]] = {}
    for rule in RULES:
        found = [each for each in verdict.findings if each.code == rule.code]
        if rule.measures:
            rows += [_measure_row(each, found) for each in rule.measures(context.estimate)]
        if rule.topic:
            topics.setdefault(rule.topic, []).extend(found)
    for topic, found in topics.items():
        count = Entry(phrase("checks.warnings", len(found)), "n")
        limit = Entry(phrase("checks.no_warnings"), "n")
        rows.append(row(phrase("checks.TOPICS", topic), count, limit, _outcome(found, not found)))
    return Table("checks", tuple(rows), "dense")


def _limit_row(context: Context, limit: Limit) -> Row:
    name = condition_name(limit.loading) if limit.loading else phrase("checks.LIMITS", limit.kind)
    if limit.kind in ("loaded", "condition") and context.vessel.margins.displacement:
        name = phrase("checks.with_margin", name)
    bound = f"{'≥' if limit.kind == 'required' else '≤'}\u00a0{amount(limit.bound, 't')}"
    outcome = Entry(phrase("checks.met" if limit.met else "checks.failed"), "word")
    return row(name, Entry(amount(limit.weight, "t"), "n"), Entry(bound, "n"), outcome)


def _measure_row(measure: Measure, found: Sequence[Finding]) -> Row:
    decimals = 2 if measure.unit else 3
    low, high = num(measure.low, decimals), amount(measure.high, measure.unit, decimals)
    return row(
        phrase("checks.measure", measure.name, measure.subject),
        Entry(amount(measure.value, measure.unit, decimals), "n"),
        Entry(phrase("checks.between", low, high), "n"),
        _outcome(found, measure.met),
    )


def _outcome(found: Sequence[Finding], met: bool) -> Entry:
    if met:
        return Entry(phrase("checks.met"), "word")
    # A check that is not met has no finding if it follows from a slip that has its own.
    accepted = found and all(each.reason for each in found)
    return Entry(phrase("checks.accepted" if accepted else "checks.reserved"), "word")
