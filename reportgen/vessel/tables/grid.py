"""A table as rows of cells, whatever file it comes from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.messages import say
from reportgen.messages.problems import Place, input_error
from reportgen.vessel import limits
from reportgen.vessel.source.nodes import Scalar

TOO_LARGE = say.tables.too_large(rows=limits.TABLE_ROWS, columns=limits.TABLE_COLUMNS)


@dataclass(frozen=True)
class GridCell(Scalar):
    """A `merged` cell has the text of the one above, with which it is one. Its column is its
    number in the table."""

    merged: bool = False
    unseen: Literal["hidden", "struck", ""] = ""


Row = tuple[GridCell, ...]


def grid_row(texts: Sequence[str], file: str, line: int) -> Row:
    """With no empty cells at its end, so that an empty row has none at all."""
    texts = [" ".join(text.split()) for text in texts]
    while texts and not texts[-1]:
        texts.pop()
    if texts and (len(texts) > limits.TABLE_COLUMNS or line > limits.TABLE_ROWS):
        raise input_error(Place(file, line, 1), TOO_LARGE)
    return tuple(GridCell(text, Place(file, line, n), True) for n, text in enumerate(texts, 1))
