"""Add the formulas for group totals, margins, and the ship's empty, carried and spare weights."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.estimate.cells import MOMENT_OF, CellKind, GroupWorking, Label, Subject, Working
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
from reportgen.estimate.layout.calculation import Calculation
from reportgen.estimate.layout.items import add_item, add_moment, add_sum
from reportgen.estimate.layout.values import add_value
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


def add_group(calc: Calculation, group: Group) -> GroupWorking:
    items = tuple(add_item(calc, item) for item in group.items)
    key = group_key(group)
    place = items[0].item.place if items else Place(calc.vessel.file)
    subject = Subject(key, calc.scope.tags[key], group.name, place, group.id)
    members = [item.key for item in items]
    add_sum(calc, subject.quantity("weight"), members, "weight")
    _add_centre(calc, subject, members)
    return GroupWorking(group, key, items)


def _add_centre(
    calc: Calculation, subject: Subject, members: Sequence[Holder], shown: Sequence[Axis] = ()
) -> None:
    for axis in AXES:
        moment = add_sum(calc, subject.quantity(MOMENT_OF[axis]), members, MOMENT_OF[axis])
        kind: CellKind = "equation" if axis in shown else "centre"
        calc.derive(subject.quantity(axis), "m / weight", kind, m=moment, weight=subject.key.weight)


def _subject(calc: Calculation, name: str) -> Subject:
    _, meaning, tag = _TOTALS[name]
    return Subject(TOTAL[name], tag, meaning, Place(calc.vessel.file), name)


def _weight_label(calc: Calculation, name: str) -> Label:
    symbol, meaning, _ = _TOTALS[name]
    return replace(_subject(calc, name).quantity("weight").called(meaning), symbol=symbol)


def add_totals(calc: Calculation, groups: Sequence[GroupWorking]) -> dict[str, Working]:
    """Add the ship's total weights and safety margins, and return each margin's steps to print."""
    light = [each for each in groups if each.group.part == "lightship"]
    light_keys = [each.key for each in light]
    add_sum(calc, _weight_label(calc, "lightship_net"), light_keys, "weight")
    _add_centre(calc, _subject(calc, "lightship_net"), light_keys, shown=("xg", "kg"))
    exempt = [work.key for group in light for work in group.items if work.item.outside_margin]
    base = _margin_base(calc, exempt)
    workings = _add_weight_margin(calc, base)
    margins = calc.vessel.margins
    for axis, margin in zip(AXES, (margins.xg, None, margins.kg), strict=True):
        workings |= _add_centre_margin(
            calc, axis, margin, _shifted_centre(calc, axis, base, exempt)
        )
    calc.equation(
        _weight_label(calc, "deadweight_available"), "a - b", a=_DESIGN, b=LIGHTSHIP.weight
    )
    if "deadweight" in calc.vessel.particulars:
        calc.equation(
            _weight_label(calc, "surplus"), "a - b", a=AVAILABLE.weight, b=VESSEL["deadweight"]
        )
    if deadweight_keys := [each.key for each in groups if each.group.part == "deadweight"]:
        workings |= _add_displacement(calc, deadweight_keys)
    elif margins.displacement:
        calc.report(margins.displacement.value, say.calculation.margin_needs_a_deadweight())
    return workings


def _in_percent(label: Label, symbol: str) -> Label:
    return replace(label.helper("percent", symbol, label.what, "%"), qualifier=", en porcentaje")


def _margin_value(calc: Calculation, margin: Margin, label: Label) -> Working:
    if margin.relative:
        subscript = label.symbol.partition("_")[2]
        label = _in_percent(label, f"m_{subscript}")
    return add_value(calc, margin.value, label)


def _net_without(exempt: Sequence[Holder], field: str) -> Sum:
    return Sum(Name(NET[field]), tuple(("-", Name(each[field])) for each in exempt))


def _margin_base(calc: Calculation, exempt: Sequence[Holder]) -> Key:
    """Return the key of the weight that takes a margin: the empty ship less the `exempt` items."""
    if not exempt or not (calc.vessel.margins.weight or calc.vessel.margins.lightship):
        return NET.weight
    label = _weight_label(calc, "lightship_net").called("peso sujeto a margen")
    label = replace(label, key=MARGIN_BASE, symbol="PR_s")
    return calc.equation(label, _net_without(exempt, "weight"))


def _shifted_centre(calc: Calculation, axis: Axis, base: Key, exempt: Sequence[Holder]) -> Key:
    """Return the key of the empty ship's centre along `axis`, once the weight margin is added."""
    if base == NET.weight:
        return NET[axis]
    # The margin lies at the centre of the items that it applies to, so it moves the ship's centre.
    field, label = MOMENT_OF[axis], _subject(calc, "lightship").quantity(axis)
    kind: CellKind = "table" if axis == "yg" else "equation"
    centre = label.helper("base", f"{axis.upper()}_s", "centro del peso sujeto a margen", "m")
    calc.derive(centre, Binary("/", _net_without(exempt, field), Name(base)), kind)
    keys = dict(moment=NET[field], margin=MARGIN.weight, centre=centre.key, total=LIGHTSHIP.weight)
    moved = label.helper("weighed", f"{axis.upper()}_m", "centro con el margen de peso", "m")
    return calc.derive(moved, "(moment + margin * centre) / total", kind, **keys)


