"""Whether each weight is of a credible size."""

import math
from collections import defaultdict
from collections.abc import Iterator

from reportgen.estimate.cells import GroupWorking, ItemWorking
from reportgen.estimate.keys import VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.estimate.what_if import weight_gained
from reportgen.messages import say
from reportgen.review.findings import Observation, Rule, observed
from reportgen.vessel.model.recognition import usual_item

_AUXILIARIES = (
    "emergency_generator",
    "shaft_generator",
    "bow_thrusters",
    "incinerator",
    "bilge_separator",
    "sewage_plant",
    "fresh_water_generators",
)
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
    kind, design = usual_item(work.item), estimate[VESSEL["displacement"]]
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


def _main_plant(estimate: Estimate, auxiliary: ItemWorking) -> float:
    """The weight of the main engines, if the item is one that should weigh less than they do."""
    if usual_item(auxiliary.item) not in (*_AUXILIARIES, "generators"):
        return 0
    weights: defaultdict[str, float] = defaultdict(float)
    for work in estimate.works("lightship"):
        weights[usual_item(work.item)] += estimate[work.key.weight]
    if usual_item(auxiliary.item) == "generators" and weights["propulsion_motors"]:
        return 0  # In an electric drive they are the main plant.
    return weights["main_engines"] + weights["machinery"]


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
            elif (plant := _main_plant(estimate, work)) and weight > plant:
                message = say.findings.outweighs_the_plant(weight=weight, plant=plant)
                yield observed(work.item.id, message, weight=weight, limit=plant, against="plant")


def below_need(estimate: Estimate) -> Iterator[Observation]:
    for top in estimate.works():
        for work in (each for each in top.nested() if each.item.need):
            carried, need = estimate[work.key.weight], estimate[work.key["need"]]
            if (difference(carried, need) or 0) < 0:
                message = say.findings.below_need(carried=carried, need=need)
                yield observed(
                    top.item.id,
                    message,
                    effect=weight_gained(estimate, {work.key.weight: need}),
                    carried=carried,
                    need=need,
                )


RULES = (
    Rule("unlikely-weight", unlikely_weight, topic="weights"),
    Rule("below-need", below_need, topic="weights"),
)
