"""Declares the methods for the weight of thrusters, generating sets, drives and batteries."""

from reportgen.declarations.fields import Option
from reportgen.methods.declaration import Input, Method, Step
from reportgen.methods.sources import HEKKENBERG, Check

_INLAND = (
    "Read in the public program open-vessel-designer, which cites Hekkenberg (2013), pp. "
    "221–225. That work is recalled to be on inland ships: expect small, high-speed plant, and too "
    "little for a large one."
)
_RATING = Input(
    "rating",
    "potencia de la unidad",
    "kW",
    symbol="P_u",
    usual=(10, 60_000),
    spanish="potencia_unitaria",
)
_POWER_FACTOR = Input("cos_phi", "factor de potencia", "", 0.8, "f_p")
_APPARENT = Step("kVA", "rating / cos_phi", "potencia aparente", "kVA", "S_u")

BOW_THRUSTER = Method(
    id="bow_thruster",
    spanish="hélice_de_maniobra",
    title="Hélice de maniobra",
    summary="One tunnel thruster, from its power",
    summary_es="Una hélice de maniobra en túnel, a partir de su potencia",
    sources=(HEKKENBERG,),
    check=Check.SECOND_HAND,
    remarks=_INLAND,
    inputs=(_RATING,),
    steps=(Step("W", "5.4 * rating / 1000", "peso de la hélice de maniobra", "t", "P_hm"),),
)

AZIMUTH_THRUSTER = Method(
    id="azimuth_thruster",
    spanish="propulsor_azimutal",
    title="Propulsor azimutal",
    summary="One ducted azimuth unit, from its propeller's diameter",
    summary_es="Un propulsor azimutal con tobera, a partir del diámetro de su hélice",
    sources=(HEKKENBERG,),
    check=Check.SECOND_HAND,
    remarks="It grows with the cube of the diameter: check a large one against a maker's "
    f"sheet. {_INLAND}",
    inputs=(Input("diameter", "diámetro de la hélice", "m", symbol="D_h", usual=(0.2, 10)),),
    steps=(Step("W", "1.5 * diameter^3", "peso del propulsor azimutal", "t", "P_az"),),
)

CYCLOIDAL_PROPELLER = Method(
    id="cycloidal_propeller",
    spanish="propulsor_cicloidal",
    title="Propulsor cicloidal",
    summary="One Voith Schneider unit, from its power",
    summary_es="Un propulsor Voith Schneider, a partir de su potencia",
    check=Check.SECOND_HAND,
    remarks="The public program open-vessel-designer derives the rate from one release by "
    "the maker.",
    inputs=(_RATING,),
    steps=(Step("W", "22 * rating / 1000", "peso del propulsor cicloidal", "t", "P_cic"),),
)

GENERATING_SET = Method(
    id="generating_set",
    spanish="grupo_electrógeno",
    title="Grupo electrógeno",
    summary="One diesel generating set, from its electric power",
    summary_es="Un grupo electrógeno diésel, a partir de su potencia eléctrica",
    sources=(HEKKENBERG,),
    check=Check.SECOND_HAND,
    remarks=_INLAND,
    inputs=(_RATING, _POWER_FACTOR),
    steps=(_APPARENT, Step("W", "9 * kVA / 1000", "peso del grupo electrógeno", "t", "P_gen")),
)

ELECTRIC_DRIVE = Method(
    id="electric_drive",
    spanish="accionamiento_eléctrico",
    title="Accionamiento eléctrico",
    summary="One propulsion motor with its converter and its part of the switchboard",
    summary_es="Un motor eléctrico propulsor con su convertidor y su parte del cuadro",
    sources=(HEKKENBERG,),
    check=Check.SECOND_HAND,
    remarks=f"Taking the kVA as the motor's power over 0.8 is our assumption. {_INLAND}",
    inputs=(_RATING, _POWER_FACTOR),
    steps=(
        _APPARENT,
        Step("motor", "6 * rating / 1000", "peso del motor eléctrico", "t", "P_mel", "motor"),
        Step(
            "converter",
            "0.9 + 2 * kVA / 1000",
            "peso del convertidor",
            "t",
            "P_conv",
            spanish="convertidor",
        ),
        Step(
            "switchboard",
            "max(kVA / 1000, 0.3)",
            "peso del cuadro",
            "t",
            "P_cuad",
            spanish="cuadro",
        ),
        Step("W", "motor + converter + switchboard", "peso del accionamiento", "t", "P_acc"),
    ),
)

BATTERIES = Method(
    id="batteries",
    spanish="baterías",
    title="Baterías",
    summary="Lithium batteries, from their energy",
    summary_es="Baterías de litio, a partir de su energía",
    check=Check.SECOND_HAND,
    remarks="Each rate is one maker's claim: a Corvus string, a whole Spear Trident system, and "
    "the middle of 11–17 kg/kWh for lithium titanate. The default is the whole system's.",
    inputs=(
        Input(
            "energy",
            "energía almacenada",
            "kWh",
            symbol="E_bat",
            usual=(5, 200_000),
            spanish="energía",
        ),
        Input(
            "rate",
            "peso por unidad de energía",
            "kg/kWh",
            9,
            "w_bat",
            options={
                "string": Option(6, "solo los módulos"),
                "system": Option(9, "sistema completo"),
                "titanate": Option(14, "titanato de litio"),
            },
            spanish="peso_unitario",
        ),
    ),
    steps=(Step("W", "rate * energy / 1000", "peso de las baterías", "t", "P_bat"),),
)
