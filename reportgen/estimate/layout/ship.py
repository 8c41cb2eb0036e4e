"""Add the ship's dimensions, superstructures and user-defined variables to the calculation."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Subject, Working
from reportgen.estimate.keys import (
    ALL_ERECTIONS,
    FLEET_LIGHTSHIP,
    OWN_VALUES,
    QUOTES,
    VESSEL,
    Holder,
    Key,
    breakdown_key,
    numbered_key,
    point_key,
)
from reportgen.estimate.layout.calculation import Calculation, link_formula, resolve_formula
from reportgen.estimate.layout.values import add_unprinted, add_value
from reportgen.formula import Call, Name, Node, number, total
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Bands
from reportgen.methods.fleet import FLEET, REGRESSIONS
from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS, SEA_WATER
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.sections import ERECTION_SIZES
from reportgen.vessel.model.values import Given, MethodCall
from reportgen.vessel.model.vessel import EarlierEstimate, Erection

_ROOF_IF_OVERLAPPING = "if(min(x + l; x0 + l0) - max(x; x0) > 0.01 * l; roof; 0)"
_WIDER_THAN_A_QUARTER = Bands(((0, 0), (0.250001, 1)))


def _particular(calc: Calculation, name: str) -> Label:
    known = (PARTICULARS | ERECTION_SUMS)[name]
    place = Place(calc.vessel.file)
    return Label(VESSEL[name], known.symbol, known.meaning, known.unit, place, f"vessel.{name}")


def add_particulars(calc: Calculation) -> dict[str, Working]:
    given = calc.vessel.particulars
    workings = {
        name: add_value(calc, value, _particular(calc, name)) for name, value in given.items()
    }
    if "density" not in given:
        calc.constant(_particular(calc, "density"), SEA_WATER, "default")
    breadth = "2 * hull_breadth" if "hull_breadth" in given else "B"
    form = link_formula(
        f"density * Lpp * {breadth} * T * Cb", **{name: VESSEL[name] for name in PARTICULARS}
    )
    design = _particular(calc, "displacement")
    calc.derive(design.helper("form", "Δ_f", "desplazamiento según las dimensiones", "t"), form)
    if "displacement" not in given:
        key = calc.equation(design, form)
        workings["displacement"] = Working("formula", key, steps=(key,))
    return workings


def add_free_values(calc: Calculation) -> dict[str, Working]:
    workings = {}
    for name, value in calc.vessel.values.items():
        result = value.method.result if isinstance(value, MethodCall) else None
        symbol = (result.symbol or result.name) if result and result.unit != "t" else name
        meaning = value.about.name or (result.meaning if result else "")
        unit = calc.scope.values[name].unit or ""
        label = Label(OWN_VALUES[name], symbol, meaning, unit, value.place, value.path)
        workings[name] = add_value(calc, value, label)
    return workings


def add_quotes(calc: Calculation) -> None:
    for text, formula in calc.vessel.quotes.items():
        if result := resolve_formula(calc, formula, None):
            label = Label(QUOTES[text], "", "", "", formula.place, formula.path)
            calc.derive(label, result.term.tree)


def add_outline(calc: Calculation) -> None:
    known = {
        f"{view} drawing": tuple((x, y) for _, x, y in plan.points)
        for view, plan in calc.vessel.drawings.items()
    }
    for view, points in {**calc.vessel.outline, **known}.items():
        for index, point in enumerate(points):
            for axis, value in zip("xy", point, strict=True):
                label = Label(point_key(view, index)[axis], axis, "", "m", value.place, value.path)
                add_unprinted(calc, value, label)


def add_unused_values(calc: Calculation) -> list[Given]:
    """Add the user's unused formulas to the calculation, and return the unused plain numbers."""
    used = {(guard.place, guard.path) for guard in calc.guards}
    remaining = [v for v in calc.vessel.declared_values if (v.place, v.path) not in used]
    for index, value in enumerate(remaining):
        if not isinstance(value, Given):
            key = QUOTES[value.path].helper(str(index))
            label = Label(key, "", "", value.unit or "", value.place, value.path)
            add_unprinted(calc, value, label)
    return [value for value in remaining if isinstance(value, Given)]


def add_erections(calc: Calculation) -> list[Working]:
    workings: list[Working] = []
    sums: dict[str, list[Node]] = {name: [] for name in ERECTION_SUMS}
    for index, erection in enumerate(calc.vessel.erections, 1):
        workings += _erection(calc, index, erection, sums)
    stacked = [
        numbered_key("erection", index)
        for index, erection in enumerate(calc.vessel.erections, 1)
        if erection.kind in ("superstructure", "deckhouse")
    ]
    sums["erection_height"] = _stacked_heights(calc, stacked)
    if workings:
        for name, terms in sums.items():
            calc.derive(_particular(calc, name), total(terms))
    label = replace(_particular(calc, "deckhouse_area"), key=ALL_ERECTIONS["area"])
    calc.derive(label, total([*sums["superstructure_area"], *sums["deckhouse_area"]]))
    return workings


