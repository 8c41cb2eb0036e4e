"""Declares the methods for the weight of fuel, oil, water and provisions."""

from reportgen.declarations.ranges import NOT_NEGATIVE, Range
from reportgen.messages import say
from reportgen.methods.deck_outfit import PERSONS
from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import ALVARINO, ISO_15748, SPANISH_PRACTICE, Check, Source

ENDURANCE = Method(
    id="endurance",
    spanish="horas_de_navegación",
    title="Horas de navegación",
    summary="Hours under way, from range and speed",
    summary_es="Horas de navegación, a partir de la autonomía y la velocidad",
    check=Check.DEFINITION,
    steps=(Step("hours", "range / speed", "horas de navegación", "h", "t_n", spanish="horas"),),
)

_FUEL_RATE = (NOT_NEGATIVE, Range(say.guards.fuel_rate, 1, or_zero=True))
HOURS = Input("hours", "horas de funcionamiento", "h", ENDURANCE, "t_n")
_GAS_SHARE = Input(
    "gas_share", "fracción del tiempo en modo gas", symbol="f_g", spanish="fracción_de_gas"
)

DUAL_FUEL_DIESEL = Method(
    id="dual_fuel_diesel",
    spanish="diésel_de_motor_dual",
    title="Diésel de una planta dual",
    summary="Diesel burnt by a dual-fuel plant, pilot fuel included",
    summary_es="Diésel que consume una planta dual, incluido el combustible piloto",
    check=Check.DEFINITION,
    weighs="fuel",
    inputs=(
        HOURS,
        _GAS_SHARE,
        Input(
            "sfc",
            "consumo específico en modo diésel",
            "g/kWh",
            symbol="c_d",
            possible=_FUEL_RATE,
            spanish="consumo_específico consumo",
        ),
        Input(
            "pilot",
            "consumo específico de combustible piloto",
            "g/kWh",
            symbol="c_pil",
            spanish="piloto",
        ),
    ),
    steps=(
        Step(
            "diesel",
            "sfc * power * hours * (1 - gas_share) / 10^6",
            "consumo en modo diésel",
            "t",
            "P_d",
            "diesel",
        ),
        Step(
            "pilot_fuel",
            "pilot * power * hours * gas_share / 10^6",
            "consumo de combustible piloto",
            "t",
            "P_pil",
            spanish="combustible_piloto",
        ),
        Step("W", "diesel + pilot_fuel", "peso de diésel", "t", "P_diésel"),
    ),
)

DUAL_FUEL_GAS = Method(
    id="dual_fuel_gas",
    spanish="gas_de_motor_dual",
    title="Gas de una planta dual",
    summary="Gas burnt by a dual-fuel plant",
    summary_es="Gas que consume una planta dual",
    check=Check.DEFINITION,
    weighs="lng",
    inputs=(
        HOURS,
        _GAS_SHARE,
        Input(
            "heat_rate",
            "consumo de energía en modo gas",
            "kJ/kWh",
            None,
            "q_g",
            usual=(3e3, 3e4),
            spanish="consumo_de_energía",
        ),
        Input(
            "heating_value",
            "poder calorífico del gas",
            "kJ/g",
            symbol="H_g",
            spanish="poder_calorífico",
        ),
    ),
    steps=(
        Step("sfc", "heat_rate / heating_value", "consumo específico de gas", "g/kWh", "c_g"),
        Step("W", "sfc * power * hours * gas_share / 10^6", "peso de gas", "t", "P_gas"),
    ),
)

LUBE_OIL = Method(
    id="lube_oil",
    spanish="aceite",
    title="Aceite según el consumo específico",
    summary="Lubricating oil from its consumption in g/kWh",
    summary_es="Aceite lubricante, a partir de su consumo en g/kWh",
    check=Check.DEFINITION,
    weighs="lube_oil",
    inputs=(Input("sfc", "consumo específico de aceite", "g/kWh", symbol="c_ac"), HOURS),
    steps=(Step("W", "sfc * power * hours / 10^6", "peso de aceite", "t", "P_aceite"),),
)

