"""Whether methods are within their range, and agree with each other and with what is adopted."""

import statistics
from collections.abc import Iterator

from reportgen.estimate.cells import Working
from reportgen.estimate.model import Estimate
from reportgen.review.findings import Finding, tonnes, warning
from reportgen.vessel.model.values import Adopted, Combined

SPREAD_PERCENT = 20
FAR_PERCENT = 20
FAR_PERCENT_OF = {"xg": ("Lpp", 5), "kg": ("D", 10)}
_ESTIMATES = ("method", "scaled", "regression")


def _roots(estimate: Estimate) -> Iterator[tuple[str | None, str, Working, bool]]:
    """Every value with its item, its field, and whether the item gives a reason for it."""
    for working in (*estimate.particulars.values(), *estimate.free_values.values()):
        yield None, "", working, False
    for top in (work for group in estimate.groups for work in group.items):
        for work in top.nested():
            for field, working in work.fields.items():
                # A deadweight item's centre may be unknown, and then there is nothing to judge.
                if all(estimate.values[each.key] is not None for each in working.nested()):
                    yield top.item.id, field, working, bool(work.item.reason)


def _in_use(working: Working) -> Iterator[Working]:
    yield working
    for child in working.children[: 1 if working.form == "adopted" else None]:
        yield from _in_use(child)


def method_range(estimate: Estimate) -> Iterator[Finding]:
    for item, _, root, _ in _roots(estimate):
        for working in _in_use(root):
            method = working.method
            for valid in method.validity if method else ():
                key = working.terms.get(valid.name, f"vessel {valid.name}")
                value = estimate.values.get(key)
                applies = valid.ship_type in ("", estimate.vessel.type)
                if (
                    method
                    and applies
                    and value is not None
                    and not valid.low <= value <= valid.high
                ):
                    limit = valid.low if value < valid.low else valid.high
                    message = (
                        f"{method.id} is used with {valid.name} = {value:.6g}, but holds "
                        f"{'from' if value < limit else 'up to'} {limit:g}"
                        f"{f' for the type {valid.ship_type}' if valid.ship_type else ''}. "
                        "Check that figure, or compare with another method"
                    )
                    label = estimate.cells[key].label
                    figures = {"method": method.id, "symbol": label.symbol, "unit": label.unit}
                    yield warning(
                        "method-range", item, message, value=value, limit=limit, **figures
                    )


def _estimates(working: Working, averaged: bool = False) -> Iterator[Working]:
    """The independent estimates that a choice or a mean is made from."""
    mean = isinstance(working.value, Combined) and working.value.how == "mean"
    if mean or working.form == "adopted":
        for child in working.children:
            yield from _estimates(child, mean)
    elif averaged or working.form in _ESTIMATES:
        yield working


def method_spread(estimate: Estimate) -> Iterator[Finding]:
    for item, _, root, _ in _roots(estimate):
        for working in root.nested():
            weights = [estimate[each.key] for each in _estimates(working)]
            if len(weights) < 2 or estimate.cells[working.key].label.unit != "t":
                continue
            low, high = min(weights), max(weights)
            spread = 100 * (high - low) / (abs(statistics.fmean(weights)) or 1)
            if spread > SPREAD_PERCENT:
                message = (
                    f"its methods give from {tonnes(low)} to {tonnes(high)}, {spread:.0f} % "
                    f"of their mean "
                    "apart. Check that each suits this ship and weighs the same things"
                )
                yield warning("method-spread", item, message, low=low, high=high, percent=spread)
                break


def far_from_estimate(estimate: Estimate) -> Iterator[Finding]:
    for item, field, root, item_has_reason in _roots(estimate):
        for working in root.nested():
            explained = item_has_reason or (
                isinstance(working.value, Adopted) and working.value.reason
            )
            if working.form != "adopted" or len(working.children) < 2 or explained:
                continue
            adopted, others = estimate[working.key], [estimate[c.key] for c in working.children[1:]]
            nearest = min(others, key=lambda other: abs(other - adopted))
            allowed = FAR_PERCENT * abs(nearest) / 100
            if field in FAR_PERCENT_OF and working is root:
                scale, share = FAR_PERCENT_OF[field]
                allowed = share * estimate[f"vessel {scale}"] / 100
            if abs(adopted - nearest) > allowed and not min(others) <= adopted <= max(others):
                label = estimate.cells[working.key].label
                message = (
                    f"the {field or 'value'} adopted is {adopted:.6g}, but its nearest "
                    f"alternative is "
                    f"{nearest:.6g}. "
                    "Give the reason, or check the figure"
                )
                figures = {"symbol": label.symbol, "unit": label.unit}
                yield warning(
                    "far-from-estimate", item, message, adopted=adopted, nearest=nearest, **figures
                )
