"""Declares the keys that specify a quantity (formula, source…) or refer to a table file."""

from functools import partial

from reportgen.declarations.fields import (
    ANYTHING,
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
    one_or_list,
    section,
)
from reportgen.declarations.ranges import FRACTION_FOR_PERCENT, Range
from reportgen.messages import say

# Keys that several sections have. Each section gives its own help text.
name_field = partial(Field, "name", "nombre", TEXT)
source_field = partial(Field, "source", "fuente", TEXT)
reason_field = partial(Field, "reason", "motivo razón", PROSE)

ORIGINS = section(
    Field("formula", "fórmula", meaning="fórmula"),
    Field("catalogue", "catálogo catalog", meaning="catálogo"),
    Field("plan", "plano", meaning="plano"),
    Field("base_ship", "buque_base base", meaning="buque base"),
    Field("graph", "gráfica gráfico", meaning="lectura de gráfica"),
    Field("booklet", "cuaderno otro_cuaderno", meaning="cuadernos previos"),
    Field("requirement", "requisito rpa", meaning="RPA"),
    Field("estimate", "estimación estimado", meaning="estimación"),
    Field("assumed", "supuesto", meaning="supuesto"),
)
ORIGIN = Word(ORIGINS, say.keys.an_origin())
DOCUMENT_FIELDS = section(
    *(
        Field(key, ORIGINS[key].spanish, TEXT, help, ORIGINS[key].meaning)
        for key, help in (
            ("base_ship", "The base ship's name"),
            ("plan", "The drawing that things were measured on"),
            ("booklet", "The cuaderno that figures were taken from"),
            ("catalogue", "The catalogue that weights were taken from"),
            ("graph", "The work whose graphs were read"),
        )
    )
)
VALUES = ListOf(VALUE)

FORMS = section(
    Field("value", "valor", VALUE, "A number or formula, with more said about it"),
    Field(
        "method",
        "método",
        TEXT,
        "A catalogue method; its inputs and steps are given by name beside it",
    ),
    Field("mean", "media promedio", VALUES, "The mean of a list of values"),
    Field("sum", "suma", Either((VALUES, TEXT)), "The sum of a list of values, or of TABLE.COLUMN"),
    Field("integral", "integral", TEXT, "The integral of TABLE.COLUMN along the ship", "integral"),
    Field("max", "máximo", VALUES, "The largest of a list of values, such as operating cases"),
    Field("min", "mínimo", VALUES, "The smallest of a list of values"),
    Field(
        "scale",
        "escalar",
        TEXT,
        "A base ship's figure, or the name of its datum, scaled to this ship",
        "valor de referencia",
    ),
    Field(
        "regression",
        "regresión",
        TEXT,
        "The datum of the reference ships to fit a line to",
        "dato de la regresión",
    ),
    Field(
        "adopt",
        "adoptar adoptado",
        VALUE,
        "The value adopted, beside its alternatives and the reason",
    ),
)

PERCENTAGE_FIELDS = section(
    Field("percent", "porcentaje", VALUE, "The percentage"), reason_field("Why it is applied")
)
_PERCENTAGE = Either((Keyed(PERCENTAGE_FIELDS), VALUE))

ABOUT_FIELDS = section(
    name_field("Spanish name of this value, or of this case among others", "nombre"),
    Field("symbol", "símbolo", TEXT, "Printed symbol; what follows _ is the subscript", "símbolo"),
    Field("unit", "unidad", TEXT, "Unit of an entry of values"),
    Field("origin", "origen", ORIGIN, "Where the figure comes from", "origen"),
    source_field("The document that it is taken from: a bibliography key or any text", "fuente"),
    Field(
        "entry",
        "entrada",
        VALUE,
        "The value that a graph or table was entered with",
        "entrada de la gráfica o tabla",
    ),
    Field(
        "where",
        "donde siendo",
        Named(VALUE),
        "Name → value of the symbols that only this formula uses",
    ),
    Field("note", "nota notas", PROSE, "Prose on this value", "nota"),
    Field(
        "plus",
        "más",
        _PERCENTAGE,
        "A percentage added: 10 %, or {percent: 10, reason: …}",
        "porcentaje añadido",
        unit="%",
        ambiguous=(FRACTION_FOR_PERCENT,),
    ),
    Field(
        "minus",
        "menos",
        _PERCENTAGE,
        "A percentage taken off",
        "porcentaje descontado",
        unit="%",
        possible=(Range(say.values.minus_too_large, high=100),),
        ambiguous=(FRACTION_FOR_PERCENT,),
    ),
    Field("times", "factor", VALUE, "A factor that it is multiplied by", "factor de ajuste"),
    reason_field("Why this value is adopted, or why the percentage is applied", "justificación"),
)

MODELS = section(
    Field("linear", "lineal", meaning="lineal"), Field("power", "potencial", meaning="potencial")
)
MODEL = Word(MODELS, say.keys.a_model())
_CENTRE = section(
    Field(
        "centre",
        "centro center",
        TEXT,
        "A column of coordinates: the value is the centre",
        "centro",
    )
)
FORM_DETAILS = {
    "sum": _CENTRE,
    "integral": _CENTRE,
    "adopt": section(
        Field(
            "alternatives",
            "alternativas",
            VALUES,
            "The values considered and set aside",
            "alternativas",
        )
    ),
    "scale": section(
        Field(
            "by",
            "según por",
            VALUE,
            "The formula, or the method, that the figure is proportional to",
            "parámetro de escala",
        ),
        Field(
            "base",
            "base",
            Either((TEXT, Named(NUMBER))),
            "The base ship's data, or its name among the references",
            "buque base",
        ),
    ),
    "regression": section(
        Field(
            "against",
            "frente_a",
            TEXT,
            "The formula that the datum depends on",
            "parámetro de la regresión",
        ),
        Field("model", "modelo", MODEL, "linear (the default) or power", "modelo de la regresión"),
    ),
}
CURVE_AREA = Field("area", shape=NUMBER, unit="m²", possible=(Range(say.values.negative_area, 0),))
CURVE_FIELD = Field(
    "curve",
    "curva",
    ANYTHING,
    "A list of [x, area], a list of areas, or a table's file",
    "curva de áreas",
)
VALUE_FIELDS = (
    FORMS
    | {key: each for form in FORM_DETAILS.values() for key, each in form.items()}
    | ABOUT_FIELDS
)
VALUE_OR_CURVE_FIELDS = VALUE_FIELDS | section(CURVE_FIELD)

DECIMAL_MARK = Word(
    section(Field("comma", "coma"), Field("point", "punto")), say.keys.a_decimal_mark()
)
TABLE_FIELDS = section(
    Field("table", "tabla", TEXT, "A CSV, XLSX, XLS or ODS file beside this one"),
    Field("sheet", "hoja", TEXT, "Its sheet, if the workbook has several"),
    Field(
        "decimal",
        "decimal",
        DECIMAL_MARK,
        "Its decimal mark, comma or point, where its numbers leave that in doubt",
    ),
    Field("ignore", "ignorar", one_or_list(TEXT), "Headings of columns to leave out"),
    Field(
        "read_as",
        "leer_como",
        Named(TEXT),
        "A column's heading → the heading that it stands for; or a row's name → item, group, "
        "total, margin or nothing",
    ),
)
