"""Recalculate an estimate with some figures changed, or with another estimation method."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, keys_in
from reportgen.estimate.keys import DEADWEIGHT, NET, QUOTES, Key
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.values import add_value
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import difference
from reportgen.estimate.solve import Values, solve, value_of
from reportgen.formula import FormulaError, Node, evaluate
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Method
from reportgen.vessel.model.values import Given, MethodCall


def _recalculated(estimate: Estimate, changed: Mapping[Key, float]) -> Values | None:
    values, affected = {**estimate.values, **changed}, set(changed)
    try:
        for key in estimate.values:
            if key not in changed and not affected.isdisjoint(estimate.cells[key].needs):
                values[key] = value_of(estimate.cells[key], values)
                affected.add(key)
    except FormulaError:
        return None
    return values


def with_values(estimate: Estimate, changed: Mapping[Key, float]) -> Estimate | None:
    """Return the estimate recalculated with the `changed` values, or None if it is then no ship."""
    values = _recalculated(estimate, changed)
    if values is None or (values[NET.weight] or 0) <= 0:
        return None
    if any(values[key] is None and value is not None for key, value in estimate.values.items()):
        return None
    return replace(estimate, values=values)


def weight_gained(estimate: Estimate, changed: Mapping[Key, float]) -> float | None:
    """Return the tonnes that the ship gains, before margins, if the `changed` values are used.

    The result is None if the weight does not change, or if a formula then fails.
    """
    if (values := _recalculated(estimate, changed)) is None:
        return None
    before, after = (
        sum(each.get(total.weight) or 0 for total in (NET, DEADWEIGHT))
        for each in (estimate.values, values)
    )
    return difference(after, before) or None


def other_value(estimate: Estimate, formula: Node | None) -> float | None:
    """Return the value of another formula of the estimate's quantities, or None if it has none."""
    with suppress(FormulaError):
        if formula and all(estimate.values.get(key) is not None for key in keys_in(formula)):
            return evaluate(formula, {key: estimate[key] for key in keys_in(formula)})
    return None


def method_result(
    estimate: Estimate, method: Method, given: Mapping[str, float] | None = None
) -> float | None:
    """Return an estimation method's result for this ship, or None if its inputs are missing."""
    calc, place = Calculation(estimate.vessel), Place(estimate.vessel.file)
    arguments = {
        name: Given(figure, place=place, path="") for name, figure in (given or {}).items()
    }
    label = Label(QUOTES[method.id].helper("alone"), "", "", method.result.unit, place, "")
    add_value(calc, MethodCall(method, arguments, place=place, path=""), label)
    needs = {need for cell in calc.cells.values() for need in cell.needs} & estimate.cells.keys()
    known = {
        key: Cell(estimate.cells[key].label, "given", number=estimate.values[key]) for key in needs
    }
    return None if calc.problems else solve(known | calc.cells, []).get(label.key)
