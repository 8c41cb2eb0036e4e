"""Laying out group totals, margins, lightship, deadweight and the displacement check."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.estimate.cells import MOMENT_OF, CellKind, GroupWorking, Label, Whole, Working
from reportgen.estimate.keys import (
    AVAILABLE,
    DEADWEIGHT,
    LIGHTSHIP,
    LOADED,
    MARGIN,
    MARGIN_BASE,
    NET,
    TOTAL,
    VESSEL,
    Holder,
    Key,
    group_key,
)
from reportgen.estimate.layout.calculation import Calculation, over_cells
from reportgen.estimate.layout.items import add_up, lay_item, lay_moment
from reportgen.estimate.layout.values import lay_value
from reportgen.formula import Binary, Name, Sum
from reportgen.messages import say
from reportgen.messages.problems import Place
from reportgen.vessel.model.items import AXES, Axis, Group
from reportgen.vessel.model.vessel import Margin

# Total: the symbol and the meaning of its weight, and the subscript of its centre.
_TOTALS = {
    "lightship_net": ("PR_0", "peso en rosca sin margen", "0"),
    "margin": ("M_P", "margen de peso", "m"),
    "lightship": ("PR", "peso en rosca", "PR"),
    "deadweight": ("PM", "peso muerto", "PM"),
    "displacement": ("Δ_c", "desplazamiento calculado", "c"),
    "displacement_with_margin": ("Δ_m", "desplazamiento calculado con margen", "m"),
    "deadweight_available": ("PM_disp", "peso muerto disponible", ""),
    "reserve": ("R", "reserva de desplazamiento", ""),
    "surplus": ("R_PM", "exceso de peso muerto sobre el requerido", ""),
}
_DESIGN = VESSEL["displacement"]


def lay_group(calc: Calculation, group: Group) -> GroupWorking:
    items = tuple(lay_item(calc, item) for item in group.items)
    key = group_key(group)
    place = items[0].item.place if items else Place(calc.vessel.file)
    whole = Whole(key, calc.scope.tags[key], group.name, place, group.id)
    members = [item.key for item in items]
    add_up(calc, whole.quantity("weight"), members, "weight")
    _centre_of(calc, whole, members)
    return GroupWorking(group, key, items)


def _centre_of(
    calc: Calculation, whole: Whole, members: Sequence[Holder], shown: Sequence[Axis] = ()
) -> None:
    for axis in AXES:
        moment = add_up(calc, whole.quantity(MOMENT_OF[axis]), members, MOMENT_OF[axis])
        tree = over_cells("moment / weight", moment=moment, weight=whole.key.weight)
        calc.derive(whole.quantity(axis), tree, "equation" if axis in shown else "centre")


def _whole(calc: Calculation, name: str) -> Whole:
    _, meaning, tag = _TOTALS[name]
    return Whole(TOTAL[name], tag, meaning, Place(calc.vessel.file), name)


def _weight(calc: Calculation, name: str) -> Label:
    symbol, meaning, _ = _TOTALS[name]
    return replace(_whole(calc, name).quantity("weight").called(meaning), symbol=symbol)


def lay_totals(calc: Calculation, groups: Sequence[GroupWorking]) -> dict[str, Working]:
    """Gives the workings of the margins, by their key in the file."""
    light, dead = (
        [g.key for g in groups if g.group.part == part] for part in ("lightship", "deadweight")
    )
    add_up(calc, _weight(calc, "lightship_net"), light, "weight")
    _centre_of(calc, _whole(calc, "lightship_net"), light, shown=("xg", "kg"))
    exempt = [
        work.key
        for group in groups
        for work in group.items
        if work.item.outside_margin and group.group.part == "lightship"
    ]
    base = _margin_base(calc, exempt)
    workings = _weight_margin(calc, base)
    margins = calc.vessel.margins
    for axis, margin in zip(AXES, (margins.xg, None, margins.kg), strict=True):
        workings |= _centre_margin(calc, axis, margin, _weighed_centre(calc, axis, base, exempt))
    lightship = LIGHTSHIP.weight
    available = over_cells("design - lightship", design=_DESIGN, lightship=lightship)
    calc.derive(_weight(calc, "deadweight_available"), available, "equation")
    if "deadweight" in calc.vessel.particulars:
        surplus = over_cells("a - r", a=AVAILABLE.weight, r=VESSEL["deadweight"])
        calc.derive(_weight(calc, "surplus"), surplus, "equation")
    if dead:
        workings |= _loaded(calc, dead)
    elif margins.displacement:
        value = margins.displacement.value
        calc.complain(value.place, value.path, say.calculation.margin_needs_a_deadweight())
    return workings


def _in_percent(label: Label, symbol: str) -> Label:
    return replace(label.helper("percent", symbol, label.what, "%"), qualifier=", en porcentaje")


def _margin_value(calc: Calculation, margin: Margin, label: Label) -> Working:
    if margin.relative:
        subscript = label.symbol.partition("_")[2]
        label = _in_percent(label, f"m_{subscript}")
    return lay_value(calc, margin.value, label)


def _margin_base(calc: Calculation, exempt: Sequence[Holder]) -> Key:
    """The weight that the margin is a share of."""
    if not exempt or not (calc.vessel.margins.weight or calc.vessel.margins.lightship):
        return NET.weight
    label = replace(
        _weight(calc, "lightship_net").called("peso sujeto a margen"),
        key=MARGIN_BASE,
        symbol="PR_s",
    )
    return calc.derive(
        label, Sum(Name(NET.weight), tuple(("-", Name(each.weight)) for each in exempt)), "equation"
    )


def _weighed_centre(calc: Calculation, axis: Axis, base: Key, exempt: Sequence[Holder]) -> Key:
    """The margin lies at the centre of what it is on, which moves the whole if that is not all."""
    if base == NET.weight:
        return NET[axis]
    field, whole = MOMENT_OF[axis], _whole(calc, "lightship")
    moment = Sum(Name(NET[field]), tuple(("-", Name(each[field])) for each in exempt))
    kind: CellKind = "table" if axis == "yg" else "equation"
    own = whole.quantity(axis).helper(
        "base", f"{axis.upper()}_s", "centro del peso sujeto a margen", "m"
    )
    calc.derive(own, Binary("/", moment, Name(base)), kind)
    keys = {
        "moment": NET[field],
        "margin": MARGIN.weight,
        "centre": own.key,
        "whole": LIGHTSHIP.weight,
    }
    label = whole.quantity(axis).helper(
        "weighed", f"{axis.upper()}_m", "centro con el margen de peso", "m"
    )
    return calc.derive(label, over_cells("(moment + margin * centre) / whole", **keys), kind)


def _weight_margin(calc: Calculation, base: Key) -> dict[str, Working]:
    margins, net = calc.vessel.margins, NET.weight
    margin, lightship = _weight(calc, "margin"), _weight(calc, "lightship")
    percent = _in_percent(margin, "m_P")
    workings = {}
    if margins.lightship:
        workings["lightship"] = lay_value(calc, margins.lightship, lightship)
        calc.derive(margin, over_cells("adopted - net", adopted=lightship.key, net=net), "equation")
    elif margins.weight:
        workings["weight"] = _margin_value(calc, margins.weight, margin)
        calc.derive(lightship, over_cells("net + margin", net=net, margin=margin.key), "equation")
    else:
        calc.constant(margin, 0)
        calc.derive(lightship, Name(net))
    if margins.weight and margins.weight.relative:
        calc.derive(margin, over_cells("m / 100 * net", m=percent.key, net=base), "equation")
    else:
        kind: CellKind = "equation" if workings else "table"
        calc.derive(percent, over_cells("100 * margin / net", margin=margin.key, net=base), kind)
    return workings


def _centre_margin(
    calc: Calculation, axis: Axis, margin: Margin | None, net: Key
) -> dict[str, Working]:
    whole = _whole(calc, "lightship")
    lay_moment(calc, whole, axis)
    label = whole.quantity(axis)
    if margin is None:
        calc.derive(label, Name(net))
        return {}
    meaning = "margen longitudinal" if axis == "xg" else "margen vertical"
    working = _margin_value(calc, margin, label.helper("margin", f"M_{axis.upper()}", meaning, "m"))
    formula = "net + m / 100 * base" if margin.relative else "net + m"
    base = VESSEL["Lpp"] if axis == "xg" else net
    calc.derive(label, over_cells(formula, net=net, m=working.key, base=base), "equation")
    return {axis: working}


def _loaded(calc: Calculation, groups: Sequence[Holder]) -> dict[str, Working]:
    deadweight, loaded = _weight(calc, "deadweight"), _weight(calc, "displacement")
    add_up(calc, deadweight, groups, "weight")
    _centre_of(calc, _whole(calc, "deadweight"), groups)
    calc.derive(loaded, over_cells("a + b", a=LIGHTSHIP.weight, b=deadweight.key), "equation")
    _centre_of(calc, _whole(calc, "displacement"), [LIGHTSHIP, DEADWEIGHT])
    workings = {}
    if margin := calc.vessel.margins.displacement:
        label = loaded.helper("margin", "M_Δ", "margen sobre el desplazamiento", "t")
        workings["displacement"] = working = _margin_value(calc, margin, label)
        formula = "loaded * (1 + m / 100)" if margin.relative else "loaded + m"
        tree = over_cells(formula, loaded=loaded.key, m=working.key)
        loaded = _weight(calc, "displacement_with_margin")
        calc.derive(loaded, tree, "equation")
        for axis in AXES:
            whole = _whole(calc, "displacement_with_margin")
            calc.derive(whole.quantity(axis), Name(LOADED[axis]))
    reserve = over_cells("design - loaded", design=_DESIGN, loaded=loaded.key)
    calc.derive(_weight(calc, "reserve"), reserve, "equation")
    return workings
