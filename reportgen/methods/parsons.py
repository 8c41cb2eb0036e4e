"""Declares Parsons's methods for the centres of gravity of the hull, machinery and outfit."""

from reportgen.methods.centres import KG_FORM, KG_SLENDERNESS, kg_step, xg_step
from reportgen.methods.declaration import Bands, Input, Method, Step
from reportgen.methods.sources import PARSONS, WATSON, Check

PARSONS_HULL_KG = Method(
    id="parsons_hull_kg",
    spanish="parsons_kg_del_casco",
    title="Parsons",
    summary="KG of the hull, with a second term only below 120 m",
    summary_es="KG del casco, con un segundo término solo por debajo de 120 m",
    sources=(PARSONS,),
    check=Check.PARTLY,
    remarks="Not confirmed: the L/B of the second term. The account that was read has L/D there, "
    "very likely a slip; two other programs have L/B.",
    steps=(
        Step(
            "short",
            "L",
            "1 para esloras menores de 120 m y 0 para el resto",
            symbol="k_L",
            bands=Bands(((0, 1), (120, 0))),
            spanish="corto",
        ),
        kg_step(f"{KG_FORM} + short * {KG_SLENDERNESS}"),
    ),
)

STEEL_KG = Method(
    id="steel_kg",
    spanish="kg_del_acero",
    title="Casco y superestructuras",
    summary="KG of all the steel, from those of the bare hull and of the superstructures",
    summary_es="KG de todo el acero, a partir de los del casco desnudo y de las superestructuras",
    check=Check.DEFINITION,
    remarks="Use it where the steel's weight includes the superstructures. It assumes that they "
    "weigh as much per m³ as the hull does per m³ of L·B·D, as Harvald and Jensen's method does.",
    inputs=(
        Input(
            "bare",
            "altura del centro de gravedad del casco desnudo",
            "m",
            PARSONS_HULL_KG,
            "KG_cd",
            spanish="desnudo",
        ),
        Input(
            "upper",
            "altura del acero de las superestructuras",
            "m",
            symbol="z_sup",
            spanish="superior",
        ),
        Input("Sup", "volumen de superestructuras y casetas", "m³", "erection_volume", "V_sup"),
    ),
    steps=(kg_step("(L * B * D * bare + Sup * upper) / (L * B * D + Sup)"),),
)

PARSONS_LCB = Method(
    id="parsons_lcb",
    spanish="parsons_lcb",
    title="Centro de carena según el número de Froude",
    summary="The centre of buoyancy that suits the ship's speed",
    summary_es="El centro de carena adecuado a la velocidad del buque",
    sources=(PARSONS,),
    check=Check.SECONDARY,
    steps=(
        Step("Fn", "speed * 1852 / 3600 / sqrt(9.81 * L)", "número de Froude", symbol="F_n"),
        Step("LCB", "L / 2 + (9.7 - 45 * Fn) / 100 * L", "abscisa del centro de carena", "m", "XB"),
    ),
)

PARSONS_HULL_XG = Method(
    id="parsons_hull_xg",
    spanish="parsons_xg_del_casco",
    title="Parsons",
    summary="XG of the hull, just aft of the centre of buoyancy",
    summary_es="XG del casco, algo a popa del centro de carena",
    sources=(PARSONS,),
    check=Check.SECONDARY,
    inputs=(
        Input(
            "buoyancy",
            "abscisa del centro de carena",
            "m",
            ("XB", PARSONS_LCB),
            "XB",
            spanish="carena",
        ),
    ),
    steps=(xg_step("buoyancy - 0.0015 * L"),),
)

PARSONS_MACHINERY_KG = Method(
    id="parsons_machinery_kg",
    spanish="parsons_kg_de_la_maquinaria",
    title="Parsons",
    summary="KG of the machinery, between the double bottom and the engine room's deckhead",
    summary_es="KG de la maquinaria, entre el doble fondo y el techo de la cámara de máquinas",
    sources=(PARSONS,),
    check=Check.SECONDARY,
    remarks="Taking the main deck for the deckhead, unless you give it, is our assumption.",
    inputs=(
        Input(
            "double_bottom",
            "altura del doble fondo",
            "m",
            "max((32 * B + 190 * sqrt(T)) / 1000, (45.7 + 0.417 * L) / 100)",
            "h_df",
            spanish="doble_fondo",
        ),
        Input(
            "deckhead",
            "altura del techo de la cámara de máquinas",
            "m",
            "D",
            "D_cm",
            spanish="techo",
        ),
    ),
    steps=(kg_step("double_bottom + 0.35 * (deckhead - double_bottom)"),),
)

PARSONS_OUTFIT_KG = Method(
    id="parsons_outfit_kg",
    spanish="parsons_kg_del_equipo",
    title="Parsons",
    summary="KG of the whole outfit, a little above the deck",
    summary_es="KG de todos los equipos y la habilitación, algo por encima de la cubierta",
    sources=(PARSONS,),
    check=Check.SECONDARY,
    steps=(kg_step("D + 1.25 + 0.01 * min(max(L - 125, 0), 125)"),),
)

WATSON_OUTFIT_XG = Method(
    id="watson_outfit_xg",
    spanish="watson_xg_del_equipo",
    title="Reparto de Watson",
    summary="XG of the whole outfit, shared among machinery, deckhouse and amidships",
    summary_es="XG de todos los equipos y la habilitación, repartidos entre maquinaria, caseta y "
    "sección media",
    sources=(WATSON,),
    check=Check.SEEN,
    remarks="That the last share stands amidships is only recalled.",
    inputs=(
        Input(
            "machinery",
            "abscisa de la maquinaria",
            "m",
            "machinery.xg",
            "XG_maq",
            spanish="maquinaria",
        ),
        Input("deckhouse", "abscisa de la caseta", "m", symbol="XG_cas", spanish="caseta"),
    ),
    steps=(xg_step("0.25 * machinery + 0.375 * deckhouse + 0.375 * L / 2"),),
)
