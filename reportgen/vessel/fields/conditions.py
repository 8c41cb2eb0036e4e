"""The keys of the load conditions and of the hydrostatic table."""

from dataclasses import replace
from functools import partial
from math import inf

from reportgen.declarations.fields import (
    NUMBER,
    TEXT,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    Word,
    section,
)
from reportgen.declarations.ranges import FROM_THE_AFT_PERPENDICULAR, POSITIVE, Ambiguous, Range
from reportgen.messages import say
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.standard_conditions import STANDARD_CONDITIONS
from reportgen.vessel.fields.values import ORIGIN, name_field

STANDARD_WORDS = section(*(Field(key, each.spanish) for key, each in STANDARD_CONDITIONS.items()))
SET_WORDS = section(
    Field("standard", "normalizadas estándar"),
    Field("passenger", "pasaje"),
    Field("cargo", "carga"),
    Field("fishing", "pesca pesquero"),
)
ADDED_FIELDS = section(
    replace(ITEM_FIELDS["weight"], missing=say.sections.added_weight_incomplete()),
    ITEM_FIELDS["xg"],
    ITEM_FIELDS["kg"],
)
CONDITION_FIELDS = section(
    name_field("Spanish name"),
    Field(
        "from",
        "desde",
        Word(STANDARD_WORDS, say.keys.a_condition()),
        "The standard condition that it starts from",
    ),
    Field(
        "load",
        "carga",
        Named(NUMBER),
        "Group or item of the deadweight → the percentage on board",
        "carga",
        unit="%",
        possible=(Range(say.sections.load_percentage, 0),),
        ambiguous=(Ambiguous(say.sections.load_percentage, 0, inf, "t"),),
    ),
    Field(
        "add",
        "añadir",
        Named(Keyed(ADDED_FIELDS, short="weight")),
        "Name → {weight, xg, kg} of a weight carried only in this condition",
        "pesos añadidos",
    ),
)

_positive = partial(Field, possible=(POSITIVE,))
HYDROSTATICS_FIELDS = section(
    _positive("displacement", "desplazamiento", NUMBER, "In t", "desplazamiento", "Δ", "t"),
    _positive(
        "draught", "calado", NUMBER, "Mean draught in m", "calado medio", "T_m", "m", aliases=("T",)
    ),
    Field(
        "LCB",
        "XB",
        NUMBER,
        "Centre of buoyancy from the aft perpendicular, in m",
        "abscisa del centro de carena",
        "XB",
        "m",
        possible=(FROM_THE_AFT_PERPENDICULAR,),
    ),
    _positive(
        "KM",
        "",
        NUMBER,
        "Transverse metacentre above the baseline, in m",
        "altura del metacentro transversal",
        "KM",
        "m",
    ),
    _positive(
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
_LISTED = Either((Word(STANDARD_WORDS | SET_WORDS), Keyed(CONDITION_FIELDS)))
LOADING_FIELDS = section(
    Field(
        "conditions",
        "condiciones condiciones_de_carga",
        Either((Word(SET_WORDS), ListOf(_LISTED))),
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
