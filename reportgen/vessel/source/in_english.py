"""Translates the Spanish keys and fixed words of a parsed vessel file into English."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace

from reportgen.declarations.fields import (
    ANYTHING,
    ITEM,
    TABLE,
    VALUE,
    Either,
    Keyed,
    ListOf,
    Named,
    Section,
    Shape,
    ValueOrWord,
    Word,
)
from reportgen.methods.particulars import ALIASES
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import fold, normalised_key
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.methods import METHOD_FIELDS
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.fields.sections import TITLED_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import METHODS, TERMS, english_for, fields_for
from reportgen.vessel.fields.values import PERCENTAGE_FIELDS, TABLE_FIELDS, VALUE_OR_CURVE_FIELDS
from reportgen.vessel.model.items import PARTS
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence, entries_of

REMOVALS = ("quitar", "eliminar", "suprimir", "borrar")
_FIGURE = re.compile(r"[-+−]?\d[\d.,]*( ?\w{1,3})?")


@dataclass
class Translator:
    """Translates a YAML tree's Spanish keys and words into English, noting how each was typed."""

    vocabulary: Vocabulary
    typed: dict[str, str] = field(default_factory=dict)  # English key → the file's spelling.
    user_names: set[str] = field(default_factory=set)  # The user's methods, inputs and steps.
    met_spanish: bool = False
    changing: bool = False  # Whether the nodes override a base file, and so may remove things.

    def translate_top_keys(self, root: Mapping) -> Mapping:
        """Return `root` with only its top-level keys in English, enough to find linked files."""
        return self._keys(root, self.vocabulary.fields)

    def translate(self, root: Node) -> Node:
        if not isinstance(root, Mapping):
            return root
        root = self.translate_top_keys(root)
        self._note_user_names(root.get("methods"))
        whole = self._node(root, Keyed(self.vocabulary.fields))
        assert isinstance(whole, Mapping)
        # A file with English keys alone keeps its groups' ids, which its results then have.
        return _map_keys(whole, PARTS, self._groups) if self.met_spanish else whole

    def match_names(self, change: Mapping, base: Node) -> Mapping:
        """Rename the ids in the overriding YAML `change` to match `base`, e.g. `casco` → `hull`."""
        if not self.met_spanish or not isinstance(base, Mapping):
            return change
        groups = [each for part in PARTS for each in entries_of(base.get(part))]
        items = [each for group in groups for each in entries_of(group.value)]
        values = entries_of(base.get("values"))

        def rename_part(node: Node) -> Node:
            node = _renamed(node, groups, group_id_in_spanish_file)
            if not isinstance(node, Mapping):
                return node
            return node.map_values(lambda group: _renamed(group.value, items, in_english))

        change = _map_keys(change, PARTS, rename_part)
        return _map_keys(change, ["values"], lambda node: _renamed(node, values, in_english))

    def _note_user_names(self, methods: Node | None) -> None:
        for method in entries_of(methods):
            self.user_names.add(method.key)
            if isinstance(method.value, Mapping):
                fields = self._keys(method.value, METHOD_FIELDS)
                terms = entries_of(fields.get("inputs")) + entries_of(fields.get("steps"))
                self.user_names.update(term.key for term in terms)

    def _key(self, entry: Entry, known: Collection[str]) -> Entry:
        if entry.key in known or any(fold(key) == fold(entry.key) for key in known):
            self.typed[entry.key] = entry.typed or entry.key
            return entry
        if (key := english_for(entry.key, known)) is None:
            return entry
        self.met_spanish = True
        self.typed.setdefault(key, entry.key)
        return replace(entry, key=key, typed=entry.key)

    def _keys(self, node: Mapping, known: Collection[str]) -> Mapping:
        return replace(node, entries=tuple(self._key(entry, known) for entry in node.entries))

    def _groups(self, groups: Node) -> Node:
        if not isinstance(groups, Mapping):
            return groups
        entries, taken = [], {fold(entry.key) for entry in groups.entries}
        for entry in groups.entries:
            key = group_id_in_spanish_file(entry.key)
            if key not in taken and key != entry.key:
                taken.add(key)
                self.typed.setdefault(key, entry.key)
                entry = replace(entry, key=key, typed=entry.key)
            entries.append(entry)
        return replace(groups, entries=tuple(entries))

    def _node(self, node: Node, shape: Shape | None) -> Node:
        if isinstance(node, Scalar):
            return self._word(node, shape)
        shapes = shape.shapes if isinstance(shape, Either) else (shape,)
        listed = next((each.member for each in shapes if isinstance(each, ListOf)), None)
        if isinstance(node, Sequence):
            return replace(node, items=tuple(self._node(each, listed) for each in node.items))
        if (TABLE in shapes or ANYTHING in shapes) and _names_a_table(node):
            node = self._section(node, TABLE_FIELDS)
        keys = [entry.key for entry in node.entries]
        by_position = listed is not None and all(key.isdecimal() for key in keys)
        if not by_position:
            for each in shapes:
                if isinstance(each, Keyed):
                    if each.fields is not PERCENTAGE_FIELDS or any(map(_is_percent_key, keys)):
                        return self._section(node, each.fields)
                elif isinstance(each, Named):
                    return self._named(node, each)
                elif each is ITEM:
                    return self._section(node, ITEM_FIELDS)
                elif each is VALUE or isinstance(each, ValueOrWord):
                    return self._value(node)
        if shape is ANYTHING:
            english_keys = {english_for(key, TITLED_FIELDS) or key for key in keys}
            if english_keys == set(TITLED_FIELDS):
                return self._keys(node, TITLED_FIELDS)
        # A list is changed by its members' names or positions.
        return node.map_values(lambda entry: self._node(entry.value, listed))

    def _section(self, node: Mapping, fields: Section) -> Mapping:
        shapes = {fold(key): each.shape for key, each in fields.items()}
        shapes |= {fold(alias): VALUE for alias, name in ALIASES.items() if name in fields}
        node = self._keys(node, fields)
        return node.map_values(lambda entry: self._node(entry.value, shapes.get(fold(entry.key))))

    def _named(self, node: Mapping, shape: Named) -> Mapping:
        """Translate a YAML mapping keyed by user-chosen ids into English, except those ids."""
        text_keys = {key: each for key, each in shape.fields.items() if key not in TABLE_FIELDS}
        entries = []
        for entry in node.entries:
            if isinstance(entry.value, Scalar):
                is_item = shape.member is ITEM and _FIGURE.fullmatch(entry.value.text)  # `nota: 5`
                if text_keys and not is_item:
                    entry = self._key(entry, text_keys)
                elif (
                    shape.fields
                    and self.met_spanish
                    and normalised_key(entry.key) in ("peso", "origen")
                ):
                    entry = self._key(entry, ITEM_FIELDS)  # So the reader reports a missing level.
            if not (entry.key in TABLE_FIELDS and node.get("table")):
                own = text_keys.get(entry.key) if isinstance(entry.value, Scalar) else None
                member = own.shape if own else shape.member
                entry = replace(entry, value=self._node(entry.value, member))
            entries.append(entry)
        return replace(node, entries=tuple(entries))

    def _value(self, node: Mapping) -> Mapping:
        method_node = next(
            (e.value for e in node.entries if normalised_key(e.key) in ("method", "metodo")), None
        )
        name = method_node.text if isinstance(method_node, Scalar) else ""
        own = name in self.user_names or fold(name) in self.user_names
        method = (
            None if own else self.vocabulary.catalogue.get(method_id_for(name, self.vocabulary))
        )
        known = _value_fields(fields_for(method.terms)) if method else _ANY_VALUE_FIELDS
        entries = []
        for entry in node.entries:
            if not method and entry.key in self.user_names:
                entries.append(replace(entry, value=self._node(entry.value, VALUE)))
                continue
            entry = self._key(entry, known)
            shapes = (f.shape for key, f in known.items() if fold(key) == fold(entry.key))
            value = self._node(entry.value, next(shapes, VALUE))
            if entry.key == "method" and method and isinstance(value, Scalar):
                value = replace(value, text=method.id)
            entries.append(replace(entry, value=value))
        return replace(node, entries=tuple(entries))

    def _word(self, node: Scalar, shape: Shape | None) -> Scalar:
        if self.changing and not node.quoted and normalised_key(node.text) in REMOVALS:
            return replace(node, text="remove")
        for each in shape.shapes if isinstance(shape, Either) else (shape,):
            choices = each.member if isinstance(each, ListOf) else each
            if isinstance(choices, Either):
                return self._word(node, choices)
            if isinstance(choices, Word) and fold(node.text) not in map(fold, choices.choices):
                return replace(node, text=english_for(node.text, choices.choices) or node.text)
        return node


