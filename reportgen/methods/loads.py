"""Declares the methods for the weight of people, vehicles, stores, ice and special cargoes."""

from reportgen.declarations.fields import Option
from reportgen.methods.deck_outfit import PERSONS
from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import IMO, PAPANIKOLAOU_FISHING, SPANISH_PRACTICE, Check

PEOPLE = Method(
    id="people",
    spanish="personas",
    title="Personas y efectos",
    summary="People with their effects",
    summary_es="Personas con sus efectos",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Projects take from 90 kg, for day passengers, to 200 kg, for a yacht's guests.",
    inputs=(PERSONS, Input("each", "peso de una persona con sus efectos", "t", 0.125, "p_pers")),
    steps=(Step("W", "n * each", "peso de las personas", "t", "P_pers"),),
)

VEHICLES = Method(
    id="vehicles",
    spanish="vehículos",
    title="Vehículos",
    summary="Vehicles carried",
    summary_es="Vehículos transportados",
    check=Check.QUOTED,
    remarks="The default is the weight of a car in a Spanish design project.",
    inputs=(
        Input("n", "número de vehículos", symbol="N_veh"),
        Input("each", "peso de un vehículo", "t", 1.5, "p_veh", spanish="cada_uno"),
    ),
    steps=(Step("W", "n * each", "peso de los vehículos", "t", "P_veh"),),
)

STORES = Method(
    id="stores",
    spanish="pertrechos",
    title="Pertrechos",
    summary="Stores: an amount chosen within the usual range",
    summary_es="Pertrechos: una cantidad elegida dentro del intervalo habitual",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("amount", "pertrechos previstos", "t", symbol="p_pertr", spanish="cantidad"),),
    steps=(Step("W", "amount", "peso de los pertrechos", "t", "P_pertr"),),
    validity=(Validity("amount", 10, 100),),
)


ICING = Method(
    id="icing",
    spanish="hielo",
    title="Acumulación de hielo",
    summary="Ice on the exposed decks and on both sides, to add to a load condition",
    summary_es="Hielo en las cubiertas expuestas y en los dos costados, para añadir a una "
    "condición de carga",
    sources=(IMO,),
    check=Check.SECONDARY,
    remarks="The rates were read in an IMO annex for craft, not in the 2008 IS Code itself, to "
    "which others ascribe the same ones. Named regions take from half to twice as much: "
    "give `severity`. `rails` is the 5 % that is added to the side for rails, spars "
    "and rigging.",
    inputs=(
        Input(
            "deck",
            "superficie de cubiertas y pasarelas expuestas",
            "m²",
            symbol="S_cub",
            spanish="cubierta",
        ),
        Input(
            "side",
            "área lateral proyectada sobre la flotación",
            "m²",
            ("L * (D - T) + superstructure_area + deckhouse_area", "L * (D - T)"),
            "A_obra",
            spanish="costado",
        ),
        Input("rails", "factor por barandillas y jarcia", "", 1.05, "k_b", spanish="barandillas"),
        Input("severity", "factor de la zona de navegación", "", 1, "k_z", spanish="severidad"),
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

_STOWAGE_DENSITIES = {
    "bulk_herring": Option(930, "arenque a granel"),
    "bulk_cod": Option(920, "bacalao eviscerado a granel"),
    "iced_bulk": Option(790, "bacalao a granel con la mitad de su peso en hielo, incluido este"),
    "iced_boxes": Option(370, "bacalao en cajas con hielo, sin contar este"),
    "frozen_blocks": Option(495, "pescado congelado en bloques"),
    "bagged_meal": Option(530, "harina en sacos"),
    "crushed_ice": Option(690, "hielo triturado"),
    "flake_ice": Option(457.5, "hielo en escamas"),
    "tube_ice": Option(562.5, "hielo en tubos"),
}
FISH_STOWAGE = Method(
    id="fish_stowage",
    spanish="estiba_de_pescado",
    title="Pesca en bodega",
    summary="The fish or ice that a hold takes",
    summary_es="El pescado o el hielo que cabe en una bodega",
    sources=(PAPANIKOLAOU_FISHING,),
    check=Check.SECOND_HAND,
    remarks="Merritt's figures, read in a poor scan. Boxed cod ranges over 350–435 kg/m³. Those "
    "of ice are the middles of 665–715, 435–480 and 500–625.",
    inputs=(
        Input("volume", "volumen útil de la bodega", "m³", symbol="V_bod", usual=(2, 20_000)),
        Input(
            "stowage",
            "densidad de estiba",
            "kg/m³",
            symbol="ρ_e",
            options=_STOWAGE_DENSITIES,
            usual=(100, 1500),
            spanish="estiba",
        ),
    ),
    steps=(Step("W", "stowage * volume / 1000", "peso estibado", "t", "P_bod"),),
)

BOIL_OFF = Method(
    id="boil_off",
    spanish="evaporación",
    title="Evaporación de la carga",
    summary="The liquefied gas that boils off in a voyage",
    summary_es="El gas licuado que se evapora en un viaje",
    check=Check.SECOND_HAND,
    remarks="0.15 % a day is the trade press's figure for Mark III and NO96; later membranes "
    "lose less. That 0.10 % for Moss spheres is per day is our reading.",
    inputs=(
        Input("cargo", "peso del gas licuado", "t", symbol="P_GNL", spanish="carga"),
        Input(
            "rate",
            "evaporación diaria",
            "%",
            symbol="r_ev",
            options={
                "membrane": Option(0.15, "tanques de membrana"),
                "spheres": Option(0.1, "tanques esféricos"),
            },
        ),
        Input("days", "duración de la navegación", "días", symbol="t_d", spanish="días"),
    ),
    steps=(Step("W", "rate / 100 * cargo * days", "peso evaporado", "t", "P_ev"),),
)
