"""Tables as Typst code."""

from collections.abc import Callable

from reportgen.export.blocks.model import Cell, Row, Table
from reportgen.export.blocks.widths import (
    INDENTS,
    is_bold,
    placed,
    printed_size,
    printed_widths,
    row_padding,
)
from reportgen.export.typeset.text import string

_KEPT_ROWS = 3
_TALLEST_KEPT = 1500  # Characters of code; rows with more may not fit a page together.
_DETAILS_LEFT = 16


def table_code(table: Table, title: str, room: float, content: Callable[[Cell], str]) -> str:
    roles = table.roles
    size, details = printed_size(table), "details" in roles
    widths = printed_widths(table, room - _DETAILS_LEFT * details)
    left = _DETAILS_LEFT if details else (room - sum(widths)) / (1 if "symbols" in roles else 2)
    last = (table.body or table.head)[0] if table.body or table.head else Row(())
    aligns = ["left"] * table.columns
    for column, cell in placed(last):
        aligns[column] = _align(cell)

    def cells(row: Row, mark: str = "") -> str:
        return "".join(
            _cell(row, cell, aligns[n], mark * (n == 0) + content(cell), details) + ","
            for n, cell in placed(row)
        )

    # The running header says that a table goes on, on the pages between these two marks.
    marks = [""] * len(table.body)
    if table.caption and len(marks) > 1:
        marks[0] = f"[#metadata({string(table.caption.label.rstrip('.'))})<table-start>] + "
        marks[-1] = "[#metadata(none)<table-end>] + "

    ruled = not roles & {"symbols", "details"}
    head = "".join(f"[],{cells(row)}" for row in table.head)
    rows = [
        ("rule," if "total" in row.roles else "", cells(row, mark))
        for row, mark in zip(table.body, marks, strict=True)
    ]
    body = "".join(
        f"{rows[group[0]][0]}together({len(group)}),"
        + "".join(rows[n][0] * (n > group[0]) + rows[n][1] for n in group)
        for group in _kept(table, [len(code) for _, code in rows])
    )
    shaded = [
        str(n) for n, row in enumerate(table.body, len(table.head)) if "subtotal" in row.roles
    ]
    options = {
        "title": title or "none",
        "size": f"{size}pt",
        "pad-y": f"{row_padding(table)}pt",
        "left": f"{left:.1f}pt",
        "space": "(40pt, 0pt)" if details else "(8pt, 11pt)" if ruled else "(7pt, 8pt)",
        "widths": _array([f"{width:.1f}pt" for width in widths]),
        "aligns": _array(aligns),
        "shaded": _array(shaded),
    }
    options |= {"inset": "(x: 2.5pt, y: 2pt)"} if "tiny" in roles else {}
    top = f"table.header(edge,{head}rule)," if head else "edge," * ruled
    code = f"sheet({''.join(f'{k}: {v},' for k, v in options.items())}{top}{body}{'edge' * ruled})"
    return f"block(breakable: false, above: 8pt, below: 11pt, {code})" if "whole" in roles else code


def _array(members: list[str]) -> str:
    return f"({''.join(f'{member},' for member in members)})"


def _align(cell: Cell) -> str:
    return "right" if cell.roles & {"n", "right"} else "left"


def _cell(row: Row, cell: Cell, usual: str, code: str, details: bool) -> str:
    if (details and cell.header) or "origin" in cell.roles:
        code = f"text(fill: grey, {code})"
    elif is_bold(row, cell):
        code = f"strong({code})"
    options = []
    if cell.span > 1:
        options.append(f"colspan: {cell.span}")
    if len(row.cells) > 1 and all(each.header for each in row.cells):
        options.append(f"align: {_align(cell)} + bottom")
    elif _align(cell) != usual:
        options.append(f"align: {_align(cell)}")
    if indent := sum(INDENTS.get(role, 0) for role in cell.roles):
        code = f"pad(left: {indent}pt, {code})"
    return f"cell({', '.join([*options, code])})" if options else code


def _kept(table: Table, sizes: list[int]) -> list[list[int]]:
    """The rows in groups that no page parts: the first and last three, and a subtotal's next."""
    groups: list[list[int]] = []
    for n, size in enumerate(sizes):
        joined = (
            n < _KEPT_ROWS or n > len(sizes) - _KEPT_ROWS or "subtotal" in table.body[n - 1].roles
        )
        if groups and joined and size + sizes[n - 1] < _TALLEST_KEPT:
            groups[-1].append(n)
        else:
            groups.append([n])
    return groups
