"""A file as a tree of texts that remember where they were typed."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.messages import Message, say
from reportgen.messages.problems import Place
from reportgen.text.digits import all_digits
from reportgen.text.spelling import fold


@dataclass(frozen=True)
class Scalar:
    """Always text: what it means is decided by the key that it stands under.

    `comment` is what followed on the line, when that looks like the lost end of the text.
    """

    text: str
    place: Place
    quoted: bool = False
    comment: str = ""

    def place_of(self, position: int) -> Place:
        """Where that character stands, as far as a text written under `|` tells."""
        if "\n" not in self.text or not self.place.line:
            return self.place
        return Place(
            self.place.file,
            self.place.line + 1 + self.text.count("\n", 0, position),
            self.place.column,
        )

    @property
    def is_null(self) -> bool:
        return not self.quoted and self.text.lower() in ("", "~", "null")


@dataclass(frozen=True)
class Sequence:
    items: tuple[Node, ...]
    place: Place


@dataclass(frozen=True)
class Entry:
    """`typed` is its key in the file, if that was Spanish."""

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


Node = Scalar | Sequence | Mapping


def is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and node.is_null


def from_plain(data: object, place: Place) -> Node:
    """Nodes for dictionaries, lists, numbers and texts."""
    if isinstance(data, dict):
        return Mapping(tuple(Entry(k, place, from_plain(v, place)) for k, v in data.items()), place)
    if isinstance(data, list):
        return Sequence(tuple(from_plain(each, place) for each in data), place)
    # With an exponent, a figure such as 2.288 cannot be taken for thousands.
    return Scalar(f"{all_digits(data)}e0" if isinstance(data, float) else str(data), place, True)


def joined(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)


def value_identity(name: str) -> str:
    """A value d is not a value D, but longer names are the same in any case."""
    return fold(name) if len(name) > 1 else name


def same_key(first: Entry) -> Message:
    return say.keys.same_meaning(key=first.typed or first.key, line=first.place.line)
