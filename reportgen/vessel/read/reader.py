"""Reading nodes while collecting faults, so that all of them are reported at once."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from reportgen.declarations.fields import Field, Section, Word
from reportgen.messages import Message, say
from reportgen.messages.lists import followed
from reportgen.messages.problems import Place, Problem
from reportgen.methods.catalogue import Catalogue
from reportgen.pictures.model import Picture
from reportgen.text.spelling import fold, shortened
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.spanish import hint_for, listed, nearest
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.values import Formula, Value
from reportgen.vessel.model.vessel import ReferenceShip, UnseenRow
from reportgen.vessel.source.files import Files
from reportgen.vessel.source.nodes import (
    Entry,
    Mapping,
    Node,
    Scalar,
    Sequence,
    is_null,
    joined,
    same_key,
    value_identity,
)

_Value = TypeVar("_Value", bound=Value)
_RARE = re.compile("[^\0-\u017f]")  # Beyond the Latin letters, which the fonts are sure to have.


@dataclass
class Reader:
    """What reading one vessel has found so far: its faults, and what later sections refer to."""

    files: Files
    vocabulary: Vocabulary
    catalogue: Catalogue
    problems: list[Problem] = field(default_factory=list)
    quotes: dict[str, Formula] = field(default_factory=dict)
    citable: set[str] = field(default_factory=set)
    value_names: set[str] = field(default_factory=set)
    local_names: dict[str, str] = field(default_factory=dict)  # Those of `where`, as values.
    local_values: dict[str, Value] = field(default_factory=dict)
    frames: Frames | None = None
    notices: list[Problem] = field(default_factory=list)
    references: dict[str, ReferenceShip] = field(default_factory=dict)
    base_ships: list[ReferenceShip] = field(default_factory=list)
    pictures: dict[str, tuple[Picture, ...]] = field(default_factory=dict)
    pages: int = 0
    labels: set[str] = field(default_factory=set)  # Of the user's figures, tables and equations.
    mentions: list[tuple[str, Place, str]] = field(default_factory=list)
    rare_characters: dict[str, Place] = field(default_factory=dict)
    unseen_rows: list[UnseenRow] = field(default_factory=list)
    picture_bytes: int = 0
    table_bytes: int = 0
    unread_tables: int = 0
    items_read: int = 0
    declared_values: list[Value] = field(default_factory=list)
    figures_are_exact: bool = False  # They come from a record, each in its field's own unit.

    def complain(self, place: Place, path: str, message: Message) -> None:
        self.problems.append(Problem(place, path, message))

    def entries(
        self, node: Node | None, path: str, identity: Callable[[str], str] = fold
    ) -> Iterator[Entry]:
        """The entries of a mapping whose keys are the user's own."""
        if node is None or is_null(node):
            return
        if not isinstance(node, Mapping):
            hint = ""
            if isinstance(node, Scalar) and ":" in node.text:
                hint = say.keys.space_after_colon()
            self.complain(node.place, path, say.keys.mapping_needed(found=_kind(node), hint=hint))
            return
        seen: dict[str, Entry] = {}
        for entry in node.entries:
            first = seen.setdefault(identity(entry.key), entry)
            if first is entry:
                self.note_rare_characters(entry.key, Scalar(entry.key, entry.place))
                yield entry
            else:
                self.duplicate(entry, first, path)

    def duplicate(self, entry: Entry, first: Entry, path: str) -> None:
        message = same_key(first)
        if path == "vessel" and fold(entry.key) == "b":
            message = followed(message, say.keys.hull_breadth())
        self.complain(entry.place, joined(path, entry.key), message)

    def fields(self, node: Node | None, known: Section, path: str) -> dict[str, Node]:
        """Return a mapping's nodes by their declared keys, whatever case they were typed in."""
        exact = {alias: key for key, each in known.items() for alias in each.aliases}
        exact |= {key: key for key in known}
        spellings = {fold(spelling): key for spelling, key in exact.items()}
        found: dict[str, Entry] = {}
        guessed: dict[str, Entry] = {}
        twins = len(set(map(fold, exact))) < len(exact)  # As a method's own b beside the ship's B.
        for entry in self.entries(node, path, value_identity if twins else fold):
            key = exact.get(entry.key) or spellings.get(fold(entry.key))
            if key is None:
                guess = nearest(entry.key, known)
                hint = (
                    say.keys.guess(guess=guess[1]) if guess else say.keys.known(known=listed(known))
                )
                self.complain(entry.place, joined(path, entry.key), say.keys.unknown(hint=hint))
                if guess:  # Reading on as if it were right spares the errors that would follow.
                    guessed[guess[0]] = entry
            elif key in found:
                self.duplicate(entry, found[key], path)
            else:
                found[key] = entry
        return {key: entry.value for key, entry in (guessed | found).items()}

    def list(self, node: Node | None, path: str) -> tuple[Node, ...]:
        if isinstance(node, Sequence):
            return node.items
        if node is not None and not is_null(node):
            self.complain(node.place, path, say.keys.list_needed(found=_kind(node)))
        return ()

    def text(self, node: Node | None, path: str) -> str:
        if node is None:
            return ""
        if not isinstance(node, Scalar):
            message = say.keys.text_needed(found=_kind(node))
            self.complain(node.place, path, message)
            return ""
        if node.comment:
            whole = f"{node.text} {node.comment}".strip()
            self.complain(
                node.place,
                path,
                say.keys.lost_comment(comment=shortened(node.comment), whole=shortened(whole)),
            )
        self.note_rare_characters(node.text, node)
        return "" if node.is_null else node.text

    def note_rare_characters(self, text: str, node: Scalar) -> None:
        for found in () if text.isascii() else _RARE.finditer(text):
            self.rare_characters.setdefault(found[0], node.place_of(found.start()))

    def word(self, node: Node | None, shape: Word, path: str) -> str:
        """Return the choice that the node names, or "" if it is absent or wrong."""
        if node is None:
            return ""
        typed = node.text if isinstance(node, Scalar) else _kind(node)
        for word in shape.choices:
            if fold(word) == fold(typed):
                return word
        hint = hint_for(typed, shape.choices, say.keys.choices(known=listed(shape.choices)))
        fault = say.keys.not_one_of(typed=shortened(typed), what=shape.what, hint=hint)
        self.complain(node.place, path, fault)
        return ""

    def declare(self, value: _Value, field: Field) -> _Value:
        """Tie a value to its field, so that it is checked against that field once it is solved."""
        if self.figures_are_exact:
            field = replace(field, ambiguous=())
        value = replace(value, field=field)
        self.declared_values.append(value)
        return value


def _kind(node: Node) -> str:
    if isinstance(node, Scalar):
        return f'"{shortened(node.text)}"'
    return say.keys.a_list() if isinstance(node, Sequence) else say.keys.a_mapping()
