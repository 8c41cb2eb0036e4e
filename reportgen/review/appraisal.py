"""Measures how well the lightship is known, and whether the spare weight covers the doubt."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import MARGIN
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent
from reportgen.estimate.studies.uncertainty import MarginCoverage, origin_of
from reportgen.review.verdict import Verdict
from reportgen.roles.groups import STRUCTURE
from reportgen.roles.lightship import HULL

RELIABLE_ORIGINS = ("catalogue", "plan", "booklet", "requirement")


def shares_by_origin(estimate: Estimate) -> dict[str, float]:
    """Return the percentage of the lightship that comes from each kind of source, largest first.

    A negative weight counts by its size. The key "" is for weights with no stated origin.
    """
    weights: defaultdict[str, float] = defaultdict(float)
    for work in estimate.works("lightship"):
        for origin, weight in _weights_by_origin(estimate, work, "", 1):
            weights[origin] += abs(weight)
    whole = sum(weights.values())
    largest_first = sorted(weights.items(), key=lambda pair: -pair[1])
    return {origin: percent(weight, whole) or 0 for origin, weight in largest_first if weight}


def _weights_by_origin(
    estimate: Estimate, work: ItemWorking, parent_origin: str, count: float
) -> Iterator[tuple[str, float]]:
    """Yield (kind of source, tonnes) for an item or, if it has parts, for each innermost part."""
    origin = work.item.origin or parent_origin
    for part in work.parts:
        yield from _weights_by_origin(estimate, part, origin, count * estimate[work.key["count"]])
    if work.parts:
        return
    weight = work.fields.get("weight")
    if weight and _uses_assumed_value(estimate, weight):
        origin = "assumed"
    else:
        if not origin and not work.item.weight:
            origin = "formula"  # It is weighed by area or by volume.
        origin = origin_of(estimate, weight, origin)
    yield origin, count * estimate[work.key.weight]


def _uses_assumed_value(estimate: Estimate, working: Working) -> bool:
    """Return whether a value's formula directly uses a figure that is marked as assumed."""
    cell = estimate.cells[working.key]
    cell = estimate.cells[cell.alias] if cell.alias else cell
    own = [key for key in cell.needs if key.kind == "value" or key.holder == working.key.holder]
    inputs = [estimate.cells[key] for key in own]
    return any(each.kind == "given" and each.origin == "assumed" for each in inputs)


@dataclass(frozen=True)
class ReserveAndMargin:
    """Holds the tonnes that a ship can gain before it is overweight: `reserve` plus `margins`.

    `reserve` is None if no load is listed or required. `hull` is the weight of the structure.
    """

    reserve: float | None
    margins: float
    doubt: MarginCoverage
    hull: float | None

    @property
    def total(self) -> float:
        return (self.reserve or 0) + self.margins

    @property
    def covers(self) -> bool:
        return self.total >= self.doubt.needed

    @property
    def hull_error(self) -> float | None:
        """Return the % by which the hull's weight could grow before the ship is overweight."""
        return percent(self.total, self.hull)


def reserve_and_margin(
    estimate: Estimate, verdict: Verdict, doubt: MarginCoverage
) -> ReserveAndMargin:
    structure = [g for g in estimate.groups_of("lightship") if g.group.role is STRUCTURE]
    hulls = [work for work in estimate.works("lightship") if work.item.role is HULL]
    hull = sum(estimate[each.key.weight] for each in structure or hulls)
    reserve, margins = None, estimate[MARGIN.weight]
    if verdict.checked:
        limits = [each for each in (*verdict.limits, verdict.deadweight) if each]
        reserve = min(each.spare for each in limits)
        # A margin on the displacement does nothing for a required deadweight.
        margins += min(each.spare + each.margin for each in limits) - reserve
    return ReserveAndMargin(reserve, margins, doubt, hull if hull > 0 else None)
