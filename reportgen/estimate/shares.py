"""Find what percentage of each deadweight item is on board in a load condition."""

import statistics
from collections.abc import Sequence

from reportgen.roles.groups import CONSUMABLES, PAYLOAD
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import fold
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.vessel import Condition


def names_of(group: Group, item: Item) -> tuple[str, ...]:
    """Return the names by which a load condition can refer to an item, most specific first."""
    own = fold(item.id), fold(item.name), item.kind
    of_group = fold(group.id), fold(group.name), group.kind
    # Waste does not follow the consumables, even if it is listed among them.
    if item.load == "waste":
        follows_group = group.role is not CONSUMABLES
    # Nor is ballast cargo, nor does it run out with the fuel.
    elif item.load == "ballast":
        follows_group = not (group.role in (PAYLOAD, CONSUMABLES) and group.basis.stated)
    else:
        return (*own, *of_group, item.load)
    return (*own, item.load, *of_group) if follows_group else (*own, item.load)


def _other_spellings(name: str) -> tuple[str, str]:
    return in_english(name), group_id_in_spanish_file(name)


def _shares(condition: Condition) -> dict[str, float]:
    """Return the % on board that a load condition states, by item or group name in any language."""
    load = condition.load.items()
    english = {other: given.number for name, given in load for other in _other_spellings(name)}
    return english | {fold(name): given.number for name, given in load}


def share_of(condition: Condition, group: Group, item: Item, consumables: float) -> float:
    """Return the percentage of an item that is on board in a load condition."""
    stated = _shares(condition)
    for name in names_of(group, item):
        if name in stated:
            return stated[name]
    if item.load == "waste":
        return max(0, 100 - consumables)
    return condition.usual.get(item.load, 100)


def consumables_left(condition: Condition, groups: Sequence[Group]) -> float:
    """Return the most common percentage on board among the consumables in a load condition."""
    shares = [
        share_of(condition, g, item, 100)
        for g in groups
        for item in g.items
        if item.load == "consumables"
    ]
    if shares:
        return statistics.mode(shares)
    return _shares(condition).get("consumables", condition.usual.get("consumables", 100))


def unmatched_load_names(condition: Condition, groups: Sequence[Group]) -> list[str]:
    """Return the names in a load condition's percentages that match no item or weight group."""
    known = {name for group in groups for item in group.items for name in names_of(group, item)}
    known |= {name for group in groups for name in (fold(group.id), group.kind)}
    return [name for name in condition.load if not {fold(name), *_other_spellings(name)} & known]
