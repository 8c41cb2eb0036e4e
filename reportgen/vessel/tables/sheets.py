"""Chooses a spreadsheet's sheet and converts it into rows of cells, as displayed."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from reportgen.messages import say
from reportgen.messages.problems import Place, input_error
from reportgen.text.digits import all_digits
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.source.decoding import normalise_text
from reportgen.vessel.tables.grid import TOO_LARGE, Adds, Row, Unseen, grid_row

IsHeader = Callable[[list[str]], bool]
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].')


@dataclass
class Sheet:
    """The contents of one spreadsheet sheet. Rows and columns count from 1."""

    texts: dict[int, list[str]] = field(default_factory=dict)
    merges: list[tuple[int, int, int]] = field(default_factory=list)  # (Top, left, bottom).
    hidden: set[int] = field(default_factory=set)
    unseen: dict[tuple[int, int], Unseen] = field(default_factory=dict)  # By (row, column).
    shown: dict[tuple[int, int], float] = field(default_factory=dict)  # If not what is stored.
    bold: set[tuple[int, int]] = field(default_factory=set)
    adds: dict[tuple[int, int], Adds] = field(default_factory=dict)

    def note_format(self, at: tuple[int, int], value: object, number_format: str) -> None:
        """Record a number whose format hides it, or scales it without naming a unit."""
        if isinstance(value, int | float) and value and number_format not in ("", "General"):
            code, unit, scale = _parsed_format(value, number_format)
            if not code.strip():
                self.unseen[at] = "hidden"
            elif scale != 1 and not unit:
                self.shown[at] = value / scale


@dataclass(frozen=True)
class Tab:
    """A workbook's sheet that is not yet loaded. `read` loads it, optionally up to a given row."""

    name: str
    visible: bool
    read: Callable[[int | None], Sheet]


def cell_text(value: object, number_format: str = "") -> str:
    """Return a cell's unrounded value as text, with the unit or % sign of its number format."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = "" if value is None else str(value)
        return normalise_text(_ESCAPED.sub(_unescape, text))
    code, unit, scale = _parsed_format(value, number_format)
    if "%" in code:
        return with_unit(100 * value, "%")
    return with_unit(value / scale if unit else value, unit)


def _parsed_format(value: float, number_format: str) -> tuple[str, str, int]:
    """Return the digit codes of a value's number format, its unit, and what it divides by."""
    sections = _LITERAL.sub(lambda found: found[0].replace(";", " "), number_format).split(";")
    section = sections[1 if value < 0 and len(sections) > 1 else 0]
    words = "".join("".join(groups) for groups in _LITERAL.findall(section))
    code = _LITERAL.sub("", section)
    thousands = re.search(r"[0#?](,+)(?![0#?])", code)  # Each such comma divides by 1000.
    unit = words.strip(" ()-−€$")
    if not any(map(str.isalpha, unit)) and unit != "%":
        unit = ""
    return code, unit, 1000 ** len(thousands[1]) if thousands else 1


def _unescape(found: re.Match[str]) -> str:
    code = int(found[1], 16)
    return chr(code) if code > 31 else " "


def with_unit(value: float, unit: str) -> str:
    digits = all_digits(float(f"{value:.15g}"))
    # A stored number has one reading: a fourth decimal keeps 1.352 from looking like thousands.
    if len(digits.partition(".")[2]) == 3:
        digits += "0"
    return f"{digits} {unit}".strip()


def chosen_tab(tabs: Sequence[Tab], wanted: str, file: str, is_header: IsHeader) -> Tab:
    """Return the sheet named `wanted`; by default, the only sheet with a table."""
    visible = [tab for tab in tabs if tab.visible] or list(tabs)
    if wanted:
        used = [tab for tab in tabs if fold(tab.name) == fold(wanted)]
        fault = say.tables.no_such_sheet(sheet=wanted)
    else:
        used = visible
        if len(visible) > 1:
            used = [tab for tab in visible if any(map(is_header, tab.read(100).texts.values()))]
        used = used or visible[:1]
        fault = say.tables.several_sheets(count=len(used))
    if len(used) != 1:
        choices = ", ".join(tab.name for tab in tabs)
        raise input_error(Place(file), say.tables.choose_a_sheet(fault=fault, choices=choices))
    return used[0]


def rows_of(tab: Tab, file: str) -> list[Row]:
    """Return a sheet's non-empty rows, repeating a merged cell's text in each row it spans."""
    sheet = tab.read(None)
    texts = {line: list(cells) for line, cells in sheet.texts.items() if any(map(str.strip, cells))}
    merged, lines = set(), sorted(texts)
    for top, left, bottom in sheet.merges:
        text = texts[top][left - 1] if top in texts and left <= len(texts[top]) else ""
        if not text:
            continue
        for line in lines[bisect_right(lines, top) : bisect_right(lines, bottom)]:
            texts[line] += [""] * (left - len(texts[line]))
            texts[line][left - 1] = text
            merged.add((line, left))
            if len(merged) > limits.TABLE_CELLS:
                raise input_error(Place(file, line, 1), TOO_LARGE)
    rows = []
    for line in lines:
        cells = []
        for n, cell in enumerate(grid_row(texts[line], file, line, tab.name), 1):
            at = line, n
            as_seen = replace(
                cell,
                merged=at in merged,
                unseen="hidden" if line in sheet.hidden else sheet.unseen.get(at, ""),
                shown=sheet.shown.get(at),
                bold=at in sheet.bold,
                adds=sheet.adds.get(at, ""),
            )
            cells.append(as_seen)
        rows.append(tuple(cells))
    return rows
