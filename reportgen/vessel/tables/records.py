"""From rows of cells to records: finding the header, and the columns to use."""

from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from reportgen.formula.units import find_unit
from reportgen.messages import NOTHING, say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.language import in_both
from reportgen.messages.lists import followed
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.text.spelling import plain_words, shortened
from reportgen.vessel.source.nodes import Scalar
from reportgen.vessel.tables.columns import (
    IGNORED,
    NUMBER_HEADINGS,
    SHIPS,
    Column,
    Headings,
    read_heading,
)
from reportgen.vessel.tables.delimited import DITTO
from reportgen.vessel.tables.escapes import BLANKS, says_total
from reportgen.vessel.tables.grid import Row
from reportgen.vessel.tables.marks import NUMBER, Marks

TEXT_FIELDS = (
    "id",
    "name",
    "description",
    "part",
    "group",
    "origin",
    "source",
    "place",
    "note",
    "frame",
    "liquid",
)
_HEADER_WITHIN = 30
_SEVERAL = ("note", "description")  # Two such columns are joined.
_ADDITIVE = ("weight", "each", "whole", "area", "volume")
_DITTOS = (DITTO, '"', "''", "”", "“", "″", "»", "«", "ídem", "idem", "íd.", "id.")


@dataclass(frozen=True)
class Record:
    """A row's cells by field, without the empty ones. A number carries its column's unit."""

    cells: Mapping[str, Scalar]
    place: Place
    unseen: Literal["hidden", "struck", ""] = ""

    def text(self, field: str) -> str:
        return self.cells[field].text if field in self.cells else ""


@dataclass(frozen=True)
class Options:
    decimal: str = ""  # "," or "." where the user has said.
    ignore: Collection[str] = ()


def read_records(
    readings: Mapping[str, list[Row]],
    vocabulary: Headings,
    options: Options,
    file: str,
    problems: list[Problem],
) -> list[Record]:
    separator, rows, columns = _header(readings, vocabulary, file)
    if rows and all(
        find_unit(cell.text.strip("()[]"))
        for cell in rows[0]
        if cell.text.strip("-") and not cell.merged
    ):
        columns = _with_units(columns, rows.pop(0), vocabulary)
    if any(
        column.field == "volume" for column in columns
    ):  # Their density is then no rate per area.
        columns = [
            replace(c, field="density") if c.field == "rate" and not c.unit else c for c in columns
        ]
    used = _used_columns(columns, vocabulary, options, problems)
    headings = [column.heading.text for column in columns]
    rows = [
        row for row in rows if [cell.text for cell in row] != headings and row[0].text[:2] != "# "
    ]
    rows = _without_dittos(rows, used, problems)
    if {"each", "count"} & {column.field for column in used.values()} == {"each"}:
        problems += _hidden_counts(columns, rows, options)
    numeric = [
        cell.text
        for row in rows
        for n, cell in enumerate(row)
        if n in used and used[n].field not in TEXT_FIELDS
    ]
    marks = Marks(numeric, options.decimal, separator)
    records = []
    for row in rows:
        if stray := [
            c for n, c in enumerate(row) if c.text and not (n < len(headings) and headings[n]) and n
        ]:
            message = say.tables.under_no_heading(text=shortened(stray[0].text))
            hint = say.tables.split_by_a_comma()
            problems.append(
                Problem(
                    stray[0].place, "", followed(message, hint if separator == "," else NOTHING)
                )
            )
            continue
        if cells := _cells(row, used, marks, problems):
            unseen: Literal["hidden", "struck", ""] = next(
                (
                    c.unseen
                    for n, c in enumerate(row)
                    if n in used and c.unseen and used[n].field not in _SEVERAL
                ),
                "",
            )
            records.append(Record(cells, row[0].place, unseen))
    if not records:
        problems.append(Problem(columns[0].heading.place, "", say.tables.no_rows()))
    return records