def _value_fields(terms: Section) -> Section:
    """Return the YAML keys that may define a quantity, including the formula inputs in `terms`."""
    fields = dict(VALUE_OR_CURVE_FIELDS)
    for key, term in terms.items():
        if key != "type":
            fields.setdefault(key, term if term.shape is VALUE else replace(term, shape=VALUE))
    return fields


_ANY_VALUE_FIELDS = _value_fields({**VESSEL_FIELDS, **TERMS})


def method_id_for(typed: str, vocabulary: Vocabulary) -> str:
    """Return the id of the published method with this English or Spanish name, else the name."""
    if normalised_key(typed) in vocabulary.catalogue:
        return normalised_key(typed)
    return english_for(typed, METHODS) or typed


def _is_percent_key(key: str) -> bool:
    return key == "percent" or english_for(key, ["percent"]) is not None


def _names_a_table(node: Mapping) -> bool:
    return any(
        normalised_key(entry.key) in ("table", "tabla")
        and isinstance(entry.value, Scalar)
        and not _FIGURE.fullmatch(entry.value.text)
        for entry in node.entries
    )


def _map_keys(node: Mapping, keys: Collection[str], change: Callable[[Node], Node]) -> Mapping:
    """Return a copy of a YAML mapping, with `change` called on the values under `keys`."""
    return node.map_values(lambda e: change(e.value) if fold(e.key) in keys else e.value)


def _renamed(node: Node, base: Collection[Entry], translate: Callable[[str], str]) -> Node:
    """Rename a YAML mapping's keys to their equivalents in `base`, e.g. `casco` → `hull`."""
    if not isinstance(node, Mapping):
        return node
    exact = {fold(entry.key) for entry in base}
    translated = {fold(translate(entry.key)): entry.key for entry in base}
    entries = []
    for entry in node.entries:
        if fold(entry.key) not in exact and len(entry.key) > 1:
            entry = replace(entry, key=translated.get(fold(translate(entry.key)), entry.key))
        entries.append(entry)
    return replace(node, entries=tuple(entries))
