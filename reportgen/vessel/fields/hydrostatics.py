"""The keys of the hydrostatic table."""

from reportgen.declarations.fields import (
    NUMBER,
    TABLE,
    Either,
    Field,
    Keyed,
    ListOf,
    Word,
    section,
)
from reportgen.declarations.ranges import POSITIVE
from reportgen.vessel.fields.values import ORIGIN, TABLE_FIELDS


def _column(key: str, spanish: str, help: str, meaning: str, symbol: str, unit: str) -> Field:
    possible = () if key in ALONG_THE_SHIP else (POSITIVE,)
    aliases = ("T",) if key == "draught" else ()
    return Field(
        key, spanish, NUMBER, help, meaning, symbol, unit, possible=possible, aliases=aliases
    )


ALONG_THE_SHIP = ("LCB", "LCF")
# The columns that a load condition reads, and the report prints.
HYDROSTATIC_COLUMNS = section(
    _column("displacement", "desplazamiento", "In t", "desplazamiento", "Δ", "t"),
    _column("draught", "calado", "Mean draught in m", "calado medio", "T_m", "m"),
    _column("LCB", "XB", "Centre of buoyancy, in m", "abscisa del centro de carena", "XB", "m"),
    _column("LCF", "XF", "Centre of flotation, in m", "abscisa del centro de flotación", "XF", "m"),
    _column(
        "KB",
        "",
        "Centre of buoyancy above the baseline, in m",
        "altura del centro de carena",
        "KB",
        "m",
    ),
    _column(
        "KM",
        "",
        "Transverse metacentre above the baseline, in m",
        "altura del metacentro transversal",
        "KM",
        "m",
    ),
    _column(
        "MCT",
        "MTC",
        "Moment to change trim one centimetre, in t·m/cm",
        "momento para cambiar el asiento un centímetro",
        "MTC",
        "t·m/cm",
    ),
    _column(
        "TPC",
        "TCI",
        "Tonnes per centimetre of immersion",
        "toneladas por centímetro de inmersión",
        "TCI",
        "t/cm",
    ),
)
# These give one of the columns above, in a table that lacks it.
STAND_IN_COLUMNS = section(
    _column("volume", "volumen", "In m³, for the displacement", "volumen de carena", "∇", "m³"),
    _column(
        "fresh_displacement",
        "desplazamiento_en_agua_dulce",
        "In t, for a ship in fresh water",
        "desplazamiento en agua dulce",
        "Δ_d",
        "t",
    ),
    _column("BM", "", "In m, for KM", "radio metacéntrico transversal", "BM", "m"),
    _column("BML", "", "In m, for MCT", "radio metacéntrico longitudinal", "BM_L", "m"),
    _column("KML", "", "In m, for MCT", "altura del metacentro longitudinal", "KM_L", "m"),
)
ALL_COLUMNS = HYDROSTATIC_COLUMNS | STAND_IN_COLUMNS
SIZE_COLUMNS = ("displacement", "volume", "fresh_displacement")

_ENDS = section(Field("aft", "popa"), Field("forward", "proa"))
_ZEROS = _ENDS | section(Field("midship", "maestra centro sección_media"))
ABOUT_THE_TABLE = section(
    Field(
        "zero",
        "cero",
        Either((Word(_ZEROS), NUMBER)),
        "Where LCB and LCF are measured from: aft, midship, forward, or so many metres forward of "
        "the aft perpendicular",
        "origen de las abscisas",
        unit="m",
    ),
    Field(
        "positive",
        "positivo",
        Word(_ENDS),
        "The way in which LCB and LCF are positive: forward or aft",
        "sentido positivo",
    ),
    Field("origin", "origen", ORIGIN, "Where the data come from"),
)
_ROWS = ListOf(Keyed(ALL_COLUMNS | ABOUT_THE_TABLE))
_WHOLE_TABLE = section(Field("rows", "filas", _ROWS, "Its rows, if there is no table"))
HYDROSTATICS = Field(
    "hydrostatics",
    "hidrostáticas",
    Either((TABLE, _ROWS, Keyed(TABLE_FIELDS | _WHOLE_TABLE | ABOUT_THE_TABLE))),
    "The level-keel hydrostatics, for draughts, trim and GM: a table, or a list of rows",
)
