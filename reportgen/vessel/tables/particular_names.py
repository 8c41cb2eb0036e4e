"""Recognises the name of a ship's particular in a sheet's label."""

import re
from functools import cache

from reportgen.formula.units import find_unit
from reportgen.methods.particulars import PARTICULARS
from reportgen.text.spelling import plain_words

_MORE_NAMES = {
    "Lpp": "length, length bp, length b p, length pp, length p p, eslora p p, "
    "eslora pp, eslora e pp, lpp, l pp",
    "Loa": "length over all, lt, eslora maxima",
    "B": "breadth, bmld",
    "D": "depth, puntal a la cubierta principal, depth to main deck",
    "T": "draft, draught, calado medio",
    "Cb": "coef de bloque, coef bloque, coeficiente bloque, block coef",
    "Cm": "coeficiente de maestra, coef de la maestra",
    "Cw": "coeficiente de flotacion, cwp",
    "power": "potencia propulsora, potencia total, propulsion power, mcr, bhp",
    "speed": "velocidad de servicio",
    "crew": "complement",
    "density": "water density",
}
# A deadweight is read only if it is said to be required. XB may be measured from anywhere.
_LEFT_OUT = ("deadweight", "dwt", "peso muerto", "tpm", "xb", "lcb", "abscisa del centro de carena")
OWN_SHIP = re.compile(
    r"(buque |barco )?(del? |a |en )?(proyect(o|ad[oa]|ar)|diseno)|(nuestro|mi|este) (buque|barco)|"
    r"(our|new|this|design|project) (ship|vessel|design)|design|project"
)
ANOTHER_SHIP = re.compile(
    r"\b(buques?|barcos?) (base|de referencia|similar\w*|semejantes?)\b|^base$|"
    r"\b(base|basis|parent|reference|similar|sister) (ships?|vessels?)\b"
)
_FILLERS = re.compile(r" ?\b(de trazado|de diseno|de proyecto|mo?u?lded|mld|design|la|the)\b")


@cache
def _names() -> dict[str, str]:
    found = {}
    for key, field in PARTICULARS.items():
        spellings = [key, field.meaning, field.help, *field.aliases, *field.spanish.split()]
        for each in (*spellings, *_MORE_NAMES.get(key, "").split(",")):
            found[_words(each)] = key
    return {words: key for words, key in found.items() if words and words not in _LEFT_OUT}


def _words(text: str) -> str:
    return _FILLERS.sub("", plain_words(text)).strip()


def particular_named(text: str) -> tuple[str, str]:
    """Return the particular that a label names, and its unit: `Manga, B (m)` gives B and m."""
    pieces = [each.strip() for each in re.split(r"[,:=()\[\]]| [-–] ", text[:200]) if each.strip()]
    if not pieces:
        return "", ""
    units = [each for each in pieces[1:] if find_unit(each) and _words(each) not in ("l", "t")]
    units += (each for each in pieces[1:] if each == "t")
    start, _, symbol = pieces[0].rpartition(" ")
    key = _names().get(_words(pieces[0]), "")
    if not key and _names().get(_words(start), "") == _names().get(_words(symbol), None):
        key = _names()[_words(symbol)]  # As in "Manga B".
    if not key and len(pieces) > 1 and len(pieces[1]) > 1 and pieces[1] in PARTICULARS:
        key = _names().get(_words(pieces[1]), "")
    return key, units[-1] if units else ""
