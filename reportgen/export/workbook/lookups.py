"""The sheet Tablas, which holds the bands that lookups read."""

import math
from collections.abc import Iterable, Sequence

from reportgen.document.wording import capital
from reportgen.estimate.cells import Cell
from reportgen.export.workbook.notation import decimals_typed, literal
from reportgen.export.workbook.pages import FIRST_ROW, TABLES, Content, Page, Row
from reportgen.methods.declaration import Bands

_NOTE = "Cada fila vale desde su límite hasta el de la siguiente."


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
        title = f"{title} ({label.unit})" if label.unit else title
        rows.append(
            Row((title + "; cada tramo incluye su límite superior" * cell.bands.up_to,), "heading")
        )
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
    # A hair less puts a value that is on a limit in the row before.
    sought = f"MAX({entry}-1E-7,MIN({entry},{literal(bands.rows[0][0])}))" if bands.up_to else entry
    found = f"VLOOKUP({sought},{table},2,TRUE)"
    return found if math.isinf(bands.upper) else f"IF({entry}>{literal(bands.upper)},NA(),{found})"
