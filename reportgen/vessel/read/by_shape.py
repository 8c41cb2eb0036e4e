"""Converts YAML nodes into Python data, according to the type declared for each input key."""

from dataclasses import replace
from typing import Any

from reportgen.declarations.fields import (
    TEXT,
    VALUE,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    Plain,
    Section,
    Shape,
    ValueOrWord,
    Word,
)
from reportgen.formula.literals import split_unit
from reportgen.messages.problems import Place
from reportgen.vessel.fields.values import FORMS
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.values import Given, Invalid
from reportgen.vessel.read.quantities import is_far_from
from reportgen.vessel.read.reader import NodesByKey, Reader
from reportgen.vessel.read.simple_keys import read_simple
from reportgen.vessel.read.values import read_value
from reportgen.vessel.source.nodes import Mapping, Node, Scalar, Sequence, is_null, joined


def read_section(reader: Reader, node: Node, fields: Section, path: str) -> GivenKeys:
    """Parse a YAML mapping into a dictionary, reporting any key that `fields` does not declare."""
    return read_keys(reader, reader.fields(node, fields, path), fields, node.place, path)


def read_keys(
    reader: Reader, nodes: NodesByKey, fields: Section, place: Place, path: str, short: str = ""
) -> GivenKeys:
    """Parse a YAML mapping's values by key, filling in defaults and reporting missing keys."""
    # The key named by `short` is implied rather than typed, so error paths omit it.
    contents = {}
    for key, field in fields.items():
        where = path if key == short else joined(path, key)
        if key in nodes:
            contents[key] = read_field(reader, nodes[key], field, where)
        elif field.default is not None:
            contents[key] = Given(field.default, place=place, path=where, field=field)
        if field.missing and (key not in nodes or (field.shape is TEXT and not contents[key])):
            reader.complain(place, where, field.missing)
            contents[key] = Invalid(place=place, path=where) if field.shape is VALUE else None
    given = GivenKeys(place, path)
    given.places = {key: node.place for key, node in nodes.items()}
    for key in (*nodes, *contents):
        if contents.get(key) not in (None, ""):
            given[key] = contents[key]
    return given


def read_field(reader: Reader, node: Node, field: Field, path: str) -> Any:
    """Parse and validate one YAML key's value, as `field` defines it; `None` if it is rejected."""
    content = _read(reader, node, field.shape, field, path)
    if field.check and (fault := field.check(content)):
        reader.complain(node.place, path, fault)
        return None
    return content


def _read(reader: Reader, node: Node, shape: Shape | None, field: Field, path: str) -> Any:
    if field.or_percent and _is_percentage(node):
        field = replace(field, unit="%")
    match shape:
        case Plain.VALUE:
            return reader.declare(read_value(reader, node, field.unit, path), field)
        case ValueOrWord(options):
            return reader.declare(read_value(reader, node, field.unit, path, options), field)
        case ListOf(member):
            return _list(reader, node, member, field, path)
        case Keyed(fields, short) if short and not isinstance(node, Mapping):
            return read_keys(reader, {short: node}, fields, node.place, path, short)
        case Keyed(fields):
            return read_section(reader, node, fields, path)
        case Named(member):
            return _named(reader, node, member, field, path)
        case Either(shapes):
            return _either(reader, node, shapes, field, path)
        case Plain.ITEM | Plain.TABLE | Plain.ANYTHING:
            return node  # What these mean depends on where they stand.
    return read_simple(reader, node, replace(field, shape=shape), path)


def _list(reader: Reader, node: Node, member: Shape, field: Field, path: str) -> tuple[Any, ...]:
    # A list that is checked as a whole, such as an outline, is also named as a whole in errors.
    contents = [
        _read(reader, each, member, field, path if field.check else joined(path, number))
        for number, each in enumerate(reader.list(node, path), 1)
    ]
    return tuple(each for each in contents if each is not None)


def _named(reader: Reader, node: Node, member: Shape, field: Field, path: str) -> GivenKeys:
    given = GivenKeys(node.place, path)
    for entry in reader.entries(node, path):
        given.places[entry.key] = entry.place
        content = _read(reader, entry.value, member, field, joined(path, entry.key))
        if content is not None:
            given[entry.key] = content
    return given


def _either(reader: Reader, node: Node, shapes: tuple[Shape, ...], field: Field, path: str) -> Any:
    """Parse a YAML node as the first of the data types in `shapes` that fits it."""
    for shape in shapes:
        if isinstance(shape, ListOf) and shape.member in shapes:  # One member, or a list of them.
            if isinstance(node, Sequence) or is_null(node):
                return _read(reader, node, shape, field, path)
            content = _read(reader, node, shape.member, field, path)
            return () if content is None else (content,)
    suitable = [shape for shape in shapes if _fits(shape, node)]
    return _read(reader, node, (suitable or shapes)[0], field, path)


def _fits(shape: Shape, node: Node) -> bool:
    if isinstance(shape, ListOf):
        return isinstance(node, Sequence)
    if isinstance(shape, Keyed) and shape.short:
        return not isinstance(node, Sequence)
    if isinstance(shape, Keyed | Named):
        return isinstance(node, Mapping)
    if isinstance(shape, Word):
        return isinstance(node, Scalar) and node.text[:1].isalpha()
    return isinstance(node, Scalar) or (shape is VALUE and isinstance(node, Mapping))


def _is_percentage(node: Node | None) -> bool:
    """Return whether a value is written as a plain percentage, such as `5 %`."""
    if isinstance(node, Mapping):
        return any(_is_percentage(node.get(form)) for form in FORMS)
    if isinstance(node, Sequence):
        return any(map(_is_percentage, node.items))
    if not isinstance(node, Scalar):
        return False
    if split_unit(node.replaces)[1] == "%":
        return not is_far_from(node.text, node.replaces)
    return "%" in node.text and not any(map(str.isalpha, node.text))
