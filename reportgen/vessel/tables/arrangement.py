"""Rearranges a weight sheet's cells into one list: tables side by side, or items in columns."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.vessel.tables.columns import ITEMS, read_heading
from reportgen.vessel.tables.grid import GridCell, Row
from reportgen.vessel.tables.marks import is_figure

_WITHIN = 30  # Rows or columns in which headings are looked for.


def heads_weights(cells: Sequence[GridCell]) -> bool:
    """Return whether some cells have the headings of a weight and of its XG."""
    texts = (cell for cell in cells if cell.text and not is_figure(cell.text))
    fields = {read_heading(cell, ITEMS).field for cell in texts}
    return "xg" in fields and not fields.isdisjoint(("weight", "whole", "each", "volume"))


def cell_at(row: Row, n: int) -> GridCell:
    return row[n] if n < len(row) else GridCell("", replace(row[0].place, column=n + 1))


def as_one_list(rows: list[Row]) -> list[Row]:
    header = next((row for row in rows[:_WITHIN] if heads_weights(row)), None)
    if header is None:
        return _turned_over(rows)
    for n, cell in enumerate(header):
        left, right = header[:n], header[n + 1 :]
        starts_with_names = right and read_heading(right[0], ITEMS).field not in ("weight", "whole")
        if not cell.text and starts_with_names and heads_weights(left) and heads_weights(right):
            return _between(rows, 0, n) + as_one_list(_between(rows, n + 1, None))
    return rows


def _between(rows: list[Row], start: int, end: int | None) -> list[Row]:
    return [row[start:end] for row in rows if any(cell.text for cell in row[start:end])]


def _turned_over(rows: list[Row]) -> list[Row]:
    """Return a row for each column, if a short table has its headings down a column."""
    rows_in_use = [row for row in rows if sum(bool(cell.text) for cell in row) > 1]
    if len(rows_in_use) > _WITHIN:
        return rows
    width = max(map(len, rows_in_use), default=0)
    columns = [tuple(cell_at(row, n) for row in rows_in_use) for n in range(width)]
    has_names = rows_in_use and not any(is_figure(cell.text) for cell in rows_in_use[0])
    first = next((n for n, column in enumerate(columns[:3]) if heads_weights(column)), None)
    return columns[first:] if has_names and first is not None else rows
