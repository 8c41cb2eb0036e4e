"""Defines `Role` and `GroupRole`, the categories of weight items (hull, fuel…) and of groups."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Literal

from reportgen.declarations.complete import NEEDED, require_needed

# How a weight changes from one load condition to another. "" is always on board.
Load = Literal["consumables", "waste", "payload", "passengers", "ballast", ""]
# What a name may suggest: an end of the ship, something that belongs at the stern, a small
# fitting, a weight that is taken off, tanks, the ship's own supplies, or the outfit at large.
Hint = Literal["aft", "forward", "stern_gear", "minor", "deduction", "liquid", "own_use", "outfit"]
Span = tuple[float, float]

ANYWHERE: Span = (-math.inf, math.inf)


@dataclass(frozen=True)
class Zone:
    """An item's usual range of centre of gravity, as fractions of the ship's length and depth."""

    xg: Span = ANYWHERE
    kg: Span = ANYWHERE


@dataclass(frozen=True)
class WeightRange:
    """The range of credible weights for an item, as two formulas of ship data such as length.

    It is wide: it should catch a wrong unit or digit, not judge a design. It does not apply
    to a ship that lacks any of the data used.
    """

    least: str = ""
    most: str = ""
    part: Literal["lightship", "deadweight"] = "lightship"
    heaviest_only: bool = False  # It applies only to the heaviest item of a group.


@dataclass(frozen=True)
class Role:
    """A category of weight item, such as hull or fuel, and how the program treats such items.

    Patterns are regular expressions over lower-case text without accents, in both languages.
    """

    id: str  # Its English name.
    name: str = NEEDED  # Its Spanish name.
    subscript: str = ""  # For the symbols of an item whose id is this role's id or name.
    name_pattern: str = ""  # Matches whole words in the id or name of such an item.
    hint: str = ""  # Matches words that only suggest it, and count if nothing else does.
    parent: Role | None = None  # The more general role that this is a kind of.
    name_before_method: bool = False  # The name decides first, as its methods weigh other things.

    load: Load = ""
    zone: Zone = Zone()
    bracket: WeightRange | None = None
    densities: Span = ANYWHERE  # Of such a load, in t/m³.
    tall: bool = False  # It may stand well above the superstructures.
    lies_low: bool = False  # It may be heavy and still lie on the keel, or under it.
    at_the_stern: bool = False  # It may be heavy and still lie at the aft perpendicular.
    overhang: float = 0  # How much further than other items it may project, as a share of Lpp.
    plant: bool = False  # It counts as the ship's machinery.
    auxiliary: bool = False  # It should weigh less than the main engines.

    group: str = ""  # The group that it is the main part of.
    expected: bool = False  # An itemised outfit is incomplete without it.
    estimated_by: str = ""  # The method that gives its weight if the file leaves it out.
    mention_pattern: str = ""  # Finds it anywhere in a text, such as the owner's requirements.
    included_in: str = ""  # The role whose formula for a whole group already weighs it.

    drawn_as: Literal["funnel", "ramp", "crane"] | None = None
    side_by_side: bool = False  # Two of them are drawn to port and to starboard.
    in_each_hull: bool = False  # A catamaran has one in each hull.

    def __post_init__(self) -> None:
        require_needed(f"the role {self.id}", self)

    def variant(self, id: str, name: str, subscript: str, words: str = "", **traits: Any) -> Role:
        """Create a subcategory of this weight category, changing the attributes in `traits`."""
        traits = {"mention_pattern": "", "hint": "", "expected": False, **traits}
        traits["name_pattern"] = words
        return replace(self, id=id, name=name, subscript=subscript, parent=self, **traits)

    @property
    def family(self) -> Role:
        """Return the more general category that this is a kind of, or else this one."""
        return self.parent or self

    def is_a(self, *roles: Role) -> bool:
        """Return whether this item category is one of `roles`, or a subcategory of one."""
        return any(self is role for role in roles) or bool(self.parent and self.parent.is_a(*roles))

    def is_akin(self, other: Role) -> bool:
        """Return whether two weight categories are the same, or parent and child, or siblings."""
        return self.family is other.family


@dataclass(frozen=True)
class GroupRole:
    """A category of group of items, such as the structure or the consumables."""

    id: str
    name: str
    subscript: str = ""  # As for an item's role.
    other_names: tuple[str, ...] = ()
    names_in_spanish_files: tuple[str, ...] = ()  # A file with English keys keeps these as ids.
    name_pattern: str = ""
    holds: str = ""  # In the deadweight, the role of an item whose own name says nothing.


@dataclass(frozen=True)
class Basis:
    """A record of how an item or group got its category (hull, fuel…), and from which text.

    The user states a category with the `role` key or with a built-in id. Otherwise it is guessed
    from a tank's content, the method that gives the weight, the words of a name, or the group.
    """

    source: Literal["key", "id", "content", "method", "words", "group", "none"] = "none"
    text: str = ""
    rivals: tuple[str, ...] = ()  # The ids of the categories that the clues disagree between.

    @property
    def stated(self) -> bool:
        return self.source in ("key", "id")


UNKNOWN = Role("unknown", "Sin clasificar")
UNKNOWN_GROUP = GroupRole("unknown", "Sin clasificar")
