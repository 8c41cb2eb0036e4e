"""Laying out what is not an item: particulars, free values, superstructures, earlier estimates."""

from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Whole, Working
from reportgen.estimate.keys import (
    ALL_ERECTIONS,
    OWN_VALUES,
    QUOTES,
    VESSEL,
    Key,
    breakdown_key,
    numbered,
    point_key,
)
from reportgen.estimate.layout.calculation import Calculation, over_cells, resolved
from reportgen.estimate.layout.values import lay_unprinted, lay_value
from reportgen.formula import Name, Node, total
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Bands
from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS, SEA_WATER
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.sections import ERECTION_SIZES
from reportgen.vessel.model.values import Given, MethodCall
from reportgen.vessel.model.vessel import EarlierEstimate, Erection

_WIDER_THAN_A_QUARTER = Bands(((0, 0), (0.250001, 1)))


def _particular(calc: Calculation, name: str) -> Label:
    known = (PARTICULARS | ERECTION_SUMS)[name]
    place = Place(calc.vessel.file)
    return Label(VESSEL[name], known.symbol, known.meaning, known.unit, place, f"vessel.{name}")


def lay_particulars(calc: Calculation) -> dict[str, Working]:
    given = calc.vessel.particulars
    workings = {
        name: lay_value(calc, value, _particular(calc, name)) for name, value in given.items()
    }
    if "density" not in given:
        calc.constant(_particular(calc, "density"), SEA_WATER, "default")
    breadth = "2 * hull_breadth" if "hull_breadth" in given else "B"
    form = over_cells(
        f"density * Lpp * {breadth} * T * Cb", **{name: VESSEL[name] for name in PARTICULARS}
    )
    design = _particular(calc, "displacement")
    calc.derive(design.helper("form", "Δ_f", "desplazamiento según las dimensiones", "t"), form)
    if "displacement" not in given:
        key = calc.derive(design, form, "equation")
        workings["displacement"] = Working("formula", key, steps=(key,))
    return workings


def lay_free_values(calc: Calculation) -> dict[str, Working]:
    workings = {}
    for name, value in calc.vessel.values.items():
        result = value.method.result if isinstance(value, MethodCall) else None
        symbol = (result.symbol or result.name) if result and result.unit != "t" else name
        meaning = value.about.name or (result.meaning if result else "")
        label = Label(
            OWN_VALUES[name],
            symbol,
            meaning,
            calc.scope.values[name].unit or "",
            value.place,
            value.path,
        )
        workings[name] = lay_value(calc, value, label)
    return workings


def lay_quotes(calc: Calculation) -> None:
    for text, formula in calc.vessel.quotes.items():
        if carried := resolved(calc, formula, None):
            calc.derive(
                Label(QUOTES[text], "", "", "", formula.place, formula.path), carried.term.tree
            )


def lay_outline(calc: Calculation) -> None:
    known = {
        f"{view} drawing": tuple((x, y) for _, x, y in plan.points)
        for view, plan in calc.vessel.drawings.items()
    }
    for view, points in {**calc.vessel.outline, **known}.items():
        for index, point in enumerate(points):
            for axis, value in zip("xy", point, strict=True):
                label = Label(point_key(view, index)[axis], axis, "", "m", value.place, value.path)
                lay_unprinted(calc, value, label)


def lay_remaining_values(calc: Calculation) -> list[Given]:
    """Lay out the values that nothing else has, so that they are checked too.

    A plain figure needs no cell for that: those are returned instead.
    """
    laid = {(guard.place, guard.path) for guard in calc.guards}
    remaining = [v for v in calc.vessel.declared_values if (v.place, v.path) not in laid]
    for number, value in enumerate(remaining):
        if not isinstance(value, Given):
            key = QUOTES[value.path].helper(str(number))
            lay_unprinted(
                calc, value, Label(key, "", "", value.unit or "", value.place, value.path)
            )
    return [value for value in remaining if isinstance(value, Given)]


def lay_erections(calc: Calculation) -> list[Working]:
    workings: list[Working] = []
    sums: dict[str, list[Node]] = {name: [] for name in ERECTION_SUMS}
    for index, erection in enumerate(calc.vessel.erections, 1):
        workings += _erection(calc, index, erection, sums)
    for name, terms in sums.items() if workings else ():
        calc.derive(_particular(calc, name), total(terms))
    label = replace(_particular(calc, "deckhouse_area"), key=ALL_ERECTIONS["area"])
    calc.derive(label, total([*sums["superstructure_area"], *sums["deckhouse_area"]]))
    return workings


def _erection(
    calc: Calculation, index: int, erection: Erection, sums: dict[str, list[Node]]
) -> list[Working]:
    whole = Whole(numbered("erection", index), "", "", erection.place, f"superstructures.{index}")

    def label(field: str, letter: str, meaning: str, unit: str) -> Label:
        return replace(
            whole.label(field, f"{letter}_{index}", meaning, unit), subject=erection.name
        )

    labels = {
        size: label(size, each.symbol, each.meaning, "m") for size, each in ERECTION_SIZES.items()
    }
    workings = [
        lay_value(calc, value, labels[size], erection.origin)
        for size, value in erection.sizes.items()
    ]
    if "breadth" not in erection.sizes:
        calc.derive(labels["breadth"], Name(VESSEL["B"]))
    keys = {each.symbol: labels[size].key for size, each in ERECTION_SIZES.items()}
    area = calc.derive(label("area", "S", "área lateral", "m²"), over_cells("l * h", **keys))
    volume = calc.derive(label("volume", "V", "volumen", "m³"), over_cells("l * b * h", **keys))
    share = over_cells("b / B", B=VESSEL["B"], **keys)
    wide = label("wide", "k", "factor de anchura", "")
    calc.put(Cell(wide, "lookup", share, bands=_WIDER_THAN_A_QUARTER))
    whole_width = erection.kind == "superstructure"
    sums["superstructure_area" if whole_width else "deckhouse_area"].append(Name(area))
    sums["erection_volume"].append(Name(volume))
    sums["erection_side"].append(over_cells("k * area", k=wide.key, area=area))
    if whole_width or erection.kind == "deckhouse":
        sums["erection_height"].append(over_cells("k * h", k=wide.key, **keys))
    return workings


def lay_earlier_estimate(calc: Calculation, index: int, earlier: EarlierEstimate) -> list[Working]:
    holder = numbered("earlier", index)
    rows = {breakdown_key(holder, n): value for n, (_, value) in enumerate(earlier.breakdown)}
    values = {holder[field]: value for field, value in earlier.figures.items()} | rows
    place = next(iter(values.values())).place

    def label(key: Key) -> Label:
        like = ITEM_FIGURES.get(key.field, ITEM_FIGURES["weight"])
        path = f"earlier_estimates.{index}"
        return Label(
            key, f"{like.symbol}_e{index}", "valor", like.unit, place, path, subject=earlier.name
        )

    workings = [lay_value(calc, value, label(key)) for key, value in values.items()]
    if rows:
        calc.derive(label(holder.weight), total(map(Name, rows)))
    return workings
