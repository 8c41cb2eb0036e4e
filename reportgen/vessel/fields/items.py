"""Declares a weight item's input keys, and the quantities calculated from them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import inf

from reportgen.declarations.fields import (
    ITEM,
    NUMBER,
    PROSE,
    TABLE,
    TEXT,
    VALUE,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    ValueOrWord,
    Word,
    of_shape,
    section,
)
from reportgen.declarations.ranges import FRACTION_FOR_PERCENT, NOT_NEGATIVE, Ambiguous, Range
from reportgen.messages import NOTHING, Message, say
from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.liquids import LIQUIDS
from reportgen.roles import GROUP_ROLES, ROLES
from reportgen.text.spelling import fold
from reportgen.vessel.fields.values import (
    ORIGIN,
    TABLE_FIELDS,
    VALUES,
    name_field,
    reason_field,
    source_field,
)

_DENSEST = 25  # In t/m³.

YES_OR_NO = section(
    Field("yes", "sí"), Field("no"), Field("true", "verdadero"), Field("false", "falso")
)
ROLE_WORDS = section(*(Field(id, fold(role.name)) for id, role in ROLES.items()))

_deviation = partial(Field, possible=(Range(say.items.negative_deviation, 0),))
SPREAD_FIELDS = section(
    _deviation(
        "weight",
        "peso",
        NUMBER,
        "Of the weight: 5 % or 3 t",
        unit="t",
        or_percent=True,
        ambiguous=(Ambiguous(say.items.deviation_unit, 0, inf, "%"),),
    ),
    _deviation("xg", "", NUMBER, "Of XG, in m", unit="m"),
    _deviation("kg", "", NUMBER, "Of KG, in m", unit="m"),
)


def _two_ends(ends: Sequence[object]) -> Message:
    return NOTHING if len(ends) == 2 else say.items.extent_form()


def _coordinate(key: str, spanish: str, help: str, meaning: str) -> Field:
    return Field(key, spanish, VALUE, help, meaning, key.upper(), "m", in_formulas=True)


_named_in_formulas = partial(Field, in_formulas=True)
ITEM_FIELDS = section(
    name_field("Spanish name", "nombre"),
    Field(
        "role",
        "función",
        Word(ROLE_WORDS, say.keys.a_role()),
        "What it is; guessed from its content, name, method and group if left out",
        "función",
    ),
    Field(
        "description", "descripción", PROSE, "Prose that opens the item's section", "descripción"
    ),
    _named_in_formulas(
        "count",
        "cantidad unidades número",
        VALUE,
        "Number of units",
        "número de unidades",
        "n",
        possible=(Range(say.guards.count, 0, whole=True),),
    ),
    _named_in_formulas("weight", "peso masa", VALUE, "Weight of one unit, in t", "peso", "P", "t"),
    Field(
        "parts",
        "partes",
        Either((TABLE, Named(ITEM), ListOf(ITEM))),
        "Part id → part, or a list of parts; instead of weight",
    ),
    _named_in_formulas(
        "area",
        "superficie área",
        VALUE,
        "Floor area in m², which with rate gives the weight",
        "superficie",
        "S",
        "m²",
        possible=(Range(say.values.negative_area, 0),),
    ),
    Field(
        "rate",
        "ratio",
        ValueOrWord(ROOM_RATES),
        "Weight per area in kg/m², or a kind of room; parts inherit it",
        "peso por unidad de superficie",
        "w",
        "kg/m²",
        ambiguous=(Ambiguous(say.guards.bare_rate, 0, 1, "t/m²"),),
    ),
    _named_in_formulas(
        "volume",
        "volumen capacidad",
        VALUE,
        "A tank's capacity in m³, which with density gives the weight",
        "capacidad",
        "V",
        "m³",
        possible=(NOT_NEGATIVE,),
    ),
    Field(
        "content",
        "contenido",
        TEXT,
        "What a tank holds, which gives its role, and its density if that is left out",
        "contenido",
    ),
    Field(
        "density",
        "densidad líquido",
        ValueOrWord(LIQUIDS),
        "Of its content in t/m³, or the liquid's name; parts inherit it",
        "densidad",
        "ρ",
        "t/m³",
        aliases=("liquid",),
        possible=(Range(say.guards.content_density, 0, _DENSEST, low_excluded=True),),
    ),
    Field(
        "fill",
        "llenado",
        VALUE,
        "How full it is: 100 % if left out; parts inherit it",
        "llenado",
        "f",
        "%",
        possible=(Range(say.guards.fill, 0, 100),),
        ambiguous=(replace(FRACTION_FOR_PERCENT, ends_included=True),),
    ),
    Field(
        "bottom",
        "fondo",
        VALUE,
        "The tank's bottom above the baseline, for its KG to follow its level",
        "altura del fondo del tanque",
        "ZF",
        "m",
    ),
    Field(
        "top",
        "techo",
        VALUE,
        "The tank's top above the baseline",
        "altura del techo del tanque",
        "ZT",
        "m",
    ),
    Field(
        "free_surface",
        "superficie_libre",
        VALUE,
        "The free-surface moment of one tank's liquid, in t·m",
        "momento por superficie libre",
        "MSL",
        "t·m",
        possible=(NOT_NEGATIVE,),
    ),
    Field(
        "alternatives",
        "alternativas",
        VALUES,
        "Other estimates of the item's whole weight, set aside",
        "alternativas",
        unit="t",
    ),
    reason_field("Why they were set aside", "justificación"),
    _named_in_formulas(
        "need",
        "necesario necesidad",
        VALUE,
        "The amount needed, in t, where weight is the amount carried",
        "cantidad necesaria",
        "PN",
        "t",
    ),
    _coordinate(
        "xg",
        "xg lcg x",
        "Centre forward of the aft perpendicular, in m",
        "abscisa del centro de gravedad",
    ),
    _coordinate(
        "yg",
        "yg tcg y",
        "Centre to starboard, in m; ±12.5 for port and starboard pairs",
        "posición transversal del centro de gravedad",
    ),
    _coordinate(
        "kg", "kg vcg zg z", "Centre above the baseline, in m", "altura del centro de gravedad"
    ),
    Field("frame", "cuaderna", TEXT, "Its XG by frame: 45, or 45 + 0.2"),
    Field(
        "at",
        "en",
        TEXT,
        "The item whose centre this one shares, on the axes that it does not give",
        "comparte centro con",
    ),
    Field(
        "extent",
        "extensión",
        VALUES,
        "[aft end, forward end] in m, for the weight curve",
        "extensión",
        unit="m",
        check=_two_ends,
    ),
    Field(
        "sd",
        "desviación",
        Either((Keyed(SPREAD_FIELDS, short="weight"), NUMBER)),
        "Standard deviation of the weight (5 % or 3 t), or {weight, xg, kg}",
        "desviación típica",
    ),
    Field(
        "margin",
        "margen",
        Word(YES_OR_NO, say.keys.yes_or_no()),
        "no keeps it outside the weight margin, as for fixed ballast",
        "sujeta a margen",
    ),
    Field("origin", "origen", ORIGIN, "Where the weight comes from", "origen"),
    Field(
        "position_origin",
        "origen_de_la_posición origen_posición",
        ORIGIN,
        "Where the position comes from",
        "origen de la posición",
    ),
    source_field(
        "The document that the weight comes from: a bibliography key or any text", "fuente"
    ),
    Field(
        "position_source",
        "fuente_de_la_posición fuente_posición",
        TEXT,
        "The document that the position comes from",
        "fuente de la posición",
    ),
    Field(
        "place",
        "ubicación lugar",
        TEXT,
        "Where it is on board: en la cámara de máquinas",
        "ubicación a bordo",
    ),
    Field("placement", "situación", PROSE, "Prose on how the centre was placed", "situación"),
    Field("note", "nota notas", PROSE, "Prose that closes the item's section", "nota"),
)
ITEM_FIGURES = of_shape(ITEM_FIELDS, VALUE, ValueOrWord)
# All that an item may have a cell for.
ITEM_QUANTITIES = ITEM_FIGURES | section(
    Field("each", meaning="peso unitario", symbol="p", unit="t"),
    Field("area_each", meaning="superficie unitaria", symbol="s", unit="m²"),
    Field("offset", meaning="distancia a crujía", symbol="y", unit="m"),
    Field("mx", meaning="momento longitudinal", symbol="ML", unit="t·m"),
    Field("my", meaning="momento transversal", symbol="MT", unit="t·m"),
    Field("mz", meaning="momento vertical", symbol="MV", unit="t·m"),
    Field("volume_each", meaning="capacidad unitaria", symbol="v", unit="m³"),
    Field("head", meaning="momento del contenido sobre el fondo", symbol="MF", unit="t·m"),
    Field("aft", meaning="extremo", symbol="x", unit="m"),
    Field("forward", meaning="extremo", symbol="x", unit="m"),
)

_GROUP_ROLE_WORDS = ROLE_WORDS | section(
    *(Field(id, fold(role.name)) for id, role in GROUP_ROLES.items() if id not in ROLES)
)
GROUP_FIELDS = section(
    ITEM_FIELDS["name"],
    replace(
        ITEM_FIELDS["role"],
        shape=Word(_GROUP_ROLE_WORDS, say.keys.a_role()),
        help="The role of its items, unless they state their own",
    ),
    replace(ITEM_FIELDS["note"], help="Prose that opens the group"),
)
GROUPS = Either(
    (TABLE, Named(Either((TABLE, Named(ITEM, GROUP_FIELDS | TABLE_FIELDS))), TABLE_FIELDS))
)
