"""Decides what a load is when its name says one thing and its group another."""

from reportgen.roles.deadweight import (
    BALLAST,
    CARGO,
    CONSTANT,
    CONSUMABLES,
    FUEL,
    OIL,
    PASSENGERS,
    PEOPLE,
    PROVISIONS,
    STORES,
    WASTE,
    WATER,
)
from reportgen.roles.declaration import UNKNOWN, Role


def common_role(roles: tuple[Role, ...]) -> Role:
    """Return the role that covers several, or `UNKNOWN` if they behave differently in a voyage."""
    if not roles or any(each is UNKNOWN for each in roles):
        return UNKNOWN
    first = roles[0]
    if all(each is first for each in roles):
        return first
    if all(each.is_akin(first) for each in roles):
        return first.family
    if any(each.load != first.load for each in roles):
        return UNKNOWN
    return CONSUMABLES if first.load == "consumables" else first.family


def role_within(named: Role, group: tuple[Role, ...], carries_liquids: bool) -> Role:
    """Return the role of a load with that name, in a group that holds the roles `group`.

    It is `UNKNOWN` if they contradict each other, as fuel in the payload of a bulk carrier does.
    """
    if not group or named is PASSENGERS or any(_go_together(named, each) for each in group):
        return named
    for each in group:
        if (role := _in_another_group(named, each, carries_liquids)) is not UNKNOWN:
            return role
    return UNKNOWN


def _go_together(one: Role, other: Role) -> bool:
    pair = one, other
    oil_and_water = any(r.is_a(FUEL, OIL) for r in pair) and any(r.is_a(WATER) for r in pair)
    return one.load == other.load and not oil_and_water


def _in_another_group(named: Role, group: Role, carries_liquids: bool) -> Role:
    if named is BALLAST:  # Ballast and waste are often listed among the other tanks.
        return UNKNOWN if group.is_a(FUEL, OIL, WATER) else named
    if group.is_a(CARGO):
        is_goods = named.is_a(FUEL, OIL, WATER, WASTE, PROVISIONS) and carries_liquids
        return CARGO if is_goods or named.is_a(CONSTANT) else UNKNOWN
    if named.is_a(WASTE) or (group is PASSENGERS and named.is_a(PEOPLE)):
        return named
    if group.is_a(WASTE) and named.is_a(FUEL, OIL, WATER):
        return WASTE
    if (group is BALLAST and named is WATER) or (group.load == "consumables" and named is STORES):
        return group
    return UNKNOWN
