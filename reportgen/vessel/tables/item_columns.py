"""Settles what each column of a weight table is, where its cells tell more than its heading."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.formula.units import MASS, find_unit
from reportgen.messages import say
from reportgen.messages.problems import Problem
from reportgen.text.spelling import fold, plain_words
from reportgen.vessel.fields.items import ROLE_WORDS
from reportgen.vessel.fields.spanish import english_for
from reportgen.vessel.tables.columns import IGNORED, Column
from reportgen.vessel.tables.escapes import BLANKS, is_total_label
from reportgen.vessel.tables.grid import Row
from reportgen.vessel.tables.header import WEIGHT_FIELDS, Block, Options
from reportgen.vessel.tables.marks import NUMBER
from reportgen.vessel.tables.weights.labels import is_code, part_named

_IN_KILOGRAMS = re.compile(
    r"\b(pesos?|masas?|weights?|masses)\b.* (en|in) (kg|kilos|kilogram\w+)\b|"
    r"\b(unidad(es)?|units?) (de peso )?kg\b|\b(pesos|weights) kg$"
)
# A second column of the field on the left is read as that on the right.
_SECOND = {"name": "description", "weight": "whole", "id": "code", "group": IGNORED}
_SECOND |= {"deck": IGNORED, "code": IGNORED, "source": "note", "place": "note"}
_SHARE = re.compile(r"total|porcentaje|percent|share|peso|weight|rosca|parte|reparto|grupo")
_UNNEEDED = re.compile(
    r"\b(costes?|costos?|costs?|precios?|prices?|importe|eur|euros|usd|fecha|date|ano|year|rev\w*|"
    r"planos?|dwg|drawing|potencia|power|modelo|model|espesor|thickness|largo|ancho|alto|"
    r"longitud|length|width|height|horas|hours|pagina|page|acumulado|cumulative|"
    r"llegada|arrival)\b|[€$£]"
)
_MAY_WEIGH = re.compile(r"\b(peso|masa|weight|mass|wt|marg\w+|cant\w*|qty|factor|coef\w*)\b")


def settled_columns(block: Block, above: Sequence[Row], options: Options) -> list[Column]:
    """Return a weight table's columns. Those of no use have the field `IGNORED`, or none."""
    width = max(map(len, block.rows), default=0)
    empty = replace(block.columns[0].heading, text="")
    columns = block.columns + [Column(empty, "", "")] * (width - len(block.columns))
    columns = [replace(c, field=IGNORED) if options.ignores(c) else c for c in columns]
    fields = {column.field for column in columns}
    cells = [texts_under(block.rows, n) for n in range(len(columns))]
    seen: dict[str, Column] = {}
    for n, column in enumerate(columns):
        field = column.field if column.is_stated else _field(column, cells[n], fields)
        first = seen.get(field)
        if first and (field != "weight" or find_unit(first.unit) != find_unit(column.unit)):
            field = _SECOND.get(field, field)
        columns[n] = seen[field] = replace(column, field=field)
    if "gross" in seen:
        columns = [_beside_a_gross_weight(column) for column in columns]
    elif seen.keys().isdisjoint(WEIGHT_FIELDS):
        _choose_weights(columns, cells)
    if seen.keys().isdisjoint(("name", "description")):
        _choose_names(columns, cells)
    if any(_IN_KILOGRAMS.search(plain_words(" ".join(c.text for c in row))) for row in above):
        columns = [_in_kilograms(column) for column in columns]
    return columns


def texts_under(rows: Sequence[Row], position: int) -> list[str]:
    texts = (row[position].text for row in rows if position < len(row))
    return [text for text in texts if text and text.lower() not in BLANKS]


