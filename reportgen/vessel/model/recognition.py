"""Which of the usual items a user's item is, whatever its id, and what it does in a voyage."""

import re
from functools import lru_cache
from typing import Literal

from reportgen.text.spelling import plain_words
from reportgen.vessel.model.items import Group, Item
from reportgen.vessel.model.names import ITEM_NAMES
from reportgen.vessel.model.values import MethodCall

Load = Literal["consumables", "waste", "payload", "passengers", "ballast", ""]

# How its id or its name starts, in plain words.
_WORDS = {
    "hull": "casco|acero|estructura|steel",
    "main_engines": (
        "motor(es)?$|motor(es)? (principal|diesel|propuls)|(main )?engines?$|maquinaria propulsora"
    ),
    "propulsion_motors": "motor(es)? electric",
    "machinery": "maquinaria( completa)?$|planta propulsora",
    "remaining_machinery": "maquinaria (restante|auxiliar)|resto de (la )?maquinaria",
    "emergency_generator": r"(grupo|generador)( \w+)? de emergencia|emergency (gen|set)",
    "shaft_generator": "(generador|alternador)(es)? de (cola|eje)",
    "generators": (
        r"(grupos? )?(generador|electrogeno)(es|s)?( (diesel|auxiliar\w*|principal\w*))?$|"
        r"grupos? auxiliar"
    ),
    "outfit": "equipos?( y (habilitacion|armamento))?$|armamento$|equipment$",
    "electrical": "(instalacion|planta) electrica|electricidad|cableado",
    "accommodation": "habilitacion|acomodacion|alojamientos",
    "mooring": "(equipo de )?(amarre|fondeo)|anclas",
    "steering": "(equipo de )?gobierno|timon|servo|rudder",
    "bow_thrusters": "(helices?|propulsor(es)?) (de (proa|maniobra)|transversal)|bow thruster",
    "propellers": "helices?$|propeller",
    "floor_plates": "tecles",
    "funnel": "chimeneas?$|funnel",
    "ramps": r"(\w+ )?(rampa|ramp|puertas? de popa)",
    "mast": r"(\w+ )?(mastil|mast|palo|antena|radar|jarcia|torre)",
    "daily_service_fuel": ".*(uso|servicio) diario",
    "fuel": (
        r"(tanques? (de )?)?(combustible|fuel|gasoil|gas oil|gasoleo|diesel( oil)?$|hfo|mdo|mgo|"
        r"ifo|vlsfo)"
    ),
    "lng": "(tanques? (de )?)?(gnl|gas natural|metanol)",
    "lube_oil": (
        "(tanques? (de )?)?(aceite(?! (sucio|usado|de pescado))|lubricante|lub(e|ricating) oil)"
    ),
    "fresh_water": (
        "(tanques? (de )?)?(agua( (dulce|potable|tecnica|sanitaria|destilada))?$|agua (dulce|"
        "potable)|(fresh|potable) water)"
    ),
    "provisions": "viveres|provisiones",
    "sludge": (
        "(tanques? (de )?)?(lodos?|fangos?|aceite (sucio|usado)|aguas? (oleosas?|de sentinas?)|"
        "sentinas?$|basuras?)"
    ),
    "black_water": "(tanques? (de )?)?(aguas? (negras?|residuales|sucias|fecales)|sewage$)",
    "grey_water": "(tanques? (de )?)?aguas? grises",
    "ballast": r"(tanques? (de )?)?(agua de )?lastre(?! (fijo|solido|permanente))|(water )?ballast",
    "cargo": "carga|cargamento|pesca|pescado|capturas?|contenedores|vehiculos|camiones",
    "passengers": "pasaje",
    "crew": "tripula|dotacion",
}
_BY_METHOD = {
    "electrical": "electrical",
    "steering": "steering",
    "propeller": "propellers",
    "ramp": "ramps",
    "dual_fuel_gas": "lng",
    **{
        each: each
        for each in (
            "funnel",
            "floor_plates",
            "fresh_water",
            "grey_water",
            "black_water",
            "provisions",
            "lube_oil",
        )
    },
    "lube_oil_share": "lube_oil",
    **dict.fromkeys(("outfit_area", "outfit_volume", "outfit_workboat", "tug_lightship"), "outfit"),
    **dict.fromkeys(
        ("watson_machinery", "tug_machinery", "diesel_electric_plant", "steam_plant"), "machinery"
    ),
}
_FUEL_METHODS = ("fuel", "fuel_by_flow", "dual_fuel_diesel")
_ALIKE = {"stern_ramps": "ramps", "anchoring": "mooring", "vehicles": "cargo"}

_LOADS: dict[Load, tuple[str, ...]] = {
    "consumables": ("fuel", "lng", "daily_service_fuel", "lube_oil", "fresh_water", "provisions"),
    "waste": ("grey_water", "black_water", "sludge"),
    "payload": ("cargo",),
    "passengers": ("passengers",),
    "ballast": ("ballast",),
}
_GROUP_WORDS: dict[Load, str] = {
    "payload": "cargas?( |$)|pesca|captura|cargo",
    "consumables": "consum|combustible|fuel|viveres",
    "waste": "residuos|aguas residuales|waste",
    "ballast": "(agua de |tanques de )?lastre$|ballast",
}


def usual_item(item: Item) -> str:
    """A built-in item id, or "" for an item that is none of them."""
    method = item.weight.method.id if isinstance(item.weight, MethodCall) else ""
    return _recognised(item.kind, item.name, method)


def usual_name(name: str) -> str:
    """The built-in item that a name alone stands for, or ""."""
    return _recognised(name, name, "")


@lru_cache(maxsize=4096)
def _recognised(item_id: str, name: str, method: str) -> str:
    if method in _BY_METHOD:
        return _BY_METHOD[method]
    if item_id in ITEM_NAMES:
        return _ALIKE.get(item_id, item_id)
    for plain in map(plain_words, (item_id, name)):
        if found := next((kind for kind, words in _WORDS.items() if re.match(words, plain)), None):
            return found
    return "fuel" if method in _FUEL_METHODS else ""


def load_of(group: Group, item: Item) -> Load:
    """What an item of the deadweight is to a load condition. Fuel carried as cargo is cargo."""
    kind, names = usual_item(item), (plain_words(group.kind), plain_words(group.name))
    own: Load = next((load for load, kinds in _LOADS.items() if kind in kinds), "")
    shared: Load = next(
        (load for load, words in _GROUP_WORDS.items() if any(re.match(words, n) for n in names)), ""
    )
    if own in ("ballast", "passengers"):
        return own
    if group.kind == "payload" or shared == "payload":
        return "payload"
    if group.kind in ("people", "stores") and own != "waste":
        return ""
    return own if own == "waste" else shared or own
