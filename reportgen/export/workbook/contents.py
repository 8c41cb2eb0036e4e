"""Giving each cell worth showing its place, and listing them in the sheets Datos and Cálculos."""

from collections import defaultdict
from collections.abc import Mapping

from reportgen.document.warnings import warning_sentences
from reportgen.estimate.keys import OWN_VALUES, Holder, Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.descriptions import Description, descriptions
from reportgen.export.workbook.item_table import item_table
from reportgen.export.workbook.pages import Page, Row, Slot
from reportgen.export.workbook.selection import worth_a_row
from reportgen.export.workbook.total_tables import conditions, totals
from reportgen.methods.particulars import ERECTION_SUMS
from reportgen.review.verdict import Verdict

Listing = Mapping[Key, Description]
_FIELD_ORDER = ("count", "area_each", "area", "rate", "each", "weight", "need", "xg", "yg")
_DATA_NOTE = (
    "En todas las hojas, las celdas amarillas con cifras azules son datos que pueden cambiarse. "
    "Las demás se recalculan solas."
)
_STEPS_NOTE = "Las partidas cuyos peso y posición son datos solo figuran en la hoja Partidas."


def contents(estimate: Estimate, verdict: Verdict, names: Mapping[Key, str]) -> list[Page]:
    reserved, accepted = warning_sentences(estimate, verdict)
    warnings = {
        "Reservas, según los datos con que se escribió esta hoja": reserved,
        "Salvedades": accepted,
    }
    items, loaded = item_table(estimate), conditions(estimate)
    tables = (items, totals(estimate, verdict, warnings, {}), *loaded)
    slots = [slot for page in tables for slot in page.slots()]
    # An item's figure that Partidas only copies has its row in Cálculos.
    named = {*names, *(slot.key for slot in items.slots() if slot.copy)}
    named |= {OWN_VALUES[name] for name in estimate.free_values}
    keys = worth_a_row(estimate, {slot.key for slot in slots if not slot.copy}, named)
    listed: defaultdict[str, dict[Key, Description]] = defaultdict(dict)
    for key, words in descriptions(estimate, keys).items():
        summed = key.kind == "vessel" and key.field in ERECTION_SUMS
        listed["erection" if summed else "condition" if key.kind == "added" else key.kind][key] = (
            words
        )
    data = _data(listed["vessel"], listed["value"], listed["erection"], names)
    steps = _steps(estimate, listed["item"], listed["condition"])
    return [data, steps, items, totals(estimate, verdict, warnings, listed["total"]), *loaded]


def _data(
    particulars: Listing, values: Listing, erections: Listing, names: Mapping[Key, str]
) -> Page:
    headings = ("Concepto", "Símbolo", "Nombre", "Valor", "Unidad", "Origen", "Expresión")
    rows = [Row(headings, "header")]
    for title, listing in (
        ("Características principales", particulars),
        ("Valores del proyecto", values),
        ("Superestructuras y casetas", erections),
    ):
        rows += [Row((title,), "heading")] if listing else []
        rows += (_row(key, words, names.get(key, "")) for key, words in listing.items())
    widths = (52, 14, 20, 14, 9, 24, 36)
    return Page("Datos", "Datos del buque", _DATA_NOTE, widths, range(3, 4), tuple(rows))


def _row(key: Key, words: Description, *name: str) -> Row:
    return Row(
        (words.meaning, words.symbol, *name, Slot(key), words.unit, words.origin, words.expression)
    )


def _steps(estimate: Estimate, of_items: Listing, of_conditions: Listing) -> Page:
    by_item = _by_item(of_items)
    rows = [Row(("Concepto", "Símbolo", "Valor", "Unidad", "Origen", "Expresión"), "header")]
    for group in estimate.groups:
        section: list[Row] = []
        for top in group.items:
            if keys := [key for work in top.nested() for key in by_item.get(work.key, ())]:
                section.append(Row((top.item.name,), "heading"))
                section += (_row(key, of_items[key]) for key in keys)
        rows += [Row((group.group.name,), "chapter"), *section] if section else []
    rows += [Row(("Condiciones de carga",), "chapter")] if of_conditions else []
    rows += (_row(key, words) for key, words in of_conditions.items())
    widths = (60, 12, 13, 10, 28, 46)
    title = "Cálculo de cada partida"
    return Page("Cálculos", title, _STEPS_NOTE, widths, range(2, 3), tuple(rows))


def _by_item(listing: Listing) -> dict[Holder, list[Key]]:
    """The cells of each item or part, with its weight before its centre as in the report."""
    ranks = {field: rank for rank, field in enumerate(_FIELD_ORDER)}
    by_item = defaultdict(list)
    for key in sorted(listing, key=lambda key: ranks.get(key.field, len(ranks))):
        by_item[key.holder].append(key)
    return by_item
