"""Filling each slot with its formula and our value for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from xlsxwriter.utility import xl_col_to_name

from reportgen.estimate.cells import Cell, keys_in
from reportgen.estimate.keys import MARGIN, Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.lookups import looked_up, lookup_tables
from reportgen.export.workbook.notation import Viewpoint, decimals_typed, spelled
from reportgen.export.workbook.pages import (
    FIRST_ROW,
    ITEMS,
    PARTIAL_SUMS,
    UNKNOWN,
    Address,
    Content,
    Entry,
    Outcome,
    Page,
    Row,
    Slot,
)
from reportgen.export.workbook.selection import through_hidden
from reportgen.export.workbook.splitting import fits, split
from reportgen.formula import Binary, Name, Node, Number, evaluate
from reportgen.text.digits import decimals_for

_PIECES_NOTE = "Tramos de las fórmulas que no caben en una sola celda."


def filled(
    estimate: Estimate, pages: Sequence[Page], defined: Mapping[Key, str]
) -> tuple[list[Page], dict[Key, Address]]:
    """The pages with no slot left, those that serve them, and the address of each cell."""
    filler = _Filler(estimate, pages, defined)
    done = [filler.page(page) for page in pages]
    rows = (Row(("Tramo", "Valor"), "header"), *filler.pieces)
    pieces = Page(PARTIAL_SUMS, "Resultados parciales", _PIECES_NOTE, (70, 18), range(1, 2), rows)
    return done + [page for page in (filler.tables, pieces) if page.rows[1:]], filler.addresses


def _placed(pages: Sequence[Page]) -> Iterator[tuple[Slot, Address]]:
    for page in pages:
        for number, row in enumerate(page.rows, FIRST_ROW):
            for column, entry in enumerate(row.entries):
                if isinstance(entry, Slot):
                    yield entry, Address(page.name, xl_col_to_name(column), number)


def _doubtful(estimate: Estimate) -> set[Key]:
    """The cells that are unknown, or that depend on one which is."""
    keys: set[Key] = set()
    for key, value in estimate.values.items():
        if value is None or not keys.isdisjoint(estimate.cells[key].needs):
            keys.add(key)
    return keys


def _decimals(cell: Cell, value: float | None, tabled: bool) -> int:
    """Fixed down the columns of a table; elsewhere, enough to show a small coefficient."""
    unit = cell.label.unit
    if value is not None and value == round(value) and not unit and cell.formula is None:
        return 0
    if tabled:
        return {"t·m": 1, "kg/m²": 1, "": 0}.get(unit, 2)
    if cell.formula is None:  # A density of 1.025 must not pass for 1.03.
        return max(decimals_for(value or 0, 2, 2), decimals_typed(value or 0))
    return decimals_for(value or 0, 2, 3 if unit else 4)


class _Filler:
    def __init__(
        self, estimate: Estimate, pages: Sequence[Page], defined: Mapping[Key, str]
    ) -> None:
        self.estimate, self.defined = estimate, defined
        placed = list(_placed(pages))
        self.homes = {slot.key: address for slot, address in placed if not slot.copy}
        # Formulas read an item's figures from Partidas, so that one typed over there counts.
        self.addresses = self.homes | {s.key: at for s, at in placed if at.sheet == ITEMS}
        self.tables, self.ranges = lookup_tables(estimate.cells[key] for key in self.homes)
        self.values = dict(estimate.values)
        self.doubtful = _doubtful(estimate)
        self.pieces: list[Row] = []

    def page(self, page: Page) -> Page:
        view = Viewpoint(page.name, self.addresses, self.defined)
        tabled = len(page.figures) > 1
        rows = (
            replace(row, entries=tuple(self.entry(each, view, tabled) for each in row.entries))
            for row in page.rows
        )
        return replace(page, rows=tuple(rows))

    def entry(self, entry: Entry, view: Viewpoint, tabled: bool) -> Entry:
        if isinstance(entry, Outcome):
            return self.verdict(entry, view)
        if not isinstance(entry, Slot):
            return entry
        cell, value = self.estimate.cells[entry.key], self.values[entry.key]
        if not entry.copy:
            formula = self.formula(cell, view)
        elif view.sheet == ITEMS:
            formula = self.homes[entry.key].seen_from(ITEMS)
        else:
            formula = view.reference(entry.key)
        # With no margin in the file, the lightship's formula has no term for one.
        idle = entry.key == MARGIN.weight and "weight" not in self.estimate.margins
        return Content(
            UNKNOWN if value is None else value,
            formula,
            _decimals(cell, value, tabled),
            editable=not formula and not idle,
        )

    def verdict(self, verdict: Outcome, view: Viewpoint) -> Content:
        text, formula = verdict.otherwise, f'"{verdict.otherwise}"'
        keys: dict[str, list[Key]] = {}
        for key, failure in verdict.failures:
            keys.setdefault(failure, []).append(key)
        for failure, spares in reversed(keys.items()):
            # Rounded, so that binary noise does not fail a ship with no reserve at all.
            formula = f'IF(ROUND(MIN({",".join(view.ranges(spares))}),9)<0,"{failure}",{formula})'
            text = failure if any(self.estimate[key] < 0 for key in spares) else text
        return Content(text, formula)

    def formula(self, cell: Cell, view: Viewpoint) -> str:
        if cell.formula is None or (isinstance(cell.formula, Number) and not cell.bands):
            return ""
        tree = through_hidden(self.estimate, cell.formula, self.addresses)
        if fits(text := self.by_role(cell, tree, view)):
            return text
        return self.by_role(cell, split(tree, lambda piece: self.set_apart(cell, piece)), view)

    def by_role(self, cell: Cell, tree: Node, view: Viewpoint) -> str:
        text = spelled(tree, view)
        if cell.bands:
            text = looked_up(text, cell.bands, self.ranges[cell.bands])
        guarded = self.if_known(tree, text, view)
        if cell.kind == "centre" and isinstance(tree, Binary):
            return f'IF({spelled(tree.right, view)}=0,"{UNKNOWN}",{guarded})'
        if cell.kind == "moment" and isinstance(tree, Binary):
            return f"IF({spelled(tree.left, view)}=0,0,{guarded})"
        return guarded

    def if_known(self, tree: Node, text: str, view: Viewpoint) -> str:
        """SUM would take an unknown for 0, so the operands are counted first."""
        keys = keys_in(tree)
        if self.doubtful.isdisjoint(keys):
            return text
        return f'IF(COUNT({",".join(view.ranges(keys))})={len(keys)},{text},"{UNKNOWN}")'

    def set_apart(self, cell: Cell, piece: Node) -> Name:
        key, operands = cell.label.key.helper("piece", str(len(self.pieces))), keys_in(piece)
        known: dict[str, float] = {
            name: value for name in operands if (value := self.values[name]) is not None
        }
        value = self.values[key] = evaluate(piece, known) if len(known) == len(operands) else None
        if not self.doubtful.isdisjoint(operands):
            self.doubtful.add(key)
        self.addresses[key] = Address(PARTIAL_SUMS, "B", FIRST_ROW + 1 + len(self.pieces))
        view = Viewpoint(PARTIAL_SUMS, self.addresses, self.defined)
        formula = self.if_known(piece, spelled(piece, view), view)
        words = f"Tramo de {cell.label.meaning or cell.label.symbol or 'un momento'}"
        self.pieces.append(Row((words, Content(UNKNOWN if value is None else value, formula))))
        return Name(key)
