"""Formats the estimate's quantities for printing. Templates see the `Ledger` as `q`."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from reportgen.document import wording
from reportgen.document.numbering import Numbering
from reportgen.document.views.content import Entry
from reportgen.estimate.cells import Cell
from reportgen.estimate.equations import operand
from reportgen.estimate.keys import Holder, Key, is_valid_key
from reportgen.estimate.model import Estimate
from reportgen.record.texts import quoted_value
from reportgen.text.digits import spanish_digits
from reportgen.vessel.model.items import AXES

_EDITABLE_SPAN = Markup(
    '<span class="given" role="button" tabindex="0" data-cell="{}" title="{}" '
    'data-unit="{}">{}</span>'
)


class Ledger:
    """Looks up the estimate's quantities by key and formats their values, symbols and equations.

    A template may pass a key as a string. Strings that are valid for no ship collect in `unknown`.
    """

    def __init__(self, estimate: Estimate, numbering: Numbering, editable: bool = False) -> None:
        self._editable = editable
        self._estimate, self._numbering = estimate, numbering
        self.unknown: list[str] = []

    def __getitem__(self, key: Key) -> float | None:
        """Return a quantity's value, or None if it is unknown or this ship has no such quantity."""
        if (
            key not in self._estimate.values
            and not isinstance(key, Key)
            and not is_valid_key(str(key))
        ):
            self.unknown.append(key)
        return self._estimate.values.get(key)

    def cell(self, key: Key) -> Cell:
        return self._estimate.cells[key]

    def digits(self, key: Key) -> str:
        value = self[key]
        if value is None:
            return wording.UNKNOWN
        return spanish_digits(operand(self._estimate.cells, key, value).digits())

    def amount(self, key: Key) -> str:
        return self.marked(key, wording.with_unit(self.digits(key), self.cell(key).label.unit))

    def marked(self, key: Key, text: str) -> str:
        """Make a quantity's printed `text` clickable, if its value can be edited in the browser."""
        cell = self._estimate.cells.get(key)
        if not self._editable or not cell or text == wording.UNKNOWN:
            return text
        # A copy of another field of the same holder is edited through that field.
        if not (cell.given or cell.typed) and cell.alias:
            original = self.cell(cell.alias)
            if original.label.key.holder == cell.label.key.holder:
                cell = original
        if not (cell.given or cell.typed):
            return text
        label = cell.label
        title = wording.capital(label.meaning) or label.symbol
        return _EDITABLE_SPAN.format(label.key, title, label.unit, text)

    def figure(self, key: Key, decimals: int | None = 2) -> Entry:
        return Entry(self.marked(key, wording.num(self[key], decimals)), "n")

    def symbol(self, key: Key) -> Markup:
        return wording.symbol(self.cell(key).label.symbol)

    def decimals(self, holders: Iterable[Holder], fields: Sequence[str], at_least: int) -> int:
        """Return how many decimals are needed to print these `fields` of the given weight items."""
        most = at_least
        for key in (holder[field] for holder in holders for field in fields):
            if (value := self[key]) is not None:
                digits = operand(self._estimate.cells, key, value).digits()
                limit = 3 if key.field in AXES else 4
                most = max(most, min(limit, len(digits.partition(".")[2])))
        return most

    def quote(self, formula: str, decimals: int | None) -> str:
        """Evaluate a formula from the user's text, and return the result as text with its unit."""
        return wording.with_unit(*quoted_value(self._estimate, formula, decimals))

    def equation_number(self, key: Key) -> int | None:
        return self._numbering.equation_number(key)

    def equation(self, key: Key) -> Markup:
        equation = self._estimate.equations.get(key)
        return self._numbering.equation(equation, key) if equation else Markup()
