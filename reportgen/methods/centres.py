"""Declares the methods for the centres of gravity of the hull and of single items."""

from reportgen.methods.declaration import Input, Method, Step, Validity
from reportgen.methods.engine_room import ENGINE_ROOM_LENGTH
from reportgen.methods.sources import ALVARINO, JUNCO, SPANISH_PRACTICE, WATSON, Check

KG_FORM = "0.01 * D * (46.6 + 0.135 * (0.81 - Cb) * (L / D)^2)"
KG_SLENDERNESS = "0.008 * D * (L / B - 6.5)"


def xg_step(formula: str) -> Step:
    return Step("XG", formula, "abscisa del centro de gravedad", "m")


def kg_step(formula: str) -> Step:
    return Step("KG", formula, "altura del centro de gravedad", "m")


HULL_KG = Method(
    id="hull_kg",
    spanish="kg_del_casco",
    title="Fórmula de formas y proporciones",
    summary="KG of the hull from its fullness and proportions",
    summary_es="KG del casco, a partir de su coeficiente de bloque y sus proporciones",
    sources=(JUNCO,),
    check=Check.QUOTED,
    remarks="Spanish practice applies the L/B term at any length.",
    steps=(kg_step(f"{KG_FORM} + {KG_SLENDERNESS}"),),
)

HULL_XG_BLOCK = Method(
    id="hull_xg_block",
    spanish="xg_del_casco_por_bloque",
    title="Posición estimada del centro de carena",
    summary="XG of the hull, taken at a centre of buoyancy estimated from Cb",
    summary_es="XG del casco, tomado en un centro de carena estimado a partir de Cb",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(xg_step("L / 2 + 20 * (Cb - 0.625) / 100 * L"),),
)

AREA_CURVE = Method(
    id="area_curve",
    spanish="curva_de_áreas",
    title="Curva de áreas",
    summary="XG of the hull as the centroid of its sectional-area curve up to the deck",
    summary_es="XG del casco, como centroide de su curva de áreas hasta la cubierta",
    sources=(WATSON,),
    check=Check.TEXT,
    remarks="Watson (p. 92) finds the hull's weight curve close to the sectional-area curve. Pairs "
    "of equal intervals are integrated by Simpson's rule, any other as a trapezium.",
    curve=("volume", "moment"),
    inputs=(
        Input("volume", "integral de la curva de áreas", "m³", symbol="V_ca", spanish="volumen"),
        Input("moment", "momento de la curva de áreas", "m⁴", symbol="M_ca", spanish="momento"),
    ),
    steps=(xg_step("moment / volume"),),
)

MACHINERY_KG = Method(
    id="machinery_kg",
    spanish="kg_de_la_maquinaria",
    title="Altura de la maquinaria según calado y puntal",
    summary="KG of the machinery from draught and depth",
    summary_es="KG de la maquinaria, a partir del calado y el puntal",
    sources=(JUNCO,),
    check=Check.QUOTED,
    steps=(kg_step("0.17 * T + 0.36 * D"),),
)

HULL_KG_BULB = Method(
    id="hull_kg_bulb",
    spanish="kg_del_casco_con_bulbo",
    title="Fórmula de formas y proporciones, con bulbo",
    summary="KG of a hull with a bulbous bow",
    summary_es="KG de un casco con bulbo de proa",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(
        Input(
            "plain",
            "altura del centro de gravedad sin bulbo",
            "m",
            HULL_KG,
            "KG_sb",
            spanish="sin_bulbo",
        ),
    ),
    steps=(kg_step("plain - 0.002 * D"),),
)

GARCIA_GARCES_KG = Method(
    id="garcia_garces_kg",
    spanish="garcia_garces_kg",
    title="García Garcés",
    summary="KG of the hull of a multipurpose ship; also used for tugs and yachts",
    summary_es="KG del casco de un buque polivalente; se usa también en remolcadores y yates",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    steps=(kg_step("1.019 * D^0.8179"),),
)

GARCIA_GARCES_XG = Method(
    id="garcia_garces_xg",
    spanish="garcia_garces_xg",
    title="García Garcés",
    summary="XG of the hull of a multipurpose ship",
    summary_es="XG del casco de un buque polivalente",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(xg_step("0.447 * L + 0.614"),),
)

GARCIA_GARCES_XG_VARIANT = Method(
    id="garcia_garces_xg_variant",
    spanish="garcía_garcés_xg_variante",
    title="García Garcés, segunda regresión",
    summary="XG of the hull by another of his regressions, used for a tug",
    summary_es="XG del casco por otra de sus regresiones, usada en un remolcador",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    remarks="The ship type that it was fitted to is not known.",
    steps=(xg_step("0.44732 * L + 4.511"),),
)

