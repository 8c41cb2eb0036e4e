"""Finds a table's header, and turns each row below it into a record keyed by column meaning."""

import re
from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from reportgen.declarations.fields import PROSE, TEXT, Word, of_shape
from reportgen.formula.units import find_unit
from reportgen.messages import NOTHING, say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import bilingual
from reportgen.messages.lists import concatenated
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.text.spelling import plain_words, shortened
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.model.vessel import DoubtfulRow
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.columns import IGNORED, SHIPS, Column, Headings, read_heading
from reportgen.vessel.tables.delimited import DITTO
from reportgen.vessel.tables.escapes import BLANKS, is_total_label
from reportgen.vessel.tables.grid import GridCell, Row, Unseen
from reportgen.vessel.tables.marks import NUMBER, NumberReader
from reportgen.vessel.tables.strays import has_figures, is_comment, shifted_number

_JOINABLE = ("note", "description")  # Two such columns are joined.
NAMING_FIELDS = ("id", "name", "part", "group")
TEXT_FIELDS = {*NAMING_FIELDS, *of_shape(ITEM_FIELDS, TEXT, PROSE, Word)}
WEIGHT_FIELDS = ("weight", "each", "whole", "area", "volume")
_IN_KILOGRAMS = re.compile(r"\b(pesos?|masas?|weights?)\b.* (en|in) (kg|kilos|kilogram\w+)\b")
_SHARE = re.compile(r"total|porcentaje|percent|share|peso|weight|rosca|parte|reparto|grupo")
_HEADER_WITHIN = 30  # Rows.
_DITTOS = (DITTO, '"', "''", "”", "“", "″", "»", "«", "ídem", "idem", "íd.", "id.")


@dataclass(frozen=True)
class Record:
    """A table row: its non-empty cells keyed by column meaning, with units appended to numbers."""

    cells: Mapping[str, Scalar]
    place: Place
    unseen: Unseen = ""
    shifted: str | None = None  # Set if its values seem out of place: the number that was split.

    @property
    def name(self) -> str:
        return self.text("name") or str(self.place.line)

    def text(self, field: str) -> str:
        return self.cells[field].text if field in self.cells else ""


@dataclass(frozen=True)
class Options:
    decimal: str = ""  # "," or "." where the user has said.
    of_the_ship: str = ""  # The decimal mark that the vessel file states.
    ignore: Collection[str] = ()


def read_records(
    readings: Mapping[str, list[Row]],
    vocabulary: Headings,
    options: Options,
    file: str,
    problems: list[Problem],
) -> tuple[list[Record], list[DoubtfulRow]]:
    """Return a table's records, and the rows with figures or text that it leaves out."""
    separator, rows, columns = _find_header(readings, vocabulary, file)
    header = columns[0].heading
    above = [row for row in readings[separator] if row[0].place.line < header.place.line]
    if rows and all(find_unit(_unit_text(cell)) for cell in rows[0] if _has_own_text(cell)):
        columns = _with_units(columns, rows.pop(0), vocabulary)
    if any(_IN_KILOGRAMS.search(plain_words(cell.text)) for row in above for cell in row):
        columns = [_in_kilograms(column) for column in columns]
    if any(column.field == "volume" for column in columns):
        for n, column in enumerate(columns):
            if column.field == "rate" and not column.unit:  # A tank's "densidad" is not per area.
                columns[n] = replace(column, field="density")
    used = _used_columns(columns, vocabulary, options, problems)
    headings = [column.heading.text for column in columns]
    rows = [row for row in rows if [cell.text for cell in row] != headings]
    numeric = {n for n, column in used.items() if column.field not in TEXT_FIELDS}
    main = {n for n, column in used.items() if column.field in WEIGHT_FIELDS} or numeric
    skipped = [_skipped(row, "above_header") for row in above if has_figures(row, main, 2)]
    skipped += (_skipped(r, "comment") for r in rows if is_comment(r) and has_figures(r, numeric))
    skipped += _skipped_percentages(columns, options)
    rows = [row for row in rows if not is_comment(row)]
    rows = _without_dittos(rows, used, problems)
    fields = {column.field for column in used.values()}
    if "each" in fields and "count" not in fields:
        problems += _check_numbering(columns, rows, options)
    texts = [cell.text for row in rows for n, cell in enumerate(row) if n in numeric]
    numbers = NumberReader(texts, options.decimal, options.of_the_ship, separator)
    notes = {n for n, column in used.items() if column.field in _JOINABLE}
    # Some programs end every row with a separator.
    usual_fields = max(header.fields, min((row[0].fields for row in rows), default=0))
    headed = {0} | {n for n, heading in enumerate(headings) if heading}  # The first needs none.
    records = []
    for row in rows:
        if stray := [cell for n, cell in enumerate(row) if cell.text and n not in headed]:
            message = say.tables.under_no_heading(text=shortened(stray[0].text))
            hint = say.tables.split_by_a_comma() if separator == "," else NOTHING
            problems.append(Problem(stray[0].place, "", concatenated(message, hint)))
        elif cells := _cells(row, used, numbers, problems):
            extra = separator == "," and row[0].fields > usual_fields
            shifted = shifted_number(row, numeric, notes, separator, extra)
            records.append(Record(cells, row[0].place, _why_unseen(row, used), shifted))
        elif any(len(cell.text) > 3 and not NUMBER.fullmatch(cell.text) for cell in row):
            skipped.append(_skipped(row, "unused_columns"))
    if not records:
        problems.append(Problem(columns[0].heading.place, "", say.tables.no_rows()))
    return records, skipped


