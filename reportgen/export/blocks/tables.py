"""Reads an HTML table, and pads its rows to the same number of columns."""

from collections.abc import Callable

from reportgen.export.blocks.elements import Element
from reportgen.export.blocks.model import Blocks, Caption, Cell, Row, Table

_MAX_SPAN = 1000
_EMPTY = Cell(())


def read_table(
    table: Element, caption: Caption | None, read_cell: Callable[[Element], Blocks]
) -> Table:
    """Convert an HTML `<table>` to a `Table`, using `read_cell` to convert each cell's content."""
    rows = _read_rows(table, read_cell)
    columns = max(map(_column_count, rows), default=0)
    rows = [Row(row.cells + (_EMPTY,) * (columns - _column_count(row)), row.roles) for row in rows]
    first = next(table.find("thead", "tr"), table)
    heads = len(list(first.find("tr"))) if first.tag == "thead" else 0
    return Table(table.classes, caption, columns, tuple(rows[:heads]), tuple(rows[heads:]))


def _read_rows(table: Element, read_cell: Callable[[Element], Blocks]) -> list[Row]:
    """Read a table's rows, and add empty cells below a `rowspan` to keep the columns aligned."""
    rows = []
    covered_until: dict[int, int] = {}
    for index, element in enumerate(table.find("tr")):
        cells, column = [], 0
        for cell in element.find("td", "th"):
            while covered_until.get(column, 0) > index:
                cells.append(_EMPTY)
                column += 1
            span = _span(cell, "colspan")
            cells.append(Cell(read_cell(cell), cell.classes, span, cell.tag == "th"))
            for covered in range(column, column + span):
                covered_until[covered] = index + _span(cell, "rowspan")
            column += span
        rows.append(Row(tuple(cells), element.classes))
    return rows


def _span(cell: Element, name: str) -> int:
    return min(max(int(cell.get(name)), 1), _MAX_SPAN) if cell.get(name).isdecimal() else 1


def _column_count(row: Row) -> int:
    return sum(cell.span for cell in row.cells)
