"""Declares the methods for the weight of engines and whole plants. Power is always input in kW."""

from reportgen.declarations.fields import Option
from reportgen.methods.declaration import ByType, Input, Method, Step
from reportgen.methods.sources import ALVARINO, JUNCO, PARSONS, SPANISH_PRACTICE, WATSON, Check

RPM = Input("rpm", "régimen del motor", "rpm", symbol="N_m", usual=(30, 20_000))
_BHP = Step("BHP", "1.34102 * power", "potencia en caballos", "hp", usual=(20, 300_000))
_REMAINDER_KW = Input(
    "K",
    "coeficiente de la maquinaria restante, para la potencia en kW",
    default=ByType({"tanker": 0.72, "passenger": 0.83, "ropax": 0.83}, otherwise=0.69),
    symbol="K_mr",
)
_REMAINDER_HP = Input(
    "K",
    "coeficiente de la maquinaria restante, para la potencia en hp",
    default=ByType({"tanker": 0.59}, otherwise=0.56),
    symbol="K_mr",
)
_PER_ENGINE = "For one of several engines, give its own power and set count."
_READ_IN_A_PROGRAM = "The constants were read in the public program Ship-Design."
_KW_CONSTANTS = (
    "12, 0.69 and 0.72 equal the constants of the hp form, which were read in a secondary account, "
    "converted to kW. 0.83 for ferries was read at third hand. 0.69 is given for bulk and "
    "general cargo; using it for the other types is our assumption."
)


def _engine(formula: str) -> Step:
    return Step("W", formula, "peso del motor", "t", "P_mot")


def _remainder(formula: str, name: str = "W", spanish: str = "") -> Step:
    return Step(name, formula, "peso de la maquinaria restante", "t", "P_mr", spanish)


def _plant(formula: str) -> Step:
    return Step("W", formula, "peso de la maquinaria", "t", "P_maq")


MEDIUM_SPEED_ENGINE = Method(
    id="medium_speed_engine",
    spanish="motor_semirrápido",
    title="Motor semirrápido",
    summary="A medium-speed diesel engine",
    summary_es="Un motor diésel semirrápido",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks=_PER_ENGINE,
    inputs=(RPM,),
    steps=(_engine("2.5 + 9.5 * (power / rpm)^0.91"),),
)

SLOW_SPEED_ENGINE = Method(
    id="slow_speed_engine",
    spanish="motor_lento",
    title="Motor lento",
    summary="A slow-speed diesel engine",
    summary_es="Un motor diésel lento",
    sources=SPANISH_PRACTICE,
    check=Check.RECALLED,
    remarks=_PER_ENGINE,
    inputs=(RPM,),
    steps=(_engine("5 + 4 * (power / rpm)^0.925"),),
)

LLOYDS_ENGINE = Method(
    id="lloyds_engine",
    spanish="motor_de_lloyds",
    title="Motor según Lloyd's Register",
    summary="A diesel engine, by the regression in horsepower",
    summary_es="Un motor diésel, por la regresión en caballos",
    sources=(JUNCO,),
    check=Check.SECONDARY,
    remarks=f"Putting kW into it gives 22 % too little. It is Watson's regression in other units, "
    f"not an independent check. {_READ_IN_A_PROGRAM} {_PER_ENGINE}",
    inputs=(RPM,),
    steps=(_BHP, _engine("9.38 * (BHP / rpm)^0.84")),
)

WATSON_ENGINE = Method(
    id="watson_engine",
    spanish="motor_de_watson",
    title="Motor según Watson",
    summary="A slow or medium-speed diesel engine, dry, with the power in kW",
    summary_es="Un motor diésel lento o semirrápido, en seco, con la potencia en kW",
    sources=(WATSON,),
    check=Check.SEEN,
    remarks=f"It is lloyds_engine with its constant converted to kW. {_PER_ENGINE}",
    inputs=(RPM,),
    steps=(_engine("12 * (power / rpm)^0.84"),),
)

