"""The ship's types and principal particulars, which any formula or method may use."""

from dataclasses import dataclass

TYPES = {
    "tanker": "petrolero",
    "bulk_carrier": "granelero",
    "container": "portacontenedores",
    "general_cargo": "buque de carga general",
    "roro": "buque ro-ro",
    "passenger": "buque de pasaje",
    "fast_ferry": "ferri rápido",
    "yacht": "yate",
    "tug": "remolcador",
    "supply": "buque de suministro",
    "fishing": "pesquero",
    "other": "buque",
}
SEA_WATER = 1.025


@dataclass(frozen=True)
class Particular:
    name: str
    symbol: str
    meaning: str
    unit: str
    description: str
    alias: str = ""


def _by_name(*particulars: Particular) -> dict[str, Particular]:
    return {particular.name: particular for particular in particulars}


_P = Particular
PARTICULARS = _by_name(
    _P("Loa", "L_oa", "eslora total", "m", "Length overall"),
    _P("Lpp", "L", "eslora entre perpendiculares", "m", "Length between perpendiculars", "L"),
    _P("B", "B", "manga", "m", "Breadth; of a catamaran, overall"),
    _P("hull_breadth", "B_c", "manga de un casco", "m", "Breadth of one hull of a catamaran"),
    _P("D", "D", "puntal", "m", "Depth to the main deck"),
    _P("T", "T", "calado", "m", "Design draught"),
    _P("Cb", "C_b", "coeficiente de bloque", "", "Block coefficient"),
    _P("Cm", "C_m", "coeficiente de la maestra", "", "Midship section coefficient"),
    _P("Cp", "C_p", "coeficiente prismático", "", "Prismatic coefficient"),
    _P("Cw", "C_f", "coeficiente de la flotación", "", "Waterplane coefficient"),
    _P("density", "ρ", "densidad del agua", "t/m³", f"Water density; {SEA_WATER} if left out"),
    _P("displacement", "Δ", "desplazamiento de proyecto", "t", "Else from the dimensions"),
    _P("deadweight", "PM_req", "peso muerto requerido", "t", "Required deadweight", "DWT"),
    _P("wetted_surface", "S_m", "superficie mojada", "m²", "Wetted surface"),
    _P("XB", "XB", "abscisa del centro de carena", "m", "Centre of buoyancy from the AP", "LCB"),
    _P("KB", "KB", "altura del centro de carena", "m", "Centre of buoyancy above the baseline"),
    _P("power", "MCR", "potencia instalada", "kW", "Installed power", "P"),
    _P("speed", "V", "velocidad", "kn", "Service speed", "V"),
    _P("range", "R_a", "autonomía", "millas", "Range in nautical miles"),
    _P("crew", "N_trip", "tripulantes", "", "Number of crew"),
    _P("passengers", "N_pas", "pasajeros", "", "Number of passengers"),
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
