"""Add the formulas for each load condition's reserve of displacement."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Subject, Working
from reportgen.estimate.hydrostatics import HydrostaticTable, TableReading
from reportgen.estimate.keys import (
    GOVERNING,
    GOVERNING_RESERVE,
    LOADED,
    LOADED_WITH_MARGIN,
    RESERVE,
    VESSEL,
    Key,
)
from reportgen.estimate.layout.calculation import Calculation, link_formula
from reportgen.estimate.solve import Values
from reportgen.formula import Call, Name, Node
from reportgen.messages import say
from reportgen.messages.problems import InputError, Problem

_DESIGN = VESSEL["displacement"]


def add_reserves(
    calc: Calculation,
    conditions: Sequence[Subject],
    margins: Mapping[str, Working],
    table: HydrostaticTable | None,
    values: Values,
) -> None:
    """Add each condition's gap to the design displacement, or to that at its own draught."""
    for subject in conditions:
        label = subject.label("reserve", f"R_{subject.tag}", "reserva", "t")
        label = replace(label, qualifier=f" en «{subject.name}»")
        if subject.key["max_draught"] in calc.cells:
            allowed = _add_allowed(calc, subject, table, values)
            calc.equation(label, _reserve(calc, allowed, subject.key.weight, margins))
        else:
            calc.derive(label, _reserve(calc, _DESIGN, subject.key.weight, margins))
    if design := calc.vessel.studies.design:
        among = conditions if design == "heaviest" else [conditions[design - 1]]
        _add_governing(
            calc, [each for each in among if each.key["allowed"] not in calc.cells], margins
        )


def _reserve(calc: Calculation, allowed: Key, weight: Key, margins: Mapping[str, Working]) -> Node:
    margin = calc.vessel.margins.displacement
    if margin is None:
        return link_formula("allowed - weight", allowed=allowed, weight=weight)
    formula = "allowed - weight * (1 + m / 100)" if margin.relative else "allowed - weight - m"
    return link_formula(formula, allowed=allowed, weight=weight, m=margins["displacement"].key)


def _add_allowed(
    calc: Calculation, subject: Subject, table: HydrostaticTable | None, values: Values
) -> Key:
    """Add the displacement at a condition's own greatest draught, and return its key."""
    key = subject.key["max_draught"]
    draught, typed = values[key] or 0, calc.cells[key].label
    has_columns = table and {"draught", "displacement"} <= table.columns.keys()
    if not (table and has_columns and table.reaches(draught, by="draught")):
        message = say.hydrostatics.draught_beyond(draught=draught)
        raise InputError([Problem(typed.place, typed.path, message)])
    label = subject.label("allowed", f"Δ_máx,{subject.tag}", "desplazamiento al calado máximo", "t")
    reading = TableReading(table, "displacement", by="draught")
    return calc.put(
        Cell(replace(label, qualifier=" de esa condición"), "table", Name(key), reading=reading)
    )


def _add_governing(
    calc: Calculation, among: Sequence[Subject], margins: Mapping[str, Working]
) -> None:
    """Add equations for the heaviest loading's weight and its gap to the design displacement."""
    # These equations replace the ones for the whole deadweight at once.
    for key in calc.cells.keys() & {LOADED.weight, LOADED_WITH_MARGIN.weight, RESERVE.weight}:
        calc.update(key, kind="table")
    if not among:
        return
    weights = tuple(Name(each.key.weight) for each in among)
    meaning = "desplazamiento en la condición de proyecto"
    label = Label(GOVERNING.weight, "Δ_d", meaning, "t", among[0].place, "design_condition")
    calc.equation(label, Call("max", weights) if len(weights) > 1 else weights[0])
    reserve = replace(calc.cells[RESERVE.weight].label, key=GOVERNING_RESERVE)
    calc.equation(reserve, _reserve(calc, _DESIGN, label.key, margins))