def _add_weight_margin(calc: Calculation, base: Key) -> dict[str, Working]:
    margins, net = calc.vessel.margins, NET.weight
    margin, lightship = _weight_label(calc, "margin"), _weight_label(calc, "lightship")
    percent = _in_percent(margin, "m_P")
    workings = {}
    if margins.lightship:
        workings["lightship"] = add_value(calc, margins.lightship, lightship)
        calc.equation(margin, "adopted - net", adopted=lightship.key, net=net)
    elif margins.weight:
        workings["weight"] = _margin_value(calc, margins.weight, margin)
        calc.equation(lightship, "net + margin", net=net, margin=margin.key)
    else:
        calc.constant(margin, 0)
        calc.derive(lightship, Name(net))
    if margins.weight and margins.weight.relative:
        calc.equation(margin, "m / 100 * net", m=percent.key, net=base)
    else:
        kind: CellKind = "equation" if workings else "table"
        calc.derive(percent, "100 * margin / net", kind, margin=margin.key, net=base)
    return workings


def _add_centre_margin(
    calc: Calculation, axis: Axis, margin: Margin | None, net: Key
) -> dict[str, Working]:
    subject = _subject(calc, "lightship")
    add_moment(calc, subject, axis)
    label = subject.quantity(axis)
    if margin is None:
        calc.derive(label, Name(net))
        return {}
    meaning = "margen longitudinal" if axis == "xg" else "margen vertical"
    working = _margin_value(calc, margin, label.helper("margin", f"M_{axis.upper()}", meaning, "m"))
    formula = "net + m / 100 * base" if margin.relative else "net + m"
    base = VESSEL["Lpp"] if axis == "xg" else net
    calc.equation(label, formula, net=net, m=working.key, base=base)
    return {axis: working}


def _add_displacement(calc: Calculation, groups: Sequence[Holder]) -> dict[str, Working]:
    deadweight, loaded = _weight_label(calc, "deadweight"), _weight_label(calc, "displacement")
    add_sum(calc, deadweight, groups, "weight")
    _add_centre(calc, _subject(calc, "deadweight"), groups)
    calc.equation(loaded, "a + b", a=LIGHTSHIP.weight, b=deadweight.key)
    _add_centre(calc, _subject(calc, "displacement"), [LIGHTSHIP, DEADWEIGHT])
    workings = {}
    if margin := calc.vessel.margins.displacement:
        label = loaded.helper("margin", "M_Δ", "margen sobre el desplazamiento", "t")
        workings["displacement"] = working = _margin_value(calc, margin, label)
        formula = "loaded * (1 + m / 100)" if margin.relative else "loaded + m"
        loaded = _weight_label(calc, "displacement_with_margin")
        calc.equation(loaded, formula, loaded=LOADED.weight, m=working.key)
        for axis in AXES:
            subject = _subject(calc, "displacement_with_margin")
            calc.derive(subject.quantity(axis), Name(LOADED[axis]))
    calc.equation(
        _weight_label(calc, "reserve"), "design - loaded", design=_DESIGN, loaded=loaded.key
    )
    return workings
