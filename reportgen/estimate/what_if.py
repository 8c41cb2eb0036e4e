"""Recalculate an estimate with some figures changed, or with another estimation method."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, keys_in
from reportgen.estimate.keys import (
    AVAILABLE,
    LIGHTSHIP,
    MARGIN,
    NET,
    QUOTES,
    RESERVE,
    VESSEL,
    Holder,
    Key,
    numbered_key,
)
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.values import add_value
from reportgen.estimate.model import Estimate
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
    lost = (key for key, old in estimate.values.items() if values[key] is None and old is not None)
    # A ship may well leave its hydrostatic table, or capsize, but it keeps its weights.
    if any(key.kind != "condition" or key.field == "reserve" for key in lost):
        return None
    return replace(estimate, values=values)


def reserve_taken(estimate: Estimate, changed: Mapping[Key, float]) -> float | None:
    """Return the tonnes that the reserve loses, margins included, with the `changed` values.

    The result is None if the reserve does not change, or if a formula then fails.
    """
    changed = dict(changed)
    if estimate.vessel.margins.lightship and LIGHTSHIP.weight not in changed:
        # An adopted lightship would hide the change in its margin, so that is kept instead.
        net = (_recalculated(estimate, changed) or {}).get(NET.weight) or estimate[NET.weight]
        changed[LIGHTSHIP.weight] = net + estimate[MARGIN.weight]
    values, keys = _recalculated(estimate, changed), reserve_keys(estimate)
    if values is None or any(values[key] is None for key in keys):
        return None
    taken = min(estimate[key] for key in keys) - min(values[key] or 0 for key in keys)
    return taken if abs(taken) > 1e-12 * estimate[VESSEL["displacement"]] else None


def reserve_taken_by(estimate: Estimate, total: Holder, tonnes: float) -> float | None:
    """Return the tonnes that the reserve loses if a total, such as the lightship, gains these."""
    return reserve_taken(estimate, {total.weight: estimate[total.weight] + tonnes})


def reserve_keys(estimate: Estimate) -> list[Key]:
    """Return the key of the spare displacement in each way of loading the ship that is checked."""
    if RESERVE.weight not in estimate.values:
        return [AVAILABLE.weight]
    listed = [numbered_key("condition", n)["reserve"] for n, _ in enumerate(estimate.added, 1)]
    # A design condition replaces the check with the whole deadweight aboard.
    return listed if estimate.vessel.studies.design else [RESERVE.weight, *listed]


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
