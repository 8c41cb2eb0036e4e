"""From rows of cells to records: finding the header, and settling units and decimal marks."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.formula.numerals import NUMERAL, could_be_thousands
from reportgen.problems import Place, Problem, input_error
from reportgen.spelling import did_you_mean, shortened
from reportgen.units import base_unit, find_unit
from reportgen.vessel.nodes import Scalar
from reportgen.vessel.tables.columns import (
    IGNORED,
    SHIPS,
    Column,
    Vocabulary,
    plain_words,
    read_heading,
)
from reportgen.vessel.tables.escapes import BLANKS
from reportgen.vessel.tables.grid import Row

TEXT_FIELDS = ("id", "name", "description", "part", "group", "origin", "note")
_HEADER_WITHIN = 30
_NUMBER = re.compile(rf"[-+−–±]?\ *(?P<numeral>{NUMERAL.pattern})", re.VERBOSE)


@dataclass(frozen=True)
class Record:
    """A row's cells by field, without the empty ones. A number carries its column's unit."""

    cells: Mapping[str, Scalar]
    place: Place

    def text(self, field: str) -> str:
        return self.cells[field].text if field in self.cells else ""


@dataclass(frozen=True)
class Options:
    decimal: str = ""  # "," or "." where the user has said.
    ignore: Collection[str] = ()


def read_records(
    readings: Mapping[str, list[Row]],
    vocabulary: Vocabulary,
    options: Options,
    file: str,
    problems: list[Problem],
) -> list[Record]:
    separator, rows, columns = _header(readings, vocabulary, file)
    if rows and all(find_unit(cell.text.strip("()[]")) for cell in rows[0] if cell.text.strip("-")):
        columns = _with_units(columns, rows.pop(0), vocabulary)
    used = _used_columns(columns, vocabulary, options, problems)
    headings = [column.heading.text for column in columns]
    rows = [
        row for row in rows if [cell.text for cell in row] != headings and row[0].text[:2] != "# "
    ]
    numeric = [
        cell.text
        for row in rows
        for n, cell in enumerate(row)
        if n in used and used[n].field not in TEXT_FIELDS
    ]
    marks = _Marks(numeric, options.decimal, separator)
    records = []
    for row in rows:
        if stray := [
            c for n, c in enumerate(row) if c.text and not (n < len(headings) and headings[n]) and n
        ]:
            message = f'"{shortened(stray[0].text)}" is under no heading'
            hint = ": a decimal comma splits a cell in two. Save the table with semicolons"
            problems.append(
                Problem(stray[0].place, "", message + (hint if separator == "," else ""))
            )
            continue
        cells = {
            column.field: cell
            if column.field in TEXT_FIELDS
            else marks.number(cell, column, problems)
            for n, cell in enumerate(row)
            if (column := used.get(n)) and cell.text and cell.text.lower() not in BLANKS
        }
        if cells:
            records.append(Record(cells, row[0].place))
    if not records:
        problems.append(
            Problem(columns[0].heading.place, "", "the table has no rows under its header")
        )
    return records


def _header(
    readings: Mapping[str, list[Row]], vocabulary: Vocabulary, file: str
) -> tuple[str, list[Row], list[Column]]:
    """The row, under any separator, with the most headings that we know."""
    best, most = None, 0
    for separator, rows in readings.items():
        for index, row in enumerate(rows[:_HEADER_WITHIN]):
            columns = [read_heading(cell, vocabulary) for cell in row]
            known = len({column.field for column in columns} - {""})
            if known > most and not any(_NUMBER.fullmatch(cell.text) for cell in row):
                best, most = (separator, rows[index + 1 :], columns), known
    if best is None:
        known_headings = ", ".join(dict.fromkeys(f for f in vocabulary.values() if f != IGNORED))
        raise input_error(
            Place(file, 1, 1), f"no header was found. It names columns such as: {known_headings}"
        )
    return best


def _with_units(columns: list[Column], units: Row, vocabulary: Vocabulary) -> list[Column]:
    """A row of units under the header belongs to it."""
    columns = columns.copy()
    for n, cell in enumerate(units[: len(columns)]):
        if cell.text.strip("-") and find_unit(cell.text.strip("()[]")) != find_unit(
            columns[n].unit
        ):
            heading = columns[n].heading
            joined = replace(heading, text=f"{heading.text} ({cell.text.strip('()[]')})")
            columns[n] = replace(read_heading(joined, vocabulary), heading=heading)
    return columns


def _used_columns(
    columns: Sequence[Column], vocabulary: Vocabulary, options: Options, problems: list[Problem]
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
            fault = (
                f"unknown column.{hint} To leave it out, write "
                f"{{table: FILE, ignore: [{heading.text}]}}"
            )
        elif twin:
            fault = f'it means the same as the column "{twin.heading.text}"'
        elif column.unit and column.field not in TEXT_FIELDS and not find_unit(column.unit):
            fault = f'"{column.unit}" is not a known unit'
        else:
            used[n] = column
            continue
        problems.append(Problem(heading.place, shortened(heading.text), fault))
    return used


class _Marks:
    """Which mark is the decimal one, as far as the table's own numbers tell."""

    def __init__(self, texts: Sequence[str], stated: str, separator: str) -> None:
        numerals = [found["numeral"] for text in texts if (found := _NUMBER.match(text))]
        plain = [each for each in numerals if not could_be_thousands(each)]
        last: set[str] = set()
        grouped: set[str] = set()
        for marks in (re.sub(r"[^.,]", "", each) for each in plain):
            if marks and marks.count(marks[-1]) == 1:
                (grouped if len(marks) > 1 else last).add(marks[-1])
        self.sure = stated or (min(grouped) if len(grouped | last) == 1 and grouped else "")
        self.seen = last | grouped or ({"."} if separator == "," else set())

    def number(self, cell: Scalar, column: Column, problems: list[Problem]) -> Scalar:
        found = _NUMBER.match(cell.text)
        rest = cell.text[found.end() :].strip() if found else cell.text
        unit = find_unit(column.unit)
        converted = unit and base_unit(unit) != unit.symbol
        # 10-12 is a range or a date, and (500) an accountant's minus; a formula has a name in it.
        formula = any(map(str.isalpha, rest)) and not converted
        if rest and not formula and not (found and find_unit(rest)):
            message = f'"{shortened(cell.text)}" is not a number'
            problems.append(Problem(cell.place, column.heading.text, message))
        cell = self._grouping(cell, found, column, problems) if found else cell
        return cell if rest else replace(cell, text=f"{cell.text} {column.unit}".strip())

    def _grouping(
        self, cell: Scalar, found: re.Match[str], column: Column, problems: list[Problem]
    ) -> Scalar:
        numeral = found["numeral"]
        if not could_be_thousands(numeral):
            return cell
        mark = numeral[-4]
        if self.sure and mark != self.sure:
            return replace(cell, text=cell.text.replace(mark, "", 1))
        if not self.sure and self.seen and mark not in self.seen:
            message = (
                f'"{numeral}" may be {numeral.replace(mark, "")} or '
                f"{numeral.replace(',', '.')}, as the table "
                f'seems to have "{min(self.seen)}" for its decimal mark. Take the thousands '
                f"separators out, "
                "or write {table: FILE, decimal: comma} or point"
            )
            problems.append(Problem(cell.place, column.heading.text, message))
        if self.sure or self.seen:  # The mark is settled, and a fourth decimal says so.
            return replace(cell, text=cell.text.replace(numeral, f"{numeral}0", 1))
        return cell
