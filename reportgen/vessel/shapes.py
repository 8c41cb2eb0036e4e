"""A key of the input format, and the shapes of what may stand under it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum


@dataclass(frozen=True)
class Field:
    """A key, or a word to choose, for the reader, the schema, formulas, records and reports.

    `spanish` has the spellings that a user may type, the proper one first. `help` is for the
    schema. `meaning` and `symbol` are what a report calls it.
    """

    key: str
    spanish: str = ""
    shape: Shape | None = None
    help: str = ""
    meaning: str = ""
    symbol: str = ""
    unit: str = ""
    in_formulas: bool = False  # Whether a formula may use it, as in hull.weight.


Section = Mapping[str, Field]


def section(*fields: Field) -> dict[str, Field]:
    return {each.key: each for each in fields}


class Plain(Enum):
    """The shapes that take no argument. The last three contain themselves."""

    TEXT = "text"
    PROSE = "prose"
    NUMBER = "number"
    ANYTHING = "anything"
    VALUE = "value"
    ITEM = "item"
    TABLE = "table"


@dataclass(frozen=True)
class Word:
    choices: Section


@dataclass(frozen=True)
class ValueOrWord:
    """A value, or the name of a tabulated one."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class ListOf:
    member: Shape


@dataclass(frozen=True)
class Keyed:
    """A mapping with these keys only."""

    fields: Section


@dataclass(frozen=True)
class Named:
    """A mapping whose keys are the user's own, but for a few `fields`."""

    member: Shape
    fields: Section = field(default_factory=dict)


@dataclass(frozen=True)
class Either:
    shapes: tuple[Shape, ...]


Shape = Plain | Word | ValueOrWord | ListOf | Keyed | Named | Either
TEXT, PROSE, NUMBER, ANYTHING, VALUE, ITEM, TABLE = Plain


def of_shape(fields: Section, *kinds: Plain | type) -> dict[str, Field]:
    return {
        key: each
        for key, each in fields.items()
        if each.shape in kinds or type(each.shape) in kinds
    }
