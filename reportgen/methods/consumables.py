"""Fuel, oil, water and provisions."""

from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import Check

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
