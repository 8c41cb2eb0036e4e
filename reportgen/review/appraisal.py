"""Measures whether what is spare in weight, and in height, covers the lightship's uncertainty."""

from dataclasses import dataclass

from reportgen.estimate.keys import LIGHTSHIP, MARGIN
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent
from reportgen.estimate.studies.conditions import floated
from reportgen.estimate.studies.uncertainty import MarginCoverage
from reportgen.review.verdict import Verdict
from reportgen.roles.groups import STRUCTURE
from reportgen.roles.lightship import HULL


@dataclass(frozen=True)
class ReserveAndMargin:
    """Holds the tonnes that a ship can gain before it is overweight.

    The open warnings have first claim on the `reserve`, which is None if no load is listed or
    required. `hull` is the weight of the structure.
    """

    reserve: float | None
    claimed: float
    margins: float
    doubt: MarginCoverage
    hull: float | None

    @property
    def left(self) -> float:
        return (self.reserve or 0) - self.claimed

    @property
    def total(self) -> float:
        return self.left + self.margins

    @property
    def covers(self) -> bool:
        return self.total >= self.doubt.needed

    @property
    def needs_reserve(self) -> bool:
        """Return whether the uncertainty is covered only with the help of the reserve."""
        return self.covers and self.margins < self.doubt.needed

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
    reserve, claimed, margins = None, 0.0, estimate[MARGIN.weight]
    if verdict.checked:
        limits = [each for each in (*verdict.limits, verdict.deadweight) if each]
        reserve = min(each.spare for each in limits)
        # A margin on the displacement does nothing for a required deadweight.
        margins += min(each.spare + each.margin for each in limits) - reserve
        # The tonnes that a missing margin would take are still there to cover the uncertainty.
        as_margin = sum(f.effect or 0 for f in verdict.reservations if f.code == "no-margin")
        claimed = max(0, reserve - verdict.left - as_margin)
    return ReserveAndMargin(reserve, claimed, margins, doubt, hull if hull > 0 else None)


@dataclass(frozen=True)
class HeightMargin:
    """Compares the margin on the lightship's KG, and the room above it, with what is `needed`.

    `highest` is the greatest KG that keeps the least GM in every condition, if that is known.
    """

    kg: float
    margin: float
    needed: float
    highest: float | None

    @property
    def room(self) -> float:
        return 0 if self.highest is None else self.highest - self.kg

    @property
    def short(self) -> float:
        """Return how far KG must come down to keep the least GM, and cover its uncertainty too."""
        return max(self.needed - self.margin, 0) - self.room

    @property
    def covers(self) -> bool:
        return self.short < 0.005


def height_margin(estimate: Estimate, doubt: MarginCoverage) -> HeightMargin:
    limits = [each.figures["highest_kg"] for each in floated(estimate)]
    known = [each for each in limits if each is not None]
    highest = min(known) if known and len(known) == len(limits) else None
    return HeightMargin(estimate[LIGHTSHIP.kg], doubt.margin, doubt.needed, highest)
