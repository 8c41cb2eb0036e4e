"""Add the formulas for each load condition's weight and, if data allow, trim and stability."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.estimate.cells import CellKind, Label, Subject, Working
from reportgen.estimate.keys import (
    GOVERNING,
    GOVERNING_RESERVE,
    LIGHTSHIP,
    LOADED,
    LOADED_WITH_MARGIN,
    RESERVE,
    VESSEL,
    Key,
    added_key,
    numbered_key,
    share_key,
)
from reportgen.estimate.layout.calculation import Calculation, link_formula
from reportgen.estimate.layout.items import add_moment
from reportgen.estimate.layout.values import add_unprinted, add_value, hide_equations
from reportgen.estimate.shares import Load, loads_of, shares_in
from reportgen.formula import Binary, Call, Name, Node, Sum, number, total
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.model.values import Given, Value
from reportgen.vessel.model.vessel import Condition


def add_conditions(
    calc: Calculation, margins: Mapping[str, Working]
) -> tuple[tuple[Working, ...], ...]:
    """Add each load condition's formulas to `calc`; return the records of its extra weights."""
    studies = calc.vessel.studies
    deadweight = loads_of(calc.vessel)
    if not deadweight and ("conditions" in studies.chapters or studies.design):
        message = say.calculation.conditions_need_a_deadweight()
        calc.problems.append(Problem(studies.conditions[0].place, "conditions", message))
    if not deadweight or not studies.conditions:  # They are weighed even if their chapter is off.
        return ()
    columns = studies.hydrostatics.columns if studies.hydrostatics else {}
    for name, column in columns.items():
        for row, given in enumerate(column):
            key = numbered_key("hydrostatics", row)[name]
            label = Label(key, name, "", given.unit or "", given.place, given.path)
            calc.guard(calc.figure(label, given), given)
    added, subjects = [], []
    for index, condition in enumerate(studies.conditions, 1):
        holder, path = numbered_key("condition", index), f"conditions.{index}"
        subject = Subject(holder, str(index), condition.name, condition.place, path)
        added.append(_add_weights(calc, subject, condition, deadweight))
        reserve = subject.label("reserve", "R", "reserva en la condición", "t")
        calc.derive(reserve, _reserve(calc, holder.weight, margins))
        _add_trim_and_gm(calc, subject)
        subjects.append(subject)
    if studies.design:
        candidates = subjects if studies.design == "heaviest" else [subjects[studies.design - 1]]
        _add_governing(calc, candidates, margins)
    return tuple(added)


def _reserve(calc: Calculation, weight: Key, margins: Mapping[str, Working]) -> Node:
    margin, design = calc.vessel.margins.displacement, VESSEL["displacement"]
    if margin is None:
        return link_formula("design - weight", design=design, weight=weight)
    formula = "design - weight * (1 + m / 100)" if margin.relative else "design - weight - m"
    return link_formula(formula, design=design, weight=weight, m=margins["displacement"].key)


def _add_governing(
    calc: Calculation, among: Sequence[Subject], margins: Mapping[str, Working]
) -> None:
    """Add equations for the heaviest loading's weight and its gap to the ship's design weight."""
    weights = tuple(Name(each.key.weight) for each in among)
    meaning = "desplazamiento en la condición de proyecto"
    label = Label(GOVERNING.weight, "Δ_d", meaning, "t", among[0].place, "design_condition")
    calc.equation(label, Call("max", weights) if len(weights) > 1 else weights[0])
    reserve = replace(calc.cells[RESERVE.weight].label, key=GOVERNING_RESERVE)
    calc.equation(reserve, _reserve(calc, label.key, margins))
    # These equations replace the ones for the whole deadweight at once.
    for key in calc.cells.keys() & {LOADED.weight, LOADED_WITH_MARGIN.weight, RESERVE.weight}:
        calc.update(key, kind="table")


def _scaled(key: Key, factor: float) -> Node:
    """Return a factor times a figure of an item, or of a part in all the units of its item."""
    tree, holder = Binary("*", number(factor), Name(key)), key.holder
    while holder.parent:
        tree, holder = Binary("*", tree, Name(holder.parent["count"])), holder.parent
    return tree


