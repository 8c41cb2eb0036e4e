"""Assigns each quantity to a worksheet, and builds the sheets of inputs and of calculations."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from reportgen.document.warnings import warning_sentences
from reportgen.estimate.keys import OWN_VALUES, Holder, Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.condition_tables import condition_sheets
from reportgen.export.workbook.descriptions import Description, descriptions
from reportgen.export.workbook.item_table import item_table
from reportgen.export.workbook.model import Row, Sheet, Slot
from reportgen.export.workbook.selection import keys_to_list
from reportgen.export.workbook.total_tables import totals
from reportgen.methods.particulars import ERECTION_SUMS
from reportgen.review.verdict import Verdict

Descriptions = Mapping[Key, Description]
_FIELD_ORDER = ("count", "area_each", "area", "rate", "each", "weight", "need", "xg", "yg")
_DATA_NOTE = (
    "En todas las hojas, las celdas amarillas con cifras azules son datos que pueden cambiarse. "
    "Las demás se recalculan solas."
)
_STEPS_NOTE = "Las partidas cuyos peso y posición son datos solo figuran en la hoja Partidas."


def plan_sheets(estimate: Estimate, verdict: Verdict, names: Mapping[Key, str]) -> list[Sheet]:
    """Return the Excel worksheets with their headings, and placeholders for the numbers."""
    reserved, accepted = warning_sentences(estimate, verdict)
    warnings = {
        "Reservas, según los datos con que se escribió esta hoja": reserved,
        "Salvedades": accepted,
    }
    items, of_conditions = item_table(estimate), condition_sheets(estimate)
    tables = (items, totals(estimate, verdict, warnings, {}), *of_conditions)
    slots = [slot for sheet in tables for slot in sheet.slots()]
    # An item's figure that Partidas only copies has its row in Cálculos.
    named = {*names, *(slot.key for slot in items.slots() if slot.copy)}
    named |= {OWN_VALUES[name] for name in estimate.free_values}
    keys = keys_to_list(estimate, {slot.key for slot in slots if not slot.copy}, named)
    listed: defaultdict[str, dict[Key, Description]] = defaultdict(dict)
    for key, about in descriptions(estimate, keys).items():
        if key.kind == "vessel" and key.field in ERECTION_SUMS:
            listed["erection"][key] = about
        elif key.kind == "table":
            listed["value"][key] = replace(about, meaning=f"{key.holder.name}: {about.meaning}")
        elif key.kind == "added":
            listed["condition"][key] = about
        else:
            listed[key.kind][key] = about
    data = _data_sheet(listed["vessel"], listed["value"], listed["erection"], names)
    steps = _steps_sheet(estimate, listed["item"], listed["condition"])
    return [
        data,
        steps,
        items,
        totals(estimate, verdict, warnings, listed["total"]),
        *of_conditions,
    ]


def _data_sheet(
    particulars: Descriptions,
    values: Descriptions,
    erections: Descriptions,
    names: Mapping[Key, str],
) -> Sheet:
    headings = ("Concepto", "Símbolo", "Nombre", "Valor", "Unidad", "Origen", "Expresión")
    rows = [Row(headings, "header")]
    for title, listing in (
        ("Características principales", particulars),
        ("Valores del proyecto", values),
        ("Superestructuras y casetas", erections),
    ):
        if listing:
            rows.append(Row((title,), "heading"))
        rows += (_row(key, about, names.get(key, "")) for key, about in listing.items())
    widths = (52, 14, 20, 14, 9, 24, 36)
    return Sheet("Datos", "Datos del buque", _DATA_NOTE, widths, range(3, 4), tuple(rows))


def _row(key: Key, about: Description, *name: str) -> Row:
    before = (about.meaning, about.symbol, *name)
    return Row((*before, Slot(key), about.unit, about.origin, about.expression))


def _steps_sheet(estimate: Estimate, of_items: Descriptions, of_conditions: Descriptions) -> Sheet:
    by_item = _by_item(of_items)
    rows = [Row(("Concepto", "Símbolo", "Valor", "Unidad", "Origen", "Expresión"), "header")]
    for group in estimate.groups:
        section: list[Row] = []
        for top in group.items:
            if keys := [key for work in top.nested() for key in by_item.get(work.key, ())]:
                section.append(Row((top.item.name,), "heading"))
                section += (_row(key, of_items[key]) for key in keys)
        if section:
            rows += [Row((group.group.name,), "chapter"), *section]
    if of_conditions:
        rows.append(Row(("Condiciones de carga",), "chapter"))
    rows += (_row(key, about) for key, about in of_conditions.items())
    widths = (60, 12, 13, 10, 28, 46)
    title = "Cálculo de cada partida"
    return Sheet("Cálculos", title, _STEPS_NOTE, widths, range(2, 3), tuple(rows))


def _by_item(listing: Descriptions) -> dict[Holder, list[Key]]:
    """Group the ids of quantities by the ship's item, such as an engine, that they describe."""
    ranks = {field: rank for rank, field in enumerate(_FIELD_ORDER)}
    by_item = defaultdict(list)
    for key in sorted(listing, key=lambda key: ranks.get(key.field, len(ranks))):
        by_item[key.holder].append(key)
    return by_item
