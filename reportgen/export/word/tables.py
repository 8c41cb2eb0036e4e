"""Tables of data, and the borderless ones that set a number beside an equation."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from reportgen.document.maths.tex import tex_lines
from reportgen.export.blocks.model import Blocks, Cell, NumberedEquation, Row, Table
from reportgen.export.blocks.widths import (
    CELL_PADDING,
    INDENTS,
    column_widths,
    extents,
    is_bold,
    lines_in,
    padding,
    placed,
    row_padding,
)
from reportgen.export.word.markup import (
    KEEP,
    border,
    field,
    paragraph,
    properties,
    run,
    shading,
    tag,
    twips,
    val,
)
from reportgen.export.word.omml import WIDENING, formulas
from reportgen.export.word.place import Place
from reportgen.export.word.styles import ACCENT, CELL_STYLES, TINT, style_id
from reportgen.export.word.tex import office_math
from reportgen.export.word.text import Text
from reportgen.formula import Equation

Write = Callable[[Blocks, Place], str]

MOST_COLUMNS = 63
_CELL_STYLES = {
    "tiny": "Table Tiny",
    "dense": "Table Dense",
    "symbols": "Table Symbols",
    "nomenclature": "Table Symbols",
    "requirements": "Table Requirements",
    "details": "Cover Details",
}
_KEPT_ROWS = 3
_PAGE = 630.0  # The height that a page leaves for a table's rows.
_EQUATION_INDENT, _NUMBER_WIDTH = 12.0, 34.0
# The name under which a Spanish Word offers equations for cross-reference.
_EQUATIONS = "SEQ Ecuación \\* ARABIC"
_SLACK = 1.32  # DejaVu Serif stands in where Times is missing, and no number may break even then.
_SMALLER = {"Table Text": "Table Dense", "Table Dense": "Table Tiny", "Table Tight": "Table Tiny"}


def data_tables(table: Table, place: Place, write: Write) -> list[str]:
    """A piece for each page, as Word cannot say by itself that a table goes on.

    `write` gives the content of a cell.
    """
    style = next((name for role, name in _CELL_STYLES.items() if role in table.roles), "Table Text")
    style = "Table Tight" if table.roles >= {"dense", "whole"} else style
    room = place.width - place.left
    table, style = _fitted(table, style, room)
    left = 0.04 * room if table.roles & {"symbols", "details"} else 0
    wanted = 0 if "details" in table.roles else 0.8 * room if "narrow" in table.roles else room
    widths = column_widths(
        table, CELL_STYLES[style][0], min(wanted, room - left), room - left, _SLACK
    )
    if "narrow" in table.roles:
        left = (room - sum(widths)) / 2

    pieces = _pieces(table, widths, CELL_STYLES[style][0]) if table.caption else [table.body]
    return [_piece(replace(table, body=rows), place, write, style, widths, left) for rows in pieces]


def _pieces(table: Table, widths: Sequence[float], size: float) -> list[tuple[Row, ...]]:
    """Of much the same height. None ends in a subtotal, which heads the rows after it."""
    heights = [
        lines_in(row, widths, size * _SLACK) * size * 1.22 + 2 * row_padding(table)
        for row in table.body
    ]
    most = sum(heights) / max(math.ceil(sum(heights) / _PAGE), 1)
    pieces: list[list[Row]] = [[]]
    filled = 0.0
    for row, height in zip(table.body, heights, strict=True):
        if filled >= most and "subtotal" not in pieces[-1][-1].roles and "total" not in row.roles:
            pieces, filled = [*pieces, []], 0
        pieces[-1].append(row)
        filled += height
    return list(map(tuple, pieces))


def _piece(
    table: Table, place: Place, write: Write, style: str, widths: Sequence[float], left: float
) -> str:
    rows, heads = [], len(table.head)
    for index, row in enumerate(table.head + table.body):
        to_come = heads + len(table.body) - 1 - index
        is_held = index < heads + _KEPT_ROWS or to_come <= _KEPT_ROWS or "subtotal" in row.roles
        # The user's prose may outgrow a page, and Word cuts off a row that it may not split.
        is_whole = index < heads or not table.roles & {"own", "requirements"}
        is_held = (is_held or bool(table.caption)) and is_whole
        inside = Place(
            style=style_id(style), keep_with_next=is_held if to_come else place.keep_with_next
        )
        cells = []
        for column, cell in placed(row):
            width = sum(widths[column : column + cell.span])
            content = write(cell.blocks, _cell_place(table, row, cell, inside, width))
            span = val("w:gridSpan", cell.span) if cell.span > 1 else ""
            cells.append(_cell(content, width, span, *_cell_look(row, heads - index)))
        rows.append(_row(cells, is_whole, repeated=index < heads))
    is_open = bool(table.roles & {"symbols", "details"})
    content = _table(
        "OpenTable" if is_open else "RuledTable", place.left + left, widths, rows, padding(table)
    )
    return content + _gap("TableGap", place)


def _fitted(table: Table, style: str, room: float) -> tuple[Table, str]:
    """In smaller letters, until its numbers fit."""
    while style in _SMALLER and sum(extents(table, CELL_STYLES[style][0], _SLACK)[0]) > room:
        style = _SMALLER[style]
    return replace(table, roles=table.roles | {"tiny"}) if style == "Table Tiny" else table, style


def equation_table(block: NumberedEquation, place: Place, text: Text) -> str:
    """Word shrinks the fractions of a formula that shares its paragraph with a number."""
    left = place.left + _EQUATION_INDENT
    widths = (place.width - left - _NUMBER_WIDTH, _NUMBER_WIDTH)
    before, number, after = block.label.partition(block.number or " ")
    label = text.bookmark(block.id, run(before) + field(_EQUATIONS, number) + run(after))
    equation, rows = block.equation, []
    parts = (
        formulas(equation, widths[0])
        if isinstance(equation, Equation)
        else [office_math(line) for line in tex_lines(equation, widths[0] / WIDENING)]
    )
    for count, formula in enumerate(parts, 1):
        is_last = count == len(parts)
        keep = KEEP * (is_last and place.keep_with_next)
        display = tag("m:oMathPara", tag("m:oMathParaPr", val("m:jc", "left")), formula)
        contents = (
            paragraph("Equation", display, keep),
            paragraph("EquationNumber", label * is_last, keep),
        )
        centred = val("w:vAlign", "center")
        rows.append(_row([_cell(*each, centred) for each in zip(contents, widths, strict=True)]))
    return _table("EquationTable", left, widths, rows) + _gap("ThinGap", place)


def _cell_place(table: Table, row: Row, cell: Cell, place: Place, width: float) -> Place:
    muted = "origin" in cell.roles or (cell.header and "details" in table.roles)
    return replace(
        place,
        width=max(width - 2 * CELL_PADDING, CELL_PADDING),
        left=sum(INDENTS.get(role, 0) for role in cell.roles),
        style=place.style + ("Right" if cell.roles & {"n", "right"} else ""),
        letters="Muted" if muted else "Strong" if is_bold(row, cell) else "",
    )


def _cell_look(row: Row, heads_left: int) -> list[str]:
    if heads_left > 0:
        return [tag("w:tcBorders", border("bottom", 0.5, ACCENT)), val("w:vAlign", "bottom")]
    if "total" in row.roles:
        return [tag("w:tcBorders", border("top", 0.5, ACCENT))]
    return [shading(TINT)] if "subtotal" in row.roles else []


def _table(
    style: str, left: float, widths: Sequence[float], rows: Sequence[str], pad: float = CELL_PADDING
) -> str:
    sides = (tag(f"w:{side}", w=twips(pad), type="dxa") for side in ("left", "right"))
    settings = properties(
        "w:tblPr",
        val("w:tblStyle", style),
        tag("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        tag("w:tblInd", w=twips(left), type="dxa"),
        tag("w:tblLayout", type="fixed"),
        tag("w:tblCellMar", *sides) if pad != CELL_PADDING else "",
    )
    grid = tag("w:tblGrid", *(tag("w:gridCol", w=twips(width)) for width in widths))
    return tag("w:tbl", settings, grid, *rows)


def _row(cells: Sequence[str], whole: bool = True, repeated: bool = False) -> str:
    settings = properties("w:trPr", "<w:cantSplit/>" * whole, "<w:tblHeader/>" * repeated)
    return tag("w:tr", settings, *cells)


def _cell(content: str, width: float, *settings: str) -> str:
    size = tag("w:tcW", w=twips(width), type="dxa")
    return tag("w:tc", properties("w:tcPr", size, *settings), content)


def _gap(style: str, place: Place) -> str:
    return paragraph(style, "", KEEP * place.keep_with_next)
