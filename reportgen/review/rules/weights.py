"""Whether each weight is of a credible size, and nothing usual is left out."""

import math
from collections.abc import Iterator

from reportgen.estimate.cells import GroupWorking, ItemWorking
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.review.findings import Finding, tonnes, warning
from reportgen.review.recognition import usual_item

ITEMISED_FROM = 5  # Usual items in the outfit, from which it is taken to be a full list.
OTHER_MACHINERY_SHARE = 0.1
_EXPECTED = {
    "electrical": "electrical plant",
    "accommodation": "accommodation",
    "mooring": "mooring gear",
}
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
_PLANT = ("main_engines", "machinery", "propulsion_motors", "generators")


def _credible(
    estimate: Estimate, group: GroupWorking, work: ItemWorking, heaviest: bool
) -> tuple[float, float]:
    """A wide bracket: it is to catch a slipped unit or digit, not to second-guess a design."""
    kind, design = usual_item(work), estimate["vessel displacement"]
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


def unlikely_weight(estimate: Estimate) -> Iterator[Finding]:
    for group in estimate.groups:
        heaviest = max(group.items, key=lambda each: estimate[f"{each.key} weight"])
        for work in group.items:
            weight = estimate[f"{work.key} weight"]
            low, high = _credible(estimate, group, work, work is heaviest)
            if not low <= weight <= high:
                limit = low if weight < low else high
                message = (
                    f"{tonnes(weight)}, but in this ship it would hardly be "
                    f"{'under' if weight < low else 'over'} "
                    f"{tonnes(limit)}. Check the unit (a bare number is in t), the decimal "
                    f"mark and the count"
                )
                yield warning("unlikely-weight", work.item.id, message, weight=weight, limit=limit)


def missing_item(estimate: Estimate) -> Iterator[Finding]:
    groups = estimate.groups_of("lightship")
    members = [
        (group.group.kind, usual_item(work), work) for group in groups for work in group.items
    ]
    homes, kinds = {home for home, _, _ in members}, {kind for _, kind, _ in members}
    missing = {}
    if "structure" not in homes and "hull" not in kinds:
        missing["hull"] = "structure"
    if "machinery" not in homes and not kinds & set(_PLANT):
        missing["machinery"] = "machinery"
    engines = [work for _, kind, work in members if kind == "main_engines"]
    others = [
        work for home, kind, work in members if home == "machinery" and kind != "main_engines"
    ]
    bare, rest = (
        sum(estimate[f"{work.key} weight"] for work in works) for works in (engines, others)
    )
    if (
        engines
        and rest < OTHER_MACHINERY_SHARE * bare
        and not kinds & {"machinery", "remaining_machinery"}
    ):
        missing["remaining_machinery"] = (
            "machinery besides the engines (gears, shafts, generators, auxiliaries)"
        )
    if "outfit" not in homes and not kinds & {"outfit", *_EXPECTED}:
        missing["outfit"] = "outfit"
    elif (
        "outfit" not in kinds
        and sum(home == "outfit" and bool(kind) for home, kind, _ in members) >= ITEMISED_FROM
    ):
        missing |= {kind: what for kind, what in _EXPECTED.items() if kind not in kinds}
    for kind, what in missing.items():
        message = f"the lightship has no {what}. Add it, or accept this and say where it is counted"
        yield warning("missing-item", kind, message)


def below_need(estimate: Estimate) -> Iterator[Finding]:
    for top in (work for group in estimate.groups for work in group.items):
        for work in (each for each in top.nested() if each.item.need):
            carried, need = estimate[f"{work.key} weight"], estimate[f"{work.key} need"]
            if (difference(carried, need) or 0) < 0:
                message = (
                    f"{tonnes(carried)} is carried, but {tonnes(need)} is needed. Check "
                    f"the tank or the endurance"
                )
                yield warning("below-need", top.item.id, message, carried=carried, need=need)
