"""Measures tables for the writers, and finds column widths much as a browser does."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache

from reportgen.document.maths.fonts import Face, glyph, has
from reportgen.export.blocks.model import Cell, Paragraph, Row, Table, walk

CELL_PADDING = 5.0
KEPT_ROWS = 3  # No page breaks within this many rows at either end of a table.
_INDENTS = {"indent1": 9.0, "indent2": 18.0, "indent3": 27.0}
_SCRIPT_SCALE = 0.72
_LONGEST_WORD = 90.0
_SYMBOLS_SHARES = (0.1, 0.45, 0.16, 0.29)
_WIDE_SHARE, _SUBJECT_SHARE = 0.46, 0.33
_FONT_SIZES = {
    "tiny": 7.5,
    "dense": 9.0,
    "symbols": 9.5,
    "nomenclature": 9.5,
    "requirements": 11.0,
    "details": 12.0,
}
TEXT_WIDTH = 160 * 72 / 25.4
PRINT_SLACK = 1.02


def printed_size(table: Table) -> float:
    """Return the font size of a table's text in the PDF, as in style.css."""
    return next((size for role, size in _FONT_SIZES.items() if role in table.roles), 10.0)


def printed_widths(table: Table, room: float) -> list[float]:
    """Return a table's column widths for either PDF engine, given the available width."""
    shares = {"details": 0, "narrow": 0.8, "symbols": 0.96}
    share = next((share for role, share in shares.items() if role in table.roles), 1)
    return column_widths(table, printed_size(table), share * room, room, PRINT_SLACK)


def column_widths(
    table: Table, size: float, wanted: float, limit: float, slack: float
) -> list[float]:
    """Return the width in points of each column of a table, to suit its text at font `size`.

    The table is `wanted` points wide, or up to `limit` if its text would otherwise wrap.
    """
    if "symbols" in table.roles and table.columns == len(_SYMBOLS_SHARES):
        return [share * wanted for share in _SYMBOLS_SHARES]
    if "requirements" in table.roles and table.columns == 2:
        return [_SUBJECT_SHARE * wanted, (1 - _SUBJECT_SHARE) * wanted]
    # Text is measured in the font STIX Two, times `slack` in case the real font is wider.
    minimum, maximum = _width_limits(table, size, slack)
    for row in table.head:
        for column, cell in cells_by_column(row):
            if "wide" in cell.roles:
                minimum[column] = maximum[column] = max(minimum[column], _WIDE_SHARE * wanted)
    total = min(max(wanted, sum(maximum)), limit)
    if sum(maximum) <= total:
        return [width * total / sum(maximum) for width in maximum]
    if sum(minimum) >= total:
        return [width * total / sum(minimum) for width in minimum]
    share = (total - sum(minimum)) / (sum(maximum) - sum(minimum))
    return [low + share * (high - low) for low, high in zip(minimum, maximum, strict=True)]


def _width_limits(table: Table, size: float, slack: float) -> tuple[list[float], list[float]]:
    """Return each column's minimum width (text fully wrapped) and maximum width (not wrapped)."""
    minimum, maximum = (
        [3 * side_padding(table)] * table.columns,
        [3 * side_padding(table)] * table.columns,
    )
    for index, row in enumerate(table.head + table.body):
        for column, cell in cells_by_column(row):
            if cell.span > 1:
                continue
            word, line = (size * slack * ems for ems in _text_widths(cell, is_bold(row, cell)))
            unbroken = cell.roles & {"n", "word"} and index >= len(table.head)
            margin = 2 * side_padding(table) + cell_indent(cell)
            needed = min(line if unbroken else word, _LONGEST_WORD)
            minimum[column] = max(minimum[column], margin + needed)
            maximum[column] = max(maximum[column], margin + line)
    return minimum, maximum


def minimum_width(table: Table, size: float, slack: float) -> float:
    return sum(_width_limits(table, size, slack)[0])


def side_padding(table: Table) -> float:
    return CELL_PADDING / 2 if "tiny" in table.roles else CELL_PADDING


def row_padding(table: Table) -> int:
    """Return the space above and below the text of a cell, in points."""
    if "requirements" in table.roles:
        return 5
    is_tight = table.roles & {"symbols", "nomenclature"} or table.roles >= {"dense", "whole"}
    return 1 if is_tight else 2


def cell_indent(cell: Cell) -> float:
    return sum(_INDENTS.get(role, 0) for role in cell.roles)


def line_count(row: Row, widths: Sequence[float], size: float) -> int:
    """Estimate how many lines of text the tallest cell of a row takes."""
    lines = 1
    for column, cell in cells_by_column(row):
        room = max(sum(widths[column : column + cell.span]) - 2 * CELL_PADDING, 1)
        lines = max(lines, math.ceil(size * _text_widths(cell)[1] / room))
    return lines


def cells_by_column(row: Row) -> Iterator[tuple[int, Cell]]:
    """Yield each cell of a row, preceded by the index of its first column."""
    column = 0
    for cell in row.cells:
        yield column, cell
        column += cell.span


def is_bold(row: Row, cell: Cell) -> bool:
    return cell.header or bool(row.roles & {"subtotal", "total"})


def is_muted(table: Table, cell: Cell) -> bool:
    return "origin" in cell.roles or (cell.header and "details" in table.roles)


def _text_widths(cell: Cell, bold: bool = False) -> tuple[float, float]:
    """Return the widths of a cell's longest word and longest line, in ems."""
    longest_word = longest_line = 0.0
    for paragraph in (block for block in walk(cell.blocks) if isinstance(block, Paragraph)):
        word = line = 0.0
        for run in paragraph.runs:
            if run.maths:
                width = run.maths.svg.width / 10
                line += width
                longest_word, longest_line = max(longest_word, width), max(longest_line, line)
                continue
            scale = _SCRIPT_SCALE if run.marks & {"sub", "sup"} else 1
            face = Face.BOLD if bold or "strong" in run.marks else Face.UPRIGHT
            for piece in re.split("([ \n])", run.text):
                width = scale * sum(_letter_width(face, letter) for letter in piece)
                word = 0 if piece in (" ", "\n") else word + width
                line = 0 if piece == "\n" else line + width
                longest_word, longest_line = max(longest_word, word), max(longest_line, line)
    return longest_word, longest_line


@cache
def _letter_width(face: Face, letter: str) -> float:
    return glyph(face if has(face, letter) else Face.MATHS, letter).advance
