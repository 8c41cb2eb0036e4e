"""Laying out what is not an item: particulars, free values, superstructures, earlier estimates."""

from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Working
from reportgen.estimate.lay_values import lay_unprinted, lay_value
from reportgen.estimate.sheet import Sheet, beside, link, resolved
from reportgen.formula import Name, Node, total
from reportgen.methods.declaration import Bands
from reportgen.methods.particulars import ERECTION_SUMS, PARTICULARS, SEA_WATER
from reportgen.problems import Place
from reportgen.vessel.model import EarlierEstimate, Erection
from reportgen.vessel.value_forms import MethodCall

_SIZES = {
    "length": ("l", "longitud"),
    "height": ("h", "altura"),
    "breadth": ("b", "manga"),
    "x": ("x", "extremo de popa"),
    "z": ("z", "altura del piso"),
}
_WIDER_THAN_A_QUARTER = Bands(((0, 0), (0.250001, 1)))


def _particular(sheet: Sheet, name: str) -> Label:
    known = (PARTICULARS | ERECTION_SUMS)[name]
    place = Place(sheet.vessel.file)
    return Label(f"vessel {name}", known.symbol, known.meaning, known.unit, place, f"vessel.{name}")


def lay_particulars(sheet: Sheet) -> dict[str, Working]:
    given = sheet.vessel.particulars
    workings = {
        name: lay_value(sheet, value, _particular(sheet, name)) for name, value in given.items()
    }
    if "density" not in given:
        sheet.constant(_particular(sheet, "density"), SEA_WATER, "default")
    breadth = "2 * hull_breadth" if "hull_breadth" in given else "B"
    form = link(
        f"density * Lpp * {breadth} * T * Cb", **{name: f"vessel {name}" for name in PARTICULARS}
    )
    design = _particular(sheet, "displacement")
    sheet.derive(beside(design, "form", "Δ_f", "desplazamiento según las dimensiones", "t"), form)
    if "displacement" not in given:
        key = sheet.derive(design, form, "equation")
        workings["displacement"] = Working("formula", key, steps=(key,))
    return workings


def lay_free_values(sheet: Sheet) -> dict[str, Working]:
    workings = {}
    for name, value in sheet.vessel.values.items():
        result = value.method.result if isinstance(value, MethodCall) else None
        symbol = (result.symbol or result.name) if result and result.unit != "t" else name
        meaning = value.about.name or (result.meaning if result else "")
        label = Label(
            f"value {name}",
            symbol,
            meaning,
            sheet.scope.values[name].unit or "",
            value.place,
            value.path,
        )
        workings[name] = lay_value(sheet, value, label)
    return workings


def lay_quotes(sheet: Sheet) -> None:
    for text, formula in sheet.vessel.quotes.items():
        if tree := resolved(sheet, formula, None):
            sheet.derive(Label(f"quote {text}", "", "", "", formula.place, formula.path), tree)


def lay_outline(sheet: Sheet) -> None:
    for view, points in sheet.vessel.outline.items():
        for index, point in enumerate(points):
            for axis, value in zip("xy", point, strict=True):
                label = Label(
                    f"outline {view} {index} {axis}", axis, "", "m", value.place, value.path
                )
                lay_unprinted(sheet, value, label)


def lay_erections(sheet: Sheet) -> list[Working]:
    workings: list[Working] = []
    sums: dict[str, list[Node]] = {name: [] for name in ERECTION_SUMS}
    for index, erection in enumerate(sheet.vessel.erections, 1):
        workings += _erection(sheet, index, erection, sums)
    for name, terms in sums.items() if workings else ():
        sheet.derive(_particular(sheet, name), total(terms))
    label = replace(_particular(sheet, "deckhouse_area"), key="erection total area")
    sheet.derive(label, total([*sums["superstructure_area"], *sums["deckhouse_area"]]))
    return workings


def _erection(
    sheet: Sheet, index: int, erection: Erection, sums: dict[str, list[Node]]
) -> list[Working]:
    whole = Label(f"erection {index}", "", "", "", erection.place, f"superstructures.{index}")

    def label(field: str, letter: str, meaning: str, unit: str) -> Label:
        return beside(whole, field, f"{letter}_{index}", f"{meaning} de «{erection.name}»", unit)

    labels = {size: label(size, *words, "m") for size, words in _SIZES.items()}
    workings = [
        lay_value(sheet, value, labels[size], erection.origin)
        for size, value in erection.sizes.items()
    ]
    if "breadth" not in erection.sizes:
        sheet.derive(labels["breadth"], Name("vessel B"))
    keys = {letter: labels[size].key for size, (letter, _) in _SIZES.items()}
    area = sheet.derive(label("area", "S", "área lateral", "m²"), link("l * h", **keys))
    volume = sheet.derive(label("volume", "V", "volumen", "m³"), link("l * b * h", **keys))
    share = link("b / B", B="vessel B", **keys)
    wide = label("wide", "k", "factor de anchura", "")
    sheet.put(Cell(wide, "lookup", share, bands=_WIDER_THAN_A_QUARTER))
    whole_width = erection.kind == "superstructure"
    sums["superstructure_area" if whole_width else "deckhouse_area"].append(Name(area))
    sums["erection_volume"].append(Name(volume))
    sums["erection_side"].append(link("k * area", k=wide.key, area=area))
    if whole_width or erection.kind == "deckhouse":
        sums["erection_height"].append(link("k * h", k=wide.key, **keys))
    return workings


def lay_earlier_estimate(sheet: Sheet, index: int, earlier: EarlierEstimate) -> list[Working]:
    values = [
        *earlier.figures.items(),
        *((str(n), v) for n, (_, v) in enumerate(earlier.breakdown)),
    ]
    whole = Label(f"earlier {index}", "", "", "", values[0][1].place, f"earlier_estimates.{index}")

    def label(field: str) -> Label:
        letter, unit = {"xg": ("XG", "m"), "kg": ("KG", "m")}.get(field, ("P", "t"))
        return beside(whole, field, f"{letter}_e{index}", f"valor de «{earlier.name}»", unit)

    workings = [lay_value(sheet, value, label(field)) for field, value in values]
    if earlier.breakdown:
        rows = range(len(earlier.breakdown))
        sheet.derive(label("weight"), total(Name(f"{whole.key} {row}") for row in rows))
    return workings
