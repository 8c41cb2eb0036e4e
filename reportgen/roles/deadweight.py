"""Declares the categories (roles) of the loads that a ship carries: fuel, cargo, people…

An item whose name matches several categories gets the first.
"""

from reportgen.roles.declaration import Role, WeightRange

_TANK = "(tanques? (de )?)?"

FUEL = Role(
    "fuel",
    "Combustible",
    "comb",
    _TANK + "(combustible|fuel|gasoil|gas oil|gasoleo|diesel( oil)?$|hfo|mdo|mgo|ifo|vlsfo)",
    name_before_method=True,
    load="consumables",
)
DAILY_SERVICE_FUEL = FUEL.variant(
    "daily_service_fuel", "Combustible de uso diario", "ud", ".*(uso|servicio) diario"
)
OIL = Role("oil", "Aceites", load="consumables")
WATER = Role("water", "Agua", load="consumables")
WASTE = Role("waste", "Residuos", load="waste")
CARGO = Role(
    "cargo",
    "Carga",
    "carga",
    "carga|cargamento|pesca|pescado|capturas?|contenedores|vehiculos|camiones|payload$",
    load="payload",
)
PEOPLE = Role("people", "Personas")
CONSTANT = Role("constant", "Constante")

ROLES = (
    DAILY_SERVICE_FUEL,
    FUEL,
    FUEL.variant(
        "lng",
        "Gas natural licuado",
        "GNL",
        _TANK + "(gnl|gas natural|metanol)",
        name_before_method=False,
    ),
    OIL,
    OIL.variant(
        "lube_oil",
        "Aceite",
        "aceite",
        _TANK + "(aceite(?! (sucio|usado|de pescado))|lubricante|lub(e|ricating) oil)",
    ),
    WATER,
    WATER.variant(
        "fresh_water",
        "Agua dulce",
        "agua",
        _TANK + "(agua( (tecnica|sanitaria|destilada))?$|agua (dulce|potable)|"
        "(fresh|potable) water)",
    ),
    Role("provisions", "Víveres", "vív", "viveres|provisiones", load="consumables"),
    Role("consumables", "Consumos", name_pattern="consumables$", load="consumables"),
    WASTE,
    WASTE.variant(
        "sludge",
        "Lodos",
        "lodos",
        _TANK + "(lodos?|fangos?|aceite (sucio|usado)|aguas? (oleosas?|de sentinas?)|"
        "sentinas?$|basuras?)",
    ),
    WASTE.variant(
        "black_water",
        "Aguas negras",
        "an",
        _TANK + "(aguas? (negras?|residuales|sucias|fecales)|sewage$)",
    ),
    WASTE.variant("grey_water", "Aguas grises", "ag", _TANK + "aguas? grises"),
    Role(
        "ballast",
        "Lastre",
        "lastre",
        _TANK + "(agua de )?lastre(?! (fijo|solido|permanente))|(water )?ballast",
        load="ballast",
    ),
    CARGO,
    CARGO.variant("vehicles", "Vehículos", "veh"),
    PEOPLE,
    PEOPLE.variant(
        "passengers",
        "Pasaje",
        "pas",
        "pasaje",
        load="passengers",
        bracket=WeightRange("0.04 * passengers", "0.5 * passengers", "deadweight"),
    ),
    PEOPLE.variant(
        "crew",
        "Tripulación",
        "trip",
        "tripula|dotacion",
        bracket=WeightRange("0.04 * crew", "0.5 * crew", "deadweight"),
    ),
    CONSTANT,
    CONSTANT.variant("stores", "Pertrechos", "pertr"),
    CONSTANT.variant("leisure_craft", "Elementos de recreo", "rec"),
    CONSTANT.variant("pool", "Piscina", "pisc"),
    CONSTANT.variant("helicopter", "Helicóptero", "heli"),
)
