"""Declares the methods for the weight of shafting, propellers, gearboxes and generators."""

from reportgen.declarations.fields import Option
from reportgen.methods.declaration import Bands, Input, Method, Step
from reportgen.methods.machinery import RPM
from reportgen.methods.sources import SPANISH_PRACTICE, Check

_PROPELLER_RPM = Input(
    "propeller_rpm", "régimen de la hélice", "rpm", symbol="N_h", spanish="rpm_de_la_hélice"
)
_KVA = Input("kVA", "potencia aparente del generador", "kVA", symbol="S_g", usual=(10, 30_000))

SHAFTING = Method(
    id="shafting",
    spanish="línea_de_ejes",
    title="Línea de ejes",
    summary="Shafting, from its length and torque",
    summary_es="Línea de ejes, a partir de su longitud y su par",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The power is that of one engine, and the length that of all the shafting weighed.",
    times_power="engines",
    inputs=(
        Input("length", "longitud de la línea de ejes", "m", symbol="l_e"),
        Input("engines", "número de motores", default=1, symbol="n_m", spanish="motores"),
        Input("propellers", "número de hélices", default=1, symbol="n_h", spanish="hélices"),
        _PROPELLER_RPM,
    ),
    steps=(
        Step(
            "W",
            "length * 0.081 * (engines * power / (propellers * propeller_rpm))^(2/3)",
            "peso de la línea de ejes",
            "t",
            "P_ejes",
        ),
    ),
)

PROPELLER = Method(
    id="propeller",
    spanish="hélice",
    title="Hélice",
    summary="One propeller, from its diameter",
    summary_es="Una hélice, a partir de su diámetro",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    weighs="propellers",
    inputs=(
        Input(
            "K",
            "coeficiente del tipo de hélice",
            "t/m³",
            symbol="K_h",
            options={
                "fixed_pitch": Option(0.08, "paso fijo"),
                "controllable_pitch": Option(0.12, "paso controlable"),
            },
        ),
        Input("diameter", "diámetro de la hélice", "m", symbol="D_h"),
    ),
    steps=(Step("W", "K * diameter^3", "peso de la hélice", "t", "P_hél"),),
)


def _gearbox_coefficient(name: str, value: float) -> Step:
    return Step(
        name, "Tred", "coeficiente del reductor", symbol=f"{name}_red", bands=Bands(((900, value),))
    )


GEARBOX = Method(
    id="gearbox",
    spanish="reductor",
    title="Reductor",
    summary="One reduction gearbox; it converts the power to horsepower",
    summary_es="Un reductor; convierte la potencia a caballos",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="a, b and c are known only for Tred above 900; below that, give your own.",
    inputs=(
        RPM,
        _PROPELLER_RPM,
        Input("F", "factor de refuerzo para hielo", default=1, symbol="F_HI"),
    ),
    steps=(
        Step("HP", "power / 0.746", "potencia en caballos", "hp", "BHP"),
        Step("Pred", "HP / rpm * F", "potencia por revolución", symbol="Q_red"),
        Step(
            "ratio",
            "rpm / propeller_rpm",
            "relación de reducción",
            symbol="R_red",
            spanish="relación",
        ),
        Step("CS", "ln(Pred) - 0.0287 * ratio^2 + 0.587 * ratio", "índice de carga del reductor"),
        Step(
            "Tred",
            "28.758 * CS^2 + 24.977 * CS + 240.8",
            "índice de tamaño del reductor",
            symbol="T_red",
        ),
        _gearbox_coefficient("a", 12.3),
        _gearbox_coefficient("b", -44.57),
        _gearbox_coefficient("c", 0.0531),
        Step("W", "a + (b * Tred + c * Tred^2) / 1000", "peso del reductor", "t", "P_red"),
    ),
)

SHAFT_GENERATOR = Method(
    id="shaft_generator",
    spanish="generador_de_cola",
    title="Generador de cola",
    summary="A shaft generator",
    summary_es="Un generador de cola",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(_KVA,),
    steps=(
        Step("W", "(4.485 * kVA + 0.000455 * kVA^2) / 1000", "peso del generador", "t", "P_gc"),
    ),
)

EMERGENCY_GENERATOR = Method(
    id="emergency_generator",
    spanish="grupo_de_emergencia",
    title="Grupo de emergencia",
    summary="An emergency generating set",
    summary_es="Un grupo electrógeno de emergencia",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(_KVA,),
    steps=(Step("W", "(7.45 * (kVA - 30) + 765) / 1000", "peso del grupo", "t", "P_ge"),),
)
