"""Classes that declare an input key (`Field`) and its "shape": the type of data it accepts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from enum import Enum
from typing import Any

from reportgen.declarations.ranges import Ambiguous, Range
from reportgen.messages import NOTHING, Message, say


@dataclass(frozen=True)
class Field:
    """The declaration of an input file's key, or of a word that the user may choose as a value.

    It drives parsing, translation, validation, the JSON Schema and the documentation of the keys.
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
    """The basic types of data that an input key may accept, such as text or a number."""

    TEXT = "text"
    PROSE = "prose"  # Markdown.
    NUMBER = "number"
    ANYTHING = "anything"
    VALUE = "value"  # A number, a formula, a method or any other form of value.
    ITEM = "item"
    TABLE = "table"  # The name of a table's file.


@dataclass(frozen=True)
class Word:
    """An input type: one word out of `choices`. Errors call it `what`: "x is not an origin"."""

    choices: Section
    what: Message = field(default_factory=say.keys.a_choice)


@dataclass(frozen=True)
class Option:
    """A predefined number, such as a liquid's density, that the user may select by its name."""

    value: float
    label: str


@dataclass(frozen=True)
class ValueOrWord:
    """An input type: a number or formula, or the name of a predefined number in `options`."""

    options: Mapping[str, Option]


@dataclass(frozen=True)
class ListOf:
    member: Shape


@dataclass(frozen=True)
class Keyed:
    """An input type: a mapping with fixed keys. A non-mapping `x` is read as `{short: x}`."""

    fields: Section
    short: str = ""


@dataclass(frozen=True)
class Named:
    """An input type: a mapping with keys that the user invents, plus the fixed ones in `fields`."""

    member: Shape
    fields: Section = field(default_factory=dict)


@dataclass(frozen=True)
class Either:
    """An input type: any of the types in `shapes`. If one is a list, a lone `x` means `[x]`."""

    shapes: tuple[Shape, ...]


Shape = Plain | Word | ValueOrWord | ListOf | Keyed | Named | Either
TEXT, PROSE, NUMBER, ANYTHING, VALUE, ITEM, TABLE = Plain


def one_or_list(shape: Shape) -> Either:
    return Either((shape, ListOf(shape)))


def of_shape(fields: Section, *kinds: Plain | type) -> dict[str, Field]:
    """Filter the YAML key definitions in `fields`, keeping those of the data types in `kinds`."""
    return {
        key: each
        for key, each in fields.items()
        if each.shape in kinds or type(each.shape) in kinds
    }


def shapes_within(shape: Shape | None) -> Iterator[Shape]:
    """Yield a YAML data type and, recursively, its union members and its elements' types."""
    # The types of a mapping's fixed keys are left out.
    if shape is not None:
        yield shape
    if isinstance(shape, Either):
        for each in shape.shapes:
            yield from shapes_within(each)
    elif isinstance(shape, ListOf | Named):
        yield from shapes_within(shape.member)
