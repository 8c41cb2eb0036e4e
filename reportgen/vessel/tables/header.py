"""Finds a table's headings, which may take two rows, and the tables that are stacked in a sheet."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from reportgen.formula.units import find_unit, is_moment_unit
from reportgen.messages import say
from reportgen.messages.language import bilingual
from reportgen.messages.problems import Place, input_error
from reportgen.text.spelling import plain_words
from reportgen.vessel.tables.columns import IGNORED, ITEMS, Column, Headings, read_heading
from reportgen.vessel.tables.grid import GridCell, Row, cell_fault
from reportgen.vessel.tables.marks import NUMBER
from reportgen.vessel.tables.particular_names import ANOTHER_SHIP

WEIGHT_FIELDS = ("weight", "each", "whole", "area", "volume")
_HEADER_WITHIN = 30  # Rows.
_MOST_LISTED = 16


@dataclass(frozen=True)
class Options:
    """What the vessel file says of how to read a table."""

    decimal: str = ""  # "," or "." where the user has said.
    of_the_ship: str = ""  # The decimal mark that the vessel file states.
    ignore: Sequence[str] = ()
    read_as: Mapping[str, str] = field(default_factory=dict)  # By a heading's or a row's words.

    def ignores(self, column: Column) -> bool:
        spellings = {column.heading.text, column.words, plain_words(column.heading.text)} - {""}
        return any({each, plain_words(each)} & spellings for each in self.ignore)


@dataclass
class Block:
    """A table's columns, and the rows under them."""

    columns: list[Column]
    rows: list[Row]


@dataclass(frozen=True)
class _Header:
    columns: list[Column]
    height: int  # In rows.

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns} - {""}


def find_blocks(
    readings: Mapping[str, list[Row]], vocabulary: Headings, options: Options, file: str
) -> tuple[str, list[Row], list[Block]]:
    """Return the CSV separator, the rows above the first headings, and each table in the sheet."""
    best, most = None, 0
    for separator, rows in readings.items():
        for index in range(min(len(rows), _HEADER_WITHIN)):
            known = len(_header_at(rows, index, vocabulary, options).fields)
            if known > most:
                best, most = (separator, index), known
    if best is None:
        usual = {each: word for word, each in reversed(list(vocabulary.items())) if each != IGNORED}
        names = list(dict.fromkeys(each for each in vocabulary.values() if each in usual))
        names = names[:_MOST_LISTED]
        known_headings = bilingual(", ".join(names), ", ".join(usual[each] for each in names))
        raise input_error(Place(file, 1, 1), say.tables.no_header(known=known_headings))
    separator, first = best
    rows = readings[separator]
    above: list[Row] = []
    blocks: list[Block] = []
    index = 0
    while index < len(rows):
        header = _header_at(rows, index, vocabulary, options)
        is_repeated = blocks and _texts(rows[index]) == [c.heading.text for c in blocks[-1].columns]
        is_another = vocabulary is ITEMS and _heads_weights(header) and not is_repeated
        # Where each group has a table under its name, the first name is above the first headings.
        is_titled = (is_repeated or is_another) and blocks and _ends_in_a_title(blocks[-1].rows)
        if is_titled and _ends_in_a_title(above) and not _ends_in_a_title(blocks[0].rows[:1]):
            blocks[0].rows.insert(0, above.pop())
        if index == first or is_another:
            blocks.append(Block(header.columns, []))
            index += header.height
            continue
        if not blocks:
            above.append(rows[index])
        elif not blocks[-1].rows and _is_units(rows[index], blocks[-1].columns):
            blocks[-1].columns = _with_units(blocks[-1].columns, rows[index], vocabulary)
        elif not is_repeated and not (header.columns and only_units(rows[index])):
            blocks[-1].rows.append(rows[index])
        index += 1
    return separator, above, blocks


def _texts(row: Row) -> list[str]:
    return [cell.text for cell in row]


def _ends_in_a_title(rows: Sequence[Row]) -> bool:
    return bool(rows) and sum(bool(cell.text) for cell in rows[-1]) == 1


def _heads_weights(header: _Header) -> bool:
    has_centre = any(each in header.fields for each in ("xg", "kg", "moment_xg", "moment_kg"))
    return len(header.fields) > 2 and has_centre and not header.fields.isdisjoint(WEIGHT_FIELDS)


