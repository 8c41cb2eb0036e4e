"""Defines worksheets as plain data, whose cells hold text, placeholders or Excel formulas."""

from dataclasses import dataclass
from typing import Literal

from reportgen.estimate.keys import Key

UNKNOWN = "—"
ITEMS_SHEET, TABLES_SHEET, HELPER_SHEET = "Partidas", "Tablas", "Auxiliar"
FIRST_ROW = 4  # Under the title, the project and the note.


@dataclass(frozen=True)
class Slot:
    """A worksheet placeholder for a quantity's formula or, if `copy`, for a reference to it."""

    key: Key
    copy: bool = False


@dataclass(frozen=True)
class VerdictText:
    """The pass/fail sentence of the spreadsheet, which Excel picks when it recalculates.

    `failures` has (quantity, sentence) pairs: the first negative quantity wins, else `otherwise`.
    """

    failures: tuple[tuple[Key, str], ...]
    otherwise: str


@dataclass(frozen=True)
class Content:
    """A spreadsheet cell's value, its formula without the `=`, and whether the user may edit it."""

    value: float | str
    formula: str = ""
    decimals: int = 2
    editable: bool = False


Entry = str | Slot | VerdictText | Content
Look = Literal["header", "chapter", "heading", "plain", "part", "total", "verdict", "note"]


@dataclass(frozen=True)
class Row:
    entries: tuple[Entry, ...] = ()
    look: Look = "plain"
    depth: int = 0


@dataclass(frozen=True)
class Sheet:
    """A worksheet, whose first row is a header that stays in view."""

    name: str
    title: str
    note: str
    widths: tuple[int, ...]
    figures: range  # The columns that hold numbers.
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
