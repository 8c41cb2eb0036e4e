"""A spreadsheet's sheet as rows of cells, with all that a person looking at it would see."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from reportgen.messages import say
from reportgen.messages.problems import Place, input_error
from reportgen.text.digits import all_digits
from reportgen.text.spelling import fold
from reportgen.vessel import limits
from reportgen.vessel.source.decoding import tidy
from reportgen.vessel.tables.grid import TOO_LARGE, Row, grid_row

IsHeader = Callable[[list[str]], bool]
_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].')


@dataclass
class Sheet:
    """Rows and columns count from 1. `merges` are (top, left, bottom, right)."""

    texts: dict[int, list[str]] = field(default_factory=dict)
    merges: list[tuple[int, int, int, int]] = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)


@dataclass(frozen=True)
class Tab:
    """A sheet that is read only if it is needed, and then perhaps only as far as a given row."""

    name: str
    visible: bool
    read: Callable[[int | None], Sheet]


def shown(value: object, number_format: str = "") -> str:
    """A cell's value in full, with the unit or the per cent sign that its format shows."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = "" if value is None else str(value)
        return tidy(
            _ESCAPED.sub(lambda code: chr(int(code[1], 16)) if int(code[1], 16) > 31 else " ", text)
        )
    sections = _LITERAL.sub(lambda found: found[0].replace(";", " "), number_format).split(";")
    section = sections[1 if value < 0 and len(sections) > 1 else 0]
    words = "".join(next(filter(None, found.groups()), "") for found in _LITERAL.finditer(section))
    code = _LITERAL.sub("", section)
    if "%" in code:
        return with_unit(100 * value, "%")
    thousands = re.search(
        r"[0#?](,+)(?![0#?])", code
    )  # Each such comma shows a thousand times less.
    unit = words.strip(" ()-−€$")
    if not any(map(str.isalpha, unit)) and unit != "%":
        return with_unit(value, "")
    return with_unit(value / 1000 ** len(thousands[1]) if thousands else value, unit)


def with_unit(value: float, unit: str) -> str:
    digits = all_digits(float(f"{value:.15g}"))
    # A stored number has one reading: a fourth decimal keeps 1.352 from looking like thousands.
    return f"{digits}{'0' * (len(digits.partition('.')[2]) == 3)} {unit}".strip()


def chosen_rows(tabs: Sequence[Tab], wanted: str, file: str, is_header: IsHeader) -> list[Row]:
    """Those of the sheet asked for, or else of the only one that has a table."""
    visible = [tab for tab in tabs if tab.visible] or list(tabs)
    if wanted:
        used = [tab for tab in tabs if fold(tab.name) == fold(wanted)]
    else:
        used = [
            tab
            for tab in visible
            if len(visible) > 1 and any(map(is_header, tab.read(100).texts.values()))
        ] or visible[:1]
    if len(used) != 1:
        fault = (
            say.tables.no_such_sheet(sheet=wanted)
            if wanted
            else say.tables.several_sheets(count=len(used))
        )
        choices = ", ".join(tab.name for tab in tabs)
        raise input_error(Place(file), say.tables.choose_a_sheet(fault=fault, choices=choices))
    return _rows(used[0].read(None), file)


def _rows(sheet: Sheet, file: str) -> list[Row]:
    """A row that is only the lower half of merged cells is no row."""
    texts = {line: list(cells) for line, cells in sheet.texts.items() if any(map(str.strip, cells))}
    merged, lines = set(), sorted(texts)
    for top, left, bottom, _ in sheet.merges:
        text = texts[top][left - 1] if top in texts and left <= len(texts[top]) else ""
        for line in lines[bisect_right(lines, top) : bisect_right(lines, bottom)] if text else ():
            texts[line] += [""] * (left - len(texts[line]))
            texts[line][left - 1] = text
            merged.add((line, left))
            if len(merged) > limits.TABLE_CELLS:
                raise input_error(Place(file, line, 1), TOO_LARGE)
    return [
        tuple(
            replace(
                cell,
                merged=(line, n) in merged,
                unseen="hidden"
                if line in sheet.hidden
                else "struck"
                if (line, n) in sheet.struck
                else "",
            )
            for n, cell in enumerate(grid_row(texts[line], file, line), 1)
        )
        for line in lines
    ]
