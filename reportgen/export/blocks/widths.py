"""Column widths from the cells' text, much as a browser finds them."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache

from reportgen.document.maths.fonts import Face, glyph, has
from reportgen.export.blocks.model import Cell, Paragraph, Row, Table, walk

INDENTS = {"indent1": 9.0, "indent2": 18.0, "indent3": 27.0}
CELL_PADDING = 5.0
_SCRIPT = 0.72
_LONGEST_WORD = 90.0
_SYMBOLS = (0.1, 0.45, 0.16, 0.29)
_WIDE, _SUBJECT = 0.46, 0.33
_SIZES = {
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
    """Of its text, as in style.css."""
    return next((size for role, size in _SIZES.items() if role in table.roles), 10.0)


def printed_widths(table: Table, room: float) -> list[float]:
    """For either PDF engine."""
    shares = {"details": 0, "narrow": 0.8, "symbols": 0.96}
    share = next((share for role, share in shares.items() if role in table.roles), 1)
    return column_widths(table, printed_size(table), share * room, room, PRINT_SLACK)


def column_widths(
    table: Table, size: float, wanted: float, most: float, slack: float
) -> list[float]:
    """They add up to `wanted`, or to as much of `most` as keeps the text from wrapping.

    Text is measured in STIX Two, times `slack` for a writer whose font may be wider.
    """
    if "symbols" in table.roles and table.columns == len(_SYMBOLS):
        return [share * wanted for share in _SYMBOLS]
    if "requirements" in table.roles and table.columns == 2:
        return [_SUBJECT * wanted, (1 - _SUBJECT) * wanted]
    least, full = extents(table, size, slack)
    for row in table.head:
        for column, cell in placed(row):
            if "wide" in cell.roles:
                least[column] = full[column] = max(least[column], _WIDE * wanted)
    total = min(max(wanted, sum(full)), most)
    if sum(full) <= total:
        return [width * total / sum(full) for width in full]
    if sum(least) >= total:
        return [width * total / sum(least) for width in least]
    share = (total - sum(least)) / (sum(full) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, full, strict=True)]


def extents(table: Table, size: float, slack: float) -> tuple[list[float], list[float]]:
    """Each column's width with its text wrapped wherever it may be, and not wrapped at all."""
    least, full = [3 * padding(table)] * table.columns, [3 * padding(table)] * table.columns
    for index, row in enumerate(table.head + table.body):
        for column, cell in placed(row):
            if cell.span > 1:
                continue
            word, line = (size * slack * ems for ems in _longest(cell, is_bold(row, cell)))
            unbroken = cell.roles & {"n", "word"} and index >= len(table.head)
            margin = 2 * padding(table) + sum(INDENTS.get(role, 0) for role in cell.roles)
            least[column] = max(
                least[column], margin + min(line if unbroken else word, _LONGEST_WORD)
            )
            full[column] = max(full[column], margin + line)
    return least, full


def padding(table: Table) -> float:
    return CELL_PADDING / 2 if "tiny" in table.roles else CELL_PADDING


def row_padding(table: Table) -> int:
    """Above a cell's text, and under it."""
    tight = table.roles & {"symbols", "nomenclature"} or table.roles >= {"dense", "whole"}
    return 5 if "requirements" in table.roles else 1 if tight else 2


def lines_in(row: Row, widths: Sequence[float], size: float) -> int:
    """About how many its tallest cell takes."""
    return max(
        math.ceil(
            size * _longest(cell)[1] / max(sum(widths[n : n + cell.span]) - 2 * CELL_PADDING, 1)
        )
        or 1
        for n, cell in placed(row)
    )


def placed(row: Row) -> Iterator[tuple[int, Cell]]:
    """Each cell with its first column."""
    column = 0
    for cell in row.cells:
        yield column, cell
        column += cell.span


def is_bold(row: Row, cell: Cell) -> bool:
    return cell.header or bool(row.roles & {"subtotal", "total"})


def _longest(cell: Cell, bold: bool = False) -> tuple[float, float]:
    """The longest word and the longest line, in ems."""
    longest_word = longest_line = 0.0
    for block in walk(cell.blocks):
        word = line = 0.0
        for run in block.runs if isinstance(block, Paragraph) else ():
            scale = _SCRIPT if run.marks & {"sub", "sup"} else 1
            face = Face.BOLD if bold or "strong" in run.marks else Face.UPRIGHT
            if run.maths:
                line += run.maths.svg.width / 10
                longest_word, longest_line = (
                    max(longest_word, run.maths.svg.width / 10),
                    max(longest_line, line),
                )
                continue
            for piece in re.split("([ \n])", run.text):
                width = scale * sum(_advance(face, letter) for letter in piece)
                word = 0 if piece in (" ", "\n") else word + width
                line = 0 if piece == "\n" else line + width
                longest_word, longest_line = max(longest_word, word), max(longest_line, line)
    return longest_word, longest_line


@cache
def _advance(face: Face, letter: str) -> float:
    return glyph(face if has(face, letter) else Face.MATHS, letter).advance
