"""Recognises the table rows that are not what they seem: comments, and rows shifted by a column."""

import re
from collections.abc import Collection
from itertools import pairwise

from reportgen.vessel.tables.grid import Row
from reportgen.vessel.tables.marks import NUMBER


def has_figures(row: Row, columns: Collection[int], at_least: int = 1) -> bool:
    """Return whether a row has a number in one of the columns, and `at_least` numbers in all."""
    filled = [n for n, cell in enumerate(row) if NUMBER.fullmatch(cell.text)]
    return len(filled) >= at_least and any(n in columns for n in filled)


def is_comment(row: Row) -> bool:
    """Return whether a row starts with "# ". In `# 1 bomba`, beside figures, that is a number."""
    first = row[0].text
    is_numbered = re.match(r"# \d+\b", first) and any(NUMBER.match(c.text) for c in row[1:])
    return first.startswith("# ") and not is_numbered


def shifted_number(
    row: Row, numeric: Collection[int], notes: Collection[int], separator: str, extra: bool
) -> str | None:
    """Return None if a row's values seem to be in their columns; else any number that was split.

    `extra` says that the row has more fields than the others. The other sign is a note that is only
    a number, right after the columns of figures.
    """
    spilt = any(n - 1 in numeric and NUMBER.fullmatch(row[n].text) for n in notes if n < len(row))
    if not (extra or spilt):
        return None
    for (n, left), (_, right) in pairwise(enumerate(row)):
        whole = left.text.lstrip("-").isdecimal() and right.text.isdecimal()
        if separator == "," and n in numeric and whole:
            return f"{left.text}.{right.text}"
    has_a_gap = any(not row[n].text for n in numeric if n < len(row))
    return "" if spilt and has_a_gap else None
