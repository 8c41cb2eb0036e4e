"""Declares the methods that estimate the whole outfit, or the whole lightship, in one formula."""

from reportgen.methods.declaration import ByType, Input, Method, Step, Validity
from reportgen.methods.sources import SCHNEEKLUTH, SPANISH_PRACTICE, STEERPROP, Check


def _outfit(formula: str) -> Step:
    return Step("W", formula, "peso de equipos y habilitación", "t", "P_eq")


OUTFIT_AREA = Method(
    id="outfit_area",
    spanish="equipo_por_área",
    title="Equipo según eslora y manga",
    summary="The whole outfit and accommodation, from L·B",
    summary_es="Todos los equipos y la habilitación, a partir de L·B",
    sources=(SCHNEEKLUTH,),
    check=Check.TEXT,
    weighs="outfit",
    remarks="The source gives ranges: general cargo 0.40–0.45; container ships 0.34–0.38; gearless "
    "bulk carriers 0.22–0.25 at 140 m and 0.17–0.18 at 250 m; crude tankers 0.28 at 150 m and 0.17 "
    "above 300 m. The defaults are their middles, interpolated in length and constant beyond. "
    "The text read is an unsigned extract that prints types apart from values; they are "
    "paired here in order.",
    inputs=(
        Input(
            "K",
            "peso del equipo por unidad de área",
            "t/m²",
            ByType(
                {
                    "general_cargo": 0.425,
                    "container": 0.36,
                    "bulk_carrier": "0.235 - 0.06 * min(max(L - 140, 0), 110) / 110",
                    "tanker": "0.28 - 0.11 * min(max(L - 150, 0), 150) / 150",
                }
            ),
            "K_e",
            published={
                "general_cargo": (0.4, 0.45),
                "container": (0.34, 0.38),
                "bulk_carrier": (0.17, 0.25),
                "tanker": (0.17, 0.28),
            },
        ),
    ),
    steps=(_outfit("K * L * B"),),
)

OUTFIT_VOLUME = Method(
    id="outfit_volume",
    spanish="equipo_por_volumen",
    title="Equipo de buques de pasaje",
    summary="The whole outfit of a passenger ship, from its enclosed volume",
    summary_es="Todos los equipos y la habilitación de un buque de pasaje, a partir de su volumen "
    "cerrado",
    sources=(SCHNEEKLUTH,),
    check=Check.PARTLY,
    weighs="outfit",
    remarks="The source gives 0.036–0.039 t per m³ of converted volume; the default is the middle. "
    "Not confirmed: that this figure is the passenger ships' (its label is printed apart), and the "
    "default volume, which is our reading of the term.",
    inputs=(
        Input(
            "K",
            "peso del equipo por unidad de volumen",
            "t/m³",
            0.0375,
            "K_v",
            published={"": (0.036, 0.039)},
        ),
        Input(
            "volume",
            "volumen cerrado",
            "m³",
            "Cb * L * B * D + erection_volume",
            "V_t",
            usual=(100, 1e6),
        ),
    ),
    steps=(_outfit("K * volume"),),
)

OUTFIT_WORKBOAT = Method(
    id="outfit_workboat",
    spanish="equipo_de_remolcador",
    title="Equipo de remolcadores y buques de suministro",
    summary="The whole outfit of a tug or supply vessel, from L·B·D",
    summary_es="Todos los equipos y la habilitación de un remolcador o buque de suministro, a "
    "partir de L·B·D",
    sources=SPANISH_PRACTICE,
    check=Check.RECALLED,
    weighs="outfit",
    steps=(_outfit("0.045 * L * B * D"),),
)

OUTFIT_REEFER = Method(
    id="outfit_reefer",
    spanish="equipo_de_frigorífico",
    title="Equipo de un buque frigorífico",
    summary="The whole outfit of a refrigerated ship, insulation and plant included",
    summary_es="Todos los equipos y la habilitación de un frigorífico, con el aislamiento y la "
    "planta",
    check=Check.SECOND_HAND,
    remarks="Carreyette (1978), for ships of the 1960s. The plus sign is garbled in the text "
    "that was read.",
    inputs=(Input("volume", "volumen bruto aislado", "m³", symbol="V_ais", usual=(50, 50_000)),),
    steps=(_outfit("0.055 * L^2 + 1.63 * volume^(2/3)"),),
    validity=(Validity("Lpp", 90, 165),),
)

TUG_LIGHTSHIP = Method(
    id="tug_lightship",
    spanish="rosca_de_remolcador",
    title="Peso en rosca de un remolcador azimutal",
    summary="The whole lightship of a stern-drive tug with no ice class",
    summary_es="Peso en rosca total de un remolcador con propulsión a popa y sin clase de hielo",
    sources=(STEERPROP,),
    check=Check.TEXT,
    weighs="outfit",
    remarks="The source gives 0.20–0.25 t/m³; the default is the middle.",
    inputs=(
        Input(
            "K",
            "peso en rosca por unidad de volumen",
            "t/m³",
            0.225,
            "K_r",
            published={"": (0.2, 0.25)},
        ),
    ),
    steps=(Step("W", "K * L * B * D", "peso en rosca estimado", "t", "PR_e"),),
)
