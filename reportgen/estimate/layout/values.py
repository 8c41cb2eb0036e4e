"""Add an input value to the calculation, be it a number, formula, estimation method or mean."""

from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Working
from reportgen.estimate.layout.calculation import Calculation, resolve_formula
from reportgen.estimate.layout.column_totals import add_column_total
from reportgen.estimate.layout.methods import add_method
from reportgen.estimate.layout.scaled import add_scaled
from reportgen.estimate.layout.similar import add_regression
from reportgen.formula import (
    Name,
    Node,
)
from reportgen.vessel.model.values import (
    Adjusted,
    Adopted,
    ColumnTotal,
    Combined,
    Formula,
    Given,
    Invalid,
    MethodCall,
    Regression,
    Scaled,
    Value,
)

_UNCORRECTED = ", sin corregir"

_ADJUSTMENTS = {
    "plus": ("before * (1 + r / 100)", "percent", "r", "porcentaje añadido", "%"),
    "minus": ("before * (1 - r / 100)", "percent", "r", "porcentaje descontado", "%"),
    "times": ("r * before", "factor", "k", "factor de ajuste", ""),
}


def add_value(calc: Calculation, value: Value, label: Label, origin: str = "") -> Working:
    """Add a typed number or formula to the calculation, and return its steps for printing."""
    about = value.about
    label = replace(label, place=value.place, path=value.path, symbol=about.symbol or label.symbol)
    origin = about.origin or origin
    entry = None
    if about.entry:
        last = about.entry.method.result if isinstance(about.entry, MethodCall) else None
        symbol, meaning = (last.symbol or last.name, last.meaning) if last else ("x_e", "entrada")
        entry_label = label.helper("entry", symbol, meaning, about.entry.unit or "")
        entry = add_value(calc, about.entry, entry_label)
        cell = calc.cells[entry.key]
        if entry.form == "formula" and isinstance(cell.formula, Name):  # Printed elsewhere.
            entry = replace(entry, steps=())
            calc.update(entry.key, kind="table")
    match value:
        case Given():
            calc.figure(label, value, origin)
            working = Working("given", label.key)
        case Formula():
            working = _formula(calc, value, label, origin)
        case MethodCall():
            working = add_method(calc, value, label, add_value)
        case Combined():
            working = _combined(calc, value, label, origin)
        case Adopted():
            working = _add_adopted(calc, value, label, origin)
        case Adjusted():
            working = _adjusted(calc, value, label, origin)
        case Scaled():
            working = add_scaled(calc, value, label, add_value)
        case Regression():
            working = add_regression(calc, value, label)
        case ColumnTotal():
            working = add_column_total(calc, value, label, origin)
        case Invalid():
            working = Working("given", calc.fail(label))
    calc.guard(working.key, value)
    return replace(working, value=value, entry=entry)


def add_unprinted(calc: Calculation, value: Value, label: Label) -> None:
    """Add an input value's formulas to `calc`, marked so that the report does not print them."""
    hide_equations(calc, add_value(calc, value, label))


def hide_equations(calc: Calculation, working: Working) -> None:
    for key in (key for each in working.nested() for key in each.steps):
        if calc.cells[key].kind == "equation":
            calc.update(key, kind="table")


def _formula(calc: Calculation, value: Formula, label: Label, origin: str) -> Working:
    result = resolve_formula(calc, value, value.unit)
    if result is None:
        return Working("given", calc.fail(label))
    if value.unit is None:
        label = replace(label, unit=label.unit or result.term.certain_unit)

    def linked(tree: Node) -> Node:
        other = resolve_formula(calc, replace(value, tree=tree), value.unit)
        return (other or result).term.tree

    readings = tuple(each.with_tree(linked) for each in value.readings)
    cell = Cell(label, "equation", origin=origin, typed=value, readings=readings)
    calc.put(result.applied_to(cell))
    return Working("formula", label.key, steps=(label.key,))


def add_candidate(
    calc: Calculation, value: Value, label: Label, index: int, origin: str = ""
) -> Working:
    """Add one of several estimates of a quantity to the calculation, with a symbol like P_2."""
    own = replace(label.called(value.about.name), key=label.key.helper(str(index)))
    working = add_value(calc, value, own, origin)
    if not value.about.symbol:
        symbol = calc.next_symbol(label)  # Numbered after any nested in it, in reading order.
        calc.update(working.key, label=replace(calc.cells[working.key].label, symbol=symbol))
    return working


def _combined(calc: Calculation, value: Combined, label: Label, origin: str) -> Working:
    children = tuple(
        add_candidate(calc, each, label, index, origin) for index, each in enumerate(value.values)
    )
    result = calc.units.combined(value, [child.key for child in children])
    calc.put(result.applied_to(Cell(label, "equation")))
    return Working("combined", label.key, children=children, steps=(label.key,))


def _add_adopted(calc: Calculation, value: Adopted, label: Label, origin: str) -> Working:
    """Add to the calculation the estimate that the user chose, and the rejected alternatives."""
    others = [add_candidate(calc, each, label, n) for n, each in enumerate(value.alternatives, 1)]
    if value.alternatives and not isinstance(value.value, Given):
        chosen = add_candidate(calc, value.value, label, 0, origin)
        calc.derive(label, Name(chosen.key))
    else:
        chosen = add_value(calc, value.value, label, origin)
    return Working("adopted", label.key, children=(chosen, *others))


def _adjusted(calc: Calculation, value: Adjusted, label: Label, origin: str) -> Working:
    base = label.symbol.partition("_")[0]
    symbol = f"{base}′_0" if isinstance(value.value, Adjusted) else f"{base}_0"
    qualifier = label.qualifier.removesuffix(_UNCORRECTED) + _UNCORRECTED
    before = replace(label, key=label.key.helper("before"), symbol=symbol, qualifier=qualifier)
    inner = add_value(calc, value.value, before, origin)
    formula, *label_parts = _ADJUSTMENTS[value.how]
    by = add_value(calc, value.by, label.helper(*label_parts))
    alias = calc.cells[by.key].alias
    if value.how == "times" and by.form == "formula" and alias:  # The factor is a named value.
        del calc.cells[by.key]  # Its guard goes unused: a factor may be any figure.
        by = Working("given", alias)
    calc.equation(label, formula, before=inner.key, r=by.key)
    return Working("adjusted", label.key, children=(inner, by), steps=(label.key,))
