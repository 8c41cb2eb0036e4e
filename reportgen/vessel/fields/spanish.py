"""The key or word that a Spanish one stands for."""

from collections.abc import Iterable, Mapping

from reportgen.spelling import fold, without_accents
from reportgen.vessel.fields.items import ITEM_FIGURES
from reportgen.vessel.fields.sections import ERECTION_FIELDS, VESSEL_FIELDS
from reportgen.vessel.fields.values import VALUE_FIELDS
from reportgen.vessel.shapes import Field, section

# Where the keys are a method's own, any that has one of these names takes its Spanish.
_USUAL = (
    section(Field("width", "ancho anchura"))
    | ERECTION_FIELDS
    | VALUE_FIELDS
    | ITEM_FIGURES
    | VESSEL_FIELDS
)


def english_for(typed: str, known: Iterable[str]) -> str | None:
    word = without_accents(fold(typed))
    for key in known:
        field = known[key] if isinstance(known, Mapping) else None
        field = field if isinstance(field, Field) else _USUAL.get(key)
        if field and word in without_accents(fold(field.spanish.replace(" ", "|"))).split("|"):
            return key
    return None
