"""Declares the keys of a table whose columns may be formulas."""

from reportgen.declarations.fields import (
    NUMBER,
    PROSE,
    TABLE,
    TEXT,
    Either,
    Field,
    Keyed,
    ListOf,
    Named,
    section,
)
from reportgen.vessel.fields.values import name_field, source_field

COLUMN_FIELDS = section(
    Field(
        "formula",
        "fórmula",
        TEXT,
        "A formula of the row's other columns and of any value",
        "fórmula",
    ),
    Field("unit", "unidad", TEXT, "The column's unit", "unidad"),
    name_field("What the column is, in Spanish"),
)
OWN_TABLE_FIELDS = section(
    name_field("The table's caption"),
    Field(
        "rows",
        "filas",
        Either((TABLE, ListOf(Named(NUMBER)))),
        "A table's file, a pasted table, or a list of column → figure",
        "filas",
    ),
    Field(
        "columns",
        "columnas",
        Named(Either((TEXT, Keyed(COLUMN_FIELDS)))),
        "Column → its formula, or its formula, unit and name",
        "columnas",
    ),
    Field("note", "nota notas", PROSE, "Prose on this table"),
    source_field("The document that its figures are taken from"),
)
