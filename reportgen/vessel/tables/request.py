"""Reads the table that a vessel file names, or has pasted in."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.text.spelling import plain_words
from reportgen.vessel import limits
from reportgen.vessel.fields.values import TABLE_FIELDS
from reportgen.vessel.model.doubts import DoubtfulRow
from reportgen.vessel.model.notation import MARKS
from reportgen.vessel.read.by_shape import read_section
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.source.files import Unreadable
from reportgen.vessel.source.nodes import Entry, Mapping, Node, Sequence
from reportgen.vessel.tables import (
    columns,
    free_columns,
    hydrostatics,
    lists,
    particulars,
    records,
    ships,
)
from reportgen.vessel.tables.arrangement import as_one_list
from reportgen.vessel.tables.delimited import rows_by_spaces
from reportgen.vessel.tables.escapes import is_total_label
from reportgen.vessel.tables.header import Options
from reportgen.vessel.tables.kinds_of_file import Readings, read_rows
from reportgen.vessel.tables.records import Record, Table
from reportgen.vessel.tables.sheets import IsHeader
from reportgen.vessel.tables.weights.lines import ROW_KINDS
from reportgen.vessel.tables.weights.sheet import read_sheet


@dataclass
class Source:
    """The bytes of a table's file, with what the vessel file says of how to read them."""

    file: str
    content: bytes
    sheet: str
    options: Options
    _rows: Readings | None = None

    def rows(self, is_header: IsHeader) -> Readings:
        """Return its rows, read once. `is_header` finds the sheet, if the file names none."""
        if self._rows is None:
            self._rows = read_rows(self.content, self.file, self.sheet, is_header)
        return dict(self._rows)


def _source(reader: Reader, request: Mapping, path: str) -> Source | None:
    given = read_section(reader, request, TABLE_FIELDS, path)
    name, place = given.get("table", ""), given.places["table"]
    mark, of_the_ship = MARKS.get(given.get("decimal", "")), reader.notation.states.get(place.file)
    read_as = {plain_words(typed): meant for typed, meant in given.get("read_as", {}).items()}
    options = Options(mark or "", of_the_ship or "", given.get("ignore", ()), read_as)
    for typed, meant in given.get("read_as", {}).items():
        if plain_words(meant) not in ROW_KINDS and not columns.is_known(meant):
            fault = say.tables.unknown_reading(meant=meant)
            reader.complain(given["read_as"].places[typed], path, fault)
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
    return Source(file, content, given.get("sheet", ""), options)


def table_in(source: Source, vocabulary: columns.Headings, problems: list[Problem]) -> Table:
    is_header = partial(columns.is_header, vocabulary)
    grid = source.rows(is_header)
    if vocabulary is columns.SHIPS:
        grid = {mark: ships.with_a_row_for_each_ship(rows) for mark, rows in grid.items()}
    elif vocabulary is columns.ITEMS:
        grid = {mark: as_one_list(rows) for mark, rows in grid.items()}
    return records.read_table(grid, vocabulary, source.options, source.file, problems)


def hydrostatics_in(source: Source, problems: list[Problem]) -> Sequence:
    grid = source.rows(hydrostatics.is_header)
    if "" not in grid:  # A program's report, or a booklet's page, may have only spaces.
        grid |= rows_by_spaces(source.content, source.file)
    return hydrostatics.hydrostatic_rows(grid, source.options, source.file, problems)


def particulars_in(source: Source, problems: list[Problem]) -> Mapping:
    grid = source.rows(particulars.is_header)
    return particulars.particulars_of(grid, source.options, source.file, problems)


def read_table(reader: Reader, request: Mapping, kind: str, path: tuple[str, ...]) -> Node | None:
    source = _source(reader, request, ".".join(path))
    if source is None:
        return None
    if kind == "hydrostatics":
        rows = hydrostatics_in(source, reader.problems)
        return Mapping((Entry("rows", rows.place, rows),), rows.place)
    if kind == "free":
        grid = source.rows(free_columns.is_header)
        return free_columns.rows_by_heading(grid, source.options, source.file, reader.problems)
    if kind == "particulars":
        return particulars_in(source, reader.problems)
    vocabulary = {"ships": columns.SHIPS, "curve": columns.CURVE}.get(kind, columns.ITEMS)
    faults = len(reader.problems)
    table = table_in(source, vocabulary, reader.problems)
    if len(reader.problems) > faults:
        return None
    if vocabulary is columns.ITEMS:
        return _weights(reader, table, source.options, kind, path[0])
    found = [record for record in table.records if record.cells or record.faults]
    reader.problems += (fault for record in found for fault in record.faults.values())
    reader.doubtful_rows += (*table.doubts, *_doubts(found, is_item=False))
    if kind == "curve":
        return lists.curve_of(found, reader.problems)
    # A name of one word, such as TOTAL, cannot be a ship's.
    totals = [each for each in found if is_total_label(each.name) and " " in each.name]
    reader.doubtful_rows += (DoubtfulRow(each.name, each.place, "total") for each in totals)
    return ships.ships_of(found)


def _weights(reader: Reader, table: Table, options: Options, kind: str, part: str) -> Node | None:
    problems: list[Problem] = []
    part = "lightship" if kind == "margins" else part
    sheet = read_sheet(table, part, kind in ("groups", "margins"), options.read_as, problems)
    reader.problems += problems
    if problems:
        return None
    reader.slips += sheet.slips
    reader.sheet_margins = sheet.margins or reader.sheet_margins
    if kind == "margins":  # It is a summary, whose groups are read from other sheets.
        reader.slips += sheet.summed_groups()
        return Mapping((), table.records[0].place)
    reader.doubtful_rows += (*sheet.doubts, *_doubts((e.record for e in sheet.items), is_item=True))
    reader.counted_rows |= {line.record.place.row for line in sheet.items}
    if not sheet.items:
        return Mapping((), table.records[0].place)
    if kind == "groups":
        return lists.groups_of(sheet.items, part, reader.row_ids)
    if kind == "items":
        return lists.items_of(sheet.items, reader.row_ids)
    return lists.parts_of(sheet.items)


def _doubts(records: Iterable[Record], is_item: bool) -> Iterator[DoubtfulRow]:
    for each in records:
        if each.unseen:
            yield DoubtfulRow(each.name, each.place, each.unseen, is_item)
        if each.shifted is not None:
            yield DoubtfulRow(each.name, each.place, "shifted", is_item, each.shifted)
