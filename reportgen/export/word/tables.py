"""Writes Word tables: those with data, and the borderless ones that number an equation."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from reportgen.document.maths.tex import tex_lines
from reportgen.export.blocks import layout
from reportgen.export.blocks.layout import CELL_PADDING, KEPT_ROWS
from reportgen.export.blocks.model import Blocks, Cell, NumberedEquation, Row, Table
from reportgen.export.word.context import Context
from reportgen.export.word.markup import (
    KEEP_NEXT,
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
from reportgen.export.word.styles import ACCENT, CELL_STYLES, TINT, style_id
from reportgen.export.word.tex import office_math
from reportgen.export.word.text import TextWriter
from reportgen.formula import Equation

WriteBlocks = Callable[[Blocks, Context], str]

MAX_COLUMNS = 63
_ROLE_STYLES = {
    "tiny": "Table Tiny",
    "dense": "Table Dense",
    "symbols": "Table Symbols",
    "nomenclature": "Table Symbols",
    "requirements": "Table Requirements",
    "details": "Cover Details",
}
_PAGE_HEIGHT = 630.0  # The height that a page leaves for a table's rows.
_EQUATION_INDENT, _NUMBER_WIDTH = 12.0, 34.0
# The name under which a Spanish Word offers equations for cross-reference.
_EQUATION_FIELD = "SEQ Ecuación \\* ARABIC"
_SLACK = 1.32  # Numbers must not wrap even in DejaVu Serif, the wider fallback for Times.
_SMALLER = {"Table Text": "Table Dense", "Table Dense": "Table Tiny", "Table Tight": "Table Tiny"}


def data_tables(table: Table, context: Context, write: WriteBlocks) -> list[str]:
    """Return a table as Word XML; a long one with a caption is split into one string per page."""
    room = context.width - context.left
    style = _fitting_style(table, room)
    if style == "Table Tiny":
        table = replace(table, roles=table.roles | {"tiny"})
    left = 0.04 * room if table.roles & {"symbols", "details"} else 0
    wanted = 0.8 * room if "narrow" in table.roles else room
    if "details" in table.roles:
        wanted = 0
    size = CELL_STYLES[style][0]
    widths = layout.column_widths(table, size, min(wanted, room - left), room - left, _SLACK)
    if "narrow" in table.roles:
        left = (room - sum(widths)) / 2
    # Split here, because Word cannot itself label a table as continued.
    pages = _split_rows(table, widths, size) if table.caption else [table.body]
    parts = (replace(table, body=rows) for rows in pages)
    return [_data_table(part, context, write, style, widths, left) for part in parts]


def _split_rows(table: Table, widths: Sequence[float], size: float) -> list[tuple[Row, ...]]:
    """Split a table's body rows into pages of about equal height.

    No page ends in a subtotal, because a subtotal heads the rows after it.
    """
    heights = [
        layout.line_count(row, widths, size * _SLACK) * size * 1.22 + 2 * layout.row_padding(table)
        for row in table.body
    ]
    target = sum(heights) / max(math.ceil(sum(heights) / _PAGE_HEIGHT), 1)
    pages: list[list[Row]] = [[]]
    filled = 0.0
    for row, height in zip(table.body, heights, strict=True):
        if filled >= target and "subtotal" not in pages[-1][-1].roles and "total" not in row.roles:
            pages.append([])
            filled = 0
        pages[-1].append(row)
        filled += height
    return list(map(tuple, pages))


def _data_table(
    table: Table,
    context: Context,
    write: WriteBlocks,
    style: str,
    widths: Sequence[float],
    left: float,
) -> str:
    rows, heads = [], len(table.head)
    for index, row in enumerate(table.head + table.body):
        is_head, rows_left = index < heads, heads + len(table.body) - 1 - index
        # The user's prose may outgrow a page, and Word cuts off a row that it may not split.
        unsplit = is_head or not table.roles & {"own", "requirements"}
        near_an_end = index < heads + KEPT_ROWS or rows_left <= KEPT_ROWS
        keep = unsplit and (near_an_end or "subtotal" in row.roles or bool(table.caption))
        if rows_left == 0:
            keep = context.keep_with_next
        cells = []
        for column, cell in layout.cells_by_column(row):
            width = sum(widths[column : column + cell.span])
            inside = Context(
                width=max(width - 2 * CELL_PADDING, CELL_PADDING),
                left=layout.cell_indent(cell),
                style=style_id(f"{style} Right" if cell.roles & {"n", "right"} else style),
                run_style=_run_style(table, row, cell),
                keep_with_next=keep,
            )
            span = val("w:gridSpan", cell.span) if cell.span > 1 else ""
            content = write(cell.blocks, inside)
            cells.append(_cell(content, width, span, *_cell_settings(row, is_head)))
        rows.append(_row(cells, unsplit, is_head))
    table_style = "OpenTable" if table.roles & {"symbols", "details"} else "RuledTable"
    content = _table(table_style, context.left + left, widths, rows, layout.side_padding(table))
    return content + _gap("TableGap", context)


def _fitting_style(table: Table, room: float) -> str:
    """Return the name of a Word text style small enough for the table to fit in `room` points."""
    style = next((name for role, name in _ROLE_STYLES.items() if role in table.roles), "Table Text")
    if table.roles >= {"dense", "whole"}:
        style = "Table Tight"
    while style in _SMALLER and layout.minimum_width(table, CELL_STYLES[style][0], _SLACK) > room:
        style = _SMALLER[style]
    return style


def equation_table(block: NumberedEquation, context: Context, text: TextWriter) -> str:
    """Return a borderless table with an equation on the left and its number on the right."""
    # If the number shared the formula's paragraph, Word would shrink the fractions.
    left = context.left + _EQUATION_INDENT
    widths = (context.width - left - _NUMBER_WIDTH, _NUMBER_WIDTH)
    before, number, after = block.label.partition(block.number or " ")
    label = text.bookmark(block.id, run(before) + field(_EQUATION_FIELD, number) + run(after))
    if isinstance(block.equation, Equation):
        parts = formulas(block.equation, widths[0])
    else:
        parts = [office_math(line) for line in tex_lines(block.equation, widths[0] / WIDENING)]
    rows, centred = [], val("w:vAlign", "center")
    for count, formula in enumerate(parts, 1):
        is_last = count == len(parts)
        keep = KEEP_NEXT if is_last and context.keep_with_next else ""
        display = tag("m:oMathPara", tag("m:oMathParaPr", val("m:jc", "left")), formula)
        equation = paragraph("Equation", display, keep)
        beside = paragraph("EquationNumber", label if is_last else "", keep)
        rows.append(_row([_cell(equation, widths[0], centred), _cell(beside, widths[1], centred)]))
    return _table("EquationTable", left, widths, rows) + _gap("ThinGap", context)


def _run_style(table: Table, row: Row, cell: Cell) -> str:
    if layout.is_muted(table, cell):
        return "Muted"
    return "Strong" if layout.is_bold(row, cell) else ""


def _cell_settings(row: Row, is_head: bool) -> list[str]:
    if is_head:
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


def _row(cells: Sequence[str], unsplit: bool = True, is_head: bool = False) -> str:
    settings = ("<w:cantSplit/>" if unsplit else "", "<w:tblHeader/>" if is_head else "")
    return tag("w:tr", properties("w:trPr", *settings), *cells)


def _cell(content: str, width: float, *settings: str) -> str:
    size = tag("w:tcW", w=twips(width), type="dxa")
    return tag("w:tc", properties("w:tcPr", size, *settings), content)


def _gap(style: str, context: Context) -> str:
    return paragraph(style, "", KEEP_NEXT if context.keep_with_next else "")
