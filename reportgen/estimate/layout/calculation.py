"""The cells of an estimate while they are being laid out."""

from collections import Counter
from collections.abc import Callable

from reportgen.estimate.cells import Cell, Label, Role
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.scope import Scope
from reportgen.formula import Binary, FormulaError, Name, Node, names, number, parse, replace_names
from reportgen.messages import NOTHING, Message, say
from reportgen.problems import Place, Problem
from reportgen.units import UnitError, conversion
from reportgen.vessel.model.values import Formula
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
        self.cells: dict[Key, Cell] = {}
        self.problems: list[Problem] = []
        self.late: list[Callable[[], None]] = []  # To run once every cell exists.
        self._candidates: Counter[tuple[str | None, str]] = Counter()

    def put(self, cell: Cell) -> Key:
        self.cells[cell.label.key] = cell
        return cell.label.key

    def derive(self, label: Label, formula: Node, role: Role = "table") -> Key:
        return self.put(Cell(label, role, formula))

    def constant(self, label: Label, value: float | None, origin: str = "") -> Key:
        return self.put(Cell(label, "given", number=value, origin=origin))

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


def resolved(calc: Calculation, value: Formula, unit: str | None) -> Node | None:
    """The formula tied to cells, or `None` once its unknown names are reported."""
    references = {}
    for name in names(value.tree):
        try:
            references[name] = calc.scope.resolve(name)
        except FormulaError as error:
            calc.complain(value.place, value.path, error.message)
    if len(references) < len(names(value.tree)):
        return None
    if isinstance(value.tree, Name) and unit is not None:
        reference = references[value.tree.id]
        try:
            factor = 1 if reference.unit is None else conversion(reference.unit, unit)
        except UnitError as error:
            calc.complain(
                value.place, value.path, say.values.wrong_unit(what=value.tree.id, error=error)
            )
            return None
        if factor != 1:
            return scaled(reference.key, float(f"{factor:.10g}"))
    return replace_names(value.tree, lambda name: Name(references[name].key))