def _erection(
    calc: Calculation, index: int, erection: Erection, sums: dict[str, list[Node]]
) -> list[Working]:
    subject = Subject(
        numbered_key("erection", index), "", "", erection.place, f"superstructures.{index}"
    )

    def label(field: str, letter: str, meaning: str, unit: str) -> Label:
        plain = subject.label(field, f"{letter}_{index}", meaning, unit)
        return replace(plain, subject=erection.name)

    labels = {
        size: label(size, each.symbol, each.meaning, "m") for size, each in ERECTION_SIZES.items()
    }
    workings = [
        add_value(calc, value, labels[size], erection.origin)
        for size, value in erection.sizes.items()
    ]
    if "breadth" not in erection.sizes:
        calc.derive(labels["breadth"], Name(VESSEL["B"]))
    keys = {each.symbol: labels[size].key for size, each in ERECTION_SIZES.items()}
    area = calc.derive(label("area", "S", "área lateral", "m²"), "l * h", **keys)
    volume = calc.derive(label("volume", "V", "volumen", "m³"), "l * b * h", **keys)
    share = link_formula("b / B", B=VESSEL["B"], **keys)
    wide = label("wide", "k", "factor de anchura", "")
    calc.put(Cell(wide, "lookup", share, bands=_WIDER_THAN_A_QUARTER))
    whole_width = erection.kind == "superstructure"
    sums["superstructure_area" if whole_width else "deckhouse_area"].append(Name(area))
    sums["erection_volume"].append(Name(volume))
    sums["erection_side"].append(link_formula("k * area", k=wide.key, area=area))
    return workings


def _stacked_heights(calc: Calculation, tiers: Sequence[Holder]) -> list[Node]:
    """Return the terms of the height of the tallest stack of tiers that are wider than B/4.

    A tier stands on those before it, unless their `x` puts them side by side.
    """
    heights = {tier: link_formula("k * h", k=tier["wide"], h=tier["height"]) for tier in tiers}
    placed = [tier for tier in tiers if tier["x"] in calc.cells]
    if len(placed) < 2:
        return list(heights.values())
    roofs: dict[Holder, Key] = {}
    for tier in placed:
        floors: list[Node] = [number(0)]
        for under, roof in roofs.items():
            keys = dict(x=tier["x"], l=tier["length"], x0=under["x"], l0=under["length"], roof=roof)
            floors.append(link_formula(_ROOF_IF_OVERLAPPING, **keys))
        floor = Call("max", tuple(floors)) if roofs else floors[0]
        label = calc.cells[tier["height"]].label
        what = "altura del techo sobre la cubierta"
        roof_label = label.helper("roof", f"H_{tier.name}", what, "m")
        roofs[tier] = calc.derive(roof_label, total([floor, heights.pop(tier)]))
    return [Call("max", tuple(map(Name, roofs.values()))), *heights.values()]


def add_earlier_estimate(calc: Calculation, index: int, earlier: EarlierEstimate) -> list[Working]:
    holder = numbered_key("earlier", index)
    rows = {breakdown_key(holder, n): value for n, (_, value) in enumerate(earlier.breakdown)}
    values = {holder[field]: value for field, value in earlier.figures.items()} | rows
    place, path = next(iter(values.values())).place, f"earlier_estimates.{index}"

    def label(key: Key) -> Label:
        like = ITEM_FIGURES.get(key.field, ITEM_FIGURES["weight"])
        symbol = f"{like.symbol}_e{index}"
        return Label(key, symbol, "valor", like.unit, place, path, subject=earlier.name)

    workings = [add_value(calc, value, label(key)) for key, value in values.items()]
    if rows:
        calc.derive(label(holder.weight), total(map(Name, rows)))
    return workings


def add_fleet_lightship(calc: Calculation) -> None:
    """Add to `calc` the empty weight that a regression on built ships predicts for this vessel."""
    result, place = FLEET.result, Place(calc.vessel.file)
    label = Label(FLEET_LIGHTSHIP.weight, result.symbol, result.meaning, "t", place, "vessel")
    for name, value in calc.vessel.values.items():
        calls_fleet = (
            isinstance(value, MethodCall) and value.method is FLEET and not value.arguments
        )
        if calls_fleet and value.unit == "t":  # The report already prints its equation.
            calc.derive(label, Name(OWN_VALUES[name]))
            return
    fit = REGRESSIONS[calc.vessel.type].formula
    exponents = {"Lpp": fit["a"], "B": fit["b"], "D": fit["c"], "displacement": fit["d"]}
    factors = [f"{name}^{exponent}" for name, exponent in exponents.items() if exponent]
    formula = " * ".join([str(fit["K"]), *factors])
    calc.equation(label, formula, **{name: VESSEL[name] for name in exponents})
