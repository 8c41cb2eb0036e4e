"""Collect an estimate's numbers and formulas as they are created, before any is evaluated."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from reportgen.estimate.cells import Cell, CellKind, Guard, Label
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Scope
from reportgen.estimate.units.convert import Converted, convert_units
from reportgen.estimate.units.names import NamedUnits
from reportgen.estimate.units.terms import Term, converted
from reportgen.formula import (
    Call,
    FormulaError,
    Name,
    Node,
    Number,
    as_text,
    names,
    parse,
    replace_names,
)
from reportgen.formula.tree import walk
from reportgen.formula.units import UnitError, conversion, find_unit
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import Problem
from reportgen.vessel.model.values import Formula, Given, Value
from reportgen.vessel.model.vessel import Vessel


def link_formula(formula: str, **keys: Key) -> Node:
    """Parse a formula into a tree, renaming each variable to the key given for it in `keys`."""
    return replace_names(parse(formula), lambda name: Name(keys[name]))


class Calculation:
    """Collects a vessel's quantities (numbers and formulas) and input errors, before evaluation."""

    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.scope = Scope(vessel)
        self.units = NamedUnits(self.scope)
        self.cells: dict[Key, Cell] = {}
        self.tables: dict[str, Any] = {}  # The `TableCells` of each own table that is used.
        self.guards: list[Guard] = []
        self.problems: list[Problem] = []
        self.deferred: list[Callable[[], None]] = []  # To run once every cell exists.
        self._candidates: Counter[tuple[str | None, str]] = Counter()

    def put(self, cell: Cell) -> Key:
        self.cells[cell.label.key] = cell
        return cell.label.key

    def update(self, key: Key, **changes: Any) -> None:
        self.put(replace(self.cells[key], **changes))

    def derive(
        self, label: Label, formula: Node | str, kind: CellKind = "table", /, **keys: Key
    ) -> Key:
        """Add a quantity calculated by `formula`; return its key. `keys` binds the variables."""
        tree = link_formula(formula, **keys) if isinstance(formula, str) else formula
        return self.put(Cell(label, kind, tree))

    def equation(self, label: Label, formula: Node | str, /, **keys: Key) -> Key:
        """Add a quantity whose formula the report prints as an equation, and return its key."""
        return self.derive(label, formula, "equation", **keys)

    def constant(self, label: Label, value: float | None, origin: str = "") -> Key:
        return self.put(Cell(label, "given", number=value, origin=origin))

    def figure(self, label: Label, given: Given, origin: str = "") -> Key:
        """Add a number that the user typed, and return its key."""
        cell = Cell(label, "given", number=given.number, origin=origin, given=given)
        return self.put(replace(cell, readings=given.readings))

    def guard(self, key: Key, value: Value) -> None:
        """Schedule a check that the quantity `key` lies in the range allowed for an input value."""
        if field := value.field:
            self.guards.append(Guard(key, value.place, value.path, field.possible, field.ambiguous))

    def report(self, at: Label | Value, message: Message) -> None:
        self.problems.append(Problem(at.place, at.path, message))

    def fail(self, label: Label, message: Message = NOTHING) -> Key:
        """Mark a quantity as impossible to calculate and return its key; `message` tells why."""
        if message:
            self.report(label, message)
        return self.put(Cell(label, "broken"))

    def next_symbol(self, label: Label) -> str:
        """Return the next numbered symbol (P_1, P_2…) for one of several values of a quantity."""
        base = label.symbol.partition("_")[0]
        self._candidates[label.owner, base] += 1
        return f"{base}_{self._candidates[label.owner, base]}"


def resolve_formula(calc: Calculation, value: Formula, unit: str | None) -> Converted | None:
    """Check the names in a user's formula and convert it to `unit`; None if it has errors."""
    problems_before, tree = len(calc.problems), value.tree
    if "π" in names(tree) and "π" not in calc.scope.values:
        tree = replace_names(tree, lambda name: Call("pi", ()) if name == "π" else Name(name))
    for name in names(tree):
        try:
            calc.scope.resolve(name)
        except FormulaError as error:
            calc.report(value, error.message)
    for typed in (node.typed for node in walk(tree) if isinstance(node, Number)):
        for name in typed.split("/"):
            if name in calc.scope.values:
                calc.report(value, say.names.unit_or_value(name=name))
    if len(calc.problems) > problems_before:
        return None
    if isinstance(tree, Name) and unit is not None:
        reference = calc.scope.resolve(tree.id)
        if reference.unit is not None:
            return _lone_name(calc, value, reference.key, reference.unit, unit)
    # A formula for a percentage is taken as a plain number, whatever the units of its names.
    wanted = None if unit is None or unit == "%" else find_unit(unit)
    return convert_units(tree, calc.units.term, wanted)


def _lone_name(
    calc: Calculation, value: Formula, key: Key, own: str, unit: str
) -> Converted | None:
    try:
        factor = conversion(own, unit)
    except UnitError as error:
        calc.report(value, say.values.wrong_unit(what=as_text(value.tree), error=error))
        return None
    tree = Name(key) if factor == 1 else converted(Name(key), float(factor))
    return Converted(Term(tree, tree), ((own, unit),) if factor != 1 else (), None)
