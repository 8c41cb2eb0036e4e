"""The sheets as plain data: first with slots for the estimate's cells, then filled in."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import Key

UNKNOWN = "—"
ITEMS, TABLES, PARTIAL_SUMS = "Partidas", "Tablas", "Auxiliar"
FIRST_ROW = 4  # Under the title, the project and the note.


@dataclass(frozen=True)
class Slot:
    """Where a cell of the estimate is worked, or only shown again if it is a `copy`."""

    key: Key
    copy: bool = False


@dataclass(frozen=True)
class Outcome:
    """The sentence of the first cell in `failures` that is negative, or else `otherwise`."""

    failures: tuple[tuple[Key, str], ...]
    otherwise: str


@dataclass(frozen=True)
class Content:
    """`formula` has no leading `=`. An `editable` figure is one for the user to change."""

    value: float | str
    formula: str = ""
    decimals: int = 2
    editable: bool = False


Entry = str | Slot | Outcome | Content
Look = Literal["header", "chapter", "heading", "plain", "part", "total", "verdict", "note"]


@dataclass(frozen=True)
class Row:
    entries: tuple[Entry, ...] = ()
    look: Look = "plain"
    depth: int = 0


@dataclass(frozen=True)
class Page:
    """The first row is the header, which stays in view. `figures` are the columns of numbers."""

    name: str
    title: str
    note: str
    widths: tuple[int, ...]
    figures: range
    rows: tuple[Row, ...]

    def slots(self) -> list[Slot]:
        return [entry for row in self.rows for entry in row.entries if isinstance(entry, Slot)]


@dataclass(frozen=True)
class Address:
    sheet: str
    column: str
    row: int

    def seen_from(self, sheet: str) -> str:
        if sheet == self.sheet:
            return f"{self.column}{self.row}"
        name = self.sheet if self.sheet.isascii() else f"'{self.sheet}'"
        return f"{name}!{self.column}{self.row}"
