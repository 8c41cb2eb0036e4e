"""Defines `Vessel` and the data classes of its general sections: project, margins, etc."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from reportgen.messages.problems import Place, Problem
from reportgen.methods.catalogue import Catalogue
from reportgen.methods.sources import Source
from reportgen.pictures.model import Picture
from reportgen.roles.declaration import Role
from reportgen.ships import SHIP_TYPES
from reportgen.ships.declaration import ShipType
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.model.doubts import DoubtfulRow, Slip
from reportgen.vessel.model.drawings import Plan
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.notation import Notation
from reportgen.vessel.model.own_tables import OwnTable
from reportgen.vessel.model.prose import Prose
from reportgen.vessel.model.values import Formula, Given, Value, inner_values

ErectionKind = Literal["superstructure", "deckhouse", "casing", "funnel"]


@dataclass(frozen=True)
class Margin:
    """A safety allowance on a weight (t) or centre of gravity (m), or in per cent if `relative`."""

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
    typed: Mapping[str, Given]

    @cached_property
    def data(self) -> Mapping[str, float]:
        """Return its figures. A lightship that is not given is displacement less deadweight."""
        data = {key: given.number for key, given in self.typed.items()}
        lightship = data.get("displacement", 0) - data.get("deadweight", math.inf)
        return {"lightship": lightship, **data} if lightship > 0 else data


class Work(str):
    """A bibliography entry: a string with the full reference, which also keeps its `parts`."""

    parts: Source

    def __new__(cls, parts: Source) -> Work:
        work = super().__new__(cls, parts.reference)
        work.parts = parts
        return work

    def __getnewargs__(self) -> tuple[Source]:  # type: ignore[override]
        return (self.parts,)


@dataclass(frozen=True)
class EarlierEstimate:
    name: str
    figures: Mapping[str, Value]  # weight; xg and kg where given.
    breakdown: tuple[tuple[str, Value], ...] = ()
    note: Prose | None = None
    roles: Mapping[str, Role] = field(default_factory=dict)  # Of the breakdown's lines, by name.


@dataclass(frozen=True)
class Project:
    title: str
    details: Mapping[str, str] = field(default_factory=dict)
    date: datetime.date | str | None = None
    logo: Picture | None = None
    cuaderno: str = "2"
    cover: tuple[Picture, ...] = ()


@dataclass(frozen=True)
class Condition:
    """One way of loading the ship: the percentage on board of each load, and any added weights.

    `usual` holds the percentages of the `standard` condition that it starts from, and `load` the
    user's.
    """

    name: str
    place: Place
    standard: str
    usual: Mapping[str, float]
    load: Mapping[str, Given]
    added: Mapping[str, Mapping[str, Value]]
    max_draught: Value | None = None


@dataclass(frozen=True)
class Hydrostatics:
    """The hydrostatic table as it was typed, in order of displacement.

    `zero` and `positive` say how its LCB and LCF are measured, if the table or the file says so.
    """

    columns: Mapping[str, tuple[Given, ...]]
    origin: str
    place: Place
    zero: str | Given = ""
    positive: str = ""


@dataclass(frozen=True)
class Studies:
    """The optional report chapters that a vessel file enables, and the input data they need."""

    chapters: tuple[str, ...]
    conditions: tuple[Condition, ...]
    design: int | Literal["heaviest"] | None  # The condition that governs, counted from 1.
    hydrostatics: Hydrostatics | None


@dataclass(frozen=True)
class Acceptance:
    code: str
    item: str
    reason: Prose


@dataclass(frozen=True, kw_only=True)
class Vessel:
    """A ship as its input file describes it, with the files it extends and its tables merged in."""

    file: str
    vocabulary: Vocabulary
    catalogue: Catalogue  # The methods that it may name.
    given: GivenKeys  # The sections that were read by shape, with all their keys.
    declared_values: tuple[Value, ...]  # Every value that has a field to be checked against.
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
    drawings: Mapping[str, Plan] = field(default_factory=dict)  # Its profile and its plan.
    frames: Frames | None = None
    documents: Mapping[str, str] = field(default_factory=dict)  # What each origin stands for.
    spelt: Mapping[str, str] = field(default_factory=dict)  # How the file spells each of its keys.
    source: str = ""  # The document that its particulars come from.
    checked: frozenset[str] = frozenset()  # The methods that the user has checked in their books.
    method_texts: Mapping[str, Prose] = field(default_factory=dict)  # Prose of the user's methods.
    notices: tuple[Problem, ...] = ()  # Warnings about text that will not print as intended.
    rare_characters: Mapping[str, Place] = field(default_factory=dict)
    doubtful_rows: tuple[DoubtfulRow, ...] = ()
    slips: tuple[Slip, ...] = ()  # In the arithmetic of its tables.
    sheet_margins: frozenset[str] = frozenset()  # The keys of `margins` that a sheet's rows give.
    notation: Notation = field(default_factory=Notation)
    tables: Mapping[str, OwnTable] = field(default_factory=dict)  # By folded id.
    base_ships: tuple[ReferenceShip, ...] = ()  # Ships given inside a scaled value.

    @property
    def ship_type(self) -> ShipType:
        return SHIP_TYPES[self.type]

    @property
    def unseen_rows(self) -> tuple[DoubtfulRow, ...]:
        return tuple(row for row in self.doubtful_rows if row.why in ("hidden", "struck"))

    def items(self) -> Iterator[Item]:
        return (item for group in self.groups for item in group.items)

    def all_values(self) -> Iterator[Value]:
        """Yield every number, formula or other quantity in the vessel file, nested ones too."""
        values = [*self.declared_values, *self.values.values()]
        for value in values:
            values += inner_values(value)
            yield value
