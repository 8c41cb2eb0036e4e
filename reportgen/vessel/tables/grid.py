"""The rows and cells of a table, in the same form for every file format."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.source.nodes import Scalar

Unseen = Literal["hidden", "struck", ""]  # Whether a spreadsheet hides a cell or strikes it out.
Adds = Literal["above", "below", ""]  # Where the cells are that a formula adds up, in its column.
UNCALCULATED = "#UNCALCULATED"  # The text of a formula that has no result.
_ERROR = re.compile(
    r"#[¡¿]?(REF|DIV/0|N/[AD]|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|SPILL|CALC|ERROR)[!?]?|"
    r"Err:\d+|#{3,}"
)
TOO_LARGE = say.tables.too_large(rows=limits.TABLE_ROWS, columns=limits.TABLE_COLUMNS)


@dataclass(frozen=True)
class GridCell(Scalar):
    """A cell of a table. If `merged`, it is joined to the cell above and repeats its text."""

    merged: bool = False
    unseen: Unseen = ""
    fields: int = 0  # How many its row has, counting the empty ones at its end.
    bold: bool = False
    adds: Adds = ""


Row = tuple[GridCell, ...]


def cell_fault(text: str) -> Message:
    """Return why a cell has no value, if it shows an error or was never calculated."""
    if text == UNCALCULATED:
        return say.tables.no_stored_value()
    return say.tables.error_in_cell(error=text) if _ERROR.fullmatch(text) else NOTHING


def grid_row(texts: Sequence[str], file: str, line: int, sheet: str = "") -> Row:
    """Build a row of cells from their texts, dropping the empty cells at its end."""
    texts, fields = [" ".join(text.split()) for text in texts], len(texts)
    while texts and not texts[-1]:
        texts.pop()
    if texts and (len(texts) > limits.TABLE_COLUMNS or line > limits.TABLE_ROWS):
        raise input_error(Place(file, line, 1), TOO_LARGE)
    return tuple(
        GridCell(text, Place(file, line, n, sheet), True, fields=fields)
        for n, text in enumerate(texts, 1)
    )
