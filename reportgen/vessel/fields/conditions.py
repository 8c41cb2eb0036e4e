"""The keys of the load conditions and of the hydrostatic table."""

from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.values import ORIGIN
from reportgen.vessel.model.conditions import STANDARD_CONDITIONS
from reportgen.vessel.shapes import NUMBER, TEXT, Either, Field, Keyed, ListOf, Named, Word, section

STANDARD_WORDS = section(*(Field(key, each.spanish) for key, each in STANDARD_CONDITIONS.items()))
SET_WORDS = section(
    Field("standard", "normalizadas estándar"),
    Field("passenger", "pasaje"),
    Field("cargo", "carga"),
    Field("fishing", "pesca pesquero"),
)
ADDED_FIELDS = section(*(ITEM_FIELDS[key] for key in ("weight", "xg", "kg")))
CONDITION_FIELDS = section(
    Field("name", "nombre", TEXT, "Spanish name"),
    Field(
        "from",
        "desde",
        Word(STANDARD_WORDS),
        "The standard condition that it starts from",
    ),
    Field(
        "load",
        "carga",
        Named(NUMBER),
        "Group or item of the deadweight → the percentage on board",
        "carga",
    ),
    Field(
        "add",
        "añadir",
        Named(Keyed(ADDED_FIELDS)),
        "Name → {weight, xg, kg} of a weight carried only in this condition",
        "pesos añadidos",
    ),
)

HYDROSTATICS_FIELDS = section(
    Field("displacement", "desplazamiento", NUMBER, "In t", "desplazamiento", "Δ", "t"),
    Field("draught", "calado", NUMBER, "Mean draught in m", "calado medio", "T_m", "m"),
    Field(
        "LCB",
        "XB",
        NUMBER,
        "Centre of buoyancy from the aft perpendicular, in m",
        "abscisa del centro de carena",
        "XB",
        "m",
    ),
    Field(
        "KM",
        "",
        NUMBER,
        "Transverse metacentre above the baseline, in m",
        "altura del metacentro transversal",
        "KM",
        "m",
    ),
    Field(
        "MCT",
        "MTC",
        NUMBER,
        "Moment to change trim one centimetre, in t·m/cm",
        "momento para cambiar el asiento un centímetro",
        "MTC",
        "t·m/cm",
    ),
    Field("origin", "origen", ORIGIN, "Where the data come from"),
)

LOADING_FIELDS = section(
    Field(
        "conditions",
        "condiciones condiciones_de_carga",
        Either(
            (
                Word(SET_WORDS),
                ListOf(Either((Word(STANDARD_WORDS | SET_WORDS), Keyed(CONDITION_FIELDS)))),
            )
        ),
        "Load conditions: standard ones, a whole set of them, or your own",
        "condiciones de carga",
    ),
    Field(
        "design_condition",
        "condición_de_proyecto",
        TEXT,
        "heaviest, or the name of the condition that the design displacement is for; else "
        "all the deadweight at once is checked too",
        "condición de proyecto",
    ),
    Field(
        "hydrostatics",
        "hidrostáticas",
        ListOf(Keyed(HYDROSTATICS_FIELDS)),
        "Rows of hydrostatic data, for trim and GM in the load conditions",
    ),
)
