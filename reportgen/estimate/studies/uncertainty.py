"""Estimate the standard deviations of the empty ship's weight and centre of gravity.

Errors are propagated to first order. Each item adds an independent error. An item that depends on
another, as paint does on the hull, also inherits that item's error.
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from statistics import NormalDist
from typing import Any

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.keys import LIGHTSHIP, NET, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.origins import origin_of, original_estimate, sourced_weights
from reportgen.estimate.ratios import percent
from reportgen.estimate.studies.declaration import Study
from reportgen.formula.derivative import gradient
from reportgen.vessel.fields.file import OptionalChapter
from reportgen.vessel.model.items import Axis

# Our own assumptions. Per cent of the weight, of Lpp for XG, and of D for KG.
BY_ORIGIN = {
    "requirement": (0, 0, 0),
    "catalogue": (2, 0.5, 2),
    "plan": (5, 0.5, 2),
    "booklet": (5, 0.5, 2),
    "formula": (10, 2, 5),
    "graph": (10, 2, 5),
    "base_ship": (10, 2, 5),
    "": (10, 2, 5),
    "estimate": (20, 3, 8),
    "assumed": (30, 5, 10),
}
FIELDS = ("weight", "xg", "kg")
Z_95 = NormalDist().inv_cdf(0.95)  # The standard deviations that a 95 % safe margin needs.


@dataclass(frozen=True)
class ItemDeviation:
    """Holds the standard deviations of an item's weight and centre, and their effect on the ship's.

    `basis` says what set the weight's: `user`, `source` (published), or the kind of data used.
    """

    id: str
    name: str
    own: Mapping[str, float]
    percent: float | None
    basis: str
    effects: Mapping[str, float]


@dataclass(frozen=True)
class MarginCoverage:
    """Compares a safety margin with a standard deviation; `chance` is the % odds it is enough."""

    deviation: float
    margin: float
    needed: float
    chance: float

    @property
    def covered(self) -> bool:
        return self.margin >= self.needed

    def with_margin(self, margin: float) -> "MarginCoverage":
        chance = NormalDist().cdf(margin / self.deviation) if self.deviation else float(margin >= 0)
        return replace(self, margin=margin, chance=100 * chance)


@dataclass(frozen=True)
class Uncertainty:
    items: tuple[ItemDeviation, ...]
    totals: Mapping[str, MarginCoverage]

    def ranked(self, field: str) -> list[tuple[ItemDeviation, float]]:
        """Return (item, % of variance) for the five items that make `field` most uncertain."""
        variance = self.totals[field].deviation ** 2
        most = sorted(self.items, key=lambda item: -item.effects[field])[:5]
        return [
            (item, percent(item.effects[field] ** 2, variance) or 0)
            for item in most
            if item.effects[field]
        ]


def uncertainty(estimate: Estimate) -> Uncertainty:
    slopes = {field: _slopes(estimate, NET[field]) for field in FIELDS}
    items = []
    for work in estimate.works("lightship"):
        basis, weight = _weight_deviation(estimate, work)
        xg, kg = _centre_deviation(estimate, work, "xg"), _centre_deviation(estimate, work, "kg")
        own = {"weight": weight, "xg": xg, "kg": kg}
        effects = {
            total: math.hypot(*(slopes[total][work.key[field]] * own[field] for field in FIELDS))
            for total in FIELDS
        }
        share = percent(weight, abs(estimate[work.key.weight]))
        items.append(ItemDeviation(work.item.id, work.item.name, own, share, basis, effects))
    return Uncertainty(tuple(items), {field: _cover(estimate, field, items) for field in FIELDS})


def _cover(estimate: Estimate, field: str, items: list[ItemDeviation]) -> MarginCoverage:
    deviation = math.hypot(*(item.effects[field] for item in items))
    margin = estimate[LIGHTSHIP[field]] - estimate[NET[field]]
    margin = abs(margin) if field == "xg" else margin  # Either way may be the bad one for trim.
    return MarginCoverage(deviation, 0, Z_95 * deviation, 0).with_margin(margin)


def _slopes(estimate: Estimate, target: Key) -> defaultdict[str, float]:
    """Return the derivative of the quantity `target` with respect to each of the others, by key."""
    known: dict[str, float] = {key: v for key, v in estimate.values.items() if v is not None}
    slopes: defaultdict[str, float] = defaultdict(float, {target: 1.0})
    for key in reversed(list(estimate.values)):
        cell = estimate.cells[key]
        all_known = all(name in known for name in (key, *cell.needs))
        if slopes.get(key) and cell.formula and not cell.bands and all_known:
            for name, slope in gradient(cell.formula, known).items():
                slopes[name] += slopes[key] * slope
    return slopes


def _weight_deviation(estimate: Estimate, work: ItemWorking) -> tuple[str, float]:
    """Return what sets most of the standard deviation of an item's weight, and its tonnes."""
    if given := work.item.sd.get("weight"):
        weight = abs(estimate[work.key.weight])
        return "user", weight * given.amount / 100 if given.relative else given.amount
    by_basis: defaultdict[str, float] = defaultdict(float)
    for each in sourced_weights(estimate, work):  # An item's parts are taken to err together.
        method = original_estimate(each.working).method if each.working else None
        published = method.spread.get(estimate.vessel.type) if method else None
        if published and each.origin != "assumed":
            by_basis["source"] += abs(each.tonnes) * published
        else:
            by_basis[each.origin] += abs(each.tonnes) * BY_ORIGIN[each.origin][0] / 100
    return max(by_basis, key=lambda basis: by_basis[basis]), sum(by_basis.values())


def _centre_deviation(estimate: Estimate, work: ItemWorking, axis: Axis) -> float:
    if axis in work.item.sd:
        return work.item.sd[axis].amount
    if work.placing[axis] == "at":  # It inherits the error of the item that it is placed at.
        return 0.0
    origin = origin_of(estimate, work.fields.get(axis), work.item.position_origin)
    size = estimate[VESSEL["Lpp" if axis == "xg" else "D"]]
    return size * BY_ORIGIN[origin][FIELDS.index(axis)] / 100


def _as_data(spread: Uncertainty) -> dict[str, Any]:
    totals = {
        name: asdict(each) | {"covered": each.covered} for name, each in spread.totals.items()
    }
    items = [{"id": each.id, "sd": each.own, "effects": each.effects} for each in spread.items]
    return {"totals": totals, "items": items}


UNCERTAINTY = Study(
    OptionalChapter(
        "uncertainty", "incertidumbre", "Incertidumbre del peso en rosca", "incertidumbre"
    ),
    uncertainty,
    _as_data,
)
