"""Add the formulas for each load condition's weight, centre and free-surface correction."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.estimate.cells import MOMENT_OF, Label, Subject, Working
from reportgen.estimate.keys import (
    FULL_LOAD,
    LIGHTSHIP,
    Holder,
    Key,
    added_key,
    free_surface_key,
    numbered_key,
    share_key,
)
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.items import add_moment
from reportgen.estimate.layout.values import add_unprinted, add_value, hide_equations
from reportgen.estimate.shares import Tank, loads_of, shares_in, tanks_of
from reportgen.formula import Binary, Call, Name, Node, number, total
from reportgen.messages import say
from reportgen.messages.problems import Place, Problem
from reportgen.vessel.fields.conditions import CONDITION_FIELDS
from reportgen.vessel.fields.items import ITEM_QUANTITIES
from reportgen.vessel.model.items import AXES
from reportgen.vessel.model.values import Value
from reportgen.vessel.model.vessel import Condition

PRESSED_UP = 98  # Per cent. A tank this full has no free surface, unless it is being consumed.
Added = tuple[Working, ...]  # The weights that a condition adds.


def add_conditions(calc: Calculation) -> dict[Subject, Added]:
    """Add each condition's formulas to `calc`. With none listed, the ship is taken fully loaded."""
    studies, loads = calc.vessel.studies, loads_of(calc.vessel)
    if not loads:
        if "conditions" in studies.chapters or studies.design:
            message = say.calculation.conditions_need_a_deadweight()
            calc.problems.append(Problem(studies.conditions[0].place, "conditions", message))
        return {}
    keys, tanks = [load.key for load in loads], tanks_of(calc.vessel)
    if not studies.conditions:
        subject = Subject(FULL_LOAD, "0", "", Place(calc.vessel.file), "deadweight")
        return {subject: _add_weights(calc, subject, dict.fromkeys(keys, 100), tanks, {})}
    added = {}
    for index, condition in enumerate(studies.conditions, 1):  # Even if their chapter is off.
        holder, path = numbered_key("condition", index), f"conditions.{index}"
        subject = Subject(holder, str(index), condition.name, condition.place, path)
        shares = dict(zip(keys, shares_in(condition, loads), strict=True))
        added[subject] = _add_weights(calc, subject, shares, tanks, condition.added)
        _add_own_draught(calc, subject, condition)
    return added


def add_hydrostatic_rows(calc: Calculation) -> None:
    """Give each figure of the hydrostatic table a cell, so that it is checked like any other."""
    table = calc.vessel.studies.hydrostatics
    for name, column in table.columns.items() if table else ():
        for row, given in enumerate(column):
            key = numbered_key("hydrostatics", row)[name]
            label = Label(key, name, "", given.unit or "", given.place, given.path)
            calc.guard(calc.figure(label, given), given)


def _add_own_draught(calc: Calculation, subject: Subject, condition: Condition) -> None:
    if value := condition.max_draught:
        field = CONDITION_FIELDS["max_draught"]
        label = subject.label(field.key, field.symbol, field.meaning, field.unit)
        add_unprinted(calc, value, replace(label, place=value.place, path=value.path))


def _in_all_units(tree: Node, holder: Holder | None) -> Node:
    """Multiply a figure by the number of units of an item, and of each item that contains it."""
    while holder:
        tree, holder = Binary("*", tree, Name(holder["count"])), holder.parent
    return tree


def _scaled(key: Key, factor: float) -> Node:
    return _in_all_units(Binary("*", number(factor), Name(key)), key.holder.parent)


