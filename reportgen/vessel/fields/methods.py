"""The keys with which the user defines an estimation method."""

from reportgen.declarations.fields import (
    NUMBER,
    PROSE,
    TEXT,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    section,
)
from reportgen.vessel.fields.values import name_field, source_field

_NAME = name_field("What it is, in Spanish")
_UNIT = Field("unit", "unidad", TEXT, "Its unit")
_SYMBOL = Field("symbol", "símbolo", TEXT, "Its printed symbol; what follows _ is the subscript")
_FORMULA = Field(
    "formula", "fórmula", TEXT, "Of the inputs, the steps and the ship's particulars", "fórmula"
)

INPUT_FIELDS = section(
    _NAME,
    _UNIT,
    _SYMBOL,
    Field(
        "default",
        "por_defecto defecto",
        NUMBER,
        "A number or formula, if it is left out",
        "valor por defecto",
    ),
)
STEP_FIELDS = section(_NAME, _UNIT, _SYMBOL, _FORMULA)
METHOD_FIELDS = section(
    *STEP_FIELDS.values(),
    source_field("Where it is published: a bibliography key or any text"),
    Field(
        "inputs",
        "entradas datos",
        Named(Either((Keyed(INPUT_FIELDS), NUMBER))),
        "Name → input, or just its default",
    ),
    Field(
        "steps",
        "pasos",
        Named(Either((Keyed(STEP_FIELDS), TEXT))),
        "Name → step, or just its formula",
    ),
    Field(
        "range",
        "validez rango",
        Named(ListOf(NUMBER)),
        "Input, step or particular → [lowest, highest]",
        "campo de validez",
    ),
    Field("text", "texto párrafo", PROSE, "The paragraph that explains it"),
)
