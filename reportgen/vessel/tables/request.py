"""Reading the table that a file asks for."""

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
from reportgen.vessel.tables.kinds_of_file import readings
from reportgen.vessel.tables.records import Options, Record, read_records

_MARKS = {"comma": ",", "point": "."}


def read_table(reader: Reader, request: Mapping, kind: str, path: tuple[str, ...]) -> Node | None:
    return _nodes(reader, _records(reader, request, kind, ".".join(path)), kind, path[0])


def _records(reader: Reader, request: Mapping, kind: str, path: str) -> list[Record]:
    given = read_section(reader, request, TABLE_FIELDS, path)
    options = Options(_MARKS.get(given.get("decimal", ""), ""), given.get("ignore", ()))
    name, place = given.get("table", ""), given.places["table"]
    pasted = "\n" in name.strip()
    if "\t" in name and not pasted:
        reader.complain(place, path, say.yaml.pasted_cells())
        return []
    try:
        file = place.file if pasted else reader.files.locate(place.file, name)
        # Empty lines put each pasted row on its own line of the file.
        content = (
            ("\n" * place.line + name).encode()
            if pasted
            else reader.files.read(file, limits.WORKBOOK_BYTES)
        )
        reader.table_bytes += len(content) + limits.TABLE_OVERHEAD
        if reader.table_bytes > limits.WORKBOOK_BYTES:
            raise Unreadable(
                say.tables.all_too_large(megabytes=limits.WORKBOOK_BYTES // limits.MEGABYTE)
            )
    except Unreadable as error:
        reader.complain(place, path, say.tables.unreadable(name=name, error=error))
        return []
    vocabulary = {"ships": columns.SHIPS, "curve": columns.CURVE}.get(kind, columns.ITEMS)
    grid = readings(content, file, given.get("sheet", ""), partial(columns.is_header, vocabulary))
    return read_records(grid, vocabulary, options, file, reader.problems)


def _nodes(reader: Reader, records: list[Record], kind: str, part: str) -> Node | None:
    problems = reader.problems
    if not records:
        return None
    if kind in ("ships", "curve"):
        reader.unseen_rows += _unseen(records, is_item=False)
    if kind == "ships":
        return lists.ships_of(records)
    if kind == "curve":
        return lists.curve_of(records, problems)
    rows = lists.of_part(lists.item_rows(records, problems), part, problems)
    reader.unseen_rows += _unseen(rows, is_item=True)
    if not rows:
        return Mapping((), records[0].place)
    return (
        lists.groups_of(rows, problems)
        if kind == "groups"
        else lists.items_of(rows)
        if kind == "items"
        else lists.parts_of(rows)
    )


def _unseen(records: Iterable[Record], is_item: bool) -> list[UnseenRow]:
    return [
        UnseenRow(each.text("name") or str(each.place.line), each.place, each.unseen, is_item)
        for each in records
        if each.unseen
    ]
