"""Whether methods are within their range, and agree with each other ."""

import statistics
from collections.abc import Iterator

from reportgen.estimate.cells import Working
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import weight_gained
from reportgen.messages import say
from reportgen.methods.declaration import Method
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.workings import all_workings
from reportgen.vessel.fields.sections import TYPE_WORDS
from reportgen.vessel.fields.spanish import METHODS, named
from reportgen.vessel.model.values import Combined

SPREAD_PERCENT = 20
_ESTIMATES = ("method", "scaled", "regression")


def _in_use(working: Working) -> Iterator[Working]:
    yield working
    for child in working.children[: 1 if working.form == "adopted" else None]:
        yield from _in_use(child)


def method_range(estimate: Estimate) -> Iterator[Observation]:
    for item, _, root, _ in all_workings(estimate):
        for working in _in_use(root):
            if working.method:
                yield from _out_of_range(estimate, item, working, working.method)


def _out_of_range(
    estimate: Estimate, item: str | None, working: Working, method: Method
) -> Iterator[Observation]:
    for valid in method.validity:
        key = working.terms.get(valid.name) or Key(VESSEL, valid.name)
        value = estimate.values.get(key)
        if valid.ship_type not in ("", estimate.vessel.type) or value is None:
            continue
        if not valid.low <= value <= valid.high:
            limit = valid.low if value < valid.low else valid.high
            span = (
                say.findings.holds_from(limit=limit)
                if value < limit
                else say.findings.holds_up_to(limit=limit)
            )
            if valid.ship_type:
                span = say.findings.for_the_type(
                    span=span, ship_type=named(valid.ship_type, TYPE_WORDS)
                )
            message = say.findings.method_range(
                method=named(method.id, METHODS),
                name=named(valid.name, [valid.name]) if valid.name.islower() else valid.name,
                value=value,
                span=span,
            )
            label = estimate.cells[key].label
            yield observed(
                item,
                message,
                value=value,
                limit=limit,
                method=method.id,
                symbol=label.symbol,
                unit=label.unit,
            )


def _estimates(working: Working, averaged: bool = False) -> Iterator[Working]:
    """The independent estimates that a choice or a mean is made from."""
    mean = isinstance(working.value, Combined) and working.value.how == "mean"
    if mean or working.form == "adopted":
        for child in working.children:
            yield from _estimates(child, mean)
    elif averaged or working.form in _ESTIMATES:
        yield working


def method_spread(estimate: Estimate) -> Iterator[Observation]:
    for item, _, root, _ in all_workings(estimate):
        for working in root.nested():
            weights = [estimate[each.key] for each in _estimates(working)]
            if len(weights) < 2 or estimate.cells[working.key].label.unit != "t":
                continue
            low, high = min(weights), max(weights)
            spread = 100 * (high - low) / (abs(statistics.fmean(weights)) or 1)
            if spread > SPREAD_PERCENT:
                message = say.findings.method_spread(low=low, high=high, spread=spread)
                effect = weight_gained(estimate, {working.key: high})
                yield observed(item, message, effect=effect, low=low, high=high, percent=spread)
                break


RULES = (
    Rule("method-range", method_range, topic="methods"),
    Rule("method-spread", method_spread, topic="methods"),
)
