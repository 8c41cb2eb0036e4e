"""Assigns a role, such as hull or fuel, to every group and item as the file is read."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.roles import BUILT_IN_GROUPS, GROUP_ROLES, ROLES, deadweight
from reportgen.roles.deadweight import CARGO, CONSUMABLES, WASTE, WATER
from reportgen.roles.declaration import UNKNOWN, UNKNOWN_GROUP, Basis, GroupRole, Role
from reportgen.roles.loads import common_role, role_within
from reportgen.roles.names import (
    built_in_role,
    hints_in,
    lightship_group_role,
    lightship_role,
    load_roles,
    mentioned_roles,
)
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.values import Given, MethodCall

Roles = tuple[Role, ...]
_LOAD_IDS = {role.id for role in deadweight.ROLES}


def with_roles(group: Group, carries_liquids: bool) -> Group:
    role, basis = _group_role(group)
    word = group.given.get("role", "")
    stated = ROLES.get(GROUP_ROLES[word].holds if word in GROUP_ROLES else word)
    holds: Roles = ()
    if group.part == "lightship":
        items = tuple(_lightship_item(item, role, stated) for item in group.items)
    else:
        holds = (ROLES[role.holds],) if role.holds else _named_loads(group.id, group.name)
        guesser = _LoadGuesser(carries_liquids or "liquid" in hints_in(group.name))
        items = tuple(guesser.item(item, holds, stated) for item in group.items)
    mentions = mentioned_roles(group.name)
    return replace(group, role=role, holds=holds, basis=basis, items=items, mentions=mentions)


def roles_of_lines(names: Iterable[str]) -> dict[str, Role]:
    """Map each lightship item's name to the category (hull, paint…) that the name implies."""
    return {name: built_in_role(name) or lightship_role(name) for name in names}


def _group_role(group: Group) -> tuple[GroupRole, Basis]:
    if word := group.given.get("role"):
        if word in GROUP_ROLES:
            return GROUP_ROLES[word], Basis("key", word)
        return GROUP_ROLES.get(ROLES[word].group, UNKNOWN_GROUP), Basis("key", word)
    if role := BUILT_IN_GROUPS.get(group.kind):
        return role, Basis("id", group.id)
    for text in (group.name, group.id) if group.part == "lightship" else ():
        if (role := lightship_group_role(text)) is not UNKNOWN_GROUP:
            return role, Basis("words", text)
    return UNKNOWN_GROUP, Basis()


def _with_role(item: Item, role: Role, basis: Basis, parts: Iterable[Item]) -> Item:
    text = f"{item.id} {item.name}"
    mentions, hints = mentioned_roles(text), hints_in(item.id) | hints_in(item.name)
    return replace(item, role=role, basis=basis, mentions=mentions, hints=hints, parts=tuple(parts))


def _by_method(item: Item, named: Role, basis: Basis) -> tuple[Role, Basis]:
    """Return the role of the method that weighs an item, unless its name says as much or more."""
    method = item.weight.method if isinstance(item.weight, MethodCall) else None
    if method is None or not method.weighs:
        return named, basis
    weighed = ROLES[method.weighs]
    if named.is_a(weighed) or (weighed.name_before_method and named is not UNKNOWN):
        return named, basis
    return weighed, Basis("method", method.id)


def _narrowed(stated: Role, named: Role) -> tuple[Role, Basis]:
    """Return a stated role, or the named one if that is a kind of it, as crew is of people."""
    return named if named.is_a(stated) else stated, Basis("key", stated.id)


