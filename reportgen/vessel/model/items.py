"""Data classes for the weight items of the empty ship and of its load, and for their groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar

from reportgen.messages.problems import Place
from reportgen.roles.declaration import UNKNOWN, UNKNOWN_GROUP, Basis, GroupRole, Hint, Load, Role
from reportgen.roles.names import english_group_id, english_item_id
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Value

Part = Literal["lightship", "deadweight"]
PARTS: tuple[Part, ...] = ("lightship", "deadweight")
Axis = Literal["xg", "yg", "kg"]
AXES: tuple[Axis, ...] = ("xg", "yg", "kg")


@dataclass(frozen=True)
class Spread:
    """A standard deviation in t or m, or in per cent if `relative`."""

    amount: float
    relative: bool


_T = TypeVar("_T")


class _Lookup(Generic[_T]):
    """A descriptor that makes `item.weight`, say, a read-only `item.figures.get("weight")`."""

    def __init__(self, mapping: str, default: _T) -> None:
        self._mapping, self._default = mapping, default

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def __get__(self, item: Item | None, owner: type) -> _T:
        entries: Mapping[str, _T] = getattr(item, self._mapping, {})
        return entries.get(self._key, self._default)


@dataclass(frozen=True, kw_only=True)
class Item:
    """A component or load of the ship. `weight`, `area` and `parts` are for one of its units."""

    id: str
    name: str
    place: Place
    given: Mapping[str, Any]  # Every key but its parts. The next three are selections, by shape.
    figures: Mapping[str, Value]
    prose: Mapping[str, Prose]
    words: Mapping[str, str]
    parts: tuple[Item, ...]
    paired: bool  # Half of the units stand at +YG and half at −YG.
    outside_margin: bool
    by_frame: bool  # Its XG was given as a frame.
    at: tuple[str, Place] | None
    alternatives: tuple[Value, ...]
    extent: tuple[Value, ...]
    sd: Mapping[str, Spread]

    role: Role = UNKNOWN
    basis: Basis = Basis()  # How the role was settled.
    mentions: frozenset[str] = frozenset()  # The ids of all the roles that its name mentions.
    hints: frozenset[Hint] = frozenset()

    count = _Lookup[Value | None]("figures", None)
    weight = _Lookup[Value | None]("figures", None)
    area = _Lookup[Value | None]("figures", None)
    rate = _Lookup[Value | None]("figures", None)
    volume = _Lookup[Value | None]("figures", None)
    need = _Lookup[Value | None]("figures", None)
    description = _Lookup[Prose | None]("prose", None)
    placement = _Lookup[Prose | None]("prose", None)
    note = _Lookup[Prose | None]("prose", None)
    reason = _Lookup[Prose | None]("prose", None)
    origin = _Lookup("words", "")
    position_origin = _Lookup("words", "")

    @property
    def load(self) -> Load:
        """Return how the item's weight changes in a voyage."""
        return self.role.load

    @property
    def aboard(self) -> str:
        return self.words.get("place", "")

    @property
    def kind(self) -> str:
        """Return the item's id, translated into English if it is predefined, as `casco` is."""
        return english_item_id(self.id)

    @property
    def centre(self) -> Mapping[Axis, Value]:
        return {axis: self.figures[axis] for axis in AXES if axis in self.figures}

    def has_its_own(self, axis: Axis) -> bool:
        """Return whether the item's own data fix its centre of gravity along `axis`."""
        return axis in self.figures or (axis == "kg" and "top" in self.figures)

    def nested(self) -> list[Item]:
        """Return this item and all its parts, at any depth."""
        return [self, *(each for part in self.parts for each in part.nested())]


@dataclass(frozen=True)
class Group:
    id: str
    name: str
    part: Part
    items: tuple[Item, ...]
    note: Prose | None
    typed: str  # Its id in a file with Spanish keys.
    given: Mapping[str, Any]

    role: GroupRole = UNKNOWN_GROUP
    holds: tuple[Role, ...] = ()  # The loads that its id or name says it has.
    basis: Basis = Basis()
    mentions: frozenset[str] = frozenset()

    @property
    def kind(self) -> str:
        """Return this weight group's id, in English if predefined: "estructura" → "structure"."""
        return english_group_id(self.id)

    def is_stated_as(self, *roles: GroupRole) -> bool:
        """Return whether the group has one of the roles by its id or its `role` key."""
        return self.basis.stated and self.role in roles
