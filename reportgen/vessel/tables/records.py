"""Turns each row under a table's headings into a record, keyed by what its columns mean."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field, replace

from reportgen.declarations.fields import PROSE, TEXT, Word, of_shape
from reportgen.formula.units import find_unit
from reportgen.messages import NOTHING, say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.lists import concatenated
from reportgen.messages.problems import Place, Problem
from reportgen.text.spelling import closest, shortened
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.sections import SHIP_FIELDS
from reportgen.vessel.model.doubts import DoubtfulRow, Why
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables import hydrostatics, item_columns
from reportgen.vessel.tables.columns import IGNORED, ITEMS, SHIPS, Column, Headings
from reportgen.vessel.tables.delimited import DITTO
from reportgen.vessel.tables.escapes import BLANKS, is_total_label
from reportgen.vessel.tables.grid import GridCell, Row, Unseen, cell_fault
from reportgen.vessel.tables.header import WEIGHT_FIELDS, Block, Options, find_blocks
from reportgen.vessel.tables.marks import NUMBER, NumberReader
from reportgen.vessel.tables.strays import has_figures, is_comment, shifted_number

_JOINABLE = ("note", "description")  # Two such columns are joined.
NAMING_FIELDS = ("name", "id", "code", "group", "deck", "part")
TEXT_FIELDS = {*NAMING_FIELDS, "unit", "included", *of_shape(ITEM_FIELDS, TEXT, PROSE, Word)}
_DITTOS = (DITTO, '"', "''", "”", "“", "″", "»", "«", "ídem", "idem", "íd.", "id.")


@dataclass(frozen=True)
class Record:
    """A table row: its non-empty cells keyed by column meaning, with units appended to numbers.

    A cell that cannot be read is in `faults` instead. `others` are those of no column in use.
    """

    cells: Mapping[str, Scalar]
    place: Place
    faults: Mapping[str, Problem] = field(default_factory=dict)
    others: Sequence[GridCell] = ()
    unseen: Unseen = ""
    shifted: str | None = None  # Set if its values seem out of place: the number that was split.

    @property
    def name(self) -> str:
        return self.text("name") or str(self.place.line)

    def text(self, field: str) -> str:
        return self.cells[field].text if field in self.cells else ""


@dataclass
class Table:
    """A sheet's records, with what is known of its columns and of the rows that it leaves out."""

    titles: list[Row]  # The rows above its headings.
    records: list[Record] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)  # Those in use.
    unused: list[Column] = field(default_factory=list)  # Those whose headings are not known.
    doubts: list[DoubtfulRow] = field(default_factory=list)


def read_table(
    readings: Mapping[str, list[Row]],
    vocabulary: Headings,
    options: Options,
    file: str,
    problems: list[Problem],
) -> Table:
    separator, above, blocks = find_blocks(readings, vocabulary, options, file)
    table = Table(above)
    for block in blocks:
        if vocabulary is ITEMS:
            _cut_other_tables(block, table)
            block.columns = item_columns.settled_columns(block, above, options)
            problems += item_columns.hidden_counts(block.columns, block.rows)
        used = _used_columns(block, vocabulary, options, table, problems)
        if block is blocks[0]:
            main = {n for n, c in used.items() if c.field in WEIGHT_FIELDS} or _numeric(used)
            table.doubts += (_doubt(r, "above_header") for r in above if has_figures(r, main, 2))
        if len(blocks) > 1:
            table.records += _heading_as_a_row(used, table)
        table.columns += used.values()
        _read_block(block, used, options, separator, table, problems)
    if not table.records:
        problems.append(Problem(blocks[0].columns[0].heading.place, "", say.tables.no_rows()))
    return table


def _numeric(used: Mapping[int, Column]) -> set[int]:
    return {n for n, column in used.items() if column.field not in TEXT_FIELDS}


def _cut_other_tables(block: Block, table: Table) -> None:
    """Leave out a hydrostatic table that lies under a weight table."""
    for index, row in enumerate(block.rows):
        texts = [cell.text for cell in row]
        if not has_figures(row, range(len(row))) and hydrostatics.is_header(texts):
            table.doubts.append(_doubt(row, "other_table"))
            del block.rows[index:]
            return


