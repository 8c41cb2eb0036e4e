"""How much of each item of the deadweight is on board in a load condition."""

import statistics
from collections.abc import Sequence
from dataclasses import replace

from reportgen.text.spelling import fold
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.names import group_spelt
from reportgen.vessel.model.recognition import load_of
from reportgen.vessel.model.same_names import in_english
from reportgen.vessel.model.vessel import Condition


def names_of(group: Group, item: Item) -> tuple[str, ...]:
    """All that a `load` may call the item by, the most particular first."""
    load = load_of(group, item)
    names = fold(item.id), fold(item.name), item.kind, fold(group.id), fold(group.name), group.kind
    if load == "waste":  # It is no consumable, even if it is listed among them.
        shared = (
            names[3:]
            if load_of(group, replace(item, id="-", name="-", figures={})) != "consumables"
            else ()
        )
        return (*names[:3], load, *shared)
    if load == "ballast":  # Nor is it cargo, nor does it run out with the fuel.
        return (
            *names[:3],
            load,
            *(names[3:] if group.kind not in ("payload", "consumables") else ()),
        )
    return (*names, load)


def _other_spellings(name: str) -> tuple[str, str]:
    return in_english(name), group_spelt(name)


def _shares(condition: Condition) -> dict[str, float]:
    """By each name of its `load`, as typed and in English."""
    load = condition.load.items()
    english = {other: given.number for name, given in load for other in _other_spellings(name)}
    return english | {fold(name): given.number for name, given in load}


def share_of(condition: Condition, group: Group, item: Item, consumables: float) -> float:
    """In per cent. The user's `load` comes before what is usual, and an item before its group."""
    names = names_of(group, item)
    own = _shares(condition)
    for name in names:
        if name in own:
            return own[name]
    load = load_of(group, item)
    if load == "waste":
        return max(0, 100 - consumables)
    return next(
        (condition.usual[n] for n in ([load] if load else names) if n in condition.usual), 100
    )


def consumables_left(condition: Condition, groups: Sequence[Group]) -> float:
    """The percentage that most of the consumables are at. The waste tanks hold the rest."""
    shares = [
        share_of(condition, g, item, 100)
        for g in groups
        for item in g.items
        if load_of(g, item) == "consumables"
    ]
    own = _shares(condition)
    return (
        statistics.mode(shares)
        if shares
        else own.get("consumables", condition.usual.get("consumables", 100))
    )


def unmatched(condition: Condition, groups: Sequence[Group]) -> list[str]:
    known = {name for group in groups for item in group.items for name in names_of(group, item)}
    known |= {name for group in groups for name in (fold(group.id), group.kind)}
    return [name for name in condition.load if not {fold(name), *_other_spellings(name)} & known]
