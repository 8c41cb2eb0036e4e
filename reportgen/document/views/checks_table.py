"""The table of what was checked, with figure, limit and outcome."""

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
    rows = [_of_a_limit(context, each) for each in (*verdict.limits, verdict.deadweight) if each]
    topics: dict[str, list[Finding]] = {}
    for rule in RULES:
        found = [each for each in verdict.findings if each.code == rule.code]
        for measure in rule.measures(context.estimate) if rule.measures else ():
            rows.append(_of_a_measure(measure, [] if measure.met else found))
        if rule.topic:
            topics.setdefault(rule.topic, []).extend(found)
    rows += (
        row(
            phrase("checks.TOPICS", topic),
            Entry(phrase("checks.warnings", len(found)), "n"),
            Entry(phrase("checks.no_warnings"), "n"),
            _outcome(found),
        )
        for topic, found in topics.items()
    )
    return Table("checks", tuple(rows), "dense")


def _of_a_limit(context: Context, limit: Limit) -> Row:
    name = condition_name(limit.loading) if limit.loading else phrase("checks.LIMITS", limit.kind)
    if limit.kind in ("loaded", "condition") and context.vessel.margins.displacement:
        name = phrase("checks.with_margin", name)
    bound = f"{'≥' if limit.kind == 'required' else '≤'}\u00a0{amount(limit.bound, 't')}"
    outcome = phrase("checks.met" if limit.met else "checks.failed")
    return row(
        name, Entry(amount(limit.weight, "t"), "n"), Entry(bound, "n"), Entry(outcome, "word")
    )


def _of_a_measure(measure: Measure, found: Sequence[Finding]) -> Row:
    decimals = 2 if measure.unit else 3
    bounds = phrase(
        "checks.between", num(measure.low, decimals), amount(measure.high, measure.unit, decimals)
    )
    name = phrase("checks.measure", measure.name, measure.subject)
    return row(
        name,
        Entry(amount(measure.value, measure.unit, decimals), "n"),
        Entry(bounds, "n"),
        _outcome(found),
    )


def _outcome(found: Sequence[Finding]) -> Entry:
    if not found:
        return Entry(phrase("checks.met"), "word")
    return Entry(
        phrase("checks.accepted" if all(each.reason for each in found) else "checks.reserved"),
        "word",
    )
