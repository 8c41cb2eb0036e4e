"""Defines what the reader reports of a table that it can read: doubtful rows, and wrong sums."""

from dataclasses import dataclass
from typing import Literal

from reportgen.messages.problems import Place

Why = Literal[
    "hidden",  # It is counted, but the spreadsheet does not show it.
    "struck",  # It is counted, but struck out.
    "shifted",  # Its values seem to stand in the wrong columns.
    "maybe_total",  # It is counted, but looks like the total of other rows.
    "repeated",  # It is counted, but an earlier row has the same name and figures.
    "comment",  # It is skipped, as it starts with "# ".
    "above_header",
    "other_part",  # It is deadweight in a table read only for the lightship, or vice versa.
    "other_table",  # It heads a table of another kind.
    "unused_columns",  # It has text only in columns that are left out.
    "no_weight",
    "after_total",  # It is under the last total, and has no centre.
    "percentages",  # It is the heading of a column in per cent that is left out.
    "figures",  # It is an unknown heading of a column of figures.
    "total",  # It is skipped as the total of a table of ships.
    "margin_twice",  # It is a margin, and the vessel file has its own.
]
SlipKind = Literal["group", "sum", "product", "moment", "centre", "margin", "unchecked"]


@dataclass(frozen=True)
class DoubtfulRow:
    """A table row that may not have been read as the user meant, or was not read at all."""

    name: str
    place: Place
    why: Why
    is_item: bool = False
    meant: str = ""  # The number that a comma may have split in two.


@dataclass(frozen=True)
class Slip:
    """A cell of a table that does not agree with the cells that it follows from."""

    name: str  # Of its row.
    place: Place
    kind: SlipKind
    stated: float = 0
    ours: float = 0
    unit: str = "t"
    row: str = ""  # The name of the row whose figure is the whole difference.
    carried: tuple[Place, ...] = ()  # The cells that follow from this one, and differ too.
    error: str = ""  # What a cell that cannot be checked shows instead of a number.
