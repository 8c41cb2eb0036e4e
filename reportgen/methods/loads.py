"""People, vehicles and stores."""

from reportgen.methods.catalogue import Subject
from reportgen.methods.deck_outfit import PERSONS
from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import IMO, SPANISH_PRACTICE, Check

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


ICING = Method(
    id="icing",
    title="Acumulación de hielo",
    summary="Ice on the exposed decks and on both sides, to add to a load condition",
    sources=(IMO,),
    check=Check.SECONDARY,
    remarks="The rates were read in an IMO annex for craft, not in the 2008 IS Code itself, to "
    "which others ascribe the same ones. Named regions take from half to twice as much: "
    "give `severity`. `rails` is the 5 % that is added to the side for rails, spars "
    "and rigging.",
    inputs=(
        Input("deck", "superficie de cubiertas y pasarelas expuestas", "m²", symbol="S_cub"),
        Input(
            "side",
            "área lateral proyectada sobre la flotación",
            "m²",
            ("L * (D - T) + superstructure_area + deckhouse_area", "L * (D - T)"),
            "A_obra",
        ),
        Input("rails", "factor por barandillas y jarcia", "", 1.05, "k_b"),
        Input("severity", "factor de la zona de navegación", "", 1, "k_z"),
    ),
    steps=(
        Step(
            "W",
            "severity * (30 * deck + 2 * 7.5 * rails * side) / 1000",
            "peso del hielo",
            "t",
            "P_hielo",
        ),
    ),
)

SUBJECT = Subject(
    "loads",
    "People, vehicles and stores",
    (
        PEOPLE,
        VEHICLES,
        STORES,
        ICING,
    ),
)
