"""Builds the table of checks, with the value, limit and outcome of each."""

import math
from collections.abc import Iterator, Sequence

from reportgen.document.views.conditions import condition_name
from reportgen.document.views.content import Content, Entry, Row, Table, phrase, row
from reportgen.document.views.context import Context
from reportgen.document.wording import amount, num
from reportgen.estimate.keys import AVAILABLE
from reportgen.review.afloat import Bounded
from reportgen.review.checks import AFLOAT, Check
from reportgen.review.findings import CheckName, Finding, Measure
from reportgen.review.limits import Limit
from reportgen.review.requirements import requested_deadweight
from reportgen.review.review import RULES


def checks_table(context: Context) -> Table:
    rows = [*_weight_rows(context), _deadweight_row(context)]
    rows += (_afloat_row(context, name, context.verdict.checks[name]) for name in AFLOAT)
    rows.append(row(Entry(phrase("checks.plausibility"), span=4), role="subtotal"))
    return Table("checks", (*rows, *_plausibility_rows(context)), "dense")


def _result(outcome: str) -> Entry:
    return Entry(phrase("checks.result", outcome), "word")


def _not_made(name: CheckName, check: Check) -> Row:
    why = Entry(phrase("checks.WHY_NOT", check.why), span=2)
    return row(phrase("checks.NAMES", name), why, _result(check.outcome))


def _compared(name: Content, value: str, limit: Content, outcome: str) -> Row:
    return row(name, Entry(value, "n"), Entry(limit, "n"), _result(outcome))


def _weight_rows(context: Context) -> Iterator[Row]:
    verdict, check = context.verdict, context.verdict.checks["weight"]
    if check.outcome == "not_made":
        yield _not_made("weight", check)
    tightest = min(each.spare for each in verdict.limits)
    for limit in verdict.limits:
        if not limit.met:
            yield _limit_row(context, limit, "fails")
        elif check.why not in ("no_deadweight", "placeholder"):
            is_open = check.outcome == "warning" and limit.spare <= max(tightest, verdict.at_stake)
            yield _limit_row(context, limit, _doubtful(context, "weight") if is_open else "passes")


def _limit_row(context: Context, limit: Limit, outcome: str) -> Row:
    name = phrase("checks.LIMITS", limit.kind)
    if limit.loading:
        name = phrase("checks.weight_in", condition_name(limit.loading))
    if limit.kind != "lightship" and context.vessel.margins.displacement:
        name = phrase("checks.with_margin", name)
    return _compared(name, amount(limit.weight, "t"), f"≤\u00a0{amount(limit.bound, 't')}", outcome)


def _deadweight_row(context: Context) -> Row:
    estimate, check = context.estimate, context.verdict.checks["deadweight"]
    if check.outcome == "not_made":
        return _not_made("deadweight", check)
    asked = max(estimate.particular("deadweight") or 0, 0 if check.why else _asked(context))
    limit = f"≥\u00a0{amount(asked or requested_deadweight(estimate), 't')}"
    outcome = _doubtful(context, "deadweight") if check.outcome == "warning" else check.outcome
    name = phrase("checks.NAMES", "deadweight")
    return _compared(name, amount(estimate[AVAILABLE.weight], "t"), limit, outcome)


def _asked(context: Context) -> float:
    """Return the deadweight of the owner's requirements if the ship falls short of it, or 0."""
    found = [each for each in context.verdict.findings if each.code == "below-requirement"]
    return float(found[0].figures["required"]) if found else 0


def _afloat_row(context: Context, name: CheckName, check: Check) -> Row:
    figure = check.worst
    if figure is None:
        return _not_made(name, check)
    unit, decimals = ("°", 1) if name == "heel" else ("m", 2)
    value = amount(figure.value, unit, decimals)
    if not figure.exact:
        is_upper_end = figure.value == figure.most
        value = f"{'≤' if is_upper_end else '≥'}\u00a0{value}"
    condition = None if name == "heel" and figure.most < 0.05 else figure.condition
    title = phrase("checks.afloat", name, condition, figure.own, check.why == "stale")
    outcome = _doubtful(context, name) if check.outcome == "warning" else check.outcome
    return _compared(title, value, _limits(figure, unit, decimals), outcome)


def _limits(figure: Bounded, unit: str, decimals: int) -> Content:
    if math.isinf(figure.low):
        return f"≤\u00a0{amount(figure.high, unit, decimals)}"
    if math.isinf(figure.high):
        return f"≥\u00a0{amount(max(figure.low, 0), unit, decimals)}"
    return phrase("checks.between", num(figure.low, decimals), amount(figure.high, unit, decimals))


def _doubtful(context: Context, name: CheckName) -> str:
    codes = {rule.code for rule in RULES if rule.judges == name}
    return _unmet([each for each in context.verdict.findings if each.code in codes])


def _unmet(found: Sequence[Finding]) -> str:
    # A check that is not met has no finding if it follows from a slip that has its own.
    return "accepted" if found and all(each.reason for each in found) else "warning"


def _plausibility_rows(context: Context) -> Iterator[Row]:
    topics: dict[str, list[Finding]] = {}
    for rule in RULES:
        found = [each for each in context.verdict.findings if each.code == rule.code]
        if rule.measures:
            yield from (_measure_row(each, found) for each in rule.measures(context.estimate))
        if rule.topic:
            topics.setdefault(rule.topic, []).extend(found)
    height = context.height
    yield _compared(
        phrase("checks.height_margin", height.highest is not None),
        amount(height.margin + height.room, "m"),
        f"≥\u00a0{amount(height.needed, 'm')}",
        "passes" if height.covers else "short",
    )
    for topic, found in topics.items():
        count = Entry(phrase("checks.warnings", len(found)), "n")
        outcome = _result(_unmet(found) if found else "passes")
        yield row(phrase("checks.TOPICS", topic), count, "", outcome)


def _measure_row(measure: Measure, found: Sequence[Finding]) -> Row:
    decimals = 2 if measure.unit else 3
    low, high = num(measure.low, decimals), amount(measure.high, measure.unit, decimals)
    return _compared(
        phrase("checks.MEASURES", measure.name),
        amount(measure.value, measure.unit, decimals),
        phrase("checks.between", low, high),
        "passes" if measure.met else _unmet(found),
    )
