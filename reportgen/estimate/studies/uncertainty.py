"""Standard deviations of the lightship, by first-order propagation through its cells.

Each item adds an independent error of its own to what its formula gives. What depends on an item,
as paint does on the hull, inherits that item's error.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from statistics import NormalDist
from typing import Any

from reportgen.estimate.cells import ItemWorking, Working
from reportgen.estimate.keys import LIGHTSHIP, NET, VESSEL, Key
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import percent
from reportgen.estimate.studies.declaration import Study
from reportgen.formula.derivative import gradient
from reportgen.vessel.fields.file import OptionalChapter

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
CONFIDENCE = 0.95
COVERING = NormalDist().inv_cdf(CONFIDENCE)


@dataclass(frozen=True)
class ItemSpread:
    """`basis` of its weight's deviation: `user`, `source`, or an origin. `effects` are the
    deviations that it alone causes in the lightship."""

    id: str
    name: str
    own: Mapping[str, float]
    percent: float | None
    basis: str
    effects: Mapping[str, float]


@dataclass(frozen=True)
class Cover:
    """One total's deviation against its margin. `chance` is that of staying within it, in %."""

    deviation: float
    margin: float
    needed: float
    chance: float

    @property
    def covered(self) -> bool:
        return self.margin >= self.needed

    def with_margin(self, margin: float) -> "Cover":
        chance = NormalDist().cdf(margin / self.deviation) if self.deviation else float(margin >= 0)
        return replace(self, margin=margin, chance=100 * chance)


@dataclass(frozen=True)
class Uncertainty:
    items: tuple[ItemSpread, ...]
    totals: Mapping[str, Cover]

    def ranked(self, field: str) -> list[tuple[ItemSpread, float]]:
        """The five items that matter most, each with its percentage of the variance."""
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
        basis, weight = _of_weight(estimate, work)
        own = {"weight": weight, **dict(_of_centre(estimate, work))}
        effects = {
            total: math.hypot(*(slopes[total][work.key[field]] * own[field] for field in FIELDS))
            for total in FIELDS
        }
        share = percent(weight, abs(estimate[work.key.weight]))
        items.append(ItemSpread(work.item.id, work.item.name, own, share, basis, effects))
    return Uncertainty(tuple(items), {field: _cover(estimate, field, items) for field in FIELDS})


def _cover(estimate: Estimate, field: str, items: list[ItemSpread]) -> Cover:
    deviation = math.hypot(*(item.effects[field] for item in items))
    margin = estimate[LIGHTSHIP[field]] - estimate[NET[field]]
    margin = abs(margin) if field == "xg" else margin  # Either way may be the bad one for trim.
    return Cover(deviation, 0, COVERING * deviation, 0).with_margin(margin)


def _slopes(estimate: Estimate, target: Key) -> defaultdict[str, float]:
    """How much the target changes for each unit added to any cell."""
    known: dict[str, float] = {
        key: value for key, value in estimate.values.items() if value is not None
    }
    slopes: defaultdict[str, float] = defaultdict(float, {target: 1.0})
    for key in reversed(list(estimate.values)):
        cell = estimate.cells[key]
        follows = (
            cell.formula and not cell.bands and all(name in known for name in (key, *cell.needs))
        )
        if slopes.get(key) and cell.formula and follows:
            for name, slope in gradient(cell.formula, known).items():
                slopes[name] += slopes[key] * slope
    return slopes


def _governing(working: Working) -> Working:
    """The value that gives the figure, under any adoption, percentage or conversion."""
    wrapped = working.method and working.terms.get(working.method.wraps)
    inner = [child for child in working.children if child.key == wrapped]
    if working.form in ("adopted", "adjusted"):
        inner = [working.children[0]]
    return _governing(inner[0]) if inner else working


def origin_of(estimate: Estimate, working: Working | None, stated: str) -> str:
    if working is None:
        return stated
    working = _governing(working)
    own = working.value.about.origin if working.value else ""
    if working.form in ("given", "formula") or own:
        return (
            own
            or estimate.cells[working.key].origin
            or ("formula" if working.form == "formula" else "")
        )
    return "base_ship" if working.form in ("scaled", "regression") else stated or "formula"


def _of_weight(estimate: Estimate, work: ItemWorking) -> tuple[str, float]:
    weight, working = abs(estimate[work.key.weight]), work.fields.get("weight")
    if given := work.item.sd.get("weight"):
        return "user", weight * given.amount / 100 if given.relative else given.amount
    method = _governing(working).method if working else None
    if method and (published := method.spread.get(estimate.vessel.type)):
        return "source", weight * published
    origin = origin_of(estimate, working, work.item.origin)
    return origin, weight * BY_ORIGIN[origin][0] / 100


def _of_centre(estimate: Estimate, work: ItemWorking) -> Iterator[tuple[str, float]]:
    for index, (axis, scale) in enumerate((("xg", "Lpp"), ("kg", "D")), 1):
        origin = origin_of(estimate, work.fields.get(axis), work.item.position_origin)
        usual = estimate[VESSEL[scale]] * BY_ORIGIN[origin][index] / 100
        borrowed = work.placing["xg" if axis == "xg" else "kg"] == "at"
        yield (
            axis,
            work.item.sd[axis].amount if axis in work.item.sd else 0.0 if borrowed else usual,
        )


def _as_data(spread: Uncertainty) -> dict[str, Any]:
    return {
        "totals": {
            name: asdict(each) | {"covered": each.covered} for name, each in spread.totals.items()
        },
        "items": [
            {"id": each.id, "sd": each.own, "effects": each.effects} for each in spread.items
        ],
    }


UNCERTAINTY = Study(
    OptionalChapter(
        "uncertainty", "incertidumbre", "Incertidumbre del peso en rosca", "incertidumbre"
    ),
    uncertainty,
    _as_data,
)
