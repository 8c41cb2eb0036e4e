"""Every quantity is a cell, as in a spreadsheet; workings tell how cells hang together."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, cast

from reportgen.declarations.ranges import Ambiguous, Range
from reportgen.estimate.keys import Holder, Key
from reportgen.formula import Name, Node, names, replace_names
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
    """What a cell is called, and where to point if it fails. `owner` is its top-level item.

    Its meaning is `what` it is, of which `subject`, with any `qualifier`.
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
        return (
            self.what + (f" {after('de', self.subject)}" if self.subject else "") + self.qualifier
        )

    def helper(self, detail: str, symbol: str, what: str, unit: str) -> Label:
        """The label of a cell that serves this one."""
        key = self.key.helper(*detail.split(" "))
        return Label(key, symbol, what, unit, self.place, self.path, self.owner)

    def called(self, name: str) -> Label:
        return replace(self, what=name, subject="", qualifier="") if name else self


@dataclass(frozen=True)
class Whole:
    """An item, group or total while it is laid out. `tag` is the subscript of its symbols."""

    key: Holder
    tag: str
    name: str
    place: Place
    path: str
    owner: str | None = None

    def label(self, field: str, symbol: str = "", what: str = "", unit: str = "") -> Label:
        return Label(self.key[field], symbol, what, unit, self.place, self.path, self.owner)

    def quantity(self, field: str) -> Label:
        """The label of one of the quantities that an item may have."""
        declared = ITEM_QUANTITIES[field]
        symbol = f"{declared.symbol}_{self.tag}" if self.tag else declared.symbol
        return Label(
            self.key[field],
            symbol,
            declared.meaning,
            declared.unit,
            self.place,
            f"{self.path}.{field}",
            self.owner,
            self.name,
        )


@dataclass(frozen=True)
class UnitDoubt:
    """Why a formula's units allow another reading than the one taken.

    `name` is the value that raises it, which is taken in `unit`. In the `other` formula,
    it counts in `other_unit`.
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
    ]
    name: str
    unit: str
    other_unit: str
    other: Node | None = None


@dataclass(frozen=True)
class Cell:
    """Names in `formula` are the keys of other cells.

    `origin` is one of the input format's origins, or `default`, `type` or `option` where a method
    supplied the figure.
    """

    label: Label
    kind: CellKind
    formula: Node | None = None
    number: float | None = None
    bands: Bands | None = None
    origin: str = ""
    given: Given | None = None
    document: str = ""  # What a figure was scaled from, if that has a name.
    typed: Formula | None = None  # The formula as the user wrote it.
    usual: tuple[float, float] | None = None
    conversions: tuple[tuple[str, str], ...] = ()  # The units, from and to, of each one made.
    doubt: UnitDoubt | None = None

    @cached_property
    def needs(self) -> tuple[Key, ...]:
        return keys_in(self.formula) if self.formula else ()

    @property
    def alias(self) -> Key | None:
        """The cell that this one merely repeats."""
        return self.needs[0] if isinstance(self.formula, Name) and not self.bands else None


@dataclass(frozen=True)
class Guard:
    """The figures that one cell may hold, and where to point if it holds another."""

    key: Key
    place: Place
    path: str
    possible: tuple[Range, ...]
    ambiguous: tuple[Ambiguous, ...] = ()


def keys_in(formula: Node) -> tuple[Key, ...]:
    return cast(tuple[Key, ...], names(formula))


def replace_keys(formula: Node, replacement: Callable[[Key], Node]) -> Node:
    return replace_names(formula, cast(Callable[[str], Node], replacement))


Form = Literal[
    "given", "formula", "method", "combined", "adopted", "adjusted", "scaled", "regression"
]


@dataclass(frozen=True)
class Fit:
    """A regression's ships as (name, x, y), its curve, and where this ship falls on it."""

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
    """How one value came about: first its `children`, then its own `steps`.

    `terms` has the cell of each name that a method uses; `rows` are the cells of its table.
    """

    form: Form
    key: Key
    value: Value | None = None
    children: tuple[Working, ...] = ()
    steps: tuple[Key, ...] = ()
    method: Method | None = None
    terms: Mapping[str, Key] = field(default_factory=dict)
    rows: tuple[tuple[Key, ...], ...] = ()
    entry: Working | None = None
    fit: Fit | None = None

    def nested(self) -> list[Working]:
        """This working and all inside it."""
        inner = [*filter(None, [self.entry]), *self.children]
        return [self, *(each for child in inner for each in child.nested())]


Placing = Literal["own", "at", "parts", "parent", "none"]


@dataclass(frozen=True)
class ItemWorking:
    """An item's or part's workings by field, and how each coordinate of its centre was placed."""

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
    """A group with the workings of its items."""

    group: Group
    key: Holder
    items: tuple[ItemWorking, ...]
