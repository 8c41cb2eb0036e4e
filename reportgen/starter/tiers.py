"""The superstructures of a starting file, cut to the ship's size."""

from dataclasses import replace

from reportgen.ships.arrangement import Tier
from reportgen.starter.brief import Brief

_LOWEST, _DECK = 2.2, 2.5
_TALLEST = 1.35  # Of B, over the keel: a ship that is all superstructure is no taller.


def tiers_of(brief: Brief) -> list[Tier]:
    """A small ship has fewer and lower houses: together, about an eighth of its length."""
    length, breadth, depth = (brief.figures[name] for name in ("Lpp", "B", "D"))
    layout, tiers = brief.layout, []
    room = length / 8 + _DECK
    scale = 1.0
    if layout.outfit == "volume":
        room = max(_DECK, min(length / 8, _TALLEST * breadth - depth))
        scale = room / sum(tier.height for tier in layout.tiers)
    for tier in layout.tiers:
        if tier.up_to:
            height = min(tier.height, tier.up_to * breadth - depth)
        else:
            height = min(tier.height, max(scale * tier.height, _DECK), room)
            room -= height
        if height >= _LOWEST:
            tiers.append(replace(tier, height=round(height, 1)))
    return tiers