FUEL = Method(
    id="fuel",
    spanish="combustible",
    title="Combustible según el consumo específico",
    summary="Fuel from its consumption in g/kWh",
    summary_es="Combustible, a partir de su consumo en g/kWh",
    check=Check.DEFINITION,
    weighs="fuel",
    remarks="The power is that delivered; it is the installed power unless you give it.",
    inputs=(
        Input(
            "sfc", "consumo específico de combustible", "g/kWh", symbol="c_e", possible=_FUEL_RATE
        ),
        HOURS,
    ),
    steps=(Step("W", "sfc * power * hours / 10^6", "peso de combustible", "t", "P_comb"),),
)

FUEL_BY_FLOW = Method(
    id="fuel_by_flow",
    spanish="combustible_por_caudal",
    title="Combustible según el consumo horario",
    summary="Fuel from its consumption in l/h",
    summary_es="Combustible, a partir de su consumo en l/h",
    check=Check.DEFINITION,
    weighs="fuel",
    inputs=(
        Input("flow", "consumo horario", "l/h", symbol="c_h", spanish="caudal"),
        HOURS,
        Input(
            "fuel_density",
            "densidad del combustible",
            "t/m³",
            0.85,
            "ρ_c",
            spanish="densidad_del_combustible densidad",
        ),
    ),
    remarks="The default density is that used for diesel oil in a Spanish design project.",
    steps=(Step("W", "flow * hours * fuel_density / 1000", "peso de combustible", "t", "P_comb"),),
)

LUBE_OIL_SHARE = Method(
    id="lube_oil_share",
    spanish="aceite_por_combustible",
    title="Aceite como fracción del combustible",
    summary="Lubricating oil as a percentage of the fuel",
    summary_es="Aceite lubricante, como porcentaje del combustible",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    weighs="lube_oil",
    inputs=(
        Input("percent", "proporción de aceite", "%", symbol="r_ac", spanish="porcentaje"),
        Input("fuel", "peso de combustible", "t", "fuel.weight", "P_comb", spanish="combustible"),
    ),
    steps=(Step("W", "percent / 100 * fuel", "peso de aceite", "t", "P_aceite"),),
    validity=(Validity("percent", 3, 4),),
)

_DAYS = Input("days", "duración de la navegación", "días", "range / (24 * speed)", "t_d")


def _water(kind: str, name: str, litres: float, sources: tuple[Source, ...]) -> Method:
    return Method(
        id=f"{kind}_water",
        spanish=name.replace(" ", "_"),
        title=name.capitalize(),
        summary=f"{kind.capitalize()} water from litres per person and day",
        summary_es=f"{name.capitalize()}, a partir de los litros por persona y día",
        weighs=f"{kind}_water",
        sources=sources,
        check=Check.QUOTED,
        inputs=(
            Input(
                "daily",
                f"{name} por persona y día",
                "l/día",
                litres,
                f"q_{name.split()[1][0]}",
                spanish="dotación_diaria",
            ),
            PERSONS,
            _DAYS,
            Input(
                "water_density",
                "densidad del líquido",
                "t/m³",
                1,
                "ρ_a",
                spanish="densidad_del_agua densidad",
            ),
        ),
        steps=(
            Step("W", "daily * n * days * water_density / 1000", f"peso de {name}", "t", "P_agua"),
        ),
    )


FRESH_WATER = _water("fresh", "agua dulce", 175, (ISO_15748,))
GREY_WATER = _water("grey", "aguas grises", 135, ())
BLACK_WATER = _water("black", "aguas negras", 25, ())

PROVISIONS = Method(
    id="provisions",
    spanish="víveres",
    title="Víveres",
    summary="Provisions from kilograms per person and day",
    summary_es="Víveres, a partir de los kilogramos por persona y día",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    weighs="provisions",
    inputs=(Input("daily", "víveres por persona y día", "kg/día", 5, "q_v"), PERSONS, _DAYS),
    steps=(Step("W", "daily * n * days / 1000", "peso de los víveres", "t", "P_vív"),),
)
