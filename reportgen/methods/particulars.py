"""Declares the ship's principal particulars (length, breadth…), which any formula may use."""

from functools import partial

from reportgen.declarations.fields import VALUE, Field, section
from reportgen.declarations.ranges import FROM_THE_AFT_PERPENDICULAR, NOT_NEGATIVE, POSITIVE, Range
from reportgen.messages import say

SEA_WATER = 1.025

_LONGEST = 1000  # Metres: twice any ship afloat.
_COEFFICIENT = Range(say.guards.form_coefficient, 0, 1, low_excluded=True)


def _particular(
    key: str,
    spanish: str,
    help: str,
    meaning: str,
    symbol: str,
    unit: str = "",
    possible: tuple[Range, ...] = (NOT_NEGATIVE,),
    alias: str = "",
) -> Field:
    aliases = (alias,) if alias else ()
    return Field(
        key, spanish, VALUE, help, meaning, symbol, unit, possible=possible, aliases=aliases
    )


_dimension = partial(
    _particular, unit="m", possible=(POSITIVE, Range(say.guards.dimension, 0.01, _LONGEST))
)
_coefficient = partial(_particular, possible=(_COEFFICIENT,))
_positive = partial(_particular, possible=(POSITIVE,))
_persons = partial(_particular, possible=(Range(say.guards.persons, 0, whole=True),))

PARTICULARS = section(
    _dimension("Loa", "eslora_total", "Length overall", "eslora total", "L_oa"),
    _dimension(
        "Lpp",
        "eslora eslora_entre_perpendiculares lbp",
        "Length between perpendiculars",
        "eslora entre perpendiculares",
        "L",
        alias="L",
    ),
    _dimension("B", "manga beam", "Breadth; of a catamaran, overall", "manga", "B"),
    _dimension(
        "hull_breadth",
        "manga_del_casco manga_de_un_casco",
        "Breadth of one hull of a catamaran",
        "manga de un casco",
        "B_c",
    ),
    _dimension("D", "puntal", "Depth to the main deck", "puntal", "D"),
    _dimension("T", "calado", "Design draught", "calado", "T"),
    _coefficient(
        "Cb", "coeficiente_de_bloque bloque", "Block coefficient", "coeficiente de bloque", "C_b"
    ),
    _coefficient(
        "Cm",
        "coeficiente_de_la_maestra",
        "Midship section coefficient",
        "coeficiente de la maestra",
        "C_m",
    ),
    _coefficient(
        "Cp", "coeficiente_prismático", "Prismatic coefficient", "coeficiente prismático", "C_p"
    ),
    _coefficient(
        "Cw",
        "coeficiente_de_la_flotación Cf",
        "Waterplane coefficient",
        "coeficiente de la flotación",
        "C_f",
    ),
    _particular(
        "density",
        "densidad",
        f"Water density; {SEA_WATER} if left out",
        "densidad del agua",
        "ρ",
        "t/m³",
        (POSITIVE, Range(say.guards.density, 0.9, 1.3)),
    ),
    _positive(
        "displacement",
        "desplazamiento",
        "Else from the dimensions",
        "desplazamiento de proyecto",
        "Δ",
        "t",
    ),
    _particular(
        "deadweight",
        "peso_muerto tpm",
        "Required deadweight",
        "peso muerto requerido",
        "PM_req",
        "t",
        alias="DWT",
    ),
    _positive(
        "wetted_surface", "superficie_mojada", "Wetted surface", "superficie mojada", "S_m", "m²"
    ),
    _particular(
        "XB",
        "",
        "Centre of buoyancy from the AP",
        "abscisa del centro de carena",
        "XB",
        "m",
        (FROM_THE_AFT_PERPENDICULAR,),
        alias="LCB",
    ),
    _positive(
        "KB", "", "Centre of buoyancy above the baseline", "altura del centro de carena", "KB", "m"
    ),
    _particular(
        "power", "potencia", "Installed power", "potencia instalada", "MCR", "kW", alias="P"
    ),
    _positive("speed", "velocidad", "Service speed", "velocidad", "V", "kn", alias="V"),
    _particular("range", "autonomía", "Range in nautical miles", "autonomía", "R_a", "millas"),
    _persons("crew", "tripulación tripulantes dotación", "Number of crew", "tripulantes", "N_trip"),
    _persons("passengers", "pasajeros pasaje", "Number of passengers", "pasajeros", "N_pas"),
)
REQUIRED = ("Lpp", "B", "D", "T", "Cb")
ALIASES = {alias: name for name, each in PARTICULARS.items() for alias in each.aliases}

# Sums over the table of superstructures, which exist only when the file has one.
ERECTION_SUMS = section(
    _particular(
        "superstructure_area",
        "área_de_superestructuras",
        "Σ l·h",
        "área lateral de las superestructuras",
        "S_sup",
        "m²",
    ),
    _particular(
        "deckhouse_area",
        "área_de_casetas",
        "Σ l·h of all the rest",
        "área lateral de las casetas",
        "S_cas",
        "m²",
    ),
    _particular(
        "erection_volume",
        "volumen_de_superestructuras",
        "Σ l·b·h",
        "volumen de superestructuras y casetas",
        "V_sup",
        "m³",
    ),
    _particular(
        "erection_height",
        "altura_de_superestructuras",
        "Σ h",
        "altura de los niveles de más de B/4 de manga",
        "h_sup",
        "m",
    ),
    _particular(
        "erection_side",
        "área_lateral_de_superestructuras",
        "Σ l·h",
        "área lateral de los niveles de más de B/4",
        "A_sup",
        "m²",
    ),
)
