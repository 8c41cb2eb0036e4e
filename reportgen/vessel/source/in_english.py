"""A file's nodes with each Spanish key and word as its English one, by the shapes of the keys."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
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
    section,
)
from reportgen.methods.particulars import ALIASES
from reportgen.roles.names import group_id_in_spanish_file
from reportgen.text.spelling import bare, fold
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.methods import METHOD_FIELDS
from reportgen.vessel.fields.same_names import in_english
from reportgen.vessel.fields.sections import TITLED_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.spanish import METHODS, TERMS, declared, english_for
from reportgen.vessel.fields.values import (
    CURVE_FIELD,
    PERCENTAGE_FIELDS,
    TABLE_FIELDS,
    VALUE_FIELDS,
)
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence

REMOVALS = ("quitar", "eliminar", "suprimir", "borrar")
_FIGURE = re.compile(r"[-+−]?\d[\d.,]*( ?\w{1,3})?")
_PARTS = ("lightship", "deadweight")


@dataclass
class Translator:
    """`typed` is how each key was spelt; `own` are the names in the user's methods."""

    vocabulary: Vocabulary
    typed: dict[str, str] = field(default_factory=dict)
    own: set[str] = field(default_factory=set)
    met_spanish: bool = False
    changing: bool = False  # Whether the nodes are laid over others, and so may remove things.

    def top(self, root: Mapping) -> Mapping:
        """Only its own keys, which is enough to find the other files that it names."""
        return self._keys(root, self.vocabulary.fields)

    def file(self, root: Node) -> Node:
        if not isinstance(root, Mapping):
            return root
        root = self.top(root)
        self.own |= set(self._own_names(root.get("methods")))
        whole = self._node(root, Keyed(self.vocabulary.fields))
        assert isinstance(whole, Mapping)
        # A file with English keys alone keeps its groups' ids, which its results then have.
        return _with(whole, _PARTS, self._groups) if self.met_spanish else whole

    def _own_names(self, methods: Node | None) -> Iterator[str]:
        for method in methods.entries if isinstance(methods, Mapping) else ():
            yield method.key
            fields = (
                self._keys(method.value, METHOD_FIELDS)
                if isinstance(method.value, Mapping)
                else None
            )
            for terms in map(fields.get, ("inputs", "steps")) if fields else ():
                yield from (
                    each.key for each in (terms.entries if isinstance(terms, Mapping) else ())
                )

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
            node = self._keyed(self._keys(node, TABLE_FIELDS), TABLE_FIELDS)
        numbered = listed is not None and all(entry.key.isdecimal() for entry in node.entries)
        for each in () if numbered else shapes:
            if isinstance(each, Keyed):
                percentage = each.fields is PERCENTAGE_FIELDS
                if not percentage or any(
                    english_for(e.key, ["percent"]) or e.key == "percent" for e in node.entries
                ):
                    return self._keyed(self._keys(node, each.fields), each.fields)
            elif isinstance(each, Named):
                return self._named(node, each)
            elif each is ITEM:
                return self._keyed(self._keys(node, ITEM_FIELDS), ITEM_FIELDS)
            elif each is VALUE or isinstance(each, ValueOrWord):
                return self._value(node)
        if shape is ANYTHING and {
            english_for(e.key, TITLED_FIELDS) or e.key for e in node.entries
        } == set(TITLED_FIELDS):
            return self._keys(node, TITLED_FIELDS)
        # A list is changed by its members' names or positions.
        return _each(node, lambda entry: self._node(entry.value, listed))

    def _keyed(self, node: Mapping, fields: Section) -> Mapping:
        shapes = {fold(key): each.shape for key, each in fields.items()}
        shapes |= {fold(alias): VALUE for alias, name in ALIASES.items() if name in fields}
        return _each(node, lambda entry: self._node(entry.value, shapes.get(fold(entry.key))))

    def _named(self, node: Mapping, shape: Named) -> Mapping:
        """Among the user's own ids, a key of ours holds a text; `nota: 5` is an item."""
        own = {key: each for key, each in shape.fields.items() if key not in TABLE_FIELDS}

        def entry(each: Entry) -> Entry:
            text = each.value.text if isinstance(each.value, Scalar) else None
            plain = text is not None
            if plain and own and (shape.member is not ITEM or not _FIGURE.fullmatch(text or "")):
                each = self._key(each, own)
            elif (
                plain and shape.fields and self.met_spanish and bare(each.key) in ("peso", "origen")
            ):
                each = self._key(
                    each, ITEM_FIELDS
                )  # For the reader to say that a level is missing.
            table = each.key in TABLE_FIELDS and node.get("table")
            return each if table else replace(each, value=self._node(each.value, shape.member))

        return replace(node, entries=tuple(map(entry, node.entries)))

    def _value(self, node: Mapping) -> Mapping:
        said = next((e.value for e in node.entries if bare(e.key) in ("method", "metodo")), None)
        name = said.text if isinstance(said, Scalar) else ""
        own = name in self.own or fold(name) in self.own
        method = None if own else self.vocabulary.catalogue.get(method_spelt(name, self.vocabulary))
        known = _with_terms(declared(method.terms)) if method else _OF_ANY_VALUE
        entries = []
        for entry in node.entries:
            if not method and entry.key in self.own:
                entries.append(replace(entry, value=self._node(entry.value, VALUE)))
                continue
            entry = self._key(entry, known)
            shape = next(
                (f.shape for key, f in known.items() if fold(key) == fold(entry.key)), VALUE
            )
            value = self._node(entry.value, shape)
            if entry.key == "method" and method and isinstance(value, Scalar):
                value = replace(value, text=method.id)
            entries.append(replace(entry, value=value))
        return replace(node, entries=tuple(entries))

    def _word(self, node: Scalar, shape: Shape | None) -> Scalar:
        if self.changing and not node.quoted and bare(node.text) in REMOVALS:
            return replace(node, text="remove")
        for each in shape.shapes if isinstance(shape, Either) else (shape,):
            choices = each.member if isinstance(each, ListOf) else each
            if isinstance(choices, Either):
                return self._word(node, choices)
            if isinstance(choices, Word) and fold(node.text) not in map(fold, choices.choices):
                return replace(node, text=english_for(node.text, choices.choices) or node.text)
        return node


