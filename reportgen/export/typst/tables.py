"""Converts tables to Typst code."""

from collections.abc import Callable, Iterable

from reportgen.export.blocks import layout
from reportgen.export.blocks.model import Cell, Row, Table
from reportgen.export.typst.text import string

_MAX_KEPT_LENGTH = 1500  # Characters of code. Two rows with more may not fit on one page.
_DETAILS_INDENT = 16


def table_code(table: Table, caption: str, room: float, cell_code: Callable[[Cell], str]) -> str:
    """Return the Typst code of a table that is at most `room` points wide."""
    roles = table.roles
    if "details" in roles:
        widths = layout.printed_widths(table, room - _DETAILS_INDENT)
        left, space, edge = float(_DETAILS_INDENT), "(40pt, 0pt)", ""
    elif "symbols" in roles:
        widths = layout.printed_widths(table, room)
        left, space, edge = room - sum(widths), "(7pt, 8pt)", ""
    else:
        widths = layout.printed_widths(table, room)
        left, space, edge = (room - sum(widths)) / 2, "(8pt, 11pt)", "edge"
    aligns = ["left"] * table.columns
    for column, cell in layout.cells_by_column((table.body or table.head)[0]):
        aligns[column] = _align(cell)

    def row_code(row: Row, marker: str = "") -> str:
        code = ""
        for column, cell in layout.cells_by_column(row):
            content = marker + cell_code(cell) if column == 0 else cell_code(cell)
            code += _styled_cell(table, row, cell, aligns[column], content) + ","
        return code

    # On the pages between these two markers, the running header says that the table continues.
    markers = [""] * len(table.body)
    if table.caption and len(markers) > 1:
        markers[0] = f"[#metadata({string(table.caption.label.rstrip('.'))})<table-start>] + "
        markers[-1] = "[#metadata(none)<table-end>] + "

    top = f"{edge}," if edge else ""
    if table.head:
        head = "".join(f"[],{row_code(row)}" for row in table.head)
        top = f"table.header(edge,{head}rule),"
    body = _body_code(table, list(map(row_code, table.body, markers)))
    shaded = [n for n, row in enumerate(table.body, len(table.head)) if "subtotal" in row.roles]
    options = {
        "title": caption,
        "size": f"{layout.printed_size(table)}pt",
        "pad-y": f"{layout.row_padding(table)}pt",
        "left": f"{left:.1f}pt",
        "space": space,
        "widths": _array(f"{width:.1f}pt" for width in widths),
        "aligns": _array(aligns),
        "shaded": _array(shaded),
    }
    if "tiny" in roles:
        options["inset"] = "(x: 2.5pt, y: 2pt)"
    arguments = "".join(f"{name}: {value}," for name, value in options.items())
    code = f"sheet({arguments}{top}{body}{edge})"
    return f"block(breakable: false, above: 8pt, below: 11pt, {code})" if "whole" in roles else code


def _body_code(table: Table, rows: list[str]) -> str:
    """Join the Typst code of a table's rows, adding lines above totals and page-break hints."""
    code = ""
    for group in _unbreakable_groups(table, [len(row) for row in rows]):
        for n in group:
            if "total" in table.body[n].roles:
                code += "rule,"
            if n == group[0]:
                code += f"together({len(group)}),"
            code += rows[n]
    return code


def _array(members: Iterable[object]) -> str:
    return f"({''.join(f'{member},' for member in members)})"


def _align(cell: Cell) -> str:
    return "right" if cell.roles & {"n", "right"} else "left"


def _styled_cell(table: Table, row: Row, cell: Cell, column_align: str, code: str) -> str:
    if layout.is_muted(table, cell):
        code = f"text(fill: grey, {code})"
    elif layout.is_bold(row, cell):
        code = f"strong({code})"
    options = []
    if cell.span > 1:
        options.append(f"colspan: {cell.span}")
    if len(row.cells) > 1 and all(each.header for each in row.cells):
        options.append(f"align: {_align(cell)} + bottom")
    elif _align(cell) != column_align:
        options.append(f"align: {_align(cell)}")
    if indent := layout.cell_indent(cell):
        code = f"pad(left: {indent}pt, {code})"
    return f"cell({', '.join([*options, code])})" if options else code


def _unbreakable_groups(table: Table, code_lengths: list[int]) -> list[list[int]]:
    """Group the indices of the body's rows so that a page may break only between groups.

    The first three rows stay together, as do the last three, and a subtotal with its next row.
    """
    groups: list[list[int]] = []
    for n, length in enumerate(code_lengths):
        near_an_end = n < layout.KEPT_ROWS or n > len(code_lengths) - layout.KEPT_ROWS
        joins_previous = near_an_end or "subtotal" in table.body[n - 1].roles
        if groups and joins_previous and length + code_lengths[n - 1] < _MAX_KEPT_LENGTH:
            groups[-1].append(n)
        else:
            groups.append([n])
    return groups
