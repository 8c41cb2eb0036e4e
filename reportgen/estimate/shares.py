"""Find the ship's loads and tanks, and what percentage of each is on board in a condition."""

import statistics
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.estimate.keys import Holder, item_key
from reportgen.roles.declaration import UNKNOWN, Role
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import fold, without_accents
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.vessel import Condition, Vessel


@dataclass(frozen=True)
class Load:
    """A deadweight item that fills and empties as one, or a part of an item that does not."""

    group: Group
    items: tuple[Item, ...]  # The top-level item, and so on down to this one.
    key: Holder

    @property
    def role(self) -> Role:
        return self.items[-1].role

    @property
    def name(self) -> str:
        return ": ".join(item.name for item in self.items)

    @property
    def is_named_after_its_role(self) -> bool:
        return self.name in (self.role.name, self.role.family.name)

    @property
    def names(self) -> list[str]:
        """Return the names by which a load condition can refer to it, most specific first."""
        *outer, own = self.items
        names, kind = [fold(own.id), fold(own.name), own.kind], own.load
        # Waste and ballast do not run out with the consumables that they are listed among.
        stands_apart = kind in ("waste", "ballast")
        if stands_apart:
            names.append(kind)
        for item in reversed(outer):
            if not (stands_apart and item.load in ("consumables", "payload")):
                names += fold(item.id), fold(item.name), item.kind
        held = {role.load for role in self.group.holds}
        if not (stands_apart and held and held <= {"consumables", "payload"}):
            names += fold(self.group.id), fold(self.group.name), self.group.kind
        return [*names, kind]


def loads_of(vessel: Vessel) -> list[Load]:
    groups = [group for group in vessel.groups if group.part == "deadweight"]
    tops = (Load(group, (item,), item_key(item.id)) for group in groups for item in group.items)
    return [load for top in tops for load in _split(top)]


def _split(load: Load) -> Iterator[Load]:
    item = load.items[-1]
    if len({(each.load, each.role is UNKNOWN) for each in item.nested()}) == 1:
        yield load
        return
    for part in item.parts:
        yield from _split(Load(load.group, (*load.items, part), item_key(part.id, load.key)))


@dataclass(frozen=True)
class Tank:
    """An item or a part that has a free surface, with the `loads` that fill it.

    One of the lightship has no loads. `nested` has its key, and those of all its parts.
    """

    name: str
    nested: tuple[Holder, ...]
    loads: tuple[Holder, ...]
    can_be_pressed_up: bool

    @property
    def key(self) -> Holder:
        return self.nested[0]


def tanks_of(vessel: Vessel) -> list[Tank]:
    tanks, loads = [], defaultdict(list)
    for load in loads_of(vessel):
        loads[load.key.top].append(load.key)
    for top in vessel.items():
        for item, key in _with_keys(top, None):
            if "free_surface" in item.figures:
                own = tuple(load for load in loads[key.top] if _overlap(load, key))
                name = item.name if item is top else f"{top.name}: {item.name}"
                nested = tuple(each for _, each in _with_keys(item, key.parent))
                tanks.append(Tank(name, nested, own, _can_be_pressed_up(item)))
    return tanks


def _with_keys(item: Item, parent: Holder | None) -> Iterator[tuple[Item, Holder]]:
    key = item_key(item.id, parent)
    yield item, key
    for part in item.parts:
        yield from _with_keys(part, key)


def _overlap(one: Holder, other: Holder) -> bool:
    """Return whether two items are the same, or one is a part of the other."""
    return f"{one} ".startswith(f"{other} ") or f"{other} ".startswith(f"{one} ")


def _can_be_pressed_up(item: Item) -> bool:
    """Return whether it is known to be a tank, and holds nothing that is consumed."""
    parts = [each for each in item.nested() if not each.parts]
    is_a_tank = all(each.volume or each.load in ("ballast", "waste") for each in parts)
    return is_a_tank and not any(each.load == "consumables" for each in parts)


def _spellings(name: str) -> set[str]:
    return {fold(name), in_english(name), group_id_in_spanish_file(name)}


def _role_names(load: Load) -> list[str]:
    spanish = [fold(role.name) for role in (load.role, load.role.family)]
    return [load.role.id, load.role.family.id, *spanish, *map(without_accents, spanish)]


def shares_in(condition: Condition, loads: Sequence[Load]) -> list[float]:
    """Return the percentage of each load that is on board in a condition."""
    typed = condition.load.items()
    stated = {other: given.number for name, given in typed for other in _spellings(name)}
    stated |= {fold(name): given.number for name, given in typed}
    taken = {name for load in loads for name in load.names}

    def share(load: Load, otherwise: float) -> float:
        # A role's name means every such load, unless it is also the name of an item or a group.
        by_role = [name for name in _role_names(load) if name not in taken]
        names = (*load.names[:3], *by_role, *load.names[3:])
        return next((stated[name] for name in names if name in stated), otherwise)

    usual = condition.usual.get("consumables", 100)
    consumables = [share(load, usual) for load in loads if load.role.load == "consumables"]
    left = statistics.mode(consumables) if consumables else stated.get("consumables", usual)
    defaults = {**condition.usual, "waste": max(0, 100 - left)}
    return [share(load, defaults.get(load.role.load, 100)) for load in loads]


def unmatched_load_names(condition: Condition, loads: Sequence[Load]) -> list[str]:
    """Return the names in a load condition's percentages that match no item, group or role."""
    known = {name for load in loads for name in (*load.names, *_role_names(load))}
    known |= {name for load in loads for name in (fold(load.group.id), load.group.kind)}
    return [name for name in condition.load if not _spellings(name) & known]