def _heading_as_a_row(used: Mapping[int, Column], table: Table) -> list[Record]:
    """Return a row for the heading of the names, where each group has a table headed by its own."""
    is_the_habit = any(c.field == "name" and c.words not in ITEMS for c in table.columns if c.words)
    names = [c for c in used.values() if c.field == "name" and c.words]
    names = [c for c in names if is_the_habit or c.words not in ITEMS]
    return [Record({"name": each.heading}, each.heading.place) for each in names]


def _read_block(
    block: Block,
    used: Mapping[int, Column],
    options: Options,
    separator: str,
    table: Table,
    problems: list[Problem],
) -> None:
    numeric = _numeric(used)
    comments = [row for row in block.rows if is_comment(row)]
    table.doubts += (_doubt(row, "comment") for row in comments if has_figures(row, numeric))
    rows = _without_dittos([row for row in block.rows if not is_comment(row)], used, problems)
    texts = [cell.text for row in rows for n, cell in enumerate(row) if n in numeric]
    numbers = NumberReader(texts, options.decimal, options.of_the_ship, separator)
    notes = {n for n, column in used.items() if column.field in _JOINABLE}
    # Some programs end every row with a separator.
    least = min((row[0].fields for row in rows), default=0)
    usual_fields = max(block.columns[0].heading.fields, least)
    last = max(n for n, column in enumerate(block.columns) if column.heading.text)
    for row in rows:
        beyond = [cell for cell in row[last + 1 :] if cell.text]
        # In a sheet they are side workings. In a CSV file a comma or a quote may have moved them.
        is_longer = row[0].fields > block.columns[0].heading.fields
        may_have_moved = separator == "," or (separator and is_longer)
        if beyond and may_have_moved and NUMBER.fullmatch(beyond[0].text):
            message = say.tables.under_no_heading(text=shortened(beyond[0].text))
            hint = say.tables.split_by_a_comma() if separator == "," else NOTHING
            problems.append(Problem(beyond[0].place, "", concatenated(message, hint)))
            continue
        record = _record(row, used, numbers)
        extra = separator == "," and row[0].fields > usual_fields
        shifted = shifted_number(row, numeric, notes, separator, extra)
        is_labelled = any(c.place.column <= min(numeric, default=0) for c in record.others)
        if record.cells or record.faults or is_labelled:
            table.records.append(replace(record, shifted=shifted))
        elif any(len(c.text) > 3 and not NUMBER.fullmatch(c.text) for c in row[: last + 1]):
            table.doubts.append(_doubt(row, "unused_columns"))


def _doubt(row: Row, why: Why) -> DoubtfulRow:
    name = next((cell.text for cell in row if any(map(str.isalpha, cell.text))), "")
    return DoubtfulRow(shortened(name) or str(row[0].place.line), row[0].place, why)


def _without_dittos(rows: list[Row], used: Container[int], problems: list[Problem]) -> list[Row]:
    """Replace each ditto mark with the text of the cell above it."""
    done: list[Row] = []
    for row in rows:
        cells = list(row)
        for n in (n for n, cell in enumerate(row) if n in used and cell.text.lower() in _DITTOS):
            above = done[-1][n].text if done and n < len(done[-1]) else ""
            cells[n] = replace(row[n], text=above)
            if not done or any(is_total_label(cell.text) for cell in done[-1]):
                problems.append(Problem(row[n].place, "", say.tables.nothing_to_repeat()))
        done.append(tuple(cells))
    return done


