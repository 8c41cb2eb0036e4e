"""The built-in Spanish names of groups, usual items and kinds of room."""

from reportgen.methods.accommodation import ROOM_RATES
from reportgen.text.spelling import plain_words

# Id: name, and the subscript of its symbols.
GROUP_NAMES = {
    "structure": ("Estructura", "est"),
    "machinery": ("Maquinaria", "maq"),
    "outfit": ("Equipos y habilitación", "eq"),
    "payload": ("Carga útil", "útil"),
    "people": ("Personas a bordo", "pers"),
    "consumables": ("Consumos", "cons"),
    "stores": ("Pertrechos", "pertr"),
}
ITEM_NAMES = {
    "hull": ("Casco", "casco"),
    "superstructure": ("Superestructura", "sup"),
    "bulwark": ("Amurada", "amur"),
    "machinery": ("Maquinaria", "maq"),
    "main_engines": ("Motores principales", "mot"),
    "propulsion_motors": ("Motores eléctricos de propulsión", "mel"),
    "remaining_machinery": ("Maquinaria restante", "mr"),
    "shafting": ("Línea de ejes", "ejes"),
    "propellers": ("Hélices", "hél"),
    "gearboxes": ("Reductores", "red"),
    "generators": ("Grupos generadores", "gen"),
    "shaft_generator": ("Generador de cola", "gc"),
    "emergency_generator": ("Grupo de emergencia", "ge"),
    "bow_thrusters": ("Hélices de maniobra", "hm"),
    "boiler": ("Caldera", "cald"),
    "floor_plates": ("Tecles de cámara de máquinas", "tec"),
    "loose_tanks": ("Tanques no estructurales", "tq"),
    "engine_room_piping": ("Tuberías y bombas de cámara de máquinas", "tcm"),
    "engine_room_fire": ("Contraincendios de cámara de máquinas", "cicm"),
    "outfit": ("Equipos y habilitación", "eq"),
    "paint": ("Pintura", "pint"),
    "cathodic_protection": ("Protección catódica", "cc"),
    "mooring": ("Amarre y fondeo", "af"),
    "anchoring": ("Fondeo", "fond"),
    "navigation": ("Equipo de navegación", "nav"),
    "steering": ("Equipo de gobierno", "gob"),
    "lifesaving": ("Equipo de salvamento", "salv"),
    "fire_fighting": ("Equipo contraincendios", "ci"),
    "electrical": ("Instalación eléctrica", "el"),
    "hull_piping": ("Tuberías y bombas del casco", "tub"),
    "accommodation": ("Habilitación", "hab"),
    "hvac": ("Aire acondicionado", "aa"),
    "windows": ("Portillos y ventanas", "vent"),
    "steel_doors": ("Puertas de acero", "puer"),
    "railings": ("Barandillado", "bar"),
    "gangway": ("Planchada", "plan"),
    "accommodation_ladders": ("Escalas reales", "esc"),
    "ramps": ("Rampas", "ram"),
    "stern_ramps": ("Rampas de popa", "rp"),
    "hatch_covers": ("Tapas de escotilla", "tapas"),
    "funnel": ("Chimenea", "chim"),
    "towing": ("Equipo de remolque", "rem"),
    "cranes": ("Grúas", "grúas"),
    "deck_crane": ("Grúa de cubierta", "grúa"),
    "cargo_cranes": ("Grúas de carga", "grc"),
    "provision_cranes": ("Grúas de provisiones", "grp"),
    "cargo_pumps": ("Bombas de carga", "bc"),
    "pollution_control": ("Equipo de lucha contra la contaminación", "lcc"),
    "incinerator": ("Incinerador", "inc"),
    "bilge_separator": ("Separador de sentinas", "sep"),
    "sewage_plant": ("Planta de tratamiento de aguas residuales", "tar"),
    "fresh_water_generators": ("Generadores de agua dulce", "gad"),
    "azimuth_thrusters": ("Propulsores azimutales", "az"),
    "waterjets": ("Chorros de agua", "cha"),
    "batteries": ("Baterías", "bat"),
    "stabilizers": ("Aletas estabilizadoras", "estab"),
    "cargo_system": ("Sistema de carga y descarga", "scd"),
    "containment": ("Sistema de contención de la carga", "cont"),
    "lashing": ("Equipo de trincaje", "trin"),
    "internal_ramps": ("Rampas interiores y cubiertas móviles", "ri"),
    "fishing_gear": ("Maquinillas y artes de pesca", "pesca"),
    "freezing_plant": ("Planta de congelación", "cong"),
    "hold_insulation": ("Aislamiento de bodegas", "aisl"),
    "mission_equipment": ("Equipo de trabajo en la mar", "trab"),
    "helideck": ("Helipuerto", "helip"),
    "tenders": ("Embarcaciones auxiliares", "aux"),
    "cargo": ("Carga", "carga"),
    "vehicles": ("Vehículos", "veh"),
    "passengers": ("Pasaje", "pas"),
    "crew": ("Tripulación", "trip"),
    "fuel": ("Combustible", "comb"),
    "lng": ("Gas natural licuado", "GNL"),
    "daily_service_fuel": ("Combustible de uso diario", "ud"),
    "lube_oil": ("Aceite", "aceite"),
    "fresh_water": ("Agua dulce", "agua"),
    "grey_water": ("Aguas grises", "ag"),
    "black_water": ("Aguas negras", "an"),
    "sludge": ("Lodos", "lodos"),
    "provisions": ("Víveres", "vív"),
    "stores": ("Pertrechos", "pertr"),
    "ballast": ("Lastre", "lastre"),
    "leisure_craft": ("Elementos de recreo", "rec"),
    "pool": ("Piscina", "pisc"),
    "helicopter": ("Helicóptero", "heli"),
}
_GROUP_IDS = {plain_words(name): group for group, (name, _) in GROUP_NAMES.items()} | {
    "acero": "structure",
    "aceros": "structure",
    "equipos": "outfit",
    "equipo y habilitacion": "outfit",
    "carga": "payload",
    "tripulacion y pasaje": "people",
}
_IN_SPANISH_FILES = {
    "equipo": "outfit",
    "armamento": "outfit",
    "personas": "people",
    "consumibles": "consumables",
}
_ITEM_IDS = {plain_words(name): item for item, (name, _) in ITEM_NAMES.items()}
_ROOM_IDS = {
    plain_words(words): room
    for room, option in ROOM_RATES.items()
    for words in (option.label, *option.label.split(" o "))
}


def group_kind(key: str) -> str:
    """The built-in group that a Spanish name stands for; any other key as it is."""
    return _GROUP_IDS.get(plain_words(key), key)


def group_spelt(key: str) -> str:
    """The same in a file with Spanish keys, where a few more words name a group."""
    return _IN_SPANISH_FILES.get(plain_words(key), group_kind(key))


def item_kind(key: str) -> str:
    """The usual item whose id, or whose whole Spanish name, this is; any other id as it is."""
    return _ITEM_IDS.get(plain_words(key), key)


def room_kind(name: str) -> str:
    return _ROOM_IDS.get(plain_words(name), "")
