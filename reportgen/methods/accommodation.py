"""Declares the methods for the weight of the accommodation, its doors, windows and services."""

from reportgen.declarations.fields import Option
from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check
from reportgen.text.spelling import plain_words

# In kg/m². Any item or part may name one as its rate.
ROOM_RATES = {
    "officer_cabin": Option(135, "camarote de oficial"),
    "crew_cabin": Option(160, "camarote de tripulación"),
    "lounge": Option(120, "comedor o salón"),
    "corridor": Option(80, "pasillo"),
    "private_toilet": Option(250, "aseo individual"),
    "public_toilet": Option(200, "aseo público"),
    "galley": Option(200, "cocina"),
    "store": Option(60, "gambuza seca o pañol"),
    "laundry": Option(150, "lavandería o secadero"),
    "cold_store": Option(190, "gambuza frigorífica"),
}
_ROOM_IDS = {
    plain_words(name): room
    for room, option in ROOM_RATES.items()
    for name in (option.label, *option.label.split(" o "))
}


def room_kind(name: str) -> str:
    """Return the id of the kind of room with this Spanish name, or "" if there is none."""
    return _ROOM_IDS.get(plain_words(name), "")


_AREA = Input(
    "Sh", "superficie de habilitación", "m²", "accommodation.area", "S_h", usual=(10, 300_000)
)
DECKS = Input("decks", "número de cubiertas de alojamientos", symbol="N_H", spanish="cubiertas")

ACCOMMODATION = Method(
    id="accommodation",
    spanish="habilitación",
    title="Habilitación por superficie",
    summary="One space, from its area and the rate of its kind",
    summary_es="Un local, a partir de su superficie y del peso unitario de su clase",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="For decks and rooms, give each part its area and rate instead.",
    inputs=(
        Input(
            "area",
            "superficie del local",
            "m²",
            symbol="S_h",
            usual=(10, 300_000),
            spanish="superficie área",
        ),
        Input("rate", "peso por unidad de superficie", "kg/m²", symbol="w_h", options=ROOM_RATES),
    ),
    steps=(Step("W", "area * rate / 1000", "peso de la habilitación", "t", "P_hab"),),
)

HVAC = Method(
    id="hvac",
    repeats={"Sh": "area"},
    spanish="aire_acondicionado",
    title="Aire acondicionado",
    summary="Air conditioning, from the accommodation's area",
    summary_es="Aire acondicionado, a partir de la superficie de la habilitación",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(_AREA,),
    steps=(Step("W", "0.02 * Sh", "peso del aire acondicionado", "t", "P_aa"),),
)

WINDOWS = Method(
    id="windows",
    spanish="ventanas",
    title="Portillos y ventanas",
    summary="Portholes and windows, from the number of crew",
    summary_es="Portillos y ventanas, a partir del número de tripulantes",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("n", "personas alojadas", default="crew", symbol="N_aloj"),),
    steps=(Step("W", "0.12 * n", "peso de portillos y ventanas", "t", "P_vent"),),
)

STEEL_DOORS = Method(
    id="steel_doors",
    spanish="puertas_de_acero",
    title="Puertas de acero",
    summary="Outside steel doors",
    summary_es="Puertas exteriores de acero",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(
        DECKS,
        Input("houses", "número de casetas de chigres o de frío", symbol="N_C", spanish="casetas"),
    ),
    steps=(Step("W", "0.56 * (decks + 1) + 0.28 * houses", "peso de las puertas", "t", "P_puer"),),
)

RAILINGS = Method(
    id="railings",
    spanish="barandillado",
    title="Barandillado",
    summary="Railings of a ship with a bulwark",
    summary_es="Barandillado de un buque con amurada",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(DECKS,),
    steps=(Step("W", "0.245 * (decks + 2)", "peso del barandillado", "t", "P_bar"),),
)
