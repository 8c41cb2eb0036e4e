"""The rows of a table, made rectangular."""

from collections.abc import Callable, Sequence

from reportgen.export.blocks.elements import Element
from reportgen.export.blocks.model import Blocks, Caption, Cell, Row, Table

_LARGEST_SPAN = 1000


def read_table(table: Element, caption: Caption | None, read: Callable[[Element], Blocks]) -> Table:
    """`read` gives the blocks in a cell."""
    rows = _rows(list(table.find("tr")), read)
    columns = max(map(_width, rows), default=0)
    rows = [Row(row.cells + (Cell(()),) * (columns - _width(row)), row.roles) for row in rows]
    first = next(table.find("thead", "tr"), table)
    heads = len(list(first.find("tr"))) if first.tag == "thead" else 0
    return Table(table.classes, caption, columns, tuple(rows[:heads]), tuple(rows[heads:]))


def _rows(elements: Sequence[Element], read: Callable[[Element], Blocks]) -> list[Row]:
    """Empty cells stand under one that spans rows, so that the rest stay in their columns."""
    rows = []
    covered_until: dict[int, int] = {}
    for index, element in enumerate(elements):
        cells, column = [], 0
        for cell in element.find("td", "th"):
            while covered_until.get(column, 0) > index:
                cells.append(Cell(()))
                column += 1
            span = _span(cell, "colspan")
            cells.append(Cell(read(cell), cell.classes, span, cell.tag == "th"))
            for covered in range(column, column + span):
                covered_until[covered] = index + _span(cell, "rowspan")
            column += span
        rows.append(Row(tuple(cells), element.classes))
    return rows


def _span(cell: Element, name: str) -> int:
    return min(max(int(cell.get(name)), 1), _LARGEST_SPAN) if cell.get(name).isdecimal() else 1


def _width(row: Row) -> int:
    return sum(cell.span for cell in row.cells)
