"""Tell where each of the lightship's weights comes from: a catalogue, a formula, an assumption…"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import NET
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent
from reportgen.methods.fleet import FLEET

RELIABLE_ORIGINS = ("catalogue", "plan", "booklet", "requirement")
MOST_ASSUMED = 0.8  # Of the lightship. With more, it is a placeholder.


@dataclass(frozen=True)
class SourcedWeight:
    """The tonnes of an item, or of an innermost part, and their origin ("" if unstated)."""

    tonnes: float
    origin: str
    working: Working | None


def sourced_weights(
    estimate: Estimate, work: ItemWorking, parent_origin: str = "", units: float = 1
) -> Iterator[SourcedWeight]:
    """Yield an item's weight, part by part. A formula with an assumed figure is an assumption."""
    origin = work.item.origin or parent_origin
    for part in work.parts:
        yield from sourced_weights(estimate, part, origin, units * estimate[work.key["count"]])
    if work.parts:
        return
    weight = work.fields.get("weight")
    if weight and _uses_assumed_value(estimate, weight):
        origin = "assumed"
    else:
        if not origin and not work.item.weight:
            origin = "formula"  # It is weighed by area or by volume.
        origin = origin_of(estimate, weight, origin)
    tonnes = units * estimate[work.key.weight]
    yield SourcedWeight(tonnes, origin, weight or work.fields.get("rate"))


def _uses_assumed_value(estimate: Estimate, working: Working) -> bool:
    """Return whether a value's formula directly uses a figure that is marked as assumed."""
    cell = estimate.cells[working.key]
    cell = estimate.cells[cell.alias] if cell.alias else cell
    own = [key for key in cell.needs if key.kind == "value" or key.holder == working.key.holder]
    inputs = [estimate.cells[key] for key in own]
    return any(each.kind == "given" and each.origin == "assumed" for each in inputs)


def original_estimate(working: Working) -> Working:
    """Return a value's original estimate, as it was before any correction or conversion."""
    if working.form in ("adopted", "adjusted"):
        return original_estimate(working.children[0])
    for child in working.children:
        if working.method and child.key == working.terms.get(working.method.wraps):
            return original_estimate(child)
    return working


def origin_of(estimate: Estimate, working: Working | None, stated: str) -> str:
    """Return where a value came from, such as `catalogue`; `stated` is the item's own source."""
    if working is None:
        return stated
    working = original_estimate(working)
    if working.value and working.value.about.origin:
        return working.value.about.origin
    if working.form in ("given", "formula"):
        return estimate.cells[working.key].origin or ("" if working.form == "given" else "formula")
    return "base_ship" if working.form in ("scaled", "regression") else stated or "formula"


def _lightship_weights(estimate: Estimate) -> list[SourcedWeight]:
    return [
        each for work in estimate.works("lightship") for each in sourced_weights(estimate, work)
    ]


def shares_by_origin(estimate: Estimate) -> dict[str, float]:
    """Return the percentage of the lightship that has each origin, largest first.

    A negative weight counts by its size.
    """
    weights: defaultdict[str, float] = defaultdict(float)
    for each in _lightship_weights(estimate):
        weights[each.origin] += abs(each.tonnes)
    whole = sum(weights.values())
    largest_first = sorted(weights.items(), key=lambda pair: -pair[1])
    return {origin: percent(weight, whole) or 0 for origin, weight in largest_first if weight}


def is_placeholder(estimate: Estimate) -> bool:
    """Return whether nearly all of the lightship is assumed, or scaled by an assumed factor."""
    weights = _lightship_weights(estimate)
    assumed = sum(each.tonnes for each in weights if _is_not_estimated(estimate, each.working))
    return assumed > MOST_ASSUMED * estimate[NET.weight]


def _is_not_estimated(estimate: Estimate, working: Working | None) -> bool:
    if working is None:
        return False
    if working.form == "adjusted":
        factor = working.children[1].key
        return factor.kind == "value" and estimate.cells[factor].origin == "assumed"
    cell = estimate.cells[working.key]
    # Shares of the built ships' lightship add up to an estimate.
    by_the_fleet = {each.key for each in estimate.free_values.values() if each.method is FLEET}
    is_typed = working.form in ("given", "formula") and by_the_fleet.isdisjoint(cell.needs)
    return is_typed and cell.origin == "assumed"
