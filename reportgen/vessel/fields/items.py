"""The keys of an item, and the quantities worked out from them."""

from dataclasses import replace

from reportgen.methods.accommodation import ROOM_RATES
from reportgen.methods.liquids import LIQUIDS
from reportgen.vessel.fields.values import ORIGIN, TABLE_FIELDS, VALUES
from reportgen.vessel.shapes import (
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

YES_OR_NO = section(
    Field("yes", "sí"), Field("no"), Field("true", "verdadero"), Field("false", "falso")
)
SPREAD_FIELDS = section(
    Field("weight", "peso", NUMBER, "Of the weight: 5 % or 3 t"),
    Field("xg", "", NUMBER, "Of XG, in m"),
    Field("kg", "", NUMBER, "Of KG, in m"),
)

ITEM_FIELDS = section(
    Field("name", "nombre", TEXT, "Spanish name", "nombre"),
    Field(
        "description", "descripción", PROSE, "Prose that opens the item's section", "descripción"
    ),
    Field(
        "count",
        "cantidad unidades número",
        VALUE,
        "Number of units",
        "número de unidades",
        "n",
        "",
        True,
    ),
    Field("weight", "peso masa", VALUE, "Weight of one unit, in t", "peso", "P", "t", True),
    Field(
        "parts",
        "partes",
        Either((TABLE, Named(ITEM), ListOf(ITEM))),
        "Part id → part, or a list of parts; instead of weight",
    ),
    Field(
        "area",
        "superficie área",
        VALUE,
        "Floor area in m², which with rate gives the weight",
        "superficie",
        "S",
        "m²",
        True,
    ),
    Field(
        "rate",
        "ratio",
        ValueOrWord(tuple(ROOM_RATES)),
        "Weight per area in kg/m², or a kind of room; parts inherit it",
        "peso por unidad de superficie",
        "w",
        "kg/m²",
    ),
    Field(
        "volume",
        "volumen capacidad",
        VALUE,
        "A tank's capacity in m³, which with density gives the weight",
        "capacidad",
        "V",
        "m³",
        True,
    ),
    Field(
        "density",
        "densidad líquido",
        ValueOrWord(tuple(LIQUIDS)),
        "Of its content in t/m³, or the liquid's name; parts inherit it",
        "densidad",
        "ρ",
        "t/m³",
    ),
    Field(
        "fill",
        "llenado",
        VALUE,
        "How full it is: 100 % if left out; parts inherit it",
        "llenado",
        "f",
        "%",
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
        "alternatives",
        "alternativas",
        VALUES,
        "Other estimates of the item's whole weight, set aside",
        "alternativas",
    ),
    Field("reason", "motivo razón", PROSE, "Why they were set aside", "justificación"),
    Field(
        "need",
        "necesario necesidad",
        VALUE,
        "The amount needed, in t, where weight is the amount carried",
        "cantidad necesaria",
        "PN",
        "t",
        True,
    ),
    Field(
        "xg",
        "xg lcg x",
        VALUE,
        "Centre forward of the aft perpendicular, in m",
        "abscisa del centro de gravedad",
        "XG",
        "m",
        True,
    ),
    Field(
        "yg",
        "yg tcg y",
        VALUE,
        "Centre to starboard, in m; ±12.5 for port and starboard pairs",
        "posición transversal del centro de gravedad",
        "YG",
        "m",
        True,
    ),
    Field(
        "kg",
        "kg vcg zg z",
        VALUE,
        "Centre above the baseline, in m",
        "altura del centro de gravedad",
        "KG",
        "m",
        True,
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
    ),
    Field(
        "sd",
        "desviación",
        Either((Keyed(SPREAD_FIELDS), NUMBER)),
        "Standard deviation of the weight (5 % or 3 t), or {weight, xg, kg}",
        "desviación típica",
    ),
    Field(
        "margin",
        "margen",
        Word(YES_OR_NO),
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
    Field(
        "source",
        "fuente",
        TEXT,
        "The document that the weight comes from: a bibliography key or any text",
        "fuente",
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
ITEM_PROSE = of_shape(ITEM_FIELDS, PROSE)
ITEM_WORDS = {key: each for key, each in ITEM_FIELDS.items() if each.shape == ORIGIN}

ITEM_TEXTS = ("source", "position_source", "place")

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

GROUP_FIELDS = section(
    ITEM_FIELDS["name"], replace(ITEM_FIELDS["note"], help="Prose that opens the group")
)
GROUPS = Either(
    (TABLE, Named(Either((TABLE, Named(ITEM, GROUP_FIELDS | TABLE_FIELDS))), TABLE_FIELDS))
)