def _lightship_item(item: Item, group: GroupRole, stated: Role | None) -> Item:
    role, basis = UNKNOWN, Basis()
    for text in (item.id, item.name):
        named = lightship_role(text)
        # An item called "Acero" in the outfit is not the hull.
        in_its_group = named.group != "structure" or group.id in ("structure", UNKNOWN_GROUP.id)
        if named is not UNKNOWN and in_its_group and (role is UNKNOWN or text == item.name):
            role, basis = named, Basis("words", text)
    if built_in := built_in_role(item.id):
        role, basis = role if role.is_a(built_in) else built_in, Basis("id", item.id)
    if stated := ROLES.get(item.given.get("role", ""), stated):
        role, basis = _narrowed(stated, role)
    else:
        role, basis = _by_method(item, role, basis)
    return _with_role(item, role, basis, (_lightship_item(p, group, None) for p in item.parts))


def _named_loads(id: str, name: str, hints: bool = False) -> Roles:
    return tuple({r.id: r for text in (name, id) for r in load_roles(text, hints)}.values())


class _LoadGuesser:
    """Settles the roles of deadweight items, from each one's keys, name and group."""

    def __init__(self, carries_liquids: bool) -> None:
        self.carries_liquids = carries_liquids

    def item(self, item: Item, holds: Roles, stated: Role | None) -> Item:
        """Return the item with its role. `holds` and `stated` are the roles of what contains it."""
        own = ROLES.get(item.given.get("role", ""))
        named, basis = self.named(item)
        if own or (stated and (basis.source != "content" or stated is CARGO)):
            stated = own or stated
            assert stated
            role, basis = _narrowed(stated, common_role(named))
            if stated is CONSUMABLES and common_role(named).load == "consumables":
                role = common_role(named)
        else:
            stated = None
            role, basis = self.guess(item, named, basis, holds)
        inner = _LoadGuesser(self.carries_liquids or role.is_a(CARGO))
        within = holds if role is UNKNOWN else (role,)
        parts = [inner.item(part, within, stated) for part in item.parts]
        if parts and (role is UNKNOWN or basis.source == "group"):
            role = common_role(tuple(part.role for part in parts))
        return _with_role(item, role, basis, parts)

    def named(self, item: Item) -> tuple[Roles, Basis]:
        """Return the loads that an item's own content, id, name or method says it is."""
        named, basis = _named_loads(item.id, item.name), Basis("words", item.name)
        if (built_in := built_in_role(item.id)) and built_in.id in _LOAD_IDS:
            if not common_role(named).is_a(built_in):
                named = (built_in,)
            basis = Basis("id", item.id)
        role, by_method = _by_method(item, common_role(named), basis)
        if by_method.source == "method" and role.id in _LOAD_IDS:
            named, basis = (role,), by_method
        content = item.given.get("content", "")
        held = load_roles(content) or load_roles(content, hints=True)
        # A density of water says little, as ballast, waste and pools have it too.
        by_density = tuple(each for each in load_roles(_liquid(item)) if not each.is_a(WATER))
        if not held and by_density and not role.is_a(WASTE) and role.load != by_density[0].load:
            content, held = _liquid(item), by_density
        if held and not role.is_a(CARGO, *held):
            return held, Basis("content", content)
        return named, Basis("content", content) if held else basis

    def guess(self, item: Item, named: Roles, basis: Basis, holds: Roles) -> tuple[Role, Basis]:
        is_general = not holds or holds[0] is CONSUMABLES
        if not named and is_general:
            named = load_roles(_liquid(item)) or _named_loads(item.id, item.name, hints=True)
        if not named:
            role = common_role(holds)
            return role, Basis() if role is UNKNOWN else Basis("group")
        if basis.source == "content" and common_role(holds).load != "payload":
            holds = ()
        as_cargo = self.carries_liquids and "own_use" not in hints_in(item.name)
        role = common_role(tuple(role_within(each, holds, as_cargo) for each in named))
        if role is UNKNOWN:
            rivals = dict.fromkeys(each.family.id for each in (*named, *holds))
            return UNKNOWN, Basis("none", item.name, tuple(rivals))
        return role, basis


def _liquid(item: Item) -> str:
    """Return the name of the liquid that an item's density is given by, or ""."""
    density = item.figures.get("density")
    return density.typed if isinstance(density, Given) and density.option else ""
