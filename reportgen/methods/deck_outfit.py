"""Equipment on deck."""

from reportgen.methods.catalogue import Subject
from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import JUNCO, SPANISH_PRACTICE, Check

PERSONS = Input("n", "personas a bordo", "", ("crew + passengers", "crew"), "N_pers")
_LIFESAVING = "9.5 + 0.1 * (max(n, 35) - 35)"

LIFESAVING = Method(
    id="lifesaving",
    title="Salvamento según las personas a bordo",
    summary="Lifesaving appliances from the number of persons",
    sources=(JUNCO,),
    check=Check.QUOTED,
    inputs=(PERSONS,),
    steps=(Step("W", _LIFESAVING, "peso del salvamento", "t", "P_salv"),),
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
    sources=(JUNCO,),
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
    sources=(JUNCO,),
    check=Check.QUOTED,
    steps=(Step("W", "0.0034 * L * B", "peso de la chimenea", "t", "P_chim"),),
)

LIFESAVING_ENCLOSED = Method(
    id="lifesaving_enclosed",
    title="Salvamento con botes cerrados",
    summary="Lifesaving appliances with enclosed boats",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(PERSONS,),
    steps=(Step("W", f"{_LIFESAVING} + 3.5", "peso del salvamento", "t", "P_salv"),),
)

RUDDER_AREA = Method(
    id="rudder_area",
    title="Área del timón",
    summary="Rudder area, before the rudder is designed",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("A", "L * T * (1.1 + 25 * (B / L)^2) / 100", "área del timón", "m²", "A_t"),),
)

STEERING = Method(
    id="steering",
    title="Timón y equipo de gobierno",
    summary="One rudder with its stock and gear",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(
        Input("A", "área del timón", "m²", RUDDER_AREA, "A_t"),
        Input("trial_speed", "velocidad de pruebas", "kn", "1.06 * speed", "V_pr"),
    ),
    steps=(
        Step(
            "W", "0.0224 * A * trial_speed^(2/3) + 2", "peso del equipo de gobierno", "t", "P_gob"
        ),
    ),
)

GANGWAY = Method(
    id="gangway",
    title="Planchada",
    summary="A gangway",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("W", "0.3 * (D - 0.6 * T)", "peso de la planchada", "t", "P_plan"),),
)

ACCOMMODATION_LADDER = Method(
    id="accommodation_ladder",
    title="Escala real",
    summary="One accommodation ladder",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("length", "longitud de la escala", "m", symbol="l_esc"),),
    steps=(Step("W", "0.15 * length", "peso de la escala", "t", "P_esc"),),
)

CRANE_PEDESTAL = Method(
    id="crane_pedestal",
    title="Polín de grúa",
    summary="The pedestal of a deck crane",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The crane itself is read from a table that we do not have. The diameter "
    "multiplies, as in the project that quotes it; it may have been meant to divide.",
    inputs=(
        Input("capacity", "capacidad de izado", "t", symbol="Q_g"),
        Input("outreach", "alcance de la grúa", "m", symbol="E_g"),
        Input("diameter", "diámetro del polín", "m", symbol="d_p"),
        Input("height", "altura del polín", "m", symbol="h_p"),
    ),
    steps=(
        Step(
            "per_metre",
            "8 * capacity * outreach / 1000 * diameter",
            "peso del polín por metro",
            "t/m",
            "w_p",
        ),
        Step("W", "per_metre * height", "peso del polín", "t", "P_pol"),
    ),
)


SUBJECT = Subject(
    "deck_outfit",
    "Deck outfit",
    (
        LIFESAVING,
        NAVIGATION,
        RAMP,
        FUNNEL,
        LIFESAVING_ENCLOSED,
        RUDDER_AREA,
        STEERING,
        GANGWAY,
        ACCOMMODATION_LADDER,
        CRANE_PEDESTAL,
    ),
)
