"""Reads a table whose headings the user chose: each becomes the name of a column in formulas."""

import math
import re
from collections.abc import Mapping as Table
from contextlib import suppress
from dataclasses import replace

from reportgen.formula import FormulaError
from reportgen.formula.units import find_unit
from reportgen.messages import say
from reportgen.messages.problems import Place, Problem, input_error
from reportgen.vessel.model.values import Given
from reportgen.vessel.read.quantities import scalar_value
from reportgen.vessel.source.nodes import Entry, Mapping, Scalar, Sequence
from reportgen.vessel.tables.columns import Column
from reportgen.vessel.tables.escapes import BLANKS, is_total_label
from reportgen.vessel.tables.grid import GridCell, Row
from reportgen.vessel.tables.header import Options, only_units
from reportgen.vessel.tables.marks import NumberReader, is_figure

_HEADING = re.compile(r"(.*?) *(?:[(\[]([^()\[\]]*)[)\]])?$")


def is_header(texts: list[str]) -> bool:
    return any(texts)


def rows_by_heading(
    readings: Table[str, list[Row]], options: Options, file: str, problems: list[Problem]
) -> Sequence:
    """Return a table's rows, each as its cells by column. Totals and headings are left out."""
    separator = max(readings, key=lambda each: _figures_in(readings[each]))
    rows = readings[separator]
    first = next((n for n, row in enumerate(rows) if _figures_in([row])), 0)
    above = [row for row in rows[:first] if sum(bool(cell.text) for cell in row) > 1] or rows[
        :first
    ]
    if not above:
        raise input_error(Place(file, 1, 1), say.own_tables.no_headings())
    units = above.pop() if len(above) > 1 and only_units(above[-1]) else ()
    body = [row for row in rows[first:] if _figures_in([row]) and not _is_total(row)]
    if len(body) > 2 and _adds_up(body[-1], body[:-1]):
        body.pop()
    columns = {
        n: column
        for n, cell in enumerate(above[-1])
        if (column := _column(cell, units[n].text if n < len(units) else ""))
        and not options.ignores(column)
    }
    texts = [cell.text for row in body for cell in row]
    numbers = NumberReader(texts, options.decimal, options.of_the_ship, separator)
    records = []
    for row in body:
        if separator == "," and len(row) > len(above[-1]):
            problems.append(
                Problem(row[-1].place, "", say.tables.under_no_heading(text=row[-1].text))
            )
        filled = {n: c for n, c in enumerate(row) if n in columns and c.text not in ("", *BLANKS)}
        cells = {
            columns[n].field: numbers.number(c, columns[n], problems) if is_figure(c.text) else c
            for n, c in filled.items()
        }
        entries = tuple(Entry(key, cell.place, cell) for key, cell in cells.items())
        records.append(Mapping(entries, row[0].place))
    return Sequence(tuple(records), above[-1][0].place)


def _figures_in(rows: list[Row]) -> int:
    return sum(is_figure(cell.text) for row in rows for cell in row)


def _column(cell: GridCell, unit_below: str) -> Column | None:
    """Return the column under a heading, or `None` if it has no name, or a unit that we lack."""
    words, unit = _HEADING.findall(cell.text)[0]
    unit = (unit or unit_below).strip("()[]- ")
    name = re.sub(r"\W+", "_", words).strip("_")
    if not name or (unit and not find_unit(unit)):
        return None
    return Column(cell, name if len(name) < 3 else name.lower(), name.lower(), unit)


def _is_total(row: Row) -> bool:
    return any(is_total_label(cell.text) or cell.adds for cell in row)


def _adds_up(last: Row, others: list[Row]) -> bool:
    """Return whether a last row lacks the first cell of the others, and has one of their sums."""
    start = next(n for n, cell in enumerate(others[0]) if cell.text)
    if len(last) > start and last[start].text:
        return False
    sums = (sum(_number(row[n]) for row in others if n < len(row)) for n in range(len(last)))
    return any(
        s and math.isclose(_number(c), s, rel_tol=0.005) for c, s in zip(last, sums, strict=True)
    )


def _number(cell: Scalar) -> float:
    with suppress(FormulaError):
        if isinstance(given := scalar_value(replace(cell, quoted=True), None, ""), Given):
            return given.number
    return 0
