"""Assigns a role, such as hull or fuel, to every group and item as the file is read."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.roles import ROLES
from reportgen.roles.declaration import UNKNOWN, Basis, GroupRole, Load, Role
from reportgen.roles.names import group_role, item_role, mentioned_roles
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.values import MethodCall


def with_roles(group: Group) -> Group:
    role, basis = group_role(group.id, group.name)
    items = tuple(_with_role(item, role) for item in group.items)
    return replace(group, role=role, basis=basis, items=items, mentions=mentioned_roles(group.name))


def roles_of_lines(names: Iterable[str]) -> dict[str, Role]:
    """Map each weight item's name to the category (hull, fuel…) that the name implies."""
    return {name: item_role(name, name)[0] for name in names}


def _with_role(item: Item, group: GroupRole) -> Item:
    role, basis = _role(item)
    return replace(
        item,
        role=role,
        basis=basis,
        load=role.load if basis.source == "key" else _kind_of_load(role, group),
        mentions=mentioned_roles(f"{item.id} {item.name}"),
        parts=tuple(_with_role(part, group) for part in item.parts),
    )


def _role(item: Item) -> tuple[Role, Basis]:
    """Return a weight item's category (hull, fuel…), and a record of what determined it."""
    # The `role` key decides, else the estimation method, else the id or name. A name may still
    # narrow the first two, as "Pasaje" narrows `people` to `passengers`.
    named, basis = item_role(item.id, item.name)
    if stated := item.given.get("role"):
        return named if named.is_a(ROLES[stated]) else ROLES[stated], Basis("key", stated)
    method = item.weight.method if isinstance(item.weight, MethodCall) else None
    if method is None or not method.weighs:
        return named, basis
    weighed = ROLES[method.weighs]
    if named.is_a(weighed) or (weighed.name_before_method and named is not UNKNOWN):
        return named, basis
    return weighed, Basis("method", method.id)


def _kind_of_load(role: Role, group: GroupRole) -> Load:
    """Classify a carried item as payload, ballast, etc., from its category and its group's."""
    if role.load in ("ballast", "passengers") or group.load is None:
        return role.load
    if role.load == "waste" and group.load != "payload":
        return "waste"
    return group.load  # Fuel, for example, may be cargo.