HIGH_SPEED_RATE = 0.0035  # In t/kW.
ENGINE_BY_POWER = Method(
    id="engine_by_power",
    spanish="motor_por_potencia",
    title="Peso específico del motor",
    summary="Dry engines from their weight per kW",
    summary_es="Motores en seco, a partir de su peso por kW",
    sources=(WATSON,),
    check=Check.TEXT,
    remarks="Watson, p. 110: slow 0.035–0.045, medium 0.010–0.020, high speed 0.003–0.004 t/kW. "
    "The last option is the middle of its range.",
    inputs=(
        Input(
            "rate",
            "peso por unidad de potencia",
            "t/kW",
            symbol="w_m",
            options={
                "slow_speed": Option(0.037, "motor lento"),
                "medium_speed": Option(0.013, "motor semirrápido"),
                "gas_turbine": Option(0.001, "turbina de gas"),
                "high_speed": Option(HIGH_SPEED_RATE, "motor rápido"),
            },
        ),
    ),
    steps=(_engine("rate * power"),),
)

REMAINING_MACHINERY = Method(
    id="remaining_machinery",
    spanish="maquinaria_restante",
    title="Maquinaria restante",
    summary="All machinery but the main engines, with the power in kW",
    summary_es="Toda la maquinaria salvo los motores principales, con la potencia en kW",
    sources=(WATSON,),
    check=Check.RECALLED,
    remarks=_KW_CONSTANTS,
    inputs=(_REMAINDER_KW,),
    steps=(_remainder("K * power^0.7"),),
)

REMAINING_MACHINERY_HP = Method(
    id="remaining_machinery_hp",
    spanish="maquinaria_restante_en_caballos",
    title="Maquinaria restante, con la potencia en caballos",
    summary="All machinery but the main engines, by the regression in horsepower",
    summary_es="Toda la maquinaria salvo los motores principales, por la regresión en caballos",
    sources=(ALVARINO,),
    check=Check.SECONDARY,
    remarks=f"Putting kW into it gives 19 % too little. {_READ_IN_A_PROGRAM}",
    inputs=(_REMAINDER_HP,),
    steps=(_BHP, _remainder("K * BHP^0.7")),
)

WATSON_MACHINERY = Method(
    id="watson_machinery",
    spanish="maquinaria_de_watson",
    title="Maquinaria según Watson",
    summary="A whole diesel plant: engines plus the rest",
    summary_es="Una planta diésel completa: los motores más el resto",
    sources=(WATSON,),
    check=Check.SEEN,
    weighs="machinery",
    remarks=_KW_CONSTANTS,
    inputs=(RPM, Input("engines", "número de motores", default=1, symbol="n_m"), _REMAINDER_KW),
    steps=(
        Step(
            "main",
            "engines * 12 * (power / (engines * rpm))^0.84",
            "peso de los motores",
            "t",
            "P_mot",
            spanish="principal",
        ),
        _remainder("K * power^0.7", "rest", "resto"),
        _plant("main + rest"),
    ),
)

DIESEL_ELECTRIC_PLANT = Method(
    id="diesel_electric_plant",
    spanish="planta_diésel_eléctrica",
    title="Planta diésel-eléctrica",
    summary="A whole plant from the total power of its generators",
    summary_es="Una planta completa, a partir de la potencia total de sus generadores",
    sources=(PARSONS,),
    check=Check.SECONDARY,
    weighs="machinery",
    steps=(_plant("0.72 * power^0.78"),),
)

STEAM_PLANT = Method(
    id="steam_plant",
    spanish="planta_de_vapor",
    title="Planta de vapor",
    summary="A whole steam plant, by the regression in horsepower",
    summary_es="Una planta de vapor completa, por la regresión en caballos",
    check=Check.SECONDARY,
    weighs="machinery",
    remarks="Read in the public program Ship-Design, which names no book for it.",
    steps=(_BHP, _plant("0.16 * BHP^0.89")),
)

TUG_MACHINERY = Method(
    id="tug_machinery",
    spanish="maquinaria_de_remolcador",
    title="Maquinaria de remolcadores y buques de suministro",
    summary="Engines, gears, shafting and the rest, of a tug or supply vessel",
    summary_es="Motores, reductores, línea de ejes y resto, de un remolcador o buque de suministro",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    weighs="machinery",
    remarks="Azimuth thrusters are not in it.",
    steps=(_plant("92 + 0.0076 * power + 2.8 * 10^-7 * power^2"),),
)


LIGHT_PLANT = 0.19  # Watson's K for the remaining machinery of frigates, as recalled.