def _has_figures(row: Row) -> bool:
    return any(NUMBER.fullmatch(cell.text) or cell_fault(cell.text) for cell in row)


def _header_at(rows: Sequence[Row], index: int, vocabulary: Headings, options: Options) -> _Header:
    """Read a row as headings, joined to the next row if the two together name more columns."""
    if _has_figures(rows[index]):
        return _Header([], 1)
    alone = _Header([_column(cell, vocabulary, options) for cell in rows[index]], 1)
    lower = rows[index + 1] if index + 1 < len(rows) else ()
    if _has_figures(lower) or sum(map(_has_own_text, lower)) < 2 or not alone.fields:
        return alone
    if _is_units(lower, alone.columns):
        return alone
    both = _Header(_joined(rows[index], lower, vocabulary, options), 2)
    below = _Header([_column(cell, vocabulary, options) for cell in lower], 1)
    return both if len(both.fields) > max(len(alone.fields), len(below.fields)) else alone


def _column(cell: GridCell, vocabulary: Headings, options: Options) -> Column:
    column = read_heading(cell, vocabulary)
    meant = options.read_as.get(plain_words(cell.text)) or options.read_as.get(column.words)
    if not meant:
        return column
    stated = read_heading(replace(cell, text=meant), vocabulary)
    return replace(column, field=stated.field, unit=stated.unit or column.unit, is_stated=True)


def _joined(upper: Row, lower: Row, vocabulary: Headings, options: Options) -> list[Column]:
    """Read headings of two rows. One of the upper row covers the empty cells to its right."""
    columns, over = [], ""
    for top, bottom in zip_longest(upper, lower):
        over = top.text if top and top.text else over
        if not bottom or not _has_own_text(bottom):
            columns.append(_column(top or bottom, vocabulary, options))
            continue
        if vocabulary is ITEMS and ANOTHER_SHIP.search(plain_words(over)):
            columns.append(Column(bottom, IGNORED, ""))
            continue
        name, unit = re.findall(r"(.*?) *([(\[].*)?$", over)[0]
        own = bottom.text if re.search(r"[(\[]", bottom.text) else f"{bottom.text} {unit}".strip()
        spellings = [f"{name} {own}", own, bottom.text, f"{name} ({_unit_text(bottom)})"]
        is_kilograms = bottom.text.strip("()[]") == "kg" and top and top.text
        if is_kilograms or not _column(replace(bottom, text=own), vocabulary, options).words:
            spellings.reverse()  # It is a unit, and not the height KG.
        read = [_column(replace(bottom, text=text), vocabulary, options) for text in spellings]
        columns.append(next((each for each in read if each.field), read[0]))
    return columns


def _has_own_text(cell: GridCell) -> bool:
    return bool(cell.text.strip("-")) and not cell.merged


def _unit_text(cell: GridCell) -> str:
    return cell.text.strip("()[]")


def _is_unit(cell: GridCell) -> bool:
    return bool(find_unit(_unit_text(cell))) or is_moment_unit(_unit_text(cell))


def only_units(row: Sequence[GridCell]) -> bool:
    own = [cell for cell in row if _has_own_text(cell)]
    return len(own) > 1 and all(map(_is_unit, own))


def _is_units(row: Row, columns: Sequence[Column]) -> bool:
    """Return whether a row has only the units of the columns that we know."""
    under = [
        c for c, column in zip(row, columns, strict=False) if column.field and _has_own_text(c)
    ]
    names_an_axis = any(cell.text in ("XG", "LCG", "X") for cell in row)
    return bool(under) and all(map(_is_unit, under)) and not (_has_figures(row) or names_an_axis)


def _with_units(columns: list[Column], units: Row, vocabulary: Headings) -> list[Column]:
    """Return a table's columns, each with the unit written in the row below its heading."""
    columns = columns.copy()
    for n, (column, cell) in enumerate(zip(columns, units, strict=False)):
        unit = _unit_text(cell)
        if not _has_own_text(cell) or (column.unit and find_unit(unit) == find_unit(column.unit)):
            continue
        read = read_heading(replace(cell, text=f"{column.heading.text} ({unit})"), vocabulary)
        keeps_field = column.is_stated or (not read.field and not column.unit)
        field = column.field if keeps_field else read.field
        columns[n] = replace(column, field=field, unit=read.unit)
    return columns
