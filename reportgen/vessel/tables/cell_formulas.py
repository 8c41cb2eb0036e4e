"""Understands the simplest spreadsheet formulas: arithmetic and sums of cells of the same sheet."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.formula import FormulaError, evaluate, parse
from reportgen.vessel.tables.grid import Adds

At = tuple[int, int]  # A row and a column, counted from 1.
_CELL = re.compile(r"\b([A-Z]{1,3})(\d{1,7})\b")
_RANGES = r"((?:[A-Z]+\d+(?::[A-Z]+\d+)?[,;]?)++)"
_SUM = re.compile(rf"\b(?:SUM\(|SUBTOTAL\((?:9|109)[,;]){_RANGES}\)")
_PRODUCTS = re.compile(rf"\bSUMPRODUCT\({_RANGES}\)")
_ARITHMETIC = re.compile(r"([-+*/()\d.]|E(?=[-+]?\d))+")
_MOST_CELLS_READ = 500_000  # By all the formulas of a sheet.


def _tidy(formula: str) -> str:
    return re.sub(r"[\s$]", "", formula.upper()).lstrip("=+")


def _position(letters: str, digits: str) -> At:
    column = 0
    for letter in letters:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(digits), column


def direction_added(formula: str, at: At) -> Adds:
    """Return where a formula's cells are, if all that it does is add up cells of its own column."""
    text = _tidy(formula)
    cells = [_position(*found) for found in _CELL.findall(text)]
    if len(cells) < 2 or _CELL.sub("", _SUM.sub("", text)).strip("+"):
        return ""
    if all(column == at[1] and row < at[0] for row, column in cells):
        return "above"
    return "below" if all(column == at[1] and row > at[0] for row, column in cells) else ""


class _CannotCalculateError(Exception):
    """A formula needs more than arithmetic, or uses a cell that has no value."""


@dataclass
class Calculator:
    """Gives each cell's value, calculating the `formulas` whose stored results are in doubt."""

    stored: Mapping[At, object]
    formulas: Mapping[At, str]
    trusts_zeros: bool  # Whether a stored 0 stands if its formula cannot be calculated.
    _results: dict[At, float | None] = field(default_factory=dict)
    _cells_read: int = 0

    def value(self, at: At) -> object:
        """Return a cell's value, or None if it is empty or cannot be calculated."""
        if at not in self.formulas:
            return self.stored.get(at)
        if at not in self._results:
            # This stands if the formula fails, or comes round to its own cell.
            self._results[at] = 0 if self.trusts_zeros and self.stored[at] == 0 else None
            try:
                self._results[at] = self._calculated(_tidy(self.formulas[at]))
            except (_CannotCalculateError, FormulaError, RecursionError, ValueError):
                return self._results[at]
        return self._results[at]

    def _calculated(self, text: str) -> float:
        text = _SUM.sub(lambda found: _literal(sum(map(sum, self._ranges(found[1])))), text)
        text = _PRODUCTS.sub(lambda found: _literal(self._sum_of_products(found[1])), text)
        text = _CELL.sub(lambda found: _literal(self._number(_position(*found.groups()))), text)
        text = re.sub(r"([\d.]+)%", r"(\1/100)", text)
        if not _ARITHMETIC.fullmatch(text):
            raise _CannotCalculateError
        return evaluate(parse(text.lower()), {})

    def _sum_of_products(self, ranges: str) -> float:
        return sum(map(math.prod, zip(*self._ranges(ranges), strict=True)))

    def _ranges(self, text: str) -> list[list[float]]:
        found = []
        for each in filter(None, re.split("[,;]", text)):
            corners = [_position(*cell) for cell in _CELL.findall(each)]
            rows, columns = (range(min(ends), max(ends) + 1) for ends in zip(*corners, strict=True))
            found.append([self._number((r, c), in_range=True) for r in rows for c in columns])
        return found

    def _number(self, at: At, in_range: bool = False) -> float:
        self._cells_read += 1
        if self._cells_read > _MOST_CELLS_READ:
            raise _CannotCalculateError
        value = self.value(at)
        if isinstance(value, int | float):
            return value
        is_label = in_range and isinstance(value, str) and not value.startswith("#")
        if is_label or (value is None and at not in self.formulas):
            return 0
        raise _CannotCalculateError


def _literal(value: float) -> str:
    return f"({value:.17E})"
