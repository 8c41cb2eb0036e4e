"""Replaces the placeholders in the worksheets with Excel formulas and their computed values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from xlsxwriter.utility import xl_col_to_name

from reportgen.estimate.cells import Cell, keys_in
from reportgen.estimate.keys import MARGIN, Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.condition_tables import interpolation_formula
from reportgen.export.workbook.lookups import lookup_formula, lookup_tables
from reportgen.export.workbook.model import (
    FIRST_ROW,
    HELPER_SHEET,
    ITEMS_SHEET,
    UNKNOWN,
    Address,
    Content,
    Entry,
    Row,
    Sheet,
    Slot,
    VerdictText,
)
from reportgen.export.workbook.notation import References, count_decimals, to_excel
from reportgen.export.workbook.selection import inline_hidden
from reportgen.export.workbook.splitting import fits_in_cell, split_formula
from reportgen.formula import Binary, Name, Node, Number, evaluate
from reportgen.text.digits import decimals_for

_PIECES_NOTE = "Tramos de las fórmulas que no caben en una sola celda."


def fill_sheets(
    estimate: Estimate, sheets: Sequence[Sheet], names: Mapping[Key, str]
) -> tuple[list[Sheet], dict[Key, Address]]:
    """Replace the worksheets' placeholders with Excel formulas and values.

    Return the filled sheets, plus any auxiliary ones, and the Excel address of each quantity.
    """
    filler = _Filler(estimate, sheets, names)
    filled_sheets = [filler.sheet(sheet) for sheet in sheets]
    rows = (Row(("Tramo", "Valor"), "header"), *filler.pieces)
    pieces = Sheet(HELPER_SHEET, "Resultados parciales", _PIECES_NOTE, (70, 18), range(1, 2), rows)
    helpers = [sheet for sheet in (filler.tables, pieces) if len(sheet.rows) > 1]
    return filled_sheets + helpers, filler.addresses


def _slot_addresses(sheets: Sequence[Sheet]) -> Iterator[tuple[Slot, Address]]:
    for sheet in sheets:
        for number, row in enumerate(sheet.rows, FIRST_ROW):
            for column, entry in enumerate(row.entries):
                if isinstance(entry, Slot):
                    yield entry, Address(sheet.name, xl_col_to_name(column), number)


def _maybe_unknown(estimate: Estimate) -> set[Key]:
    """Return the keys of the quantities that may have no value, or depend on such a one."""
    keys: set[Key] = set()
    for key, value in estimate.values.items():
        cell = estimate.cells[key]
        if value is None or cell.reading or cell.needs_positive or not keys.isdisjoint(cell.needs):
            keys.add(key)
    return keys


def _decimals(cell: Cell, value: float | None, in_table: bool) -> int:
    """Return how many decimal places Excel should show for a quantity."""
    unit = cell.label.unit
    if value is not None and value == round(value) and not unit and cell.formula is None:
        return 0
    if in_table:
        return {"t·m": 1, "kg/m²": 1, "": 0}.get(unit, 2)
    if cell.formula is None:  # A density of 1.025 must not show as 1.03.
        return max(decimals_for(value or 0, 2, 2), count_decimals(value or 0))
    return decimals_for(value or 0, 2, 3 if unit else 4)


class _Filler:
    def __init__(
        self, estimate: Estimate, sheets: Sequence[Sheet], names: Mapping[Key, str]
    ) -> None:
        self.estimate, self.names = estimate, names
        slots = list(_slot_addresses(sheets))
        self.home_addresses = {slot.key: address for slot, address in slots if not slot.copy}
        # Formulas read an item's figures from Partidas, so that overtyping them there has effect.
        in_items = {slot.key: address for slot, address in slots if address.sheet == ITEMS_SHEET}
        self.addresses = self.home_addresses | in_items
        self.tables, self.ranges = lookup_tables(estimate.cells[key] for key in self.home_addresses)
        self.values = dict(estimate.values)
        self.maybe_unknown = _maybe_unknown(estimate)
        self.pieces: list[Row] = []

    def sheet(self, sheet: Sheet) -> Sheet:
        refs = References(sheet.name, self.addresses, self.names)
        in_table = len(sheet.figures) > 1
        rows = (
            replace(row, entries=tuple(self.entry(each, refs, in_table) for each in row.entries))
            for row in sheet.rows
        )
        return replace(sheet, rows=tuple(rows))

    def entry(self, entry: Entry, refs: References, in_table: bool) -> Entry:
        if isinstance(entry, VerdictText):
            return self.verdict(entry, refs)
        if not isinstance(entry, Slot):
            return entry
        cell, value = self.estimate.cells[entry.key], self.values[entry.key]
        if not entry.copy:
            formula = self.formula(cell, refs)
        elif refs.sheet == ITEMS_SHEET:
            formula = self.home_addresses[entry.key].seen_from(ITEMS_SHEET)
        else:
            formula = refs.reference(entry.key)
        # If the file gives no margin, no formula reads this cell, so it is not an input.
        unused = entry.key == MARGIN.weight and "weight" not in self.estimate.margins
        shown, decimals = UNKNOWN if value is None else value, _decimals(cell, value, in_table)
        return Content(shown, formula, decimals, editable=not formula and not unused)

    def verdict(self, verdict: VerdictText, refs: References) -> Content:
        text, formula = verdict.otherwise, f'"{verdict.otherwise}"'
        keys: dict[str, list[Key]] = {}
        for key, failure in verdict.failures:
            keys.setdefault(failure, []).append(key)
        for failure, reserves in reversed(keys.items()):
            # Rounded, so that binary noise does not fail a ship with no reserve at all.
            formula = f'IF(ROUND(MIN({",".join(refs.ranges(reserves))}),9)<0,"{failure}",{formula})'
            if any((self.values[key] or 0) < 0 for key in reserves):
                text = failure
        return Content(text, formula)

    def formula(self, cell: Cell, refs: References) -> str:
        if cell.formula is None or (isinstance(cell.formula, Number) and not cell.bands):
            return ""
        tree = inline_hidden(self.estimate, cell.formula, self.addresses)
        text = self.guarded_formula(cell, tree, refs)
        if fits_in_cell(text):
            return text
        short = split_formula(tree, lambda piece: self.move_to_cell(cell, piece))
        return self.guarded_formula(cell, short, refs)

    def guarded_formula(self, cell: Cell, tree: Node, refs: References) -> str:
        """Return a quantity's Excel formula, with IFs against missing inputs and division by 0."""
        text = to_excel(tree, refs)
        if cell.bands:
            text = lookup_formula(text, cell.bands, self.ranges[cell.bands])
        if cell.reading:
            text = interpolation_formula(text, cell.reading)
        if cell.needs_positive:
            text = f'IF({refs.reference(cell.needs_positive)}>0,{text},"{UNKNOWN}")'
        guarded = self.guard_unknowns(tree, text, refs)
        if cell.kind == "centre" and isinstance(tree, Binary):
            return f'IF({to_excel(tree.right, refs)}=0,"{UNKNOWN}",{guarded})'
        if cell.kind == "moment" and isinstance(tree, Binary):
            return f"IF({to_excel(tree.left, refs)}=0,0,{guarded})"
        return guarded

    def guard_unknowns(self, tree: Node, text: str, refs: References) -> str:
        """Return the Excel formula `text` in an IF that gives a dash if any input is missing."""
        keys = keys_in(tree)
        if self.maybe_unknown.isdisjoint(keys):
            return text
        # SUM would treat an unknown as 0, so the operands are counted first.
        return f'IF(COUNT({",".join(refs.ranges(keys))})={len(keys)},{text},"{UNKNOWN}")'

    def move_to_cell(self, cell: Cell, piece: Node) -> Name:
        """Put part of a long formula in a cell of an auxiliary worksheet; return a reference."""
        key, operands = cell.label.key.helper("piece", str(len(self.pieces))), keys_in(piece)
        known: dict[str, float] = {
            name: value for name in operands if (value := self.values[name]) is not None
        }
        value = evaluate(piece, known) if len(known) == len(operands) else None
        self.values[key] = value
        if not self.maybe_unknown.isdisjoint(operands):
            self.maybe_unknown.add(key)
        self.addresses[key] = Address(HELPER_SHEET, "B", FIRST_ROW + 1 + len(self.pieces))
        refs = References(HELPER_SHEET, self.addresses, self.names)
        formula = self.guard_unknowns(piece, to_excel(piece, refs), refs)
        words = f"Tramo de {cell.label.meaning or cell.label.symbol or 'un momento'}"
        self.pieces.append(Row((words, Content(UNKNOWN if value is None else value, formula))))
        return Name(key)
