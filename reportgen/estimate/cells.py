"""Every quantity is a cell, as in a spreadsheet; workings tell how cells hang together."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.formula import Node
from reportgen.methods.declaration import Bands, Method
from reportgen.problems import Place
from reportgen.vessel.model.items import Axis, Group, Item
from reportgen.vessel.model.values import Formula, Given, Value

Role = Literal[
    "given",  # A figure, or unknown if there is none.
    "equation",  # Printed as a worked equation.
    "table",  # Printed as a figure in a table, if at all.
    "lookup",  # Read from `bands` with the value of its formula.
    "moment",  # Weight × position: zero for no weight, even where the position is unknown.
    "centre",  # Moment / weight: unknown for no weight.
    "broken",  # Its fault is already reported.
]
MOMENT_OF: dict[Axis, str] = {"xg": "mx", "yg": "my", "kg": "mz"}


@dataclass(frozen=True, slots=True)
class Label:
    """What a cell is called, and where to point if it fails. `owner` is its top-level item."""

    key: str
    symbol: str
    meaning: str
    unit: str
    place: Place
    path: str
    owner: str | None = None


@dataclass(frozen=True, slots=True)
class Cell:
    """Names in `formula` are the keys of other cells.

    `origin` is one of the input format's origins, or `default`, `type` or `option` where a method
    supplied the figure.
    """

    label: Label
    role: Role
    formula: Node | None = None
    number: float | None = None
    bands: Bands | None = None
    origin: str = ""
    given: Given | None = None
    typed: Formula | None = None  # The formula as the user wrote it.
    usual: tuple[float, float] | None = None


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
    x_key: str

    def at(self, x: float) -> float:
        return self.a * math.pow(x, self.b) if self.power else self.a + self.b * x


@dataclass(frozen=True)
class Working:
    """How one value came about: first its `children`, then its own `steps`.

    `terms` has the cell of each name that a method uses; `rows` are the cells of its table.
    """

    form: Form
    key: str
    value: Value | None = None
    children: tuple[Working, ...] = ()
    steps: tuple[str, ...] = ()
    method: Method | None = None
    terms: Mapping[str, str] = field(default_factory=dict)
    rows: tuple[tuple[str, ...], ...] = ()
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
    key: str
    fields: Mapping[str, Working]
    placing: Mapping[Axis, Placing]
    parts: tuple[ItemWorking, ...]
    at: str | None = None

    def nested(self) -> list[ItemWorking]:
        return [self, *(each for part in self.parts for each in part.nested())]


@dataclass(frozen=True)
class GroupWorking:
    group: Group
    key: str
    items: tuple[ItemWorking, ...]