def _without_dittos(rows: list[Row], used: Container[int], problems: list[Problem]) -> list[Row]:
    """Each ditto mark becomes what the row above has in its column."""
    done: list[Row] = []
    for row in rows:
        cells = list(row)
        for n in (n for n, cell in enumerate(row) if n in used and cell.text.lower() in _DITTOS):
            above = done[-1][n].text if done and n < len(done[-1]) else ""
            cells[n] = replace(row[n], text=above)
            if not done or any(says_total(cell.text) for cell in done[-1]):
                problems.append(Problem(row[n].place, "", say.tables.nothing_to_repeat()))
        done.append(tuple(cells))
    return done


def _cells(
    row: Row, used: Mapping[int, Column], marks: Marks, problems: list[Problem]
) -> dict[str, Scalar]:
    cells: dict[str, Scalar] = {}
    for n, cell in enumerate(row):
        if not (column := used.get(n)) or not cell.text or cell.text.lower() in BLANKS:
            continue
        field = column.field
        if cell.merged and field in _ADDITIVE:
            problems.append(Problem(cell.place, column.heading.text, say.tables.merged_figure()))
        if field in cells:
            cells[field] = replace(cell, text=f"{cells[field].text.rstrip('.')}. {cell.text}")
        else:
            cells[field] = cell if field in TEXT_FIELDS else marks.number(cell, column, problems)
    return cells


def _hidden_counts(columns: list[Column], rows: list[Row], options: Options) -> Iterator[Problem]:
    """Beside unit weights, a column `Nº` that does not number the rows may be counting units."""
    for n, column in enumerate(columns):
        if column.words not in set(NUMBER_HEADINGS) - set(map(plain_words, options.ignore)):
            continue
        texts = [row[n].text for row in rows if n < len(row)]
        numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 7]
        if any(b != a + 1 and not b == 1 < a for a, b in pairwise([0, *numbers])):
            message = say.tables.hidden_count(heading=column.heading.text)
            yield Problem(column.heading.place, column.heading.text, message)


def _header(
    readings: Mapping[str, list[Row]], vocabulary: Headings, file: str
) -> tuple[str, list[Row], list[Column]]:
    """The row, under any separator, with the most headings that we know."""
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
        known_headings = in_both(", ".join(usual), ", ".join(usual.values()))
        raise input_error(Place(file, 1, 1), say.tables.no_header(known=known_headings))
    return best


def _with_units(columns: list[Column], units: Row, vocabulary: Headings) -> list[Column]:
    """A row of units under the header belongs to it."""
    columns = columns.copy()
    for n, cell in enumerate(units[: len(columns)]):
        if (
            cell.text.strip("-")
            and not cell.merged
            and find_unit(cell.text.strip("()[]")) != find_unit(columns[n].unit)
        ):
            heading = columns[n].heading
            joined = replace(heading, text=f"{heading.text} ({cell.text.strip('()[]')})")
            columns[n] = replace(read_heading(joined, vocabulary), heading=heading)
    return columns


def _used_columns(
    columns: Sequence[Column], vocabulary: Headings, options: Options, problems: list[Problem]
) -> dict[int, Column]:
    ignored = set(map(plain_words, options.ignore))
    used: dict[int, Column] = {}
    for n, column in enumerate(columns):
        heading = column.heading
        if (
            not heading.text
            or column.field == IGNORED
            or {column.words, plain_words(heading.text)} & ignored
        ):
            continue
        if vocabulary is SHIPS and not column.field:  # A ship may have any datum.
            column = replace(column, field=column.words.replace(" ", "_"))
        twin = next((other for other in used.values() if other.field == column.field), None)
        if not column.field:
            hint = did_you_mean(column.words, vocabulary)
            fault = say.tables.unknown_column(hint=hint, heading=heading.text)
        elif twin and column.field not in _SEVERAL:
            fault = say.tables.twin_column(heading=twin.heading.text)
        elif column.unit and column.field not in TEXT_FIELDS and not find_unit(column.unit):
            fault = say.tables.unknown_unit(unit=column.unit)
        else:
            used[n] = column
            continue
        problems.append(Problem(heading.place, shortened(heading.text), fault))
    return used
