"""Reads a table of similar ships, which may have a row or a column for each ship."""

import re
from collections.abc import Sequence as Rows
from dataclasses import replace

from reportgen.text.spelling import plain_words
from reportgen.vessel.source.nodes import Entry, Mapping, Sequence
from reportgen.vessel.tables.arrangement import cell_at
from reportgen.vessel.tables.columns import IGNORED, SHIPS, read_heading
from reportgen.vessel.tables.escapes import is_total_label
from reportgen.vessel.tables.grid import GridCell, Row
from reportgen.vessel.tables.header import only_units
from reportgen.vessel.tables.marks import is_figure
from reportgen.vessel.tables.particular_names import OWN_SHIP
from reportgen.vessel.tables.records import Record

_NO_NAME = re.compile(r"|valor(es)?|values?|datos?|data")
_STATISTIC = re.compile(
    r"(valor(es)? )?(medi[ao]s?|mediana|promedio|m(ax|in)(imos?|imum)?|mean|median|average|"
    r"desviacion.*|standard deviation)"
)


def with_a_row_for_each_ship(rows: list[Row]) -> list[Row]:
    """Return a sheet's rows, turned over if its particulars are named down a column."""
    width = max(map(len, rows), default=0)
    columns = [[cell_at(row, n) for row in rows] for n in range(min(width, 50))]
    labels = max(columns[:6], key=_known, default=[])
    if _known(labels) <= max([1, *map(_known, rows[:30])]):
        return rows
    first = next(n for n, cell in enumerate(labels) if _known([cell]))
    is_named = read_heading(labels[first], SHIPS).field == "name"
    start = first if is_named else max(first - 1, 0)
    later = [column[start:] for column in columns[columns.index(labels) + 1 :]]
    ships = [tuple(each) for each in later if any(is_figure(cell.text) for cell in each[1:])]
    units = [(replace(each[0], text=""), *each[1:]) for each in later if only_units(each[1:])]
    headings = labels[start:]
    if start < first:
        headings[0] = replace(headings[0], text="Nombre")
    if len(ships) == 1 and (not first or _NO_NAME.fullmatch(plain_words(ships[0][0].text))):
        name = replace(labels[0], text=labels[0].place.sheet or "Buque base")
        kept = 0 if is_named or not first else 1
        if not is_named:
            headings = [replace(name, text="Nombre"), *headings[kept:]]
            ships = [(name, *ships[0][kept:])]
            units = [(replace(name, text=""), *each[kept:]) for each in units]
    return [tuple(headings), *units[:1], *ships]


def _known(cells: Rows[GridCell]) -> int:
    texts = (cell for cell in cells[:100] if cell.text and not is_figure(cell.text))
    return len({read_heading(cell, SHIPS).field for cell in texts} - {"", IGNORED})


def is_another_ship(record: Record) -> bool:
    """Return whether a row is neither a total or a mean of the others, nor the design itself."""
    words = plain_words(record.name)
    return not (
        is_total_label(record.name) or _STATISTIC.fullmatch(words) or OWN_SHIP.fullmatch(words)
    )


def ships_of(records: Rows[Record]) -> Sequence:
    ships = (
        Mapping(tuple(Entry(key, cell.place, cell) for key, cell in row.cells.items()), row.place)
        for row in filter(is_another_ship, records)
    )
    return Sequence(tuple(ships), records[0].place)
