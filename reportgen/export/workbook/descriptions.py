"""The words beside a listed cell: its meaning, origin and expression."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.document.views.forms import title_of
from reportgen.document.wording import capital
from reportgen.estimate.cells import replace_keys
from reportgen.estimate.keys import Key
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.pages import TABLES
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
    titles, aside = {}, set()
    for working in workings(estimate):
        if working.method:
            titles[working.key] = working.method.title
        if working.form == "adopted":
            aside |= {child.key for child in working.children[1:]}
    among = _among_others(estimate)
    return {
        key: _description(estimate, key, titles, key in aside, among.get(key, "")) for key in keys
    }


def _among_others(estimate: Estimate) -> dict[Key, str]:
    """One of several values says what they all estimate, and which of them it is."""
    roots: dict[Key, str] = {}
    meanings = {}
    for working in (each for each in workings(estimate) if each.form in ("adopted", "combined")):
        for each in (child for child in working.children if child.key != working.key):
            roots[each.key] = roots.get(working.key) or estimate.cells[working.key].label.meaning
            name = title_of(each) or estimate.cells[each.key].label.symbol
            meanings[each.key] = f"{roots[each.key]}: {name}".removeprefix(": ")
    return meanings


def _description(
    estimate: Estimate, key: Key, titles: Mapping[Key, str], aside: bool, meaning: str
) -> Description:
    cell = estimate.cells[key]
    label = cell.label
    meaning = capital(meaning or label.meaning) or label.symbol
    if key.kind == "item" and key.details == ("stated",):
        meaning += ", para las partes que no la indican"
    origin = ORIGIN_NAMES.get(cell.origin, "Fórmula" if cell.formula else "Dato")
    origin += "".join(f"; de {old} a {new}" for old, new in cell.conversions if old and new)
    return Description(
        meaning + " (valor no adoptado)" * aside,
        label.symbol,
        label.unit,
        titles.get(key, origin),
        _expression(estimate, key),
    )


def _expression(estimate: Estimate, key: Key) -> str:
    cell = estimate.cells[key]
    if cell.formula is None or isinstance(cell.formula, Number):
        return ""
    # Numbered first, so that the symbols' own points and commas are left alone.
    symbols: list[str] = []

    def numbered(name: Key) -> Name:
        symbols.append(estimate.cells[name].label.symbol)
        return Name(f"<{len(symbols) - 1}>")

    text = as_text(replace_keys(cell.formula, numbered))
    text = text.translate(str.maketrans(",.*-", ";,·−")).replace("sqrt", "√")
    text = re.sub(r"<(\d+)>", lambda found: symbols[int(found[1])], text)
    return shortened(
        f"Según {text}, en la hoja {TABLES}" if cell.bands else text, _LONGEST_EXPRESSION
    )
