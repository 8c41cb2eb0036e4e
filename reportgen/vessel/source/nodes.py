"""The tree of nodes that an input file is parsed into. Each node knows its line and column."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from reportgen.messages import Message, say
from reportgen.messages.problems import Place
from reportgen.text.digits import all_digits
from reportgen.text.spelling import fold


@dataclass(frozen=True)
class Scalar:
    """A single YAML value, always kept as text, because its key decides what it means.

    `comment` is the `#` comment after it, if that looks like the cut-off end of the text.
    If a number with no unit overrides one with a unit, `replaces` is the text of the old one.
    """

    text: str
    place: Place
    quoted: bool = False
    comment: str = ""
    replaces: str = ""
    shown: float | None = None  # What a spreadsheet's cell shows, if not the number that it stores.

    def place_of(self, position: int) -> Place:
        """Return the file and line of the character at index `position` in this YAML scalar."""
        if "\n" not in self.text or not self.place.line:
            return self.place
        line = self.place.line + 1 + self.text.count("\n", 0, position)
        return replace(self.place, line=line)

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.text.lower() in ("", "~", "null")


@dataclass(frozen=True)
class Sequence:
    items: tuple[Node, ...]
    place: Place


@dataclass(frozen=True)
class Entry:
    """A key and its value in a YAML mapping. `typed` is the key before any translation."""

    key: str
    place: Place
    value: Node
    typed: str = ""


@dataclass(frozen=True)
class Mapping:
    entries: tuple[Entry, ...]
    place: Place

    def get(self, key: str) -> Node | None:
        wanted = fold(key)
        return next((entry.value for entry in self.entries if fold(entry.key) == wanted), None)

    def without(self, *keys: str) -> Mapping:
        unwanted = set(map(fold, keys))
        return Mapping(tuple(e for e in self.entries if fold(e.key) not in unwanted), self.place)

    def map_values(self, new_value: Callable[[Entry], Node]) -> Mapping:
        """Return a copy in which each entry's value is replaced by `new_value(entry)`."""
        return Mapping(tuple(replace(e, value=new_value(e)) for e in self.entries), self.place)


Node = Scalar | Sequence | Mapping


def entries_of(node: Node | None) -> tuple[Entry, ...]:
    return node.entries if isinstance(node, Mapping) else ()


def is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_null


def from_plain(data: object, place: Place) -> Node:
    """Convert plain Python data into YAML nodes, giving them all the file location `place`."""
    if isinstance(data, dict):
        return Mapping(tuple(Entry(k, place, from_plain(v, place)) for k, v in data.items()), place)
    if isinstance(data, list):
        return Sequence(tuple(from_plain(each, place) for each in data), place)
    # With an exponent, a figure such as 2.288 cannot be taken for thousands.
    return Scalar(f"{all_digits(data)}e0" if isinstance(data, float) else str(data), place, True)


def joined(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)


def value_identity(name: str) -> str:
    """Normalise a variable's name for comparison: ignore case, unless it is a single letter."""
    return fold(name) if len(name) > 1 else name


def duplicate_key_message(first: Entry) -> Message:
    return say.keys.same_meaning(key=first.typed or first.key, line=first.place.line)
