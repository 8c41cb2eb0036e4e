"""The sheet Tablas, which holds the bands that lookups read."""

import math
from collections.abc import Iterable, Sequence

from reportgen.document.wording import capital
from reportgen.estimate.cells import Cell
from reportgen.export.workbook.notation import decimals_typed, literal
from reportgen.export.workbook.pages import FIRST_ROW, TABLES, Content, Page, Row
from reportgen.methods.declaration import Bands

_NOTE = "Se toma la última fila cuyo límite no supera el valor de entrada."


def lookup_tables(cells: Iterable[Cell]) -> tuple[Page, dict[Bands, str]]:
    """The sheet, and the range of each table in it."""
    rows = [Row(("Tabla", "Desde", "Valor"), "header")]
    ranges: dict[Bands, str] = {}
    for cell in cells:
        if cell.bands is None or cell.bands in ranges:
            continue
        label = cell.label
        # Every user of the table shares it, so the title names none.
        title = capital(label.what)
        rows.append(Row((f"{title} ({label.unit})" if label.unit else title,), "heading"))
        first = FIRST_ROW + len(rows)
        columns = map(_figures, zip(*cell.bands.rows, strict=True))
        rows += (Row(("", *band)) for band in zip(*columns, strict=True))
        ranges[cell.bands] = f"{TABLES}!$B${first}:$C${FIRST_ROW + len(rows) - 1}"
    return Page(TABLES, "Tablas de los métodos", _NOTE, (56, 14, 14), range(1, 3), (*rows,)), ranges


def _figures(column: Sequence[float]) -> list[Content]:
    decimals = max(map(decimals_typed, column))
    return [Content(value, decimals=decimals) for value in column]


def looked_up(entry: str, bands: Bands, table: str) -> str:
    """Outside the table there is no value, as in the report."""
    found = f"VLOOKUP({entry},{table},2,TRUE)"
    return found if math.isinf(bands.upper) else f"IF({entry}>{literal(bands.upper)},NA(),{found})"
