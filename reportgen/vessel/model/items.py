"""The items of the lightship and the deadweight, and their groups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.problems import Place
from reportgen.vessel.model.names import group_kind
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


@dataclass(frozen=True, kw_only=True)
class Item:
    """An item or one of its parts. `weight`, `area` and `parts` are those of one unit."""

    id: str
    name: str
    place: Place
    count: Value | None = None
    weight: Value | None = None
    area: Value | None = None
    rate: Value | None = None
    parts: tuple[Item, ...] = ()
    centre: Mapping[Axis, Value] = field(default_factory=dict)
    paired: bool = False  # Half of the units stand at +YG and half at −YG.
    at: tuple[str, Place] | None = None
    alternatives: tuple[Value, ...] = ()
    reason: Prose | None = None
    need: Value | None = None
    extent: tuple[Value, ...] = ()
    sd: Mapping[str, Spread] = field(default_factory=dict)
    origin: str = ""
    position_origin: str = ""
    description: Prose | None = None
    placement: Prose | None = None
    note: Prose | None = None


@dataclass(frozen=True)
class Group:
    id: str
    name: str
    part: Part
    items: tuple[Item, ...]
    note: Prose | None = None

    @property
    def kind(self) -> str:
        """Its id, or the built-in one if it is that group's name in Spanish."""
        return group_kind(self.id)
