"""Declares the categories (roles) of the empty ship's weight items: hull, engines, cranes…

A name gets the first that it starts with. The position and weight ranges are our own assumptions.
"""

from math import inf

from reportgen.roles.declaration import Role, WeightRange, Zone

_SMALL = WeightRange(most="0.03 * displacement")
_STEEL_OF = "((acero|aluminio|estructura) (de |del |de la |de las )?)?"
_THRUSTER = "(helices?|propulsor(es)?) (de (proa|maniobra)|transversal)"
_LOW = Zone(kg=(0, 1.1))

HULL = Role(
    "hull",
    "Casco",
    "casco",
    "casco|acero|estructura|steel(work| weight| structure)?$|hull( steel| structure| shell.*)?$",
    zone=Zone(xg=(0.35, 0.6), kg=(0.3, 1.4)),
    bracket=WeightRange("0.03 * displacement", "0.9 * displacement", heaviest_only=True),
    group="structure",
    estimated_by="watson",
)
SUPERSTRUCTURE = Role(
    "superstructure",
    "Superestructura",
    "sup",
    f"{_STEEL_OF}superestructura|superstructure",
    zone=Zone(kg=(0.7, inf)),
    tall=True,
    group="structure",
)
BOTTOM = Role(
    "bottom_structure",
    "Fondo",
    name_pattern=r"(\w+ )*(fondo|quilla|varenga|pantoque|polin|keel|bottom|skeg|seating)",
    lies_low=True,
    group="structure",
)
FIXED_BALLAST = Role(
    "fixed_ballast",
    "Lastre fijo",
    name_pattern=r"(lastre|quillote|plomo|bulbo de plomo|(\w+ )?ballast( keel)?$|lead)",
    lies_low=True,
    at_the_stern=True,
)
DEDUCTION = Role("deduction", "Deducción")
MAIN_ENGINES = Role(
    "main_engines",
    "Motores principales",
    "mot",
    r"motor(es)?$|motor(es)? (principal|diesel|propuls\w+)(?!.* (emergencia|auxiliar|puerto|bote))|"
    "main engine(?!s? (room|seat|found|exhaust))|engines?$|maquinaria propulsora",
    zone=_LOW,
    bracket=WeightRange("0.0005 * power", "min(0.5 * displacement; 0.1 * power + 100)"),
    plant=True,
    group="machinery",
    side_by_side=True,
)
PROPULSION_MOTORS = Role(
    "propulsion_motors",
    "Motores eléctricos de propulsión",
    "mel",
    "motor(es)? electrico",
    at_the_stern=True,
    plant=True,
)
MACHINERY = Role(
    "machinery",
    "Maquinaria",
    "maq",
    "maquinaria( completa)?$|planta propulsora|machinery$",
    zone=_LOW,
    bracket=WeightRange("0.0005 * power", "min(0.5 * displacement; 0.3 * power + 100)"),
    plant=True,
    group="machinery",
)
REMAINING_MACHINERY = Role(
    "remaining_machinery",
    "Maquinaria restante",
    "mr",
    "maquinaria (restante|auxiliar)|resto de (la )?maquinaria",
    group="machinery",
    estimated_by="remaining_machinery",
)
EMERGENCY_GENERATOR = Role(
    "emergency_generator",
    "Grupo de emergencia",
    "ge",
    r"(grupo|generador)( \w+)? de emergencia|emergency (gen\w*|set)",
    zone=Zone(kg=(0.95, inf)),
    auxiliary=True,
    mention_pattern="(grupo|generador) de emergencia",
    included_in="machinery",
)
SHAFT_GENERATOR = Role(
    "shaft_generator",
    "Generador de cola",
    "gc",
    "(generador|alternador)(es)? de (cola|eje)",
    auxiliary=True,
    mention_pattern="(generador|alternador)(es)? de (cola|eje)",
    included_in="machinery",
)
GENERATORS = Role(
    "generators",
    "Grupos generadores",
    "gen",
    r"(grupos? )?(generador|electrogeno)(es|s)?( (diesel|auxiliar\w*|principal\w*))?$"
    "|grupos? auxiliar",
    plant=True,
    auxiliary=True,
)
BOW_THRUSTERS = Role(
    "bow_thrusters",
    "Hélices de maniobra",
    "hm",
    f"{_THRUSTER}|bow thruster",
    zone=Zone(xg=(0.7, inf), kg=(-inf, 0.8)),
    auxiliary=True,
    mention_pattern=r"(helices?|propulsor(es)?|empujador(es)?)( \w+)? "
    "(de (proa|maniobra)|transversal(es)?|en tunel)|thrusters?",
    in_each_hull=True,
)
PROPELLERS = Role(
    "propellers",
    "Hélices",
    "hél",
    "helices?$|propellers?$",
    zone=Zone(xg=(-inf, 0.3), kg=(-inf, 0.8)),
    lies_low=True,
    at_the_stern=True,
    side_by_side=True,
    in_each_hull=True,
)
FLOOR_PLATES = Role("floor_plates", "Tecles de cámara de máquinas", "tec", "tecles")
OUTFIT = Role(
    "outfit",
    "Equipos y habilitación",
    "eq",
    "equipos?( y (habilitacion|armamento))?$|armamento$|equipment$|outfit(ting)?$",
    zone=Zone(xg=(0.12, 0.85), kg=(0.4, inf)),
    group="outfit",
    estimated_by="outfit_area",
)
ELECTRICAL = Role(
    "electrical",
    "Instalación eléctrica",
    "el",
    "(instalacion|planta) electrica|electricidad|cableado",
    expected=True,
    estimated_by="electrical",
)
ACCOMMODATION = Role(
    "accommodation",
    "Habilitación",
    "hab",
    "habilitacion|acomodacion|alojamientos|accommodation(?! ladder)",
    zone=Zone(kg=(0.4, inf)),
    group="outfit",
    expected=True,
)
MOORING = Role(
    "mooring",
    "Amarre y fondeo",
    "af",
    "(equipo de )?(amarre|fondeo)|anclas",
    bracket=WeightRange(most="0.8 * displacement^(2/3)"),
    expected=True,
    estimated_by="anchors_and_chain",
)
STEERING = Role(
    "steering",
    "Equipo de gobierno",
    "gob",
    r"((equipo de )?gobierno|timon|servo(motor|timon)?)(?!.* (proa|puente))|steering( gear)?$|"
    "rudders?( (and|stock|blade).*)?$",
    zone=Zone(xg=(-inf, 0.2), kg=(-inf, 1.3)),
    bracket=WeightRange(most="0.05 * displacement"),
    lies_low=True,
    at_the_stern=True,
    side_by_side=True,
    in_each_hull=True,
)
FUNNEL = Role(
    "funnel",
    "Chimenea",
    "chim",
    "chimeneas?( de (babor|estribor|popa|proa))?$|funnel",
    zone=Zone(kg=(1, inf)),
    bracket=_SMALL,
    tall=True,
    drawn_as="funnel",
    side_by_side=True,
    in_each_hull=True,
)
RAMPS = Role(
    "ramps",
    "Rampas",
    "ram",
    r"(\w+ )?(rampa|ramp|puertas? de popa)",
    at_the_stern=True,
    overhang=0.12,
    mention_pattern="rampas?|puertas? de popa",
    included_in="outfit",
    drawn_as="ramp",
    side_by_side=True,
)
MAST = Role(
    "mast",
    "Mástil",
    "",
    r"(\w+ )?(mastil|mast|palo|antena|radar|jarcia|torre|torreta|vela|(main)?sail|rigging)",
    zone=Zone(kg=(0.6, inf)),
    tall=True,
)
CRANES = Role(
    "cranes",
    "Grúas",
    "grúas",
    r"(\w+ )?cranes?\b|gruas?\b",
    zone=Zone(kg=(0.25, inf)),
    tall=True,
    mention_pattern=r"gruas?|\w*crane\w*",
    included_in="outfit",
    drawn_as="crane",
)


