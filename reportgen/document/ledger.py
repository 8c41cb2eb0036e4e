"""The estimate's cells as templates see them, and which ones the reader has already met."""

import math
import re
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from reportgen.digits import spanish_digits
from reportgen.document import wording
from reportgen.document.numbering import Numbering
from reportgen.estimate.cells import Cell, Working
from reportgen.estimate.equations import operand
from reportgen.estimate.model import Estimate
from reportgen.formula import names
from reportgen.record.texts import live_value

_EXTENT = re.compile(r"^item \S+ (aft|forward)\b")  # An extent is never worked.


class Ledger:
    def __init__(self, estimate: Estimate, numbering: Numbering) -> None:
        self._estimate, self._numbering = estimate, numbering
        self._met: dict[tuple[str, str, float | None], Cell] = {}
        self._laid = {key: index for index, key in enumerate(estimate.cells)}
        self._unworked = {
            working.key: working
            for working in estimate.free_values.values()
            if working.form != "given"
            or working.entry
            or (working.value and working.value.about.note)
        }

    def __getitem__(self, key: str) -> float | None:
        """A cell's value; `None` if it is unknown or this ship has no such cell."""
        return self._estimate.values.get(key)

    def cell(self, key: str) -> Cell:
        return self._estimate.cells[key]

    def digits(self, key: str) -> str:
        value = self[key]
        if value is None:
            return wording.UNKNOWN
        return spanish_digits(operand(self._estimate.cells, key, value).digits())

    def amount(self, key: str) -> str:
        return wording.with_unit(self.digits(key), self.cell(key).label.unit)

    def symbol(self, key: str) -> Markup:
        return wording.symbol(self.cell(key).label.symbol)

    def decimals(self, holders: Iterable[str], fields: Sequence[str], at_least: int) -> int:
        """The decimals for a column: all those of its given figures, and enough for small ones."""
        most = at_least
        for key in (f"{holder} {field}" for holder in holders for field in fields):
            if (value := self[key]) is not None:
                digits = operand(self._estimate.cells, key, value).digits()
                most = max(most, min(4, len(digits.partition(".")[2])))
        return most

    def in_order(self, steps: Sequence[str]) -> list[str]:
        """A method's steps and the user's own, each after those that it uses."""
        return sorted(steps, key=self._laid.__getitem__)

    def quote(self, formula: str, decimals: int | None) -> str:
        return wording.with_unit(*live_value(self._estimate, formula, decimals))

    def equation(self, key: str) -> Markup:
        equation = self._estimate.equations.get(key)
        return self._numbering.equation(equation, key) if equation else Markup()

    def is_equation(self, key: str) -> bool:
        return key in self._estimate.equations

    def band(self, key: str) -> tuple[float, float | None, str]:
        """For a figure read from a method's table: the limits of its row, and their unit."""
        bands, entered = self.cell(key).bands, self._needs(key)[0]
        assert bands
        limits = [*(low for low, _ in bands.rows), bands.upper]
        row = max(index for index, low in enumerate(limits[:-1]) if low <= (self[entered] or 0))
        high = limits[row + 1] if math.isfinite(limits[row + 1]) else None
        return limits[row], high, self.cell(entered).label.unit

    def meet(self, keys: Iterable[str]) -> list[Cell]:
        """Those of these cells that are new to the reader, who from now on knows them."""
        new = []
        for cell in map(self.cell, keys):
            identity = cell.label.symbol, cell.label.meaning, self[cell.label.key]
            if identity not in self._met:
                new.append(self._met.setdefault(identity, cell))
        return new

    def new_symbols(self, steps: Iterable[str]) -> list[Cell]:
        """What these equations use and the reader has not met; their last result needs no gloss."""
        steps = list(steps)
        new = self.meet(key for step in steps for key in self._needs(step))
        self.meet(steps)
        return new

    def assumptions(self) -> list[Cell]:
        """Every figure marked as assumed, but for those that only place a house in the sketch."""
        cells = self._estimate.cells.values()
        return [
            c for c in cells if c.origin == "assumed" and not c.label.key.endswith((" x", " z"))
        ]

    def nomenclature(self) -> list[Cell]:
        """Symbols with a meaning of their own, unlike those of one item or one candidate."""
        general = {
            (cell.label.symbol, cell.label.meaning.casefold()): cell
            for cell in self._met.values()
            if cell.label.meaning
            and "«" not in cell.label.meaning
            and not cell.label.key.rpartition(" ")[2].isdigit()
            and cell.label.symbol != "x_e"
        }
        return [general[key] for key in sorted(general, key=lambda key: (key[0].casefold(), key))]

    def values_needed(self, workings: Iterable[Working | None]) -> list[Working]:
        """The user's values that these workings use and that are not yet worked, in order."""
        found = []
        pending = [(working, self._uses(working)) for working in filter(None, workings)][::-1]
        roots = {working.key for working, _ in pending}
        while pending:
            working, uses = pending[-1]
            if not uses:
                pending.pop()
                if working.key not in roots:
                    found.append(working)
            elif needed := self._unworked.pop(uses.pop(), None):
                roots.discard(needed.key)
                pending.append((needed, self._uses(needed)))
        return found

    def loose_values(self) -> list[Working]:
        """The user's values that no item uses, and so belong to the introduction."""
        wanted = set()
        pending = [
            key
            for key in self._estimate.cells
            if key.startswith("item ") and not _EXTENT.search(key)
        ]
        while pending:
            for key in self._needs(pending.pop()):
                if key not in wanted and key.startswith("value "):
                    wanted.add(key)
                    pending.append(key)
        found = []
        for key in [key for key in self._unworked if key not in wanted]:
            if working := self._unworked.pop(key, None):
                found += [*self.values_needed([working]), working]
        return found

    def _needs(self, key: str) -> tuple[str, ...]:
        formula = self.cell(key).formula
        return names(formula) if formula else ()

    def _uses(self, working: Working) -> list[str]:
        keys = [key for each in working.nested() for key in (*each.steps, each.key)]
        return [need for key in keys for need in self._needs(key)][::-1]