def _field(column: Column, texts: list[str], fields: set[str]) -> str:
    field = column.field
    if field in ("", "count") and texts and all(map(is_mass_unit, texts)):
        return "unit"
    if field == "count" and texts and not any(map(NUMBER.match, texts)) and "each" not in fields:
        return IGNORED
    if field == "rate" and "volume" in fields and not column.unit:  # A tank's is not per area.
        is_a_kind = column.words in ("tipo", "uso", "type", "kind") and not has_figures(texts)
        if is_a_kind:
            return IGNORED if "content" in fields else "content"
        return "density"
    if field == "rate" and "area" not in fields:
        return IGNORED
    if field == "role" and not any(
        fold(t) in ROLE_WORDS or english_for(t, ROLE_WORDS) for t in texts
    ):
        return IGNORED
    if field == "part" and not any(map(part_named, texts)):
        return "code" if "group" in fields else "group"
    if field == "name" and "description" in fields and texts:
        codes = [text for text in texts if is_code(text) or is_total_label(text)]
        return "id" if 2 * len(codes) > len(texts) else field
    return field


def is_mass_unit(text: str) -> bool:
    unit = find_unit(text)
    return unit is not None and unit.dimension == MASS


def has_figures(texts: Sequence[str]) -> bool:
    """Return whether most of a column's cells are numbers."""
    return 2 * sum(bool(NUMBER.fullmatch(text)) for text in texts) > len(texts)


def _choose_names(columns: list[Column], cells: list[list[str]]) -> None:
    """Take for the rows' names the fullest column of text that has no known heading."""
    unknown = [n for n, column in enumerate(columns) if not column.field and cells[n]]
    if with_text := [n for n in unknown if not has_figures(cells[n])]:
        n = max(with_text, key=lambda n: len(cells[n]))
        columns[n] = replace(columns[n], field="name")


def _choose_weights(columns: list[Column], cells: list[list[str]]) -> None:
    """Take for the weights the first unknown column in t or kg, such as one loading condition's."""
    for n, column in enumerate(columns):
        is_free = not column.field and column.words and not is_unneeded(column)
        if is_free and is_mass_unit(column.unit) and has_figures(cells[n]):
            columns[n] = replace(column, field="weight")
            return


def _beside_a_gross_weight(column: Column) -> Column:
    """Return a column of a sheet whose sums and moments are of the weights with their margins."""
    if column.words.startswith(("margen", "margin")):
        return replace(column, field=IGNORED, unit="")
    return replace(
        column, field={"gross": "weight", "weight": "net"}.get(column.field, column.field)
    )


def _in_kilograms(column: Column) -> Column:
    is_bare_weight = (
        column.field in ("weight", "each", "whole", "subtotal", "net") and not column.unit
    )
    return replace(column, unit="kg") if is_bare_weight else column


def may_change_the_weights(column: Column, has_tanks: bool) -> bool:
    """Return whether a column of figures that is left out looks like a weight, or a factor."""
    if column.unit == "%":
        return not _SHARE.search(column.words) and bool(column.words or has_tanks)
    if is_unneeded(column):
        return False
    return is_mass_unit(column.unit) or bool(_MAY_WEIGH.search(column.words))


def is_unneeded(column: Column) -> bool:
    """Return whether a heading names what has no bearing on weight, such as a price or a power."""
    unit = find_unit(column.unit) if column.unit else None
    if unit and unit.dimension != MASS and not unit.dimension.mass and unit.symbol not in ("", "%"):
        return unit.symbol != "m" or bool(_UNNEEDED.search(column.words))
    return bool(_UNNEEDED.search(f"{column.words} {column.heading.text}"))


def hidden_counts(columns: Sequence[Column], rows: Sequence[Row]) -> Iterator[Problem]:
    """Yield an error for each column headed `Nº` that may be the count of a unit weight."""
    fields = {column.field for column in columns}
    if "each" not in fields or "count" in fields:
        return
    for n, column in enumerate(columns):
        if column.is_numbering and column.field == "code":
            numbers = [int(t) for t in texts_under(rows, n) if t.isdecimal() and len(t) < 7]
            # Row numbers go up by one, or start again at 1.
            if not all(b == a + 1 or (b == 1 and a > 1) for a, b in pairwise([0, *numbers])):
                message = say.tables.hidden_count(heading=column.heading.text)
                yield Problem(column.heading.place, column.heading.text, message)
