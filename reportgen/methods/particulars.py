"""The ship's principal particulars, which any formula or method may use."""

from dataclasses import dataclass

SEA_WATER = 1.025


@dataclass(frozen=True)
class Particular:
    name: str
    symbol: str
    meaning: str
    unit: str
    description: str
    alias: str = ""
    spanish: str = ""  # The words that a user may type for it, the proper one first.


def _by_name(*particulars: Particular) -> dict[str, Particular]:
    return {particular.name: particular for particular in particulars}


_P = Particular
PARTICULARS = _by_name(
    _P("Loa", "L_oa", "eslora total", "m", "Length overall", spanish="eslora_total"),
    _P(
        "Lpp",
        "L",
        "eslora entre perpendiculares",
        "m",
        "Length between perpendiculars",
        "L",
        spanish="eslora eslora_entre_perpendiculares lbp",
    ),
    _P("B", "B", "manga", "m", "Breadth; of a catamaran, overall", spanish="manga beam"),
    _P(
        "hull_breadth",
        "B_c",
        "manga de un casco",
        "m",
        "Breadth of one hull of a catamaran",
        spanish="manga_del_casco manga_de_un_casco",
    ),
    _P("D", "D", "puntal", "m", "Depth to the main deck", spanish="puntal"),
    _P("T", "T", "calado", "m", "Design draught", spanish="calado"),
    _P(
        "Cb",
        "C_b",
        "coeficiente de bloque",
        "",
        "Block coefficient",
        spanish="coeficiente_de_bloque bloque",
    ),
    _P(
        "Cm",
        "C_m",
        "coeficiente de la maestra",
        "",
        "Midship section coefficient",
        spanish="coeficiente_de_la_maestra",
    ),
    _P(
        "Cp",
        "C_p",
        "coeficiente prismático",
        "",
        "Prismatic coefficient",
        spanish="coeficiente_prismático",
    ),
    _P(
        "Cw",
        "C_f",
        "coeficiente de la flotación",
        "",
        "Waterplane coefficient",
        spanish="coeficiente_de_la_flotación Cf",
    ),
    _P(
        "density",
        "ρ",
        "densidad del agua",
        "t/m³",
        f"Water density; {SEA_WATER} if left out",
        spanish="densidad",
    ),
    _P(
        "displacement",
        "Δ",
        "desplazamiento de proyecto",
        "t",
        "Else from the dimensions",
        spanish="desplazamiento",
    ),
    _P(
        "deadweight",
        "PM_req",
        "peso muerto requerido",
        "t",
        "Required deadweight",
        "DWT",
        spanish="peso_muerto tpm",
    ),
    _P(
        "wetted_surface",
        "S_m",
        "superficie mojada",
        "m²",
        "Wetted surface",
        spanish="superficie_mojada",
    ),
    _P("XB", "XB", "abscisa del centro de carena", "m", "Centre of buoyancy from the AP", "LCB"),
    _P("KB", "KB", "altura del centro de carena", "m", "Centre of buoyancy above the baseline"),
    _P("power", "MCR", "potencia instalada", "kW", "Installed power", "P", spanish="potencia"),
    _P("speed", "V", "velocidad", "kn", "Service speed", "V", spanish="velocidad"),
    _P("range", "R_a", "autonomía", "millas", "Range in nautical miles", spanish="autonomía"),
    _P(
        "crew",
        "N_trip",
        "tripulantes",
        "",
        "Number of crew",
        spanish="tripulación tripulantes dotación",
    ),
    _P("passengers", "N_pas", "pasajeros", "", "Number of passengers", spanish="pasajeros pasaje"),
)
REQUIRED = ("Lpp", "B", "D", "T", "Cb")
ALIASES = {each.alias: name for name, each in PARTICULARS.items() if each.alias}

# Sums over the table of superstructures, which exist only when the file has one.
ERECTION_SUMS = _by_name(
    _P("superstructure_area", "S_sup", "área lateral de las superestructuras", "m²", "Σ l·h"),
    _P("deckhouse_area", "S_cas", "área lateral de las casetas", "m²", "Σ l·h of all the rest"),
    _P("erection_volume", "V_sup", "volumen de superestructuras y casetas", "m³", "Σ l·b·h"),
    _P("erection_height", "h_sup", "altura de los niveles de más de B/4 de manga", "m", "Σ h"),
    _P("erection_side", "A_sup", "área lateral de los niveles de más de B/4", "m²", "Σ l·h"),
)
