"""Whether each weight is of a credible size."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import GroupWorking, ItemWorking
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.review.recognition import usual_item

_SMALL = (
    "navigation",
    "windows",
    "steel_doors",
    "railings",
    "gangway",
    "accommodation_ladders",
    "incinerator",
    "bilge_separator",
    "sewage_plant",
    "fresh_water_generators",
    "cathodic_protection",
    "paint",
    "funnel",
)


def _credible(
    estimate: Estimate, group: GroupWorking, work: ItemWorking, heaviest: bool
) -> tuple[float, float]:
    """A wide bracket: it is to catch a slipped unit or digit, not to second-guess a design."""
    kind, design = usual_item(work), estimate[VESSEL["displacement"]]
    power, size = estimate.particular("power"), design ** (2 / 3)
    if group.group.part == "deadweight":
        persons = estimate.particular(kind) if kind in ("crew", "passengers") else None
        return (0.04 * persons, 0.5 * persons) if persons else (-math.inf, 1.5 * design)
    if kind == "hull" and heaviest:
        return 0.03 * design, 0.9 * design
    if kind in ("main_engines", "machinery") and power:
        return 0.0005 * power, min(
            0.5 * design, (0.1 if kind == "main_engines" else 0.3) * power + 100
        )
    if kind == "mooring":
        return -math.inf, 0.8 * size
    if kind in _SMALL:
        return -math.inf, 0.03 * design
    return -math.inf, (0.9 if group.group.kind == "structure" else 0.45) * design


def unlikely_weight(estimate: Estimate) -> Iterator[Observation]:
    for group in estimate.groups:
        heaviest = max(group.items, key=lambda each: estimate[each.key.weight])
        for work in group.items:
            weight = estimate[work.key.weight]
            low, high = _credible(estimate, group, work, work is heaviest)
            if not low <= weight <= high:
                limit = low if weight < low else high
                side = say.findings.under() if weight < low else say.findings.over()
                message = say.findings.unlikely_weight(weight=weight, side=side, limit=limit)
                yield observed(work.item.id, message, weight=weight, limit=limit)


def below_need(estimate: Estimate) -> Iterator[Observation]:
    for top in estimate.works():
        for work in (each for each in top.nested() if each.item.need):
            carried, need = estimate[work.key.weight], estimate[work.key["need"]]
            if (difference(carried, need) or 0) < 0:
                message = say.findings.below_need(carried=carried, need=need)
                yield observed(top.item.id, message, carried=carried, need=need)


RULES = (Rule("unlikely-weight", unlikely_weight), Rule("below-need", below_need))
