"""Laying out a value of any form as cells."""

from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Working
from reportgen.estimate.keys import Key
from reportgen.estimate.layout.calculation import Calculation, over_cells, resolved
from reportgen.estimate.layout.methods import lay_method
from reportgen.estimate.layout.similar import lay_regression, lay_scaled
from reportgen.formula import (
    Binary,
    Call,
    Name,
    number,
    total,
)
from reportgen.formula.units import name_of
from reportgen.vessel.model.values import (
    Adjusted,
    Adopted,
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


def lay_value(calc: Calculation, value: Value, label: Label, origin: str = "") -> Working:
    """The result lands in the cell `label`. `origin` applies where the value names none."""
    about = value.about
    label = replace(label, place=value.place, path=value.path, symbol=about.symbol or label.symbol)
    origin = about.origin or origin
    entry = None
    if about.entry:
        last = about.entry.method.result if isinstance(about.entry, MethodCall) else None
        symbol, meaning = (last.symbol or last.name, last.meaning) if last else ("x_e", "entrada")
        entry_label = label.helper("entry", symbol, meaning, about.entry.unit or "")
        entry = lay_value(calc, about.entry, entry_label)
        cell = calc.cells[entry.key]
        if entry.form == "formula" and isinstance(cell.formula, Name):  # It is worked elsewhere.
            entry = replace(entry, steps=())
            calc.put(replace(cell, kind="table"))
    match value:
        case Given():
            calc.put(Cell(label, "given", number=value.number, origin=origin, given=value))
            working = Working("given", label.key)
        case Formula():
            working = _formula(calc, value, label, origin)
        case MethodCall():
            working = lay_method(calc, value, label, lay_value)
        case Combined():
            working = _combined(calc, value, label, origin)
        case Adopted():
            working = _adopted(calc, value, label, origin)
        case Adjusted():
            working = _adjusted(calc, value, label, origin)
        case Scaled():
            working = lay_scaled(calc, value, label)
        case Regression():
            working = lay_regression(calc, value, label)
        case Invalid():
            working = Working("given", calc.fail(label))
    calc.guard(working.key, value)
    return replace(working, value=value, entry=entry)


def lay_unprinted(calc: Calculation, value: Value, label: Label) -> Key:
    """For a figure that the report shows without its working, such as a point of the outline."""
    leave_unprinted(calc, lay_value(calc, value, label))
    return label.key


def leave_unprinted(calc: Calculation, working: Working) -> None:
    for key in (key for each in working.nested() for key in each.steps):
        if calc.cells[key].kind == "equation":
            calc.put(replace(calc.cells[key], kind="table"))


def _formula(calc: Calculation, value: Formula, label: Label, origin: str) -> Working:
    carried = resolved(calc, value, value.unit)
    if carried is None:
        return Working("given", calc.fail(label))
    term = carried.term
    if (
        value.unit is None
        and not label.unit
        and term.measured
        and term.dimension
        and not term.is_loose
    ):
        label = replace(label, unit=name_of(term.dimension, term.size))
    calc.put(
        Cell(
            label,
            "equation",
            term.tree,
            origin=origin,
            typed=value,
            conversions=carried.conversions,
            doubt=carried.doubt,
        )
    )
    return Working("formula", label.key, steps=(label.key,))


def lay_candidate(
    calc: Calculation, value: Value, label: Label, index: int, origin: str = ""
) -> Working:
    """One of several values for `label`, numbered after any inside it, as they are read."""
    own = replace(label.called(value.about.name), key=label.key.helper(str(index)))
    working = lay_value(calc, value, own, origin)
    if not value.about.symbol:
        cell = calc.cells[working.key]
        calc.put(replace(cell, label=replace(cell.label, symbol=calc.next_candidate(label))))
    return working


def _combined(calc: Calculation, value: Combined, label: Label, origin: str) -> Working:
    children = tuple(
        lay_candidate(calc, each, label, index, origin) for index, each in enumerate(value.values)
    )
    members = tuple(Name(child.key) for child in children)
    tree = Call(value.how, members) if value.how in ("max", "min") else total(members)
    if value.how == "mean":
        tree = Binary("/", tree, number(len(members)))
    calc.derive(label, tree, "equation")
    return Working("combined", label.key, children=children, steps=(label.key,))


def _adopted(calc: Calculation, value: Adopted, label: Label, origin: str) -> Working:
    """The adopted value is the first child, and the last to be read."""
    others = [lay_candidate(calc, each, label, n) for n, each in enumerate(value.alternatives, 1)]
    if value.alternatives and not isinstance(value.value, Given):
        chosen = lay_candidate(calc, value.value, label, 0, origin)
        calc.derive(label, Name(chosen.key))
    else:
        chosen = lay_value(calc, value.value, label, origin)
    return Working("adopted", label.key, children=(chosen, *others))


def _adjusted(calc: Calculation, value: Adjusted, label: Label, origin: str) -> Working:
    base = label.symbol.partition("_")[0]
    qualifier = label.qualifier.removesuffix(_UNCORRECTED) + _UNCORRECTED
    twice = isinstance(value.value, Adjusted)
    before = replace(
        label, key=label.key.helper("before"), symbol=f"{base}{'′' * twice}_0", qualifier=qualifier
    )
    inner = lay_value(calc, value.value, before, origin)
    formula, *named = _ADJUSTMENTS[value.how]
    by = lay_value(calc, value.by, label.helper(*named))
    if (
        value.how == "times" and by.form == "formula" and (alias := calc.cells[by.key].alias)
    ):  # A value of the user's.
        del calc.cells[by.key]  # Its guard goes unused: a factor may be any figure.
        by = Working("given", alias)
    calc.derive(label, over_cells(formula, before=inner.key, r=by.key), "equation")
    return Working("adjusted", label.key, children=(inner, by), steps=(label.key,))