def _add_weights(
    calc: Calculation, subject: Subject, condition: Condition, loads: Sequence[Load]
) -> tuple[Working, ...]:
    terms: dict[str, list[Node]] = {f: [Name(LIGHTSHIP[f])] for f in ("weight", "mx", "mz")}
    for load, percent in zip(loads, shares_in(condition, loads), strict=True):
        key = load.key
        share = Label(share_key(subject.key, key), "", "", "%", subject.place, subject.path)
        calc.constant(share, percent)
        if percent:
            for field, members in terms.items():
                members.append(_scaled(key[field], percent / 100))
        if percent not in (0, 100) and key["head"] in calc.cells:  # Its level falls with its share.
            terms["mz"].append(_scaled(key["head"], round(percent * (percent - 100) / 10**4, 12)))
    workings = []
    for index, (name, fields) in enumerate(condition.added.items()):
        first_word = (name.split() or ["a"])[0].lower()
        tag = f"{first_word[:6]},{subject.tag}"
        added = replace(subject, key=added_key(subject.key, index), name=name, tag=tag)
        workings.append(_add_extra_weight(calc, added, fields))
        for field, members in terms.items():
            members.append(Name(added.key[field]))
    label = subject.label("weight", f"Δ_{subject.tag}", "desplazamiento", "t")
    weight = calc.derive(replace(label, subject=subject.name), total(terms["weight"]))
    calc.derive(subject.label("load", unit="t"), "a - b", a=weight, b=LIGHTSHIP.weight)
    for axis, field in (("xg", "mx"), ("kg", "mz")):
        moment = calc.derive(subject.label(field, unit="t·m"), total(terms[field]))
        label = subject.label(axis, f"{axis.upper()}_{subject.tag}", "", "m")
        calc.derive(label, "moment / weight", "centre", moment=moment, weight=weight)
    return tuple(workings)


def _add_extra_weight(calc: Calculation, subject: Subject, fields: Mapping[str, Value]) -> Working:
    working = add_value(calc, fields["weight"], subject.quantity("weight"))
    if "conditions" not in calc.vessel.studies.chapters:
        hide_equations(calc, working)
    for axis in ("xg", "kg"):
        if axis in fields:
            add_unprinted(calc, fields[axis], subject.quantity(axis))
        else:
            calc.constant(subject.quantity(axis), None)
        add_moment(calc, subject, axis)
    return working


def _add_trim_and_gm(calc: Calculation, subject: Subject) -> None:
    table = calc.vessel.studies.hydrostatics
    shown: CellKind = "equation" if "conditions" in calc.vessel.studies.chapters else "table"
    columns = table.columns if table else {}
    keys = {field: subject.key[field] for field in ("weight", "xg", "kg")}
    for name in ("draught", "LCB", "KM", "MCT"):
        declared = HYDROSTATICS_FIELDS[name]
        label = subject.label(name, declared.symbol, declared.meaning, declared.unit)
        if name in columns:
            tree = _interpolated(keys["weight"], columns.get("displacement", ()), columns[name])
            keys[name] = calc.derive(label, tree)
        elif name == "LCB" and "XB" in calc.vessel.particulars:
            keys[name] = calc.derive(label, Name(VESSEL["XB"]))
    if "LCB" in keys:
        calc.derive(subject.label("lever", "", "", "m"), "xg - LCB", **keys)
    if "LCB" in keys and "MCT" in keys:
        trim = subject.label("trim", "t_a", "asiento, positivo por popa", "m")
        calc.derive(trim, "weight * (LCB - xg) / (100 * MCT)", shown, **keys)
    if "KM" in keys:
        height = subject.label("GM", "GM", "altura metacéntrica, sin superficies libres", "m")
        calc.derive(height, "KM - kg", shown, **keys)


def _interpolated(key: Key, xs: Sequence[Given], ys: Sequence[Given]) -> Node:
    """Return a formula that interpolates linearly in a table, at the value of quantity `key`."""
    terms: list[Node] = [number(ys[0].number)]  # The result is flat beyond the table's ends.
    for (x0, y0), (x1, y1) in pairwise((x.number, y.number) for x, y in zip(xs, ys, strict=False)):
        within = Call("min", (Call("max", (Name(key), number(x0))), number(x1)))
        terms.append(Binary("*", number((y1 - y0) / (x1 - x0)), Sum(within, (("-", number(x0)),))))
    return total(terms)