def _with_terms(terms: Section) -> Section:
    """The keys of a value that may be given these terms."""
    own = {**VALUE_FIELDS, **section(CURVE_FIELD)}
    return own | {
        key: each if each.shape is VALUE else replace(each, shape=VALUE)
        for key, each in terms.items()
        if key != "type" and key not in own
    }


_OF_ANY_VALUE = _with_terms({**VESSEL_FIELDS, **TERMS})


def method_spelt(typed: str, vocabulary: Vocabulary) -> str:
    """The id of the published method of that name in either language; else the name."""
    return (
        bare(typed) if bare(typed) in vocabulary.catalogue else english_for(typed, METHODS) or typed
    )


def _names_a_table(node: Mapping) -> bool:
    return any(
        bare(entry.key) in ("table", "tabla")
        and isinstance(entry.value, Scalar)
        and not _FIGURE.fullmatch(entry.value.text)
        for entry in node.entries
    )


def _each(node: Mapping, value: Callable[[Entry], Node]) -> Mapping:
    return replace(node, entries=tuple(replace(e, value=value(e)) for e in node.entries))


def _with(node: Mapping, keys: Collection[str], change: Callable[[Node], Node]) -> Mapping:
    return _each(
        node, lambda entry: change(entry.value) if fold(entry.key) in keys else entry.value
    )


def spelt_as(change: Mapping, base: Node) -> Mapping:
    """The change with its groups, items and values called as the base calls them."""
    if not isinstance(base, Mapping):
        return change
    groups = [each for part in _PARTS for each in _entries(base.get(part))]
    items = [each for group in groups for each in _entries(group.value)]

    def part(node: Node) -> Node:
        node = _renamed(node, groups, group_id_in_spanish_file)
        return (
            _each(node, lambda g: _renamed(g.value, items, in_english))
            if isinstance(node, Mapping)
            else node
        )

    values = _entries(base.get("values"))
    return _with(
        _with(change, _PARTS, part), ["values"], lambda node: _renamed(node, values, in_english)
    )


def _entries(node: Node | None) -> tuple[Entry, ...]:
    return node.entries if isinstance(node, Mapping) else ()


def _renamed(node: Node, like: Iterable[Entry], same: Callable[[str], str]) -> Node:
    if not isinstance(node, Mapping):
        return node
    theirs = [entry.key for entry in like]
    exact, twins = set(map(fold, theirs)), {fold(same(key)): key for key in theirs}
    entries = (
        e
        if fold(e.key) in exact or len(e.key) < 2
        else replace(e, key=twins.get(fold(same(e.key)), e.key))
        for e in node.entries
    )
    return replace(node, entries=tuple(entries))
