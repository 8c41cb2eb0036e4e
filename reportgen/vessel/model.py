"""A vessel as its file describes it: checked, but with nothing calculated yet."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.problems import Place
from reportgen.vessel.names import group_kind
from reportgen.vessel.value_forms import Formula, Given, Prose, Value

Part = Literal["lightship", "deadweight"]
Axis = Literal["xg", "yg", "kg"]
AXES: tuple[Axis, ...] = ("xg", "yg", "kg")
ErectionKind = Literal["superstructure", "deckhouse", "casing", "funnel"]


@dataclass(frozen=True)
class Picture:
    content: bytes = field(repr=False)
    media_type: str
    width: int
    height: int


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


@dataclass(frozen=True)
class Margin:
    """In t or m, or in per cent if `relative`."""

    value: Value
    relative: bool = False


@dataclass(frozen=True)
class Margins:
    weight: Margin | None = None
    xg: Margin | None = None
    kg: Margin | None = None
    lightship: Value | None = None
    displacement: Margin | None = None
    reason: Prose | None = None


@dataclass(frozen=True)
class Erection:
    name: str
    kind: ErectionKind
    sizes: Mapping[str, Value]  # length and height; breadth, x and z where given.
    place: Place
    origin: str = ""


@dataclass(frozen=True)
class ReferenceShip:
    name: str
    data: Mapping[str, float]
    doubtful: Mapping[str, Given] = field(default_factory=dict)  # Those that may be thousands.


@dataclass(frozen=True)
class EarlierEstimate:
    name: str
    figures: Mapping[str, Value]  # weight; xg and kg where given.
    breakdown: tuple[tuple[str, Value], ...] = ()
    note: Prose | None = None


@dataclass(frozen=True)
class Project:
    title: str
    details: Mapping[str, str] = field(default_factory=dict)
    date: datetime.date | str | None = None
    logo: Picture | None = None


@dataclass(frozen=True)
class Condition:
    """Percentages on board by group or item: those `usual` in its kind, and the user's `load`."""

    name: str
    place: Place
    usual: Mapping[str, float]
    load: Mapping[str, Given]
    added: Mapping[str, Mapping[str, Value]]


@dataclass(frozen=True)
class Hydrostatics:
    columns: Mapping[str, tuple[Given, ...]]
    origin: str


@dataclass(frozen=True)
class Studies:
    """The optional chapters that are on, and their inputs."""

    chapters: tuple[str, ...]
    conditions: tuple[Condition, ...]
    hydrostatics: Hydrostatics | None
    stations: int
    hull_ordinates: tuple[float, ...]


@dataclass(frozen=True)
class Acceptance:
    code: str
    item: str
    reason: Prose


@dataclass(frozen=True, kw_only=True)
class Vessel:
    file: str
    project: Project
    type: str
    particulars: Mapping[str, Value]
    typed_keys: frozenset[str]  # The particulars as the file spells them.
    values: Mapping[str, Value]
    groups: tuple[Group, ...]
    margins: Margins
    erections: tuple[Erection, ...]
    outline: Mapping[str, tuple[tuple[Value, Value], ...]]
    references: tuple[ReferenceShip, ...]
    earlier_estimates: tuple[EarlierEstimate, ...]
    studies: Studies
    accepted: tuple[Acceptance, ...]
    requirements: tuple[tuple[str, Prose], ...]
    text: Mapping[str, Prose]
    annexes: tuple[tuple[str, Prose], ...]
    bibliography: Mapping[str, str]
    quotes: Mapping[str, Formula]  # Every {= …} in the user's prose.
    base_ships: tuple[ReferenceShip, ...] = ()  # Those given inside a scaled value.

    def items(self) -> Iterator[Item]:
        return (item for group in self.groups for item in group.items)
