"""Define `Cell`, one named number or formula, and the records of how values were calculated."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, cast

from reportgen.declarations.ranges import Ambiguous, Range
from reportgen.estimate.hydrostatics import TableReading
from reportgen.estimate.keys import Holder, Key
from reportgen.formula import Name, Node, names, replace_names
from reportgen.formula.readings import OtherReading
from reportgen.messages import Message
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Bands, Method
from reportgen.text.grammar import after
from reportgen.vessel.fields.items import ITEM_QUANTITIES
from reportgen.vessel.model.items import Axis, Group, Item
from reportgen.vessel.model.values import Formula, Given, Value

CellKind = Literal[
    "given",  # A figure, or unknown if there is none.
    "equation",  # Printed as a worked equation.
    "table",  # Printed as a figure in a table, if at all.
    "lookup",  # Read from `bands` with the value of its formula.
    "moment",  # Weight × position: zero for no weight, even where the position is unknown.
    "centre",  # Moment / weight: unknown for no weight.
    "broken",  # Its fault is already reported.
]
FOR_THIS_ITEM = " para esta partida"  # Qualifies a particular that one method is given anew.
MOMENT_OF: dict[Axis, str] = {"xg": "mx", "yg": "my", "kg": "mz"}


@dataclass(frozen=True)
class Label:
    """Holds a quantity's key, symbol, description and unit, and its place in the file for errors.

    The description is `what` + "de `subject`" + `qualifier`. `owner` is the top-level item's id.
    """

    key: Key
    symbol: str
    what: str
    unit: str
    place: Place
    path: str
    owner: str | None = None
    subject: str = ""
    qualifier: str = ""

    @property
    def meaning(self) -> str:
        subject = f" {after('de', self.subject)}" if self.subject else ""
        return self.what + subject + self.qualifier

    def helper(self, detail: str, symbol: str, what: str, unit: str) -> Label:
        """Return the key, symbol and description for an intermediate result of this quantity."""
        key = self.key.helper(*detail.split(" "))
        return Label(key, symbol, what, unit, self.place, self.path, self.owner)

    def called(self, name: str) -> Label:
        """Return a copy of this label with `name` as its description, unless `name` is empty."""
        return replace(self, what=name, subject="", qualifier="") if name else self


@dataclass(frozen=True)
class Subject:
    """Makes labels for the quantities of one item, group or total; `tag` is their subscript."""

    key: Holder
    tag: str
    name: str
    place: Place
    path: str
    owner: str | None = None

    def label(self, field: str, symbol: str = "", what: str = "", unit: str = "") -> Label:
        return Label(self.key[field], symbol, what, unit, self.place, self.path, self.owner)

    def quantity(self, field: str) -> Label:
        """Return the name, symbol and unit of one quantity of this item or group, e.g. `weight`."""
        declared = ITEM_QUANTITIES[field]
        symbol = f"{declared.symbol}_{self.tag}" if self.tag else declared.symbol
        label = self.label(field, symbol, declared.meaning, declared.unit)
        return replace(label, path=f"{self.path}.{field}", subject=self.name)


@dataclass(frozen=True)
class UnitDoubt:
    """Records a warning that a formula may have been evaluated in units the user did not mean.

    The variable `name` was taken in `unit`. The alternative formula, `other`, takes it in
    `other_unit`.
    """

    reason: Literal[
        "unconverted",
        "converted_twice",
        "coefficient",
        "retyped",
        "unlike_terms",
        "no_such_result",
        "angle",
        "no_unit",
        "fraction",
        "case",
        "old_unit",
    ]
    name: str
    unit: str
    other_unit: str
    other: Node | None = None


@dataclass(frozen=True)
class Cell:
    """Represents one quantity: a number, or a formula whose variables are other quantities' keys.

    `origin` is the kind of source stated in the file, or `default`, `type` or `option` if an
    estimation method supplied the number.
    """

    label: Label
    kind: CellKind
    formula: Node | None = None
    number: float | None = None
    bands: Bands | None = None
    reading: TableReading | None = None  # It is unknown beyond that table.
    needs_positive: Key | None = None  # It is unknown unless this term is above zero.
    origin: str = ""
    given: Given | None = None
    document: str = ""  # What a figure was scaled from, if that has a name.
    typed: Formula | None = None  # The formula as the user wrote it.
    usual: tuple[float, float] | None = None
    conversions: tuple[tuple[str, str], ...] = ()  # The units, from and to, of each one made.
    doubt: UnitDoubt | None = None
    readings: tuple[OtherReading, ...] = ()  # Their formulas use keys, as its own does.

    @cached_property
    def needs(self) -> tuple[Key, ...]:
        return keys_in(self.formula) if self.formula else ()

    @property
    def alias(self) -> Key | None:
        """Return the key of the quantity that this one merely copies (`a = b`), or None."""
        is_copy = isinstance(self.formula, Name) and not (self.bands or self.reading)
        return self.needs[0] if is_copy else None


@dataclass(frozen=True)
class Guard:
    """Holds the allowed ranges of one quantity, and the place in the file to blame if outside."""

    key: Key
    place: Place
    path: str
    possible: tuple[Range, ...]
    ambiguous: tuple[Ambiguous, ...] = ()


Fault = tuple[Key, Message]  # The cell that a check refuses, and the reason.


def keys_in(formula: Node) -> tuple[Key, ...]:
    return cast(tuple[Key, ...], names(formula))


def replace_keys(formula: Node, replacement: Callable[[Key], Node]) -> Node:
    return replace_names(formula, cast(Callable[[str], Node], replacement))


Form = Literal[
    "given",
    "formula",
    "method",
    "combined",
    "adopted",
    "adjusted",
    "scaled",
    "regression",
    "tabulated",
]


@dataclass(frozen=True)
class Fit:
    """Holds a line or power law fitted to similar ships' (name, x, y); `x_key` is our ship's x."""

    ships: tuple[tuple[str, float, float], ...]
    power: bool
    a: float
    b: float
    r_squared: float
    x_key: Key

    def at(self, x: float) -> float:
        return self.a * math.pow(x, self.b) if self.power else self.a + self.b * x


@dataclass(frozen=True)
class Working:
    """Records how one value was calculated: first its inputs (`children`), then its own `steps`.

    `terms` maps an estimation method's variables to their keys, and `rows` is any table it made.
    """

    form: Form
    key: Key
    value: Value | None = None
    children: tuple[Working, ...] = ()
    steps: tuple[Key, ...] = ()
    method: Method | None = None
    terms: Mapping[str, Key] = field(default_factory=dict)
    rows: tuple[tuple[Key, ...], ...] = ()
    columns: tuple[tuple[Key, ...], ...] = ()  # Of the user's table, each ending in its sum.
    entry: Working | None = None
    fit: Fit | None = None

    def nested(self) -> list[Working]:
        """Return this calculation record and all the records nested inside it."""
        inner = [self.entry, *self.children] if self.entry else self.children
        return [self, *(each for child in inner for each in child.nested())]


Placing = Literal["own", "at", "parts", "parent", "none"]


@dataclass(frozen=True)
class ItemWorking:
    """Records how an item's weight, centre and other figures were calculated, and its parts'."""

    item: Item
    key: Holder
    fields: Mapping[str, Working]
    placing: Mapping[Axis, Placing]
    parts: tuple[ItemWorking, ...]
    at: Holder | None = None

    def nested(self) -> list[ItemWorking]:
        return [self, *(each for part in self.parts for each in part.nested())]


@dataclass(frozen=True)
class GroupWorking:
    """Holds a weight group and the calculation records of its items."""

    group: Group
    key: Holder
    items: tuple[ItemWorking, ...]
