"""Builds the worksheets of the load conditions, of how the ship floats, and of its hydrostatics."""

from collections.abc import Iterable, Mapping

from reportgen.estimate.hydrostatics import TableReading
from reportgen.estimate.keys import Holder, Key, added_key
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import Loading, floated, loadings
from reportgen.export.workbook.item_table import MASS_HEADINGS
from reportgen.export.workbook.model import FIRST_ROW, UNKNOWN, Content, Entry, Row, Sheet, Slot
from reportgen.export.workbook.notation import count_decimals
from reportgen.vessel.fields.hydrostatics import HYDROSTATIC_COLUMNS

_TABLE_SHEET = "Hidrostáticas"
_WEIGHTS = {"weight": "Peso (t)", "load": "Peso muerto (t)", "reserve": "Reserva (t)"}
_WEIGHTS |= {field: MASS_HEADINGS[field] for field in ("xg", "yg", "kg", "mx", "my", "mz")}
_WEIGHTS |= {"surface_moment": "MSL (t·m)"}
_AFLOAT = {
    "draught": "Calado medio (m)",
    "LCB": "XB (m)",
    "LCF": "XF (m)",
    "MCT": "MTC (t·m/cm)",
    "trim": "Asiento por popa (m)",
    "draught_aft": "Calado a popa (m)",
    "draught_fwd": "Calado a proa (m)",
    "KM": "KM (m)",
    "GM": "GM (m)",
    "free_surface": "Corrección por sup. libres (m)",
    "GM_corrected": "GM corregida (m)",
    "heel": "Escora a estribor (°)",
    "highest_kg": "KG máximo en rosca (m)",
}
_WEIGHTS_NOTE = "Los porcentajes de carga van escritos dentro de las fórmulas."
_AFLOAT_NOTE = "Solo estabilidad inicial, sin brazos adrizantes. "
_BY_TABLE = "Fuera de la tabla de hidrostáticas no se da ningún valor."
_BY_ESTIMATE = "Son estimaciones a partir de las dimensiones, y no demuestran que el buque cumpla."
_TABLE_NOTE = (
    "Sin asiento, en orden de desplazamiento, y con las abscisas desde la perpendicular de popa."
)


def slots_of(
    estimate: Estimate, key: Holder, fields: Iterable[str], copy: bool = False
) -> list[Entry]:
    keys = (Key(key, field) for field in fields)
    return [Slot(each, copy) if each in estimate.cells else "" for each in keys]


def condition_sheets(estimate: Estimate) -> list[Sheet]:
    """Return the sheets that the ship has data for."""
    conditions = floated(estimate) if estimate.hydrostatics else loadings(estimate)
    if not conditions:
        return []
    sheets = [_weights(estimate, conditions)]
    if estimate.hydrostatics or any(each.hydrostatics for each in conditions):
        sheets.append(_afloat(estimate, conditions))
    return sheets + _hydrostatics(estimate)


def _name(loading: Loading) -> str:
    suffix = " (sin agua de lastre)" if loading.unballasted else ""
    return (loading.condition.name or "Plena carga") + suffix


def _sheet(name: str, title: str, note: str, headings: Mapping[str, str], rows: list[Row]) -> Sheet:
    widths = (42, *(15 if field in ("mx", "mz") else 12 for field in headings))
    header = Row(("Condición", *headings.values()), "header")
    return Sheet(name, title, note, widths, range(1, len(widths)), (header, *rows))


def _weights(estimate: Estimate, conditions: list[Loading]) -> Sheet:
    rows, of_added = [], [*list(_WEIGHTS)[:-1], "free_surface"]
    for loading in conditions:
        rows.append(Row((_name(loading), *slots_of(estimate, loading.key, _WEIGHTS))))
        for n, name in enumerate(loading.condition.added):
            slots = slots_of(estimate, added_key(loading.key, n), of_added)
            rows.append(Row((f"Incluye: {name}", *slots), "part", 1))
    return _sheet("Condiciones", "Condiciones de carga", _WEIGHTS_NOTE, _WEIGHTS, rows)


def _afloat(estimate: Estimate, conditions: list[Loading]) -> Sheet:
    def key_of(loading: Loading, field: str) -> Key | None:
        keys = (holder[field] for holder in (loading.afloat, loading.key))
        return next((key for key in keys if key in estimate.cells), None)

    headings = {f: text for f, text in _AFLOAT.items() if any(key_of(c, f) for c in conditions)}
    rows = []
    for loading in conditions:
        keys = [key_of(loading, field) for field in headings]
        rows.append(Row((_name(loading), *(Slot(key) if key else "" for key in keys))))
    note = _AFLOAT_NOTE + (_BY_TABLE if estimate.hydrostatics else _BY_ESTIMATE)
    return _sheet("Flotación", "Calados y estabilidad inicial", note, headings, rows)


def _hydrostatics(estimate: Estimate) -> list[Sheet]:
    if estimate.hydrostatics is None:
        return []
    columns = estimate.hydrostatics.columns
    fields = [HYDROSTATIC_COLUMNS[name] for name in columns]
    header = Row(
        tuple(f"{each.symbol.replace('_', '')} ({each.unit})" for each in fields), "header"
    )
    cells = []
    for column in columns.values():
        decimals = min(3, max(map(count_decimals, column)))
        cells.append([Content(value, decimals=decimals, editable=True) for value in column])
    rows = (header, *(Row(each) for each in zip(*cells, strict=True)))
    widths = (16,) * len(columns)
    return [
        Sheet(_TABLE_SHEET, "Datos hidrostáticos", _TABLE_NOTE, widths, range(len(widths)), rows)
    ]


def interpolation_formula(entry: str, reading: TableReading) -> str:
    """Return the formula that reads a column at `entry`, or gives a dash beyond the table."""
    names = list(reading.table.columns)
    count = len(reading.table.columns[reading.column])

    def cells(name: str) -> str:
        letter = chr(ord("A") + names.index(name))
        return f"'{_TABLE_SHEET}'!${letter}${FIRST_ROW + 1}:${letter}${FIRST_ROW + count}"

    ys = cells(reading.column)
    if reading.by not in names:
        return f"INDEX({ys},1)"
    xs = cells(reading.by)
    value = f"INDEX({ys},1)"
    if count > 1:
        row = f"MIN(MATCH(MAX({entry},MIN({xs})),{xs},1),{count - 1})"
        x0, x1, y0, y1 = (f"INDEX({each},{row}{step})" for each in (xs, ys) for step in ("", "+1"))
        value = f"{y0}+({entry}-{x0})*({y1}-{y0})/({x1}-{x0})"
    beyond = f"OR(ROUND({entry}-MIN({xs}),7)<0,ROUND({entry}-MAX({xs}),7)>0)"
    return f'IF({beyond},"{UNKNOWN}",{value})'
