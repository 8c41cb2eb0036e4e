"""The cells of an estimate while they are being laid out."""

from collections import Counter
from collections.abc import Callable

from reportgen.estimate.cells import Cell, Label, Role
from reportgen.estimate.scope import Scope
from reportgen.formula import Binary, Name, Node, number, parse, replace_names
from reportgen.problems import Place, Problem
from reportgen.vessel.model import Vessel


def link(formula: str, **keys: str) -> Node:
    """One of our own formulas, with each name tied to a cell."""
    return replace_names(parse(formula), lambda name: Name(keys[name]))


def scaled(key: str, factor: float) -> Node:
    return Binary("*", number(factor), Name(key))


class Sheet:
    def __init__(self, vessel: Vessel) -> None:
        self.vessel = vessel
        self.scope = Scope(vessel)
        self.cells: dict[str, Cell] = {}
        self.problems: list[Problem] = []
        self.late: list[Callable[[], None]] = []  # To run once every cell exists.
        self._candidates: Counter[tuple[str | None, str]] = Counter()

    def put(self, cell: Cell) -> str:
        self.cells[cell.label.key] = cell
        return cell.label.key

    def derive(self, label: Label, formula: Node, role: Role = "table") -> str:
        return self.put(Cell(label, role, formula))

    def constant(self, label: Label, value: float | None, origin: str = "") -> str:
        return self.put(Cell(label, "given", number=value, origin=origin))

    def complain(self, place: Place, path: str, message: str) -> None:
        self.problems.append(Problem(place, path, message))

    def fail(self, label: Label, message: str = "") -> str:
        if message:
            self.complain(label.place, label.path, message)
        return self.put(Cell(label, "broken"))

    def next_candidate(self, label: Label) -> str:
        """The symbol of one more value considered for `label`: P₁, P₂…"""
        base = label.symbol.partition("_")[0]
        self._candidates[label.owner, base] += 1
        return f"{base}_{self._candidates[label.owner, base]}"


def beside(label: Label, suffix: str, symbol: str, meaning: str, unit: str) -> Label:
    """The label of a cell that serves the cell `label`."""
    return Label(
        f"{label.key} {suffix}", symbol, meaning, unit, label.place, label.path, label.owner
    )
