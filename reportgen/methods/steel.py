"""Declares the methods for the weight of the hull structure."""

from reportgen.methods.declaration import ByType, Input, Method, Step, Validity
from reportgen.methods.sources import ALVARINO, SPANISH_PRACTICE, WATSON, Check

# Type: K and the range of E in Watson's sample.
_WATSON_TABLE = {
    "tanker": (0.032, 1500, 40000),
    "bulk_carrier": (0.031, 3000, 15000),
    "container": (0.036, 6000, 13000),
    "general_cargo": (0.033, 2000, 7000),
    "roro": (0.031, 2000, 5000),
    "ropax": (0.031, 2000, 5000),
    "passenger": (0.038, 5000, 15000),
    "tug": (0.044, 350, 450),
    "supply": (0.045, 800, 1300),
    "fishing": (0.0415, 250, 1300),
}
_WATSON_K = {kind: row[0] for kind, row in _WATSON_TABLE.items()}
# The ± that Watson prints beside K.
_WATSON_SPREAD = {"tanker": 0.003, "bulk_carrier": 0.002, "container": 0.003, "roro": 0.006}
_WATSON_SPREAD |= {"ropax": 0.006, "passenger": 0.001, "tug": 0.002, "supply": 0.005}
_PUBLISHED_K = {"general_cargo": (0.029, 0.037), "fishing": (0.041, 0.042)} | {
    kind: (round(_WATSON_K[kind] - spread, 6), round(_WATSON_K[kind] + spread, 6))
    for kind, spread in _WATSON_SPREAD.items()
}
_K = Input("K", "coeficiente de Watson", default=ByType(_WATSON_K), published=_PUBLISHED_K)
_ERECTIONS = (
    Input("Ss", "área lateral de las superestructuras", "m²", ("superstructure_area", 0), "S_sup"),
    Input("Sd", "área lateral de las casetas", "m²", ("deckhouse_area", 0), "S_cas"),
)
_ERECTION_VOLUME = "volumen de superestructuras y casetas"
_DEPTH_NUMERAL = "L * (B + D) + 0.85 * L * (D - T)"


def _steel(formula: str) -> Step:
    return Step("W", formula, "peso de acero", "t", "P_ac")


WATSON_STEEL = Method(
    id="watson",
    spanish="watson",
    title="Watson y Gilfillan",
    summary="Steel weight from the numeral E, corrected for fullness",
    summary_es="Peso de acero a partir del numeral E, corregido por el coeficiente de bloque",
    sources=(WATSON,),
    check=Check.SECONDARY,
    remarks="K and the ranges of E were read in Watson's table (p. 85), whose samples he calls "
    "small and dated. For general cargo (0.029–0.037) and trawlers (0.041–0.042) K is the middle "
    "of a range given in course notes. Some projects write B + D in E: see watson_numeral_depth. "
    "The ranges for supply and passenger ships are the evident reading of a damaged scan.",
    inputs=(_K, *_ERECTIONS),
    steps=(
        Step(
            "E",
            "L * (B + T) + 0.85 * L * (D - T) + 0.85 * Ss + 0.75 * Sd",
            "numeral de Watson",
            "m²",
            usual=(100, 100_000),
        ),
        Step(
            "Cb80",
            "Cb + (1 - Cb) * (0.8 * D - T) / (3 * T)",
            "coeficiente de bloque al 80 % del puntal",
            symbol="C_b80",
        ),
        _steel("K * E^1.36 * (1 + 0.5 * (Cb80 - 0.7))"),
    ),
    validity=tuple(Validity("E", *row[1:], kind) for kind, row in _WATSON_TABLE.items()),
    spread={kind: each / _WATSON_K[kind] for kind, each in _WATSON_SPREAD.items()},
)

