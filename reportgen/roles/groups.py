"""Declares the categories of item groups, such as structure. A name gets the first it matches."""

from reportgen.roles.declaration import GroupRole

STRUCTURE = GroupRole("structure", "Estructura", "est", ("acero", "aceros"))
MACHINERY = GroupRole("machinery", "Maquinaria", "maq")
OUTFIT = GroupRole(
    "outfit",
    "Equipos y habilitación",
    "eq",
    other_names=("equipos", "equipo y habilitación"),
    names_in_spanish_files=("equipo", "armamento"),
)
PAYLOAD = GroupRole(
    "payload",
    "Carga útil",
    "útil",
    other_names=("carga",),
    name_pattern="cargas?( |$)|pesca|captura|cargo",
    load="payload",
)
PEOPLE = GroupRole(
    "people",
    "Personas a bordo",
    "pers",
    other_names=("tripulación y pasaje",),
    names_in_spanish_files=("personas",),
    load="",
)
CONSUMABLES = GroupRole(
    "consumables",
    "Consumos",
    "cons",
    names_in_spanish_files=("consumibles",),
    name_pattern="consum|combustible|fuel|viveres",
    load="consumables",
)
STORES = GroupRole("stores", "Pertrechos", "pertr", load="")
PASSENGERS = GroupRole("passengers", "Pasaje", name_pattern="passengers$", load="passengers")
WASTE = GroupRole("waste", "Residuos", name_pattern="residuos|aguas residuales|waste", load="waste")
BALLAST = GroupRole(
    "ballast", "Lastre", name_pattern="(agua de |tanques de )?lastre$|ballast", load="ballast"
)

ROLES = (
    STRUCTURE,
    MACHINERY,
    OUTFIT,
    PAYLOAD,
    PEOPLE,
    CONSUMABLES,
    STORES,
    PASSENGERS,
    WASTE,
    BALLAST,
)
