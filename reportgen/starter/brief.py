"""Define `Brief`, the data from which a new vessel file is generated."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from reportgen.methods.declaration import ByType
from reportgen.methods.published import PUBLISHED
from reportgen.ships import ARRANGEMENTS
from reportgen.ships.arrangement import Arrangement, Propulsion, Tier

_CATAMARAN_BELOW = 4.5  # Lpp / B.
_CB_OF_ONE_HULL = 0.35  # A lower Cb is taken to be over a multihull's whole breadth.
_LOWEST_TIER, _DECK_HEIGHT = 2.2, 2.5
_TALLEST = 1.35  # Of B, over the keel: a ship that is all superstructure is no taller.


@dataclass(frozen=True)
class Brief:
    """Holds the inputs for generating a vessel file: the user's data, and tuned assumptions."""

    file: str
    type: str
    project: Mapping[str, str]
    typed: Mapping[str, Any]  # The particulars as the user gave them.
    figures: Mapping[str, float]  # Their numeric values.
    propulsion: Propulsion
    range: float
    expected: Any = None  # The value of the lightship that is aimed at.
    factor: float | None = None
    listed_apart: float = 0  # Per cent of the whole outfit.
    watson: bool = True
    harvald: bool = True
    by_shares: bool = False  # Each group is a share of the expected total, and has no formula.
    cargo: float = 0
    fixed_ballast: float = 0  # Of the lightship, for a ship that has no room for other ballast.
    ballast: float = 0  # The tonnes that the loaded ship needs to be stable.
    shift: float = 0  # Of Lpp: how far the main weight is moved, to trim the ship.
    reliable: bool = True

    @property
    def layout(self) -> Arrangement:
        return ARRANGEMENTS[self.type]

    @property
    def catamaran(self) -> bool:
        wide = self.figures["Lpp"] < _CATAMARAN_BELOW * self.figures["B"]
        return self.layout.high_speed and ("hull_breadth" in self.typed or wide)

    @property
    def cb_is_of_one_hull(self) -> bool:
        return "hull_breadth" in self.typed or self.figures["Cb"] >= _CB_OF_ONE_HULL

    @property
    def tiers(self) -> list[Tier]:
        """Return the usual superstructure decks of this ship type, cut down to fit this ship."""
        length, breadth, depth = (self.figures[name] for name in ("Lpp", "B", "D"))
        room, scale, tiers = length / 8 + _DECK_HEIGHT, 1.0, []
        if self.layout.outfit == "volume":
            room = max(_DECK_HEIGHT, min(length / 8, _TALLEST * breadth - depth))
            scale = room / sum(tier.height for tier in self.layout.tiers)
        for tier in (each for each in self.layout.tiers if length <= each.longest):
            if tier.apart:
                height = tier.height
            elif tier.up_to:
                height = min(tier.height, tier.up_to * breadth - depth)
            else:
                height = min(tier.height, max(scale * tier.height, _DECK_HEIGHT), room)
                room -= height
            if height >= _LOWEST_TIER:
                tiers.append(replace(tier, height=round(height, 1)))
        return tiers

    @property
    def uncalibrated(self) -> bool:
        """Return whether the lightship comes from the published formulas alone."""
        return self.factor is None and not self.by_shares

    def has_coefficient(self, method: str, name: str) -> bool:
        return bool(_coefficient(method, name, self.type) or self.borrowed(method, name))

    def borrowed(self, method: str, name: str) -> object:
        """Return a similar ship type's value for a coefficient that this type lacks, else None."""
        own = _coefficient(method, name, self.type)
        return None if own else _coefficient(method, name, self.layout.like)


def _coefficient(method: str, name: str, ship_type: str) -> object:
    default = next(each.default for each in PUBLISHED[method].inputs if each.name == name)
    assert isinstance(default, ByType)
    return default.values.get(ship_type)
