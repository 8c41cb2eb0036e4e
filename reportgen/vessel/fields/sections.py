"""Declares the keys of a vessel file's general sections: project, dimensions, margins, etc."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf

from reportgen.declarations.fields import (
    NUMBER,
    PROSE,
    TEXT,
    VALUE,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    Word,
    of_shape,
    one_or_list,
    section,
)
from reportgen.declarations.ranges import NOT_NEGATIVE, POSITIVE, Ambiguous, Range
from reportgen.messages import NOTHING, Message, say
from reportgen.messages.language import bilingual
from reportgen.methods.particulars import PARTICULARS, REQUIRED
from reportgen.ships import SHIP_TYPES
from reportgen.text.spelling import normalised_key
from reportgen.vessel.fields.values import ORIGIN, VALUES, name_field, reason_field, source_field

PROJECT_FIELDS = section(
    Field(
        "title",
        "título",
        TEXT,
        "Title of the project",
        "título",
        missing=say.sections.title_missing(),
    ),
    Field(
        "cuaderno", "", TEXT, "The number of this cuaderno; 2 if left out", "número del cuaderno"
    ),
    Field("number", "número", TEXT, "Project number", "número"),
    Field("author", "autor autora alumno alumna", TEXT, "Author", "autoría"),
    Field("tutor", "tutor tutora", TEXT, "Tutor", "tutoría"),
    Field(
        "institution", "institución escuela universidad", TEXT, "School or office", "institución"
    ),
    Field("course", "curso", TEXT, "Degree or academic year", "curso"),
    Field("date", "fecha", TEXT, "Date, day first, or any text", "fecha"),
    Field("revision", "revisión", TEXT, "Revision", "revisión"),
    Field("logo", "logotipo", TEXT, "A picture for the cover", "logotipo"),
    Field("cover", "portada", TEXT, "A PDF file that replaces the cover", "portada"),
)


def _required(field: Field) -> Field:
    what = bilingual(
        field.help.lower(), f"{field.meaning} ({normalised_key(field.spanish.split()[0])})"
    )
    return replace(field, missing=say.sections.particular_missing(what=what))


TYPE_WORDS = section(
    *(Field(each.id, each.spanish, meaning=each.name) for each in SHIP_TYPES.values())
)
_TYPE = Field(
    "type",
    "tipo",
    Word(TYPE_WORDS, say.keys.a_ship_type()),
    "Ship type, which sets default coefficients, the sketch and the standard conditions",
    "tipo de buque",
)
VESSEL_FIELDS = section(
    _required(_TYPE),
    source_field("The document that the particulars come from", "fuente"),
    *(_required(each) if name in REQUIRED else each for name, each in PARTICULARS.items()),
)
# The data of another ship that we know. They may be averages, or 0 for unknown.
SHIP_FIELDS = section(
    Field("name", "nombre buque", TEXT, "The ship's name"),
    Field(
        "lightship",
        "peso_en_rosca rosca",
        NUMBER,
        "Its lightship weight",
        unit="t",
        possible=(NOT_NEGATIVE,),
    ),
    *(
        replace(each, shape=NUMBER, possible=() if name == "XB" else (NOT_NEGATIVE,))
        for name, each in PARTICULARS.items()
    ),
)

_FRACTION_OF_THE_WEIGHT = Ambiguous(say.guards.bare_fraction, 0, 1, "%", 100)
_SMALL_FOR_TONNES = Ambiguous(
    say.guards.bare_margin, 1, "min(20; 0.01 * net_lightship)", "%", ends_included=True
)
# From here on, so many tonnes and so many per cent differ by over 4 % of the lightship.
_MAYBE_PERCENT = Ambiguous(
    say.guards.bare_margin, "4 / max(abs(1 - 100 / net_lightship); 0.01)", 21, "%", only_warns=True
)
_LARGE_FOR_METRES = Ambiguous(say.guards.bare_margin, "D / 2", inf, "%")
_OVER_A_METRE = Ambiguous(say.guards.bare_margin, 1, inf, "%", only_warns=True)


def _margin(
    key: str, spanish: str, help: str, meaning: str, unit: str, *guards: Ambiguous
) -> Field:
    return Field(key, spanish, VALUE, help, meaning, unit=unit, or_percent=True, ambiguous=guards)


MARGIN_FIELDS = section(
    _margin(
        "weight",
        "peso",
        "Margin on the weight: 5 % or 70 t",
        "margen de peso",
        "t",
        _FRACTION_OF_THE_WEIGHT,
        _SMALL_FOR_TONNES,
        _MAYBE_PERCENT,
    ),
    _margin("xg", "", "Shift of XG forward: in m, or in % of Lpp", "margen longitudinal", "m"),
    _margin(
        "kg",
        "",
        "Rise of KG: in m, or in % of KG",
        "margen vertical",
        "m",
        _LARGE_FOR_METRES,
        _OVER_A_METRE,
    ),
    Field(
        "lightship",
        "peso_en_rosca rosca",
        VALUE,
        "An adopted lightship weight, which implies the margin",
        "peso en rosca adoptado",
        unit="t",
    ),
    _margin(
        "displacement",
        "desplazamiento",
        "Margin on lightship plus deadweight: 10 % or 500 t",
        "margen sobre el desplazamiento",
        "t",
        _FRACTION_OF_THE_WEIGHT,
    ),
    reason_field("Prose on the margins", "justificación de los márgenes"),
)


def _size(key: str, spanish: str, help: str, meaning: str, symbol: str) -> Field:
    missing = say.sections.size_missing(size=bilingual(key, meaning))
    return Field(
        key, spanish, VALUE, help, meaning, symbol, "m", possible=(POSITIVE,), missing=missing
    )


ERECTION_KINDS = section(
    Field("superstructure", "superestructura", meaning="superestructura"),
    Field("deckhouse", "caseta", meaning="caseta"),
    Field("casing", "guardacalor", meaning="guardacalor"),
    Field("funnel", "chimenea", meaning="chimenea"),
)
BREADTH = _size(
    "breadth",
    "manga ancho anchura",
    "Breadth in m; B for a superstructure that leaves it out",
    "manga",
    "b",
)
ERECTION_FIELDS = section(
    name_field("Spanish name"),
    Field(
        "kind",
        "clase tipo",
        Word(ERECTION_KINDS, say.keys.a_kind()),
        "superstructure (side to side), deckhouse, casing (beside the tiers) or funnel",
        "clase",
    ),
    _size("length", "longitud largo eslora", "Length in m", "longitud", "l"),
    _size("height", "altura alto", "Height in m", "altura", "h"),
    replace(BREADTH, missing=NOTHING),  # Only a superstructure may leave it out.
    Field(
        "x",
        "",
        VALUE,
        "Its aft end from the aft perpendicular, for the sketch",
        "extremo de popa",
        "x",
        "m",
    ),
    Field(
        "z", "", VALUE, "Its floor above the baseline, for the sketch", "altura del piso", "z", "m"
    ),
    Field("origin", "origen", ORIGIN, "Where its sizes come from"),
)
ERECTION_SIZES = of_shape(ERECTION_FIELDS, VALUE)


def _three_points(points: Sequence[Sequence[object]]) -> Message:
    if len(points) < 3 or any(len(point) != 2 for point in points):
        return say.sections.outline_points()
    return NOTHING


def _outline(key: str, spanish: str, help: str) -> Field:
    return Field(key, spanish, ListOf(VALUES), help, spanish, unit="m", check=_three_points)


OUTLINE_FIELDS = section(
    _outline("profile", "perfil", "The hull's side view: a closed list of [x, z]"),
    _outline("plan", "planta", "The deck's half-breadths from stern to bow: a list of [x, y]"),
)
POINT_FIELDS = section(
    Field(
        "drawing",
        "plano dibujo",
        ListOf(NUMBER),
        "[x, y] on the drawing: in its units, pixels or mm, or in %",
    ),
    Field(
        "ship",
        "buque barco",
        VALUES,
        "The same point on the ship: [x, z], or [x, y] in the plan",
        unit="m",
    ),
)
VIEW_FIELDS = section(
    Field("file", "archivo fichero", TEXT, "A DXF, PDF, SVG or picture file"),
    Field(
        "layers", "capas", one_or_list(TEXT), "Those of a DXF to draw; all that are on if left out"
    ),
    Field(
        "points",
        "puntos",
        ListOf(Keyed(POINT_FIELDS)),
        "Two known points; a DXF with units needs one, or none",
    ),
    Field("crop", "recorte", ListOf(ListOf(NUMBER)), "Two opposite corners of the part to show"),
)
DRAWING_FIELDS = VIEW_FIELDS | section(
    Field("profile", "perfil", Either((TEXT, Keyed(VIEW_FIELDS))), "The side view"),
    Field("plan", "planta", Either((TEXT, Keyed(VIEW_FIELDS))), "The view from above"),
)

_SPACING = Range(say.sections.odd_spacing, 0.1, 20)  # From a boat's frames to a ship's stations.
FRAME_FIELDS = section(
    Field("from", "desde", NUMBER, "The frame at which this spacing starts", "primera cuaderna"),
    Field(
        "spacing",
        "clara separación",
        NUMBER,
        "From one frame to the next",
        "clara",
        unit="m",
        possible=(_SPACING,),
    ),
    Field(
        "origin",
        "origen",
        NUMBER,
        "Where frame 0 is, from the aft perpendicular",
        "abscisa de la cuaderna 0",
        unit="m",
    ),
)
EARLIER_ESTIMATE_FIELDS = section(
    name_field("What the estimate is called"),
    Field(
        "weight",
        "peso",
        VALUE,
        "Its lightship weight; the sum of the breakdown if left out",
        unit="t",
    ),
    Field("xg", "", VALUE, "Its XG", unit="m"),
    Field("kg", "", VALUE, "Its KG", unit="m"),
    Field("breakdown", "desglose", Named(VALUE), "Name → weight", "desglose", unit="t"),
    Field("note", "nota", PROSE, "Prose on it"),
)
WORK_FIELDS = section(
    Field(
        "author",
        "autor autores",
        one_or_list(TEXT),
        "Who wrote it, or a list of them",
        aliases=("authors",),
    ),
    Field("year", "año", TEXT, "When it was published"),
    Field("title", "título", TEXT, "Its title", missing=say.sections.work_needs_a_title()),
    Field("in", "en revista", TEXT, "The journal or book that holds it"),
    Field("detail", "detalle", TEXT, "Its edition, volume, chapter or pages"),
    Field("publisher", "editorial", TEXT, "Place and publisher"),
    Field("url", "dirección enlace", TEXT, "Its web address"),
)
TITLED_FIELDS = section(
    Field("title", "título", TEXT, "Its title"), Field("text", "texto", PROSE, "Its prose")
)
