"""Declares the categories (roles) of the loads that a ship carries: fuel, cargo, people…

Their patterns are looked for anywhere in a name.
"""

from reportgen.roles.declaration import Role, WeightRange

FUEL = Role(
    "fuel",
    "Combustible",
    "comb",
    r"comb(ustible)?|fuel( ?oil| ?oleo)?|gas ?oil|gasoleo|gasolina|diesel( oil)?|bunker|"
    r"(h|i|vls|uls|ls|hs)?fot?|m?[dg]ot?|lsmgo",
    name_before_method=True,
    load="consumables",
    densities=(0.4, 1.1),
)
DAILY_SERVICE_FUEL = FUEL.variant(
    "daily_service_fuel", "Combustible de uso diario", "ud", "", hint="(uso|servicio) diario"
)
OIL = Role("oil", "Aceites", name_pattern="oil", load="consumables", densities=(0.4, 1.1))
WATER = Role(
    "water",
    "Agua",
    name_pattern="agua(?!s? (salada|de mar|contra|de incendio))|(?<!sea )(?<!salt )water",
    load="consumables",
    densities=(0.5, 1.3),
)
FRESH_WATER = WATER.variant(
    "fresh_water",
    "Agua dulce",
    "agua",
    "(agua|a) (dulce|potable|tecnica|sanitaria|destilada)|aguada|"
    "(fresh|potable|pot|feed) ?water|"
    "fwt?|ad|boiler feed",
)
PROVISIONS = Role(
    "provisions",
    "Víveres",
    "vív",
    "viveres|provision|gambuza|alimento|bebida|victual|food|catering",
    bracket=WeightRange(most="0.1 * displacement", part="deadweight"),
    load="consumables",
)
CONSUMABLES = Role(
    "consumables", "Consumos", "", "consumable|consumible|consumo|urea", load="consumables"
)
WASTE = Role("waste", "Residuos", "", "residuo|waste|dirty", load="waste", densities=(0.1, 3))
BALLAST = Role(
    "ballast",
    "Lastre",
    "lastre",
    r"lastre|ballast|s?wbt?|antiescora|(anti ?)?heeling|trimado|anti ?roll\w*|"
    "antibalance|estabilizador",
    hint="agua (salada|de mar)|(sea|salt) ?water|sw",
    load="ballast",
    densities=(0.5, 12),
)
CARGO = Role(
    "cargo",
    "Carga",
    "carga",
    r"carga(?!s)|cargas (de pago|utiles|rodadas)|cargamento|cargo(?!s)|payload|cot|mercancia|"
    r"cubertada|granel|grano|grain|cereal|trigo|mineral|carbon|coal|ore|madera|timber|cemento|"
    r"cement|crudo|crude|contenedor|container|teu|feu|pesca|pescado|captura|atun|fish|catch|"
    r"vehiculo|vehicle|camion|coche|turismo|automovil|(semi)?r?remolque|trailer|truck|lorry|lorries|car|"
    r"aceite (de (pescado|palma|oliva|girasol|soja)|vegetal)|(palm|olive|vegetable|base) oil|"
    r"(lodo|agua)s? de perforacion|(liquid|drilling) mud|drill water",
    hint="bodega|cuba|hold",
    load="payload",
    densities=(0.05, 8),
)
PEOPLE = Role(
    "people",
    "Personas",
    "",
    "persona|personal|person|personnel|people",
    hint="equipaje|efecto|effect|luggage",
)
PASSENGERS = PEOPLE.variant(
    "passengers",
    "Pasaje",
    "pas",
    "pasaje|pasajero|passenger|pax|invitado|guest|conductor|driver",
    load="passengers",
    bracket=WeightRange("0.04 * passengers", "0.5 * passengers", "deadweight"),
)
CONSTANT = Role(
    "constant",
    "Constante",
    name_pattern="constante?|(lastre|peso)s? (fijo|solido|permanente)|(fixed|solid|permanent) "
    "ballast|red|arte|aparejo|(fishing|lashing) gear|net|pescante|davit|grua|crane|bomba|pump|"
    "palangre|trincaje|lashing|bote|panga|skiff|equipo|equipment|herramienta|tool|municion|ammunition|espumogeno|rov",
)
STORES = CONSTANT.variant(
    "stores",
    "Pertrechos",
    "pertr",
    r"pertrecho|cargos|cargo del? (contramaestre|maquin\w+|carpintero|cubierta)|"
    "respeto|repuesto|spare|pintura",
    hint="panol|store",
    bracket=WeightRange(most="0.3 * displacement", part="deadweight"),
)

ROLES = (
    DAILY_SERVICE_FUEL,
    FUEL,
    FUEL.variant(
        "lng",
        "Gas natural licuado",
        "GNL",
        "gnl|lng|gas natural|metanol|methanol",
        name_before_method=False,
    ),
    OIL,
    OIL.variant(
        "lube_oil",
        "Aceite",
        "aceite",
        "aceite|lubricante|lub(e|ricating)?( ?oil)?|lubricant|lo(?! (demas|que))",
    ),
    WATER,
    FRESH_WATER,
    PROVISIONS,
    CONSUMABLES,
    WASTE,
    WASTE.variant(
        "sludge",
        "Lodos",
        "lodos",
        "lodo|fango|sludge|(aceite|agua)s? (suci|usad|oleos|aceitos)[oa]|sentina|bilge|oily|"
        "used oil|aceite quemado|rebose|derrame|overflow|slop|basura|garbage",
    ),
    WASTE.variant(
        "black_water",
        "Aguas negras",
        "an",
        "(aguas?|aa) (negra|residual|sucia|servida)|fecal|sewage|black ?water",
    ),
    WASTE.variant("grey_water", "Aguas grises", "ag", "(aguas?|aa) gris|gr[ae]y ?water"),
    BALLAST,
    CARGO,
    CARGO.variant("vehicles", "Vehículos", "veh"),
    PEOPLE,
    PASSENGERS,
    PEOPLE.variant(
        "crew",
        "Tripulación",
        "trip",
        "trip|tripulacion|tripulante|dotacion|crew|complement",
        bracket=WeightRange("0.04 * crew", "0.5 * crew", "deadweight"),
    ),
    CONSTANT,
    STORES,
    CONSTANT.variant("leisure_craft", "Elementos de recreo", "rec", "motos? de agua|tender|toys"),
    CONSTANT.variant(
        "pool", "Piscina", "pisc", "(agua de (la |las )?)?(piscina|jacuzzi)|pool( water)?"
    ),
    CONSTANT.variant("helicopter", "Helicóptero", "heli", "helicoptero?"),
)
