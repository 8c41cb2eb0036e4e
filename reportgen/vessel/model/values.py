"""The forms that a value may take, wherever one goes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from reportgen.declarations.fields import Field
from reportgen.formula import Node
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Method
from reportgen.vessel.model.prose import Prose


@dataclass(frozen=True)
class About:
    """What the user says of a value. `entry` is what a graph or table was entered with."""

    name: str = ""
    symbol: str = ""
    origin: str = ""
    source: str = ""
    note: Prose | None = None
    entry: Value | None = None


@dataclass(frozen=True, kw_only=True)
class _Value:
    place: Place
    path: str
    unit: str | None = None  # None where nothing tells it, as in a free formula.
    about: About = About()
    field: Field | None = None  # Its declaration, unless it is inside another value or is free.
    kept: bool = False  # The user has asked, with `unit`, that formulas take it in that unit.


@dataclass(frozen=True)
class Given(_Value):
    """`typed` is the text as written; `converted` tells that it had another unit."""

    number: float
    typed: str = ""
    converted: bool = False
    thousands: str = ""  # Its numeral, if a lone mark in it may be meant to group thousands.
    typed_unit: str = ""
    option: str = ""  # The label of the table row that the user named.


@dataclass(frozen=True)
class Formula(_Value):
    tree: Node
    thousands: str = ""  # As for a given figure.


@dataclass(frozen=True)
class Curve:
    """Sectional areas; with no `x`, at equal steps from the aft to the forward perpendicular."""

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
    """`by` is the percentage that is added or taken off, or the factor."""

    value: Value
    how: Literal["plus", "minus", "times"]
    by: Value
    reason: Prose | None


@dataclass(frozen=True)
class Scaled(_Value):
    """`base_data` has the base ship's value of each name in `by`."""

    figure: Given
    by: Formula
    base_name: str
    base_data: Mapping[str, float]


@dataclass(frozen=True)
class Sample:
    """A reference ship: its datum, and its value of each name in the formula."""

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
class Invalid(_Value):
    """Stands for a value whose fault is already reported, so that the rest can be checked."""


Value = Given | Formula | MethodCall | Combined | Adopted | Adjusted | Scaled | Regression | Invalid


def inner_values(value: Value) -> list[Value]:
    """The values directly inside one."""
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
