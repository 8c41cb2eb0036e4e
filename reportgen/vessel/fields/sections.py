"""The keys of the file's sections, other than items and values."""

from dataclasses import replace

from reportgen.methods.particulars import PARTICULARS
from reportgen.ships import SHIP_TYPES
from reportgen.vessel.fields.values import ORIGIN, VALUES
from reportgen.vessel.shapes import (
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
    section,
)

PROJECT_FIELDS = section(
    Field("title", "título", TEXT, "Title of the project", "título"),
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

TYPE_WORDS = section(
    *(Field(each.id, each.spanish, meaning=each.name) for each in SHIP_TYPES.values())
)
VESSEL_FIELDS = section(
    Field(
        "type",
        "tipo",
        Word(TYPE_WORDS),
        "Ship type, which only supplies default coefficients",
        "tipo de buque",
    ),
    Field("source", "fuente", TEXT, "The document that the particulars come from", "fuente"),
    *(
        Field(
            each.name,
            each.spanish,
            VALUE,
            each.description,
            each.meaning,
            each.symbol,
            each.unit,
            True,
        )
        for each in PARTICULARS.values()
    ),
)

# Those of another ship that have a meaning of ours.
SHIP_FIELDS = section(
    Field("name", "nombre buque", TEXT, "The ship's name"),
    Field("lightship", "peso_en_rosca rosca", NUMBER, "Its lightship weight"),
    *(replace(VESSEL_FIELDS[name], shape=NUMBER) for name in PARTICULARS),
)

MARGIN_FIELDS = section(
    Field("weight", "peso", VALUE, "Margin on the weight: 5 % or 70 t", "margen de peso", unit="t"),
    Field(
        "xg",
        "",
        VALUE,
        "Shift of XG forward: in m, or in % of Lpp",
        "margen longitudinal",
        unit="m",
    ),
    Field("kg", "", VALUE, "Rise of KG: in m, or in % of KG", "margen vertical", unit="m"),
    Field(
        "lightship",
        "peso_en_rosca rosca",
        VALUE,
        "An adopted lightship weight, which implies the margin",
        "peso en rosca adoptado",
        unit="t",
    ),
    Field(
        "displacement",
        "desplazamiento",
        VALUE,
        "Margin on lightship plus deadweight: 10 % or 500 t",
        "margen sobre el desplazamiento",
        unit="t",
    ),
    Field("reason", "motivo razón", PROSE, "Prose on the margins", "justificación de los márgenes"),
)

ERECTION_KINDS = section(
    Field("superstructure", "superestructura", meaning="superestructura"),
    Field("deckhouse", "caseta", meaning="caseta"),
    Field("casing", "guardacalor", meaning="guardacalor"),
    Field("funnel", "chimenea", meaning="chimenea"),
)
ERECTION_FIELDS = section(
    Field("name", "nombre", TEXT, "Spanish name"),
    Field(
        "kind",
        "clase tipo",
        Word(ERECTION_KINDS),
        "superstructure (side to side), deckhouse, casing (beside the tiers) or funnel",
        "clase",
    ),
    Field("length", "longitud largo eslora", VALUE, "Length in m", "longitud", "l", "m"),
    Field("height", "altura alto", VALUE, "Height in m", "altura", "h", "m"),
    Field(
        "breadth",
        "manga ancho anchura",
        VALUE,
        "Breadth in m; B for a superstructure that leaves it out",
        "manga",
        "b",
        "m",
    ),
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

OUTLINE_FIELDS = section(
    Field(
        "profile",
        "perfil",
        ListOf(VALUES),
        "The hull's side view: a closed list of [x, z]",
        "perfil",
    ),
    Field(
        "plan",
        "planta",
        ListOf(VALUES),
        "The deck's half-breadths from stern to bow: a list of [x, y]",
        "planta",
    ),
)

POINT_FIELDS = section(
    Field(
        "drawing",
        "plano dibujo",
        ListOf(NUMBER),
        "[x, y] on the drawing: in its units, pixels or mm, or in %",
    ),
    Field(
        "ship", "buque barco", VALUES, "The same point on the ship: [x, z], or [x, y] in the plan"
    ),
)
VIEW_FIELDS = section(
    Field("file", "archivo fichero", TEXT, "A DXF, PDF, SVG or picture file"),
    Field(
        "layers",
        "capas",
        Either((TEXT, ListOf(TEXT))),
        "Those of a DXF to draw; all that are on if left out",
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

FRAME_FIELDS = section(
    Field("from", "desde", NUMBER, "The frame at which this spacing starts", "primera cuaderna"),
    Field("spacing", "clara separación", NUMBER, "From one frame to the next", "clara", unit="m"),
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
    Field("name", "nombre", TEXT, "What the estimate is called"),
    Field(
        "weight",
        "peso",
        VALUE,
        "Its lightship weight; the sum of the breakdown if left out",
        unit="t",
    ),
    Field("xg", "", VALUE, "Its XG", unit="m"),
    Field("kg", "", VALUE, "Its KG", unit="m"),
    Field("breakdown", "desglose", Named(VALUE), "Name → weight", "desglose"),
    Field("note", "nota", PROSE, "Prose on it"),
)

WORK_FIELDS = section(
    Field(
        "author", "autor autores", Either((TEXT, ListOf(TEXT))), "Who wrote it, or a list of them"
    ),
    Field("year", "año", TEXT, "When it was published"),
    Field("title", "título", TEXT, "Its title"),
    Field("in", "en revista", TEXT, "The journal or book that holds it"),
    Field("detail", "detalle", TEXT, "Its edition, volume, chapter or pages"),
    Field("publisher", "editorial", TEXT, "Place and publisher"),
    Field("url", "dirección enlace", TEXT, "Its web address"),
)

TITLED_FIELDS = section(
    Field("title", "título", TEXT, "Its title"), Field("text", "texto", PROSE, "Its prose")
)
