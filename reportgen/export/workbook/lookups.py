"""Builds the worksheet Tablas, with the lookup tables that the weight estimation formulas use."""

import math
from collections.abc import Iterable, Sequence

from reportgen.document.wording import capital
from reportgen.estimate.cells import Cell
from reportgen.export.workbook.model import FIRST_ROW, TABLES_SHEET, Content, Row, Sheet
from reportgen.export.workbook.notation import count_decimals, literal
from reportgen.methods.declaration import Bands

_NOTE = "Cada fila vale desde su límite hasta el de la siguiente."


def lookup_tables(cells: Iterable[Cell]) -> tuple[Sheet, dict[Bands, str]]:
    """Return a worksheet of the tables that VLOOKUP formulas read, and each table's Excel range."""
    rows = [Row(("Tabla", "Desde", "Valor"), "header")]
    ranges: dict[Bands, str] = {}
    for cell in cells:
        if cell.bands is None or cell.bands in ranges:
            continue
        title = capital(cell.label.what)  # Items share the table, so the title names no item.
        if cell.label.unit:
            title += f" ({cell.label.unit})"
        if cell.bands.up_to:
            title += "; cada tramo incluye su límite superior"
        rows.append(Row((title,), "heading"))
        first = FIRST_ROW + len(rows)
        columns = map(_number_column, zip(*cell.bands.rows, strict=True))
        rows += (Row(("", *band)) for band in zip(*columns, strict=True))
        ranges[cell.bands] = f"{TABLES_SHEET}!$B${first}:$C${FIRST_ROW + len(rows) - 1}"
    title, widths = "Tablas de los métodos", (56, 14, 14)
    return Sheet(TABLES_SHEET, title, _NOTE, widths, range(1, 3), tuple(rows)), ranges


def _number_column(column: Sequence[float]) -> list[Content]:
    decimals = max(map(count_decimals, column))
    return [Content(value, decimals=decimals) for value in column]


def lookup_formula(entry: str, bands: Bands, table: str) -> str:
    """Return a VLOOKUP formula for the value `entry` in the range `table`; #N/A if outside it."""
    # Subtracting 1E-7 puts a value that is exactly on a limit in the previous row.
    sought = f"MAX({entry}-1E-7,MIN({entry},{literal(bands.rows[0][0])}))" if bands.up_to else entry
    found = f"VLOOKUP({sought},{table},2,TRUE)"
    return found if math.isinf(bands.upper) else f"IF({entry}>{literal(bands.upper)},NA(),{found})"
