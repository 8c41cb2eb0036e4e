"""People, vehicles and stores."""

from reportgen.methods.catalogue import Subject
from reportgen.methods.deck_outfit import PERSONS
from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import SPANISH_PRACTICE, Check

PEOPLE = Method(
    id="people",
    title="Personas y efectos",
    summary="People with their effects",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Projects take from 90 kg, for day passengers, to 200 kg, for a yacht's guests.",
    inputs=(PERSONS, Input("each", "peso de una persona con sus efectos", "t", 0.125, "p_pers")),
    steps=(Step("W", "n * each", "peso de las personas", "t", "P_pers"),),
)

VEHICLES = Method(
    id="vehicles",
    title="Vehículos",
    summary="Vehicles carried",
    sources=(),
    check=Check.QUOTED,
    remarks="The default is the weight of a car in a Spanish design project.",
    inputs=(
        Input("n", "número de vehículos", symbol="N_veh"),
        Input("each", "peso de un vehículo", "t", 1.5, "p_veh"),
    ),
    steps=(Step("W", "n * each", "peso de los vehículos", "t", "P_veh"),),
)

STORES = Method(
    id="stores",
    title="Pertrechos",
    summary="Stores: an amount chosen within the usual range",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("amount", "pertrechos previstos", "t", symbol="p_pertr"),),
    steps=(Step("W", "amount", "peso de los pertrechos", "t", "P_pertr"),),
    validity=(Validity("amount", 10, 100),),
)


SUBJECT = Subject(
    "loads",
    "People, vehicles and stores",
    (
        PEOPLE,
        VEHICLES,
        STORES,
    ),
)
