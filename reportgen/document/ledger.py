"""The estimate's cells as they are printed. Templates know it as `q`."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from reportgen.document import wording
from reportgen.document.numbering import Numbering
from reportgen.document.views.content import Entry
from reportgen.estimate.cells import Cell
from reportgen.estimate.equations import operand
from reportgen.estimate.keys import Holder, Key, is_known
from reportgen.estimate.model import Estimate
from reportgen.record.texts import live_value
from reportgen.text.digits import spanish_digits
from reportgen.vessel.model.items import AXES

_GIVEN = Markup(
    '<span class="given" role="button" tabindex="0" data-cell="{}" title="{}" '
    'data-unit="{}">{}</span>'
)


class Ledger:
    """A template may give any key as its text. `unknown` keeps those that no ship could have."""

    def __init__(self, estimate: Estimate, numbering: Numbering, editable: bool = False) -> None:
        self._editable = editable
        self._estimate, self._numbering = estimate, numbering
        self.unknown: list[str] = []

    def __getitem__(self, key: Key) -> float | None:
        """A cell's value; `None` if it is unknown or this ship has no such cell."""
        if key not in self._estimate.values and not isinstance(key, Key) and not is_known(str(key)):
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
        """The text that shows a cell; in the live page, one that can be clicked if a file gives
        it."""
        cell = self._estimate.cells.get(key) if self._editable else None
        if cell and not (cell.given or cell.typed) and cell.alias:
            cell = (
                self.cell(cell.alias)
                if self.cell(cell.alias).label.key.holder == cell.label.key.holder
                else None
            )
        if not cell or not (cell.given or cell.typed) or text == wording.UNKNOWN:
            return text
        label = cell.label
        return _GIVEN.format(
            label.key, wording.capital(label.meaning) or label.symbol, label.unit, text
        )

    def figure(self, key: Key, decimals: int | None = 2) -> Entry:
        return Entry(self.marked(key, wording.num(self[key], decimals)), "n")

    def symbol(self, key: Key) -> Markup:
        return wording.symbol(self.cell(key).label.symbol)

    def decimals(self, holders: Iterable[Holder], fields: Sequence[str], at_least: int) -> int:
        """The decimals for a column: all those of its given figures, and enough for small ones."""
        most = at_least
        for key in (holder[field] for holder in holders for field in fields):
            if (value := self[key]) is not None:
                digits = operand(self._estimate.cells, key, value).digits()
                most = max(most, min(3 if key.field in AXES else 4, len(digits.partition(".")[2])))
        return most

    def quote(self, formula: str, decimals: int | None) -> str:
        return wording.with_unit(*live_value(self._estimate, formula, decimals))

    def equation_number(self, key: Key) -> int | None:
        return self._numbering.equation_number(key)

    def equation(self, key: Key) -> Markup:
        equation = self._estimate.equations.get(key)
        return self._numbering.equation(equation, key) if equation else Markup()