GARCIA_GARCES_BULK_KG = Method(
    id="garcia_garces_bulk_kg",
    spanish="garcía_garcés_granelero_kg",
    title="García Garcés para graneleros",
    summary="KG of the hull of a bulk carrier; also used for tankers",
    summary_es="KG del casco de un granelero; se usa también en petroleros",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("0.41635 * D + 1.7306"),),
    validity=(Validity("Lpp", 75, 280),),
)

GARCIA_GARCES_BULK_XG = Method(
    id="garcia_garces_bulk_xg",
    spanish="garcía_garcés_granelero_xg",
    title="García Garcés para graneleros",
    summary="XG of the hull of a bulk carrier; also used for tankers",
    summary_es="XG del casco de un granelero; se usa también en petroleros",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    steps=(xg_step("0.48245 * L + 0.117"),),
    validity=(Validity("Lpp", 75, 280),),
)

MANDEL_KG = Method(
    id="mandel_kg",
    spanish="mandel_kg",
    title="Mandel",
    summary="KG of the hull as a share of the depth",
    summary_es="KG del casco, como fracción del puntal",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("0.6 * D"),),
)

HULL_XG_AFT = Method(
    id="hull_xg_aft",
    spanish="xg_del_casco_a_popa",
    title="Fracción de la eslora",
    summary="XG of the hull, 2.8 % of L aft of amidships",
    summary_es="XG del casco, un 2,8 % de L a popa de la sección media",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(xg_step("L / 2 - 0.028 * L"),),
)

FLOOR_PLATES_XG = Method(
    id="floor_plates_xg",
    spanish="xg_de_los_tecles",
    title="Abscisa de los tecles",
    summary="XG of what is spread over the engine room",
    summary_es="XG de lo que se reparte por la cámara de máquinas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="It is measured from the engine room's aft bulkhead, so give that position too.",
    inputs=(
        ENGINE_ROOM_LENGTH,
        Input(
            "bulkhead",
            "abscisa del mamparo de popa de la cámara",
            "m",
            symbol="x_m",
            spanish="mamparo",
        ),
    ),
    steps=(xg_step("bulkhead + lm / 2 - 0.028 * lm"),),
)

FLOOR_PLATES_KG = Method(
    id="floor_plates_kg",
    spanish="kg_de_los_tecles",
    title="Altura de los tecles",
    summary="KG of the engine room's floor plates",
    summary_es="KG de los tecles de la cámara de máquinas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("0.86 * D"),),
)

HULL_PIPING_XG = Method(
    id="hull_piping_xg",
    spanish="xg_de_las_tuberías",
    title="Abscisa de las tuberías del casco",
    summary="XG of the hull piping, 7.8 % of L forward of amidships",
    summary_es="XG de las tuberías del casco, un 7,8 % de L a proa de la sección media",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(xg_step("L / 2 + 0.078 * L"),),
)

HULL_PIPING_KG = Method(
    id="hull_piping_kg",
    spanish="kg_de_las_tuberías",
    title="Altura de las tuberías del casco",
    summary="KG of the hull piping",
    summary_es="KG de las tuberías del casco",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("0.79 * D"),),
)

ELECTRICAL_XG = Method(
    id="electrical_xg",
    spanish="xg_de_la_instalación_eléctrica",
    title="Abscisa de la instalación eléctrica",
    summary="XG of the electrical plant, forward of the accommodation",
    summary_es="XG de la instalación eléctrica, a proa de la habilitación",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(
        Input(
            "accommodation",
            "abscisa de la habilitación",
            "m",
            "accommodation.xg",
            "XG_hab",
            spanish="habilitación",
        ),
    ),
    steps=(xg_step("accommodation + 0.047 * L"),),
)

ELECTRICAL_KG = Method(
    id="electrical_kg",
    spanish="kg_de_la_instalación_eléctrica",
    title="Altura de la instalación eléctrica",
    summary="KG of the electrical plant",
    summary_es="KG de la instalación eléctrica",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("1.47 * D"),),
)

PAINT_KG = Method(
    id="paint_kg",
    spanish="kg_de_la_pintura",
    title="Altura de la pintura",
    summary="KG of the paint of a ship with tall upper works",
    summary_es="KG de la pintura de un buque con superestructuras altas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(kg_step("1.15 * D"),),
)