def _equipment(id: str, name: str, subscript: str, mention: str, included_in: str = "") -> Role:
    """Create an equipment category; the regex `mention` spots it in the owner's requirements."""
    return Role(id, name, subscript, mention_pattern=mention, included_in=included_in)


ROLES = (
    DEDUCTION,
    FIXED_BALLAST,
    SUPERSTRUCTURE,
    SUPERSTRUCTURE.variant(
        "deckhouse",
        "Caseta",
        "",
        rf"{_STEEL_OF}(caseta|castillo|toldilla|timonera|guardacalor|puente\b(?! grua| entre))|"
        "deckhouse|wheelhouse|forecastle",
    ),
    BOTTOM,
    HULL,
    Role("bulwark", "Amurada", "amur"),
    MAIN_ENGINES,
    PROPULSION_MOTORS,
    MACHINERY,
    REMAINING_MACHINERY,
    EMERGENCY_GENERATOR,
    SHAFT_GENERATOR,
    GENERATORS,
    BOW_THRUSTERS.variant(
        "stern_thrusters",
        "Hélices de maniobra de popa",
        "",
        f"{_THRUSTER}.* popa|stern thruster",
        zone=Zone(kg=(-inf, 0.8)),
    ),
    BOW_THRUSTERS,
    PROPELLERS,
    Role(
        "azimuth_thrusters",
        "Propulsores azimutales",
        "az",
        "azimuth|propulsor",
        lies_low=True,
        at_the_stern=True,
        side_by_side=True,
        in_each_hull=True,
    ),
    Role(
        "waterjets",
        "Chorros de agua",
        "cha",
        "waterjets|chorros",
        at_the_stern=True,
        side_by_side=True,
        in_each_hull=True,
    ),
    Role("gearboxes", "Reductores", "red", "gearbox|reductora?", side_by_side=True),
    Role(
        "shafting",
        "Línea de ejes",
        "ejes",
        "shafting",
        zone=Zone(xg=(-inf, 0.5), kg=(-inf, 0.8)),
        lies_low=True,
        at_the_stern=True,
        side_by_side=True,
    ),
    _equipment("boiler", "Caldera", "cald", "calderas?", "machinery"),
    _equipment("batteries", "Baterías", "bat", "baterias"),
    FLOOR_PLATES,
    Role("loose_tanks", "Tanques no estructurales", "tq"),
    Role("engine_room_piping", "Tuberías y bombas de cámara de máquinas", "tcm"),
    Role("engine_room_fire", "Contraincendios de cámara de máquinas", "cicm"),
    OUTFIT,
    ELECTRICAL,
    ACCOMMODATION,
    MOORING,
    MOORING.variant("anchoring", "Fondeo", "fond"),
    STEERING,
    FUNNEL,
    RAMPS,
    RAMPS.variant("stern_ramps", "Rampas de popa", "rp"),
    MAST,
    CRANES,
    CRANES.variant("deck_crane", "Grúa de cubierta", "grúa"),
    CRANES.variant("cargo_cranes", "Grúas de carga", "grc"),
    CRANES.variant("provision_cranes", "Grúas de provisiones", "grp"),
    Role(
        "navigation",
        "Equipo de navegación",
        "nav",
        zone=Zone(kg=(0.9, inf)),
        bracket=_SMALL,
        tall=True,
    ),
    Role("lifesaving", "Equipo de salvamento", "salv", zone=Zone(kg=(0.8, inf))),
    Role("paint", "Pintura", "pint", bracket=_SMALL),
    Role("cathodic_protection", "Protección catódica", "cc", bracket=_SMALL),
    Role("windows", "Portillos y ventanas", "vent", bracket=_SMALL),
    Role("steel_doors", "Puertas de acero", "puer", bracket=_SMALL),
    Role("railings", "Barandillado", "bar", bracket=_SMALL),
    Role("gangway", "Planchada", "plan", bracket=_SMALL),
    Role("accommodation_ladders", "Escalas reales", "esc", bracket=_SMALL),
    Role("fire_fighting", "Equipo contraincendios", "ci"),
    Role("hull_piping", "Tuberías y bombas del casco", "tub"),
    Role("hvac", "Aire acondicionado", "aa"),
    _equipment(
        "hatch_covers", "Tapas de escotilla", "tapas", "tapas? de (las )?escotillas?", "outfit"
    ),
    _equipment(
        "towing",
        "Equipo de remolque",
        "rem",
        "(gancho|chigre|maquinilla|equipo)s? de remolque",
        "outfit",
    ),
    _equipment(
        "stabilizers",
        "Aletas estabilizadoras",
        "estab",
        "(aletas )?estabilizador(es|as)?",
        "outfit",
    ),
    _equipment(
        "freezing_plant",
        "Planta de congelación",
        "cong",
        "(planta|tunel(es)?|armarios?) (de congelacion|frigorifica)",
    ),
    _equipment("cargo_pumps", "Bombas de carga", "bc", "bombas? de (carga|descarga)", "outfit"),
    Role(
        "fresh_water_generators",
        "Generadores de agua dulce",
        "gad",
        bracket=_SMALL,
        auxiliary=True,
        mention_pattern="potabilizadoras?|generador(es)? de agua dulce",
        included_in="outfit",
    ),
    Role("incinerator", "Incinerador", "inc", bracket=_SMALL, auxiliary=True),
    Role("bilge_separator", "Separador de sentinas", "sep", bracket=_SMALL, auxiliary=True),
    Role(
        "sewage_plant",
        "Planta de tratamiento de aguas residuales",
        "tar",
        bracket=_SMALL,
        auxiliary=True,
    ),
    Role("pollution_control", "Equipo de lucha contra la contaminación", "lcc"),
    Role("cargo_system", "Sistema de carga y descarga", "scd"),
    Role("containment", "Sistema de contención de la carga", "cont"),
    Role("lashing", "Equipo de trincaje", "trin"),
    Role("internal_ramps", "Rampas interiores y cubiertas móviles", "ri"),
    Role("fishing_gear", "Maquinillas y artes de pesca", "pesca"),
    Role("hold_insulation", "Aislamiento de bodegas", "aisl"),
    Role("mission_equipment", "Equipo de trabajo en la mar", "trab"),
    Role("dredge_pumps", "Bombas de dragado", "bdr"),
    Role("dredging_gear", "Equipo de dragado", "drag"),
    Role("helideck", "Helipuerto", "helip"),
    Role("tenders", "Embarcaciones auxiliares", "aux"),
)
