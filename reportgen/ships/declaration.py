"""Defines `ShipType`. Each type's published coefficients are kept with the estimation methods."""

from dataclasses import dataclass
from typing import Literal

from reportgen.declarations.complete import NEEDED, require_needed
from reportgen.ships.arrangement import Arrangement
from reportgen.ships.silhouette import Silhouette

# What sizes a ship: the weight that it carries, the room that it encloses, its work, or the need to
# be light. The fleet model shares its exponents within each.
Family = Literal["cargo", "room", "work", "light"]


@dataclass(frozen=True, kw_only=True)
class ShipType:
    """A type of ship: its names, its outline in drawings, and its defaults for `reportgen new`."""

    id: str
    rank: int = NEEDED  # Its place in lists.
    name: str = NEEDED  # What the report calls it.
    spanish: str = NEEDED  # The words that a user may type for it, separated by spaces.
    silhouette: Silhouette = NEEDED
    arrangement: Arrangement | None = None  # Without one, `new` does not offer the type.
    conditions: Literal["cargo", "passenger", "fishing"] = "cargo"  # Its standard set.
    family: Family = "cargo"
    propellers_anywhere: bool = False  # As in a tractor tug.
    carries_liquids: bool = False  # Fuel, oil or water in its payload is cargo.
    wide_stern: bool = False  # It flares, so its KM is higher than the usual estimate.
    fishes: bool = False  # Its payload comes aboard at sea, as its fuel is burnt.

    def __post_init__(self) -> None:
        require_needed(f"the ship type {self.id}", self)
