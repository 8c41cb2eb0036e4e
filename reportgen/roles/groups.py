"""Declares the categories of item groups, such as structure or consumables."""

from reportgen.roles.declaration import GroupRole

STRUCTURE = GroupRole(
    "structure",
    "Estructura",
    "est",
    ("acero", "aceros"),
    name_pattern=r"(super)?e?structur\w*|acero|steel|casco|hull|bloque|block",
)
MACHINERY = GroupRole(
    "machinery",
    "Maquinaria",
    "maq",
    name_pattern=r"(maquinaria|machinery)(?! de cubierta)|maquinas|propuls\w*|engine|energia|power",
)
OUTFIT = GroupRole(
    "outfit",
    "Equipos y habilitación",
    "eq",
    other_names=("equipos", "equipo y habilitación"),
    names_in_spanish_files=("equipo", "armamento"),
    name_pattern=r"equip\w*|armamento|habilitacion|acomodacion|outfit\w*|fit out|accommodation|"
    "deck machinery|maquinaria de cubierta",
)
PAYLOAD = GroupRole("payload", "Carga útil", "útil", other_names=("carga",), holds="cargo")
PEOPLE = GroupRole(
    "people",
    "Personas a bordo",
    "pers",
    other_names=("tripulación y pasaje",),
    names_in_spanish_files=("personas",),
    holds="people",
)
CONSUMABLES = GroupRole(
    "consumables", "Consumos", "cons", names_in_spanish_files=("consumibles",), holds="consumables"
)
STORES = GroupRole("stores", "Pertrechos", "pertr", holds="constant")

ROLES = (STRUCTURE, MACHINERY, OUTFIT, PAYLOAD, PEOPLE, CONSUMABLES, STORES)
