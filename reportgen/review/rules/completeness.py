"""Checks that the lightship lacks no usual or required item."""

from collections.abc import Iterator

from reportgen.estimate.keys import NET
from reportgen.estimate.model import Estimate
from reportgen.estimate.what_if import method_result, reserve_taken_by
from reportgen.methods.machinery import LIGHT_PLANT
from reportgen.review.findings import Observation, Rule
from reportgen.review.requirements import required_and_unweighed
from reportgen.roles import ROLES, groups
from reportgen.roles.declaration import UNKNOWN, UNKNOWN_GROUP, Role
from reportgen.roles.lightship import HULL, MACHINERY, MAIN_ENGINES, OUTFIT, REMAINING_MACHINERY

ITEMISED_FROM = 5  # With this many items of a known role, the outfit is taken to be a full list.
OTHER_MACHINERY_SHARE = 0.1
_FEWEST_PIECES, _LEAST_HULL = 3, 0.25  # The second is a share of the lightship.
_ENGLISH_NAMES = {
    "hull": "structure",
    "remaining_machinery": "machinery besides the engines (gears, shafts, generators, auxiliaries)",
    "electrical": "electrical plant",
    "mooring": "mooring gear",
}
_ADVICE = "Add it, or accept this warning and say where it is counted"


def missing_item(estimate: Estimate) -> Iterator[Observation]:
    for role in _missing_roles(estimate):
        message = f"the lightship has no {_ENGLISH_NAMES.get(role.id, role.id)}. {_ADVICE}"
        weight = _estimated_weight(estimate, role)
        yield Observation(role.id, message, {}, weight and reserve_taken_by(estimate, NET, weight))
    for role, words in required_and_unweighed(estimate.vessel):
        message = f'the requirements name "{words}", but no item includes its weight. {_ADVICE}'
        yield Observation(role.id, message, {"required": words})


def _missing_roles(estimate: Estimate) -> Iterator[Role]:
    members = [(g.group.role, work) for g in estimate.groups_of("lightship") for work in g.items]
    group_roles = [group for group, _ in members]
    roles = [work.item.role for _, work in members]

    def has(*wanted: Role) -> bool:
        return any(role.is_a(*wanted) for role in roles)

    # A list with no groups names the hull by its pieces, and the outfit by its kinds.
    loose = [work for group, work in members if group is UNKNOWN_GROUP]
    pieces = [w for w in loose if w.item.role is UNKNOWN or w.item.role.group == "structure"]
    tonnes = sum(estimate[work.key.weight] for work in pieces)
    has_pieces = len(pieces) >= _FEWEST_PIECES and tonnes > _LEAST_HULL * estimate[NET.weight]
    named = [work.item.role for work in loose if work.item.role is not UNKNOWN]
    fittings = [role for role in named if role.group != "structure" and not role.plant]
    if groups.STRUCTURE not in group_roles and not has(HULL) and not has_pieces:
        yield HULL
    if groups.MACHINERY not in group_roles and not any(role.plant for role in roles):
        yield MACHINERY

    engines = others = 0.0
    for group, work in members:
        if work.item.role is MAIN_ENGINES:
            engines += estimate[work.key.weight]
        elif group is groups.MACHINERY or (group is UNKNOWN_GROUP and work.item.role is UNKNOWN):
            others += estimate[work.key.weight]
    only_engines = has(MAIN_ENGINES) and others < OTHER_MACHINERY_SHARE * engines
    if only_engines and not has(MACHINERY, REMAINING_MACHINERY):
        yield REMAINING_MACHINERY

    expected = [role for role in ROLES.values() if role.expected]
    known = [w for group, w in members if group is groups.OUTFIT and w.item.role is not UNKNOWN]
    if groups.OUTFIT not in group_roles and not has(OUTFIT, *expected) and len(fittings) < 2:
        yield OUTFIT
    elif len(known) >= ITEMISED_FROM and not has(OUTFIT):
        yield from (role for role in expected if not has(role))


def _estimated_weight(estimate: Estimate, role: Role) -> float | None:
    """Return a published formula's weight for a kind of item that the file omits, or None."""
    if not role.estimated_by:
        return None
    layout = estimate.vessel.ship_type.arrangement
    light = role is REMAINING_MACHINERY and layout and layout.high_speed
    method = estimate.vessel.catalogue[role.estimated_by]
    return method_result(estimate, method, {"K": LIGHT_PLANT} if light else {})


RULES = (Rule("missing-item", missing_item, "lightship", topic="items"),)
