"""What the estimate would be with one figure changed."""

from collections.abc import Mapping

from reportgen.estimate.cells import Cell, Label
from reportgen.estimate.keys import DEADWEIGHT, NET, QUOTES, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.values import lay_value
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.estimate.solve import solve, value_of
from reportgen.formula import FormulaError
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Method
from reportgen.vessel.model.values import Given, MethodCall


def values_if(
    estimate: Estimate, changed: Mapping[Key, float]
) -> Mapping[Key, float | None] | None:
    """`None` if some formula would then have no value."""
    values, moved = {**estimate.values, **changed}, set(changed)
    try:
        for key in estimate.values:
            cell = estimate.cells[key]
            if key not in changed and not moved.isdisjoint(cell.needs):
                values[key] = value_of(cell, {need: values[need] for need in cell.needs})
                moved.add(key)
    except FormulaError:
        return None
    return values


def weight_gained(estimate: Estimate, changed: Mapping[Key, float]) -> float | None:
    """By the lightship, before margins, and the deadweight together. `None` for no change."""
    values = values_if(estimate, changed)
    if values is None:
        return None
    before, after = (
        sum(each.get(total.weight) or 0 for total in (NET, DEADWEIGHT))
        for each in (estimate.values, values)
    )
    return difference(after, before) or None


def by_method(
    estimate: Estimate, method: Method, given: Mapping[str, float] | None = None
) -> float | None:
    """What a method gives for this ship, or `None` if the file lacks its data."""
    calc, place = Calculation(estimate.vessel), Place(estimate.vessel.file)
    arguments = {
        name: Given(figure, place=place, path="") for name, figure in (given or {}).items()
    }
    label = Label(QUOTES[method.id].helper("alone"), "", "", method.result.unit, place, "")
    lay_value(calc, MethodCall(method, arguments, place=place, path=""), label)
    needs = {need for cell in calc.cells.values() for need in cell.needs} & estimate.cells.keys()
    known = {
        key: Cell(estimate.cells[key].label, "given", number=estimate.values[key]) for key in needs
    }
    return None if calc.problems else solve(known | calc.cells, []).get(label.key)
