"""Equipment on deck."""

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

PERSONS = Input("n", "personas a bordo", "", ("crew + passengers", "crew"), "N_pers")

LIFESAVING = Method(
    id="lifesaving",
    title="Salvamento según las personas a bordo",
    summary="Lifesaving appliances from the number of persons",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(PERSONS,),
    steps=(Step("W", "9.5 + 0.1 * (max(n, 35) - 35)", "peso del salvamento", "t", "P_salv"),),
)

NAVIGATION = Method(
    id="navigation",
    title="Equipo de navegación",
    summary="Navigation equipment: a recommended constant",
    sources=(JUNCO,),
    check=Check.QUOTED,
    steps=(Step("W", "2", "peso del equipo de navegación", "t", "P_nav"),),
)

RAMP = Method(
    id="ramp",
    title="Rampa para vehículos",
    summary="One vehicle ramp",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(
        Input("length", "longitud de la rampa", "m", symbol="l_r"),
        Input("width", "anchura de la rampa", "m", symbol="b_r"),
    ),
    steps=(
        Step("W", "(0.17 + 0.075 * ln(length)) * length * width", "peso de la rampa", "t", "P_r"),
    ),
)

FUNNEL = Method(
    id="funnel",
    title="Chimenea",
    summary="All the funnels together",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "0.0034 * L * B", "peso de la chimenea", "t", "P_chim"),),
)