WATSON_CATAMARAN = Method(
    id="watson_catamaran",
    spanish="watson_catamarán",
    title="Watson para catamaranes",
    summary="Steel weight of a catamaran: two demihulls plus the upper works",
    summary_es="Peso de acero de un catamarán: dos semicascos más la obra alta",
    sources=(WATSON,),
    check=Check.QUOTED,
    remarks="The adaptation comes from a Spanish design project, not from Watson. It takes the "
    "plain Cb, not that at 0.8 D.",
    inputs=(_K, *_ERECTIONS),
    steps=(
        Step(
            "Ec", "L * (hull_breadth + T) + 0.85 * L * (D - T)", "numeral de un casco", "m²", "E_c"
        ),
        Step("Em", "L * (B + T) + 0.85 * L * (D - T)", "numeral del monocasco", "m²", "E_m"),
        Step(
            "Es",
            "Em + 0.85 * Ss + 0.75 * Sd",
            "numeral del monocasco con superestructura",
            "m²",
            "E_s",
        ),
        Step("f", "1 + 0.5 * (Cb - 0.7)", "corrección por las formas", symbol="f_b"),
        Step("Wc", "K * Ec^1.36 * f", "peso de acero de un casco", "t", "P_c"),
        Step("Wu", "K * (Es^1.36 - Em^1.36) * f", "peso de acero de la obra alta", "t", "P_oa"),
        _steel("2 * Wc + Wu"),
    ),
)

SUPERSTRUCTURE_VOLUME = Method(
    id="superstructure_volume",
    spanish="volumen_de_superestructuras",
    title="Volumen estimado de superestructuras",
    summary="Volume of superstructures and deckhouses before they are drawn",
    summary_es="Volumen de superestructuras y casetas antes de dibujarlas",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(Step("Sup", "0.8 * B * (1.45 * L - 11)", _ERECTION_VOLUME, "m³", "V_sup"),),
)

HARVALD_JENSEN = Method(
    id="harvald_jensen",
    repeats={"Sup": "volume"},
    spanish="harvald_jensen",
    title="Harvald y Jensen",
    summary="Steel weight from the enclosed volume (Harvald y Juncher)",
    summary_es="Peso de acero a partir del volumen cerrado (Harvald y Juncher)",
    sources=(ALVARINO,),
    check=Check.QUOTED,
    remarks="Cso for tugs and tankers is quoted; for the other types it is only recalled. General "
    "cargo takes the one-deck value (two decks 0.0760, three 0.0820), and ro-ro that of train "
    "ferries. Also recalled: product carriers 0.0664, VLCC 0.0645, reefers 0.0609, rescue "
    "vessels 0.0232.",
    inputs=(
        Input(
            "Cso",
            "coeficiente básico de acero",
            "t/m³",
            ByType(
                {"supply": 0.0974, "tug": 0.0892, "general_cargo": 0.07, "tanker": 0.0752}
                | {"bulk_carrier": 0.07, "roro": 0.065, "ropax": 0.065, "passenger": 0.058}
            ),
            "C_so",
        ),
        Input(
            "Sup",
            _ERECTION_VOLUME,
            "m³",
            ("erection_volume", SUPERSTRUCTURE_VOLUME),
            "V_sup",
            usual=(15, 500_000),
        ),
    ),
    validity=(Validity("displacement", low=100),),
    steps=(
        Step("u", "log10(displacement / 100)", "parámetro de tamaño"),
        Step(
            "Cs",
            "Cso + 0.064 * exp(-0.5 * u - 0.1 * u^2.45)",
            "peso de acero por unidad de volumen",
            "t/m³",
            "C_s",
        ),
        _steel("Cs * (L * B * D + Sup)"),
    ),
)

OSORIO = Method(
    id="osorio",
    spanish="osorio",
    title="Osorio",
    summary="Steel weight from the main dimensions",
    summary_es="Peso de acero a partir de las dimensiones principales",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="The 0.0017 is recalled; a version with 0.017 circulates and gives about 20 % less.",
    steps=(_steel("1000 * (L / 10)^1.376 * (B * D / 100)^0.7449 * (0.0542 - 0.0017 * Cb)"),),
)

STEEL_TO_ALUMINIUM = Method(
    id="steel_to_aluminium",
    spanish="acero_a_aluminio",
    title="Conversión a aluminio",
    summary="Weight in aluminium of a structure estimated in steel",
    summary_es="Peso en aluminio de una estructura estimada en acero",
    sources=(WATSON,),
    check=Check.TEXT,
    remarks="Watson, pp. 85–86; he gives the same ratio for FRP.",
    wraps="steel",
    inputs=(
        Input("steel", "peso de acero", "t", symbol="P_ac", spanish="acero"),
        Input("ratio", "toneladas de acero a las que sustituye una de aluminio", "", 2.9, "r_al"),
    ),
    steps=(Step("W", "steel / ratio", "peso de aluminio", "t", "P_al"),),
)

