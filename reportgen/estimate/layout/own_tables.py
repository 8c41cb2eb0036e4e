"""Adds the cells of one of the user's own tables: its figures, formulas and stations."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.estimate.cells import Cell, Label, replace_keys
from reportgen.estimate.keys import VESSEL, Key, table_key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.simpson import multipliers
from reportgen.estimate.units.convert import convert_units
from reportgen.estimate.units.terms import Term, measured, unitless_term
from reportgen.formula import FormulaError, Name, Node, names, number
from reportgen.formula.units import LENGTH, conversion, find_unit, name_of
from reportgen.messages import Message, say
from reportgen.messages.problems import Place, Problem
from reportgen.vessel.model.own_tables import OwnColumn, OwnTable


def _telling_row(table: OwnTable) -> int:
    """Return the row to work out as an example: the first with no zero for its formulas to use."""
    formulas = [column.formula for column in table.columns.values() if column.formula]
    used = [table.column(name) for formula in formulas for name in names(formula.tree)]
    figures = [column.figures for column in used if column and column.figures]
    rows = enumerate(zip(*figures, strict=True), 1)
    return next((n for n, row in rows if all(each and each.number for each in row)), 1)


class TableCells:
    """Adds a table's columns to the calculation, each on first use. Row numbers start at 1."""

    def __init__(self, calc: Calculation, table: OwnTable) -> None:
        self.calc, self.table, self.key = calc, table, table_key(table.id)
        self.rows = range(1, len(table.rows) + 1)
        self.units: dict[str, str | None] = {}  # Of the columns added so far.
        self.examples: list[Key] = []  # One cell of each column that has a formula.
        self._example = _telling_row(table)
        self._open: set[str] = set()
        self._reported: set[tuple[Place, str]] = set()
        for column in table.columns.values():
            if not column.texts:
                self._add(column)

    def cell(self, column: str, row: int) -> Key:
        return self.key[column].helper(str(row))

    def label(self, key: Key, symbol: str, what: str, unit: str | None, row: int = 1) -> Label:
        place, path = self.table.rows[row - 1], f"tables.{self.table.id}"
        return Label(key, symbol, what, unit or "", place, path)

    def report(self, place: Place, message: Message) -> None:
        if (place, message) not in self._reported:
            self._reported.add((place, message))
            self.calc.problems.append(Problem(place, f"tables.{self.table.id}", message))

    def require_figures(self, column: OwnColumn) -> None:
        """Report each empty cell of a column that is calculated with. None is taken for zero."""
        for row, figure in enumerate(column.figures, 1):
            if figure is None:
                self.report(self.table.rows[row - 1], say.own_tables.empty_cell(name=column.id))
                self.calc.fail(self._label(column, row))

    def _label(self, column: OwnColumn, row: int) -> Label:
        what = column.name or (column.id.replace("_", " ") if len(column.id) > 3 else "valor")
        symbol = column.id.replace("_", " ") if len(column.id.split("_")[0]) > 3 else column.id
        label = self.label(self.cell(column.id, row), symbol, what, self.units[column.id], row)
        return replace(label, qualifier=f", fila {row}")

    def _add(self, column: OwnColumn) -> None:
        if column.id in self.units:
            return
        if column.formula:
            self._add_formulas(column)
            return
        self.units[column.id] = column.unit
        for row, figure in enumerate(column.figures, 1):
            if figure:
                self.calc.figure(replace(self._label(column, row), place=figure.place), figure)

    def _add_formulas(self, column: OwnColumn) -> None:
        formula = column.formula
        assert formula
        self._open.add(column.id)
        try:
            terms = {name: self._term(name) for name in names(formula.tree)}
        except FormulaError as error:
            self.report(formula.place, error.message)
            terms = None
        self._open.discard(column.id)
        self.units[column.id] = column.unit
        if terms is None:
            for row in self.rows:
                self.calc.fail(self._label(column, row))
            return
        if column.unit is None:
            found = convert_units(formula.tree, terms.__getitem__, None).term
            if found.dimension and found.measured and not found.is_loose:
                self.units[column.id] = name_of(found.dimension, 1) or None
        unit = self.units[column.id]
        result = convert_units(formula.tree, terms.__getitem__, find_unit(unit) if unit else None)
        for row in self.rows:
            label = self._label(column, row)
            self.calc.derive(label, self._in_row(result.term.tree, row))
        doubt = result.doubt and replace(result.doubt, other=None)
        first = self.calc.cells[self.cell(column.id, self._example)]
        label = replace(first.label, place=formula.place, path=formula.path)
        self.examples.append(label.key)
        self.calc.put(
            Cell(label, "equation", first.formula, conversions=result.conversions, doubt=doubt)
        )

    def _in_row(self, tree: Node, row: int) -> Node:
        def own(key: Key) -> Node:
            return Name(self.cell(key.field, row) if key.holder == self.key else key)

        return replace_keys(tree, own)

    def _term(self, name: str) -> Term:
        """Return what a name in a column's formula stands for: another column, or a value."""
        column = self.table.column(name)
        if column is None:
            if (
                name == "x"
                and not self.table.column_of("xg")
                and name not in self.calc.scope.values
            ):
                self.abscissas()
                return self.term("x", self.key["x"])
            return self.calc.units.term(name)
        if column.id in self._open:
            raise FormulaError(say.own_tables.circular(name=name))
        if column.texts:
            raise FormulaError(say.own_tables.no_column(name=name, hint=""))
        self._add(column)
        self.require_figures(column)
        return self.term(column.id, self.key[column.id])

    def term(self, column: str, key: Key) -> Term:
        """Return `key` as a term of a formula, in the unit of a column."""
        unit, tree = find_unit(self.units[column] or "?"), Name(key)
        typed = self.table.columns.get(column)
        first = next((each for each in typed.figures if each), None) if typed else None
        if unit:
            return measured(tree, column, unit, first)
        return unitless_term(tree, first.number, False) if first else Term(tree, tree, None)

    def abscissas(self) -> tuple[str, Sequence[float]]:
        """Return the column of the rows' abscissas, and figures that are spaced as they are.

        With no such column, stations run between the perpendiculars. With none, rows do, evenly.
        """
        column = self.table.column_of("xg") or self.table.column_of("station")
        spaced: Sequence[float] = range(len(self.rows))
        if column and column.formula:
            self.report(column.place, say.own_tables.typed_abscissas(name=column.id))
        elif column:
            self._add(column)
            self.require_figures(column)
            figures = [each for each in column.figures if each]
            backwards = [b for a, b in pairwise(figures) if b.number <= a.number]
            for each in backwards:
                self.report(each.place, say.own_tables.out_of_order(name=column.id))
            if len(figures) == len(self.rows) and not backwards:
                spaced = [each.number for each in figures]
        if column and column is self.table.column_of("xg"):
            return column.id, spaced
        if "x" not in self.units:
            self.units["x"], aft = "m", max(spaced[0], 0)
            stations = number(max(math.floor(spaced[-1] - aft), 1))
            for row, station in zip(self.rows, spaced, strict=True):
                label = self.label(self.cell("x", row), "x", "abscisa", "m", row)
                share = f"{station - aft:.12g} * L / {stations.digits}"
                self.calc.derive(label, share, L=VESSEL["Lpp"])
        return "x", spaced

    def add_multipliers(self) -> Key:
        """Add Simpson's multiplier for each row, and return the key of the spacing."""
        spacing = self.key["#spacing"]
        if spacing in self.calc.cells:
            return spacing
        column, spaced = self.abscissas()
        factors, (start, end) = multipliers(spaced)
        for row, factor in zip(self.rows, factors, strict=True):
            key = self.key["#multiplier"].helper(str(row))
            self.calc.derive(self.label(key, "FS", "factor de Simpson", "", row), number(factor))
        unit = find_unit(self.units[column] or "m")
        if not unit or unit.dimension != LENGTH:
            self.report(self.table.rows[0], say.own_tables.not_a_length(name=column))
            return self.calc.fail(self.label(spacing, "h", "", "m"))
        size = conversion(unit.symbol, "m")
        formula = f"(b - a) / {end - start}" + (f" * {size}" if size != 1 else "")
        label = self.label(spacing, "h", "separación entre secciones", "m")
        return self.calc.derive(
            label, formula, a=self.cell(column, start + 1), b=self.cell(column, end + 1)
        )
