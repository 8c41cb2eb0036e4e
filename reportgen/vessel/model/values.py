"""Data classes for the ways to give a quantity: a number, formula, estimation method, etc."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.declarations.fields import Field
from reportgen.formula import Node
from reportgen.formula.readings import OtherReading
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Method
from reportgen.vessel.model.prose import Prose


@dataclass(frozen=True)
class About:
    """The user's notes on an input quantity: its name, symbol, origin, source and remarks."""

    name: str = ""
    symbol: str = ""
    origin: str = ""
    source: str = ""
    note: Prose | None = None
    entry: Value | None = None  # The input with which it was read off a graph or table.


@dataclass(frozen=True, kw_only=True)
class _Value:
    place: Place
    path: str
    unit: str | None = None  # None if unknown, as in a free formula.
    about: About = About()
    field: Field | None = None  # Its declaration, unless it is inside another value or is free.
    kept: bool = False  # The user has asked, with `unit`, that formulas take it in that unit.
    readings: tuple[OtherReading, ...] = ()

    @property
    def thousands(self) -> str:
        """Return the first number in this value whose mark may group thousands, or ""."""
        return next((each.typed for each in self.readings if each.reason == "thousands"), "")


@dataclass(frozen=True)
class Given(_Value):
    """A number typed by the user. `typed` is its text; `converted` is true if its unit changed."""

    number: float
    typed: str = ""
    converted: bool = False
    typed_unit: str = ""
    option: str = ""  # The label of the table row that the user named.


@dataclass(frozen=True)
class Formula(_Value):
    tree: Node
    text: str = ""  # As the user typed it.


@dataclass(frozen=True)
class Curve:
    """A sectional-area curve. With no `x`, the areas are evenly spaced between perpendiculars."""

    areas: tuple[Given, ...]
    x: tuple[float, ...] = ()


@dataclass(frozen=True)
class MethodCall(_Value):
    method: Method
    arguments: Mapping[str, Value]
    curve: Curve | None = None


@dataclass(frozen=True)
class Combined(_Value):
    how: Literal["mean", "sum", "max", "min"]
    values: tuple[Value, ...]


@dataclass(frozen=True)
class Adopted(_Value):
    value: Value
    alternatives: tuple[Value, ...]
    reason: Prose | None


@dataclass(frozen=True)
class Adjusted(_Value):
    """A quantity defined as `value` plus or minus the percentage `by`, or times the factor `by`."""

    value: Value
    how: Literal["plus", "minus", "times"]
    by: Value
    reason: Prose | None


@dataclass(frozen=True)
class Scaled(_Value):
    """A quantity scaled from a similar ship: `figure` × `by` of this ship / `by` of that one."""

    figure: Given
    by: Formula | MethodCall
    base_name: str
    base_data: Mapping[str, float]
    centre: Mapping[str, Value] = field(default_factory=dict)  # Hers, scaled too, by axis.


@dataclass(frozen=True)
class Sample:
    """One ship's data point in a regression: the dependent `datum` and the independent `data`."""

    name: str
    datum: float
    data: Mapping[str, float]


@dataclass(frozen=True)
class Regression(_Value):
    datum: str
    against: Formula
    power: bool
    samples: tuple[Sample, ...]


@dataclass(frozen=True)
class ColumnTotal(_Value):
    """The sum of a table's column, or its integral along the ship. With an `arm`, its centre."""

    table: str
    column: str
    is_integral: bool
    arm: str = ""  # The column of the coordinate.
    centre: Mapping[str, Value] = field(default_factory=dict)  # By axis.


@dataclass(frozen=True)
class Invalid(_Value):
    """A stand-in for an unreadable input quantity, already reported, so that checking can go on."""


Value = (
    Given
    | Formula
    | MethodCall
    | Combined
    | Adopted
    | Adjusted
    | Scaled
    | Regression
    | ColumnTotal
    | Invalid
)


def implied_centre(weight: Value | None) -> Mapping[str, Value]:
    """Return the coordinates, by axis, that come with the way in which a weight is given."""
    while isinstance(weight, Adjusted | Adopted):
        weight = weight.value
    return weight.centre if isinstance(weight, Scaled | ColumnTotal) else {}


def inner_values(value: Value) -> list[Value]:
    """Return the quantities that `value` is directly built from, such as the terms of a mean."""
    inner: list[Value] = [value.about.entry] if value.about.entry else []
    match value:
        case MethodCall():
            inner += value.arguments.values()
        case Combined():
            inner += value.values
        case Adopted():
            inner += [value.value, *value.alternatives]
        case Adjusted():
            inner += [value.value, value.by]
    return inner
