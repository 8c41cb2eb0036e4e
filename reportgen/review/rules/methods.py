"""Checks that estimation methods are used within their valid range, and agree with each other."""

import statistics
from collections.abc import Iterator

from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import reserve_taken, with_values
from reportgen.methods.declaration import Method
from reportgen.review.findings import Observation, Rule, tonnes
from reportgen.review.workings import all_workings
from reportgen.vessel.model.values import Combined, MethodCall

SPREAD_PERCENT = 20
_ESTIMATES = ("method", "scaled", "regression")


def _in_use(working: Working) -> Iterator[Working]:
    """Yield a calculation record and those nested in it, except rejected alternatives."""
    yield working
    used = working.children[:1] if working.form == "adopted" else working.children
    for child in used:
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
        applies = valid.ship_type in ("", estimate.vessel.type)
        if not applies or value is None or valid.low <= value <= valid.high:
            continue
        limit = valid.low if value < valid.low else valid.high
        span = f"from {limit:g}" if value < limit else f"up to {limit:g}"
        if valid.ship_type:
            span += f" for the type {valid.ship_type}"
        label = estimate.cells[key].label
        yield Observation(
            item,
            f"{method.id} is used with {valid.name} = {value:.6g}, but is valid only {span}. Check "
            "that figure, or compare with another method",
            dict(value=value, limit=limit, method=method.id, symbol=label.symbol, unit=label.unit),
        )


def _estimates(working: Working, averaged: bool = False) -> Iterator[Working]:
    """Yield the calculation record of each rival estimate that was averaged or chosen among."""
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
                yield Observation(
                    item,
                    f"its methods give from {tonnes(low)} to {tonnes(high)}, a spread of "
                    f"{spread:.0f} % of their mean. Check that each suits this ship, and that all "
                    "include the same things",
                    dict(low=low, high=high, percent=spread),
                    # If the heaviest is adopted, the doubt can only be in the ship's favour.
                    reserve_taken(estimate, {working.key: high})
                    or reserve_taken(estimate, {working.key: low}),
                )
                break


def whole_power(estimate: Estimate) -> Iterator[Observation]:
    power = estimate.particular("power")
    for top in estimate.works():
        for work in top.nested():
            units = _units_sharing_the_power(estimate, work)
            if not power or units <= 1:
                continue
            weight = estimate[work.key.weight]
            figures: dict[str, float | str]
            figures = dict(name=work.item.name, weight=weight, units=units, power=power)
            message = (
                f"each of its {units:g} units is sized for the ship's whole power, {power:g} kW, "
                f"giving {tonnes(weight)}. "
            )
            effect, shared = None, with_values(estimate, {VESSEL["power"]: power / units})
            if shared:
                figures["other"] = other = shared[work.key.weight]
                effect = reserve_taken(estimate, {work.key.weight: other})
                message += f"With {power / units:g} kW each, it weighs {tonnes(other)}. "
            message += f"Give the method power: power / {units:g}"
            yield Observation(top.item.id, message, figures, effect)


def _units_sharing_the_power(estimate: Estimate, work: ItemWorking) -> float:
    """Return how many units an item has that are each weighed from the ship's power by default."""
    for working in _in_use(work.fields["weight"]) if "weight" in work.fields else ():
        call = working.value
        if not isinstance(call, MethodCall) or "power" in call.arguments or call.method.own:
            continue
        if working.terms.get("power") == VESSEL["power"]:
            engines = working.terms.get(call.method.times_power)
            return estimate[engines] if engines else estimate[work.key["count"]]
    return 0


RULES = (
    Rule("whole-power", whole_power, topic="methods"),
    Rule("method-range", method_range, topic="methods"),
    Rule("method-spread", method_spread, topic="methods"),
)
