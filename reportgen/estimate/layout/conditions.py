"""Laying out the load conditions, with trim and metacentric height where the data allow."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.estimate.cells import Cell, GroupWorking, Label, Whole
from reportgen.estimate.keys import LIGHTSHIP, VESSEL, Holder, Key, added_key, numbered, share_key
from reportgen.estimate.layout.calculation import Calculation, over_cells, scaled
from reportgen.estimate.layout.values import lay_unprinted
from reportgen.formula import Binary, Call, Name, Node, Sum, number, total
from reportgen.messages import say
from reportgen.spelling import did_you_mean, fold
from reportgen.vessel.fields.conditions import HYDROSTATICS_FIELDS
from reportgen.vessel.model.values import Given
from reportgen.vessel.model.vessel import Condition


def lay_conditions(calc: Calculation, groups: Sequence[GroupWorking]) -> None:
    studies = calc.vessel.studies
    dead = [group for group in groups if group.group.part == "deadweight"]
    if "conditions" not in studies.chapters:
        return
    if not dead:
        calc.complain(
            studies.conditions[0].place,
            "conditions",
            say.calculation.conditions_need_a_deadweight(),
        )
        return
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
            calc.put(Cell(label, "given", number=given.number, given=given))
    for index, condition in enumerate(studies.conditions, 1):
        whole = Whole(
            numbered("condition", index), "", condition.name, condition.place, f"conditions.{index}"
        )
        _weights(calc, whole, condition, dead)
        _floating(calc, whole)


def _percentages(
    calc: Calculation, condition: Condition, groups: Sequence[GroupWorking]
) -> dict[Holder, float]:
    """By the key of each item. An item's own figure comes before its group's."""
    own = {fold(name): given.number for name, given in condition.load.items()}
    known = [each for g in groups for each in (g.group.id, *(work.item.id for work in g.items))]
    for name, given in condition.load.items():
        if fold(name) not in map(fold, known):
            message = say.calculation.unknown_load(name=name, hint=did_you_mean(name, known))
            calc.complain(given.place, given.path, message)
    percentages = {}
    for group in groups:
        for work in group.items:
            ids = fold(work.item.id), fold(group.group.id), group.group.kind
            layers: list[Mapping[str, float]] = [own, condition.usual]
            percentages[work.key] = next(
                (layer[i] for layer in layers for i in ids if i in layer), 100
            )
    return percentages


def _weights(
    calc: Calculation, whole: Whole, condition: Condition, groups: Sequence[GroupWorking]
) -> None:
    terms: dict[str, list[Node]] = {f: [Name(LIGHTSHIP[f])] for f in ("weight", "mx", "mz")}
    for key, percent in _percentages(calc, condition, groups).items():
        calc.constant(
            Label(share_key(whole.key, key), "", "", "%", whole.place, whole.path), percent
        )
        for field, members in terms.items() if percent else ():
            members.append(scaled(key[field], percent / 100))
    for index, fields in enumerate(condition.added.values()):
        keys = {
            field: lay_unprinted(
                calc,
                value,
                replace(whole, key=added_key(whole.key, index)).label(field, unit=value.unit or ""),
            )
            for field, value in fields.items()
        }
        for field, formula in (("weight", "weight"), ("mx", "weight * xg"), ("mz", "weight * kg")):
            terms[field].append(over_cells(formula, **keys))
    weight = whole.label("weight", "Δ_i", "desplazamiento en la condición", "t")
    calc.derive(weight, total(terms["weight"]))
    calc.derive(
        whole.label("load", "", "", "t"),
        over_cells("a - b", a=weight.key, b=LIGHTSHIP.weight),
    )
    for axis, field in (("xg", "mx"), ("kg", "mz")):
        moment = calc.derive(whole.label(field, "", "", "t·m"), total(terms[field]))
        label = whole.label(axis, f"{axis.upper()}_i", "", "m")
        calc.derive(
            label, over_cells("moment / weight", moment=moment, weight=weight.key), "centre"
        )


def _floating(calc: Calculation, whole: Whole) -> None:
    table = calc.vessel.studies.hydrostatics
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
        calc.derive(trim, over_cells("weight * (LCB - xg) / (100 * MCT)", **keys), "equation")
    if "KM" in keys:
        height = whole.label("GM", "GM", "altura metacéntrica, sin superficies libres", "m")
        calc.derive(height, over_cells("KM - kg", **keys), "equation")


def _interpolated(key: Key, xs: Sequence[Given], ys: Sequence[Given]) -> Node:
    """Straight lines between the rows, and the end values beyond them."""
    terms: list[Node] = [number(ys[0].number)]
    for (x0, y0), (x1, y1) in pairwise((x.number, y.number) for x, y in zip(xs, ys, strict=False)):
        within = Call("min", (Call("max", (Name(key), number(x0))), number(x1)))
        terms.append(Binary("*", number((y1 - y0) / (x1 - x0)), Sum(within, (("-", number(x0)),))))
    return total(terms)
