"""The cells of an estimate while they are being laid out."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from reportgen.estimate.cells import Cell, CellKind, Guard, Label
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Scope
from reportgen.estimate.units.carry import Carried, carry
from reportgen.estimate.units.names import NamedUnits
from reportgen.estimate.units.terms import Term, converted
from reportgen.formula import (
    Binary,
    Call,
    FormulaError,
    Name,
    Node,
    Number,
    as_text,
    names,
    number,
    parse,
    replace_names,
)
from reportgen.formula.tree import walk
from reportgen.formula.units import UnitError, conversion, find_unit
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.problems import Place, Problem
from reportgen.vessel.model.values import Formula, Value
from reportgen.vessel.model.vessel import Vessel


def over_cells(formula: str, **keys: Key) -> Node:
    """One of our own formulas, with each name tied to a cell."""
    return replace_names(parse(formula), lambda name: Name(keys[name]))


def scaled(key: Key, factor: float) -> Node:
    return Binary("*", number(factor), Name(key))


class Calculation:
    """The cells laid so far, and the faults found in laying them. Nothing is evaluated yet."""

    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.scope = Scope(vessel)
        self.units = NamedUnits(self.scope)
        self.cells: dict[Key, Cell] = {}
        self.guards: list[Guard] = []
        self.problems: list[Problem] = []
        self.late: list[Callable[[], None]] = []  # To run once every cell exists.
        self._candidates: Counter[tuple[str | None, str]] = Counter()

    def put(self, cell: Cell) -> Key:
        self.cells[cell.label.key] = cell
        return cell.label.key

    def derive(self, label: Label, formula: Node, kind: CellKind = "table") -> Key:
        return self.put(Cell(label, kind, formula))

    def constant(self, label: Label, value: float | None, origin: str = "") -> Key:
        return self.put(Cell(label, "given", number=value, origin=origin))

    def guard(self, key: Key, value: Value) -> None:
        """Have a cell checked against the field that its value was given for, if there is one."""
        if field := value.field:
            self.guards.append(Guard(key, value.place, value.path, field.possible, field.ambiguous))

    def complain(self, place: Place, path: str, message: Message) -> None:
        self.problems.append(Problem(place, path, message))

    def fail(self, label: Label, message: Message = NOTHING) -> Key:
        if message:
            self.complain(label.place, label.path, message)
        return self.put(Cell(label, "broken"))

    def next_candidate(self, label: Label) -> str:
        """The symbol of one more value considered for `label`: P₁, P₂…"""
        base = label.symbol.partition("_")[0]
        self._candidates[label.owner, base] += 1
        return f"{base}_{self._candidates[label.owner, base]}"


def resolved(calc: Calculation, value: Formula, unit: str | None) -> Carried | None:
    """The formula tied to cells and brought to `unit`, or `None` once its faults are reported."""
    faults = len(calc.problems)
    if "π" in names(value.tree) and "π" not in calc.scope.values:
        value = replace(
            value, tree=replace_names(value.tree, lambda n: Call("pi", ()) if n == "π" else Name(n))
        )
    for name in names(value.tree):
        try:
            calc.scope.resolve(name)
        except FormulaError as error:
            calc.complain(value.place, value.path, error.message)
    for typed in (node.typed for node in walk(value.tree) if isinstance(node, Number)):
        for name in (piece for piece in typed.split("/") if piece in calc.scope.values):
            message = say.names.unit_or_value(name=name)
            calc.complain(value.place, value.path, message)
    if len(calc.problems) > faults:
        return None
    if isinstance(value.tree, Name) and unit is not None:
        reference = calc.scope.resolve(value.tree.id)
        if reference.unit is not None:
            return _lone_name(calc, value, reference.key, reference.unit, unit)
    # A formula in per cent is a bare number of them, whatever its names.
    wanted = None if unit in (None, "%") else find_unit(unit or "")
    return carry(value.tree, calc.units.term, wanted)


def _lone_name(calc: Calculation, value: Formula, key: Key, own: str, unit: str) -> Carried | None:
    try:
        factor = conversion(own, unit)
    except UnitError as error:
        calc.complain(
            value.place, value.path, say.values.wrong_unit(what=as_text(value.tree), error=error)
        )
        return None
    tree = Name(key) if factor == 1 else converted(Name(key), float(factor))
    return Carried(Term(tree, tree), ((own, unit),) if factor != 1 else (), None)
