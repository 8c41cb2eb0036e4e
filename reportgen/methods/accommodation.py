"""The accommodation and what goes with it."""

from reportgen.methods.catalogue import Subject
from reportgen.methods.declaration import Input, Method, Option, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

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
_AREA = Input(
    "Sh", "superficie de habilitación", "m²", "accommodation.area", "S_h", usual=(10, 300_000)
)
DECKS = Input("decks", "número de cubiertas de alojamientos", symbol="N_H")

ACCOMMODATION = Method(
    id="accommodation",
    title="Habilitación por superficie",
    summary="One space, from its area and the rate of its kind",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="For decks and rooms, give each part its area and rate instead.",
    inputs=(
        Input("area", "superficie del local", "m²", symbol="S_h", usual=(10, 300_000)),
        Input("rate", "peso por unidad de superficie", "kg/m²", symbol="w_h", options=ROOM_RATES),
    ),
    steps=(Step("W", "area * rate / 1000", "peso de la habilitación", "t", "P_hab"),),
)

HVAC = Method(
    id="hvac",
    title="Aire acondicionado",
    summary="Air conditioning, from the accommodation's area",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(_AREA,),
    steps=(Step("W", "0.02 * Sh", "peso del aire acondicionado", "t", "P_aa"),),
)

WINDOWS = Method(
    id="windows",
    title="Portillos y ventanas",
    summary="Portholes and windows, from the number of crew",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("n", "personas alojadas", default="crew", symbol="N_aloj"),),
    steps=(Step("W", "0.12 * n", "peso de portillos y ventanas", "t", "P_vent"),),
)

STEEL_DOORS = Method(
    id="steel_doors",
    title="Puertas de acero",
    summary="Outside steel doors",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(DECKS, Input("houses", "número de casetas de chigres o de frío", symbol="N_C")),
    steps=(Step("W", "0.56 * (decks + 1) + 0.28 * houses", "peso de las puertas", "t", "P_puer"),),
)

RAILINGS = Method(
    id="railings",
    title="Barandillado",
    summary="Railings of a ship with a bulwark",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(DECKS,),
    steps=(Step("W", "0.245 * (decks + 2)", "peso del barandillado", "t", "P_bar"),),
)


SUBJECT = Subject(
    "accommodation",
    "Accommodation",
    (
        ACCOMMODATION,
        HVAC,
        WINDOWS,
        STEEL_DOORS,
        RAILINGS,
    ),
)
