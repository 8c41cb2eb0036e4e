"""Laying out group totals, margins, lightship, deadweight and the displacement check."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.estimate.cells import MOMENT_OF, GroupWorking, Label, Role, Working
from reportgen.estimate.lay_items import add_up, field_label, lay_item, lay_moment
from reportgen.estimate.lay_values import lay_value
from reportgen.estimate.scope import group_key
from reportgen.estimate.sheet import Sheet, beside, link
from reportgen.formula import Name
from reportgen.problems import Place
from reportgen.vessel.model import AXES, Axis, Group, Margin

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
_DESIGN = "vessel displacement"
_NET, _LIGHTSHIP = "total lightship_net", "total lightship"


def lay_group(sheet: Sheet, group: Group) -> GroupWorking:
    items = tuple(lay_item(sheet, item) for item in group.items)
    key = group_key(group)
    place = items[0].item.place if items else Place(sheet.vessel.file)
    whole = Label(key, sheet.scope.tags[key], group.name, "", place, group.id)
    members = [item.key for item in items]
    add_up(sheet, field_label(whole, "weight"), members, "weight")
    _centre_of(sheet, whole, members)
    return GroupWorking(group, key, items)


def _centre_of(
    sheet: Sheet, whole: Label, members: Sequence[str], shown: Sequence[Axis] = ()
) -> None:
    for axis in AXES:
        moment = add_up(sheet, field_label(whole, MOMENT_OF[axis]), members, MOMENT_OF[axis])
        tree = link("moment / weight", moment=moment, weight=f"{whole.key} weight")
        sheet.derive(field_label(whole, axis), tree, "equation" if axis in shown else "centre")


def _whole(sheet: Sheet, name: str) -> Label:
    _, meaning, tag = _TOTALS[name]
    return Label(f"total {name}", tag, meaning, "", Place(sheet.vessel.file), name)


def _weight(sheet: Sheet, name: str) -> Label:
    symbol, meaning, _ = _TOTALS[name]
    return replace(field_label(_whole(sheet, name), "weight"), symbol=symbol, meaning=meaning)


def lay_totals(sheet: Sheet, groups: Sequence[GroupWorking]) -> dict[str, Working]:
    """Gives the workings of the margins, by their key in the file."""
    light, dead = (
        [g.key for g in groups if g.group.part == part] for part in ("lightship", "deadweight")
    )
    add_up(sheet, _weight(sheet, "lightship_net"), light, "weight")
    _centre_of(sheet, _whole(sheet, "lightship_net"), light, shown=("xg", "kg"))
    workings = _weight_margin(sheet)
    margins = sheet.vessel.margins
    for axis, margin in zip(AXES, (margins.xg, None, margins.kg), strict=True):
        workings |= _centre_margin(sheet, axis, margin)
    lightship = f"{_LIGHTSHIP} weight"
    available = link("design - lightship", design=_DESIGN, lightship=lightship)
    sheet.derive(_weight(sheet, "deadweight_available"), available, "equation")
    if "deadweight" in sheet.vessel.particulars:
        surplus = link("a - r", a="total deadweight_available weight", r="vessel deadweight")
        sheet.derive(_weight(sheet, "surplus"), surplus, "equation")
    if dead:
        workings |= _loaded(sheet, dead)
    elif margins.displacement:
        value = margins.displacement.value
        sheet.complain(value.place, value.path, "a margin on the displacement needs a deadweight")
    return workings


def _margin_value(sheet: Sheet, margin: Margin, label: Label) -> Working:
    if margin.relative:
        subscript = label.symbol.partition("_")[2]
        label = beside(label, "percent", f"m_{subscript}", f"{label.meaning}, en porcentaje", "%")
    return lay_value(sheet, margin.value, label)


def _weight_margin(sheet: Sheet) -> dict[str, Working]:
    margins, net = sheet.vessel.margins, f"{_NET} weight"
    margin, lightship = _weight(sheet, "margin"), _weight(sheet, "lightship")
    percent = beside(margin, "percent", "m_P", f"{margin.meaning}, en porcentaje", "%")
    workings = {}
    if margins.lightship:
        workings["lightship"] = lay_value(sheet, margins.lightship, lightship)
        sheet.derive(margin, link("adopted - net", adopted=lightship.key, net=net), "equation")
    elif margins.weight:
        workings["weight"] = _margin_value(sheet, margins.weight, margin)
        sheet.derive(lightship, link("net + margin", net=net, margin=margin.key), "equation")
    else:
        sheet.constant(margin, 0)
        sheet.derive(lightship, Name(net))
    if margins.weight and margins.weight.relative:
        sheet.derive(margin, link("m / 100 * net", m=percent.key, net=net), "equation")
    else:
        role: Role = "equation" if workings else "table"
        sheet.derive(percent, link("100 * margin / net", margin=margin.key, net=net), role)
    return workings


def _centre_margin(sheet: Sheet, axis: Axis, margin: Margin | None) -> dict[str, Working]:
    whole, net = _whole(sheet, "lightship"), f"{_NET} {axis}"
    lay_moment(sheet, whole, axis)
    label = field_label(whole, axis)
    if margin is None:
        sheet.derive(label, Name(net))
        return {}
    meaning = "margen longitudinal" if axis == "xg" else "margen vertical"
    working = _margin_value(
        sheet, margin, beside(label, "margin", f"M_{axis.upper()}", meaning, "m")
    )
    formula = "net + m / 100 * base" if margin.relative else "net + m"
    base = "vessel Lpp" if axis == "xg" else net
    sheet.derive(label, link(formula, net=net, m=working.key, base=base), "equation")
    return {axis: working}


def _loaded(sheet: Sheet, groups: Sequence[str]) -> dict[str, Working]:
    deadweight, loaded = _weight(sheet, "deadweight"), _weight(sheet, "displacement")
    add_up(sheet, deadweight, groups, "weight")
    _centre_of(sheet, _whole(sheet, "deadweight"), groups)
    sheet.derive(loaded, link("a + b", a=f"{_LIGHTSHIP} weight", b=deadweight.key), "equation")
    _centre_of(sheet, _whole(sheet, "displacement"), [_LIGHTSHIP, "total deadweight"])
    workings = {}
    if margin := sheet.vessel.margins.displacement:
        label = beside(loaded, "margin", "M_Δ", "margen sobre el desplazamiento", "t")
        workings["displacement"] = working = _margin_value(sheet, margin, label)
        formula = "loaded * (1 + m / 100)" if margin.relative else "loaded + m"
        tree = link(formula, loaded=loaded.key, m=working.key)
        loaded = _weight(sheet, "displacement_with_margin")
        sheet.derive(loaded, tree, "equation")
        for axis in AXES:
            whole = _whole(sheet, "displacement_with_margin")
            sheet.derive(field_label(whole, axis), Name(f"total displacement {axis}"))
    reserve = link("design - loaded", design=_DESIGN, loaded=loaded.key)
    sheet.derive(_weight(sheet, "reserve"), reserve, "equation")
    return workings
