"""Declares the methods for the weight of the equipment on deck."""

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

PERSONS = Input("n", "personas a bordo", "", ("crew + passengers", "crew"), "N_pers")
_LIFESAVING = "9.5 + 0.1 * (max(n, 35) - 35)"

LIFESAVING = Method(
    id="lifesaving",
    spanish="salvamento",
    title="Salvamento según las personas a bordo",
    summary="Lifesaving appliances from the number of persons",
    summary_es="Equipo de salvamento, a partir del número de personas",
    sources=(JUNCO,),
    check=Check.QUOTED,
    inputs=(PERSONS,),
    steps=(Step("W", _LIFESAVING, "peso del salvamento", "t", "P_salv"),),
)

NAVIGATION = Method(
    id="navigation",
    spanish="navegación",
    title="Equipo de navegación",
    summary="Navigation equipment: a recommended constant",
    summary_es="Equipo de navegación: una constante recomendada",
    sources=(JUNCO,),
    check=Check.QUOTED,
    steps=(Step("W", "2", "peso del equipo de navegación", "t", "P_nav"),),
)

RAMP = Method(
    id="ramp",
    spanish="rampa",
    title="Rampa para vehículos",
    summary="One vehicle ramp",
    summary_es="Una rampa para vehículos",
    sources=(JUNCO,),
    check=Check.QUOTED,
    weighs="ramps",
    inputs=(
        Input("length", "longitud de la rampa", "m", symbol="l_r", spanish="longitud largo"),
        Input("width", "anchura de la rampa", "m", symbol="b_r", spanish="anchura ancho"),
    ),
    steps=(
        Step("W", "(0.17 + 0.075 * ln(length)) * length * width", "peso de la rampa", "t", "P_r"),
    ),
)

FUNNEL = Method(
    id="funnel",
    spanish="chimenea",
    title="Chimenea",
    summary="All the funnels together",
    summary_es="Todas las chimeneas en conjunto",
    sources=(JUNCO,),
    check=Check.QUOTED,
    weighs="funnel",
    steps=(Step("W", "0.0034 * L * B", "peso de la chimenea", "t", "P_chim"),),
)

LIFESAVING_ENCLOSED = Method(
    id="lifesaving_enclosed",
    spanish="salvamento_con_botes_cerrados",
    title="Salvamento con botes cerrados",
    summary="Lifesaving appliances with enclosed boats",
    summary_es="Equipo de salvamento con botes cerrados",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(PERSONS,),
    steps=(Step("W", f"{_LIFESAVING} + 3.5", "peso del salvamento", "t", "P_salv"),),
)

RUDDER_AREA = Method(
    id="rudder_area",
    spanish="área_del_timón",
    title="Área del timón",
    summary="Rudder area, before the rudder is designed",
    summary_es="Área del timón, antes de proyectarlo",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("A", "L * T * (1.1 + 25 * (B / L)^2) / 100", "área del timón", "m²", "A_t"),),
)

STEERING = Method(
    id="steering",
    spanish="gobierno",
    title="Timón y equipo de gobierno",
    summary="One rudder with its stock and gear",
    summary_es="Un timón con su mecha y su accionamiento",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    weighs="steering",
    inputs=(
        Input("A", "área del timón", "m²", RUDDER_AREA, "A_t"),
        Input(
            "trial_speed",
            "velocidad de pruebas",
            "kn",
            "1.06 * speed",
            "V_pr",
            spanish="velocidad_de_pruebas",
        ),
    ),
    steps=(
        Step(
            "W", "0.0224 * A * trial_speed^(2/3) + 2", "peso del equipo de gobierno", "t", "P_gob"
        ),
    ),
)

GANGWAY = Method(
    id="gangway",
    spanish="planchada",
    title="Planchada",
    summary="A gangway",
    summary_es="Una planchada",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "0.3 * (D - 0.6 * T)", "peso de la planchada", "t", "P_plan"),),
)

ACCOMMODATION_LADDER = Method(
    id="accommodation_ladder",
    spanish="escala_real",
    title="Escala real",
    summary="One accommodation ladder",
    summary_es="Una escala real",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("length", "longitud de la escala", "m", symbol="l_esc"),),
    steps=(Step("W", "0.15 * length", "peso de la escala", "t", "P_esc"),),
)

CRANE_PEDESTAL = Method(
    id="crane_pedestal",
    spanish="polín_de_grúa",
    title="Polín de grúa",
    summary="The pedestal of a deck crane",
    summary_es="Polín de una grúa de cubierta",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The crane itself is read from a table that we do not have. The diameter "
    "multiplies, as in the project that quotes it; it may have been meant to divide.",
    inputs=(
        Input("capacity", "capacidad de izado", "t", symbol="Q_g", spanish="capacidad"),
        Input("outreach", "alcance de la grúa", "m", symbol="E_g", spanish="alcance"),
        Input("diameter", "diámetro del polín", "m", symbol="d_p", spanish="diámetro"),
        Input("height", "altura del polín", "m", symbol="h_p", spanish="altura"),
    ),
    steps=(
        Step(
            "per_metre",
            "8 * capacity * outreach / 1000 * diameter",
            "peso del polín por metro",
            "t/m",
            "w_p",
            spanish="por_metro",
        ),
        Step("W", "per_metre * height", "peso del polín", "t", "P_pol"),
    ),
)