WATSON_NUMERAL_DEPTH = Method(
    id="watson_numeral_depth",
    spanish="numeral_con_puntal",
    title="Numeral de Watson con el puntal",
    summary="A variant of Watson's E with B + D, and erections estimated from the length",
    summary_es="Variante del E de Watson con B + D, y superestructuras estimadas a partir de la "
    "eslora",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Not the published form, which has B + T. Give it as E to watson.",
    steps=(Step("E", f"{_DEPTH_NUMERAL} + 0.85 * 1.45 * L - 11", "numeral de Watson", "m²"),),
)

WATSON_NUMERAL_DEPTH_AREA = Method(
    id="watson_numeral_depth_area",
    spanish="numeral_con_puntal_y_área",
    title="Numeral de Watson con el puntal y un área conjunta",
    summary="A variant of Watson's E with B + D, and one area for all erections",
    summary_es="Variante del E de Watson con B + D, y una sola área para todas las "
    "superestructuras",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="Not the published form, which has B + T. The default area is very large, and may be a "
    "misprint of 1.45 L − 11.",
    inputs=(
        Input("area", "área lateral de superestructuras y casetas", "m²", "14.5 * L - 11", "S_sc"),
    ),
    steps=(Step("E", f"{_DEPTH_NUMERAL} + 0.8 * area", "numeral de Watson", "m²"),),
)

GARCIA_GARCES = Method(
    id="garcia_garces",
    spanish="garcia_garces",
    title="García Garcés",
    summary="Steel weight of a multipurpose cargo ship",
    summary_es="Peso de acero de un buque de carga polivalente",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    remarks="That it is for multipurpose ships is only recalled.",
    steps=(_steel("0.0294 * L^1.5 * B * D^0.5"),),
)

GARCIA_GARCES_BULK = Method(
    id="garcia_garces_bulk",
    spanish="garcía_garcés_granelero",
    title="García Garcés para graneleros",
    summary="Steel weight of a bulk carrier",
    summary_es="Peso de acero de un granelero",
    sources=SPANISH_PRACTICE,
    check=Check.RECALLED,
    steps=(_steel("0.02432 * L^1.5 * B * D^0.5"),),
    validity=(Validity("Lpp", 75, 280),),
)

DOUBLE_HULL_TANKER = Method(
    id="double_hull_tanker",
    spanish="petrolero_de_doble_casco",
    title="Petroleros de doble casco",
    summary="Steel weight of a double-hull tanker",
    summary_es="Peso de acero de un petrolero de doble casco",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    steps=(_steel("0.0658 * L^1.7 * B^0.102 * D^0.886"),),
    validity=(Validity("deadweight", 45_000, 300_000),),
)

ICE_STRENGTHENING = Method(
    id="ice_strengthening",
    spanish="refuerzo_para_hielo",
    title="Refuerzo para hielo",
    summary="Steel weight with a percentage added for an ice class",
    summary_es="Peso de acero con un porcentaje añadido por clase de hielo",
    check=Check.DEFINITION,
    remarks="We have no table of percentages by class: give the one that applies.",
    wraps="steel",
    inputs=(
        Input("steel", "peso de acero sin refuerzo", "t", symbol="P_ac"),
        Input("percent", "aumento por refuerzo para hielo", "%", symbol="r_h"),
    ),
    steps=(Step("W", "steel * (1 + percent / 100)", "peso de acero reforzado", "t", "P_h"),),
)

BULWARK = Method(
    id="bulwark",
    spanish="amurada",
    title="Amurada",
    summary="Bulwark, from its length and the ship's",
    summary_es="Amurada, a partir de su longitud y de la eslora del buque",
    sources=SPANISH_PRACTICE,
    check=Check.QUOTED,
    inputs=(Input("length", "longitud de la amurada", "m", symbol="l_a"),),
    steps=(
        Step(
            "W",
            "(6 - 0.0021875 * L^2 + 1.125 * L) * length / 1000",
            "peso de la amurada",
            "t",
            "P_amur",
        ),
    ),
)
