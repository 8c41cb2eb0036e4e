"""What is known of a type of ship, apart from the coefficients that methods publish for it."""

from dataclasses import dataclass
from typing import Literal

from reportgen.ships.arrangement import Arrangement
from reportgen.ships.silhouette import Silhouette

# What sizes a ship: the weight that it carries, the room that it encloses, its work, or the need to
# be light. The fleet model shares its exponents within each.
Family = Literal["cargo", "room", "work", "light"]


@dataclass(frozen=True, kw_only=True)
class ShipType:
    """`spanish` has the words that a user may type for it, and `rank` its place in lists."""

    id: str
    rank: int
    name: str
    spanish: str
    silhouette: Silhouette
    arrangement: Arrangement | None = None  # Without one, `new` does not offer the type.
    conditions: Literal["cargo", "passenger", "fishing"] = "cargo"  # Its standard set.
    family: Family = "cargo"
    propellers_anywhere: bool = False  # As in a tractor tug.
    fishes: bool = False  # Its payload comes aboard at sea, as its fuel is burnt.
