"""Translates the names used in formulas, and item ids, between English and Spanish."""

import re

from reportgen.methods.particulars import PARTICULARS
from reportgen.methods.published import SPANISH_TERMS
from reportgen.roles import BUILT_IN_GROUPS, BUILT_IN_ITEMS
from reportgen.text.spelling import normalised_key

NAME = re.compile(r"[^\W\d]\w*")
_OTHERS = {
    "vessel": "buque",
    "values": "valores",
    "item": "partida",
    "weight": "peso",
    "count": "cantidad",
    "need": "necesario",
    "lightship": "peso_en_rosca rosca",
    "lightship_net": "peso_en_rosca_sin_margen",
    "margin": "margen",
    "deadweight_available": "peso_muerto_disponible",
    "reserve": "reserva",
    "waste": "residuos",
    # The values that a new file has.
    "expected": "previsto",
    "calibration": "ajuste",
    "engine_room": "cámara_de_máquinas",
    "house": "centro_de_la_habilitación",
    "house_kg": "altura_de_la_habilitación",
}
# Each name's spellings, the usual one first.
SPANISH: dict[str, list[str]] = {}
for _names in (
    {name: each.spanish for name, each in PARTICULARS.items()},
    {key: normalised_key(role.name) for key, role in BUILT_IN_ITEMS.items()},
    {key: normalised_key(role.name) for key, role in BUILT_IN_GROUPS.items()},
    _OTHERS,
    SPANISH_TERMS,
):
    for _name, _spellings in _names.items():
        SPANISH.setdefault(_name, []).extend(map(normalised_key, _spellings.split()))
_ENGLISH = {word: name for name, words in reversed(SPANISH.items()) for word in words}


def in_english(name: str) -> str:
    """Return the English for a Spanish name, or the name unchanged if it has none."""
    return _ENGLISH.get(normalised_key(name), name)


def all_in_english(text: str) -> str:
    """Translate every Spanish name in a formula or dotted path into English."""
    return NAME.sub(lambda found: in_english(found[0]), text)


def all_in_spanish(text: str) -> str:
    """Translate every English name in a formula or dotted path into Spanish, except symbols."""

    def word(found: re.Match[str]) -> str:
        spellings = SPANISH.get(found[0])
        return spellings[0] if spellings and found[0].islower() else found[0]

    return NAME.sub(word, text)
