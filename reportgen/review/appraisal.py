"""How much of the lightship is known, and whether what is spare covers the rest."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import MARGIN
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent
from reportgen.estimate.studies.uncertainty import Cover, origin_of
from reportgen.review.verdict import Verdict
from reportgen.roles.groups import STRUCTURE
from reportgen.roles.lightship import HULL

FIRM = ("catalogue", "plan", "booklet", "requirement")


def shares_by_origin(estimate: Estimate) -> dict[str, float]:
    """In per cent, largest first. A deduction counts by its size, and "" is no stated origin."""
    weights: defaultdict[str, float] = defaultdict(float)
    for work in estimate.works("lightship"):
        for origin, weight in _pieces(estimate, work, "", 1):
            weights[origin] += abs(weight)
    whole = sum(weights.values())
    return {
        origin: percent(weight, whole) or 0
        for origin, weight in sorted(weights.items(), key=lambda pair: -pair[1])
        if weight
    }


def _pieces(
    estimate: Estimate, work: ItemWorking, outer: str, times: float
) -> Iterator[tuple[str, float]]:
    stated = work.item.origin or outer
    if not work.parts:
        stated = stated or ("" if work.item.weight else "formula")  # By area or by volume.
        weight = work.fields.get("weight")
        yield (
            "assumed"
            if weight and _rests_on_a_guess(estimate, weight)
            else origin_of(estimate, weight, stated),
            times * estimate[work.key.weight],
        )
    for part in work.parts:
        yield from _pieces(estimate, part, stated, times * estimate[work.key["count"]])


def _rests_on_a_guess(estimate: Estimate, working: Working) -> bool:
    """Whether a figure that its own formula takes is assumed."""
    cell = estimate.cells[working.key]
    cell = estimate.cells[cell.alias] if cell.alias else cell
    own = (key for key in cell.needs if key.kind == "value" or key.holder == working.key.holder)
    return any(
        estimate.cells[key].kind == "given" and estimate.cells[key].origin == "assumed"
        for key in own
    )


@dataclass(frozen=True)
class ReserveAndMargin:
    """What the ship may gain before it fails: its `reserve`, and the `margins` already counted.

    The reserve is `None` with no deadweight to check. `hull` is the weight of the structure.
    """

    reserve: float | None
    margins: float
    doubt: Cover
    hull: float | None

    @property
    def total(self) -> float:
        return (self.reserve or 0) + self.margins

    @property
    def covers(self) -> bool:
        return self.total >= self.doubt.needed

    @property
    def hull_error(self) -> float | None:
        """The error in the structure, in per cent, that would use it all up."""
        return percent(self.total, self.hull)


def reserve_and_margin(estimate: Estimate, verdict: Verdict, doubt: Cover) -> ReserveAndMargin:
    structure = [g for g in estimate.groups_of("lightship") if g.group.role is STRUCTURE]
    hulls = [work for work in estimate.works("lightship") if work.item.role is HULL]
    hull = sum(estimate[each.key.weight] for each in structure or hulls)
    # A margin on the displacement does nothing for a required deadweight.
    limits = [each for each in (*verdict.limits, verdict.deadweight) if each and verdict.checked]
    reserve = min((each.spare for each in limits), default=None)
    other = min((each.spare + each.margin for each in limits), default=0) - (reserve or 0)
    return ReserveAndMargin(
        reserve, estimate[MARGIN.weight] + other, doubt, hull if hull > 0 else None
    )
