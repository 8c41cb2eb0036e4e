"""Fuel, oil, water and provisions."""

from reportgen.methods.catalogue import Subject
from reportgen.methods.deck_outfit import PERSONS
from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.sources import ALVARINO, ISO_15748, SPANISH_PRACTICE, Check, Source

ENDURANCE = Method(
    id="endurance",
    title="Horas de navegación",
    summary="Hours under way, from range and speed",
    sources=(),
    check=Check.DEFINITION,
    steps=(Step("hours", "range / speed", "horas de navegación", "h", "t_n"),),
)

HOURS = Input("hours", "horas de funcionamiento", "h", ENDURANCE, "t_n")
_GAS_SHARE = Input("gas_share", "fracción del tiempo en modo gas", symbol="f_g")

DUAL_FUEL_DIESEL = Method(
    id="dual_fuel_diesel",
    title="Diésel de una planta dual",
    summary="Diesel burnt by a dual-fuel plant, pilot fuel included",
    sources=(),
    check=Check.DEFINITION,
    inputs=(
        HOURS,
        _GAS_SHARE,
        Input("sfc", "consumo específico en modo diésel", "g/kWh", symbol="c_d"),
        Input("pilot", "consumo específico de combustible piloto", "g/kWh", symbol="c_pil"),
    ),
    steps=(
        Step(
            "diesel",
            "sfc * power * hours * (1 - gas_share) / 10^6",
            "consumo en modo diésel",
            "t",
            "P_d",
        ),
        Step(
            "pilot_fuel",
            "pilot * power * hours * gas_share / 10^6",
            "consumo de combustible piloto",
            "t",
            "P_pil",
        ),
        Step("W", "diesel + pilot_fuel", "peso de diésel", "t", "P_diésel"),
    ),
)

DUAL_FUEL_GAS = Method(
    id="dual_fuel_gas",
    title="Gas de una planta dual",
    summary="Gas burnt by a dual-fuel plant",
    sources=(),
    check=Check.DEFINITION,
    inputs=(
        HOURS,
        _GAS_SHARE,
        Input(
            "heat_rate", "consumo de energía en modo gas", "kJ/kWh", None, "q_g", usual=(3e3, 3e4)
        ),
        Input("heating_value", "poder calorífico del gas", "kJ/g", symbol="H_g"),
    ),
    steps=(
        Step("sfc", "heat_rate / heating_value", "consumo específico de gas", "g/kWh", "c_g"),
        Step("W", "sfc * power * hours * gas_share / 10^6", "peso de gas", "t", "P_gas"),
    ),
)

LUBE_OIL = Method(
    id="lube_oil",
    title="Aceite según el consumo específico",
    summary="Lubricating oil from its consumption in g/kWh",
    sources=(),
    check=Check.DEFINITION,
    inputs=(Input("sfc", "consumo específico de aceite", "g/kWh", symbol="c_ac"), HOURS),
    steps=(Step("W", "sfc * power * hours / 10^6", "peso de aceite", "t", "P_aceite"),),
)

FUEL = Method(
    id="fuel",
    title="Combustible según el consumo específico",
    summary="Fuel from its consumption in g/kWh",
    sources=(),
    check=Check.DEFINITION,
    remarks="The power is that delivered; it is the installed power unless you give it.",
    inputs=(Input("sfc", "consumo específico de combustible", "g/kWh", symbol="c_e"), HOURS),
    steps=(Step("W", "sfc * power * hours / 10^6", "peso de combustible", "t", "P_comb"),),
)

FUEL_BY_FLOW = Method(
    id="fuel_by_flow",
    title="Combustible según el consumo horario",
    summary="Fuel from its consumption in l/h",
    sources=(),
    check=Check.DEFINITION,
    inputs=(
        Input("flow", "consumo horario", "l/h", symbol="c_h"),
        HOURS,
        Input("fuel_density", "densidad del combustible", "t/m³", 0.85, "ρ_c"),
    ),
    remarks="The default density is that used for diesel oil in a Spanish design project.",
    steps=(Step("W", "flow * hours * fuel_density / 1000", "peso de combustible", "t", "P_comb"),),
)

LUBE_OIL_SHARE = Method(
    id="lube_oil_share",
    title="Aceite como fracción del combustible",
    summary="Lubricating oil as a percentage of the fuel",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    inputs=(
        Input("percent", "proporción de aceite", "%", symbol="r_ac"),
        Input("fuel", "peso de combustible", "t", "fuel.weight", "P_comb"),
    ),
    steps=(Step("W", "percent / 100 * fuel", "peso de aceite", "t", "P_aceite"),),
    validity=(Validity("percent", 3, 4),),
)

_DAYS = Input("days", "duración de la navegación", "días", "range / (24 * speed)", "t_d")


def _water(kind: str, name: str, litres: float, sources: tuple[Source, ...]) -> Method:
    return Method(
        id=f"{kind}_water",
        title=name.capitalize(),
        summary=f"{kind.capitalize()} water from litres per person and day",
        sources=sources,
        check=Check.QUOTED,
        inputs=(
            Input("daily", f"{name} por persona y día", "l/día", litres, f"q_{name.split()[1][0]}"),
            PERSONS,
            _DAYS,
            Input("water_density", "densidad del líquido", "t/m³", 1, "ρ_a"),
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
    title="Víveres",
    summary="Provisions from kilograms per person and day",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("daily", "víveres por persona y día", "kg/día", 5, "q_v"), PERSONS, _DAYS),
    steps=(Step("W", "daily * n * days / 1000", "peso de los víveres", "t", "P_vív"),),
)


SUBJECT = Subject(
    "consumables",
    "Consumables",
    (
        ENDURANCE,
        DUAL_FUEL_DIESEL,
        DUAL_FUEL_GAS,
        LUBE_OIL,
        FUEL,
        FUEL_BY_FLOW,
        LUBE_OIL_SHARE,
        FRESH_WATER,
        GREY_WATER,
        BLACK_WATER,
        PROVISIONS,
    ),
)
