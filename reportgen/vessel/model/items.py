"""The items of the lightship and the deadweight, and their groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from reportgen.messages.problems import Place
from reportgen.vessel.model.names import group_kind, item_kind
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Value

Part = Literal["lightship", "deadweight"]
Axis = Literal["xg", "yg", "kg"]
AXES: tuple[Axis, ...] = ("xg", "yg", "kg")


@dataclass(frozen=True)
class Spread:
    """A standard deviation in t or m, or in per cent if `relative`."""

    amount: float
    relative: bool


_T = TypeVar("_T")


class _Given(Generic[_T]):
    """A short way to one entry of an item's mappings; `None` if the file leaves it out."""

    def __init__(self, mapping: str) -> None:
        self._mapping = mapping

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def __get__(self, item: Item | None, owner: type) -> _T | None:
        return getattr(item, self._mapping).get(self._key) if item else None


@dataclass(frozen=True, kw_only=True)
class Item:
    """An item or one of its parts. Its `weight`, `area` and `parts` are those of one unit.

    `figures`, `prose` and `words` hold what the file gives for each field of that shape.
    """

    id: str
    name: str
    place: Place
    figures: Mapping[str, Value] = field(default_factory=dict)
    prose: Mapping[str, Prose] = field(default_factory=dict)
    words: Mapping[str, str] = field(default_factory=dict)
    parts: tuple[Item, ...] = ()
    paired: bool = False  # Half of the units stand at +YG and half at −YG.
    outside_margin: bool = False
    by_frame: bool = False  # Its XG was given so.
    at: tuple[str, Place] | None = None
    alternatives: tuple[Value, ...] = ()
    extent: tuple[Value, ...] = ()
    sd: Mapping[str, Spread] = field(default_factory=dict)

    count = _Given[Value]("figures")
    weight = _Given[Value]("figures")
    area = _Given[Value]("figures")
    rate = _Given[Value]("figures")
    volume = _Given[Value]("figures")
    need = _Given[Value]("figures")
    description = _Given[Prose]("prose")
    placement = _Given[Prose]("prose")
    note = _Given[Prose]("prose")
    reason = _Given[Prose]("prose")

    @property
    def kind(self) -> str:
        """Its id, or the built-in one if it is that item's name in Spanish."""
        return item_kind(self.id)

    @property
    def origin(self) -> str:
        return self.words.get("origin", "")

    @property
    def position_origin(self) -> str:
        return self.words.get("position_origin", "")

    @property
    def aboard(self) -> str:
        return self.words.get("place", "")

    @property
    def centre(self) -> Mapping[Axis, Value]:
        return {axis: self.figures[axis] for axis in AXES if axis in self.figures}

    def has_its_own(self, axis: Axis) -> bool:
        """Whether it gives that coordinate, or the level that it follows from."""
        return axis in self.figures or (axis == "kg" and "top" in self.figures)

    def nested(self) -> list[Item]:
        return [self, *(each for part in self.parts for each in part.nested())]


@dataclass(frozen=True)
class Group:
    id: str
    name: str
    part: Part
    items: tuple[Item, ...]
    note: Prose | None = None
    typed: str = ""  # Its id in a file with Spanish keys.

    @property
    def kind(self) -> str:
        """Its id, or the built-in one if it is that group's name in Spanish."""
        return group_kind(self.id)