def _record(row: Row, used: Mapping[int, Column], numbers: NumberReader) -> Record:
    cells: dict[str, Scalar] = {}
    faults: dict[str, Problem] = {}
    filled = {n: cell for n, cell in enumerate(row) if cell.text.lower() not in ("", *BLANKS)}
    unit = next((c.text for n, c in filled.items() if n in used and used[n].field == "unit"), "")
    unseen: Unseen = ""
    for n, cell in filled.items():
        if not (column := used.get(n)):
            continue
        name, found = column.field, []
        if name in ("weight", "each", "whole") and item_columns.is_mass_unit(unit):
            column = replace(column, unit=column.unit or unit)
        if name not in _JOINABLE:
            unseen = unseen or cell.unseen
        if cell.merged and name in WEIGHT_FIELDS:
            found.append(Problem(cell.place, column.heading.text, say.tables.merged_figure()))
        if name in cells:
            cells[name] = replace(cell, text=f"{cells[name].text.rstrip('.')}. {cell.text}")
        elif name not in TEXT_FIELDS:
            cells[name] = numbers.number(cell, column, found)
        elif name not in _JOINABLE and (fault := cell_fault(cell.text)):
            found.append(Problem(cell.place, column.heading.text, fault))
        else:
            cells[name] = cell
        if found:
            faults[name] = found[0]
            cells.pop(name, None)
    others = [cell for n, cell in filled.items() if n not in used]
    return Record(cells, row[0].place, faults, others, unseen)


def _used_columns(
    block: Block, vocabulary: Headings, options: Options, table: Table, problems: list[Problem]
) -> dict[int, Column]:
    used: dict[int, Column] = {}
    fields = {column.field for column in block.columns}
    for n, column in enumerate(block.columns):
        heading = column.heading
        if options.ignores(column) or not (heading.text or column.field):
            continue
        if vocabulary is SHIPS and not column.field:  # A ship may have any datum.
            column = replace(column, field=column.words.replace(" ", "_"))
        if column.field.startswith("moment"):
            # Its unit is kept apart, as tm is a moment here. A table may have several of one name.
            name = f"moment {n}" if column.field == "moment" else column.field
            used[n] = replace(column, field=name, unit="")
            continue
        texts = item_columns.texts_under(block.rows, n)
        is_numeric = item_columns.has_figures(texts)
        duplicate = next((other for other in used.values() if other.field == column.field), None)
        if column.field == IGNORED or (
            not column.field and not _may_be_needed(column, fields, texts)
        ):
            if vocabulary is ITEMS and is_numeric:
                table.doubts += _doubts_of_column(column, "volume" in fields)
            if not column.field:
                table.unused.append(column)
            continue
        if not column.field:
            hint = did_you_mean(column.words, vocabulary)
            fault = say.tables.unknown_column(hint=hint, heading=heading.text)
        elif vocabulary is SHIPS and column.field not in SHIP_FIELDS and not is_numeric:
            table.unused.append(column)
            continue
        elif duplicate and column.field not in _JOINABLE:
            fault = say.tables.twin_column(heading=duplicate.heading.text)
        elif column.unit and column.field not in TEXT_FIELDS and not find_unit(column.unit):
            fault = say.tables.unknown_unit(unit=column.unit)
        else:
            used[n] = column
            continue
        problems.append(Problem(heading.place, shortened(heading.text), fault))
    return used


def _may_be_needed(column: Column, fields: set[str], texts: list[str]) -> bool:
    """Return whether a column of figures with an unknown heading may be one that is lacking."""
    if not item_columns.has_figures(texts) or item_columns.is_unneeded(column):
        return False
    if "x" in fields or fields.isdisjoint(WEIGHT_FIELDS) or ("xg" in fields) != ("kg" in fields):
        return True
    meant = closest(column.words, ITEMS) if len(column.words) > 4 else None
    return meant is not None and ITEMS[meant] not in {
        *fields,
        *TEXT_FIELDS,
        IGNORED,
        "subtotal",
        "gross",
    }


def _doubts_of_column(column: Column, has_tanks: bool) -> list[DoubtfulRow]:
    heading = column.heading
    if column.unit == "%" and item_columns.may_change_the_weights(column, has_tanks):
        return [DoubtfulRow(heading.text, heading.place, "percentages")]
    if column.field or item_columns.is_unneeded(column):
        return []
    return [DoubtfulRow(heading.text, heading.place, "figures")]
