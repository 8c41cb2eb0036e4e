"""Putting each table that a file names in the place where it is named."""

from dataclasses import replace
from functools import partial

from reportgen.problems import InputError
from reportgen.spelling import fold
from reportgen.vessel import keys, limits
from reportgen.vessel.files import Unreadable
from reportgen.vessel.nodes import Entry, Mapping, Node, Scalar, Sequence, is_null
from reportgen.vessel.overrides import is_removal
from reportgen.vessel.reader import Reader
from reportgen.vessel.tables import columns, lists
from reportgen.vessel.tables.grid import readings
from reportgen.vessel.tables.records import Options, Record, read_records

_PARTS = ("lightship", "deadweight")
_MARKS = {"comma": ",", "point": "."}


def with_tables(reader: Reader, node: Node, path: tuple[str, ...] = ()) -> Node:
    if kind := _kind(path):
        node = _expanded(reader, node, kind, path)
    if isinstance(node, Sequence):
        return replace(
            node, items=tuple(with_tables(reader, each, (*path, "")) for each in node.items)
        )
    if isinstance(node, Mapping):
        entries = (
            replace(e, value=with_tables(reader, e.value, (*path, fold(e.key))))
            for e in node.entries
        )
        return replace(node, entries=tuple(entries))
    return node


def _kind(path: tuple[str, ...]) -> str:
    if path == ("references",):
        return "ships"
    if len(path) > 2 and path[-1] == "curve" and (len(path) > 3 or path[0] not in _PARTS):
        return "curve"
    if path and path[0] in _PARTS:
        return {1: "groups", 2: "items"}.get(
            len(path), "parts" if len(path) > 3 and path[-1] == "parts" else ""
        )
    return ""


def _expanded(reader: Reader, node: Node, kind: str, path: tuple[str, ...]) -> Node:
    if isinstance(node, Scalar) and not is_null(node) and not is_removal(node) and "." in node.text:
        node = Mapping((Entry("table", node.place, node),), node.place)
    if not (isinstance(node, Mapping) and isinstance(node.get("table"), Scalar)):
        return node
    others = node.without(*keys.TABLE)
    request = Mapping(tuple(e for e in node.entries if fold(e.key) in keys.TABLE), node.place)
    faults = len(reader.problems)
    try:
        read = _nodes(reader, _records(reader, request, kind, ".".join(path)), kind, path[0])
    except InputError as error:
        reader.problems.extend(error.problems)
        read = None
    if read is None or len(reader.problems) > faults:
        reader.unread_tables += 1
        return others
    if isinstance(read, Mapping):
        return Mapping(read.entries + others.entries, node.place)
    for entry in others.entries:
        reader.complain(entry.place, entry.key, f"unknown key. Known keys: {', '.join(keys.TABLE)}")
    return read


def _records(reader: Reader, request: Mapping, kind: str, path: str) -> list[Record]:
    fields = reader.fields(request, keys.TABLE, path)
    name, ignore = reader.text(fields["table"], path), fields.get("ignore")
    options = Options(
        _MARKS.get(reader.word(fields.get("decimal"), _MARKS, path, "a decimal mark"), ""),
        [
            reader.text(each, path)
            for each in ([ignore] if isinstance(ignore, Scalar) else reader.list(ignore, path))
        ],
    )
    try:
        file = reader.files.beside(fields["table"].place.file, name)
        content = reader.files.read(file, limits.WORKBOOK_BYTES)
        reader.table_bytes += len(content) + limits.TABLE_OVERHEAD
        if reader.table_bytes > limits.WORKBOOK_BYTES:
            raise Unreadable(
                f"the tables together are over the limit of "
                f"{limits.WORKBOOK_BYTES // limits.MEGABYTE} MB"
            )
    except Unreadable as error:
        reader.complain(fields["table"].place, path, f'table "{name}": {error}')
        return []
    vocabulary = {"ships": columns.SHIPS, "curve": columns.CURVE}.get(kind, columns.ITEMS)
    grid = readings(
        content,
        file,
        reader.text(fields.get("sheet"), path),
        partial(columns.is_header, vocabulary),
    )
    return read_records(grid, vocabulary, options, file, reader.problems)


def _nodes(reader: Reader, records: list[Record], kind: str, part: str) -> Node | None:
    problems = reader.problems
    if not records:
        return None
    if kind == "ships":
        return lists.ships_of(records)
    if kind == "curve":
        return lists.curve_of(records, problems)
    rows = lists.of_part(lists.item_rows(records, problems), part, problems)
    if not rows:
        return Mapping((), records[0].place)
    return (
        lists.groups_of(rows, problems)
        if kind == "groups"
        else lists.items_of(rows)
        if kind == "items"
        else lists.parts_of(rows)
    )