def _in_kilograms(column: Column) -> Column:
    is_bare_weight = column.field in ("weight", "each", "whole") and not column.unit
    return replace(column, unit="kg") if is_bare_weight else column


def _skipped_percentages(columns: Sequence[Column], options: Options) -> Iterator[DoubtfulRow]:
    """Yield each column in per cent that is left out, and may be more than each row's share."""
    has_tanks = any(column.field == "volume" for column in columns)
    ignored = set(map(plain_words, options.ignore)) | set(options.ignore)
    for column in columns:
        heading, is_share = column.heading, _SHARE.search(column.words)
        if column.unit != "%" or column.field != IGNORED or is_share:
            continue
        if (column.words or has_tanks) and not {column.words, heading.text} & ignored:
            yield DoubtfulRow(heading.text, heading.place, "percentages")


def _skipped(row: Row, why: Literal["above_header", "comment", "unused_columns"]) -> DoubtfulRow:
    name = next((cell.text for cell in row if any(map(str.isalpha, cell.text))), "")
    return DoubtfulRow(shortened(name) or str(row[0].place.line), row[0].place, why)


def _has_own_text(cell: GridCell) -> bool:
    return bool(cell.text.strip("-")) and not cell.merged


def _unit_text(cell: GridCell) -> str:
    return cell.text.strip("()[]")


def _why_unseen(row: Row, used: Mapping[int, Column]) -> Unseen:
    for n, cell in enumerate(row):
        if cell.unseen and n in used and used[n].field not in _JOINABLE:
            return cell.unseen
    return ""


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


def _cells(
    row: Row, used: Mapping[int, Column], numbers: NumberReader, problems: list[Problem]
) -> dict[str, Scalar]:
    cells: dict[str, Scalar] = {}
    for n, cell in enumerate(row):
        if not (column := used.get(n)) or not cell.text or cell.text.lower() in BLANKS:
            continue
        field = column.field
        if cell.merged and field in WEIGHT_FIELDS:
            problems.append(Problem(cell.place, column.heading.text, say.tables.merged_figure()))
        if field in cells:
            cells[field] = replace(cell, text=f"{cells[field].text.rstrip('.')}. {cell.text}")
        else:
            cells[field] = cell if field in TEXT_FIELDS else numbers.number(cell, column, problems)
    return cells


def _check_numbering(columns: list[Column], rows: list[Row], options: Options) -> Iterator[Problem]:
    """Yield an error for each table column headed `Nº` whose values are not row numbers 1, 2, 3…"""
    for n, column in enumerate(columns):
        if not column.is_numbering or column.words in map(plain_words, options.ignore):
            continue
        texts = [row[n].text for row in rows if n < len(row)]
        numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 7]
        # Row numbers go up by one, or start again at 1.
        if not all(b == a + 1 or (b == 1 and a > 1) for a, b in pairwise([0, *numbers])):
            message = say.tables.hidden_count(heading=column.heading.text)
            yield Problem(column.heading.place, column.heading.text, message)


def _find_header(
    readings: Mapping[str, list[Row]], vocabulary: Headings, file: str
) -> tuple[str, list[Row], list[Column]]:
    """Find a table's header row, and return the CSV separator, the data rows and the columns."""
    best, most = None, 0
    for separator, rows in readings.items():
        for index, row in enumerate(rows[:_HEADER_WITHIN]):
            columns = [read_heading(cell, vocabulary) for cell in row]
            known = len({column.field for column in columns} - {""})
            if known > most and not any(NUMBER.fullmatch(cell.text) for cell in row):
                best, most = (separator, rows[index + 1 :], columns), known
    if best is None:
        usual: dict[str, str] = {}
        for word, field in vocabulary.items():
            usual.setdefault(field, word)
        usual.pop(IGNORED, None)
        known_headings = bilingual(", ".join(usual), ", ".join(usual.values()))
        raise input_error(Place(file, 1, 1), say.tables.no_header(known=known_headings))
    return best


def _with_units(columns: list[Column], units: Row, vocabulary: Headings) -> list[Column]:
    """Return a table's columns, each with the unit written in the row below its heading."""
    columns = columns.copy()
    for n, cell in enumerate(units[: len(columns)]):
        if _has_own_text(cell) and find_unit(_unit_text(cell)) != find_unit(columns[n].unit):
            heading = columns[n].heading
            joined = replace(heading, text=f"{heading.text} ({_unit_text(cell)})")
            columns[n] = replace(read_heading(joined, vocabulary), heading=heading)
    return columns


def _used_columns(
    columns: Sequence[Column], vocabulary: Headings, options: Options, problems: list[Problem]
) -> dict[int, Column]:
    ignored = set(map(plain_words, options.ignore))
    used: dict[int, Column] = {}
    for n, column in enumerate(columns):
        heading = column.heading
        is_ignored = column.field == IGNORED or {column.words, plain_words(heading.text)} & ignored
        if is_ignored or not heading.text:
            continue
        if vocabulary is SHIPS and not column.field:  # A ship may have any datum.
            column = replace(column, field=column.words.replace(" ", "_"))
        duplicate = next((other for other in used.values() if other.field == column.field), None)
        if not column.field:
            hint = did_you_mean(column.words, vocabulary)
            fault = say.tables.unknown_column(hint=hint, heading=heading.text)
        elif duplicate and column.field not in _JOINABLE:
            fault = say.tables.twin_column(heading=duplicate.heading.text)
        elif column.unit and column.field not in TEXT_FIELDS and not find_unit(column.unit):
            fault = say.tables.unknown_unit(unit=column.unit)
        else:
            used[n] = column
            continue
        problems.append(Problem(heading.place, shortened(heading.text), fault))
    return used
