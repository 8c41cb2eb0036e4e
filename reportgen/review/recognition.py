"""Which of the usual items a user's item is, whatever its id."""

import re

from reportgen.estimate.cells import ItemWorking
from reportgen.spelling import without_accents
from reportgen.vessel.model.names import ITEM_NAMES

# How its id or its name starts, without accents.
_WORDS = {
    "hull": "casco|acero|estructura|steel",
    "main_engines": "motor(es)?$|motor(es)? (principal|diesel|propuls)|(main )?engines?$",
    "machinery": "maquinaria( completa)?$|planta propulsora",
    "outfit": "equipos?( y (habilitacion|armamento))?$|armamento$|equipment$",
    "electrical": "(instalacion|planta) electrica|electricidad|cableado",
    "accommodation": "habilitacion|acomodacion|alojamientos",
    "mooring": "(equipo de )?(amarre|fondeo)|anclas",
    "steering": "(equipo de )?gobierno|timon|servo|rudder",
    "bow_thrusters": "helices? de (proa|maniobra)",
    "propellers": "helices?$|propeller",
    "ramps": r"(\w+ )?(rampa|ramp|puertas? de popa)",
    "mast": r"(\w+ )?(mastil|mast|palo|antena|radar|jarcia|torre)",
}
_BY_METHOD = {
    "electrical": "electrical",
    "steering": "steering",
    "propeller": "propellers",
    "ramp": "ramps",
    **dict.fromkeys(("outfit_area", "outfit_volume", "outfit_workboat", "tug_lightship"), "outfit"),
    **dict.fromkeys(
        ("watson_machinery", "tug_machinery", "diesel_electric_plant", "steam_plant"), "machinery"
    ),
}
_ALIKE = {"stern_ramps": "ramps", "anchoring": "mooring"}


def usual_item(work: ItemWorking) -> str:
    """A built-in item id, or "" for an item that is none of them."""
    weight = work.fields.get("weight")
    if weight and weight.method and weight.method.id in _BY_METHOD:
        return _BY_METHOD[weight.method.id]
    if work.item.id in ITEM_NAMES:
        return _ALIKE.get(work.item.id, work.item.id)
    for text in (work.item.id, work.item.name):
        plain = without_accents(text.casefold()).replace("_", " ")
        if found := next((kind for kind, words in _WORDS.items() if re.match(words, plain)), None):
            return found
    return ""
