"""The keys of the load conditions."""

from dataclasses import replace
from math import inf

from reportgen.declarations.fields import (
    NUMBER,
    TEXT,
    VALUE,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    Word,
    section,
)
from reportgen.declarations.ranges import POSITIVE, Ambiguous, Range
from reportgen.messages import say
from reportgen.vessel.fields.hydrostatics import HYDROSTATICS
from reportgen.vessel.fields.items import ITEM_FIELDS
from reportgen.vessel.fields.standard_conditions import STANDARD_CONDITIONS
from reportgen.vessel.fields.values import name_field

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
    replace(ITEM_FIELDS["yg"], help="Centre to starboard, in m"),
    ITEM_FIELDS["kg"],
    ITEM_FIELDS["free_surface"],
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
    Field(
        "max_draught",
        "calado_máximo",
        VALUE,
        "Its own greatest mean draught, in m, if that is not the design draught",
        "calado máximo",
        "T_máx",
        "m",
        possible=(POSITIVE, Range(say.guards.own_draught, 0, "D")),
    ),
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
    HYDROSTATICS,
    Field(
        "least_gm",
        "gm_mínimo",
        NUMBER,
        "The least GM, in m, if it is not that of the rules for the ship's type",
        "altura metacéntrica mínima",
        unit="m",
        possible=(POSITIVE,),
    ),
)
