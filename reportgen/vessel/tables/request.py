"""Reads the table that a vessel file names, or has pasted in."""

from collections.abc import Iterable
from functools import partial

from reportgen.messages import say
from reportgen.vessel import limits
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.model.vessel import UnseenRow
from reportgen.vessel.read.by_shape import read_section
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Mapping, Node
from reportgen.vessel.tables import columns, lists
from reportgen.vessel.tables.kinds_of_file import read_rows
from reportgen.vessel.tables.records import Options, Record, read_records

_MARKS = {"comma": ",", "point": "."}


def _records(reader: Reader, request: Mapping, kind: str, path: str) -> list[Record]:
    given = read_section(reader, request, TABLE_FIELDS, path)
    options = Options(_MARKS.get(given.get("decimal", ""), ""), given.get("ignore", ()))
    name, place = given.get("table", ""), given.places["table"]
    pasted = "\n" in name.strip()
    if "\t" in name and not pasted:
        reader.complain(place, path, say.yaml.pasted_cells())
        return []
    try:
        if pasted:  # Empty lines put each pasted row on its own line of the file.
            file, content = place.file, ("\n" * place.line + name).encode()
        else:
            file = reader.files.locate(place.file, name)
            content = reader.files.read(file, limits.WORKBOOK_BYTES)
        reader.table_bytes += len(content) + limits.TABLE_OVERHEAD
        if reader.table_bytes > limits.WORKBOOK_BYTES:
            megabytes = limits.WORKBOOK_BYTES // limits.MEGABYTE
            raise Unreadable(say.tables.all_too_large(megabytes=megabytes))
    except Unreadable as error:
        reader.complain(place, path, say.tables.unreadable(name=name, error=error))
        return []
    vocabulary = {"ships": columns.SHIPS, "curve": columns.CURVE}.get(kind, columns.ITEMS)
    is_header = partial(columns.is_header, vocabulary)
    grid = read_rows(content, file, given.get("sheet", ""), is_header)
    return read_records(grid, vocabulary, options, file, reader.problems)


def read_table(reader: Reader, request: Mapping, kind: str, path: tuple[str, ...]) -> Node | None:
    records = _records(reader, request, kind, ".".join(path))
    problems = reader.problems
    if not records:
        return None
    if kind in ("ships", "curve"):
        reader.unseen_rows += _unseen(records, is_item=False)
        return lists.ships_of(records) if kind == "ships" else lists.curve_of(records, problems)
    rows = lists.rows_of_part(lists.item_rows(records, problems), path[0], problems)
    reader.unseen_rows += _unseen(rows, is_item=True)
    if not rows:
        return Mapping((), records[0].place)
    if kind == "groups":
        return lists.groups_of(rows, problems)
    return lists.items_of(rows) if kind == "items" else lists.parts_of(rows)


def _unseen(records: Iterable[Record], is_item: bool) -> list[UnseenRow]:
    return [
        UnseenRow(each.text("name") or str(each.place.line), each.place, each.unseen, is_item)
        for each in records
        if each.unseen
    ]
