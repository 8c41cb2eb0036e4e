"""Reads the table that a vessel file names, or has pasted in."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from reportgen.messages import say
from reportgen.vessel import limits
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.model.notation import MARKS
from reportgen.vessel.model.vessel import DoubtfulRow
from reportgen.vessel.read.by_shape import read_section
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Entry, Mapping, Node
from reportgen.vessel.tables import columns, hydrostatics, lists
from reportgen.vessel.tables.delimited import rows_by_spaces
from reportgen.vessel.tables.kinds_of_file import read_rows
from reportgen.vessel.tables.records import Options, Record, read_records
from reportgen.vessel.tables.sums import is_total


@dataclass(frozen=True)
class _Source:
    """The bytes of a table's file, with what the vessel file says of how to read them."""

    file: str
    content: bytes
    sheet: str
    options: Options


def _source(reader: Reader, request: Mapping, path: str) -> _Source | None:
    given = read_section(reader, request, TABLE_FIELDS, path)
    name, place = given.get("table", ""), given.places["table"]
    mark, of_the_ship = MARKS.get(given.get("decimal", "")), reader.notation.states.get(place.file)
    options = Options(mark or "", of_the_ship or "", given.get("ignore", ()))
    pasted = "\n" in name.strip()
    if "\t" in name and not pasted:
        reader.complain(place, path, say.yaml.pasted_cells())
        return None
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
        return None
    return _Source(file, content, given.get("sheet", ""), options)


def _records(reader: Reader, source: _Source, kind: str) -> list[Record]:
    vocabulary = {"ships": columns.SHIPS, "curve": columns.CURVE}.get(kind, columns.ITEMS)
    is_header = partial(columns.is_header, vocabulary)
    grid = read_rows(source.content, source.file, source.sheet, is_header)
    records, skipped = read_records(grid, vocabulary, source.options, source.file, reader.problems)
    reader.doubtful_rows += skipped
    return records


def _hydrostatics(reader: Reader, source: _Source) -> Mapping:
    grid = read_rows(source.content, source.file, source.sheet, hydrostatics.is_header)
    if "" not in grid:  # A program's report, or a booklet's page, may have only spaces.
        grid |= rows_by_spaces(source.content, source.file)
    rows = hydrostatics.hydrostatic_rows(grid, source.options, source.file, reader.problems)
    return Mapping((Entry("rows", rows.place, rows),), rows.place)


def read_table(reader: Reader, request: Mapping, kind: str, path: tuple[str, ...]) -> Node | None:
    source = _source(reader, request, ".".join(path))
    if source is None:
        return None
    if kind == "hydrostatics":
        return _hydrostatics(reader, source)
    records, problems = _records(reader, source, kind), reader.problems
    if not records:
        return None
    if kind in ("ships", "curve"):
        reader.doubtful_rows += _doubts(records, is_item=False)
        totals = [each for each in records if is_total(each) and not _is_just_total(each)]
        reader.doubtful_rows += (DoubtfulRow(each.name, each.place, "total") for each in totals)
        return lists.ships_of(records) if kind == "ships" else lists.curve_of(records, problems)
    items = lists.item_rows(records, problems)
    rows = lists.rows_of_part(items, path[0], problems)
    reader.doubtful_rows += _doubts(rows, is_item=True)
    reader.counted_rows |= {(row.place.file, row.name, row.place.line) for row in rows}
    if len(rows) < len(items):  # Those that are counted somewhere are dropped from this list later.
        reader.doubtful_rows += (DoubtfulRow(row.name, row.place, "other_part") for row in items)
    if not rows:
        return Mapping((), records[0].place)
    if kind == "groups":
        return lists.groups_of(rows, problems)
    return lists.items_of(rows) if kind == "items" else lists.parts_of(rows)


def _is_just_total(record: Record) -> bool:
    """Return whether a row's name is one word, such as TOTAL, and so cannot be a ship's."""
    return " " not in record.name


def _doubts(records: Iterable[Record], is_item: bool) -> Iterator[DoubtfulRow]:
    for each in records:
        if each.unseen:
            yield DoubtfulRow(each.name, each.place, each.unseen, is_item)
        if each.shifted is not None:
            yield DoubtfulRow(each.name, each.place, "shifted", is_item, each.shifted)
