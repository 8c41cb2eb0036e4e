"""Replaces each reference to a table in a vessel file with that table's contents."""

from dataclasses import replace

from reportgen.messages import say
from reportgen.messages.problems import InputError
from reportgen.text.spelling import fold
from reportgen.vessel.fields.spanish import bilingual_keys
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.model.items import PARTS
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence


def with_tables(reader: Reader, node: Node, path: tuple[str, ...] = ()) -> Node:
    if kind := _table_kind(path):
        node = _expanded(reader, node, kind, path)
    if isinstance(node, Sequence):
        items = tuple(with_tables(reader, each, (*path, "")) for each in node.items)
        return replace(node, items=items)
    if isinstance(node, Mapping):
        return node.map_values(lambda e: with_tables(reader, e.value, (*path, fold(e.key))))
    return node


def _table_kind(path: tuple[str, ...]) -> str:
    if path == ("references",):
        return "ships"
    if path == ("hydrostatics",):
        return "hydrostatics"
    if len(path) > 2 and path[-1] == "curve" and (len(path) > 3 or path[0] not in PARTS):
        return "curve"
    if not path or path[0] not in PARTS:
        return ""
    if len(path) > 3 and path[-1] == "parts":
        return "parts"
    return {1: "groups", 2: "items"}.get(len(path), "")


def _expanded(reader: Reader, node: Node, kind: str, path: tuple[str, ...]) -> Node:
    # A file's name has a dot, and a pasted table has line breaks or tabs.
    if isinstance(node, Scalar) and set(node.text) & set(".\n\t"):
        node = Mapping((Entry("table", node.place, node),), node.place)
    if not (isinstance(node, Mapping) and isinstance(node.get("table"), Scalar)):
        return node
    from reportgen.vessel.tables.request import read_table  # Most files have no table.

    others = node.without(*TABLE_FIELDS)
    request = Mapping(tuple(e for e in node.entries if fold(e.key) in TABLE_FIELDS), node.place)
    faults = len(reader.problems)
    try:
        read = read_table(reader, request, kind, path)
    except InputError as error:
        reader.problems.extend(error.problems)
        read = None
    if read is None or len(reader.problems) > faults:
        reader.unread_tables += 1
        return others
    if isinstance(read, Mapping):
        return Mapping(read.entries + others.entries, node.place)
    for entry in others.entries:
        reader.complain(
            entry.place, entry.key, say.tables.unknown_key(known=bilingual_keys(TABLE_FIELDS))
        )
    return read
