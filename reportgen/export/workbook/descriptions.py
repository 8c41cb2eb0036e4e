"""Describes each quantity in the spreadsheet in words: its meaning, source and formula."""

import re
from dataclasses import dataclass

from reportgen.document.views.forms import title_of
from reportgen.document.wording import capital
from reportgen.estimate.cells import replace_keys
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.model import TABLES_SHEET
from reportgen.export.workbook.selection import workings
from reportgen.formula import Name, Number, as_text
from reportgen.text.spelling import shortened
from reportgen.vessel.fields.values import ORIGINS

ORIGIN_NAMES = {key: capital(each.meaning) for key, each in ORIGINS.items()} | {
    "default": "Valor usual",
    "type": "Según el tipo de buque",
    "option": "Valor tabulado",
    "fit": "Regresión",
}
_LONGEST_EXPRESSION = 160


@dataclass(frozen=True)
class Description:
    meaning: str
    symbol: str
    unit: str
    origin: str
    expression: str


def descriptions(estimate: Estimate, keys: list[Key]) -> dict[Key, Description]:
    titles, unadopted = {}, set()
    for working in workings(estimate):
        if working.method:
            titles[working.key] = working.method.title
        if working.form == "adopted":
            unadopted |= {child.key for child in working.children[1:]}
    meanings = _alternative_meanings(estimate)
    described = {}
    for key in keys:
        cell = estimate.cells[key]
        label = cell.label
        meaning = capital(meanings.get(key) or label.meaning) or label.symbol
        if key.kind == "item" and key.details == ("stated",):
            meaning += ", para las partes que no la indican"
        if key in unadopted:
            meaning += " (valor no adoptado)"
        origin = ORIGIN_NAMES.get(cell.origin, "Fórmula" if cell.formula else "Dato")
        origin += "".join(f"; de {old} a {new}" for old, new in cell.conversions if old and new)
        origin, expression = titles.get(key, origin), _expression(estimate, key)
        described[key] = Description(meaning, label.symbol, label.unit, origin, expression)
    return described


def _alternative_meanings(estimate: Estimate) -> dict[Key, str]:
    """Return a label like "Steel weight: Watson" for each of several ways to estimate a value."""
    quantities: dict[Key, str] = {}
    meanings = {}
    for working in (each for each in workings(estimate) if each.form in ("adopted", "combined")):
        quantity = quantities.get(working.key) or estimate.cells[working.key].label.meaning
        for each in (child for child in working.children if child.key != working.key):
            quantities[each.key] = quantity
            name = title_of(each) or estimate.cells[each.key].label.symbol
            meanings[each.key] = f"{quantity}: {name}".removeprefix(": ")
    return meanings


def _expression(estimate: Estimate, key: Key) -> str:
    cell = estimate.cells[key]
    if cell.formula is None or isinstance(cell.formula, Number):
        return ""
    # Symbols are swapped for numbers, so that their own points and commas are not translated.
    symbols: list[str] = []

    def placeholder(name: Key) -> Name:
        symbols.append(estimate.cells[name].label.symbol)
        return Name(f"<{len(symbols) - 1}>")

    text = as_text(replace_keys(cell.formula, placeholder))
    text = text.translate(str.maketrans(",.*-", ";,·−")).replace("sqrt", "√")
    text = re.sub(r"<(\d+)>", lambda found: symbols[int(found[1])], text)
    if cell.bands:
        text = f"Según {text}, en la hoja {TABLES_SHEET}"
    return shortened(text, _LONGEST_EXPRESSION)
