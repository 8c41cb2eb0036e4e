"""Laying out the load conditions, with trim and metacentric height where the data allow."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.estimate.cells import Cell, CellKind, GroupWorking, Label, Whole, Working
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
    item_key,
    numbered,
    share_key,
)
from reportgen.estimate.layout.calculation import Calculation, over_cells, scaled
from reportgen.estimate.layout.items import lay_moment
from reportgen.estimate.layout.values import lay_unprinted, lay_value, leave_unprinted
from reportgen.estimate.shares import consumables_left, share_of
from reportgen.formula import Binary, Call, Name, Node, Sum, number, total
from reportgen.messages import say
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.model.items import Group
from reportgen.vessel.model.values import Given, Value
from reportgen.vessel.model.vessel import Condition


def lay_conditions(
    calc: Calculation, groups: Sequence[GroupWorking], margins: Mapping[str, Working]
) -> tuple[tuple[Working, ...], ...]:
    """They are weighed even if their chapter is off. Gives the workings of their added weights."""
    studies = calc.vessel.studies
    dead = [group.group for group in groups if group.group.part == "deadweight"]
    if not dead and ("conditions" in studies.chapters or studies.design):
        calc.complain(
            studies.conditions[0].place,
            "conditions",
            say.calculation.conditions_need_a_deadweight(),
        )
    if not dead or not studies.conditions:
        return ()
    for name, column in (studies.hydrostatics.columns if studies.hydrostatics else {}).items():
        for row, given in enumerate(column):
            label = Label(
                numbered("hydrostatics", row)[name],
                name,
                "",
                given.unit or "",
                given.place,
                given.path,
            )
            calc.guard(calc.put(Cell(label, "given", number=given.number, given=given)), given)
    added, wholes = [], []
    for index, condition in enumerate(studies.conditions, 1):
        whole = Whole(
            numbered("condition", index),
            str(index),
            condition.name,
            condition.place,
            f"conditions.{index}",
        )
        added.append(_weights(calc, whole, condition, dead))
        reserve = whole.label("reserve", "R", "reserva en la condición", "t")
        calc.derive(reserve, _reserve(calc, whole.key.weight, margins))
        _floating(calc, whole)
        wholes.append(whole)
    if studies.design:
        _governing(
            calc, wholes if studies.design == "heaviest" else [wholes[studies.design - 1]], margins
        )
    return tuple(added)


def _reserve(calc: Calculation, weight: Key, margins: Mapping[str, Working]) -> Node:
    margin, design = calc.vessel.margins.displacement, VESSEL["displacement"]
    if margin is None:
        return over_cells("design - weight", design=design, weight=weight)
    formula = "design - weight * (1 + m / 100)" if margin.relative else "design - weight - m"
    return over_cells(formula, design=design, weight=weight, m=margins["displacement"].key)


def _governing(calc: Calculation, wholes: Sequence[Whole], margins: Mapping[str, Working]) -> None:
    """It takes the place of all the deadweight at once, whose equations are then not printed."""
    weights = tuple(Name(whole.key.weight) for whole in wholes)
    label = Label(
        GOVERNING.weight,
        "Δ_d",
        "desplazamiento en la condición de proyecto",
        "t",
        wholes[0].place,
        "design_condition",
    )
    calc.derive(label, Call("max", weights) if len(weights) > 1 else weights[0], "equation")
    reserve = replace(calc.cells[RESERVE.weight].label, key=GOVERNING_RESERVE)
    calc.derive(reserve, _reserve(calc, label.key, margins), "equation")
    for key in calc.cells.keys() & {LOADED.weight, LOADED_WITH_MARGIN.weight, RESERVE.weight}:
        calc.put(replace(calc.cells[key], kind="table"))


def _weights(
    calc: Calculation, whole: Whole, condition: Condition, groups: Sequence[Group]
) -> tuple[Working, ...]:
    terms: dict[str, list[Node]] = {f: [Name(LIGHTSHIP[f])] for f in ("weight", "mx", "mz")}
    left = consumables_left(condition, groups)
    for group, item in [(each, item) for each in groups for item in each.items]:
        key, percent = item_key(item.id), share_of(condition, group, item, left)
        calc.constant(
            Label(share_key(whole.key, key), "", "", "%", whole.place, whole.path), percent
        )
        for field, members in terms.items() if percent else ():
            members.append(scaled(key[field], percent / 100))
        if percent not in (0, 100) and key["head"] in calc.cells:  # Its level falls with its share.
            terms["mz"].append(scaled(key["head"], round(percent * (percent - 100) / 10**4, 12)))
    workings = []
    for index, (name, fields) in enumerate(condition.added.items()):
        added = replace(
            whole,
            key=added_key(whole.key, index),
            name=name,
            tag=f"{(name.split() or ['a'])[0].lower()[:6]},{whole.tag}",
        )
        workings.append(_added(calc, added, fields))
        for field, members in terms.items():
            members.append(Name(added.key[field]))
    weight = replace(
        whole.label("weight", f"Δ_{whole.tag}", "desplazamiento", "t"), subject=whole.name
    )
    calc.derive(weight, total(terms["weight"]))
    calc.derive(
        whole.label("load", unit="t"), over_cells("a - b", a=weight.key, b=LIGHTSHIP.weight)
    )
    for axis, field in (("xg", "mx"), ("kg", "mz")):
        moment = calc.derive(whole.label(field, unit="t·m"), total(terms[field]))
        label = whole.label(axis, f"{axis.upper()}_{whole.tag}", "", "m")
        calc.derive(
            label, over_cells("moment / weight", moment=moment, weight=weight.key), "centre"
        )
    return tuple(workings)


def _added(calc: Calculation, whole: Whole, fields: Mapping[str, Value]) -> Working:
    printed = "conditions" in calc.vessel.studies.chapters
    working = lay_value(calc, fields["weight"], whole.quantity("weight"))
    if not printed:
        leave_unprinted(calc, working)
    for axis in ("xg", "kg"):
        if axis in fields:
            lay_unprinted(calc, fields[axis], whole.quantity(axis))
        else:
            calc.constant(whole.quantity(axis), None)
        lay_moment(calc, whole, axis)
    return working


def _floating(calc: Calculation, whole: Whole) -> None:
    table = calc.vessel.studies.hydrostatics
    shown: CellKind = "equation" if "conditions" in calc.vessel.studies.chapters else "table"
    columns = table.columns if table else {}
    keys = {field: whole.key[field] for field in ("weight", "xg", "kg")}
    for name in ("draught", "LCB", "KM", "MCT"):
        declared = HYDROSTATICS_FIELDS[name]
        label = whole.label(name, declared.symbol, declared.meaning, declared.unit)
        if name in columns:
            keys[name] = calc.derive(
                label, _interpolated(keys["weight"], columns.get("displacement", ()), columns[name])
            )
        elif name == "LCB" and "XB" in calc.vessel.particulars:
            keys[name] = calc.derive(label, Name(VESSEL["XB"]))
    if "LCB" in keys:
        calc.derive(whole.label("lever", "", "", "m"), over_cells("xg - LCB", **keys))
    if "LCB" in keys and "MCT" in keys:
        trim = whole.label("trim", "t_a", "asiento, positivo por popa", "m")
        calc.derive(trim, over_cells("weight * (LCB - xg) / (100 * MCT)", **keys), shown)
    if "KM" in keys:
        height = whole.label("GM", "GM", "altura metacéntrica, sin superficies libres", "m")
        calc.derive(height, over_cells("KM - kg", **keys), shown)


def _interpolated(key: Key, xs: Sequence[Given], ys: Sequence[Given]) -> Node:
    """Straight lines between the rows, and the end values beyond them."""
    terms: list[Node] = [number(ys[0].number)]
    for (x0, y0), (x1, y1) in pairwise((x.number, y.number) for x, y in zip(xs, ys, strict=False)):
        within = Call("min", (Call("max", (Name(key), number(x0))), number(x1)))
        terms.append(Binary("*", number((y1 - y0) / (x1 - x0)), Sum(within, (("-", number(x0)),))))
    return total(terms)
