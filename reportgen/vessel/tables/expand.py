"""Replaces each reference to a table in a vessel file with that table's contents."""

from dataclasses import replace

from reportgen.messages import say
from reportgen.messages.problems import InputError
from reportgen.text.spelling import fold
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.spanish import bilingual_keys, english_for
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.model.doubts import DoubtfulRow
from reportgen.vessel.model.items import PARTS
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Scalar, Sequence
from reportgen.vessel.source.overrides import overlay

_FOR_ALL_ROWS = {key: ITEM_FIELDS[key] for key in ("origin", "position_origin", "source")}
_SECTIONS = {
    "vessel": "particulars",
    "margins": "margins",
    "hydrostatics": "hydrostatics",
    "references": "ships",
}


def with_tables(reader: Reader, node: Node, path: tuple[str, ...] = ()) -> Node:
    if not path:  # A table that changes another file's rows has their ids on purpose.
        reader.row_ids.clear()
    if kind := _table_kind(path):
        node = _expanded(reader, node, kind, path)
    if isinstance(node, Sequence):
        items = tuple(with_tables(reader, each, (*path, "")) for each in node.items)
        return replace(node, items=items)
    if isinstance(node, Mapping):
        return node.map_values(lambda e: with_tables(reader, e.value, (*path, fold(e.key))))
    return node


def with_sheet_margins(reader: Reader, root: Node) -> Node:
    """Add the margins that a weight sheet has as rows. The file's own come first."""
    if not reader.sheet_margins or not isinstance(root, Mapping):
        return root
    own = root.get("margins") or Mapping((), root.place)
    if not isinstance(own, Mapping):
        return root
    entries = list(own.entries)
    for key, cell in reader.sheet_margins.items():
        if own.get(key) or (key == "weight" and own.get("lightship")):
            reader.doubtful_rows.append(DoubtfulRow(key, cell.place, "margin_twice"))
        else:
            entries.append(Entry(key, cell.place, cell))
    margins = Entry("margins", own.place, Mapping(tuple(entries), own.place))
    return replace(root, entries=(*root.without("margins").entries, margins))


def _table_kind(path: tuple[str, ...]) -> str:
    if len(path) == 1 and path[0] in _SECTIONS:
        return _SECTIONS[path[0]]
    if len(path) == 3 and path[::2] == ("tables", "rows"):
        return "free"
    if len(path) > 2 and path[-1] == "curve" and (len(path) > 3 or path[0] not in PARTS):
        return "curve"
    if not path or path[0] not in PARTS:
        return ""
    if len(path) > 3 and path[-1] == "parts":
        return "parts"
    return {1: "groups", 2: "items"}.get(len(path), "")


def _key_for_all_rows(entry: Entry) -> str:
    """Return the English key of an entry beside `table` that holds for all its rows, or ""."""
    key = english_for(entry.key, _FOR_ALL_ROWS) or fold(entry.key)
    return key if key in _FOR_ALL_ROWS and isinstance(entry.value, Scalar) else ""


def _with_defaults(node: Node, defaults: list[Entry], depth: int) -> Node:
    """Give each item, `depth` levels down, those of these keys that it lacks."""
    if isinstance(node, Scalar) or not defaults:
        return node
    if isinstance(node, Sequence):
        return replace(node, items=tuple(_with_defaults(each, defaults, 0) for each in node.items))
    if depth:
        return node.map_values(lambda entry: _with_defaults(entry.value, defaults, depth - 1))
    return replace(node, entries=(*node.entries, *(e for e in defaults if not node.get(e.key))))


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
    if kind in ("groups", "items", "parts"):
        shared = {e: key for e in others.entries if (key := _key_for_all_rows(e))}
        others = replace(others, entries=tuple(e for e in others.entries if e not in shared))
        defaults = [replace(entry, key=key) for entry, key in shared.items()]
        read = _with_defaults(read, defaults, 2 if kind == "groups" else 1)
    if kind == "particulars":
        return overlay(read, others, reader.problems, path)
    if isinstance(read, Mapping):
        return Mapping(read.entries + others.entries, node.place)
    for entry in others.entries:
        reader.complain(
            entry.place, entry.key, say.tables.unknown_key(known=bilingual_keys(TABLE_FIELDS))
        )
    return read
