"""Checks that each item's weight is credible, and is at least the amount that is needed."""

import math
from collections import Counter
from collections.abc import Iterator

from reportgen.estimate.cells import GroupWorking
from reportgen.estimate.keys import NET, VESSEL
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.estimate.what_if import reserve_taken
from reportgen.formula import evaluate, names, parse
from reportgen.review.findings import Depth, Observation, Rule, tonnes
from reportgen.review.proportions.bounds import Bounds, likeliest_weight
from reportgen.roles.declaration import UNKNOWN, Role
from reportgen.roles.groups import STRUCTURE
from reportgen.roles.lightship import GENERATORS, MACHINERY, MAIN_ENGINES, PROPULSION_MOTORS

MINOR_SHARE = 0.08  # Of the rest of the lightship: the most for paint, anchors or lifeboats.


def unlikely_weight(estimate: Estimate) -> Iterator[Observation]:
    sharing = Counter(item.role.id for item in estimate.vessel.items())
    for group in estimate.groups:
        heaviest = max(group.items, key=lambda each: estimate[each.key.weight])
        for work in group.items:
            weight, role = estimate[work.key.weight], work.item.role
            if work.item.basis.source == "group":
                role = UNKNOWN  # Luggage among the passengers does not weigh what they do.
            low, high = _credible_range(estimate, group, role, work is heaviest)
            if "minor" in work.item.hints and group.group.part == "lightship" and not role.bracket:
                high = MINOR_SHARE * (estimate[NET.weight] - weight)
            if sharing[role.id] > 1 and not (role.bracket and role.bracket.heaviest_only):
                low = -math.inf  # It is only one of several.
            if not low <= weight <= high:
                side, limit = ("under", low) if weight < low else ("over", high)
                message = (
                    f"it weighs {tonnes(weight)}, but in this ship it is unlikely to be {side} "
                    f"{tonnes(limit)}. Check the unit (a bare number is in t), the decimal mark "
                    "and the count"
                )
                meant = likeliest_weight(estimate, weight, Bounds("physics", low, high))
                correction = {work.key.weight: meant} if meant else {}
                figures = dict(weight=weight, limit=limit)
                yield Observation(work.item.id, message, figures, None, {}, correction, Depth.ITEM)
                continue
            plant = _engines_weight(estimate, role) if role.auxiliary else 0
            if plant and weight > 1.1 * plant:
                yield Observation(
                    work.item.id,
                    f"it weighs {tonnes(weight)}, more than the main engines ({tonnes(plant)}). "
                    "Check that its method suits this item",
                    dict(weight=weight, limit=plant, against="plant"),
                )


def _credible_range(
    estimate: Estimate, group: GroupWorking, role: Role, heaviest: bool
) -> tuple[float, float]:
    """Return the (least, most) tonnes that this kind of item could weigh in this ship."""
    bracket, part = role.bracket, group.group.part
    if bracket and bracket.part == part and (heaviest or not bracket.heaviest_only):
        least = _evaluate_for_ship(estimate, bracket.least) if bracket.least else -math.inf
        most = _evaluate_for_ship(estimate, bracket.most)
        if least is not None and most is not None:
            return least, most
    design = estimate[VESSEL["displacement"]]
    if part == "deadweight":
        return -math.inf, 1.5 * design
    return -math.inf, (0.9 if group.group.role is STRUCTURE else 0.45) * design


def _evaluate_for_ship(estimate: Estimate, formula: str) -> float | None:
    """Evaluate a formula of the ship's main data, such as length; None if any is missing or 0."""
    tree = parse(formula)
    known = {name: estimate.particular(name) or 0 for name in names(tree)}
    return evaluate(tree, known) if all(known.values()) else None


def _engines_weight(estimate: Estimate, auxiliary: Role) -> float:
    """Return the main engines' weight, as a ceiling for an auxiliary machine's; 0 means none."""

    def weight_of(role: Role) -> float:
        works = estimate.works("lightship")
        return sum(estimate[work.key.weight] for work in works if work.item.role is role)

    if auxiliary is GENERATORS and weight_of(PROPULSION_MOTORS):
        return 0  # Generators that drive the ship are not auxiliary.
    return weight_of(MAIN_ENGINES) + weight_of(MACHINERY)


def below_need(estimate: Estimate) -> Iterator[Observation]:
    for top in estimate.works():
        for work in top.nested():
            if not work.item.need:
                continue
            carried, need = estimate[work.key.weight], estimate[work.key["need"]]
            if (difference(carried, need) or 0) < 0:
                yield Observation(
                    top.item.id,
                    f"{tonnes(carried)} is carried, but {tonnes(need)} is needed. Check the tank "
                    "or the endurance",
                    dict(carried=carried, need=need),
                    reserve_taken(estimate, {work.key.weight: need}),
                )


RULES = (
    Rule("unlikely-weight", unlikely_weight, topic="weights"),
    Rule("below-need", below_need, topic="weights"),
)
