"""Defines `Reader`, which reads YAML nodes and collects their errors to report them together."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from reportgen.declarations.fields import Field, Section, Word
from reportgen.messages import Message, say
from reportgen.messages.lists import concatenated
from reportgen.messages.problems import Place, Problem
from reportgen.methods.catalogue import Catalogue
from reportgen.pictures.model import Picture
from reportgen.text.spelling import fold, shortened
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.spanish import (
    bilingual_keys,
    closest_key,
    english_for,
    hint_for,
    unknown_key_hint,
)
from reportgen.vessel.model.doubts import DoubtfulRow, Slip
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.notation import Notation
from reportgen.vessel.model.own_tables import OwnTable
from reportgen.vessel.model.values import Formula, Invalid, Value
from reportgen.vessel.model.vessel import ReferenceShip
from reportgen.vessel.source import nodes
from reportgen.vessel.source.files import Files
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, is_null, joined

NodesByKey = dict[str, Node]
_Value = TypeVar("_Value", bound=Value)
_RARE = re.compile("[^\0-\u017f]")  # Beyond the Latin letters, which the fonts are sure to have.


@dataclass
class Reader:
    """The state of reading one vessel file: the errors so far, and what later sections refer to."""

    files: Files
    vocabulary: Vocabulary
    catalogue: Catalogue
    problems: list[Problem] = field(default_factory=list)
    quotes: dict[str, Formula] = field(default_factory=dict)
    citable: set[str] = field(default_factory=set)
    value_names: set[str] = field(default_factory=set)
    local_names: dict[str, str] = field(default_factory=dict)  # Name in `where` → unique name.
    local_values: dict[str, Value] = field(default_factory=dict)
    frames: Frames | None = None
    notices: list[Problem] = field(default_factory=list)
    references: dict[str, ReferenceShip] = field(default_factory=dict)
    tables: dict[str, OwnTable] = field(default_factory=dict)  # By folded id.
    base_ships: list[ReferenceShip] = field(default_factory=list)
    pictures: dict[str, tuple[Picture, ...]] = field(default_factory=dict)
    pages: int = 0
    labels: set[str] = field(default_factory=set)  # Of the user's figures, tables and equations.
    mentions: list[tuple[str, Place, str]] = field(default_factory=list)
    rare_characters: dict[str, Place] = field(default_factory=dict)
    doubtful_rows: list[DoubtfulRow] = field(default_factory=list)
    counted_rows: set[tuple[str, str, int]] = field(default_factory=set)  # File, sheet and line.
    slips: list[Slip] = field(default_factory=list)
    sheet_margins: dict[str, Scalar] = field(default_factory=dict)  # By the key of `margins`.
    row_ids: dict[str, Place] = field(default_factory=dict)  # The ids given to the rows of tables.
    picture_bytes: int = 0
    table_bytes: int = 0
    unread_tables: int = 0
    items_read: int = 0
    declared_values: list[Value] = field(default_factory=list)
    notation: Notation = field(default_factory=Notation)
    figures_are_exact: bool = False  # True when reading results.json, whose units are certain.

    def complain(self, place: Place, path: str, message: Message) -> None:
        self.problems.append(Problem(place, path, message))

    def invalid(self, place: Place, path: str, message: Message) -> Invalid:
        """Record an error, and return a placeholder for the value that could not be read."""
        self.complain(place, path, message)
        return Invalid(place=place, path=path)

    def entries(
        self, node: Node | None, path: str, identity: Callable[[str], str] = fold
    ) -> Iterator[Entry]:
        """Yield a mapping's entries, reporting duplicate keys or a node that is not a mapping."""
        if node is None or is_null(node):
            return
        if not isinstance(node, Mapping):
            hint = ""
            if isinstance(node, Scalar) and ":" in node.text:
                hint = say.keys.space_after_colon()
            self.complain(
                node.place, path, say.keys.mapping_needed(found=_describe(node), hint=hint)
            )
            return
        seen: dict[str, Entry] = {}
        for entry in node.entries:
            first = seen.setdefault(identity(entry.key), entry)
            if first is entry:
                self.note_rare_characters(entry.key, Scalar(entry.key, entry.place))
                yield entry
            else:
                self._report_duplicate(entry, first, path)

    def _report_duplicate(self, entry: Entry, first: Entry, path: str) -> None:
        message = nodes.duplicate_key_message(first)
        if path == "vessel" and fold(entry.key) == "b":
            message = concatenated(message, say.keys.hull_breadth())
        self.complain(entry.place, joined(path, entry.key), message)

    def fields(self, node: Node | None, known: Section, path: str) -> NodesByKey:
        """Return a YAML mapping as a dict of its `known` keys, ignoring case; report the rest."""
        exact = {alias: key for key, each in known.items() for alias in each.aliases}
        exact |= {key: key for key in known}
        spellings = {fold(spelling): key for spelling, key in exact.items()}
        found: dict[str, Entry] = {}
        guessed: dict[str, Entry] = {}
        case_matters = len(set(map(fold, exact))) < len(exact)  # As with a method's b and B.
        for entry in self.entries(node, path, nodes.value_identity if case_matters else fold):
            key = exact.get(entry.key) or spellings.get(fold(entry.key))
            if key is None:
                guess = closest_key(entry.key, known)
                hint = unknown_key_hint(guess[1] if guess else "", known)
                self.complain(entry.place, joined(path, entry.key), say.keys.unknown(hint=hint))
                if guess:  # Reading on as if it were right spares the errors that would follow.
                    guessed[guess[0]] = entry
            elif key in found:
                self._report_duplicate(entry, found[key], path)
            else:
                found[key] = entry
        return {key: entry.value for key, entry in (guessed | found).items()}

    def fields_or_short(self, node: Node, known: Section, path: str, short: str) -> NodesByKey:
        """Return a YAML mapping as a dict; a bare value is shorthand for the key `short`."""
        if isinstance(node, Mapping) or is_null(node):
            return self.fields(node, known, path)
        return {short: node}

    def list(self, node: Node | None, path: str) -> tuple[Node, ...]:
        if isinstance(node, Sequence):
            return node.items
        if node is not None and not is_null(node):
            self.complain(node.place, path, say.keys.list_needed(found=_describe(node)))
        return ()

    def text(self, node: Node | None, path: str) -> str:
        if node is None:
            return ""
        if not isinstance(node, Scalar):
            self.complain(node.place, path, say.keys.text_needed(found=_describe(node)))
            return ""
        if node.comment:
            whole = shortened(f"{node.text} {node.comment}")
            message = say.keys.lost_comment(comment=shortened(node.comment), whole=whole)
            self.complain(node.place, path, message)
        self.note_rare_characters(node.text, node)
        return "" if node.is_null else node.text

    def note_rare_characters(self, text: str, node: Scalar) -> None:
        for found in _RARE.finditer(text):
            self.rare_characters.setdefault(found[0], node.place_of(found.start()))

    def word(self, node: Node | None, shape: Word, path: str) -> str:
        """Return which of the allowed words a YAML node holds, or "" if it is absent or invalid."""
        if node is None:
            return ""
        typed = node.text if isinstance(node, Scalar) else _describe(node)
        for word in shape.choices:
            if fold(word) == fold(typed):
                return word
        if in_english := english_for(typed, shape.choices):  # A table's cells are not translated.
            return in_english
        hint = hint_for(typed, shape.choices, say.keys.choices(known=bilingual_keys(shape.choices)))
        fault = say.keys.not_one_of(typed=shortened(typed), what=shape.what, hint=hint)
        self.complain(node.place, path, fault)
        return ""

    def declare(self, value: _Value, field: Field) -> _Value:
        """Return a quantity with its YAML key's definition attached, and queue its range check."""
        if self.figures_are_exact:
            field = replace(field, ambiguous=())
        value = replace(value, field=field)
        self.declared_values.append(value)
        return value


def _describe(node: Node) -> str:
    if isinstance(node, Scalar):
        return f'"{shortened(node.text)}"'
    return say.keys.a_list() if isinstance(node, Sequence) else say.keys.a_mapping()