def _add_weights(
    calc: Calculation,
    subject: Subject,
    shares: Mapping[Holder, float],
    tanks: Sequence[Tank],
    added: Mapping[str, Mapping[str, Value]],
) -> Added:
    terms: dict[str, list[Node]] = {f: [Name(LIGHTSHIP[f])] for f in ("weight", "mx", "my", "mz")}
    for key, percent in shares.items():
        share = Label(share_key(subject.key, key), "", "", "%", subject.place, subject.path)
        calc.constant(share, percent)
        if percent:
            for field, members in terms.items():
                members.append(_scaled(key[field], percent / 100))
        if percent not in (0, 100) and key["head"] in calc.cells:  # Its level falls with its share.
            terms["mz"].append(_scaled(key["head"], round(percent * (percent - 100) / 10**4, 12)))
    surfaces = [_add_free_surface(calc, subject, tank, shares) for tank in tanks]
    workings = []
    for index, (name, fields) in enumerate(added.items()):
        first_word = (name.split() or ["a"])[0].lower()
        tag = f"{first_word[:6]},{subject.tag}"
        extra = replace(subject, key=added_key(subject.key, index), name=name, tag=tag)
        workings.append(_add_extra_weight(calc, extra, fields))
        for field, members in terms.items():
            members.append(Name(extra.key[field]))
        if "free_surface" in fields:
            surfaces.append(extra.key["free_surface"])
    _add_sums(calc, subject, terms, surfaces)
    return tuple(workings)


def _add_sums(
    calc: Calculation, subject: Subject, terms: Mapping[str, list[Node]], surfaces: Sequence[Key]
) -> None:
    label = subject.label("weight", f"Δ_{subject.tag}", "desplazamiento", "t")
    weight = calc.derive(replace(label, qualifier=f" en «{subject.name}»"), total(terms["weight"]))
    calc.derive(subject.label("load", unit="t"), "a - b", a=weight, b=LIGHTSHIP.weight)
    for axis in AXES:
        moment = calc.derive(
            subject.label(MOMENT_OF[axis], unit="t·m"), total(terms[MOMENT_OF[axis]])
        )
        centre = replace(subject.quantity(axis), subject="", qualifier=" en esa condición")
        calc.derive(centre, "moment / weight", "centre", moment=moment, weight=weight)
    label = subject.label(
        "surface_moment", "MSL", "suma de los momentos por superficie libre", "t·m"
    )
    moment = calc.derive(label, total(map(Name, surfaces)))
    label = subject.label("free_surface", "c_sl", "corrección por superficies libres", "m")
    calc.derive(label, "moment / weight", "centre", moment=moment, weight=weight)


def _add_free_surface(
    calc: Calculation, subject: Subject, tank: Tank, shares: Mapping[Holder, float]
) -> Key:
    """Add the free-surface moment that a tank has in a condition, and return its key."""
    declared = ITEM_QUANTITIES["free_surface"]
    key = free_surface_key(subject.key, tank.key)
    label = Label(
        key, declared.symbol, declared.meaning, declared.unit, subject.place, subject.path
    )
    label = replace(label, subject=tank.name, qualifier=f", en la condición {subject.tag}")
    percent = max((shares[load] for load in tank.loads), default=100)
    counts: Node = Binary(">", Binary("*", number(percent), Name(tank.key.weight)), number(0))
    if tank.can_be_pressed_up:
        fills = [Name(each["fill"]) for each in tank.nested if each["fill"] in calc.cells]
        level = Call("min", (*fills, number(100))) if fills else number(100)
        is_slack = Binary("<", Binary("*", number(percent / 100), level), number(PRESSED_UP))
        counts = Call("and", (counts, is_slack))
    moment = _in_all_units(Name(tank.key["free_surface"]), tank.key)
    return calc.derive(label, Call("if", (counts, moment, number(0))))


def _add_extra_weight(calc: Calculation, subject: Subject, fields: Mapping[str, Value]) -> Working:
    working = add_value(calc, fields["weight"], subject.quantity("weight"))
    if "conditions" not in calc.vessel.studies.chapters:
        hide_equations(calc, working)
    for axis in AXES:
        if axis in fields:
            add_unprinted(calc, fields[axis], subject.quantity(axis))
        else:
            calc.constant(subject.quantity(axis), 0 if axis == "yg" else None)
        add_moment(calc, subject, axis)
    if "free_surface" in fields:
        add_unprinted(calc, fields["free_surface"], subject.quantity("free_surface"))
    return working
