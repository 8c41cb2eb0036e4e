"""The vessel as a whole, and its sections other than items and values."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.problems import Place
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.prose import Picture, Prose
from reportgen.vessel.model.values import Formula, Given, Value

ErectionKind = Literal["superstructure", "deckhouse", "casing", "funnel"]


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
    """All that one input file says, with its base files and tables merged in."""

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
