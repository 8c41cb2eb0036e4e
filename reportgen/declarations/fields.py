"""A key of the input format, and the shapes of what may be written under it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum
from typing import Any

from reportgen.declarations.ranges import Ambiguous, Range
from reportgen.messages import NOTHING, Message, say


@dataclass(frozen=True)
class Field:
    """A key of the input, or a word that the user may choose.

    The reader, the translator, the checks, the schema and the key reference all follow from it.
    """

    key: str
    spanish: str = ""  # The Spanish spellings, separated by spaces, with the usual one first.
    shape: Shape | None = None
    help: str = ""  # For the schema and the key reference.
    meaning: str = ""  # What a report calls it.
    symbol: str = ""
    unit: str = ""
    _: KW_ONLY
    aliases: tuple[str, ...] = ()  # Other English spellings.
    or_percent: bool = False  # It may be a percentage instead of a figure in its unit.
    possible: tuple[Range, ...] = ()
    ambiguous: tuple[Ambiguous, ...] = ()
    in_formulas: bool = False  # A formula may use it, as in hull.weight.
    missing: Message = NOTHING  # With this message, the key is required.
    default: float | None = None
    check: Callable[[Any], Message] | None = None  # Returns what is wrong with what was read.


Section = Mapping[str, Field]


def section(*fields: Field) -> dict[str, Field]:
    return {each.key: each for each in fields}


class Plain(Enum):
    """The shapes that take no argument."""

    TEXT = "text"
    PROSE = "prose"  # Markdown.
    NUMBER = "number"
    ANYTHING = "anything"
    VALUE = "value"  # A number, a formula, a method or any other form of value.
    ITEM = "item"
    TABLE = "table"  # The name of a table's file.


@dataclass(frozen=True)
class Word:
    """One of a fixed set of words. An error calls it `what`, as in "is not an origin"."""

    choices: Section
    what: Message = field(default_factory=say.keys.a_choice)


@dataclass(frozen=True)
class Option:
    """A tabulated figure that the user may call by name."""

    value: float
    label: str


@dataclass(frozen=True)
class ValueOrWord:
    """A value, or the name of a tabulated one."""

    options: Mapping[str, Option]


@dataclass(frozen=True)
class ListOf:
    member: Shape


@dataclass(frozen=True)
class Keyed:
    """A mapping with these keys only. Anything written in its place is taken for `short`."""

    fields: Section
    short: str = ""


@dataclass(frozen=True)
class Named:
    """A mapping whose keys the user chooses, apart from those in `fields`."""

    member: Shape
    fields: Section = field(default_factory=dict)


@dataclass(frozen=True)
class Either:
    """Any one of several shapes. If one is a list, a lone member is read as a list of one."""

    shapes: tuple[Shape, ...]


Shape = Plain | Word | ValueOrWord | ListOf | Keyed | Named | Either
TEXT, PROSE, NUMBER, ANYTHING, VALUE, ITEM, TABLE = Plain


def one_or_list(shape: Shape) -> Either:
    return Either((shape, ListOf(shape)))


def of_shape(fields: Section, *kinds: Plain | type) -> dict[str, Field]:
    """Select the fields whose shape is one of these, or of one of these classes."""
    return {
        key: each
        for key, each in fields.items()
        if each.shape in kinds or type(each.shape) in kinds
    }


def shapes_within(shape: Shape | None) -> Iterator[Shape]:
    """Yield a shape, its alternatives and its members' shapes, but not those of its keys."""
    if shape is not None:
        yield shape
    if isinstance(shape, Either):
        for each in shape.shapes:
            yield from shapes_within(each)
    elif isinstance(shape, ListOf | Named):
        yield from shapes_within(shape.member)
