"""Builds the worksheet of weight items (Partidas): a row per item or part, and group subtotals."""

from collections.abc import Iterator, Sequence

from reportgen.estimate.cells import ItemWorking
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.descriptions import ORIGIN_NAMES
from reportgen.export.workbook.model import ITEMS_SHEET, Entry, Row, Sheet, Slot
from reportgen.export.workbook.selection import item_workings

MASS_HEADINGS = {
    "weight": "Peso (t)",
    "xg": "XG (m)",
    "yg": "YG (m)",
    "kg": "KG (m)",
    "mx": "Momento longitudinal (t·m)",
    "my": "Momento transversal (t·m)",
    "mz": "Momento vertical (t·m)",
}
_FACTORS = {
    "count": "Cantidad",
    "each": "Peso unitario (t)",
    "area": "Superficie (m²)",
    "rate": "Ratio (kg/m²)",
}
_PARTS = {"lightship": "Peso en rosca", "deadweight": "Peso muerto"}
_NOTE = (
    "Las filas sangradas son las partes de una unidad de la partida que las precede. "
    "Un guion (—) es una posición desconocida."
)


def item_table(estimate: Estimate) -> Sheet:
    works = item_workings(estimate)
    factors = [f for f in _FACTORS if any(_entry(estimate, work, f) for work in works)]
    fields = [*factors, *MASS_HEADINGS]
    headings = ((_FACTORS | MASS_HEADINGS)[field] for field in fields)
    rows = [Row(("Partida", *headings, "Origen del peso"), "header")]
    for part, title in _PARTS.items():
        groups = [group for group in estimate.groups if group.group.part == part]
        if groups:
            rows.append(Row((title,), "chapter"))
        for group in groups:
            rows.append(Row((group.group.name,), "heading"))
            rows += (row for work in group.items for row in _rows(estimate, work, fields, 0))
            sums = (Slot(group.key[field]) if field in MASS_HEADINGS else "" for field in fields)
            rows.append(Row((f"Subtotal: {group.group.name}", *sums), "total"))
    widths = (48, *[11] * (len(fields) - 3), 15, 13, 14, 16)
    figures = range(1, len(fields) + 1)
    return Sheet(ITEMS_SHEET, "Pesos y centros de gravedad", _NOTE, widths, figures, tuple(rows))


def _rows(
    estimate: Estimate, work: ItemWorking, fields: Sequence[str], depth: int
) -> Iterator[Row]:
    entries = (_entry(estimate, work, field) for field in fields)
    weight = estimate.cells[work.key["each" if work.item.count else "weight"]]
    origin = ORIGIN_NAMES.get(weight.origin or work.item.origin, "")
    yield Row((work.item.name, *entries, origin), "part" if depth else "plain", depth)
    for part in work.parts:
        yield from _rows(estimate, part, fields, depth + 1)


def _entry(estimate: Estimate, work: ItemWorking, field: str) -> Entry:
    """Choose which quantity fills one cell of an item's spreadsheet row; "" leaves it blank."""
    cell = estimate.cells.get(work.key[field])
    if cell is None or (field == "count" and not work.item.count):
        return ""
    if cell.formula is None or cell.alias or cell.kind not in ("equation", "lookup"):
        return Slot(cell.label.key)
    # A formula that needs more than the row's own figures goes in Cálculos, and is copied here.
    in_the_row = {work.key[factor] for factor in _FACTORS}
    return Slot(cell.label.key, copy=field in work.fields or not {*cell.needs} <= in_the_row)
